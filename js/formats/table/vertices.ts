/** Tables with one row for each vertex. */

import type { GraphBuilder, Tally } from "../builder.js";
import { unguardFormula } from "../formula.js";
import { isLatitude, isLongitude, toCoordinate } from "../geography.js";
import { invalid, listOf, plural, quote, vertices } from "../messages.js";
import { fix } from "../notices.js";
import { findTitle, squash } from "../text.js";
import { isVertexKey, MAX_COLUMNS } from "./column-names.js";
import { attributeNames, type Row, sampleOf, type Table, TOTAL, valuesIn, widthOf } from "./rows.js";

/** A table of vertices, and how well it fits the graph. */
export interface VertexLayout {
  table: Table;
  header: Row;
  titles: string[];
  /** The column of names, and the number of the graph's vertices that it names. */
  key: number;
  matches: number;
  /** Whether a name comes twice in the first rows. */
  repeats: boolean;
}

/** Finds the header, and the column that names the most vertices unless one is `stated`. */
export function layOutVertices(
  table: Table,
  stated: string | number | undefined,
  graph: GraphBuilder,
): VertexLayout {
  const rows = sampleOf(table);
  // A title above the header is narrower than most rows.
  const usualWidth = rows.map(widthOf).sort((a, b) => a - b)[rows.length >> 1];
  const header = rows.find((row) => widthOf(row) >= usualWidth);
  if (!header) throw invalid(1, "the file is empty.");
  const titles = header.cells.map(unguardFormula);

  const named = titles.slice(0, MAX_COLUMNS).map(() => new Set<number>());
  table.scan((cells, line) => {
    if (line <= header.line) return;
    for (let c = 0; c < named.length; c++) if (cells[c]) named[c].add(findVertex(cells[c], graph));
  });
  const matches = named.map((found) => found.size - Number(found.has(-1)));
  const merit = (c: number) => 4 * matches[c] + 2 * Number(isVertexKey(titles[c])) + Number(titles[c] !== "");
  let key = [...matches.keys()].reduce((best, c) => (merit(c) > merit(best) ? c : best));
  if (stated !== undefined) key = typeof stated === "number" ? stated - 1 : findTitle(titles, stated);
  if (!(key in titles))
    throw invalid(header.line, `there is no column ${quote(stated)} among ${listOf(titles)}.`);
  const names = valuesIn(rows, key);
  return {
    table,
    header,
    titles,
    key,
    matches: matches[key] ?? 0,
    repeats: new Set(names).size < names.length,
  };
}

/** The vertex that a cell names, or -1. pandas writes 7 as 7.0 in any column that has a gap. */
function findVertex(cell: string, { names }: GraphBuilder): number {
  if (cell === "") return -1;
  const v = names.find(unguardFormula(cell));
  if (v >= 0 || !/^\d+(?:\.0)?$/.test(cell)) return v;
  return names.find(cell.endsWith(".0") ? cell.slice(0, -2) : `${cell}.0`);
}

/** Gives the graph's vertices what their rows say. A row that no edge names adds a vertex. */
export function readVertices(
  { table, header, titles, key, matches }: VertexLayout,
  graph: GraphBuilder,
): void {
  const known = graph.names.size;
  if (matches === 0 && known > 0) {
    throw invalid(
      header.line,
      `no column names the graph's vertices, such as ${listOf(graph.names.all(), 3)}.`,
    );
  }
  if (graph.names.find(titles[key]) >= 0 && !isVertexKey(titles[key]) && matches < known) {
    throw invalid(header.line, `${quote(titles[key])} is a vertex. Add a header that names the columns.`);
  }
  const describe = vertexDescriber(titles, key, graph, table.map);
  const seen = new Set<number>();
  const skipped: number[] = [];
  table.scan((cells, line) => {
    if (line <= header.line) return;
    if (cells.findLastIndex(Boolean) >= titles.length)
      throw invalid(
        line,
        `this row has ${plural(cells.length, "cell")}, but the header has ${titles.length}.`,
      );
    graph.line = line;
    let v = findVertex(cells[key] ?? "", graph);
    if (v < 0 && cells[key] && !TOTAL.test(cells[key])) v = graph.vertex(unguardFormula(cells[key]));
    if (v < 0 || seen.has(v)) return void skipped.push(line);
    seen.add(v);
    describe(v, cells);
  });

  const list = graph.names.all();
  const where = "the table of vertices";
  if (skipped.length > 0)
    graph.warn(
      "ROWS_SKIPPED",
      `Skipped ${plural(skipped.length, "row")} of ${where} whose name is empty, repeats or is a total (line ${skipped[0]}).`,
    );
  if (list.length > known)
    graph.warn(
      "VERTICES_ADDED",
      `Added ${vertices(list.length - known)} without edges from ${where}, such as ${quote(list[known])}.`,
    );
  if (seen.size < list.length) {
    graph.warn(
      "VERTICES_UNMATCHED",
      `Found no row for ${vertices(list.length - seen.size)}, such as ${quote(list.find((_, v) => !seen.has(v)))}, ` +
        `in the column ${quote(titles[key])} of ${where}.`,
      fix("To match another column", "nodes.key"),
    );
  }
}

const unplaced: Tally = (count) => [
  "POSITIONS_DOUBTFUL",
  `Found no position in ${plural(count, "row")} of vertices whose coordinates are not two numbers`,
];

const POINT = /^(?:SRID=\d+;)?POINT ?Z? ?\((\S+) ([^\s)]+)/i;

/** A function that records a row as a vertex's label, position and attributes. */
export function vertexDescriber(titles: string[], key: number, graph: GraphBuilder, map?: Table["map"]) {
  const keys = titles.map((title, c) => (c === key ? "" : squash(title)));
  const find = (...patterns: RegExp[]) =>
    patterns.map((pattern) => keys.findIndex((title) => pattern.test(title))).find((c) => c >= 0) ?? -1;
  const label = find(/^label$/, /^name$/, /^title$/, /name$/);
  const [x, y] = [find(/^x$/, /^x(?:coord(?:inate)?|pos)$/), find(/^y$/, /^y(?:coord(?:inate)?|pos)$/)];
  const drawn = x >= 0 && y >= 0;
  const degrees = [keys.findIndex(isLongitude), keys.findIndex(isLatitude)];
  const axes = drawn ? [x, y] : degrees.includes(-1) ? [] : degrees;
  const point = axes.length > 0 ? -1 : find(/^(?:geom|wkt)/);
  const used = new Set([
    key,
    keys.indexOf("label"),
    ...(drawn ? [x, y] : []),
    ...(titles[0] === "" ? [0] : []),
  ]);
  const names = attributeNames(titles);
  if (axes.length > 0 || point >= 0) {
    // Points that go with a map of lines leave the other vertices where the lines put them.
    if (!map || !graph.vertexAt) graph.places.clear();
    Object.assign(graph.places, map ?? { degrees: "perhaps" });
  }

  return (v: number, cells: string[]) => {
    graph.label(v, unguardFormula(cells[label] ?? ""));
    const [east, north] = drawn ? [cells[x], cells[y]] : (POINT.exec(cells[point] ?? "")?.slice(1) ?? []);
    graph.places.set(v, toCoordinate(east), toCoordinate(north), true);
    const given = axes.map((c) => cells[c] ?? "");
    if (given.some(Boolean) && given.map(toCoordinate).some(Number.isNaN)) graph.tally(unplaced);
    for (const [c, name] of names.entries()) {
      if (cells[c] && !used.has(c)) graph.nodeData.set(v, name, unguardFormula(cells[c]), "guess");
    }
  };
}

import type { GraphBuilder, Tally } from "../builder.js";
import { Direction } from "../direction.js";
import { unguardFormula } from "../formula.js";
import { checkLimit } from "../limits.js";
import { plural, quote } from "../messages.js";
import { isNumber, squash } from "../text.js";
import { isVertexKey } from "./column-names.js";
import type { Columns } from "./columns.js";
import type { Cursor } from "./cursor.js";
import { EdgeValues } from "./edge-values.js";
import { EndDetails } from "./end-details.js";
import { NamedEdges } from "./named-edges.js";
import { type Row, type Table, TOTAL } from "./rows.js";
import { vertexDescriber } from "./vertices.js";

/** The values of Gephi's Type column, and "vertex", which `writeGraph` uses for a vertex without edges. */
const TYPES = new Map<string, Direction>([
  ["directed", Direction.directed],
  ["undirected", Direction.undirected],
  ["mutual", Direction.undirected],
  ["vertex", Direction.unstated],
]);

const [HASH, PERCENT] = [35, 37];

const loneName: Tally = (count) => [
  "SUSPECT_ROWS",
  `Read ${plural(count, "row")} with only one name as a vertex, not an edge`,
];
const noName: Tally = (count) => [
  "ROWS_SKIPPED",
  `Skipped ${plural(count, "row")} in which both ends are empty`,
];
const totalRow: Tally = (count) => ["ROWS_SKIPPED", `Skipped ${plural(count, "row")} of totals`];
const summedEnds: Tally = (count) => [
  "SUSPECT_ROWS",
  `Read ${plural(count, "row")} that may hold totals as an edge, since both ends are filled in`,
];
const headerAgain: Tally = (count) => ["ROWS_SKIPPED", `Skipped ${plural(count, "repeat")} of the header`];
const hashName: Tally = (count) => [
  "SUSPECT_ROWS",
  `Read ${plural(count, "row")} starting with # or % as an edge, not a comment`,
];

/** Reads one edge from each row, from those of `sample` on. In a `bipartite` table, the two columns share no vertex. */
export function readEdges(
  table: Table,
  columns: Columns,
  sample: Row[],
  bipartite: boolean,
  graph: GraphBuilder,
): void {
  const { source, target, titles } = columns;
  const { spaced } = table;
  const { split } = graph.options;
  const type = titles?.map(squash).indexOf("type") ?? -1;
  const details = new EndDetails(titles ?? [], sample, graph);
  const values = new EdgeValues(columns, sample, details.columns, graph);
  const readVertexRow = vertexRowReader(columns, sample, graph);
  const batch = new NamedEdges(graph);
  const isPlain = !bipartite && !details.any && !split;
  const firstLine = sample[0].line;

  /** `typed` is for rows with a Type. Only those can come from `writeGraph`, whose guard against formulas we remove. */
  const named = (name: string, side: number, typed: boolean) =>
    graph.vertex(bipartite ? "rc"[side] + name : typed ? unguardFormula(name) : name);
  const vertex = (row: Cursor, side: number, typed: boolean) => {
    const v = named(row.at(side ? target : source), side, typed);
    if (details.any) details.read(v, row, side, typed);
    return v;
  };
  const namesIn = (row: Cursor, side: number, separator: string, typed: boolean) => {
    const names = row
      .at(side ? target : source)
      .split(separator)
      .map((name) => name.trim());
    return names.filter(Boolean).map((name) => named(name, side, typed));
  };
  const describe = (e: number, row: Cursor, typed: boolean) => {
    if (row.length > 2) values.read(e, row, typed ? type : -1, spaced);
  };
  /** Reads a row that lacks one end or both. */
  const readNoEdge = (row: Cursor, direction: Direction | undefined) => {
    batch.flush();
    const typed = direction !== undefined;
    if (!row.has(target) && !typed && TOTAL.test(row.at(source) || row.at(0))) return graph.tally(totalRow);
    if (!row.has(source) && !row.has(target))
      return void (readVertexRow?.(row.cells()) || graph.tally(noName));
    if (row.length === 1 && !spaced) checkLoneName(row.at(0), graph);
    vertex(row, row.has(source) ? 0 : 1, typed);
    if (direction !== Direction.unstated) graph.tally(loneName);
  };

  /** Reads a row whose names need more than to be looked up. */
  const readEdge = (row: Cursor, direction: Direction | undefined) => {
    batch.flush();
    const typed = direction !== undefined;
    const [from, to] = [0, 1].map((side) =>
      split ? namesIn(row, side, split, typed) : [vertex(row, side, typed)],
    );
    checkLimit("edges", graph.edgeCount + from.length * to.length, row.line);
    for (const u of from) for (const v of to) describe(graph.edge(u, v, direction), row, typed);
  };

  table.walk((row) => {
    if (row.line < firstLine) return;
    graph.advance(row.line, row.fraction);
    if (titles && row.is(source, titles[source] ?? "") && titles.every((title, c) => row.is(c, title)))
      return graph.tally(headerAgain);
    const direction = type < 0 ? undefined : TYPES.get(row.at(type).toLowerCase());
    const typed = direction !== undefined;
    if (!row.has(source) || !row.has(target)) return readNoEdge(row, direction);

    const mayBeGuarded = typed && (row.at(source).includes("'") || row.at(target).includes("'"));
    if (isPlain && !mayBeGuarded && row.texts[source] === row.texts[target])
      describe(batch.add(row, source, target, direction), row, typed);
    else readEdge(row, direction);
    if (!typed && !spaced && (row.initial(source) === HASH || row.initial(source) === PERCENT))
      graph.tally(hashName);
    // Such a row is kept, since "Total" could as well be the edge's name or owner.
    if (source > 0 && target > 0 && TOTAL.test(row.at(0)) && isNumber(row.at(source)))
      graph.tally(summedEnds);
    if (titles && row.length > titles.length && row.width() > titles.length)
      checkSurplus(row.cells(), titles, spaced, graph);
  });
  batch.flush();
}

/**
 * A database may put vertices and edges in one table, with an id that only the vertices' rows fill. The reader
 * of such rows returns whether its row was one.
 */
function vertexRowReader({ source, titles = [] }: Columns, sample: Row[], graph: GraphBuilder) {
  const key = titles.findIndex(isVertexKey);
  if (key < 0 || sample.some(({ cells }) => cells[key] && cells[source])) return undefined;
  const describe = vertexDescriber(titles, key, graph);
  return (cells: string[]) => {
    if (cells[key]) describe(graph.vertex(cells[key]), cells);
    return Boolean(cells[key]);
  };
}

/**
 * Refuses a row that is longer than the header, since a name was probably split in two. Extra numbers or a dict
 * are allowed.
 */
function checkSurplus(cells: string[], titles: string[], spaced: boolean, graph: GraphBuilder): void {
  const last = cells.findLast(Boolean) ?? "";
  if (cells.slice(2).every((cell) => cell === "" || isNumber(cell)) && cells.slice(0, 2).every(Boolean))
    return;
  if (spaced && last.startsWith("{")) return;
  graph.fail(
    `this row has ${plural(cells.length, "cell")}, but the header has ${titles.length}. ` +
      `Put a name that holds ${spaced ? "a space" : "the separator"} in double quotes.`,
  );
}

/** "3 4" among rows such as "2,3" is an edge with the wrong separator, not a name. */
function checkLoneName(name: string, graph: GraphBuilder): void {
  const parts = name.split(/[\s,;|]+/, 3);
  if (parts.length < 2 || graph.names.find(name) >= 0) return;
  if (parts.every(isNumber) || (parts.length === 2 && parts.some((part) => graph.names.find(part) >= 0))) {
    graph.fail(`${quote(name)} is not separated as the other rows are.`);
  }
}

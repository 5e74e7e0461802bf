/** UCINET's DL: a header of settings and labels, then `data:` and a matrix, a list of edges or lists of neighbours. */

import type { GraphBuilder } from "../builder.js";
import { Direction } from "../direction.js";
import { checkLimit } from "../limits.js";
import { digits, quote } from "../messages.js";
import { isNumber, isWhole, lineFinder } from "../text.js";
import { readCount, readIndex, readLines } from "./numbered.js";

const LAYOUTS: [pattern: RegExp, layout: Layout][] = [
  [/^(?:fm|full)/, "full"],
  [/^(?:uh|upper)/, "upper"],
  [/^(?:lh|lower)/, "lower"],
  [/^(?:el|edgelist)[12]?$/, "edges"],
  [/^(?:nl|nodelist)[12]?$/, "lists"],
];
type Layout = "full" | "upper" | "lower" | "edges" | "lists";

/** The rows or the columns. In a network of one mode, both are the same. */
class Side {
  readonly #byLabel = new Map<string, number>();
  #labelled = 0;

  constructor(
    readonly graph: GraphBuilder,
    readonly count: number,
    readonly offset: number,
  ) {}

  /** Gives `label` to the first vertex that has none yet, and returns that vertex. */
  add(label: string): number {
    if (this.#labelled === this.count)
      this.graph.fail(`the header gives ${digits(this.count)} vertices, but ${quote(label)} is one more.`);
    const v = this.offset + this.#labelled++;
    this.graph.label(v, label);
    if (!this.#byLabel.has(label.toLowerCase())) this.#byLabel.set(label.toLowerCase(), v);
    return v;
  }

  /** The vertex that a word of the data stands for. UCINET takes no notice of case. */
  find(word: string | undefined, embedded: boolean): number {
    const known =
      word !== undefined && (embedded || !isWhole(word)) ? this.#byLabel.get(word.toLowerCase()) : undefined;
    if (known !== undefined) return known;
    return embedded && word !== undefined
      ? this.add(word)
      : this.offset + readIndex(this.graph, word, this.count);
  }
}

interface Header {
  layout: Layout;
  rows: Side;
  columns: Side;
  /** Whether the data name the rows, and the columns. */
  embedded: { rows: boolean; columns: boolean };
  diagonal: boolean;
  matrices: number;
}

export function readDl(text: string, graph: GraphBuilder): void {
  const start = /(?<![\w"])data[ \t]*:/i.exec(text);
  if (!start) graph.fail('the DL file has no line "data:".');
  const header = readHeader(text.slice(0, start.index), graph);
  const dataLine = lineFinder(text)(start.index);
  const isHalf = header.layout === "upper" || header.layout === "lower";
  if (isHalf || header.rows !== header.columns) graph.direction = Direction.undirected;
  if (header.matrices > 1)
    graph.warn("SHAPE_GUESSED", `Read the edges of all ${digits(header.matrices)} relations together.`);
  graph.weighOneByDefault();

  // Empty lines in place of the header keep the lines' numbers.
  const data = "\n".repeat(dataLine - 1) + text.slice(start.index + start[0].length);
  if (header.layout === "edges" || header.layout === "lists") readLists(data, header, graph);
  else readMatrices(data, header, graph);
}

/** Words between spaces and commas, without their quotes. */
function fieldsOf(text: string): string[] {
  return Array.from(text.matchAll(/"([^"\n]*)"|'([^'\n]*)'(?![^\s,])|[^\s,]+/g), (m) => m[1] ?? m[2] ?? m[0]);
}

function readHeader(text: string, graph: GraphBuilder): Header {
  graph.line = 1;
  const embedded = { rows: false, columns: false };
  const plain = text.replace(
    /\b(?:(row|col)\w*[ \t]+)?labels[ \t]*[=:]?[ \t]*embedded[ \t]*:?/gi,
    (_, side = "") => {
      embedded.rows ||= !/col/i.test(side);
      embedded.columns ||= !/row/i.test(side);
      return " ";
    },
  );
  // `top` holds the settings. `lists` alternates between a kind ("row", "col", …) and its list of labels.
  const [top, ...lists] = plain.split(/\b(?:(row|col|matrix|level)\w*[ \t]+)?labels[ \t]*:/i);
  const settings = new Map<string, string>();
  const SETTING = /\b(n|nr|nc|nm|format|diagonal)(?:\s*=\s*|\s+)([^\s,]+)/gi;
  const takeSetting = (_: string, key: string, value: string) => {
    settings.set(key.toLowerCase(), value.toLowerCase());
    return "";
  };
  top.replace(SETTING, takeSetting);
  // A setting may also follow the labels, on a line of its own.
  const labelLists = lists.map((list) =>
    list?.replace(/^[ \t]*(format|diagonal)[ \t]*=[ \t]*(\S+)/gim, takeSetting),
  );

  const format = settings.get("format") ?? "fullmatrix";
  const layout = LAYOUTS.find(([pattern]) => pattern.test(format))?.[1];
  if (!layout)
    graph.fail(`kecs does not read the DL format ${quote(format)}. Export a full matrix or an edge list.`);
  const twoMode = !settings.has("n") && settings.has("nr");
  const rows = new Side(
    graph,
    readCount(graph, settings.get(twoMode ? "nr" : "n"), "vertices, as in n=5"),
    0,
  );
  const columns = twoMode
    ? new Side(graph, readCount(graph, settings.get("nc"), "columns"), rows.count)
    : rows;
  if (twoMode) graph.numberSides(rows.count, columns.count);
  else graph.number(rows.count);

  const done = new Set<Side>();
  for (let i = 0; i < labelLists.length; i += 2) {
    const kind = labelLists[i]?.toLowerCase() ?? "row";
    const side = kind === "col" ? columns : rows;
    if ((kind !== "row" && kind !== "col") || done.has(side)) continue;
    done.add(side);
    for (const label of fieldsOf(labelLists[i + 1])) side.add(label);
  }
  const matrices = readCount(graph, settings.get("nm") ?? "1", "matrices");
  return {
    layout,
    rows,
    columns,
    embedded,
    matrices,
    diagonal: !/^(?:a|n)/.test(settings.get("diagonal") ?? ""),
  };
}

function readLists(data: string, { layout, rows, columns, embedded }: Header, graph: GraphBuilder): void {
  readLines(data, graph, (line) => {
    // "!" or "|" ends a relation.
    const [head, ...rest] = fieldsOf(line.replace(/(?:^|\s)[!|]$/, ""));
    if (head === undefined) return;
    const u = rows.find(head, embedded.rows);
    const ends = (layout === "edges" ? rest.slice(0, 1) : rest).map((word) =>
      columns.find(word, embedded.columns),
    );
    if (layout === "lists" || rest.length < 2) {
      for (const v of ends) graph.edge(u, v);
    } else if (rest.length === 2 && isNumber(rest[1])) {
      graph.matrixEntry(u, ends[0], rest[1]);
    } else {
      graph.fail(`expected two vertices and a value, found ${quote(line)}.`);
    }
  });
}

/** The entries come row by row, however they are broken into lines. */
function readMatrices(data: string, header: Header, graph: GraphBuilder): void {
  const { rows, columns, matrices } = header;
  checkLimit("cells", Math.max(1, rows.count) * matrices, 1);
  if (matrices * rows.count * (columns.count - 1) > 2 * data.length)
    graph.fail(`the file is too short for a matrix of ${digits(rows.count)} rows.`);
  const reader = matrixReader(header, graph);
  let state = reader.next();
  readLines(data, graph, (line) => {
    for (const word of fieldsOf(line)) {
      if (state.done) graph.fail(`the matrix is full, but ${quote(word)} follows.`);
      state = reader.next(word);
    }
  });
  if (!state.done) graph.fail("the file ends before the matrix does.");
}

/** Yields each time that it needs the next word. */
function* matrixReader(header: Header, graph: GraphBuilder): Generator<void, void, string> {
  const { layout, rows, columns, embedded, diagonal, matrices } = header;
  for (let matrix = 0; matrix < matrices; matrix++) {
    const targets = [];
    for (let j = 0; j < columns.count; j++) {
      targets.push(embedded.columns ? columns.find(yield, true) : columns.offset + j);
    }
    for (let i = 0; i < rows.count; i++) {
      const u = embedded.rows ? rows.find(yield, true) : i;
      const end = layout === "lower" ? Math.min(i + 1, columns.count) : columns.count;
      for (let j = layout === "upper" ? i : 0; j < end; j++) {
        if (i === j && !diagonal) continue;
        const entry = yield;
        if (!isNumber(entry)) graph.fail(`expected a number in the matrix, found ${quote(entry)}.`);
        graph.matrixEntry(u, targets[j], entry);
      }
    }
  }
}

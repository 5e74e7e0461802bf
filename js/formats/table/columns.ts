/** Picks the columns that hold an edge's ends, and refuses tables that only look like lists of edges. */

import { KecsError } from "../../error.js";
import type { GraphBuilder } from "../builder.js";
import { refuseTimetable } from "../input/foreign.js";
import { invalid, quote } from "../messages.js";
import { type Advice, example, type Finding, fix, unsettled } from "../notices.js";
import { isNumber, isWhole, squash } from "../text.js";
import { endColumns } from "./column-names.js";
import { guessWarning, judgeColumns, laterEnds, type Verdict } from "./ends.js";
import type { Heading } from "./header.js";
import { type Row, SAMPLE_ROWS, sampleOf, type Table, valuesIn, widthOf } from "./rows.js";

/** Where a table keeps what. */
export interface Columns {
  source: number;
  target: number;
  /** The header's cells, each above its column. */
  titles?: string[];
  /** As in `Heading`. */
  commented?: string[];
  /** Whether titles or values point to these ends. If not, they were chosen only for want of other columns. */
  evident?: boolean;
}

/** The error for a table whose ends cannot be identified. `verdict` has the likeliest, for `previewTable`. */
export class UnclearColumns extends KecsError {
  constructor(
    line: number,
    readonly verdict: Extract<Verdict, { problem: Finding }>,
  ) {
    const { message, notice } = unsettled(line, ...verdict.problem);
    super("INVALID_FILE", message, { line, notice });
  }
}

export function chooseColumns(heading: Heading, table: Table, graph: GraphBuilder): Columns {
  const { spaced } = table;
  const { header, ends, body, commented } = heading;
  const width = Math.max(0, ...body.map(widthOf));
  if (!header && ends) return inRange({ source: ends[0], target: ends[1], commented }, width, body);
  if (!header) return { ...withoutHeader(heading, width, spaced, graph), commented };

  // R's write.table numbers the rows, and has no title for that column.
  const numbered =
    body.length > 0 &&
    body.every(({ cells }, i) => cells.length === header.cells.length + 1 && cells[0] === String(i + 1));
  const shift = Number(
    numbered && body.every(({ cells }) => cells.at(-1)) && !valuesIn(body, 2).every(isNumber),
  );
  if (numbered && !shift && !ends && body.length > 3 && body.every(({ cells }) => cells.at(-1))) {
    throw invalid(
      header.line,
      "the header lacks one title, either of row numbers or of the last column. Add it.",
    );
  }
  const titles = shift ? ["", ...header.cells] : header.cells;
  if (ends)
    return inRange(
      { source: ends[0], target: ends[1], titles, evident: true },
      Math.max(width, titles.length),
      body,
    );
  refuseTimetable(titles);
  const named = endColumns(titles);
  // The words of "source node  target node" are not four columns.
  if (spaced && named && body.length > 0 && Math.max(named.source, named.target) >= width && width > 1)
    return { source: 0, target: 1 };

  const judge = (rows: Row[]) =>
    judgeColumns(
      titles,
      rows.map(({ cells }) => cells),
    );
  let verdict = judge(body);
  // The first edges of a large graph may share few vertices.
  if ((verdict.kind !== "edges" || verdict.guessed) && 2 * body.length > SAMPLE_ROWS)
    verdict = judge(sampleOf(table, Infinity).filter(({ line }) => line > header.line));
  if (verdict.kind !== "edges") throw new UnclearColumns(header.line, verdict);
  const twice = verdict.ends.find(
    (end) => titles.filter((title) => squash(title) === squash(titles[end])).length > 1,
  );
  if (twice !== undefined && named?.sure && !spaced)
    throw unsettled(header.line, "COLUMNS_UNCLEAR", `two columns are called ${quote(titles[twice])}.`, {
      ...fix("To choose the ends by number", "columns"),
      sentence: "Set columns to the ends' numbers.",
    });
  if (verdict.guessed) graph.warn(...guessWarning(titles, verdict.ends));
  graph.endsUnordered = verdict.unordered === true && titles.length > 2;
  return { source: verdict.ends[0], target: verdict.ends[1], titles, evident: verdict.evident };
}

/** The ends are the first two columns, unless a comment or the values show otherwise. */
function withoutHeader(
  { body, commented }: Heading,
  width: number,
  spaced: boolean,
  graph: GraphBuilder,
): Columns {
  const named = endColumns(commented ?? []);
  if (named?.sure && named.source + named.target > 1) return { source: named.source, target: named.target };
  const start = Math.min(width, ...body.map(({ cells }) => cells.findIndex(Boolean)));
  const rows = body.map(({ cells }) => cells);
  if (graph.options.format !== undefined) return { source: start, target: start + 1 };
  const later = named ? undefined : laterEnds(rows, start, width);
  const numbers = later?.ends.map((end) => end + 1) ?? [];
  if (later?.sure) {
    const text = `Took the columns ${numbers.join(" and ")} for the ends of the edges.`;
    graph.warn("COLUMNS_GUESSED", text, example("To choose others", "columns", [start + 1, start + 2]));
    return { source: later.ends[0], target: later.ends[1] };
  }
  checkPlainEdges(body, start, spaced);
  if (later) {
    const text = `Took the first two columns for the ends of the edges, though they share no name and ${numbers.join(" and ")} do.`;
    graph.warn("COLUMNS_GUESSED", text, example("To choose others", "columns", numbers));
  }
  return { source: start, target: start + 1 };
}

function inRange(columns: Columns, width: number, body: Row[]): Columns {
  const last = Math.max(columns.source, columns.target);
  if (last < width || body.length === 0) return columns;
  throw invalid(body[0].line, `there is no column ${last + 1}: the table has ${width}.`);
}

/** In a table without a header, cells after the first two must be details of the edge, not more vertices. */
function checkPlainEdges(body: Row[], start: number, spaced: boolean): void {
  const rows = body.map((row) => row.cells.slice(start, widthOf(row)));
  const longer = body.filter((_, i) => rows[i].length > 2 && !rows[i][2].startsWith("{"));
  if (longer.length === 0) return;
  const fail = (row: Row, cause: string, ...advice: Advice[]) => {
    throw unsettled(row.line, "FORMAT_UNCLEAR", `${quote(row.cells.join(" ").trim())} ${cause}`, ...advice);
  };
  const names = new Set(valuesIn(body, start, start + 1));
  const extras = rows.flatMap((cells) => cells.slice(2)).filter(Boolean);
  const widths = new Set(body.filter((_, i) => rows[i].length > 1).map(({ cells }) => cells.length));
  const heads = new Map(rows.map((cells) => [cells[0], cells]));

  if (heads.size === rows.length && rows.length > 1 && extras.every(isWhole)) {
    const named = extras.every((extra) => names.has(extra));
    const mutual =
      named &&
      rows.every(
        ([u, ...list]) => list.length < 1000 && list.every((v) => v !== u && heads.get(v)?.includes(u, 1)),
      );
    if (mutual || (widths.size > 1 && named) || widths.size > 2) {
      fail(
        longer[0],
        "could be an edge with a weight, or a vertex and its neighbours.",
        { ...fix("For edges", "format", "edgelist"), sentence: 'Set the format to "edgelist" or "adjlist".' },
        { ...fix("For neighbours", "format", "adjlist"), sentence: "" },
      );
    }
  }
  const wordy = longer.find(
    ({ cells }) => !isNumber(cells[start + 2]) && !/^(?:|NA|nan|null)$/i.test(cells[start + 2]),
  );
  if (!wordy) return;
  const thirds = valuesIn(longer, start + 2).filter((third) => !isNumber(third));
  if (widths.size > 1 || thirds.some((third) => names.has(third))) {
    const separator = spaced ? "a space" : "the separator";
    fail(
      widths.size > 1 ? longer.reduce((a, b) => (b.cells.length > a.cells.length ? b : a)) : wordy,
      `has more than two names. Put a name that holds ${separator} in double quotes, or add a header with "source" and "target".`,
      fix("If each line is a vertex and its neighbours", "format", "adjlist"),
    );
  }
}

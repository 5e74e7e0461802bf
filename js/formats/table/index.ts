/** Edge lists, CSV, sheets, adjacency lists and matrices: the formats that say nothing of their own layout. */

import { GraphBuilder } from "../builder.js";
import { namedFormat } from "../detect.js";
import type { Sheet } from "../input/xlsx.js";
import { load } from "../load.js";
import { isWkt } from "../map/wkt.js";
import { listOf, plural, quote } from "../messages.js";
import { fix } from "../notices.js";
import type { ReadOptions } from "../types.js";
import { isMultiline, readAdjacencyLists, readMultiline } from "./adjacency.js";
import { chooseColumns } from "./columns.js";
import { commentedTitles, readPreamble, warnOfCommentedEdges } from "./comments.js";
import { findCountLine } from "./count-line.js";
import { delimitedTable } from "./csv.js";
import { readEdges } from "./edges.js";
import { splitHeading } from "./header.js";
import { warnOfLookAlikes } from "./look-alikes.js";
import { isMatrix, readMatrix } from "./matrix.js";
import { filled, type Row, sampleOf, type Table } from "./rows.js";
import { detectSeparator } from "./separator.js";
import { chooseSheet, sheetTable } from "./sheets.js";
import { spacedTable } from "./spaced.js";

/** Splits text into rows, and sets `graph.format` to what its separator shows. */
export function openTable(text: string, graph: GraphBuilder): Table {
  if (!graph.options.format && isMultiline(text)) graph.format = "adjlist";
  const separator = detectSeparator(text, graph.format);
  const isList = graph.format === "csv" || graph.format === "edgelist";
  if ("delimiter" in separator) {
    graph.decimalComma = separator.delimiter === ";";
    if (isList) graph.format = "csv";
    return delimitedTable(text, separator.delimiter);
  }
  if (separator.style === "lists") graph.format = "adjlist";
  else if (isList) graph.format = "edgelist";
  if (separator.style === "tupleNames")
    graph.warn("SHAPE_GUESSED", "Read each pair of brackets as the name of one vertex.");
  return spacedTable(text, separator.style);
}

/** Reads a table in a text file, and sets `graph.format` to what it turned out to be. */
export async function readTable(text: string, graph: GraphBuilder): Promise<void> {
  const table = openTable(text, graph);
  const multiline = graph.format === "adjlist" && isMultiline(text);
  if (graph.format !== "csv" && !multiline) warnOfCommentedEdges(text, graph);
  if (graph.format !== "adjlist") await readRows(table, text, graph);
  else if (multiline) readMultiline(table, graph);
  else readAdjacencyLists(table, graph);
  if (graph.format === "adjlist") warnOfLookAlikes(graph);
}

/** The sheet that the options name, or else the first that most clearly holds edges. */
export function edgeSheet(sheets: Sheet[], options: ReadOptions): Sheet {
  return chooseSheet(sheets, options.sheet, (table) => {
    const trial = new GraphBuilder("xlsx", options);
    const rows = sampleOf(table);
    if (matrixRows(rows, trial) || hasLines(rows)) return 3;
    if (rows.every((row) => filled(row).length < 2)) return 0;
    const { titles, evident } = chooseColumns(splitHeading(rows, false, trial), table, trial);
    return evident ? 3 : titles ? 2 : 1;
  });
}

/** Reads the sheet of edges. If `graph.format` is "adjlist" or "matrix", the sheet is read as that. */
export async function readWorkbook(sheets: Sheet[], graph: GraphBuilder): Promise<void> {
  const sheet = edgeSheet(sheets, graph.options);
  const others = sheets.filter((other) => other !== sheet && other.rows.length > 0).map(({ name }) => name);
  if (others.length > 0 && graph.options.sheet === undefined)
    graph.warn(
      "SHEET_GUESSED",
      `Took the edges from the sheet ${quote(sheet.name)}, not ${listOf(others)}.`,
      fix("To choose", "sheet"),
    );
  for (const warning of sheet.warnings) graph.warn(...warning);
  if (graph.format === "adjlist") readAdjacencyLists(sheetTable(sheet), graph);
  else await readRows(sheetTable(sheet), "", graph);
  graph.format = "xlsx";
}

/** `text` is the file, for what its comments tell. */
async function readRows(table: Table, text: string, graph: GraphBuilder): Promise<void> {
  const rows = sampleOf(table);
  if (hasLines(rows) && (await load(import("../map/table.js"))).readLineTable(table, rows, graph)) return;
  const square = matrixRows(rows, graph);
  if (square) {
    readMatrix(table, square, graph);
  } else {
    readEdgeTable(table, rows, text, graph);
    warnOfLookAlikes(graph, true);
  }
}

/** Whether a column holds lines as well-known text. */
export const hasLines = (rows: Row[]): boolean => rows.some(({ cells }) => cells.some(isWkt));

/** The rows of the matrix, below any title, if the table is one. */
export function matrixRows(rows: Row[], graph: GraphBuilder): Row[] | undefined {
  const start = rows.findIndex((row) => row.cells.length > 1 && (filled(row).length > 1 || !row.cells[0]));
  const square = rows.slice(Math.max(0, start));
  const { header, columns, format } = graph.options;
  if (graph.format !== "matrix") {
    const edgesStated = columns || header !== undefined || (format && namedFormat(format) === "edgelist");
    if (edgesStated || !isMatrix(square)) return undefined;
    graph.format = "matrix";
    graph.warn(
      "MATRIX_GUESSED",
      "Read the table as an adjacency matrix.",
      fix("If each row is an edge", "format", "edgelist"),
    );
  }
  if (square.length < rows.length)
    graph.warn("TITLE_SKIPPED", `Skipped ${plural(rows.length - square.length, "line")} above the matrix.`);
  return square;
}

function readEdgeTable(table: Table, rows: Row[], text: string, graph: GraphBuilder): void {
  const bipartite = readPreamble(text, graph);
  const heading = splitHeading(rows, table.spaced, graph);
  if (!heading.header && heading.body.length > 0) heading.commented = commentedTitles(text, heading.body[0]);
  const guessing = !heading.header && graph.options.header === undefined;
  const counts = guessing && !bipartite ? findCountLine(table, heading.body, graph) : undefined;
  if (counts) heading.body.shift();
  const columns = chooseColumns(heading, table, graph);
  if (heading.body.length > 0) readEdges(table, columns, heading.body, bipartite, graph);
  for (let v = 0; counts && v < counts.count; v++) graph.vertex(String(counts.first + v));

  if (guessing && graph.edgeCount === 0 && rows.length > 1 && graph.options.format === undefined) {
    graph.line = rows[0].line;
    if (graph.format === "xlsx")
      graph.fail("the sheet has one column, but an edge needs a source and a target.");
    graph.fail('no line names two vertices. Write each edge as "a b" or "a,b".');
  }
}

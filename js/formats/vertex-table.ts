import { KecsError } from "../error.js";
import { GraphBuilder } from "./builder.js";
import { detectFormat, isTableFormat } from "./detect.js";
import { openInput } from "./input/index.js";
import { load } from "./load.js";
import { toNotice } from "./notices.js";
import { openTable } from "./table/index.js";
import type { Table } from "./table/rows.js";
import { chooseSheet, sheetTable } from "./table/sheets.js";
import { layOutVertices, readVertices } from "./table/vertices.js";
import { unifyLineEnds } from "./text.js";
import type { VertexTable } from "./types.js";

/** What the message of an error in the table of vertices starts with. */
const IN_VERTEX_TABLE = "The table of vertices: ";

/** Applies the `nodes` option to a graph whose edges have been read. */
export async function readVertexTable(nodes: VertexTable, graph: GraphBuilder): Promise<void> {
  graph.nameVertices();
  try {
    readVertices(layOutVertices(await open(nodes, graph), nodes.key, graph), graph);
  } catch (error) {
    if (!(error instanceof KecsError)) throw error;
    const notice = toNotice("BAD_VERTEX_TABLE", IN_VERTEX_TABLE + error.message);
    throw new KecsError(error.code, notice.message, { line: error.line, cause: error, notice });
  }
}

async function open({ data, encoding, sheet, key }: VertexTable, graph: GraphBuilder): Promise<Table> {
  const input = await openInput(data, encoding);
  if ("sheets" in input) {
    // The sheet of edges may name as many vertices, so on a tie prefer a sheet in which no name repeats.
    const merit = (table: Table) => {
      const { matches, repeats } = layOutVertices(table, key, graph);
      return 2 * matches - Number(repeats);
    };
    const chosen = chooseSheet(input.sheets, sheet, merit);
    for (const [code, text] of chosen.warnings) graph.warn(code, IN_VERTEX_TABLE + text);
    return sheetTable(chosen);
  }
  if (input.warning) {
    const [code, text, advice] = input.warning;
    graph.warn(code, IN_VERTEX_TABLE + text, { ...advice, option: "nodes.encoding" });
  }
  const format = detectFormat(input.text, undefined) ?? "csv";
  if (isTableFormat(format)) return openTable(input.text, new GraphBuilder("csv", {}));
  const points =
    format === "json" &&
    (await (await load(import("./readers/json.js"))).readPoints(unifyLineEnds(input.text), graph));
  if (points) return points;
  throw new KecsError(
    "UNKNOWN_FORMAT",
    `The file is ${format}. Save it as CSV or xlsx, or as points in GeoJSON.`,
  );
}

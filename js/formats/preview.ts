import { KecsError } from "../error.js";
import { GraphBuilder } from "./builder.js";
import { isTableFormat } from "./detect.js";
import { load } from "./load.js";
import { openFile } from "./read.js";
import { endColumns } from "./table/column-names.js";
import { chooseColumns, UnclearColumns } from "./table/columns.js";
import { commentedTitles } from "./table/comments.js";
import { splitHeading } from "./table/header.js";
import { edgeSheet, hasLines, matrixRows, openTable } from "./table/index.js";
import { isNumeric, sampleOf, type Table, widthOf } from "./table/rows.js";
import { sheetTable } from "./table/sheets.js";
import { unifyLineEnds } from "./text.js";
import type { FileContent, ReadOptions, TablePreview } from "./types.js";

const SHOWN = 20;

/**
 * The first rows of a list of edges or a table of vertices, with the columns that `readGraph` would take for
 * the ends. Columns that are unclear are no error here. For any other kind of file, `undefined`.
 */
export async function previewTable(
  data: FileContent,
  options?: ReadOptions,
): Promise<TablePreview | undefined> {
  const settings = options ?? {};
  const { input, format } = await openFile(data, settings);
  const graph = new GraphBuilder(format, settings);
  if ("text" in input) {
    if (
      /json/.test(format) &&
      input.text.includes('Point"') &&
      !/LineString"|Polygon"|"kecs"/.test(input.text)
    ) {
      const points = await (await load(import("./readers/json.js"))).readPoints(
        unifyLineEnds(input.text),
        graph,
      );
      return points && previewPoints(points);
    }
    return isTableFormat(format) ? preview(openTable(input.text, graph), input.text, graph) : undefined;
  }
  const sheet = edgeSheet(input.sheets, settings);
  const sheets = input.sheets.map(({ name }) => name);
  // Give a preview even if this sheet is a matrix, so that a form can offer the other sheets.
  const whole = {
    kind: "edges" as const,
    header: false,
    titles: [],
    rows: sheet.rows.slice(0, SHOWN),
    numeric: [],
  };
  return { ...(preview(sheetTable(sheet), "", graph) ?? whole), sheets, sheet: sheet.name };
}

function previewPoints(table: Table): TablePreview {
  const [{ cells: titles }, ...body] = sampleOf(table);
  const rows = body.slice(0, SHOWN).map(({ cells }) => titles.map((_, c) => cells[c] ?? ""));
  const numeric = [...titles.keys()].filter((c) => isNumeric(body, c)).map((c) => c + 1);
  return { kind: "vertices", header: true, titles, rows, numeric };
}

function preview(table: Table, text: string, graph: GraphBuilder): TablePreview | undefined {
  const sample = sampleOf(table);
  if (graph.format === "adjlist" || matrixRows(sample, graph)) return undefined;
  if (hasLines(sample) && !graph.options.columns && !endColumns(sample[0].cells)) return undefined; // a map
  const heading = splitHeading(sample, table.spaced, graph);
  const { header, body } = heading;
  if (!header && body.length > 0) heading.commented = commentedTitles(text, body[0]);

  let kind: TablePreview["kind"] = "edges";
  let ends: number[] | undefined;
  let titles = header?.cells ?? heading.commented;
  try {
    const columns = chooseColumns(heading, table, graph);
    ends = [columns.source, columns.target];
    titles = columns.titles ?? columns.commented;
  } catch (error) {
    if (!(error instanceof KecsError) || error.code === "UNKNOWN_FORMAT") throw error;
    kind = error instanceof UnclearColumns ? error.verdict.kind : "unclear";
    ends = error instanceof UnclearColumns ? error.verdict.ends : undefined;
  }

  const columns = [...Array(Math.max(titles?.length ?? 0, ...body.map(widthOf))).keys()];
  return {
    kind,
    header: header !== undefined,
    titles: columns.map((c) => titles?.[c] ?? ""),
    rows: body.slice(0, SHOWN).map(({ cells }) => columns.map((c) => cells[c] ?? "")),
    ...(ends && { ends: [ends[0] + 1, ends[1] + 1] }),
    numeric: columns.filter((c) => !ends?.includes(c) && isNumeric(body, c)).map((c) => c + 1),
  };
}

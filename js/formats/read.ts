import { KecsError } from "../error.js";
import { GraphBuilder } from "./builder.js";
import { detectFormat, namedFormat } from "./detect.js";
import { type Input, openInput } from "./input/index.js";
import { checkLimit } from "./limits.js";
import { load } from "./load.js";
import { toNotice } from "./notices.js";
import { checkOptions } from "./options.js";
import { readDimacs } from "./readers/dimacs.js";
import { readGraph6 } from "./readers/graph6.js";
import { readMatrixMarket } from "./readers/matrix-market.js";
import { isMetis, readMetis } from "./readers/metis.js";
import { readPajek } from "./readers/pajek.js";
import { resultOf } from "./result.js";
import { readTable, readWorkbook } from "./table/index.js";
import { unifyLineEnds } from "./text.js";
import type { FileContent, Format, GraphFile, IndexedGraphFile, ReadOptions } from "./types.js";
import { readVertexTable } from "./vertex-table.js";

/**
 * Reads a graph from the content of a file, gzipped or not, in any {@link Format}.
 *
 * Rejects with a `KecsError`. For a broken or ambiguous file its code is `INVALID_FILE`, and its message
 * gives the line and the cause.
 */
export async function readGraph(data: FileContent, options?: ReadOptions): Promise<GraphFile> {
  const { vertexCount: _, edges, aside, ...details } = await readIndexedGraph(data, options);
  const { nodes } = details;
  const named = (ends: Uint32Array) => {
    checkLimit("namedEdges", ends.length / 2);
    return Array.from({ length: ends.length / 2 }, (_, e): [string, string] => [
      nodes[ends[2 * e]],
      nodes[ends[2 * e + 1]],
    ]);
  };
  return {
    ...details,
    edges: named(edges),
    ...(aside && { aside: { ...aside, edges: named(aside.edges) } }),
  };
}

/** As {@link readGraph}, but the edges come as one typed array of indices, at 8 bytes each. */
export async function readIndexedGraph(data: FileContent, options?: ReadOptions): Promise<IndexedGraphFile> {
  const graph = await readLazily(data, options);
  return {
    ...graph,
    edges: graph.edges.slice(),
    ...(graph.aside && { aside: { ...graph.aside, edges: graph.aside.edges.slice() } }),
  };
}

/**
 * As `readIndexedGraph`, but `nodes` is made only if it is used, and `edges` may be part of a larger buffer. `nameOf`
 * gives one name without making them all.
 */
export async function readLazily(data: FileContent, options?: ReadOptions): Promise<IndexedGraphFile> {
  const settings = options ?? {};
  const { input, format } = await openFile(data, settings);
  const graph = new GraphBuilder(format, settings);
  try {
    return await build(input, graph);
  } catch (error) {
    throw withLikelyCause(error, graph);
  }
}

async function build(input: Input, graph: GraphBuilder): Promise<IndexedGraphFile> {
  const { format, options: settings } = graph;
  if ("sheets" in input) {
    await readWorkbook(input.sheets, graph);
  } else {
    if (input.warning) graph.warn(...input.warning);
    if (!/\S/.test(input.text) && format !== "edgelist" && format !== "csv") graph.fail("the file is empty.");
    await parse(input.text, graph);
  }
  if (settings.nodes) await readVertexTable(settings.nodes, graph);
  const result = resultOf(graph);
  settings.onProgress?.(1);
  return result;
}

/** A workbook's formulas without a result leave cells empty, which may well be the cause of an error. */
function withLikelyCause(error: unknown, { notices }: GraphBuilder): unknown {
  const unset = notices.find(({ code }) => code === "FORMULAS_UNSET");
  if (!unset || !(error instanceof KecsError) || error.code !== "INVALID_FILE") return error;
  const notice = toNotice(unset.code, `${error.notice?.text ?? error.message} ${unset.text}`);
  return new KecsError(error.code, notice.message, { line: error.line, cause: error, notice });
}

/** Checks the options, unpacks and decodes the file, and tells its format. */
export async function openFile(
  data: FileContent,
  options: ReadOptions,
): Promise<{ input: Input; format: Format }> {
  checkOptions(options);
  const stated = options.format === undefined ? undefined : namedFormat(options.format);
  const input = await openInput(data, options.encoding);
  if ("sheets" in input) return { input, format: stated ?? "xlsx" };
  const format = stated ?? detectFormat(input.text, options.name) ?? guessUnmarked(input.text, options);
  // Some programs save plain text under a workbook's name.
  return { input, format: format === "xlsx" ? "csv" : format };
}

function guessUnmarked(text: string, { header, columns }: ReadOptions): Format {
  return header === undefined && !columns && isMetis(text) ? "metis" : "edgelist";
}

/** Runs the reader for `graph.format`. The larger ones are loaded on first use. */
async function parse(text: string, graph: GraphBuilder): Promise<void> {
  switch (graph.format) {
    case "edgelist":
    case "csv":
    case "adjlist":
    case "matrix":
      return readTable(text, graph);
    case "graphml":
    case "gexf":
      return (await load(import("./readers/xml.js"))).readXml(unifyLineEnds(text), graph);
    case "dot":
      return (await load(import("./readers/dot.js"))).readDot(text, graph);
    case "gml":
      return (await load(import("./readers/gml.js"))).readGml(unifyLineEnds(text), graph);
    case "json":
    case "jsonl":
    case "geojson":
      return (await load(import("./readers/json.js"))).readJson(unifyLineEnds(text), graph);
    case "dl":
      return (await load(import("./readers/dl.js"))).readDl(unifyLineEnds(text), graph);
    case "epanet":
      return (await load(import("./readers/epanet.js"))).readEpanet(unifyLineEnds(text), graph);
    case "matpower":
      return (await load(import("./readers/matpower.js"))).readMatpower(unifyLineEnds(text), graph);
    case "graph6":
    case "sparse6":
      return readGraph6(unifyLineEnds(text), graph);
    case "pajek":
      return readPajek(unifyLineEnds(text), graph);
    case "mtx":
      return readMatrixMarket(unifyLineEnds(text), graph);
    case "metis":
      return readMetis(unifyLineEnds(text), graph);
    case "dimacs":
      return readDimacs(unifyLineEnds(text), graph);
  }
}

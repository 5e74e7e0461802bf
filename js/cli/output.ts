import { type Attribute, type IndexedGraphFile, type WriteFormat, writeGraph } from "../formats/index.js";
import { listOf, quote } from "../formats/messages.js";
import { NOT_TEXT } from "../formats/writers/document.js";
import { NOT_XML } from "../formats/writers/xml.js";
import { type Hierarchy, hierarchy } from "../index.js";
import { forEngine } from "./edges.js";
import { writeText } from "./files.js";
import type { Options } from "./options.js";
import { Partition } from "./partition.js";
import { clearProgress, progress, warn } from "./terminal.js";

/**
 * Writes the files that the options ask for. All texts are made first, so if a format refuses the graph, no file
 * is written.
 */
export async function writeOutputs(
  { outputs, isolated }: Options,
  graph: IndexedGraphFile,
  solved: Partition | Hierarchy,
  k: number,
): Promise<void> {
  const hasVertexTable = outputs.some(({ format }) => format === "nodes");
  const ofOneK = solved instanceof Partition ? { subgraphs: solved.ranks(), k } : {};
  const texts = [];
  for (const { file, format } of outputs) {
    const name = file === "-" ? "standard output" : file;
    const strengths = format === "nodes" ? await strengthsOf(graph, solved) : undefined;
    texts.push(await writeGraph(writable(graph, format, name), { format, ...ofOneK, strengths, isolated }));
    const lost = (graph.nodeAttributes ?? [])
      .map((attribute) => attribute.name)
      .filter((title) => title !== "subgraph");
    if (format === "csv" && lost.length > 0 && !hasVertexTable) {
      const cause = `A table of edges has no place for the vertices' ${listOf(lost, 5)}.`;
      warn(name, `${cause} To keep them, add --output-nodes.`);
    }
  }
  clearProgress();
  for (const [i, { file }] of outputs.entries()) await writeText(file, texts[i]);
}

/**
 * Leaves out, with a warning, each attribute that has a character which the format cannot hold, so that the rest
 * can be written.
 */
function writable(graph: IndexedGraphFile, format: WriteFormat, file: string): IndexedGraphFile {
  if (format === "json" || format === "geojson") return graph;
  const forbidden = format === "graphml" || format === "gexf" ? NOT_XML : NOT_TEXT;
  const fits = ({ name, values }: Attribute) => {
    if (![name, ...values].some((value) => typeof value === "string" && forbidden.test(value))) return true;
    warn(file, `Left out the attribute ${quote(name)}, which has a character that only JSON can hold.`);
    return false;
  };
  return {
    ...graph,
    nodeAttributes: graph.nodeAttributes?.filter(fits),
    edgeAttributes: graph.edgeAttributes?.filter(fits),
  };
}

async function strengthsOf(graph: IndexedGraphFile, solved: Partition | Hierarchy): Promise<number[]> {
  const onProgress = progress("Finding strengths");
  const levels = solved instanceof Partition ? await hierarchy(forEngine(graph), { onProgress }) : solved;
  return graph.nodes.map((_, v) => levels.strength(v));
}

// Turns a file into a graph that is ready to show: read, laid out, and with a k to open at.

import type { TablePreview } from "kecs/formats";
import { type Hierarchy, hierarchy } from "kecs/worker";
import { engineInput, type Graph, isDrawn, MAX_WEIGHT } from "../../model/graph.js";
import type { Control } from "../feedback.js";
import { attributeNamed, withWeightsFrom } from "../model/attributes.js";
import type { Reading, Source } from "../model/doc.js";
import { type Nesting, nestingOf, tellingK } from "../model/nesting.js";
import { arrange, checkFileSize, inWorker } from "../tasks/client.js";

export interface Imported {
  graph: Graph;
  source: Source;
  k: number;
  /** Absent for a graph that is too large to draw. */
  levels?: Nesting;
}

/** Gives just the table if its columns have to be chosen first. */
export async function importFile(
  reading: Reading,
  control: Control,
): Promise<Imported | { table: TablePreview }> {
  checkFileSize(reading.file);
  if (reading.vertexFile) checkFileSize(reading.vertexFile);
  const read = await inWorker("read", reading, control);
  const { graph, table, k } = read;
  if (!graph) return { table: read.table };
  const source: Source = { reading, table, format: read.format, warnings: read.warnings };
  // If the engine fails, the graph still opens, and the failure is reported then.
  const levelsOf = async (of: Graph) =>
    isDrawn(of) ? hierarchy(engineInput(of), { signal: control.signal }).catch(() => undefined) : undefined;
  const weight = "weight" in reading ? undefined : exportedWeight(graph);
  if (weight) {
    // The file does not say whether these weights were in use. They were, unless its subgraphs fit only without them.
    const fits = async (of: Graph) => savedK(of, await levelsOf(of), k) !== undefined;
    if ((await fits(withWeightsFrom(graph, weight))) || !(await fits(graph)))
      return importFile({ ...reading, weight }, control);
  }
  const [positions, found] = await Promise.all([placed(graph, control), levelsOf(graph)]);
  const levels = found && (await nestingOf(found));
  const best = k ?? savedK(graph, found) ?? (levels ? tellingK(levels) : 2);
  return { graph: { ...graph, positions }, source, levels, k: best };
}

/** Each vertex's subgraph, in a file that kecs exported. */
const listedSubgraphs = ({ vertexAttributes }: Graph) => attributeNamed(vertexAttributes, "subgraph")?.values;

/** The attribute of a file that kecs exported which may be its weights. */
function exportedWeight(graph: Graph): string | undefined {
  const isWeight = (value: unknown) =>
    Number.isInteger(value) && Number(value) >= 0 && Number(value) <= MAX_WEIGHT;
  const columns = listedSubgraphs(graph) && graph.edgeAttributes;
  return columns?.find(({ name, values }) => /^weight$/i.test(name) && values.every(isWeight))?.name;
}

/** The largest k, or just `stated`, at which an exported graph has as many subgraphs as its file lists. */
function savedK(graph: Graph, found: Hierarchy | undefined, stated?: number): number | undefined {
  const listed = listedSubgraphs(graph);
  if (!listed || !found) return undefined;
  const wanted = new Set(listed).size;
  const countAt = (k: number) => new Set(found.labels(k)).size;
  // The count never falls as k rises, and past maxK it no longer changes.
  let [low, high] = stated ? [stated, stated] : [1, found.maxK + 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (countAt(middle) <= wanted) low = middle;
    else high = middle - 1;
  }
  return countAt(low) === wanted ? low : undefined;
}

/** The file's positions, with a place found for each vertex that has none. */
async function placed(graph: Graph, { signal, onProgress }: Control): Promise<Float64Array> {
  const known = graph.positions;
  if (!known.includes(NaN)) return known;
  return arrange(graph, { known }, { signal, onProgress: (fraction) => onProgress(fraction, "Laying out") });
}

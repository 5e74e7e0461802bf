// The jobs that read and write files.

import {
  type Attribute,
  type IndexedGraphFile,
  previewTable,
  readIndexedGraph,
  type WriteOptions,
  writeGraph,
} from "kecs/formats";
import { compacted, pickIds } from "../../model/edits.js";
import { type Candidates, edgeNumbers, type Graph, supplyOf, verticesByName } from "../../model/graph.js";
import type { Point } from "../../view/types.js";
import { canDraw, MAX_COORDINATE, type Reading } from "../model/doc.js";
import type { Report } from "./jobs.js";

const bytesOf = async (file: File) => new Uint8Array(await file.arrayBuffer());

/** Works out which of two tables lists the vertices. */
export async function pair(files: File[]): Promise<Pick<Reading, "file" | "vertexFile">> {
  const kinds = await Promise.all(
    files.map(async (file) => (await previewTable(await bytesOf(file), { name: file.name }))?.kind),
  );
  const at = kinds.includes("vertices") ? kinds.indexOf("vertices") : kinds.indexOf("unclear");
  if (at < 0 || kinds[0] === kinds[1])
    throw new Error("they are not a graph and a table of its vertices. Open one at a time");
  return { file: files[1 - at], vertexFile: files[at] };
}

/** Gives just the table if its columns have to be chosen first. The graph's positions are those of the file. */
export async function read({ file, vertexFile, vertexOptions, ...choices }: Reading, onProgress: Report) {
  const data = await bytesOf(file);
  const options = { ...choices, name: file.name };
  const table = await previewTable(data, options);
  if (table && table.kind !== "edges" && !choices.columns) return { table };
  const nodes = vertexFile && { ...vertexOptions, data: await bytesOf(vertexFile) };
  const found = await readIndexedGraph(data, { ...options, nodes, attributes: true, onProgress });
  if (found.nodes.length === 0) throw new Error("it holds no vertices");
  const { weight, weightUnit } = choices;
  const name = typeof weight === "number" ? table?.titles[weight - 1] : weight;
  const graph: Graph = { ...toGraph(found), taken: name ? { weight: name, weightUnit } : undefined };
  return { graph, table, warnings: found.notices ?? [], format: found.format, k: found.k };
}

/** Reads a table of vertices for a graph that has these `names`, as a graph without edges. */
export async function vertices({ file, names }: { file: File; names: readonly string[] }) {
  const bare = await writeGraph({ nodes: names, edges: [] }, { format: "json" });
  const found = await readIndexedGraph(bare, {
    format: "json",
    nodes: { data: await bytesOf(file) },
    attributes: true,
  });
  const warnings = (found.notices ?? []).filter(({ code }) => code !== "NO_EDGES").map(({ text }) => text);
  return { table: toGraph(found), warnings };
}

/** Reads a file of links between the vertices of a graph. Their ends may be names, or labels that only one vertex has. */
export async function candidates({
  file,
  names,
  captions = [],
}: { file: File } & Pick<Graph, "names" | "captions">): Promise<Candidates> {
  const found = await readIndexedGraph(await bytesOf(file), {
    name: file.name,
    duplicates: "keep",
    attributes: true,
  });
  const AMBIGUOUS = -1;
  const index = new Map<string, number>();
  for (const [v, label] of captions.entries()) index.set(label, index.has(label) ? AMBIGUOUS : v);
  for (const [v, name] of names.entries()) index.set(name, v);
  const ends = Int32Array.from(found.edges, (end, i) => {
    const v = index.get(found.nodes[end]);
    if (v !== undefined && v !== AMBIGUOUS) return v;
    const cause = v === undefined ? "is no vertex of this graph" : "is the label of several vertices";
    throw new Error(`its link ${(i >> 1) + 1} ends at “${found.nodes[end]}”, which ${cause}`);
  });
  if (ends.length === 0) throw new Error("it holds no links");
  return { ends, ids: found.edgeIds, attributes: unlessEmpty(found.edgeAttributes) };
}

export async function write({ graph, ...options }: { graph: Graph } & WriteOptions) {
  const whole = compacted({ ...graph, uncut: undefined });
  const { names, edges, weights, geographic, crs, demand } = whole;
  const file = {
    ...verticesByName(graph),
    edges: new Uint32Array(edges),
    weights,
    geographic,
    crs,
    sources: supplyOf(graph).sources?.map((v) => names[v]),
    demand: demand && new Map(names.map((name, v) => [name, demand[v]])),
    edgeIds: pickIds(whole.edgeIds, edgeNumbers(whole)),
    nodeAttributes: filled(whole.vertexAttributes, names.length),
    edgeAttributes: filled(whole.edgeAttributes, edges.length / 2),
  };
  return new Blob([await writeGraph(file, options)]);
}

/** Pads each attribute to `length`, with a blank for each vertex or edge that was added later. */
const filled = (attributes: Attribute[] | undefined, length: number) =>
  attributes?.map((column) => ({
    ...column,
    values: Array.from({ length }, (_, row) => column.values[row]),
  }));

const unlessEmpty = (attributes?: Attribute[]) => (attributes?.length ? attributes : undefined);

function toGraph(file: IndexedGraphFile): Graph {
  const { nodes: names, labels, geographic, crs, format, demand } = file;
  const sources = new Set(file.sources);
  const isMap = file.positions && (crs !== undefined || format === "epanet" || format === "geojson");
  return {
    names,
    captions: labels?.size ? names.map((name) => labels.get(name) || name) : undefined,
    positions: canDraw(names.length, file.edges.length / 2)
      ? usablePositions(names, file.positions)
      : new Float64Array(),
    geographic,
    surveyed: (isMap && !geographic) || undefined,
    crs,
    edges: new Int32Array(file.edges),
    weights: file.weights,
    edgeIds: file.edgeIds,
    sources: sources.size > 0 ? Uint8Array.from(names, (name) => Number(sources.has(name))) : undefined,
    demand: demand && Float64Array.from(names, (name) => demand.get(name) ?? 0),
    vertexAttributes: unlessEmpty(file.nodeAttributes),
    edgeAttributes: unlessEmpty(file.edgeAttributes),
  };
}

/** The file's positions, with NaN where it has none. If all are on one spot, as some tools leave them, all are NaN. */
function usablePositions(names: string[], positions?: Map<string, Point>): Float64Array {
  const xy = new Float64Array(2 * names.length).fill(NaN);
  const points = [...(positions?.values() ?? [])];
  if (points.every(({ x, y }) => x === points[0].x && y === points[0].y)) return xy;
  names.forEach((name, v) => {
    const { x = NaN, y = NaN } = positions?.get(name) ?? {};
    if (Math.max(Math.abs(x), Math.abs(y)) <= MAX_COORDINATE) xy.set([x, y], 2 * v);
  });
  return xy;
}

// The app's recurring phrases.
import type { AttributeValue } from "kecs/formats";
import { amount, count, distanceText, number, vertexCount } from "../../common/words.js";
import { captionOf, edgeCount, endsOf, type Graph } from "../../model/graph.js";
import type { Partition } from "../../model/partition.js";

export const sizeText = (vertices: number, edges: number) =>
  `${vertexCount(vertices)}, ${count(edges, "edge")}`;

export const graphSize = (graph: Graph) => sizeText(graph.names.length, edgeCount(graph));

export const edgeName = (graph: Graph, edge: number) => endsName(graph, endsOf(graph, edge));

/** An edge by its ends and by its file's own id, which tells parallel edges apart and joins back to that file. */
export const edgeTitle = (graph: Graph, edge: number) =>
  edgeName(graph, edge) + (graph.edgeIds?.[edge] ? ` (${graph.edgeIds[edge]})` : "");

export const supplyInUse = ({ sources, demand }: Graph) => ({
  sources: Boolean(sources),
  demand: Boolean(demand),
});

/** A distance between two places of a graph. Only a map's has a unit. */
export const lengthText = ({ geographic }: Graph, length: number) =>
  geographic ? distanceText(length) : amount(length);

export function endsName(graph: Graph, [u, v]: readonly number[]): string {
  return u === v ? `the loop at ${captionOf(graph, u)}` : `${captionOf(graph, u)} – ${captionOf(graph, v)}`;
}

export function singlesText({ singles, count: all }: Partition): string {
  if (singles === 0) return "";
  if (singles === all) return all === 1 ? ", a single vertex" : ", all of them single vertices";
  return singles === 1 ? ", 1 of them a single vertex" : `, ${number(singles)} of them single vertices`;
}

/** What an edit did to the subgraphs, apart from the vertices that it added or deleted. */
export function effectText(before: Partition, after: Partition): string {
  const gained = after.count - before.count - (after.labels.length - before.labels.length);
  if (gained > 0) return `${count(gained, "piece")} broke off`;
  if (gained === 0) return "the subgraphs stay as they were";
  // One edit can cause several separate merges. Count the former subgraphs in each present one.
  const parts = new Uint32Array(after.labels.length);
  after.labels.forEach((label, v) => {
    if ((before.labels[v] ?? v) === v) parts[label]++;
  });
  const merged = parts.reduce((sum, n) => sum + (n > 1 ? n : 0), 0);
  return `${count(merged, "subgraph")} merged`;
}

/** An error's message as a sentence. */
export function reason(error: unknown): string {
  const text = (error instanceof Error ? error.message || error.name : String(error)).trim();
  return /[.?!]$/.test(text) ? text : `${text}.`;
}

/** An attribute's value. Numbers are not grouped, since they may be years or codes. */
export function valueText(value: AttributeValue | undefined): string {
  if (typeof value === "number" && !Number.isInteger(value)) return String(Number(value.toPrecision(8)));
  return String(value ?? "");
}

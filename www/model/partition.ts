import type { Graph } from "./graph.js";

/** A subgraph of two or more vertices. */
export interface Subgraph {
  /** Its first vertex. */
  label: number;
  size: number;
  edges: number;
}

/** The engine's answer, counted up. */
export interface Partition {
  labels: Uint32Array;
  /** Largest first. */
  subgraphs: Subgraph[];
  singles: number;
  /** Single vertices included. */
  count: number;
  largest: number;
}

export function sizesOf(labels: Uint32Array): Uint32Array {
  const sizes = new Uint32Array(labels.length);
  for (let v = 0; v < labels.length; v++) sizes[labels[v]]++;
  return sizes;
}

export function partitionOf({ edges }: Graph, labels: Uint32Array): Partition {
  const sizes = sizesOf(labels);
  const inner = new Uint32Array(labels.length);
  for (let i = 0; i < edges.length; i += 2) {
    if (edges[i] >= 0 && labels[edges[i]] === labels[edges[i + 1]]) inner[labels[edges[i]]]++;
  }
  const subgraphs: Subgraph[] = [];
  let singles = 0;
  for (let label = 0; label < labels.length; label++) {
    if (sizes[label] === 1) singles++;
    else if (sizes[label] > 1) subgraphs.push({ label, size: sizes[label], edges: inner[label] });
  }
  subgraphs.sort((a, b) => b.size - a.size);
  const largest = subgraphs[0]?.size ?? Math.min(singles, 1);
  return { labels, subgraphs, singles, count: subgraphs.length + singles, largest };
}

/** The first `limit` vertices of a subgraph. */
export function membersOf({ labels }: Partition, label: number, limit = Infinity): number[] {
  const members: number[] = [];
  for (let v = label; v >= 0 && members.length < limit; v = labels.indexOf(label, v + 1)) members.push(v);
  return members;
}

/**
 * Per vertex, the number of its subgraph, as the command gives it: from 1, largest first, and equal sizes by their
 * first vertex.
 */
export function subgraphNumbers({ labels, subgraphs }: Partition): Uint32Array {
  const numbers = new Uint32Array(labels.length);
  let last = 0;
  for (const { label } of subgraphs) numbers[label] = ++last;
  // A label is never larger than its vertex, so a vertex whose label has no number yet is on its own.
  for (let v = 0; v < labels.length; v++) numbers[v] = numbers[labels[v]] || ++last;
  return numbers;
}

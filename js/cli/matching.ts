/** Reads a second file of edges, whose ends are vertices of the graph. */

import { KecsError } from "../error.js";
import { type GraphFile, type IndexedGraphFile, type ReadOptions, readGraph } from "../formats/index.js";
import { quote } from "../formats/messages.js";

/**
 * A header is hard to detect in a short list. So this tries each of several ways to read the file, and keeps the
 * first that `match` accepts. If none is, the last one's error stands.
 */
export async function readMatching<T>(
  bytes: Uint8Array,
  ways: ReadOptions[],
  match: (list: GraphFile, way: ReadOptions) => T,
): Promise<T> {
  for (let i = 0; ; i++) {
    try {
      return match(await readGraph(bytes, ways[i]), ways[i]);
    } catch (error) {
      if (!(error instanceof KecsError) || i === ways.length - 1) throw error;
    }
  }
}

/** Finds each name among the graph's ids or, failing that, among the labels that the summary shows. */
export function matchVertices(
  names: string[],
  { nodes, labels }: IndexedGraphFile,
): (name: string) => number {
  const wanted = new Set(names);
  const byId = new Map<string, number>();
  const byLabel = new Map<string, number[]>();
  for (const [v, name] of nodes.entries()) {
    if (wanted.has(name)) byId.set(name, v);
    const label = labels?.get(name);
    if (label !== undefined && wanted.has(label) && !byLabel.get(label)?.push(v)) byLabel.set(label, [v]);
  }
  return (name) => {
    const id = byId.get(name);
    const matches = id === undefined ? (byLabel.get(name) ?? []) : [id];
    if (matches.length === 1) return matches[0];
    const cause = matches.length === 0 ? "The graph has no vertex" : "Several vertices have the label";
    throw new KecsError("UNKNOWN_VERTEX", `${cause} ${quote(name)}.`);
  };
}

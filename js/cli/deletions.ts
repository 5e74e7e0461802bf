import { KecsError } from "../error.js";
import type { GraphFile, IndexedGraphFile, ReadOptions } from "../formats/index.js";
import { plural, quote } from "../formats/messages.js";
import { inFlags } from "./advice.js";
import { matchVertices, readMatching } from "./matching.js";

/** The edges that a `--delete` file lists, as ids in `graph`, and the warnings from reading it. */
export async function findDeletions(
  bytes: Uint8Array,
  options: ReadOptions,
  graph: IndexedGraphFile,
): Promise<{ ids: number[]; warnings: string[] }> {
  return readMatching(bytes, [{ ...options, header: false }, options], (list) => ({
    ids: matchEdges(list, graph),
    warnings: list.notices?.map(inFlags) ?? [],
  }));
}

/** One edge of `graph` for each edge of `list`. */
function matchEdges(list: GraphFile, graph: IndexedGraphFile): number[] {
  const vertexOf = matchVertices(list.edges.flat(), graph);
  const keyOf = (u: number, v: number) => Math.min(u, v) * graph.vertexCount + Math.max(u, v);
  const keys = list.edges.map(([u, v]) => keyOf(vertexOf(u), vertexOf(v)));
  const candidates = new Map(keys.map((key) => [key, { ids: [] as number[], taken: 0 }]));
  for (let e = 0; e < graph.edges.length / 2; e++) {
    candidates.get(keyOf(graph.edges[2 * e], graph.edges[2 * e + 1]))?.ids.push(e);
  }
  return keys.map((key, i) => {
    const found = candidates.get(key);
    if (found && found.taken < found.ids.length) return found.ids[found.taken++];
    const have = found?.taken ? `only ${plural(found.taken, "edge")}` : "no edge";
    throw new KecsError(
      "UNKNOWN_EDGE",
      `The graph has ${have} between ${list.edges[i].map(quote).join(" and ")}.`,
    );
  });
}

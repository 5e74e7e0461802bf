/** The ends of a graph's edges, and the graph without some of them. */

import type { IndexedGraphFile } from "../formats/index.js";

/** What the engine takes. */
export const forEngine = ({ vertexCount, edges, weights }: IndexedGraphFile) => ({
  vertexCount,
  edges,
  weights,
});

export function endsOf({ edges }: IndexedGraphFile, e: number): [number, number] {
  return [edges[2 * e], edges[2 * e + 1]];
}

/** The graph that is left once the edges `ids` are gone. */
export function withoutEdges(graph: IndexedGraphFile, ids: number[]): IndexedGraphFile {
  if (ids.length === 0) return graph;
  const deleted = new Uint8Array(graph.edges.length / 2);
  for (const id of ids) deleted[id] = 1;
  const stays = (_: unknown, e: number) => !deleted[e];
  return {
    ...graph,
    edges: graph.edges.filter((_, i) => !deleted[i >> 1]),
    weights: graph.weights?.filter(stays),
    edgeIds: graph.edgeIds?.filter(stays),
    edgeAttributes: graph.edgeAttributes?.map((old) => ({ ...old, values: old.values.filter(stays) })),
  };
}

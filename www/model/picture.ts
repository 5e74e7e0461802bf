import { range } from "../view/measure.js";
import type { Picture } from "../view/types.js";
import { withEdges } from "./edits.js";
import { type Graph, supplyOf } from "./graph.js";

/**
 * What the view draws for a graph; `groups` is as in `Picture`. Cut edges are ghosts. So are the proposed edges
 * u0 v0 u1 v1 …, which get the numbers that they would have if they were added.
 */
export function pictureOf(
  graph: Graph,
  groups?: ArrayLike<number>,
  proposed: readonly number[] = [],
): Picture {
  const { names, captions, positions, edges, uncut, weights, geographic } = graph;
  const ghosts = proposed.length > 0 ? withEdges({ ...graph, edges: uncut ?? edges }, proposed).edges : uncut;
  return { names, captions, positions, edges, ghosts, weights, geographic, groups, ...supplyOf(graph) };
}

/** The numbers that `pictureOf` gives to `count` proposed edges. */
export const proposedEdges = (graph: Graph, count: number) =>
  range(count).map((i) => graph.edges.length / 2 + i);

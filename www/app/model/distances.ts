// Distances between a graph's vertices: in metres on a map, and otherwise in the drawing's units.
import { distanceBetween, pairsWithin } from "kecs/formats";
import { edgeNumbers, endsOf, type Graph, hasEdge, isDrawn } from "../../model/graph.js";
import { pointAt } from "../../view/measure.js";

/** Undefined for a graph that is not drawn. */
export const lengthOf = (graph: Graph, [u, v]: readonly number[]) =>
  isDrawn(graph)
    ? distanceBetween(pointAt(graph.positions, u), pointAt(graph.positions, v), graph.geographic)
    : undefined;

/** The pairs u0 v0 u1 v1 … that are this near and not joined. Throws if they are too many for a repair. */
export function nearPairs(graph: Graph, distance: number): Uint32Array {
  const positions = isDrawn(graph) ? graph.names.map((_, v) => pointAt(graph.positions, v)) : [];
  return pairsWithin({ ...graph, positions }, distance);
}

/** A round distance to try first: twice the median length of an edge. */
export function usualReach(graph: Graph): number {
  const edges = edgeNumbers(graph).filter((edge) => hasEdge(graph, edge));
  const lengths = Float64Array.from(edges, (edge) => lengthOf(graph, endsOf(graph, edge)) ?? 0)
    .filter(Boolean)
    .sort();
  return Number((2 * (lengths[lengths.length >> 1] ?? 100)).toPrecision(2));
}

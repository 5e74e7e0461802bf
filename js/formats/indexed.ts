import { KecsError } from "../error.js";
import { quote } from "./messages.js";
import { Names } from "./names.js";
import type { WritableGraph } from "./types.js";
import { MAX_WEIGHT } from "./weights.js";

/** A graph to write, checked: its names differ, and `ends` holds u0 v0 u1 v1 … as indices into them. */
export interface Indexed {
  nodes: string[];
  ends: ArrayLike<number>;
}

export function indexGraph(graph: WritableGraph): Indexed {
  if (!Array.isArray(graph?.nodes) || typeof graph.edges !== "object" || !graph.edges?.[Symbol.iterator]) {
    throw badGraph("A graph to write needs a list of nodes and a list of edges.");
  }
  const names = new Names();
  const index = (id: unknown) => {
    if (typeof id !== "string" && typeof id !== "number")
      throw badGraph(`${quote(id)} is not a vertex's name.`);
    return names.add(String(id));
  };
  for (const [v, name] of graph.nodes.entries()) {
    if (index(name) !== v) throw badGraph(`Two vertices have the name ${quote(name)}.`);
  }

  const { edges } = graph;
  if (edges instanceof Uint32Array) {
    if (edges.length % 2 === 0 && edges.every((v) => v < names.size))
      return { nodes: names.all(), ends: edges };
    throw badGraph(`Edges in a typed array must be pairs of indices below ${names.size}.`);
  }
  const ends = [];
  for (const edge of edges) {
    if (!Array.isArray(edge)) throw badGraph(`An edge must be a pair of names, not ${quote(edge)}.`);
    ends.push(index(edge[0]), index(edge[1]));
  }
  return { nodes: names.all(), ends };
}

export function checkWeights(weights: ArrayLike<number> | undefined, edgeCount: number) {
  if (weights === undefined) return undefined;
  if (weights?.length !== edgeCount)
    throw badGraph(`The weights must be a list of ${edgeCount}, one for each edge.`);
  for (let e = 0; e < edgeCount; e++) {
    if (!Number.isInteger(weights[e]) || weights[e] < 0 || weights[e] > MAX_WEIGHT)
      throw badGraph(
        `The weight of edge ${e} must be a whole number from 0 to ${MAX_WEIGHT}, not ${quote(weights[e])}.`,
      );
  }
  return weights;
}

/**
 * The rows for a format that has no list of vertices: each edge as [u, v], and a lone vertex [u] wherever one is
 * needed so that reading the rows back meets all vertices, in the order of `nodes`.
 */
export function* inReadingOrder({ nodes, ends }: Indexed): Generator<[number, number?]> {
  let next = 0;
  for (let i = 0; i < ends.length; i += 2) {
    const [u, v] = [ends[i], ends[i + 1]];
    while (u > next || v > next + Number(u === next)) yield [next++];
    yield [u, v];
    next = Math.max(next, u + 1, v + 1);
  }
  while (next < nodes.length) yield [next++];
}

export function badGraph(message: string): KecsError {
  return new KecsError("INVALID_GRAPH", message);
}

// Turns the graphs and edge lists that callers give into the flat arrays that the engine takes.
import { checkEdgeId, checkId, isId, isIterable, reading, show, typeName } from "./check.js";
import { KecsError } from "./error.js";
import { IntList } from "./int-list.js";
import { checkSize, formatCount, maxSize, type SizeCheck } from "./limits.js";
import { ShortIds } from "./short-ids.js";
import type { GraphInput, Id } from "./types.js";
import { copyWeights } from "./weights.js";

/** A graph on the vertices 0 to vertexCount − 1. */
export interface IndexedGraph {
  vertexCount: number;
  /** u0 v0 u1 v1 … Without `ids`, this is the caller's own array, and may be out of range. */
  edges: Int32Array | Uint32Array;
  /** Checked, and never the caller's own array. */
  weights?: Int32Array;
  /** Each vertex's id. Absent when the vertices are their own ids. */
  ids?: Id[];
  /** The inverse of `ids`, if it is at hand. It is left behind when the graph goes to a worker. */
  numbers?: Map<Id, number>;
}

/** Vertices plus edges. */
export const sizeOf = (graph: IndexedGraph): number => graph.vertexCount + graph.edges.length / 2;

/** Copies `edges` if it is the caller's array, so that later changes to it do not affect a call that has yet to run. */
export const snapshot = (graph: IndexedGraph): IndexedGraph =>
  graph.ids ? graph : { ...graph, edges: graph.edges.slice() };

const weightsApart =
  ". Weights go in a list of their own, as in { edges: [[u, v]], weights: [w] } or addEdges([[u, v]], [w])";

const invalid = (message: string) => new KecsError("INVALID_GRAPH", message);

/** `check` may set a lower limit than the usual one. */
export const indexGraph = (graph: GraphInput, check = checkSize): IndexedGraph =>
  reading("the graph", () => withWeights(fromAnyForm(graph, check), Object(graph).weights));

/** The graph that some new edges make on their own. */
export const indexEdges = (edges: unknown, weights: unknown): IndexedGraph =>
  reading("the edges", () => withWeights(fromPairs([], edges, checkSize), weights));

const withWeights = (graph: IndexedGraph, weights: unknown): IndexedGraph => ({
  ...graph,
  weights: copyWeights(weights, graph),
});

function fromAnyForm(graph: GraphInput, check: SizeCheck): IndexedGraph {
  const { vertexCount, nodes, edges } = Object(graph) as Record<string, unknown>;
  if (typeof edges === "function") {
    throw invalid("graph.edges is a function; convert the graph with fromGraphology or fromCytoscape");
  }
  if (ArrayBuffer.isView(graph)) throw invalid("a typed array must be given as { vertexCount, edges }");
  if (vertexCount !== undefined || ArrayBuffer.isView(edges))
    return fromTypedArray(vertexCount, edges, check);
  if (edges !== undefined) return fromPairs(nodes ?? [], edges, check);
  if (Object(graph).links) throw invalid("convert a graph of { nodes, links } with fromNodeLink");
  if (isIterable(graph)) return fromPairs([], graph, check);
  throw invalid(
    `a graph must be a list of [u, v] pairs, { nodes, edges } or { vertexCount, edges }, got ${show(graph)}`,
  );
}

function fromTypedArray(vertexCount: unknown, edges: unknown, check: SizeCheck): IndexedGraph {
  if (typeof vertexCount !== "number" || !Number.isInteger(vertexCount) || vertexCount < 0) {
    throw invalid(`vertexCount must be an integer of at least 0, got ${show(vertexCount)}`);
  }
  if (!["Uint32Array", "Int32Array"].includes(typeName(edges))) {
    throw invalid(`with vertexCount, edges must be a Uint32Array or an Int32Array, got ${show(edges)}`);
  }
  const given = edges as Uint32Array | Int32Array;
  if (given.length % 2 !== 0) throw invalid(`edges must hold two ends per edge, got length ${given.length}`);
  check(vertexCount, given.length / 2);
  return { vertexCount, edges: given };
}

/**
 * Throws for the first end that is out of range. It runs only after the engine has refused the graph, to give a
 * better message: the engine would show a large Uint32 as a negative number.
 */
export function checkEnds({ vertexCount, edges }: IndexedGraph): void {
  const bad = edges.findIndex((end) => end < 0 || end >= vertexCount);
  if (bad >= 0) throw invalid(`edge ${bad >> 1} ends at ${edges[bad]}, but vertexCount is ${vertexCount}`);
}

function fromPairs(nodes: unknown, pairs: unknown, check: SizeCheck): IndexedGraph {
  if (!isIterable(nodes)) throw invalid(`nodes must be a list of vertices, got ${show(nodes)}`);
  if (!isIterable(pairs)) throw invalid(`edges must be a list of [u, v] pairs, got ${show(pairs)}`);
  const expected = Array.isArray(pairs) ? pairs.length : 0;
  check(0, expected);
  const graph = new Indexer(expected, check);
  let listed = 0;
  for (const id of nodes) {
    if (++listed > maxSize) check(listed, 0); // an endless list of repeats
    graph.numberOf(checkId(id, "INVALID_GRAPH"));
  }
  // An iterator would leave an object behind for each edge.
  if (Array.isArray(pairs)) for (let e = 0; e < pairs.length; e++) graph.addEdge(pairs[e]);
  else for (const pair of pairs) graph.addEdge(pair);
  return graph.finish();
}

/** Numbers the vertices of a list of edges. It is a class so that its code stays optimised from one graph to the next. */
class Indexer {
  readonly #ids: Id[] = [];
  readonly #short = new ShortIds();
  readonly #others = new Map<Id, number>();
  readonly #ends: IntList;
  readonly #check: SizeCheck;

  constructor(expectedEdges: number, check: SizeCheck) {
    this.#ends = new IntList(2 * expectedEdges);
    this.#check = check;
  }

  numberOf(id: Id): number {
    const next = this.#ids.length;
    let number = typeof id === "string" ? this.#short.numberOf(id, next) : -1;
    if (number < 0) {
      number = this.#others.get(id) ?? next;
      if (number === next) this.#others.set(id, next);
    }
    if (number === next) {
      this.#check(next + 1, this.#ends.length >> 1);
      this.#ids.push(id);
    }
    return number;
  }

  addEdge(pair: unknown): void {
    const edge = this.#ends.length >> 1;
    if (!Array.isArray(pair) || pair.length !== 2) {
      const advice = Array.isArray(pair) && pair.length === 3 ? weightsApart : "";
      throw invalid(`edge ${edge} must be a pair [u, v], got ${show(pair)}${advice}`);
    }
    const u: unknown = pair[0];
    const v: unknown = pair[1];
    if (!isId(u) || !isId(v)) {
      throw invalid(`the ends of edge ${edge} must be strings or numbers, got ${show(isId(u) ? v : u)}`);
    }
    this.#check(this.#ids.length, edge + 1);
    this.#ends.push(this.numberOf(u));
    this.#ends.push(this.numberOf(v));
  }

  finish(): IndexedGraph {
    return {
      vertexCount: this.#ids.length,
      edges: this.#ends.values(),
      ids: this.#ids,
      numbers: this.#short.size === 0 ? this.#others : undefined,
    };
  }
}

export function edgeIds(edges: Iterable<number>): Int32Array {
  return reading("the edge ids", () => {
    if (!isIterable(edges)) {
      throw new KecsError("UNKNOWN_EDGE", `edges must be a list of edge ids, got ${show(edges)}`);
    }
    const list = new IntList();
    for (const edge of edges) {
      if (list.length === maxSize) {
        throw new KecsError("LIMIT_EXCEEDED", `the list has more than ${formatCount(maxSize)} edge ids`);
      }
      list.push(checkEdgeId(edge));
    }
    return list.values();
  });
}

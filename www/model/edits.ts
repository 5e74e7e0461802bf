// Each edit returns a new graph. Any other fields of the object that it was given, such as a title, are kept.

import type { Attribute } from "kecs/formats";
import { range, shifted } from "../view/measure.js";
import { GONE, type Point } from "../view/types.js";
import {
  type Candidates,
  captionOf,
  edgeCount,
  edgeNumbers,
  type Graph,
  isDrawn,
  weightOf,
} from "./graph.js";

function blanked(edges: Int32Array, doomed: readonly number[]): Int32Array {
  const rest = edges.slice();
  for (const edge of doomed) rest.fill(GONE, 2 * edge, 2 * edge + 2);
  return rest;
}

/** Sets both lists of edges, and drops the second if nothing is cut. */
function withLists<G extends Graph>(graph: G, edges: Int32Array, uncut: Int32Array | undefined): G {
  const anyCut = uncut && edgeCount({ edges: uncut }) > edgeCount({ edges });
  return { ...graph, edges, uncut: anyCut ? uncut : undefined };
}

/** The edges become ghosts, which count for nothing until they are restored. */
export const cutEdges = <G extends Graph>(graph: G, edges: readonly number[]): G =>
  withLists(graph, blanked(graph.edges, edges), graph.uncut ?? graph.edges);

/** Restores some cut edges, by default all. */
export function restoreEdges<G extends Graph>(graph: G, chosen?: readonly number[]): G {
  const { uncut } = graph;
  if (!uncut) return graph;
  if (!chosen) return { ...graph, edges: uncut, uncut: undefined };
  const edges = graph.edges.slice();
  for (const edge of chosen) edges.set(uncut.subarray(2 * edge, 2 * edge + 2), 2 * edge);
  return withLists(graph, edges, uncut);
}

/** Deletes edges, cut or not, and leaves no ghosts of them. */
export const withoutEdges = <G extends Graph>(graph: G, edges: readonly number[]): G =>
  withLists(graph, blanked(graph.edges, edges), graph.uncut && blanked(graph.uncut, edges));

function joined<T extends Uint8Array | Int32Array | Uint32Array | Float64Array>(
  first: T,
  more: ArrayLike<number>,
): T {
  const all = new (first.constructor as new (length: number) => T)(first.length + more.length);
  all.set(first);
  all.set(more, first.length);
  return all;
}

const allWeights = (graph: Graph) => graph.weights ?? new Uint32Array(graph.edges.length / 2).fill(1);

/** Adds the edges u0 v0 u1 v1 …, which come last. Their weights are 1 unless given. */
export function withEdges<G extends Graph>(
  graph: G,
  ends: readonly number[],
  weights?: readonly number[],
): G {
  const weighted = graph.weights || weights?.some((weight) => weight !== 1);
  return {
    ...graph,
    edges: joined(graph.edges, ends),
    uncut: graph.uncut && joined(graph.uncut, ends),
    weights: weighted ? joined(allWeights(graph), weights ?? new Array(ends.length / 2).fill(1)) : undefined,
  };
}

/** A new connection that a repair proposes. */
export interface Link {
  ends: readonly [number, number];
  weight: number;
}

/** How many edges a link becomes: one of its weight in a graph with weights, and otherwise that many parallel ones. */
export const copiesOf = (graph: Graph, link: Link) => (graph.weights ? 1 : link.weight);

/** Applies a repair. The new edges come last, in the order of the links. */
export const withLinks = <G extends Graph>(graph: G, links: readonly Link[]): G =>
  withEdges(
    graph,
    links.flatMap((link) => range(copiesOf(graph, link)).flatMap(() => link.ends)),
    graph.weights && links.map(({ weight }) => weight),
  );

/** `weights` has the new weight of each edge that changes. */
export function reweighted<G extends Graph>(graph: G, weights: ReadonlyMap<number, number>): G {
  if (weights.size === 0) return graph;
  const all = allWeights(graph).slice();
  for (const [edge, weight] of weights) all[edge] = weight;
  return { ...graph, weights: all.every((weight) => weight === 1) ? undefined : all };
}

/** Adds vertices at x0 y0 x1 y1 …, which come last. The names must be free. They get no demand. */
export const withVertices = <G extends Graph>(
  graph: G,
  names: string[],
  positions: readonly number[],
): G => ({
  ...graph,
  names: graph.names.concat(names),
  captions: graph.captions?.concat(names),
  positions: joined(graph.positions, positions),
  sources: graph.sources && joined(graph.sources, new Uint8Array(names.length)),
  demand: graph.demand && joined(graph.demand, new Float64Array(names.length)),
});

/** `sources` has 1 for each vertex that is one. */
export const withSources = <G extends Graph>(graph: G, sources: Uint8Array | undefined): G => ({
  ...graph,
  sources: sources?.includes(1) ? sources : undefined,
});

/** The rows of some attributes, in a new order. A row that does not exist is left blank. */
export const pickRows = (attributes: Attribute[] | undefined, rows: readonly number[]) =>
  attributes?.map((attribute) => ({ ...attribute, values: rows.map((row) => attribute.values[row]) }));

export const pickIds = (ids: readonly string[] | undefined, rows: readonly number[]) =>
  ids && rows.map((row) => ids[row] ?? "");

/** The candidates that pass a test, or undefined if none does. */
export function someCandidates(
  { ends, ids, attributes }: Candidates,
  keeps: (candidate: number) => boolean,
): Candidates | undefined {
  const kept = range(ends.length / 2).filter(keeps);
  if (kept.length === 0) return undefined;
  return {
    ends: Int32Array.from(kept.flatMap((i) => [ends[2 * i], ends[2 * i + 1]])),
    ids: pickIds(ids, kept),
    attributes: pickRows(attributes, kept),
  };
}

/** Only these vertices, in this order, and the edges among them. The edges keep their numbers. */
export function induced<G extends Graph>(graph: G, members: readonly number[]): G {
  const index = new Int32Array(graph.names.length).fill(GONE);
  const positions = new Float64Array(isDrawn(graph) ? 2 * members.length : 0);
  members.forEach((v, i) => {
    index[v] = i;
    if (positions.length > 0) positions.set(graph.positions.subarray(2 * v, 2 * v + 2), 2 * i);
  });
  const renumber = (edges: Int32Array) =>
    edges.map((end, i) => (end !== GONE && index[edges[i ^ 1]] !== GONE ? index[end] : GONE));
  const { sources, demand } = graph;
  const candidates = graph.candidates && { ...graph.candidates, ends: renumber(graph.candidates.ends) };
  const rest = withLists(graph, renumber(graph.edges), graph.uncut && renumber(graph.uncut));
  return {
    ...withSources(rest, sources && Uint8Array.from(members, (v) => sources[v])),
    demand: demand && Float64Array.from(members, (v) => demand[v]),
    candidates: candidates && someCandidates(candidates, (i) => candidates.ends[2 * i] !== GONE),
    names: members.map((v) => graph.names[v]),
    captions: graph.captions && members.map((v) => captionOf(graph, v)),
    positions,
    vertexAttributes: pickRows(graph.vertexAttributes, members),
  };
}

/** Deletes vertices and their edges. Later vertices are renumbered to close the gaps. */
export function withoutVertices<G extends Graph>(graph: G, vertices: readonly number[]): G {
  const doomed = new Set(vertices);
  return induced(
    graph,
    [...graph.names.keys()].filter((v) => !doomed.has(v)),
  );
}

/** Renumbers the edges to close the gaps that deleted ones have left. Cut edges stay. */
export function compacted<G extends Graph>(graph: G): G {
  const { edges, uncut, weights } = graph;
  const all = uncut ?? edges;
  if (2 * edgeCount({ edges: all }) === all.length) return graph;
  const kept = edgeNumbers(graph).filter((edge) => all[2 * edge] !== GONE);
  const isKept = (_: number, i: number) => all[i] !== GONE;
  return {
    ...graph,
    edges: edges.filter(isKept),
    uncut: uncut?.filter(isKept),
    weights: weights && Uint32Array.from(kept, (edge) => weightOf(graph, edge)),
    edgeIds: pickIds(graph.edgeIds, kept),
    edgeAttributes: pickRows(graph.edgeAttributes, kept),
  };
}

/** Gives the vertices places that only a layout has chosen, and so are on no map. */
export const laidOut = <G extends Graph>(graph: G, positions: Float64Array): G => ({
  ...graph,
  positions,
  geographic: undefined,
  surveyed: undefined,
  crs: undefined,
});

/** Moves some vertices as one, so that `leader` is at `to`. */
export const moved = <G extends Graph>(
  graph: G,
  vertices: readonly number[],
  leader: number,
  to: Point,
): G => ({
  ...graph,
  positions: shifted(graph.positions, vertices, leader, to),
});

/** Changes what the user sees: the label if the vertex has one, otherwise its name. Throws if that is taken. */
export function renamed<G extends Graph>(graph: G, vertex: number, text: string): G {
  if (text === "") throw new Error("A vertex needs a name.");
  const captions = graph.captions?.with(vertex, text);
  if (captionOf(graph, vertex) !== graph.names[vertex]) return { ...graph, captions };
  if (graph.names.some((name, v) => name === text && v !== vertex)) {
    throw new Error(`Another vertex is already named “${text}”.`);
  }
  return { ...graph, names: graph.names.with(vertex, text), captions };
}

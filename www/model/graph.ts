// The graph that the app and the element edit. Vertices and edges are known by number.
import type { Attribute } from "kecs/formats";
import { pointAt, range } from "../view/measure.js";
import { GONE, type Point } from "../view/types.js";

/** Never changed in place: an edit makes a new graph, which shares the arrays that it leaves alone. */
export interface Graph {
  /** All different. */
  names: readonly string[];
  /** Labels from a file, shown in place of the names. */
  captions?: readonly string[];
  /** x0 y0 x1 y1 …; empty for a graph that is too large to draw. */
  positions: Float64Array;
  /** Whether the positions are places on Earth, as "kecs/formats" projects them. */
  geographic?: boolean;
  /** Whether the positions are measured places in a plane, such as a water network's coordinates, and not a layout. */
  surveyed?: boolean;
  /** The coordinate system that a file names for such places. */
  crs?: string;
  /** u0 v0 u1 v1 …; an edge that is cut or deleted stays as GONE, so that the others keep their numbers. */
  edges: Int32Array;
  /** What `edges` would be with every cut edge restored. Absent while none is cut. */
  uncut?: Int32Array;
  /** Per edge. Absent if all are 1. */
  weights?: Uint32Array;
  /** Per edge, the id that its file gives it, or "". The list may end early, where edges were added later. */
  edgeIds?: readonly string[];
  /** Per vertex, 1 if it is a source of supply. Absent if none is. */
  sources?: Uint8Array;
  /** Per vertex, what is lost when it is cut off. Absent if each counts as 1. */
  demand?: Float64Array;
  /** Links that a repair may choose from. They are no part of the graph until they are added. */
  candidates?: Candidates;
  taken?: Taken;
  /** Columns of data from a file. One may end early, where vertices or edges were added later. */
  vertexAttributes?: Attribute[];
  edgeAttributes?: Attribute[];
}

/** The names of the attributes that a graph's weights, demand and sources were last taken from. */
export interface Taken {
  weight?: string;
  /** What the attribute's values were divided by. */
  weightUnit?: number;
  demand?: string;
  /** The sources were the vertices whose `source` attribute has this value. */
  source?: string;
  sourceValue?: string;
}

/** Links that could be built. */
export interface Candidates {
  /** u0 v0 u1 v1 … */
  ends: Int32Array;
  /** As `Graph.edgeIds`. */
  ids?: readonly string[];
  /** Columns of data from their file, such as a cost. One may end early, where links were drawn later. */
  attributes?: Attribute[];
}

/** A graph by the names of its vertices, as the library takes it. */
export interface NamedGraph {
  nodes: string[];
  edges: [string, string][];
}

export const MAX_WEIGHT = 2 ** 31 - 1;

/**
 * Just the fields of `Graph`, with absent ones as undefined. Spreading it over another graph so replaces all of
 * them.
 */
export const graphOf = (graph: Graph): Graph => ({
  names: graph.names,
  captions: graph.captions,
  positions: graph.positions,
  geographic: graph.geographic,
  surveyed: graph.surveyed,
  crs: graph.crs,
  edges: graph.edges,
  uncut: graph.uncut,
  weights: graph.weights,
  edgeIds: graph.edgeIds,
  sources: graph.sources,
  demand: graph.demand,
  candidates: graph.candidates,
  taken: graph.taken,
  vertexAttributes: graph.vertexAttributes,
  edgeAttributes: graph.edgeAttributes,
});

/** Whether two graphs are one and the same, names and places included. */
export const sameGraph = (a: Graph, b: Graph) =>
  (Object.keys(graphOf(a)) as (keyof Graph)[]).every((field) => a[field] === b[field]);

/** Whether two graphs have the same vertices, edges and weights, whatever their names and places. */
export const sameShape = (a: Graph, b: Graph) =>
  a.edges === b.edges && a.weights === b.weights && a.names.length === b.names.length;

export const isDrawn = (graph: Graph) => graph.positions.length === 2 * graph.names.length;

export const captionOf = (graph: Graph, v: number) => (graph.captions ?? graph.names)[v];

export const weightOf = (graph: Graph, edge: number) => graph.weights?.[edge] ?? 1;

const sourceLists = new WeakMap<Uint8Array, number[]>();

/** The sources and the demand, as the engine and the view take them. The same sources give the same list. */
export function supplyOf({ sources, demand }: Graph) {
  if (sources && !sourceLists.has(sources)) {
    sourceLists.set(
      sources,
      range(sources.length).filter((v) => sources[v]),
    );
  }
  return { sources: sources && sourceLists.get(sources), demand };
}

export const demandOf = ({ demand }: Graph, vertices: readonly number[]) =>
  vertices.reduce((sum, v) => sum + (demand?.[v] ?? 1), 0);

export const hasEdge = (graph: Graph, edge: number) => graph.edges[2 * edge] >= 0;

/** Whether an edge has been cut, and so can be restored. */
export const isCut = (graph: Graph, edge: number) => !hasEdge(graph, edge) && endsOf(graph, edge)[0] >= 0;

/** The ends of an edge, also of one that has been cut. */
export const endsOf = ({ edges, uncut = edges }: Graph, edge: number): [number, number] => [
  uncut[2 * edge],
  uncut[2 * edge + 1],
];

/** All edge numbers, including those of cut and deleted edges. */
export const edgeNumbers = (graph: Graph) => range(graph.edges.length / 2);

/** The edges between two vertices, cut ones included. */
export function edgesBetween({ edges, uncut = edges }: Graph, u: number, v: number): number[] {
  const found: number[] = [];
  for (let i = 0; i < uncut.length; i += 2) {
    if ((uncut[i] === u && uncut[i + 1] === v) || (uncut[i] === v && uncut[i + 1] === u)) found.push(i / 2);
  }
  return found;
}

const counts = new WeakMap<Int32Array, number>();

export function edgeCount({ edges }: Pick<Graph, "edges">): number {
  let count = counts.get(edges);
  if (count === undefined) {
    count = 0;
    for (let i = 0; i < edges.length; i += 2) if (edges[i] !== GONE) count++;
    counts.set(edges, count);
  }
  return count;
}

/** How many edges have been cut and can be restored. */
export const cutCount = ({ edges, uncut = edges }: Graph) =>
  edgeCount({ edges: uncut }) - edgeCount({ edges });

/** Per vertex, the number of its edges, or their total weight. Loops are left out. */
export function degreesOf({ names, edges }: Graph, weights?: Uint32Array): Float64Array {
  const degrees = new Float64Array(names.length);
  for (let i = 0; i < edges.length; i++)
    if (edges[i] !== edges[i ^ 1]) degrees[edges[i]] += weights?.[i >> 1] ?? 1;
  return degrees;
}

/** The vertices and the remaining edges, as `compute` takes them. */
export function engineInput(graph: Graph) {
  const { names, edges, weights } = graph;
  const count = edgeCount(graph);
  if (2 * count === edges.length) return { vertexCount: names.length, edges, weights };
  // A loop, since a typed array's filter takes ten times as long.
  const left = { edges: new Int32Array(2 * count), weights: weights && new Uint32Array(count) };
  for (let edge = 0, kept = 0; kept < count; edge++) {
    if (edges[2 * edge] === GONE) continue;
    left.edges[2 * kept] = edges[2 * edge];
    left.edges[2 * kept + 1] = edges[2 * edge + 1];
    if (weights && left.weights) left.weights[kept] = weights[edge];
    kept++;
  }
  return { vertexCount: names.length, ...left };
}

/** The vertices as "kecs/formats" and the stepper take them. */
export function verticesByName(graph: Graph) {
  const { names, captions, positions } = graph;
  return {
    nodes: [...names],
    labels: captions && new Map(names.map((name, v) => [name, captions[v]])),
    positions: new Map(isDrawn(graph) ? names.map((name, v) => [name, pointAt(positions, v)]) : []),
  };
}

export function byName(graph: Graph) {
  const { edges, weights } = engineInput(graph);
  const pair = (edge: number): [string, string] => [
    graph.names[edges[2 * edge]],
    graph.names[edges[2 * edge + 1]],
  ];
  return { ...verticesByName(graph), edges: range(edges.length / 2).map(pair), weights };
}

/** The inverse of `byName`. A vertex without a position gets NaN for one. */
export function fromNames(
  named: NamedGraph & { labels?: ReadonlyMap<string, string>; positions?: ReadonlyMap<string, Point> },
): Graph {
  const { nodes, labels, positions } = named;
  const index = new Map(nodes.map((name, v) => [name, v]));
  const place = (name: string) => [positions?.get(name)?.x ?? NaN, positions?.get(name)?.y ?? NaN];
  return {
    names: nodes,
    captions: labels && nodes.map((name) => labels.get(name) ?? name),
    positions: Float64Array.from(nodes.flatMap(place)),
    edges: Int32Array.from(named.edges.flat(), (name) => index.get(name) ?? GONE),
  };
}

/** A distinct name for each vertex, for text that the user sees: the labels if they all differ, or else the names. */
export const seenNames = ({ names, captions }: Graph) =>
  captions && new Set(captions).size === names.length ? captions : names;

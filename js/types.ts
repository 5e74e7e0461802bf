/** A vertex. Ids are compared as `Map` keys are: `1` and `"1"` differ. */
export type Id = string | number;

/** The ends of an edge. A plain array will do, since that is what TypeScript takes `["a", "b"]` to be. */
export type Pair = readonly [Id, Id] | (readonly Id[] & { readonly 2?: undefined });

/**
 * An undirected multigraph. Parallel edges count; loops are accepted and count for nothing.
 *
 * A vertex's index is its order of first appearance, `nodes` first. An edge's id is its position in the
 * input; added edges continue the count, and no id is used twice. In the typed-array form, which is the
 * fastest, `edges` is u0 v0 u1 v1 … and the vertices are 0 to `vertexCount` − 1.
 *
 * `weights` has a whole number from 0 to 2³¹ − 1 for each edge. An edge of weight w counts as w parallel edges
 * that are deleted together, so k is compared with a cut's total weight.
 */
export type GraphInput =
  | Iterable<Pair>
  | { nodes?: Iterable<Id>; edges: Iterable<Pair>; weights?: ArrayLike<number> }
  | { vertexCount: number; edges: Uint32Array | Int32Array; weights?: ArrayLike<number> };

/** The type of a graph's vertices, and so of the vertices in every result: `string`, `number` or `Id`. */
export type VertexOf<Graph> = unknown extends Graph
  ? Id
  : [Named<Graph>] extends [never]
    ? Id
    : Widened<Named<Graph>>;

type Named<Graph> = Graph extends { vertexCount: number; edges: ArrayBufferView }
  ? number
  : Graph extends { nodes?: infer Nodes; edges: infer Edges }
    ? Item<"nodes" extends keyof Graph ? Nodes : never> | Item<Item<Edges>>
    : Item<Item<Graph>>;

type Item<List> = List extends Iterable<infer Item> ? Item : never;

/** Edits can add vertices, so "a" | "b" would be too narrow. */
type Widened<V> = V extends string ? string : V extends number ? number : Id;

export interface InitOptions {
  /** Where kecs.wasm is (a `URL`, its text or, in Node, a file path), its bytes, or the `WebAssembly.Module`. */
  wasm?: string | object;
  /** Called with the fraction of kecs.wasm that has arrived, and with 1 once it has compiled. */
  onProgress?(fraction: number): void;
}

export interface ProgressOptions {
  /** Called during long work with a fraction that rises to 1. If it throws, the call rejects with that error. */
  onProgress?(fraction: number): void;
}

/**
 * What answers "are these two vertices k-edge-connected?". Every oracle gives the same subgraphs.
 * `"hdt"` is for k ≤ 2, and only `"witness"` and `"flow"` take weights.
 */
export type Oracle = "witness" | "flow" | "sparsifier" | "hdt";

export interface ComputeOptions extends ProgressOptions {
  /** The default is `"witness"`. */
  oracle?: Oracle;
  /** `false` turns off the passes that run before the oracle is asked, to compare oracles on their own. */
  shortcuts?: boolean;
}

export interface PairwiseOptions {
  /** By default it starts with `"sparsifier"` and, for k ≤ 2, moves to `"hdt"` once that would be faster. */
  oracle?: "sparsifier" | "hdt";
}

export interface SubgraphOptions {
  /** Leave out subgraphs of fewer vertices. `2` drops the single vertices. */
  minSize?: number;
}

export interface WeakCutOptions extends ProgressOptions {
  /** Keep only so many cuts, from the start of the list. */
  limit?: number;
}

export interface AugmentationOptions extends ProgressOptions {
  /**
   * Where the vertices are, as a map or as x0 y0 x1 y1 … by index. A vertex that is not in the map, or is at NaN,
   * has no position. Short edges are then preferred, but only their number is a minimum, not their length.
   */
  positions?: ReadonlyMap<Id, { x: number; y: number }> | ArrayLike<number>;
}

export interface TraceOptions {
  /** Trace the deletion of this edge (Algorithm 2) in place of the first computation (Algorithm 1). */
  deleteEdge?: number;
}

/** What an edit did to the subgraphs. Its size follows what changed, not the graph. */
export interface Change<V extends Id = Id> {
  /** The pieces that left subgraph `from`, each with its new id. The largest piece keeps the old id. */
  split: { from: number; subgraph: number; vertices: V[] }[];
  /** The subgraphs that became part of `into`, the largest. Their ids may be given out again. */
  merged: { into: number; from: number[] }[];
}

/** What adding an edge did. */
export interface Insertion<V extends Id = Id> extends Change<V> {
  /** The new edge's id. */
  edge: number;
  /** Present if an end was a new vertex, with the subgraph that it had before any merge. */
  created?: { vertex: V; subgraph: number }[];
}

/** What adding several edges did. */
export interface BatchInsertion<V extends Id = Id> extends Omit<Insertion<V>, "edge"> {
  /** The new edges' ids, in the order they were given. */
  edges: number[];
}

/** The proof that two vertices are, or are not, in one subgraph. Edges are given by id. */
export type Explanation =
  | {
      together: true;
      /** Paths between the two, inside their subgraph. Without weights there are k, and they share no edge. */
      paths: number[][];
      /** With weights, what each path carries: k in all, and no more through an edge than its weight. */
      amounts?: number[];
    }
  | {
      together: false;
      /** Each weighs less than k and is a cut once the earlier ones are removed. After the last, no path is left. */
      cuts: number[][];
    };

/** Edges, lighter than k in all, whose failure parts a connected component in two. A bridge is a cut of one edge. */
export interface WeakCut {
  edges: number[];
  /** The number of vertices on the smaller side. */
  cutOff: number;
}

/** The fewest new edges, each of weight 1, that make the whole graph one k-edge-connected subgraph. */
export interface Augmentation<V extends Id = Id> {
  /** A pair may repeat. */
  edges: [V, V][];
  /** The same, with the repeats of a pair as one link of that weight. */
  links: { ends: [V, V]; weight: number }[];
  /**
   * Disjoint sets of vertices that show that fewer edges cannot do. For k ≥ 2, each set needs new edges to bring
   * the weight that leaves it up to k. A new edge serves at most two sets, and the needs add up to at least
   * 2 × `edges.length` − 1. For k = 1 they are the connected components.
   */
  proof: V[][];
  /** The needs of those sets, added up. */
  lack: number;
}

/** The work done so far. The same calls always give the same counts. */
export interface Stats {
  /** Questions put to the oracle. */
  queries: number;
  /** The number of times that any search has looked along an edge. */
  arcsScanned: number;
}

/** The nested subgraphs for every k. It is plain data, and needs no disposing. */
export interface Hierarchy<V extends Id = Id> {
  /** The largest k at which some subgraph has two vertices or more, or 0. */
  readonly maxK: number;
  /** In rising order, each k whose subgraphs differ from those at k + 1. The last is `maxK`. */
  readonly levels: readonly number[];
  /** For each vertex index, the smallest index in its subgraph at this k. */
  labels(k: number): Uint32Array;
  /** The subgraphs at this k, ordered by first member, each with its members by index. */
  subgraphs(k: number, options?: SubgraphOptions): V[][];
  /** The largest k at which `v` is not alone, or 0. */
  strength(v: Id): number;
  /**
   * The whole hierarchy in linear size, by vertex index. For every k ≤ `level[v]`, v is in the subgraph of
   * `parent[v]`, a smaller index. For a larger k it is its subgraph's first member. At level 0, `parent[v]` is v.
   */
  tree(): { parent: Uint32Array; level: Float64Array };
}

/** One step of the paper's algorithm, with the state after it. Steps share the arrays that they leave unchanged. */
export type TraceStep<V extends Id = Id> = {
  /** The vertices on the list L, of all pieces together. */
  L: V[];
  /** The pieces so far, in the form of `Decomposition.labels`. */
  labels: number[];
} & (
  | { kind: "start" }
  /** Algorithm 2: the edge goes. If it was inside a subgraph, its ends join L. */
  | { kind: "delete"; edge: number; u: V; v: V }
  /** The oracle is asked about two vertices of L. */
  | { kind: "pair"; u: V; v: V }
  /** It finds k edge-disjoint paths. */
  | { kind: "connected"; u: V; v: V; paths: number[][] }
  /** One of a connected pair leaves L. */
  | { kind: "drop"; vertex: V }
  /** It finds a cut of fewer than k edges. */
  | { kind: "separated"; u: V; v: V; cut: number[] }
  /** Lemma 3.2: the search from one of the pair looks along an edge, and `vertex` joins it or not. */
  | { kind: "search"; from: V; edge: number; vertex: V; joined: boolean }
  /** One of the two searches ran out of edges before the other. U is the vertices that joined it. */
  | { kind: "found"; U: V[] }
  /** U comes off, and the ends of its boundary edges join L. */
  | { kind: "cut"; U: V[]; edges: number[] }
  /** Every piece has at most one vertex on L. */
  | { kind: "done" }
);

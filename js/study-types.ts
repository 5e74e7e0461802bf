// The types of the calls that study a network: what fails, who loses by it, and what to build.
import type { Id, Pair, ProgressOptions } from "./types.js";

/**
 * What a network is for. With sources, a failure cuts off the vertices that could reach a source before it, and
 * can reach no surviving one after. Without, it cuts off all but one piece of each component that it parts: the
 * piece with the most demand stays, and then the one with the most vertices.
 */
export interface Supply {
  /** An empty list is the same as none. */
  sources?: Iterable<Id>;
  /** Finite and at least 0, as a map or by vertex index. By default 1 each; 0 for a vertex that is not in the map. */
  demand?: ReadonlyMap<Id, number> | ArrayLike<number>;
}

/** Edges, by id, and vertices that fail together. */
export interface Scenario {
  edges?: Iterable<number>;
  vertices?: Iterable<Id>;
}

export interface FailureOptions extends Supply, ProgressOptions {
  /** What fails. The default is `"edge"`. A pair is listed only if neither of its edges cuts anything off alone. */
  of?: "edge" | "edgePair" | "vertex" | Iterable<Scenario>;
  /** Keep only so many failures, the worst. By default all are kept, or 100 of pairs. */
  limit?: number;
}

/** Edges or vertices whose failure cuts something off. The failed vertices themselves are not counted. */
export interface Failure<V extends Id = Id> {
  edges: number[];
  vertices: V[];
  /** The number of vertices that are cut off. */
  cutOff: number;
  /** Their demand. */
  lost: number;
  /** Its index in the list of scenarios, if one was given. */
  scenario?: number;
}

export interface CutOffOptions extends Supply {
  /** Vertices that fail along with the edges. */
  vertices?: Iterable<Id>;
}

/** What to know first about a network. None of it depends on k. */
export interface Survey<V extends Id = Id> {
  /** The number of connected components. */
  pieces: number;
  /** The number of edges whose failure parts their piece, whatever the sources. */
  bridges: number;
  /** The number of vertices whose failure parts what is left of their piece, whatever the sources. */
  cutVertices: number;
  /** With sources, the vertices that reach none, by index. */
  unsupplied: V[];
  unsuppliedDemand: number;
  /** The first of `failures({ of: "edge" })`, if there is any. */
  worstEdge?: Failure<V>;
  /** The first of `failures({ of: "vertex" })`, if there is any. */
  worstVertex?: Failure<V>;
}

/** The sources count as one vertex, which does not fail. Demand decides only the order of `chosen`. */
export interface RepairOptions extends Supply, ProgressOptions {
  /** The links that could be built, between vertices of the graph. */
  candidates: Iterable<Pair>;
  /** One for each candidate: finite, and at least 0. */
  costs: ArrayLike<number>;
  /** One for each candidate, as for edges. By default 1 each. */
  weights?: ArrayLike<number>;
  /** Survive the failure of any one vertex too. */
  vertices?: boolean;
}

/** Candidates that make the graph as well connected, up to k, as all of them together would. */
export interface Repair {
  /** Indices of candidates, of which none can be spared. Those that protect most for their cost come first. */
  chosen: number[];
  cost: number;
  /** No repair costs less. */
  lowerBound: number;
  /** Whether it leaves no weak cut and, with `vertices`, no vertex whose failure parts the rest. */
  complete: boolean;
}

/** A lightest cut of a whole graph. */
export interface MinCut<V extends Id = Id> {
  /** 0 if the graph is in pieces, or has fewer than two vertices. */
  weight: number;
  /** The ids of the edges between the two sides, except any of weight 0. */
  edges: number[];
  /** The side with fewer vertices, by index. */
  side: V[];
}

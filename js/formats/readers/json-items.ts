import type { Direction } from "../direction.js";
import type { Path } from "./json-syntax.js";

/** A list of nodes or edges, and each one's path in the JSON for error messages. */
export interface Items {
  values: unknown[];
  path(index: number): Path;
}

/** Where a JSON file keeps its graph. */
export interface Shape {
  nodes: Items;
  edges: Items;
  direction: Direction;
  /** Whether an edge's `key` only tells it from its parallels, as in NetworkX and graphology. */
  keyed?: boolean;
  /** Whether `nodes` may be incomplete, so that an edge to an unlisted vertex adds it. */
  open?: boolean;
  /** The name of the list of edges, if it is none of the usual ones, with its dotted path and those of other lists that could be edges. */
  taken?: { name: string; place: string; others: string[] };
}

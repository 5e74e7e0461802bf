import type { GraphBuilder } from "../builder.js";
import type { Direction } from "../direction.js";
import { checkLimit } from "../limits.js";
import type { Cursor } from "./cursor.js";

/** The ends that are looked up together. */
const BATCH = 512;

/** Adds edges at once, and looks up the names of their ends a batch at a time: see `Names.addAll`. */
export class NamedEdges {
  #text = "";
  #count = 0;
  readonly #bounds = new Int32Array(2 * BATCH);
  readonly #vertices = new Int32Array(BATCH);

  constructor(readonly graph: GraphBuilder) {}

  /** Adds the edge between two cells of the same text, and returns its index. */
  add(row: Cursor, source: number, target: number, direction?: Direction): number {
    if (this.#count === BATCH || row.texts[source] !== this.#text) this.flush();
    this.#text = row.texts[source];
    const at = 2 * this.#count;
    this.#bounds[at] = row.starts[source];
    this.#bounds[at + 1] = row.ends[source];
    this.#bounds[at + 2] = row.starts[target];
    this.#bounds[at + 3] = row.ends[target];
    this.#count += 2;
    return this.graph.edge(0, 0, direction);
  }

  /** Gives the edges their ends. Call it before anything else adds an edge or looks at a name. */
  flush(): void {
    if (this.#count === 0) return;
    const { graph } = this;
    graph.names.addAll(this.#text, this.#bounds, this.#count, this.#vertices);
    checkLimit("vertices", graph.names.size, graph.line);
    graph.setLastEnds(this.#vertices.subarray(0, this.#count));
    this.#count = 0;
  }
}

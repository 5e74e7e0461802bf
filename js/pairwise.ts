import { disposeSymbol } from "./dispose.js";
import type { Engine } from "./engine/engine.js";
import type { Calls } from "./engine/generated.js";
import { Handle } from "./engine/handle.js";
import type { PairwiseJob } from "./jobs.js";
import type { Members } from "./members.js";
import type { Id, Stats } from "./types.js";
import { noEdgeBetween, Vertices } from "./vertices.js";
import { takesNoWeights } from "./weights.js";

/** Says whether two vertices are k-edge-connected, in a graph that changes. It keeps no subgraphs. */
export interface Pairwise extends Members<EnginePairwise> {}

/** A pairwise oracle that lives in the engine. As in `EngineDecomposition`, its methods declare the operations. */
export class EnginePairwise {
  readonly #go: Calls;
  readonly #handle: Handle;
  readonly #vertices: Vertices;
  #vertexCount: number;
  #edgeCount: number;

  /** @internal */
  constructor(engine: Engine, handle: number, { graph, oracle }: PairwiseJob) {
    this.#go = engine.go;
    this.#handle = new Handle(this, engine, handle, { graph, oracle });
    this.#vertices = new Vertices(graph);
    this.#vertexCount = graph.vertexCount;
    this.#edgeCount = graph.edges.length / 2;
  }

  /** Adds an edge, and either end that is not yet a vertex. A weight other than 1 is refused. */
  addEdge(u: Id, v: Id, weight?: 1): void {
    if (weight !== undefined && weight !== 1) throw takesNoWeights("pairwise");
    const missing = this.#vertices.missing([u, v]);
    this.#handle.reserve(this.#vertexCount + missing.length, this.#edgeCount + 1);
    for (const id of missing) this.#vertices.add(id, this.#go.pairwiseAddVertex(this.#handle.id));
    this.#vertexCount += missing.length;
    this.#go.pairwiseAddEdge(this.#handle.id, this.#numberOf(u), this.#numberOf(v));
    this.#edgeCount++;
  }

  /** Deletes one of the edges between `u` and `v`. */
  deleteEdge(u: Id, v: Id): void {
    const found = this.#go.pairwiseDeleteEdge(this.#handle.id, this.#numberOf(u), this.#numberOf(v));
    if (!found) throw noEdgeBetween(u, v);
    this.#edgeCount--;
  }

  /** Whether the graph has k edge-disjoint paths between `u` and `v`. */
  edgeConnected(u: Id, v: Id): boolean {
    return this.#go.edgeConnected(this.#handle.id, this.#numberOf(u), this.#numberOf(v));
  }

  /** The work done so far. */
  stats(): Stats {
    return this.#handle.stats();
  }

  /** Frees the memory now, without waiting for garbage collection. Every other method throws afterwards. */
  dispose(): void {
    this.#handle.close();
  }

  [disposeSymbol](): void {
    this.dispose();
  }

  #numberOf(v: Id): number {
    this.#handle.checkOpen();
    return this.#vertices.numberOf(v);
  }
}

import { checkEdgeId, checkLimit, checkMinSize, checkOptions, checkProgress } from "./check.js";
import { disposeSymbol } from "./dispose.js";
import type { Engine } from "./engine/engine.js";
import type { Calls, Computed, Edit } from "./engine/generated.js";
import { Handle } from "./engine/handle.js";
import { edgeIds, indexEdges } from "./input.js";
import type { ComputeJob } from "./jobs.js";
import { checkNewEdgeId } from "./limits.js";
import type { Members } from "./members.js";
import { positionsByNumber } from "./positions.js";
import { candidatesByNumber, failureKind, supplyByNumber, vertexNumbers } from "./study-input.js";
import type {
  CutOffOptions,
  Failure,
  FailureOptions,
  Repair,
  RepairOptions,
  Supply,
  Survey,
} from "./study-types.js";
import type {
  Augmentation,
  AugmentationOptions,
  BatchInsertion,
  Change,
  Explanation,
  Id,
  Insertion,
  Pair,
  Stats,
  SubgraphOptions,
  WeakCut,
  WeakCutOptions,
} from "./types.js";
import { noEdgeBetween, Vertices } from "./vertices.js";
import { badWeight, isWeight } from "./weights.js";

type Counts = Record<"vertexCount" | "edgeCount" | "subgraphCount", number>;

/**
 * The maximal k-edge-connected subgraphs of a graph, kept current under edits.
 * A method that is given bad input throws a `KecsError` and changes nothing.
 */
export interface Decomposition<V extends Id = Id> extends Members<EngineDecomposition<V>> {}

/**
 * A decomposition that lives in the engine. Each public method is the one declaration of its operation: the
 * `Decomposition` type, and the method of "kecs/worker" with its type, are derived from it.
 */
export class EngineDecomposition<V extends Id = Id> {
  readonly k: number;
  readonly vertexCount: number = 0;
  readonly edgeCount: number = 0;
  /** Single vertices included. */
  readonly subgraphCount: number = 0;
  readonly #go: Calls;
  readonly #handle: Handle;
  readonly #vertices: Vertices<V>;
  #nextEdge: number;
  /** Whether any weight has been given, even a 1. */
  #weighted: boolean;

  /** @internal */
  constructor(engine: Engine, reply: Computed, { graph, k, oracle }: ComputeJob) {
    this.k = k;
    this.#go = engine.go;
    this.#handle = new Handle(this, engine, reply.handle, { graph, oracle });
    this.#vertices = new Vertices(graph);
    this.#setCounts(reply);
    this.#nextEdge = this.edgeCount;
    this.#weighted = graph.weights !== undefined;
  }

  /** The vertices, by index. */
  vertices(): V[] {
    this.#handle.checkOpen();
    return this.#vertices.ids();
  }

  /** The subgraphs, ordered by first member, each with its members by index. */
  subgraphs(options?: SubgraphOptions): V[][] {
    const minSize = checkMinSize(options);
    return this.#vertices.groups(this.labels(), minSize);
  }

  /** For each vertex index, the smallest index in its subgraph. */
  labels(): Uint32Array {
    return this.#vertices.relabel(this.#go.labels(this.#handle.id));
  }

  /** The id of the subgraph that holds `v`, in O(1). It lasts until a `Change` says otherwise. */
  subgraphOf(v: Id): number {
    return this.#go.subgraphOf(this.#handle.id, this.#numberOf(v));
  }

  /** Whether one subgraph holds both, in O(1). */
  sameSubgraph(u: Id, v: Id): boolean {
    return this.subgraphOf(u) === this.subgraphOf(v);
  }

  /** Deletes one of the edges between `u` and `v`. */
  deleteEdge(u: Id, v: Id): Change<V> {
    const edge = this.#go.edgeBetween(this.#handle.id, this.#numberOf(u), this.#numberOf(v));
    if (edge < 0) throw noEdgeBetween(u, v);
    return this.deleteEdgeById(edge);
  }

  /** Deletes the edge with this id. */
  deleteEdgeById(edge: number): Change<V> {
    return this.#changeOf(this.#go.deleteEdge(this.#handle.id, checkEdgeId(edge)));
  }

  /** Deletes all of these edges or, if one is unknown or repeated, none. */
  deleteEdges(edges: Iterable<number>): Change<V> {
    return this.#changeOf(this.#handle.send("deleteEdges", { edges: edgeIds(edges) }));
  }

  /** Deletes `v` and its edges. Later indices close up, and `v` is listed in no piece. */
  deleteVertex(v: Id): Change<V> {
    const change = this.#changeOf(this.#go.deleteVertex(this.#handle.id, this.#numberOf(v)));
    this.#vertices.delete(v);
    return change;
  }

  /** Adds an edge, and either end that is not yet a vertex. The weight is 1 unless given. */
  addEdge(u: Id, v: Id, weight?: number): Insertion<V> {
    this.#handle.checkOpen();
    const missing = this.#vertices.missing([u, v]);
    if (weight !== undefined && !isWeight(weight)) throw badWeight("the new edge", u, v, weight);
    const created = this.#prepare(missing, 1);
    try {
      const reply = this.#go.addEdge(this.#handle.id, this.#numberOf(u), this.#numberOf(v), weight ?? 1);
      const { edge } = reply;
      this.#nextEdge++;
      this.#weighted ||= weight !== undefined;
      const { split, merged } = this.#changeOf(reply);
      return created.length > 0 ? { edge, split, merged, created } : { edge, split, merged };
    } catch (error) {
      this.#takeBack(missing);
      throw error;
    }
  }

  /** Adds all of these edges, and the ends that are not yet vertices. If an edge or a weight is bad, it adds none. */
  addEdges(edges: Iterable<Pair>, weights?: ArrayLike<number>): BatchInsertion<V> {
    this.#handle.checkOpen();
    const { ids = [], edges: ends, weights: checked } = indexEdges(edges, weights);
    const missing = this.#vertices.missing(ids);
    const created = this.#prepare(missing, ends.length / 2);
    try {
      const numbers = ids.map((id) => this.#numberOf(id));
      const reply = this.#handle.send("addEdges", {
        edges: ends.map((end) => numbers[end]),
        weights: checked,
      });
      const added = { edges: reply.edges, ...this.#changeOf(reply) };
      this.#nextEdge += added.edges.length;
      this.#weighted ||= checked !== undefined;
      return created.length > 0 ? { ...added, created } : added;
    } catch (error) {
      this.#takeBack(missing);
      throw error;
    }
  }

  /** Adds `v` unless it is already a vertex, and returns its subgraph's id. */
  addVertex(v: Id): number {
    if (this.#vertices.missing([v]).length === 0) return this.subgraphOf(v);
    this.#handle.reserve(this.vertexCount + 1, this.edgeCount);
    const reply = this.#go.addVertex(this.#handle.id);
    this.#vertices.add(v, reply.vertex);
    this.#setCounts(reply);
    return reply.subgraph;
  }

  /** The pieces that would leave their subgraph if this edge were deleted. Changes nothing. */
  previewDeletion(edge: number): V[][] {
    return this.#go.previewDeletion(this.#handle.id, checkEdgeId(edge)).map(this.#vertices.rename);
  }

  /** The edges whose deletion alone splits a subgraph. */
  criticalEdges(): number[] {
    return this.#go.criticalEdges(this.#handle.id);
  }

  /** Whether the whole current graph has k edge-disjoint paths between `u` and `v`. */
  edgeConnected(u: Id, v: Id): boolean {
    return this.#go.edgeConnected(this.#handle.id, this.#numberOf(u), this.#numberOf(v));
  }

  /** Why `u` and `v` are together or apart. */
  explain(u: Id, v: Id): Explanation {
    const { together, paths, amounts, cuts } = this.#go.explain(
      this.#handle.id,
      this.#numberOf(u),
      this.#numberOf(v),
    );
    if (!together) return { together, cuts };
    if (!this.#weighted) return { together, paths };
    return { together, paths, amounts: paths.map((_, i) => amounts[i] ?? 1) }; // Go lists none while every weight is 1
  }

  /**
   * Cuts that are lighter than k, those that cut off the most vertices first. At k = 2 they are the bridges. The
   * list holds a minimum cut between any two connected vertices that have fewer than k paths, but not every weak
   * cut. `failures` ranks them all, for one edge or two.
   */
  weakCuts(options?: WeakCutOptions): WeakCut[] {
    this.#handle.checkOpen();
    const [limit, progress] = [checkLimit(options), checkProgress(options)];
    if (limit === 0) return []; // to Go, 0 means no limit
    return this.#handle.send("weakCuts", { limit, progress });
  }

  /** Counts the pieces, bridges and cut vertices, and finds the worst of each and any vertices without a source. */
  survey(supply?: Supply): Survey<V> {
    this.#handle.checkOpen();
    const { worstEdge, worstVertex, ...counts } = this.#handle.send(
      "survey",
      supplyByNumber(supply, this.#vertices),
    );
    return {
      ...counts,
      unsupplied: this.#vertices.byIndex(counts.unsupplied),
      ...(worstEdge && { worstEdge: this.#failureOf(worstEdge) }),
      ...(worstVertex && { worstVertex: this.#failureOf(worstVertex) }),
    };
  }

  /**
   * The failures that cut something off, by falling `lost` and then falling `cutOff`. Nothing that is left out is
   * worse than anything listed. It does not depend on k, and changes nothing.
   */
  failures(options?: FailureOptions): Failure<V>[] {
    this.#handle.checkOpen();
    const [{ of, limit: given }, limit, progress] = [
      checkOptions(options),
      checkLimit(options),
      checkProgress(options),
    ];
    const request = {
      ...supplyByNumber(options, this.#vertices),
      ...failureKind(of, this.#vertices),
      progress,
    };
    // To Go, a limit of 0 means the default.
    const reply = this.#handle.send("failures", {
      ...request,
      limit: given === undefined ? 0 : Math.max(limit, 1),
    });
    if (limit === 0) return [];
    return reply.map((f) =>
      request.scenarios ? { ...this.#failureOf(f), scenario: f.scenario } : this.#failureOf(f),
    );
  }

  /** The vertices that would be cut off if these edges failed, along with any `vertices`. Changes nothing. */
  cutOffBy(edges: Iterable<number>, options?: CutOffOptions): V[] {
    this.#handle.checkOpen();
    const reply = this.#handle.send("cutOffBy", {
      ...supplyByNumber(options, this.#vertices),
      vertices: vertexNumbers("vertices", options?.vertices, this.#vertices),
      edges: edgeIds(edges),
    });
    return this.#vertices.byIndex(reply);
  }

  /** The fewest new edges that make the whole graph one subgraph, and the proof that no fewer do. Changes nothing. */
  augmentation(options?: AugmentationOptions): Augmentation<V> {
    this.#handle.checkOpen();
    const [{ positions: given }, progress] = [checkOptions(options), checkProgress(options)];
    const positions = given === undefined ? undefined : positionsByNumber(given, this.#vertices);
    const reply = this.#handle.send("augmentation", { positions, progress });
    const { idOf, rename } = this.#vertices;
    const ends = rename(reply.edges);
    return {
      edges: Array.from({ length: ends.length / 2 }, (_, i) => [ends[2 * i], ends[2 * i + 1]]),
      links: reply.links.map(({ u, v, weight }) => ({ ends: [idOf(u), idOf(v)], weight })),
      proof: reply.proof.map(rename),
      lack: reply.lack,
    };
  }

  /**
   * A cheap choice of `candidates` that makes the graph as well connected, up to k, as all of them together could.
   * The cheapest is NP-hard to find, so `lowerBound` says how much a better one could save. Changes nothing.
   */
  cheapestRepair(options: RepairOptions): Repair {
    this.#handle.checkOpen();
    return this.#handle.send("cheapestRepair", {
      progress: checkProgress(options),
      ...supplyByNumber(options, this.#vertices),
      ...candidatesByNumber(options, this.#vertices),
    });
  }

  /** The work done since `compute` began. */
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

  /** Checks the limits for this many new edges, and then adds those of their ends that are `missing`. */
  #prepare(missing: V[], edges: number): { vertex: V; subgraph: number }[] {
    checkNewEdgeId(this.#nextEdge + edges - 1);
    this.#handle.reserve(this.vertexCount + missing.length, this.edgeCount + edges);
    return missing.map((vertex) => ({ vertex, subgraph: this.addVertex(vertex) }));
  }

  /** Removes the ends that `#prepare` added for edges that the engine then refused. */
  #takeBack(ends: V[]): void {
    for (const end of ends.reverse()) this.deleteVertex(end);
  }

  #setCounts({ vertexCount, edgeCount, subgraphCount }: Counts): void {
    const counts = this as Counts; // writable here alone
    counts.vertexCount = vertexCount;
    counts.edgeCount = edgeCount;
    counts.subgraphCount = subgraphCount;
  }

  #failureOf({ edges, vertices, cutOff, lost }: Failure<number>): Failure<V> {
    return { edges, vertices: this.#vertices.rename(vertices), cutOff, lost };
  }

  #changeOf(edit: Edit): Change<V> {
    this.#setCounts(edit);
    for (const piece of edit.split) this.#vertices.rename(piece.vertices);
    return { split: edit.split as Change<V>["split"], merged: edit.merged };
  }
}

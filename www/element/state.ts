import { type Change, KecsError } from "kecs";
import {
  cutEdges,
  type Link,
  restoreEdges,
  withEdges,
  withLinks,
  withoutVertices,
  withSources,
  withVertices,
} from "../model/edits.js";
import {
  byName,
  edgeCount,
  edgesBetween,
  fromNames,
  type Graph,
  hasEdge,
  isCut,
  type NamedGraph,
  weightOf,
} from "../model/graph.js";
import { History } from "../model/history.js";
import { type Question, subgraphLabels } from "../model/questions.js";
import { SyncDriver } from "../model/sync-driver.js";
import { layout, type Point } from "../view/index.js";
import { checkSize } from "./limits.js";
import type { Source } from "./source.js";

/** What `graph()` returns. */
export type FigureGraph = NamedGraph & { weights?: number[] };

/**
 * A figure's graph, and the edits that led to it. It holds memory in the engine only between `open` and `close`,
 * and keeps the edits throughout. It can be edited before it is open, but not asked.
 */
export class FigureState {
  readonly source: Source;
  /** The author's graph. */
  readonly #home: Graph;
  readonly #history: History<Graph>;
  #driver?: SyncDriver;
  #onOpen = () => {};
  /** Resolves when the engine first answers. */
  readonly opened = new Promise<void>((resolve) => {
    this.#onOpen = resolve;
  });
  /** Names the gesture under way, whose edits are undone together. */
  #gesture?: string;
  #gestures = 0;

  constructor(source: Source) {
    this.source = source;
    const { nodes, weights, demand, geographic } = source;
    const sources = new Set(source.sources);
    const graph = placed({
      ...fromNames(source),
      geographic,
      weights: weights && Uint32Array.from(weights),
      demand: demand && Float64Array.from(nodes, (name) => demand.get(name) ?? 0),
    });
    this.#home = withSources(
      graph,
      Uint8Array.from(nodes, (name) => Number(sources.has(name))),
    );
    this.#history = new History(this.#home);
  }

  get graph(): Graph {
    return this.#history.current;
  }

  get canUndo(): boolean {
    return this.#history.canUndo;
  }

  get isOpen(): boolean {
    return this.#driver !== undefined;
  }

  async open(k: number, signal: AbortSignal): Promise<void> {
    const driver = await SyncDriver.open(this.graph, k);
    if (signal.aborted) return driver.dispose();
    this.close();
    this.#driver = driver;
    driver.follow(this.graph); // the reader may have edited it meanwhile
    this.#onOpen();
  }

  close(): void {
    this.#driver?.dispose();
    this.#driver = undefined;
  }

  ask<T>(question: Question<T>): T {
    return this.#openDriver().ask(question);
  }

  named(): FigureGraph {
    const { nodes, edges, weights } = byName(this.graph);
    return weights ? { nodes, edges, weights: [...weights] } : { nodes, edges };
  }

  /** The subgraphs of the graph as it stands, or as it stood. */
  subgraphs(graph = this.graph): string[][] {
    const driver = this.#openDriver();
    driver.follow(graph);
    const labels = driver.ask(subgraphLabels);
    driver.follow(this.graph);
    const groups = new Map<number, string[]>();
    labels.forEach((label, v) => {
      if (!groups.get(label)?.push(graph.names[v])) groups.set(label, [graph.names[v]]);
    });
    return [...groups.values()];
  }

  /** The numbers of those of the vertices that the graph has. */
  vertices(names: readonly string[]): number[] {
    return names.map((name) => this.graph.names.indexOf(name)).filter((v) => v >= 0);
  }

  /** The edges that now join two vertices. */
  between(u: string, v: string): number[] {
    const graph = this.graph;
    const [from, to] = [u, v].map((name) => graph.names.indexOf(name));
    return edgesBetween(graph, from, to).filter((edge) => hasEdge(graph, edge));
  }

  cut(edge: number): Change {
    return this.#go(cutEdges(this.graph, [edge]));
  }

  restore(edge: number): void {
    this.#go(restoreEdges(this.graph, [edge]));
  }

  /** Adds an edge of weight 1. If the two have such an edge that was cut, that one comes back instead. */
  addEdge(u: string, v: string): Change {
    const missing = [...new Set([u, v])].filter((name) => !this.graph.names.includes(name));
    const graph = withVertices(this.graph, missing, new Array(2 * missing.length).fill(NaN));
    const [from, to] = [u, v].map((name) => graph.names.indexOf(name));
    const ghost = edgesBetween(graph, from, to).find(
      (edge) => isCut(graph, edge) && weightOf(graph, edge) === 1,
    );
    const grown = ghost === undefined ? withEdges(graph, [from, to]) : restoreEdges(graph, [ghost]);
    return this.#go(missing.length > 0 ? placed(grown) : grown);
  }

  addLinks(links: readonly Link[]): void {
    this.#go(withLinks(this.graph, links));
  }

  /** Adds a vertex under the first free name of a, b, … z, a2, b2, … */
  addVertex({ x, y }: Point): string {
    const nameAt = (i: number) => String.fromCharCode(97 + (i % 26)) + (i < 26 ? "" : Math.floor(i / 26) + 1);
    const taken = new Set([...this.graph.names, ...this.#home.names]);
    let i = 0;
    while (taken.has(nameAt(i))) i++;
    this.#go(withVertices(this.graph, [nameAt(i)], [x, y]));
    return nameAt(i);
  }

  deleteVertex(vertex: number): void {
    this.#go(withoutVertices(this.graph, [vertex]));
  }

  reset(): void {
    if (this.graph !== this.#home) this.#go(this.#home);
  }

  /** Makes one step of the history out of all the edits that `edit` makes. */
  inOneStep(edit: () => void): void {
    this.#gesture = String(++this.#gestures);
    try {
      edit();
    } finally {
      this.#gesture = undefined;
    }
  }

  /** Returns whether there was a step to undo or redo. */
  travel(direction: "undo" | "redo"): boolean {
    if (!this.#history[direction]()) return false;
    this.#driver?.follow(this.graph);
    return true;
  }

  /** Every edit ends here. One that makes the graph too large throws, and changes nothing. */
  #go(graph: Graph): Change {
    checkSize(graph.names.length, edgeCount(graph));
    const { split, merged } = this.#driver?.follow(graph) ?? { split: [], merged: [] };
    this.#history.push(graph, { label: "", run: this.#gesture });
    const namesOf = (vertices: unknown[]) => vertices.map((v) => graph.names[v as number]);
    return { split: split.map((piece) => ({ ...piece, vertices: namesOf(piece.vertices) })), merged };
  }

  #openDriver(): SyncDriver {
    if (!this.#driver) throw new KecsError("DISPOSED", "This figure is not in a document.");
    return this.#driver;
  }
}

/** Finds a place for every vertex that has NaN for one. */
const placed = (graph: Graph): Graph => ({
  ...graph,
  positions: layout(graph.names.length, graph.edges, { known: graph.positions }),
});

import { computed, type ReadonlySignal, type Signal, signal, untracked } from "@preact/signals-core";
import type { Explanation } from "kecs/worker";
import { demandOf, endsOf, hasEdge, isCut } from "../../model/graph.js";
import { criticalEdges, cutOffBy, explain, losers, previewCut } from "../../model/questions.js";
import { clamp } from "../../view/measure.js";
import { prefersStill } from "../../view/motion.js";
import { NO_SELECTION, type Selection } from "../../view/types.js";
import { resetting, watch } from "../reactive.js";
import { Inquiry } from "./inquiry.js";
import type { OpenGraph } from "./open-graph.js";

/** What cutting an edge would do. */
export interface Consequence {
  edge: number;
  /** The pieces that would leave their subgraph. */
  pieces: number[][];
  isBridge: boolean;
  /** The vertices that would be cut off, by the graph's sources and demand, and the demand that they have. */
  cutOff: number[];
  lost: number;
}

/** What the user is looking into, and the engine's answers about it, kept current as the graph changes. */
export class Inspector {
  /** The view's selection. It may name vertices that are not on the screen yet, such as new copies. */
  readonly selected = signal<Selection>(NO_SELECTION);
  /** The same, once all of it is on the screen. */
  readonly selection: ReadonlySignal<Selection>;
  /** The edge under the pointer. */
  readonly hovered = signal<number>();
  readonly showCritical: Signal<boolean>;
  readonly critical: Inquiry<number[]>;
  readonly explanation: Inquiry<Explanation>;
  /** Which of the cuts that part two vertices is on show. */
  readonly step: { value: number };
  /** For the edge under the pointer, and for the selected one. */
  readonly preview: Inquiry<Consequence>;
  readonly consequence: Inquiry<Consequence>;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(graph: OpenGraph, former?: Inspector) {
    this.showCritical = signal(former?.showCritical.value ?? false);
    this.selection = computed(() => {
      const { doc } = graph.shown.value;
      const { vertices, edge } = this.selected.value;
      const exists = edge === undefined || hasEdge(doc, edge) || isCut(doc, edge);
      return exists && vertices.every((v) => v < doc.names.length) ? this.selected.value : NO_SELECTION;
    });
    this.critical = new Inquiry(graph, () =>
      this.showCritical.value && graph.partition.value
        ? (signal) => graph.ask(criticalEdges, signal)
        : undefined,
    );
    this.explanation = new Inquiry(graph, () => {
      const { vertices, grouped } = this.selection.value;
      if (vertices.length !== 2 || grouped || !graph.partition.value) return undefined;
      return (signal) => graph.ask(explain(vertices[0], vertices[1]), signal);
    });
    this.preview = new Inquiry(graph, () => foresee(graph, this.hovered.value));
    this.consequence = new Inquiry(graph, () => foresee(graph, this.selection.value.edge));
    this.step = resetting(this.explanation.answer, 0);
    watch(() => {
      void this.explanation.answer.value;
      untracked(() => this.playCuts());
    }, graph.closed);
  }

  select(...vertices: number[]): void {
    this.selected.value = { vertices };
  }

  selectGroup(vertices: readonly number[]): void {
    this.selected.value = { vertices, grouped: vertices.length > 1 };
  }

  toggleCritical(): void {
    this.showCritical.value = !this.showCritical.value;
  }

  /**
   * Shows the cuts that part two vertices one after another. With reduced motion, it jumps to the last unless
   * `asked`.
   */
  playCuts(asked = false): void {
    const proof = this.explanation.answer.value;
    const cuts = proof && !proof.together ? proof.cuts.length : 0;
    const advance = (step: number) => {
      this.showCut(step);
      if (step + 1 < cuts) this.#timer = setTimeout(() => advance(step + 1), clamp(8000 / cuts, 80, 1000));
    };
    advance(cuts > 1 && !asked && prefersStill() ? cuts - 1 : 0);
  }

  showCut(step: number): void {
    clearTimeout(this.#timer);
    this.step.value = step;
  }
}

function foresee(graph: OpenGraph, edge: number | undefined) {
  if (edge === undefined) return undefined;
  const [shape, partition] = [graph.network.value, graph.partition.value];
  if (!shape || !partition || !hasEdge(shape, edge)) return undefined;
  return async (signal: AbortSignal): Promise<Consequence> => {
    const [u, v] = endsOf(shape, edge);
    const pieces = await graph.ask(previewCut(edge), signal);
    // If its subgraph survives without the edge, the edge is no bridge, so skip asking what it cuts off.
    const spared = pieces.length === 0 && partition.labels[u] === partition.labels[v];
    const side = spared ? [] : await graph.ask(cutOffBy([edge]), signal);
    const isBridge = side.length > 0;
    const supplied = isBridge && (shape.sources || shape.demand);
    const cutOff = supplied ? await graph.ask(losers({ edges: [edge], vertices: [] }), signal) : side;
    return { edge, pieces, isBridge, cutOff, lost: demandOf(shape, cutOff) };
  };
}

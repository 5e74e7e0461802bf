import { type Signal, signal, untracked } from "@preact/signals-core";
import { count } from "../../common/words.js";
import { cutEdges } from "../../model/edits.js";
import { edgeCount, sameShape } from "../../model/graph.js";
import { criticalEdges } from "../../model/questions.js";
import { nextEdges, type Order, orders } from "../model/orders.js";
import { resetting, steady, watch } from "../reactive.js";
import type { OpenGraph } from "./open-graph.js";

/** A run takes at most about this many steps; a large graph loses several edges in each. */
const STEPS = 200;

/** The size of the largest subgraph, after so many deletions. */
export type Sample = [deleted: number, largest: number];

/**
 * Deletes edges step by step from a trial copy of the graph, and records what that does to the largest subgraph.
 * The user's graph changes only through `keep`.
 */
export class Simulation {
  readonly order: Signal<Order>;
  /** Any edit stops it. */
  readonly playing: { value: boolean };
  /** The latest run in each order, for comparison. They are forgotten when the graph or k changes. */
  readonly runs: { value: ReadonlyMap<Order, Sample[]> };
  readonly #graph: OpenGraph;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(graph: OpenGraph, former?: Simulation) {
    this.#graph = graph;
    this.order = signal(former?.order.value ?? "random");
    this.playing = resetting(graph.doc, false);
    const start = steady(
      () => graph.doc.value,
      (a, b) => a.k === b.k && sameShape(a, b),
    );
    this.runs = resetting(start, new Map());
    watch(() => {
      const { doc, partition } = graph.shown.value;
      if (partition && doc === graph.trial.value)
        untracked(() => this.#record([this.#deleted, partition.largest]));
    }, graph.closed);
  }

  get canStep(): boolean {
    return (this.#graph.partition.value?.largest ?? 0) > 1;
  }

  /** How many edges the run under way has deleted. */
  get #deleted(): number {
    return edgeCount(this.#graph.doc.value) - edgeCount(this.#graph.wanted.value);
  }

  /** Another order starts from the same graph, so that the two can be compared. */
  choose(order: Order): void {
    this.rewind();
    this.order.value = order;
  }

  toggle(): void {
    this.playing.value = !this.playing.value;
    if (this.playing.value) this.step();
  }

  rewind(): void {
    this.playing.value = false;
    if (this.#graph.trial.value) this.#graph.try(undefined, "Ended the simulation");
  }

  /** Cuts the run's edges from the user's graph, as one undo step. */
  keep(): void {
    const trial = this.#graph.trial.value;
    if (trial) this.#graph.edit(trial, { label: `Kept the simulation's ${count(this.#deleted, "cut")}` });
  }

  async step(): Promise<void> {
    const graph = this.#graph;
    clearTimeout(this.#timer);
    if (!graph.finding.value && !(await this.#advance())) this.playing.value = false;
    // Slow enough to follow each cut in a small graph.
    const pause = Math.max(120, 450 - 2 * edgeCount(graph.doc.value));
    this.#timer = setTimeout(() => this.playing.value && !graph.closed.aborted && this.step(), pause);
  }

  /** Deletes the next edges. Returns whether the run can go on. */
  async #advance(): Promise<boolean> {
    const [graph, order] = [this.#graph, this.order.value];
    const { doc, partition, isTrial } = graph.shown.value;
    if (!partition || !this.canStep) return false;
    const texts = { label: "Finding the critical edges", failure: "Playing stopped" };
    const critical =
      order === "critical"
        ? await graph.run("play", texts, ({ signal }) => graph.ask(criticalEdges, signal))
        : [];
    if (!critical) return false;
    if (graph.wanted.value !== doc) return true;

    if (!isTrial) this.runs.value = new Map(this.runs.value).set(order, [[0, partition.largest]]);
    const edges = nextEdges(order, doc, partition, critical, Math.ceil(edgeCount(graph.doc.value) / STEPS));
    const label = `Simulated ${count(this.#deleted + edges.length, "cut")}, ${orders[order].toLowerCase()}`;
    graph.try({ ...cutEdges(doc, edges), hint: undefined }, label);
    return true;
  }

  #record(sample: Sample): void {
    const [runs, order] = [this.runs.value, this.order.value];
    const samples = runs.get(order);
    if (samples && sample[0] > samples[samples.length - 1][0])
      this.runs.value = new Map(runs).set(order, [...samples, sample]);
  }
}

import { batch, computed, type ReadonlySignal, type Signal, signal } from "@preact/signals-core";
import { number } from "../../common/words.js";
import type { AsyncDriver } from "../../model/async-driver.js";
import { type Graph, sameShape } from "../../model/graph.js";
import type { Action } from "../../model/history.js";
import { type Partition, partitionOf } from "../../model/partition.js";
import { type Question, subgraphLabels } from "../../model/questions.js";
import type { Control, Feedback, TaskTexts } from "../feedback.js";
import { type Doc, MAX_K } from "../model/doc.js";
import type { Nesting } from "../model/nesting.js";
import { effectText } from "../model/words.js";
import { steady } from "../reactive.js";
import type { Engine } from "./engine.js";
import { Levels } from "./levels.js";

/** What an open graph needs of the session around it. */
export interface Host {
  feedback: Feedback;
  engine: Engine;
  driver: AsyncDriver;
  /** Adds a state to the history, and makes it the current one. */
  push(doc: Doc, action: Action, levels?: Nesting): void;
}

/** A state of the graph, and what led to it. */
interface State {
  doc: Doc;
  action: Action;
  /** What is to be shown in place of `doc`. It is neither saved nor in the history, and any edit ends it. */
  trial?: Doc;
}

/** What is on the screen. */
export interface Shown {
  doc: Doc;
  /** Missing until the engine first answers, and if it failed or was cancelled. */
  partition?: Partition;
  action: Action;
  isTrial: boolean;
  /** What the last action did. */
  message: string;
}

/** Whether vertex numbers mean the same in both lists of names. One name may differ, since that is a renaming. */
const sameVertices = (a: readonly string[], b: readonly string[]) =>
  a === b || (a.length === b.length && a.filter((name, v) => name !== b[v]).length <= 1);

/** One graph while it is open: its latest state, and the state on the screen with its subgraphs. */
export class OpenGraph {
  readonly doc = computed(() => this.#latest.value.doc);
  readonly trial = computed(() => this.#latest.value.trial);
  /** The state that is to be on the screen. */
  readonly wanted = computed(() => this.trial.value ?? this.doc.value);
  /** Once it has subgraphs, it lags behind `wanted` while the engine works, so that the colours do not flicker. */
  readonly shown: Signal<Shown>;
  /** Whether the engine is working out the subgraphs. */
  readonly finding = signal(false);
  readonly partition = computed(() => this.shown.value.partition);
  /** The graph on the screen once the engine can answer for it. Renaming, moving and k leave this as it is. */
  readonly shape = steady<Graph | undefined>(
    () => this.partition.value && this.shown.value.doc,
    (a, b) => a === b || Boolean(a && b && sameShape(a, b)),
  );
  /** The same, but it also changes with the sources and the demand. */
  readonly network = steady<Graph | undefined>(
    () => this.partition.value && this.shown.value.doc,
    (a, b) =>
      a === b || Boolean(a && b && sameShape(a, b) && a.sources === b.sources && a.demand === b.demand),
  );
  /** Changes when vertices on the screen are added or deleted, after which their numbers may mean others. */
  readonly roster = steady(() => this.shown.value.doc.names, sameVertices);
  /** Per vertex on the screen, the largest k at which it is not alone. It may trail the latest edit. */
  readonly strengths = computed(() => {
    const { doc, isTrial } = this.shown.value;
    const strengths = isTrial ? undefined : this.levels.strengths.value;
    return strengths?.length === doc.names.length ? strengths : undefined;
  });
  /** The inquiries about this graph. Each adds itself. */
  readonly questions: { pending: ReadonlySignal<boolean>; abort(): void }[] = [];
  readonly #closing = new AbortController();
  /** Aborted when another graph opens. All work on this one stops then. */
  readonly closed = this.#closing.signal;
  readonly levels = new Levels(this.closed);
  readonly feedback: Feedback;
  readonly #host: Host;
  readonly #latest: Signal<State>;

  constructor(host: Host, state: State, levels?: Nesting) {
    this.#host = host;
    this.feedback = host.feedback;
    this.#latest = signal(state);
    this.shown = signal(shownOf(state));
    this.arrive(state, levels);
  }

  /** Whether the screen has yet to catch up with the user. */
  get busy(): boolean {
    return this.finding.value || this.questions.some(({ pending }) => pending.value);
  }

  edit(changes: Partial<Doc>, action: Action, levels?: Nesting): void {
    this.#push({ ...changes, untouched: undefined, hint: undefined }, action, levels);
  }

  /** Changes a setting. That is saved and can be undone, but it does not make an example the user's own work. */
  adjust(changes: Pick<Partial<Doc>, "k" | "plan">, action: Action): void {
    this.#push({ ...changes, hint: undefined }, action);
  }

  setK(k: number): void {
    if (!Number.isInteger(k) || k < 1 || k > MAX_K || k === this.doc.value.k) return;
    this.adjust({ k }, { label: `Set k to ${number(k)}`, run: "k" });
  }

  /** Shows a trial or, without one, the user's own graph again. */
  try(trial: Doc | undefined, label: string): void {
    this.arrive({ doc: this.doc.value, action: { label }, trial });
  }

  /** Asks the engine about the graph on the screen. */
  ask<T>(question: Question<T>, signal: AbortSignal): Promise<T> {
    return this.#host.driver.ask(this.shown.peek().doc, question, signal);
  }

  /** As `Feedback.run`, for work that is of no use once this graph is closed. */
  run<T>(topic: string, texts: TaskTexts, work: (control: Control) => Promise<T>): Promise<T | undefined> {
    return this.feedback.run(topic, texts, work, this.closed);
  }

  /** Takes the next state. `levels` is its hierarchy, if that is known. */
  arrive(state: State, levels?: Nesting): void {
    batch(() => {
      this.#latest.value = state;
      // What was said about the last edit, such as why it was refused, is out of date.
      this.feedback.dismiss("edit");
      if (levels) this.levels.adopt(state.doc, levels);
      // Without subgraphs there is nothing to flicker, so edits show at once, even before the engine has loaded.
      if (!this.partition.value) this.shown.value = shownOf(state);
      this.#analyse();
    });
  }

  close(): void {
    this.#closing.abort();
    for (const question of this.questions) question.abort();
    for (const topic of ["engine", "question", "edit"]) this.feedback.dismiss(topic);
  }

  #push(changes: Partial<Doc>, action: Action, levels?: Nesting): void {
    if (!this.closed.aborted) this.#host.push({ ...this.doc.value, ...changes }, action, levels);
  }

  /** Brings `shown` up to date, skipping the states that have passed meanwhile. */
  async #analyse(): Promise<void> {
    if (this.finding.value) return;
    this.finding.value = true;
    for (let state: State | undefined; state !== this.#latest.value; ) {
      state = this.#latest.value;
      const doc = this.wanted.value;
      const partition = this.#known(doc) ?? (await this.#compute(doc));
      if (this.closed.aborted) return;
      const before = this.shown.value;
      // Without subgraphs the screen is at the latest state already, and must not go back to an earlier one.
      if (state !== this.#latest.value && !(partition && before.partition)) continue;
      this.shown.value = shownOf(state, partition, before);
      if (partition) this.levels.follow(this.doc.value);
      else this.#offerRetry();
    }
    this.finding.value = false;
  }

  #known(doc: Doc): Partition | undefined {
    const shown = this.shown.value;
    if (shown.partition && shown.doc.k === doc.k && sameShape(shown.doc, doc)) return shown.partition;
    const labels = this.levels.of(doc)?.labels(doc.k);
    return labels && partitionOf(doc, labels);
  }

  #compute(doc: Doc): Promise<Partition | undefined> {
    const texts = {
      label: "Finding the subgraphs",
      failure: "Your graph is intact, but its subgraphs could not be found",
      retry: () => this.#analyse(),
    };
    return this.run("engine", texts, async (control) => {
      await this.#host.engine.ready(control);
      return partitionOf(doc, await this.#host.driver.ask(doc, subgraphLabels, control.signal, control));
    });
  }

  #offerRetry(): void {
    if (this.feedback.notices.value.has("engine")) return;
    const action = { label: "Find them", run: () => this.#analyse() };
    this.feedback.notify("engine", {
      tone: "info",
      text: "Stopped before the subgraphs were found.",
      action,
    });
  }
}

function shownOf({ doc: own, trial, action }: State, partition?: Partition, before?: Shown): Shown {
  const doc = trial ?? own;
  const effect =
    action.effect && before?.partition && partition && before.doc.k === doc.k
      ? `: ${effectText(before.partition, partition)}`
      : "";
  const message = action.label && `${action.label}${effect}.`;
  return { doc, partition, action, isTrial: trial !== undefined, message };
}

import { batch, computed, type ReadonlySignal, type Signal, signal } from "@preact/signals-core";
import { AsyncDriver } from "../../model/async-driver.js";
import { type Action, History } from "../../model/history.js";
import { Feedback } from "../feedback.js";
import { type Content, type Doc, newId } from "../model/doc.js";
import type { Nesting } from "../model/nesting.js";
import { Engine } from "./engine.js";
import { type Host, OpenGraph } from "./open-graph.js";
import { Workspace } from "./workspace.js";

/** What lasts from one graph to the next: the history, the engine and the notices. */
export class Session implements Host {
  readonly feedback = new Feedback();
  readonly driver = new AsyncDriver(() => {
    const text = "The engine stopped and was started again. Your graph is intact.";
    this.feedback.notify("restart", { tone: "info", text });
  });
  readonly canUndo = signal(false);
  readonly canRedo = signal(false);
  /** The latest state of the user's work. */
  readonly doc: ReadonlySignal<Doc> = computed(() => this.work.graph.doc.value);
  readonly #history: History<Doc>;
  readonly #work: Signal<Workspace>;

  constructor(
    doc: Doc,
    readonly engine = new Engine(),
    label = "",
  ) {
    this.#history = new History(doc);
    this.#work = signal(new Workspace(new OpenGraph(this, { doc, action: { label } })));
  }

  /** All that the page knows of the graph that is open. */
  get work(): Workspace {
    return this.#work.value;
  }

  /** Starts another piece of work. `levels` is its hierarchy, if that is known. */
  open(doc: Content & Partial<Doc>, label: string, levels?: Nesting): void {
    this.feedback.cancel("open");
    this.feedback.dismiss("open");
    this.push({ id: newId(), ...doc }, { label }, levels);
  }

  push(doc: Doc, action: Action, levels?: Nesting): void {
    this.#history.push(doc, action);
    this.#arrive(action, levels);
  }

  undo(): void {
    const { graph, simulation } = this.work;
    if (graph.trial.value) simulation.rewind();
    else this.#revisit("Undone", this.#history.undo());
  }

  redo(): void {
    this.#revisit("Redone", this.#history.redo());
  }

  #revisit(verb: string, action?: Action): void {
    if (action) this.#arrive({ label: `${verb}: ${action.label}`, refit: action.refit });
  }

  /** This is the one place that notices another graph. It gets a new workspace, and the former one is closed. */
  #arrive(action: Action, levels?: Nesting): void {
    const { current: doc, canUndo, canRedo } = this.#history;
    const former = this.work;
    batch(() => {
      this.canUndo.value = canUndo;
      this.canRedo.value = canRedo;
      if (doc.id === former.graph.doc.value.id) former.graph.arrive({ doc, action }, levels);
      else {
        former.graph.close();
        this.#work.value = new Workspace(new OpenGraph(this, { doc, action }, levels), former);
      }
    });
  }
}

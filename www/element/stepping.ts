import { trace } from "kecs";
import { byName } from "../model/graph.js";
import { Stepper } from "../stepper/stepper.js";
import { joins } from "./notation.js";
import type { Settings } from "./settings.js";
import type { FigureState } from "./state.js";

/** The stepper that a figure can show in place of its drawing. */
export class Stepping {
  readonly host = document.createElement("div");
  /** Resolves when the stepper has its steps, for which the figure's state must be open. */
  loaded?: Promise<void>;
  readonly #keysFrom: EventTarget;
  #stepper?: Stepper;
  #opened?: Promise<void>;

  constructor(keysFrom: EventTarget) {
    this.#keysFrom = keysFrom;
  }

  get on(): boolean {
    return this.#stepper !== undefined;
  }

  set on(on: boolean) {
    this.#stepper?.dispose();
    this.loaded = undefined;
    // The figure reports a failed download itself, and the stepper waits for a retry to succeed.
    const traceOnceOpen: typeof trace = async (...request) => {
      await this.#opened;
      return trace(...request);
    };
    this.#stepper = on
      ? new Stepper(this.host, { trace: traceOnceOpen, keysFrom: this.#keysFrom })
      : undefined;
  }

  /** If the stepper is on, starts it afresh on the graph as it stands. */
  load({ graph, opened }: FigureState, { k, steps }: Settings): Promise<void> | undefined {
    if (!this.#stepper) return undefined;
    this.#opened = opened;
    const problem = { ...byName(graph), captions: graph.captions, k };
    const ends = steps?.edge;
    const edge = ends ? problem.edges.findIndex((other) => joins(other, ...ends)) : -1;
    this.loaded = this.#stepper.load(problem, edge < 0 ? undefined : edge);
    return this.loaded;
  }
}

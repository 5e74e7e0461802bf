import type { Graph } from "./graph.js";

/** What led to a state. */
export interface Action {
  /** In the past tense, without a full stop: "Cut a – b". */
  label: string;
  /** Consecutive actions of one run are undone together. */
  run?: string;
  /** The status should say how the subgraphs changed. */
  effect?: boolean;
  /** The view should fit the graph anew. */
  refit?: boolean;
  /** The user has watched it happen, so it needs no animation. */
  still?: boolean;
}

interface Entry<State> {
  state: State;
  action: Action;
}

const MAX_STEPS = 1000;
const MAX_BYTES = 256 * 2 ** 20;

/** The states that undo and redo move through. */
export class History<State extends Graph> {
  #entries: Entry<State>[];
  #at = 0;

  constructor(state: State) {
    this.#entries = [{ state, action: { label: "" } }];
  }

  get current(): State {
    return this.#entries[this.#at].state;
  }

  get canUndo(): boolean {
    return this.#at > 0;
  }

  get canRedo(): boolean {
    return this.#at < this.#entries.length - 1;
  }

  push(state: State, action: Action): void {
    const continues =
      action.run !== undefined && !this.canRedo && this.#entries[this.#at].action.run === action.run;
    this.#entries.length = continues ? this.#at : this.#at + 1;
    this.#entries.push({ state, action });
    this.#entries = this.#entries.slice(-this.#affordable());
    this.#at = this.#entries.length - 1;
  }

  /** Returns the action undone. */
  undo(): Action | undefined {
    return this.canUndo ? this.#entries[this.#at--].action : undefined;
  }

  redo(): Action | undefined {
    return this.canRedo ? this.#entries[++this.#at].action : undefined;
  }

  /** How many of the latest states fit within the limits. Two always do, so the last step can be undone. */
  #affordable(): number {
    const seen = new Set<unknown>();
    let [count, bytes] = [0, 0];
    for (const { state } of this.#entries.toReversed()) {
      const { edges, uncut, weights, positions, names, sources, demand, candidates } = state;
      const arrays = [edges, uncut, weights, positions, names, sources, demand, candidates?.ends];
      const columns = [...(state.vertexAttributes ?? []), ...(state.edgeAttributes ?? [])];
      for (const part of [...arrays, ...columns.map(({ values }) => values)]) {
        if (part && !seen.has(part)) bytes += "byteLength" in part ? part.byteLength : 16 * part.length;
        seen.add(part);
      }
      if (count > MAX_STEPS || (bytes > MAX_BYTES && count >= 2)) break;
      count++;
    }
    return count;
  }
}

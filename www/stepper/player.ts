import type { Step } from "./calls.js";

const SPEEDS = [1, 2, 4, 0.5];

/** Milliseconds that playing rests on a step at normal speed. Searches have many steps, and little to read in each. */
const pauseAfter = (step: Step) => (step.kind === "search" ? 450 : 1600);

/** A position in a trace, and the ways to move it. Every move but playing pauses. */
export class Player {
  index = 0;
  speed = SPEEDS[0];
  /** The steps at which the oracle says no, and so a cut comes to light. */
  cuts: readonly number[] = [];
  #steps: readonly Step[] = [];
  #timer?: ReturnType<typeof setTimeout>;
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get playing(): boolean {
    return this.#timer !== undefined;
  }

  get last(): number {
    return Math.max(0, this.#steps.length - 1);
  }

  /** Stops, and goes to the start of these steps without reporting a change. */
  load(steps: readonly Step[]): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#steps = steps;
    this.cuts = steps.flatMap(({ kind }, i) => (kind === "separated" ? [i] : []));
    this.index = 0;
  }

  go(index: number, play = false): void {
    clearTimeout(this.#timer);
    this.index = Math.max(0, Math.min(index, this.last));
    this.#timer =
      play && this.index < this.last
        ? setTimeout(() => this.go(this.index + 1, true), pauseAfter(this.#steps[this.index]) / this.speed)
        : undefined;
    this.#onChange();
  }

  step(by: 1 | -1): void {
    this.go(this.index + by);
  }

  /** Goes on to the next step that is not part of a search. */
  skipSearch(): void {
    const next = this.#steps.findIndex((step, i) => i > this.index && step.kind !== "search");
    this.go(next < 0 ? this.last : next);
  }

  /** Goes to the end if no cut is left. */
  nextCut(): void {
    this.go(this.cuts.find((i) => i > this.index) ?? this.last);
  }

  previousCut(): void {
    this.go(this.cuts.findLast((i) => i < this.index) ?? 0);
  }

  /** Pauses or plays. At the end, it plays from the start. */
  toggle(): void {
    if (this.playing) this.go(this.index);
    else this.go(this.index === this.last ? 0 : this.index + 1, true);
  }

  /** Takes the next of the speeds, in a circle. */
  changeSpeed(): void {
    this.speed = SPEEDS[(SPEEDS.indexOf(this.speed) + 1) % SPEEDS.length];
    this.go(this.index, this.playing);
  }
}

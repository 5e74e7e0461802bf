import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals-core";
import type { Mode } from "../../view/index.js";
import type { Doc } from "../model/doc.js";
import type { Shape } from "../model/shapes.js";
import { resetting } from "../reactive.js";

/** What a gesture on the drawing does. */
export class Tools {
  /** The tool that the user has picked for this graph, if any. */
  readonly picked = signal<Mode>();
  readonly mode: ReadonlySignal<Mode>;
  /** Whether a drag between two vertices adds a candidate for the repair. That ends when their list is left. */
  readonly linking: { value: boolean };
  /** What a click on the background adds with Draw, if not a single vertex, and how many vertices that has. */
  readonly shape = signal<Shape>();
  readonly size: Signal<number>;
  /** Whether the user has locked or unlocked the places of the vertices. */
  readonly locked = signal<boolean>();

  constructor(first: Doc, listsCandidates: ReadonlySignal<boolean>, former?: Tools) {
    // Only an example opens in Cut. Anyone's own graph opens in Move, where a first click does no harm.
    const usual = first.names.length === 0 ? "edit" : first.untouched === "example" ? "cut" : "look";
    this.linking = resetting(listsCandidates, false);
    this.mode = computed(() => (this.linking.value ? "link" : (this.picked.value ?? usual)));
    this.size = signal(former?.size.value ?? 5);
  }

  pick(mode: Mode): void {
    this.linking.value = false;
    this.picked.value = mode;
  }

  /** Unless the user says otherwise, vertices stay where the Earth or their file has put them. */
  locks({ geographic, surveyed }: Doc): boolean {
    return this.locked.value ?? Boolean(geographic || surveyed);
  }
}

import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals-core";
import { type Partition, sizesOf } from "../../model/partition.js";
import { range } from "../../view/measure.js";
import { SHADES } from "../../view/theme.js";
import { resetting } from "../reactive.js";
import type { OpenGraph } from "./open-graph.js";

/** Vertices by strength, on the view's scale of shades. */
export interface Shading {
  /** Per vertex. */
  shades: Uint8Array;
  /** The shades in use, weakest first, with the strengths that each stands for. */
  legend: { shade: number; from: number; to: number }[];
}

/** How the graph is looked at. None of it changes the graph, or is saved. */
export class Lens {
  readonly byStrength = signal(false);
  readonly showGhosts: Signal<boolean>;
  readonly hideSingles: { value: boolean };
  /** The members that the only subgraph to be drawn had when it was chosen. */
  readonly kept: { value: readonly number[] | undefined };
  /** The label of the only subgraph that is drawn: the one that now holds the most of `kept`. */
  readonly isolated: ReadonlySignal<number | undefined>;
  /** Per vertex, 1 if it is not drawn. */
  readonly hidden: ReadonlySignal<Uint8Array | undefined>;
  readonly shading: ReadonlySignal<Shading | undefined>;

  constructor(graph: OpenGraph, former?: Lens) {
    this.showGhosts = signal(former?.showGhosts.value ?? true);
    // Everything shows again when vertices are added or deleted.
    this.hideSingles = resetting(graph.roster, false);
    this.kept = resetting<readonly number[] | undefined>(graph.roster, undefined);
    this.isolated = computed(() => {
      const partition = graph.partition.value;
      return partition && this.kept.value && holderOf(partition, this.kept.value);
    });
    this.hidden = computed(() => {
      const [partition, isolated] = [graph.partition.value, this.isolated.value];
      const hides = this.hideSingles.value || isolated !== undefined;
      return partition && hides ? hiddenBy(partition, isolated) : undefined;
    });
    this.shading = computed(() => {
      const strengths = this.byStrength.value && graph.strengths.value;
      return strengths ? shadingOf(strengths) : undefined;
    });
  }

  showAll(): void {
    this.hideSingles.value = false;
    this.kept.value = undefined;
  }
}

/** The label of the subgraph that holds the most of some vertices. */
function holderOf({ labels }: Partition, vertices: readonly number[]): number {
  const held = new Uint32Array(labels.length);
  let best = labels[vertices[0]];
  for (const v of vertices) if (++held[labels[v]] > held[best]) best = labels[v];
  return best;
}

function hiddenBy({ labels }: Partition, isolated: number | undefined): Uint8Array {
  const sizes = sizesOf(labels);
  return Uint8Array.from(labels, (label) =>
    Number(isolated === undefined ? sizes[label] === 1 : label !== isolated),
  );
}

/** Shares the strengths that occur equally among the shades. */
function shadingOf(strengths: Float64Array): Shading {
  const values = [...new Set(strengths)].sort((a, b) => a - b);
  const steps = Math.min(SHADES, values.length);
  const shadeOf = new Map<number, number>();
  const legend = range(steps).map((step) => {
    const share = values.slice(
      Math.floor((step * values.length) / steps),
      Math.floor(((step + 1) * values.length) / steps),
    );
    // If there are fewer steps than shades, spread them over the whole scale.
    const shade = steps === 1 ? 2 : Math.round((step * (SHADES - 1)) / (steps - 1));
    for (const value of share) shadeOf.set(value, shade);
    return { shade, from: share[0], to: share[share.length - 1] };
  });
  return { shades: Uint8Array.from(strengths, (value) => shadeOf.get(value) ?? 0), legend };
}

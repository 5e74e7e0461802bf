import { computed, type ReadonlySignal, signal } from "@preact/signals-core";
import type { Failure, Survey } from "kecs/worker";
import { demandOf, hasEdge } from "../../model/graph.js";
import { type Failed, failures, losers, survey, weakCutsByLoss } from "../../model/questions.js";
import { attributeNamed } from "../model/attributes.js";
import { resetting } from "../reactive.js";
import { Inquiry } from "./inquiry.js";
import type { OpenGraph } from "./open-graph.js";

/** What is ranked. "cuts" are the cuts that are lighter than k. */
export type WeakKind = "edge" | "edgePair" | "vertex" | "group" | "cuts";

/** A row of the ranking. */
export interface Spot extends Failure<number> {
  /** The value that the edges of a group share. */
  group?: string;
}

/** A graph can have far too many pairs to list them all. The ranking holds one more, if there are more. */
export const MAX_PAIRS = 1000;

/** Where the graph is weak: the ranking of its failures, and what one failure would do. */
export class WeakSpots {
  readonly survey: Inquiry<Survey<number>>;
  /** The kinds that make sense for this graph and k. */
  readonly kinds: ReadonlySignal<WeakKind[]>;
  readonly kind: ReadonlySignal<WeakKind>;
  readonly picked = signal<WeakKind>();
  readonly ranking: Inquiry<Spot[]>;
  /** The row that the user chose. It is forgotten when the ranking changes. */
  readonly chosen: { value: Spot | undefined };
  /** What the user has failed by hand, to see what would happen. */
  readonly whatIf: ReadonlySignal<Failed | undefined>;
  /** The failure on show: the chosen row, or else the what-if. */
  readonly failed: ReadonlySignal<Failed | undefined>;
  /** Who loses by it. */
  readonly loss: Inquiry<{ vertices: number[]; cutOff: number; lost: number }>;
  readonly #byHand: { value: Failed | undefined };

  /** The ranking is computed only while `isOpen`. The survey is also computed while `needsSurvey`. */
  constructor(graph: OpenGraph, isOpen: ReadonlySignal<boolean>, needsSurvey: ReadonlySignal<boolean>) {
    const k = computed(() => graph.shown.value.doc.k);
    const grouping = computed(() => {
      const { edgeAttributes, plan } = graph.shown.value.doc;
      return attributeNamed(edgeAttributes, plan?.group);
    });
    this.kinds = computed(() => {
      const { weights, edgeAttributes } = graph.shown.value.doc;
      // No cut is lighter than 1, and without weights only a single edge is lighter than 2.
      const hasCuts = k.value > (weights ? 1 : 2);
      return [
        "edge",
        "edgePair",
        "vertex",
        ...(edgeAttributes ? ["group" as const] : []),
        ...(hasCuts ? ["cuts" as const] : []),
      ];
    });
    this.kind = computed(() => {
      const { sources, demand } = graph.shown.value.doc;
      const wanted = this.picked.value ?? (sources || demand ? "edge" : "cuts");
      return this.kinds.value.includes(wanted) ? wanted : "edge";
    });
    this.ranking = new Inquiry<Spot[]>(
      graph,
      () => {
        const network = isOpen.value && graph.network.value;
        if (!network) return undefined;
        const kind = this.kind.value;
        if (kind === "cuts") {
          void k.value;
          return (signal) => graph.ask(weakCutsByLoss, signal);
        }
        if (kind !== "group")
          return (signal) =>
            graph.ask(failures(kind, kind === "edgePair" ? MAX_PAIRS + 1 : undefined), signal);
        const attribute = grouping.value;
        if (!attribute) return undefined;
        return async (signal) => {
          const groups = (await import("../model/groups.js")).groupsOf(network, attribute);
          signal.throwIfAborted();
          const found = await graph.ask(failures(groups), signal);
          return found.map((spot) => ({ ...spot, group: groups[spot.scenario ?? 0].name }));
        };
      },
      { showsFailure: true },
    );
    this.chosen = resetting<Spot | undefined>(this.ranking.answer, undefined);

    this.#byHand = resetting<Failed | undefined>(graph.roster, undefined);
    this.whatIf = computed(() => {
      const [failed, shape] = [this.#byHand.value, graph.shape.value];
      if (!failed || !shape) return undefined;
      // An edge that has been cut since can fail no more.
      const edges = failed.edges.filter((edge) => hasEdge(shape, edge));
      return edges.length + failed.vertices.length > 0 ? { edges, vertices: failed.vertices } : undefined;
    });
    this.failed = computed(() => this.chosen.value ?? this.whatIf.value);
    this.loss = new Inquiry(graph, () => {
      const failed = this.failed.value;
      const network = failed && graph.network.value;
      if (!failed || !network) return undefined;
      return async (signal) => {
        const vertices = await graph.ask(losers(failed), signal);
        return { vertices, cutOff: vertices.length, lost: demandOf(network, vertices) };
      };
    });

    // Vertices without a source are always marked. After a cut, the status line tells if the network has come apart.
    const isWanted = computed(() => {
      const { doc, action } = graph.shown.value;
      return Boolean(isOpen.value || needsSurvey.value || this.whatIf.value || doc.sources || action.effect);
    });
    this.survey = new Inquiry(graph, () =>
      isWanted.value && graph.network.value ? (signal) => graph.ask(survey, signal) : undefined,
    );
  }

  choose(spot: Spot | undefined): void {
    this.chosen.value = spot;
    if (spot) this.#byHand.value = undefined;
  }

  /** Adds an edge or a vertex to the failure on show, or takes it out. */
  toggle(part: keyof Failed, item: number): void {
    const { edges = [], vertices = [] } = this.failed.value ?? {};
    const items = { edges, vertices }[part];
    const toggled = items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
    this.chosen.value = undefined;
    this.#byHand.value = { edges, vertices, [part]: toggled };
  }

  endWhatIf(): void {
    this.#byHand.value = undefined;
  }
}

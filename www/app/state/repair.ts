import { computed, type ReadonlySignal, signal } from "@preact/signals-core";
import { count } from "../../common/words.js";
import { copiesOf } from "../../model/edits.js";
import { edgeCount, graphOf, isDrawn, sameShape } from "../../model/graph.js";
import { canDraw, type Doc, type Plan } from "../model/doc.js";
import type { Proposal } from "../model/proposals.js";
import { endsName } from "../model/words.js";
import { steady } from "../reactive.js";
import { inWorker } from "../tasks/client.js";
import type { Offer } from "../tasks/repair.js";
import { Inquiry } from "./inquiry.js";
import type { OpenGraph } from "./open-graph.js";

const SETTINGS = ["from", "within", "weight", "cost", "equalCosts", "protectVertices"] as const;

/** Whether two states ask for the same repair. */
function sameProblem(a: Doc, b: Doc): boolean {
  const isChoice = a.plan?.from !== undefined;
  // Where no length is told, the proposals stay as they are while vertices are moved about.
  const isMeasured = isChoice || a.geographic || a.surveyed;
  return (
    sameShape(a, b) &&
    a.k === b.k &&
    SETTINGS.every((setting) => a.plan?.[setting] === b.plan?.[setting]) &&
    (!isMeasured || a.positions === b.positions) &&
    (!isChoice || (a.sources === b.sources && a.demand === b.demand && a.candidates === b.candidates))
  );
}

/** Proposes a repair, and applies it in whole or in part. */
export class Repair {
  readonly offer: Inquiry<Offer>;
  /** How far the search has come, if it has said. */
  readonly progress = signal<number>();
  /** Whether the sets of the proof are marked in the drawing. */
  readonly showProof = signal(false);
  /** The links u0 v0 u1 v1 … to draw as ghosts: all the listed candidates, or else the proposals. */
  readonly ghosts: ReadonlySignal<number[] | undefined>;
  readonly #graph: OpenGraph;
  readonly #problem: ReadonlySignal<Doc>;
  /** What was left of the fewest edges after some were added. That is still a smallest repair, so it stays on offer. */
  #rest?: { doc: Doc; proposals: Proposal[] };

  constructor(graph: OpenGraph, isOpen: ReadonlySignal<boolean>) {
    this.#graph = graph;
    this.#problem = steady(() => graph.shown.value.doc, sameProblem);
    const isReady = computed(() => isOpen.value && graph.partition.value !== undefined);
    const prepare = () => {
      const doc = isReady.value && this.#problem.value;
      if (!doc || (doc.plan?.from === "list" && !doc.candidates)) return undefined;
      return (signal: AbortSignal) => this.#find(graph.shown.value.doc, signal);
    };
    this.offer = new Inquiry(graph, prepare, { showsFailure: true });
    const listed = computed(() => {
      const { plan, candidates } = graph.shown.value.doc;
      return isOpen.value && plan?.from === "list" ? candidates?.ends : undefined;
    });
    this.ghosts = computed(() =>
      listed.value ? [...listed.value] : this.offer.answer.value?.proposals.flatMap(({ ends }) => ends),
    );
  }

  /** The proposal that the i-th of `ghosts` stands for, if any. */
  proposalAt(ghost: number): Proposal | undefined {
    return this.offer.answer.value?.proposals.find(({ candidate }, i) => (candidate ?? i) === ghost);
  }

  /** Changes how the repair is to be worked out. */
  plan(changes: Plan, label: string): void {
    this.#graph.adjust({ plan: { ...this.#graph.doc.value.plan, ...changes } }, { label, run: "plan" });
  }

  /** Adds one of the proposed links, or all of them as one undo step. */
  async apply(one?: Proposal): Promise<void> {
    const later = await this.#graph.feedback.load(
      "apply",
      "Part of the page",
      () => import("../model/proposals.js"),
    );
    const doc = this.#graph.doc.value;
    const offer = this.offer.answer.value;
    if (!later || !offer || !sameProblem(this.#problem.value, doc) || (one && !offer.proposals.includes(one)))
      return;
    const chosen = one ? [one] : offer.proposals;
    const edges = chosen.reduce((sum, link) => sum + copiesOf(doc, link), 0);
    if (isDrawn(doc) && !canDraw(doc.names.length, edgeCount(doc) + edges)) {
      const text = "With this repair, the graph would be too large to draw. Export the repair instead.";
      this.#graph.feedback.notify("edit", { tone: "error", text });
      return;
    }
    const graph = later.withProposals(doc, chosen);
    const proposals = offer.proposals.filter((other) => other !== one);
    this.#rest = one && "proof" in offer ? { doc: graph, proposals } : undefined;
    this.#graph.edit(graph, {
      label: `Added ${one ? endsName(doc, one.ends) : count(edges, "edge")}`,
      effect: true,
    });
  }

  async #find(doc: Doc, signal: AbortSignal): Promise<Offer> {
    this.progress.value = undefined;
    const onProgress = (fraction: number) => {
      this.progress.value = fraction;
    };
    const { k, plan = {} } = doc;
    const graph = { ...graphOf(doc), vertexAttributes: undefined, edgeAttributes: undefined };
    const offer = await inWorker("repair", { graph, k, plan }, { signal, onProgress });
    const rest = this.#rest;
    return "proof" in offer && rest && sameProblem(rest.doc, doc)
      ? { ...offer, proposals: rest.proposals }
      : offer;
  }
}

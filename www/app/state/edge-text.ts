import { batch, computed, type ReadonlySignal, signal } from "@preact/signals-core";
import { number } from "../../common/words.js";
import {
  byName,
  edgeCount,
  type Graph,
  graphOf,
  sameGraph,
  sameShape,
  seenNames,
  verticesByName,
} from "../../model/graph.js";
import type { Point } from "../../view/types.js";
import { type Doc, newId } from "../model/doc.js";
import type * as Listing from "../model/listing.js";
import { retyped } from "../model/retyped.js";
import { resetting, steady, watch } from "../reactive.js";
import { arrange } from "../tasks/client.js";
import type { OpenGraph } from "./open-graph.js";

/** The most vertices, and the most edges, that the text panel lists. A longer text box is slow. */
export const MAX_LINES = 5000;

/** Milliseconds after the last key before the text is applied. */
const SETTLE = 200;
/** A pause in typing of this many milliseconds starts a new undo step. */
const PAUSE = 2000;

/**
 * A spell of typing, which lasts until the graph is changed in some other way. Each text is applied to the graph as
 * it was when the spell began, so an edge or a vertex that is mistyped for a while comes back with all its data.
 */
interface Spell {
  base: Graph;
  /** The graph that the latest text gave. */
  result: Graph;
  /** Where the vertices of `base` are. They stay put, and those typed since may still move. */
  anchors: Map<string, Point>;
}

/** The graph as text, kept in step with the drawing both ways. */
export class EdgeText {
  /** Undefined until the code that reads and writes it has loaded, which it does when its tab opens. */
  readonly text: ReadonlySignal<string | undefined>;
  readonly problems = computed(() => {
    const typed = this.#listing.value?.parse(this.#settled.value ?? "");
    if (!typed || !isTooLong(typed)) return typed?.problems ?? [];
    const message = `The list takes ${number(MAX_LINES)} vertices and as many edges. Use Open for more.`;
    return [{ line: 1, message }];
  });
  /** Whether there is typing that the graph does not show yet. */
  readonly pending = computed(() => this.#draft.value !== undefined);
  readonly #graph: OpenGraph;
  readonly #listing = signal<typeof Listing>();
  readonly #draft = signal<string>();
  /** A text that is too long to apply. It stays in the box until the graph changes. */
  readonly #refused: { value: string | undefined };
  readonly #settled: ReadonlySignal<string | undefined>;
  #spell?: Spell;
  #run = { id: "", typedAt: -Infinity };
  #timer?: ReturnType<typeof setTimeout>;

  constructor(graph: OpenGraph, isOpen: ReadonlySignal<boolean>) {
    this.#graph = graph;
    const listed = steady(
      () => graph.doc.value,
      (a, b) =>
        sameShape(a, b) && a.names === b.names && a.captions === b.captions && a.listing === b.listing,
    );
    this.#refused = resetting<string | undefined>(listed, undefined);
    this.#settled = computed(() => {
      const doc = listed.value;
      const named = () => byName({ ...doc, names: this.#namesIn(doc) });
      return this.#refused.value ?? this.#listing.value?.listingOf(named(), doc.listing ?? "");
    });
    this.text = computed(() => this.#draft.value ?? this.#settled.value);
    watch(() => isOpen.value && this.#load(), graph.closed);
  }

  get available(): boolean {
    const doc = this.#graph.doc.value;
    return doc.names.length <= MAX_LINES && edgeCount(doc) <= MAX_LINES;
  }

  async #load(): Promise<void> {
    if (this.#listing.peek()) return;
    this.#listing.value = await this.#graph.feedback.load(
      "listing",
      "The edge list",
      () => import("../model/listing.js"),
    );
  }

  type(text: string): void {
    const now = performance.now();
    this.#run = { id: now - this.#run.typedAt > PAUSE ? newId() : this.#run.id, typedAt: now };
    this.#draft.value = text;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#apply(text), SETTLE);
  }

  /** The spell that led to a state, if one did. Moving vertices does not end a spell. */
  #spellOf(doc: Doc): Spell | undefined {
    const spell = this.#spell;
    return spell && sameGraph({ ...spell.result, positions: doc.positions }, doc) ? spell : undefined;
  }

  /** What the text calls each vertex. One that uses names goes on doing so, even if typing makes the labels distinct. */
  #namesIn(doc: Doc): readonly string[] {
    const base = this.#spellOf(doc)?.base;
    return base?.captions && seenNames(base) === base.names ? doc.names : seenNames(doc);
  }

  async #apply(text: string): Promise<void> {
    const graph = this.#graph;
    const doc = graph.doc.value;
    const typed = this.#listing.value?.parse(text);
    if (!typed || isTooLong(typed)) return this.#refuse(text);
    const spell = this.#spellOf(doc) ?? {
      base: graphOf(doc),
      result: doc,
      anchors: verticesByName(doc).positions,
    };
    // A vertex that has been dragged since the last text stays where it was dropped.
    if (spell.result.positions !== doc.positions)
      spell.anchors = new Map([...spell.anchors, ...verticesByName(doc).positions]);
    const next = retyped(spell.base, typed);
    const result = differs(doc, next) ? await this.#place(next, spell.anchors) : graphOf(doc);
    if (text !== this.#draft.value) return;
    if (!result) return this.#refuse(text);
    // The drawing was edited during the layout, so start again from there.
    if (graph.doc.value !== doc) return this.#apply(text);
    const refit = differs(doc, next) && next.names.every((name) => !spell.anchors.has(name));
    this.#spell = { ...spell, result };
    batch(() => {
      graph.edit({ ...result, listing: text }, { label: "Edited the edge list", run: this.#run.id, refit });
      this.#refused.value = this.#draft.value = undefined;
    });
  }

  #refuse(text: string): void {
    batch(() => {
      this.#refused.value = text;
      this.#draft.value = undefined;
    });
  }

  async #place(graph: Graph, anchors: Map<string, Point>): Promise<Graph | undefined> {
    const places = graph.names.map((name) => anchors.get(name) ?? { x: NaN, y: NaN });
    const known = Float64Array.from(places.flatMap(({ x, y }) => [x, y]));
    const texts = { label: "Laying out", failure: "The layout failed" };
    const positions = known.includes(NaN)
      ? await this.#graph.run("layout", texts, (control) => arrange(graph, { known }, control))
      : known;
    return positions && { ...graphOf(graph), positions };
  }
}

const isTooLong = ({ nodes, edges }: { nodes: unknown[]; edges: unknown[] }) =>
  Math.max(nodes.length, edges.length) > MAX_LINES;

const differs = (a: Graph, b: Graph) =>
  a.names.length !== b.names.length ||
  a.edges.length !== b.edges.length ||
  a.names.some((name, v) => name !== b.names[v]) ||
  String(a.weights) !== String(b.weights) ||
  a.edges.some((end, i) => end !== b.edges[i]);

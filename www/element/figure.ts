import { type Change, components, KecsError } from "kecs";
import { css, html, render } from "lit";
import { INSET, sheets } from "../common/styles.js";
import { count, list, pairName } from "../common/words.js";
import { copiesOf } from "../model/edits.js";
import type { Graph } from "../model/graph.js";
import { captionOf, degreesOf, endsOf, engineInput } from "../model/graph.js";
import type { Partition } from "../model/partition.js";
import { partitionOf } from "../model/partition.js";
import { pictureOf } from "../model/picture.js";
import { subgraphLabels } from "../model/questions.js";
import { GraphView } from "../view/index.js";
import type { Point } from "../view/types.js";
import { edgeText, highlightMarks, hint, isNumbered, summary, why } from "./annotations.js";
import type { GraphChange } from "./events.js";
import { gestures, historyKey } from "./gestures.js";
import { type Overlay, type OverlayName, overlayOf } from "./overlays.js";
import type { Settings } from "./settings.js";
import type { FigureState } from "./state.js";
import { Stepping } from "./stepping.js";
import { type Toolbar, toolbar, toolbarStyles } from "./toolbar.js";

export { FigureState } from "./state.js";

const styles = css`
  .view { height: var(--kecs-height, 18rem); }
`;

/** What a figure needs of the element around it. */
export interface Owner {
  element: HTMLElement;
  /** False while the element is loading, when the figure on show may be out of date. */
  live(): boolean;
  captioned(): boolean;
  setK(k: number): void;
  changed(action: GraphChange["action"], vertices?: string[]): void;
  picked(vertices: string[]): void;
  failed(error: unknown): void;
}

/** Draws a graph with its controls, and carries out what the reader and the page ask of it. */
export class Figure {
  readonly #root: ShadowRoot;
  readonly #owner: Owner;
  readonly #viewHost = document.createElement("div");
  readonly #view: GraphView;
  readonly #stepping: Stepping;
  #state: FigureState;
  #settings: Settings;
  /** The groups that are drawn. */
  #partition?: Partition;
  #picked: string[] = [];
  #overlayName?: OverlayName;
  #overlay?: Overlay;
  /** How often the reader has asked the overlay for its next answer since the graph last changed. */
  #turn = 0;
  /** What the last action did. */
  #note = "";
  /** Whether the next picture is of another graph, so that the view should not animate to it. */
  #fresh = true;
  /** Counts refreshes, so that only the latest one draws. */
  #version = 0;

  constructor(host: HTMLElement, owner: Owner, state: FigureState, settings: Settings) {
    this.#root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
    this.#root.adoptedStyleSheets = sheets(styles, toolbarStyles);
    this.#owner = owner;
    this.#stepping = new Stepping(owner.element);
    this.#state = state;
    this.#settings = { ...settings, failures: undefined, steps: undefined };
    this.#viewHost.className = "view";
    this.#view = new GraphView(this.#viewHost, {
      label: "Drawing",
      embedded: true,
      inset: INSET,
      ...gestures(this),
    });
  }

  get graph(): Graph {
    return this.#state.graph;
  }

  get settings(): Settings {
    return this.#settings;
  }

  get live(): boolean {
    return this.#owner.live();
  }

  get picked(): string[] {
    return [...this.#picked];
  }

  /** Takes on another graph or other settings. */
  async show(state: FigureState, settings: Settings): Promise<void> {
    const former = this.#settings;
    const replaced = state !== this.#state;
    const stepsChanged = JSON.stringify(settings.steps) !== JSON.stringify(former.steps);
    if (replaced) this.#picked = [];
    if (replaced || settings.k !== former.k || settings.failures !== former.failures) this.#turn = 0;
    if (settings.failures && settings.failures !== former.failures) this.#overlayName = "failures";
    if (replaced || settings.mode !== former.mode) this.#note = "";
    if (this.#overlayName && !settings.controls.has(this.#overlayName)) this.#overlayName = undefined;
    this.#fresh ||= replaced;
    this.#state = state;
    this.#settings = settings;
    this.#view.mode = settings.mode === "pick" ? "look" : settings.mode;
    if (stepsChanged) this.#stepping.on = settings.steps !== undefined;
    const restart = this.#fresh || stepsChanged || settings.k !== former.k;
    if (restart) this.#loadStepper();
    await Promise.all([this.#draw(), state.isOpen && this.#stepping.loaded]);
  }

  deleteEdge(edge: number): Change {
    const { graph } = this.#state;
    const change = this.#state.cut(edge);
    this.#edited("deleteEdge", endNames(graph, edge), `Cut ${edgeText(graph, edge)}.`);
    return change;
  }

  addEdge(u: string, v: string): Change {
    const change = this.#state.addEdge(u, v);
    this.#edited("addEdge", [u, v], `Added ${pairName(this.#captions([u, v]))}.`);
    return change;
  }

  /** Turns a ghost into an edge: one that was cut, or one that the repair proposes. */
  putIn(edge: number): void {
    const { graph } = this.#state;
    const proposal = edge - graph.edges.length / 2;
    if (proposal < 0) {
      this.#state.restore(edge);
      this.#edited("addEdge", endNames(graph, edge), `Restored ${edgeText(graph, edge)}.`);
      return;
    }
    const link = this.#overlay?.proposed?.[proposal];
    if (!link) return;
    const ends = link.ends.map((end) => graph.names[end]);
    this.#state.addLinks([link]);
    this.#edited("addEdge", ends, `Added ${pairName(this.#captions(ends))}.`);
  }

  /** Returns the new vertex's name. */
  addVertex(at: Point): string {
    const added = this.#state.addVertex(at);
    this.#edited("addVertex", [added], `Added ${added}.`);
    return added;
  }

  deleteVertex(vertex: number): void {
    const { graph } = this.#state;
    const deleted = graph.names[vertex];
    this.#state.deleteVertex(vertex);
    this.pick(this.#picked.filter((other) => other !== deleted));
    this.#edited("deleteVertex", [deleted], `Deleted ${captionOf(graph, vertex)}.`);
  }

  pick(names: string[]): void {
    if (names.length === this.#picked.length && names.every((name, i) => name === this.#picked[i])) return;
    this.#picked = names;
    this.#note = names.length > 0 ? `Picked ${list(this.#captions(names))}.` : "";
    this.#annotate();
    this.#owner.picked([...names]);
  }

  reset(): void {
    this.#state.reset();
    this.pick([]);
    this.#edited("reset", [], "");
  }

  travel(direction: "undo" | "redo"): boolean {
    if (!this.#state.travel(direction)) return false;
    this.pick(this.#picked.filter((name) => this.#state.graph.names.includes(name)));
    this.#edited(direction, [], direction === "undo" ? "Undone." : "Redone.");
    return true;
  }

  destroy(): void {
    this.#version++;
    this.#stepping.on = false;
    this.#view.destroy();
    render(null, this.#root);
  }

  #takeKey(event: KeyboardEvent): void {
    const direction = historyKey(event);
    if (!direction || !this.#settings.controls.has("undo") || this.#stepping.on) return;
    event.preventDefault();
    this.travel(direction);
  }

  /** The button that goes with the overlay on show, if it has one. */
  #overlayAction(): Toolbar["action"] {
    const { next, proposed } = this.#overlay ?? {};
    const { mode } = this.#settings;
    if (next)
      return {
        label: next,
        act: this.guarded(() => this.#setOverlay(this.#overlayName, this.#turn + 1)),
      };
    if (!proposed || (mode !== "cut" && mode !== "edit")) return undefined;
    const addAll = () => {
      const added = proposed.reduce((sum, link) => sum + copiesOf(this.graph, link), 0);
      this.#state.addLinks(proposed);
      // This button is about to go, so the Repair toggle takes the focus.
      this.#root.querySelector<HTMLElement>("[aria-pressed=true]")?.focus();
      this.#edited("repair", [], `Added ${count(added, "edge")}.`);
    };
    return { label: "Add all", act: this.guarded(addAll) };
  }

  #setOverlay(name: OverlayName | undefined, turn = 0): void {
    this.#overlayName = name;
    this.#turn = turn;
    this.#draw().catch(this.#owner.failed);
  }

  /** Wraps a reader's action. Its edits are undone together, and its error is shown, having no caller to go to. */
  guarded<Arguments extends unknown[]>(act: (...values: Arguments) => unknown) {
    return (...values: Arguments): void => {
      try {
        if (this.#owner.live()) this.#state.inOneStep(() => act(...values));
      } catch (error) {
        if (error instanceof KecsError && error.code === "LIMIT_EXCEEDED") {
          this.#note = error.message;
          this.#annotate();
        } else this.#owner.failed(error);
      }
    };
  }

  #captions(names: readonly string[]): string[] {
    return this.#state.vertices(names).map((v) => captionOf(this.#state.graph, v));
  }

  #edited(action: GraphChange["action"], vertices: string[], note: string): void {
    this.#note = note;
    this.#turn = 0;
    this.#loadStepper();
    this.#draw().catch(this.#owner.failed);
    this.#owner.changed(action, [...vertices]);
  }

  #loadStepper(): void {
    this.#stepping.load(this.#state, this.#settings)?.catch(this.#owner.failed);
  }

  async #draw(): Promise<void> {
    const version = ++this.#version;
    const state = this.#state;
    const { graph, isOpen } = state;
    const { k, groups } = this.#settings;
    // Until the engine arrives, the graph is drawn neutral and nothing is said about it.
    this.#overlay = isOpen ? overlayOf(this.#overlayName, state, this.#settings, this.#turn) : undefined;
    let labels: Uint32Array | undefined;
    if (isOpen)
      labels = groups === "components" ? await componentLabels(graph, k) : state.ask(subgraphLabels);
    if (version !== this.#version) return;
    this.#partition = labels && partitionOf(graph, labels);
    const proposed = this.#overlay?.proposed?.flatMap(({ ends }) => ends);
    const picture = pictureOf(graph, groups === "none" ? undefined : labels, proposed);
    this.#view.show({ ...picture, colours: startingColours(state) }, { fresh: this.#fresh });
    this.#fresh = false;
    this.#annotate();
  }

  #annotate(): void {
    const [state, settings, view] = [this.#state, this.#settings, this.#view];
    const picked = state.vertices(this.#picked);
    const { controls, k } = settings;
    const asked = controls.has("why") && picked.length === 2;
    const proof = asked && state.isOpen ? why(state, picked[0], picked[1]) : undefined;
    const answers = [this.#overlay?.text, proof?.text].filter((text) => text !== undefined);
    if ((asked || this.#overlayName) && !state.isOpen)
      answers.push("The answer appears once the engine has loaded.");
    view.mark("overlay", this.#overlay?.marks ?? []);
    view.mark("highlight", highlightMarks(state, settings.highlight), {
      dim: isNumbered(settings.highlight),
    });
    view.mark("why", proof?.marks ?? [], { dim: settings.groups !== "none" });
    view.mark("picked", [{ tone: "text", vertices: picked, badge: "✓" }]);
    const stepping = this.#stepping.on;
    this.#viewHost.hidden = stepping;
    this.#stepping.host.hidden = !stepping;
    const bar = toolbar({
      controls,
      summary: this.#partition ? summary(settings, this.#partition) : "",
      notes: answers.length > 0 ? answers : [this.#note || hint(settings)],
      warnings: state.source.warnings,
      k,
      maxK: Math.max(k, largestDegree(state.graph) + 1),
      overlay: this.#overlayName,
      canUndo: state.canUndo,
      stepping,
      captioned: this.#owner.captioned(),
      refresh: this.guarded(() => this.#annotate()),
      setK: this.#owner.setK,
      reset: this.guarded(() => this.reset()),
      undo: this.guarded(() => this.travel("undo")),
      toggleOverlay: this.guarded((name: OverlayName) =>
        this.#setOverlay(name === this.#overlayName ? undefined : name),
      ),
      action: this.#overlayAction(),
      toggleSteps: this.guarded(() => {
        this.#stepping.on = !stepping;
        this.#annotate();
        this.#loadStepper();
      }),
    });
    render(
      html`<div class="root" role="group" aria-label=${settings.label}
        @keydown=${this.guarded((event: KeyboardEvent) => this.#takeKey(event))}>${this.#viewHost}${this.#stepping.host}${bar}</div>`,
      this.#root,
    );
  }
}

/** Per vertex, the first vertex of its k-edge-connected component. */
async function componentLabels(graph: Graph, k: number): Promise<Uint32Array> {
  const labels = new Uint32Array(graph.names.length);
  for (const members of (await components(engineInput(graph), k)) as number[][]) {
    for (const v of members) labels[v] = members[0];
  }
  return labels;
}

/** The `colors` attribute, as the view takes it. */
const startingColours = ({ graph, source }: FigureState) =>
  new Map(
    [...source.colours].flatMap(([name, colour]) => {
      const v = graph.names.indexOf(name);
      return v < 0 ? [] : [[v, colour]];
    }),
  );

const endNames = (graph: Graph, edge: number) => endsOf(graph, edge).map((end) => graph.names[end]);

/** With weights, a degree is the total weight of a vertex's edges. */
const largestDegree = (graph: Graph) => degreesOf(graph, graph.weights).reduce((a, b) => Math.max(a, b), 0);

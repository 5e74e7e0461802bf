import { type Change, init, KecsError } from "kecs";
import { loadEngine } from "../loading.js";
import type { Graph } from "../model/graph.js";
import type { GraphChange, GraphPick, Listening } from "./events.js";
import type { Figure, FigureState, Owner } from "./figure.js";
import { misspellings } from "./misspellings.js";
import { checkSteps, readK, readSettings, SETTING_ATTRIBUTES } from "./settings.js";
import { Shell } from "./shell.js";
import { readSource, SOURCE_ATTRIBUTES } from "./source.js";
import type { FigureGraph } from "./state.js";

// Outside a browser the class must still be definable, so that server-side rendering can import it.
const Base: typeof HTMLElement = globalThis.HTMLElement ?? class {};

/** A promise with its `resolve` and `reject`. A rejection may go unhandled, since the figure shows the error. */
function deferred() {
  const settlers = { resolve: () => {}, reject: (_error: unknown) => {} };
  const promise = new Promise<void>((resolve, reject) => Object.assign(settlers, { resolve, reject }));
  promise.catch(() => {});
  return { promise, ...settlers };
}

function nameOf(vertex: unknown): string {
  if (typeof vertex === "string" || typeof vertex === "number") return String(vertex);
  throw new KecsError(
    "UNKNOWN_VERTEX",
    `A vertex is named by a string or a number, not by ${typeof vertex}.`,
  );
}

/** The figures of a page share one engine, so Try again in one is for all that lack it. */
const retries = new Set<() => void>();

/** `<kecs-graph>`: a live figure of a graph and its maximal k-edge-connected subgraphs. */
export class KecsGraphElement extends Base {
  static readonly observedAttributes = [...SOURCE_ATTRIBUTES, ...SETTING_ATTRIBUTES];

  declare addEventListener: Listening & HTMLElement["addEventListener"];
  declare removeEventListener: Listening & HTMLElement["removeEventListener"];

  readonly #shell = new Shell(this);
  #phase: "idle" | "loading" | "live" | "failed" = "idle";
  #ready = deferred();
  #loading = new AbortController();
  #state?: FigureState;
  #figure?: Figure;
  /** Whether the attributes name another graph than the one on show. */
  #stale = true;
  /** The graph and k as of the last load, to tell what the next one changed. Absent until one ends or fails. */
  #announced?: { state?: FigureState; k?: number };
  /** Whether the figure is on show, and the reader's to edit, while the engine has yet to arrive. */
  #waiting = false;
  /** What the reader did meanwhile. Its events wait for the engine, since their listeners may ask for subgraphs. */
  #untold: ({ action: GraphChange["action"]; vertices: string[]; graph: Graph } | GraphPick)[] = [];
  readonly #retry = () => this.#reload();

  constructor() {
    super();
    // `attributeChangedCallback` hears only of the names that we know.
    new MutationObserver(() => this.#checkNames()).observe(this, { attributes: true });
  }

  /**
   * Resolves once the figure shows its subgraphs, or rejects with the `KecsError` that it shows instead.
   * Changing `k` or the graph's attributes, or putting a removed figure back, makes a new promise.
   */
  get ready(): Promise<void> {
    return this.#ready.promise;
  }

  /** Reflects the `k` attribute. Await `ready` after setting it. Null and undefined remove the attribute. */
  get k(): number {
    return readK(this);
  }

  set k(k: number | null | undefined) {
    if (k === undefined || k === null) this.removeAttribute("k");
    else this.setAttribute("k", String(k));
  }

  /** The vertices that the reader has picked, oldest first. A script may set them too. */
  get picked(): string[] {
    return this.#figure?.picked ?? [];
  }

  set picked(vertices: readonly (string | number)[]) {
    this.#live().figure.pick(this.#known([...new Set(Array.from(vertices, nameOf))]));
  }

  /** The graph as it now stands, in a form that `compute` accepts. */
  graph(): FigureGraph {
    return this.#live().state.named();
  }

  /** The maximal k-edge-connected subgraphs, single vertices included. */
  subgraphs(): string[][] {
    return this.#live().state.subgraphs();
  }

  /** Deletes one of the edges between `u` and `v`. */
  deleteEdge(u: string | number, v: string | number): Change {
    const { state, figure } = this.#live();
    const [from, to] = this.#known([nameOf(u), nameOf(v)]);
    const edge = state.between(from, to).at(-1);
    if (edge === undefined) throw new KecsError("UNKNOWN_EDGE", `No edge joins “${u}” and “${v}”.`);
    return figure.deleteEdge(edge);
  }

  /** Adds an edge, and either end that is not yet a vertex. */
  addEdge(u: string | number, v: string | number): Change {
    return this.#live().figure.addEdge(nameOf(u), nameOf(v));
  }

  /** Goes back to the graph that the attributes give, with nothing picked. k stays. */
  reset(): void {
    this.#live().figure.reset();
  }

  /** Takes back the last edit, by the reader or by a script. Returns whether there was one. */
  undo(): boolean {
    return this.#live().figure.travel("undo");
  }

  /** Makes the last undone edit again. Returns whether there was one. */
  redo(): boolean {
    return this.#live().figure.travel("redo");
  }

  connectedCallback(): void {
    // Setting `k` before the element was defined made a plain property, which would hide the accessor.
    if (Object.hasOwn(this, "k")) {
      const { k } = this;
      Reflect.deleteProperty(this, "k");
      this.k = k;
    }
    this.#checkNames();
    if (this.#phase === "idle") this.#reload();
  }

  disconnectedCallback(): void {
    // Moving an element disconnects and reconnects it, so wait to see whether it has really gone.
    queueMicrotask(() => {
      if (this.isConnected || this.#phase === "idle") return;
      this.#release();
      if (this.#phase === "loading") this.#ready.reject(this.#refusal());
      this.#phase = "idle";
      this.#ready = deferred();
    });
  }

  attributeChangedCallback(name: string, former: string | null, value: string | null): void {
    if (former === value && this.#phase !== "failed") return;
    const newGraph = SOURCE_ATTRIBUTES.includes(name);
    this.#stale ||= newGraph;
    if (this.#phase === "idle") return;
    if (this.#phase !== "live" || newGraph || name === "k") this.#reload();
    else this.#restyle();
  }

  #checkNames(): void {
    this.#shell.showAdvice(misspellings(this.getAttributeNames(), KecsGraphElement.observedAttributes));
  }

  #refusal(): KecsError {
    if (!this.isConnected) return new KecsError("DISPOSED", "This figure is not in a document.");
    return new KecsError("LOAD_FAILED", "This figure is not ready. Await its ready promise first.");
  }

  #live(): { state: FigureState; figure: Figure } {
    if (this.#phase !== "live" || !this.#state || !this.#figure) throw this.#refusal();
    return { state: this.#state, figure: this.#figure };
  }

  /** Returns the names, if the graph has them all. */
  #known(names: string[]): string[] {
    const unknown = names.find((name) => !this.#live().state.graph.names.includes(name));
    if (unknown === undefined) return names;
    throw new KecsError("UNKNOWN_VERTEX", `The figure has no vertex “${unknown}”.`);
  }

  /** Applies settings that need no new decomposition, so the figure stays usable meanwhile. */
  #restyle(): void {
    const { state, figure } = this.#live();
    try {
      figure.show(state, checkSteps(readSettings(this), state.source)).catch((error) => this.#fail(error));
    } catch (error) {
      this.#fail(error);
    }
  }

  #reload(): void {
    if (this.#phase === "live" || this.#phase === "failed") this.#ready = deferred();
    this.#phase = "loading";
    this.#waiting = false;
    retries.delete(this.#retry);
    this.#loading.abort();
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    this.#load(signal).catch((error) => signal.aborted || this.#fail(error));
  }

  async #load(signal: AbortSignal): Promise<void> {
    // Wait a moment, so that several attributes set in a row cause only one load.
    await undefined;
    signal.throwIfAborted();
    const settings = readSettings(this);
    let arrived = false;
    const engine = loadEngine(init, (fraction) => {
      arrived = fraction === 1;
      if (!signal.aborted) this.#shell.showProgress(fraction);
    });
    engine.catch(() => {}); // until it is awaited below
    // The drawing code needs a DOM even to load, so it cannot be imported with this file.
    const [{ Figure, FigureState }, source] = await Promise.all([
      import("./figure.js"),
      this.#stale || !this.#state ? readSource(this, signal) : this.#state.source,
    ]);
    signal.throwIfAborted();
    if (source !== this.#state?.source) {
      this.#state?.close();
      this.#state = new FigureState(source);
      this.#stale = false;
      this.#untold = [];
    }
    const state = this.#state;
    checkSteps(settings, source);
    const show = () => {
      this.#figure ??= new Figure(this.#shell.stage, this.#owner(), state, settings);
      this.#shell.showStage();
      return this.#figure.show(state, settings);
    };
    if (!arrived) {
      this.#waiting = true;
      await show();
    }
    try {
      await engine;
    } catch (error) {
      if (!signal.aborted) this.#fail(error, this.#waiting);
      return;
    }
    signal.throwIfAborted();
    await state.open(settings.k, signal);
    signal.throwIfAborted();
    await show();
    signal.throwIfAborted();
    this.#goLive(state, settings.k);
  }

  #goLive(state: FigureState, k: number): void {
    const untold = this.#untold
      .splice(0)
      .map((event) =>
        "graph" in event
          ? { action: event.action, vertices: event.vertices, subgraphs: state.subgraphs(event.graph) }
          : event,
      );
    this.#phase = "live";
    this.#waiting = false;
    this.#ready.resolve();
    const former = this.#announced;
    this.#announced = { state, k };
    if (former && former.state !== state) this.#changed("load");
    else if (former && former.k !== k) this.#changed("k");
    for (const detail of untold) this.#fire("action" in detail ? "change" : "pick", detail);
  }

  #owner(): Owner {
    return {
      element: this,
      live: () => this.#phase === "live" || this.#waiting,
      captioned: () => [...this.children].some((child) => child.slot === "caption"),
      setK: (k) => this.setAttribute("k", String(k)),
      changed: (action, vertices) => this.#changed(action, vertices),
      picked: (vertices) => {
        if (this.#waiting) this.#untold.push({ vertices });
        else this.#fire<GraphPick>("pick", { vertices });
      },
      failed: (error) => this.#fail(error),
    };
  }

  #changed(action: GraphChange["action"], vertices: string[] = []): void {
    if (this.#waiting && this.#state) this.#untold.push({ action, vertices, graph: this.#state.graph });
    if (this.#phase !== "live") return;
    this.#fire<GraphChange>("change", { action, vertices, subgraphs: this.subgraphs() });
  }

  #fire<Detail>(type: string, detail: Detail): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  }

  /** Frees the engine's memory and the canvas. The state keeps the reader's edits. */
  #release(): void {
    this.#waiting = false;
    retries.delete(this.#retry);
    this.#loading.abort();
    this.#figure?.destroy();
    this.#figure = undefined;
    this.#state?.close();
  }

  /** With `keepStage`, only the engine is missing, and the reader can go on editing. */
  #fail(cause: unknown, keepStage = false): void {
    if (this.#phase === "idle") return;
    const error =
      cause instanceof KecsError
        ? cause
        : new KecsError("LOAD_FAILED", cause instanceof Error ? cause.message : String(cause), { cause });
    if (keepStage) retries.add(this.#retry);
    else this.#release();
    if (this.#phase !== "loading") this.#ready = deferred();
    this.#phase = "failed";
    this.#announced ??= {};
    this.#ready.reject(error);
    const mayPass = error.code === "LOAD_FAILED" || error.code === "ENGINE_FAILED";
    const retry = () => {
      for (const again of new Set([this.#retry, ...retries])) again();
    };
    this.#shell.showError(error.message, { retry: mayPass ? retry : undefined, keepStage });
  }
}

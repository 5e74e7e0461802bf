import type { trace } from "kecs";
import { html, render } from "lit";
import { cutMark } from "../common/marks.js";
import { INSET, sheets } from "../common/styles.js";
import { GraphView } from "../view/index.js";
import { withCalls } from "./calls.js";
import { KEYS_HELP, takeKey } from "./keys.js";
import { marksAt } from "./marks.js";
import { type Moment, momentAt, type Run } from "./moment.js";
import { narrate } from "./narrate.js";
import { pseudocodePanel, statePanel } from "./panels.js";
import { pictureAt } from "./picture.js";
import { Player } from "./player.js";
import { byCaption, type Problem } from "./problem.js";
import { stepperStyles } from "./styles.js";
import { transport } from "./transport.js";

export type { Problem };

type Trace = typeof trace;

interface Options {
  /** That of "kecs" or of "kecs/worker". */
  trace: Trace;
  /** The keys work while the focus is anywhere in this. By default it is the host. */
  keysFrom?: EventTarget;
}

/** Plays the engine's trace of Algorithm 1 or 2 on a graph, beside the pseudocode. It never changes the graph. */
export class Stepper {
  readonly #root: ShadowRoot;
  readonly #trace: Trace;
  readonly #viewHost = document.createElement("div");
  readonly #view: GraphView;
  readonly #player = new Player(() => this.#show());
  readonly #listening = new AbortController();
  #problem: Problem = { nodes: [], edges: [], positions: new Map(), k: 1 };
  #algorithm: 1 | 2 = 1;
  #run?: Run;
  /** Stands in for the sentence while there is no run. */
  #notice = "";
  /** Whether a trace has ever come back. The first may have to wait for the engine to download. */
  #answered = false;
  /** Counts requests, so that a late trace for an earlier one is ignored. */
  #request = 0;

  /** Takes over the host's shadow root. */
  constructor(host: HTMLElement, options: Options) {
    this.#trace = options.trace;
    this.#root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
    this.#root.adoptedStyleSheets = sheets(stepperStyles);
    this.#viewHost.className = "view";
    this.#render();
    this.#view = new GraphView(this.#viewHost, {
      label: "The graph at this step",
      embedded: true,
      inset: INSET,
      cut: ([edge]) => {
        this.#takeFocus();
        this.#start(2, edge);
      },
    });
    // The drawing walks its vertices by the arrows. It keeps them only for a reader who came to it by Tab.
    this.#viewHost.addEventListener("click", () => this.#takeFocus());
    const { keysFrom = host } = options;
    keysFrom.addEventListener("keydown", (event) => takeKey(event as KeyboardEvent, this.#player, host), {
      signal: this.#listening.signal,
    });
  }

  /** Goes to the start of Algorithm 1 or, given an edge's index, of Algorithm 2. Failures are shown in place. */
  async load(problem: Problem, deleteEdge?: number): Promise<void> {
    this.#problem = byCaption(problem);
    await this.#start(deleteEdge === undefined ? 1 : 2, deleteEdge, true);
  }

  dispose(): void {
    this.#request++;
    this.#listening.abort();
    this.#player.load([]);
    this.#view.destroy();
    render(null, this.#root);
  }

  #takeFocus(): void {
    this.#root.querySelector<HTMLElement>(".root")?.focus({ preventScroll: true });
  }

  async #start(algorithm: 1 | 2, deleteEdge?: number, fresh = false): Promise<void> {
    const request = ++this.#request;
    const problem = this.#problem;
    const { nodes, edges, weights = [], k } = problem;
    this.#player.load([]);
    this.#run = undefined;
    this.#algorithm = algorithm;
    this.#view.mode = algorithm === 2 ? "cut" : "look";
    if (!this.#answered) {
      this.#notice = "The steps appear once the engine has loaded.";
      this.#show(fresh);
      if (deleteEdge !== undefined) this.#view.mark("step", [cutMark([deleteEdge])]);
    }
    let run: Run | undefined;
    let notice = "Choose the edge to delete: click or tap it.";
    try {
      if (Array.from(weights).some((weight) => weight !== 1))
        throw new Error("it has weights, and the paper’s algorithm counts every edge as 1");
      const steps = withCalls(nodes, await this.#trace({ nodes, edges }, k, { deleteEdge }));
      run = { ...problem, deleteEdge, steps };
    } catch (error) {
      notice = `This graph cannot be stepped through (${error instanceof Error ? error.message : error}).`;
    }
    if (request !== this.#request) return;
    this.#answered = true;
    this.#notice = notice;
    if (run && algorithm === 2 && deleteEdge === undefined) {
      // Until its edge is chosen, Algorithm 2 shows where Algorithm 1 ended.
      this.#show(fresh, momentAt(run, run.steps.length - 1));
      return;
    }
    this.#run = run;
    this.#player.load(run?.steps ?? []);
    this.#show(fresh);
  }

  #show(fresh = false, finished?: Moment): void {
    const run = this.#run;
    const moment = run && momentAt(run, this.#player.index);
    this.#view.show(pictureAt(this.#problem, moment ?? finished, run?.deleteEdge), { fresh });
    this.#view.mark("step", run && moment ? marksAt(run, moment) : []);
    this.#render(moment);
  }

  #render(moment?: Moment): void {
    const run = this.#run;
    const choice = (algorithm: 1 | 2, label: string) =>
      html`<button type="button" aria-pressed=${algorithm === this.#algorithm}
        @click=${() => this.#start(algorithm)}>${label}</button>`;
    render(
      html`<div class="root" tabindex="-1">
        <div class="choice">${choice(1, "Algorithm 1: find")}${choice(2, "Algorithm 2: delete")}<small>${KEYS_HELP}</small></div>
        ${this.#viewHost}
        ${transport(this.#player)}
        <p class="sentence" aria-live=${this.#player.playing ? "off" : "polite"}>${
          run && moment ? narrate(run, moment) : this.#notice
        }</p>
        <div class="side">${pseudocodePanel(this.#algorithm, this.#problem.k, run, moment)}${statePanel(moment)}</div>
      </div>`,
      this.#root,
    );
  }
}

import { computed, signal } from "@preact/signals-core";
import { type Hierarchy, hierarchy } from "kecs/worker";
import { engineInput, type Graph, sameShape } from "../../model/graph.js";
import { type Nesting, nestingOf } from "../model/nesting.js";

export const strengthsOf = (found: Hierarchy, { names }: Graph) =>
  new Float64Array(names.length).map((_, v) => found.strength(v));

/** The subgraphs for every k, worked out in the background so that a change of k needs no waiting. */
export class Levels {
  /** The last hierarchy found. After an edit, it describes the earlier graph until the new one is ready. */
  readonly latest = signal<Nesting & { graph: Graph }>();
  readonly strengths = computed(() => {
    const latest = this.latest.value;
    return latest && strengthsOf(latest.hierarchy, latest.graph);
  });
  #wanted?: Graph;
  #controller?: AbortController;

  constructor(until: AbortSignal) {
    until.addEventListener("abort", () => this.#controller?.abort());
  }

  of(graph: Graph): Hierarchy | undefined {
    const latest = this.latest.value;
    return latest && sameShape(latest.graph, graph) ? latest.hierarchy : undefined;
  }

  /** Takes a hierarchy that was found while the graph was read. */
  adopt(graph: Graph, found: Nesting): void {
    this.#controller?.abort();
    this.#wanted = graph;
    this.latest.value = { graph, ...found };
  }

  follow(graph: Graph): void {
    if (this.#wanted && sameShape(this.#wanted, graph)) return;
    // Edits to a large graph come faster than its hierarchy can be found, so wait for a pause.
    const pause = this.#wanted && graph.edges.length >= 10_000 ? 600 : 0;
    this.#wanted = graph;
    this.#controller?.abort();
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    setTimeout(() => this.#find(graph, signal), pause);
  }

  async #find(graph: Graph, signal: AbortSignal): Promise<void> {
    if (signal.aborted) return;
    try {
      const found = await nestingOf(await hierarchy(engineInput(graph), { signal }));
      signal.throwIfAborted();
      this.latest.value = { graph, ...found };
    } catch {
      // No notice is needed: without a hierarchy, each k is computed by itself, and that reports any failure.
      if (!signal.aborted) this.latest.value = this.#wanted = undefined;
    }
  }
}

// Lesson 3: two figures of one graph, which the reader edits as one.

import type { GraphChange } from "kecs/element";
import { type Figure, type Graph, missingEdges, sameEdges, startOf } from "./page.js";

function setEdges(figure: Figure, wanted: Graph): void {
  const present = figure.graph();
  for (const [u, v] of missingEdges(present, wanted)) figure.deleteEdge(u, v);
  for (const [u, v] of missingEdges(wanted, present)) figure.addEdge(u, v);
}

/**
 * Repeats in each figure what the reader does in the other. A swipe is one step to undo where it is made, and
 * several where it is repeated, so the two share a history of their own.
 */
export function keepAlike(figures: readonly Figure[]): void {
  /** The graph after each gesture. Empty until both figures are ready. */
  let history: Graph[] = [];
  let at = 0;
  let busy = false;

  function record(graph: Graph): void {
    if (sameEdges(graph, history[at])) return;
    history = [...history.slice(0, ++at), graph];
    for (const figure of figures) setEdges(figure, graph);
  }

  function travel(direction: "undo" | "redo"): void {
    at = direction === "undo" ? Math.max(at - 1, 0) : Math.min(at + 1, history.length - 1);
    for (const figure of figures) {
      while (!sameEdges(figure.graph(), history[at]) && figure[direction]());
    }
  }

  /** Runs edits whose own events are to be ignored. */
  function quietly(edit: () => void): void {
    busy = true;
    try {
      edit();
    } finally {
      busy = false;
    }
  }

  /** An edge that was cut in either figure while the engine was loading is cut in both. */
  function begin(): void {
    if (history.length > 0) return;
    let graph = startOf(figures[0]);
    history = [graph];
    for (const figure of figures) {
      const cut = { ...graph, edges: missingEdges(graph, figure.graph()) };
      graph = { ...graph, edges: missingEdges(graph, cut) };
    }
    quietly(() => record(graph));
  }

  const beginWhenReady = () => Promise.all(figures.map(({ ready }) => ready)).then(begin, () => {});

  function follow(figure: Figure, { action }: GraphChange): void {
    if (action === "load") beginWhenReady();
    if (busy || history.length === 0) return;
    if (action === "undo" || action === "redo") quietly(() => travel(action));
    // After the last of a swipe's cuts.
    else queueMicrotask(() => quietly(() => record(figure.graph())));
  }

  beginWhenReady();
  for (const figure of figures) figure.addEventListener("change", ({ detail }) => follow(figure, detail));
}

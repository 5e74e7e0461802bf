// What the reader's clicks, drags and keys on the drawing mean.

import { type Graph, hasEdge } from "../model/graph.js";
import type { Handlers, Point } from "../view/index.js";
import type { Settings } from "./settings.js";

/** What gestures need of the figure. */
interface Target {
  readonly graph: Graph;
  readonly live: boolean;
  readonly picked: readonly string[];
  readonly settings: Settings;
  guarded<Args extends unknown[]>(action: (...args: Args) => unknown): (...args: Args) => void;
  pick(vertices: string[]): void;
  putIn(edge: number): unknown;
  deleteEdge(edge: number): unknown;
  deleteVertex(vertex: number): unknown;
  addEdge(u: string, v: string): unknown;
  addVertex(at: Point): string;
}

export function gestures(figure: Target): Handlers {
  const name = (vertex: number) => figure.graph.names[vertex];
  // Each cut of a swipe fires an event. Its listener may delete the swipe's next edge, or reload the figure.
  const cut = (edges: number[]) => {
    for (const edge of edges) if (figure.live && hasEdge(figure.graph, edge)) figure.deleteEdge(edge);
  };
  const toggleEdge = (edge: number) => (hasEdge(figure.graph, edge) ? cut([edge]) : figure.putIn(edge));

  /** With the `why` control, a third vertex starts a new pair. */
  function toggleVertex(vertex: string): void {
    const { picked, settings } = figure;
    const inPairs = settings.controls.has("why");
    if (settings.mode !== "pick" && !inPairs) return;
    if (picked.includes(vertex)) figure.pick(picked.filter((other) => other !== vertex));
    else figure.pick(inPairs && picked.length >= 2 ? [vertex] : [...picked, vertex]);
  }

  return {
    cut: figure.guarded(cut),
    restore: figure.guarded((edge) => ["cut", "edit"].includes(figure.settings.mode) && toggleEdge(edge)),
    pickEdge: figure.guarded((edge) => figure.settings.mode === "edit" && toggleEdge(edge)),
    pickVertex: figure.guarded((vertex) => toggleVertex(name(vertex))),
    pickNothing: figure.guarded(() => figure.settings.controls.has("why") && figure.pick([])),
    addEdge: figure.guarded((u, v) => figure.addEdge(name(u), name(v))),
    addVertex: figure.guarded((at, from) => {
      const added = figure.addVertex(at);
      if (from !== undefined && figure.live) figure.addEdge(name(from), added);
    }),
    deleteVertices: figure.guarded(([vertex]) => figure.deleteVertex(vertex)),
  };
}

/** Ctrl+Z undoes, and Ctrl+Shift+Z or Ctrl+Y redoes. On a Mac, ⌘ stands for Ctrl. */
export function historyKey(event: KeyboardEvent): "undo" | "redo" | undefined {
  const { key, ctrlKey, metaKey, shiftKey } = event;
  const [target] = event.composedPath();
  // A text field in the caption has an undo of its own.
  if (target instanceof Element && target.matches(":read-write")) return undefined;
  const letter = (ctrlKey || metaKey) && key.toLowerCase();
  if (letter === "z") return shiftKey ? "redo" : "undo";
  return letter === "y" ? "redo" : undefined;
}

import type { Step } from "./engine/generated.js";
import type { Id, TraceStep } from "./types.js";
import type { Vertices } from "./vertices.js";

/** Gives each of the engine's steps the fields of its kind, with the vertices named. */
export function nameSteps(steps: Step[], { idOf, rename }: Vertices): TraceStep[] {
  let L: Id[] = [];
  let labels: number[] = [];
  return steps.map((step): TraceStep => {
    const kind = step.kind as TraceStep["kind"];
    if (step.l) L = rename(step.l);
    if (step.labels) labels = step.labels;
    const { edge, joined, edges, paths } = step;
    const [u, v, U] = [idOf(step.u), idOf(step.v), rename(step.set)];
    switch (kind) {
      case "delete":
        return { kind, edge, u, v, L, labels };
      case "pair":
        return { kind, u, v, L, labels };
      case "connected":
        return { kind, u, v, paths, L, labels };
      case "drop":
        return { kind, vertex: u, L, labels };
      case "separated":
        return { kind, u, v, cut: edges, L, labels };
      case "search":
        return { kind, from: u, edge, vertex: v, joined, L, labels };
      case "found":
        return { kind, U, L, labels };
      case "cut":
        return { kind, U, edges, L, labels };
      default:
        return { kind, L, labels };
    }
  });
}

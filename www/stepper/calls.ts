// Follows the calls of Main through a trace.

import type { Id, TraceStep } from "kecs";

/** A call of Main, and its two parameters as they now stand. */
export interface Call {
  G: Id[];
  L: Id[];
}

/**
 * One position of the stepper. A trace has a single step, "cut", for lines 8 to 10. Here that step is line 8
 * alone, "return" is the end of the call that it makes, and "remove" is lines 9 and 10 back in the caller.
 */
export type Step = (TraceStep | { kind: "return" } | { kind: "remove"; U: Id[]; edges: number[] }) & {
  /** The calls in progress, outermost first. */
  calls: Call[];
  /** How many pieces are known to be subgraphs. */
  finished: number;
};

type Cut = Extract<TraceStep, { kind: "cut" }>;

export function withCalls(nodes: readonly Id[], trace: readonly TraceStep[]): Step[] {
  const indexOf = new Map(nodes.map((name, i) => [name, i]));
  /** The piece that holds a vertex after a step, and its list. */
  const callOn = ({ L, labels }: TraceStep, vertex: Id): Call => {
    const label = (name: Id) => labels[indexOf.get(name) as number];
    const inG = (name: Id) => label(name) === label(vertex);
    return { G: nodes.filter(inG), L: L.filter(inG) };
  };

  const steps: Step[] = [];
  /** For each call but the outermost, the step that made it. */
  const cuts: Cut[] = [];
  let calls: Call[] = [];
  let finished = 0;
  for (const step of trace) {
    if (step.kind === "start" || step.kind === "delete") {
      calls = step.L.length > 0 ? [callOn(step, step.L[0])] : [];
      finished = new Set(step.labels).size - calls.length;
    }
    if (step.kind === "drop") calls = calls.with(-1, callOn(step, step.vertex));
    if (step.kind === "cut") {
      cuts.push(step);
      calls = [...calls, callOn(step, step.U[0])];
    }
    if (step.kind === "done") finished += calls.length;
    steps.push({ ...step, calls, finished });

    while (cuts.length > 0 && calls[cuts.length].L.length <= 1) {
      const cut = cuts.pop() as Cut;
      steps.push({ kind: "return", calls, finished: ++finished });
      const stays = calls[cuts.length].G.find((name) => !cut.U.includes(name)) as Id;
      calls = [...calls.slice(0, cuts.length), callOn(cut, stays)];
      steps.push({ kind: "remove", U: cut.U, edges: cut.edges, calls, finished });
    }
  }
  return steps;
}

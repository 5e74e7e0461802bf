import type { Id } from "kecs";
import { cutMark, pathMarks, sideMark, toneOf } from "../common/marks.js";
import type { Mark } from "../view/types.js";
import type { Moment, Run } from "./moment.js";

/** Above this many vertices, badges would hide the graph, so the members of L get only a ring. */
const MAX_BADGED = 24;

/** What to draw over the graph at one moment. */
export function marksAt({ nodes, deleteEdge }: Run, { step, question }: Moment): Mark[] {
  const indexOf = new Map<Id, number>(nodes.map((name, i) => [name, i]));
  const indices = (names: Id[]) => names.flatMap((name) => indexOf.get(name) ?? []);
  const asking = question && step.kind !== "drop" && step.kind !== "cut";
  const pair = asking ? [question.u, question.v] : [];
  const { G = [], L = [] } = step.calls.at(-1) ?? {};
  const onL = (step.kind === "done" ? [] : L).filter((name) => !pair.includes(name));
  const marks: Mark[] = [
    { tone: "muted", vertices: indices(onL), badge: nodes.length <= MAX_BADGED ? "L" : undefined },
  ];

  if (step.kind === "start" && deleteEdge !== undefined) {
    marks.push(cutMark([deleteEdge]));
  }
  if (step.kind === "connected") marks.push(...pathMarks(step.paths));
  if (step.kind === "separated") marks.push(cutMark(step.cut));
  if (step.kind === "search" || step.kind === "found") {
    question?.searches?.forEach(({ vertices, edges }, side) => {
      const line = side === 0 ? "solid" : "dashed";
      marks.push({ tone: toneOf(side), vertices: indices(vertices), edges: [...new Set(edges)], line });
    });
  }
  if (step.kind === "search") {
    marks.unshift({ tone: toneOf(step.from === question?.u ? 0 : 1), edges: [step.edge], line: "glow" });
  }
  if (step.kind === "found") {
    // U has the colour of the search that found it. Red is kept for the edges of the cut.
    const tone = toneOf(question && step.U.includes(question.u) ? 0 : 1);
    marks.unshift({ ...sideMark(indices(step.U)), tone });
  }
  if (step.kind === "remove") marks.push(cutMark(step.edges));
  // A recursive call sees only what is inside this outline.
  if (step.calls.length > 1) marks.unshift({ tone: "text", vertices: indices(G), hull: true });
  return [
    ...marks,
    ...pair.map((name, side) => ({ tone: toneOf(side), vertices: indices([name]), badge: "uv"[side] })),
  ];
}

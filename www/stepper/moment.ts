import type { Id, TraceStep } from "kecs";
import type { Step } from "./calls.js";
import type { Problem } from "./problem.js";

/** One run of Algorithm 1, or of Algorithm 2 if an edge is deleted. */
export interface Run extends Problem {
  deleteEdge?: number;
  steps: readonly Step[];
}

/** One of the two searches of Lemma 3.2. */
export interface Search {
  vertices: Id[];
  /** The edges that it has looked along, in order. An edge between two of its vertices is listed twice. */
  edges: number[];
}

/** A step, and the state of the algorithm after it. */
export interface Moment {
  step: Step;
  /** The question that the step deals with, if it deals with one. */
  question?: {
    u: Id;
    v: Id;
    answer?: Extract<TraceStep, { kind: "connected" | "separated" }>;
    /** From u and from v, once the answer is no. */
    searches?: [Search, Search];
  };
  /** The edges that line 9 took out of G at earlier steps. */
  removed: ReadonlySet<number>;
  /** The questions put to the oracle so far, about pairs from L and by the searches. */
  asked: { pairs: number; searches: number };
}

/** A search asks about each vertex the first time that it meets it, but never about the pair itself. */
function askedUpTo(steps: readonly Step[], index: number): Moment["asked"] {
  const asked = { pairs: 0, searches: 0 };
  let met = new Map<Id, Set<Id>>();
  for (const step of steps.slice(0, index + 1)) {
    if (step.kind === "pair") asked.pairs++;
    if (step.kind === "separated")
      met = new Map([step.u, step.v].map((from) => [from, new Set([step.u, step.v])]));
    if (step.kind === "search" && !met.get(step.from)?.has(step.vertex)) {
      met.get(step.from)?.add(step.vertex);
      asked.searches++;
    }
  }
  return asked;
}

function questionAt(steps: readonly Step[], index: number): Moment["question"] {
  if (["return", "remove", "done"].includes(steps[index].kind)) return undefined;
  let question: Moment["question"];
  const asked = steps.findLastIndex((step, i) => i <= index && step.kind === "pair");
  for (const step of steps.slice(Math.max(asked, 0), index + 1)) {
    if (step.kind === "pair") question = { u: step.u, v: step.v };
    if (!question) continue;
    if (step.kind === "connected" || step.kind === "separated") question.answer = step;
    if (step.kind === "separated") {
      question.searches = [
        { vertices: [step.u], edges: [] },
        { vertices: [step.v], edges: [] },
      ];
    }
    if (step.kind === "search" && question.searches) {
      const search = question.searches[step.from === question.u ? 0 : 1];
      search.edges.push(step.edge);
      if (step.joined) search.vertices.push(step.vertex);
    }
  }
  return question;
}

export function momentAt({ steps }: Run, index: number): Moment {
  return {
    step: steps[index],
    question: questionAt(steps, index),
    removed: new Set(steps.slice(0, index).flatMap((step) => (step.kind === "remove" ? step.edges : []))),
    asked: askedUpTo(steps, index),
  };
}

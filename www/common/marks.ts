// How the engine's answers are drawn, wherever they are shown.
import type { Explanation } from "kecs";
import type { Mark, Tone } from "../view/types.js";

/** The colours for paths. Red is left out, because it always means a cut. */
const TONES: Tone[] = ["accent", "warning", 2, 3, "text", 5, 6, 4];

/** Past this many edges, numbers on the paths or cuts of a proof would hide the graph. */
const MAX_BADGES = 60;

/** The colour of the i-th of several things that are marked at once. */
export const toneOf = (i: number): Tone => TONES[i % TONES.length];

const badgeOf = (lists: readonly (readonly number[])[]) =>
  lists.flat().length <= MAX_BADGES ? (i: number) => String(i + 1) : () => undefined;

/** Each path in a colour of its own, and numbered for those who cannot tell the colours apart. */
export function pathMarks(paths: readonly (readonly number[])[]): Mark[] {
  const badge = badgeOf(paths);
  return paths.map((edges, i) => ({ tone: toneOf(i), edges, badge: badge(i) }));
}

export const cutMark = (edges: readonly number[]): Mark => ({ tone: "danger", edges, line: "ticked" });

/** Vertices that a cut takes off, in one outline. */
export const sideMark = (vertices: readonly number[]): Mark => ({
  tone: "danger",
  vertices,
  hull: true,
  line: "dashed",
});

export const criticalMark = (edges: readonly number[]): Mark => ({ tone: "warning", edges, line: "ticked" });

/** A weak cut, and a shade over the vertices that it cuts off. */
export const weakCutMarks = (edges: readonly number[], cutOff: readonly number[]): Mark[] => [
  { tone: "danger", vertices: cutOff, edges, line: "glow" },
  cutMark(edges),
];

type Failed = Pick<Mark, "edges" | "vertices">;

/** Edges and vertices that have failed. */
export const failedMark = ({ edges, vertices }: Failed): Mark => ({
  tone: "danger",
  edges,
  vertices,
  line: "crossed",
  named: vertices?.length === 1,
});

/** The vertices that a failure cuts off. */
const lossMark = (vertices: readonly number[]): Mark => ({ ...sideMark(vertices), filled: true });

export const failureMarks = (failed: Failed, cutOff: readonly number[]): Mark[] => [
  lossMark(cutOff),
  failedMark(failed),
];

/** The vertices that reach no source even before anything fails. */
export const unsuppliedMark = (vertices: readonly number[]): Mark => ({
  ...sideMark(vertices),
  tone: "warning",
});

/** Links that a repair would add, and the weight of each. */
export const proposalMark = (edges: readonly number[], amounts?: readonly number[]): Mark => ({
  tone: "repair",
  edges,
  amounts,
  line: "dashed",
});

/** The sets of vertices that have too few edges, which prove that no smaller repair will do. */
export const lackMarks = (sets: readonly (readonly number[])[]): Mark[] => [
  ...sets
    .filter((set) => set.length > 1)
    .map((vertices): Mark => ({ tone: "warning", vertices, hull: true })),
  { tone: "warning", vertices: sets.filter((set) => set.length === 1).flat() },
];

/**
 * The paths that hold two vertices together, or the cuts that part them, numbered if there are several.
 * Given `step`, the cuts are shown up to that one, which stands out.
 */
export function proofMarks(proof: Explanation, step?: number): Mark[] {
  if (proof.together) return pathMarks(proof.paths);
  const { cuts } = proof;
  const badge = badgeOf(cuts);
  const marks = cuts.map((edges, i) => ({
    ...cutMark(edges),
    badge: cuts.length > 1 ? badge(i) : undefined,
  }));
  if (step === undefined || cuts.length < 2) return marks;
  return [
    ...marks.slice(0, step),
    { tone: "danger", edges: cuts[step], line: "glow" },
    { ...marks[step], badge: String(step + 1) },
  ];
}

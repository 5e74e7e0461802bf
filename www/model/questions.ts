// What can be asked of either driver. Edges and vertices go in and come out by the graph's own numbers.

import type { Explanation, Failure, Repair, RepairOptions, Survey, WeakCut } from "kecs";
import type { Link } from "./edits.js";
import { isDrawn, supplyOf } from "./graph.js";
import type { Mirror } from "./mirror.js";
import { answer, type Steps } from "./steps.js";

export type Question<T> = (mirror: Mirror) => Steps<T>;

/** Per vertex, the first vertex of its subgraph. */
export function* subgraphLabels({ decomposition }: Mirror): Steps<Uint32Array> {
  return yield* answer(decomposition.labels());
}

export function* criticalEdges(mirror: Mirror): Steps<number[]> {
  return mirror.edgesOf(yield* answer(mirror.decomposition.criticalEdges()));
}

/** The pieces that would leave their subgraph if the edge were cut. */
export const previewCut = (edge: number): Question<number[][]> =>
  function* (mirror) {
    return yield* answer(mirror.decomposition.previewDeletion(mirror.idsOf([edge])[0]));
  };

/** Why two vertices are together or apart. No cut in the answer is empty. */
export const explain = (u: number, v: number): Question<Explanation> =>
  function* (mirror) {
    const proof = yield* answer(mirror.decomposition.explain(u, v));
    const renumber = (lists: number[][]) => lists.map((ids) => mirror.edgesOf(ids));
    return proof.together
      ? { ...proof, paths: renumber(proof.paths) }
      : { ...proof, cuts: renumber(proof.cuts.filter((cut) => cut.length > 0)) };
  };

/** Cuts that are lighter than k, by falling size of what they cut off. They need not be all such cuts. */
export const weakCuts = (limit?: number): Question<WeakCut[]> =>
  function* (mirror) {
    const cuts = yield* answer(mirror.decomposition.weakCuts({ limit }));
    return cuts.map(({ edges, cutOff }) => ({ edges: mirror.edgesOf(edges), cutOff }));
  };

/** The vertices that would lose their way to the largest piece of their component if the edges failed. */
export const cutOffBy = (edges: readonly number[]): Question<number[]> =>
  function* (mirror) {
    return yield* answer(mirror.decomposition.cutOffBy(mirror.idsOf(edges)));
  };

/** Edges and vertices that fail together. */
export interface Failed {
  edges: readonly number[];
  vertices: readonly number[];
}

const renumbered = (mirror: Mirror, failure: Failure<number>) => ({
  ...failure,
  edges: mirror.edgesOf(failure.edges),
});

/** Whether the graph is in pieces, and who has no source, before anything fails. */
export function* survey(mirror: Mirror): Steps<Survey<number>> {
  const found = yield* answer(mirror.decomposition.survey(supplyOf(mirror.graph)));
  return { ...found, worstEdge: found.worstEdge && renumbered(mirror, found.worstEdge) };
}

/** The failures that cut something off, worst first, by the graph's sources and demand. */
export const failures = (
  kind: "edge" | "edgePair" | "vertex" | readonly Failed[],
  limit?: number,
): Question<Failure<number>[]> =>
  function* (mirror) {
    const of =
      typeof kind === "string"
        ? kind
        : kind.map(({ edges, vertices }) => ({ edges: mirror.idsOf(edges), vertices }));
    const found = yield* answer(mirror.decomposition.failures({ of, limit, ...supplyOf(mirror.graph) }));
    return found.map((failure) => renumbered(mirror, failure));
  };

/** The weak cuts, ranked as failures. With a source on either side, a cut loses nothing, and comes last. */
export function* weakCutsByLoss(mirror: Mirror): Steps<Failure<number>[]> {
  const cuts = (yield* weakCuts()(mirror)).map((cut) => ({ ...cut, vertices: [], lost: cut.cutOff }));
  if (!mirror.graph.sources && !mirror.graph.demand) return cuts;
  const harmful = yield* failures(cuts)(mirror);
  const ranked = new Set(harmful.map(({ scenario }) => scenario));
  return [
    ...harmful,
    ...cuts.filter((_, i) => !ranked.has(i)).map((cut) => ({ ...cut, cutOff: 0, lost: 0 })),
  ];
}

/** The vertices that one failure cuts off, by the graph's sources and demand. */
export const losers = ({ edges, vertices }: Failed): Question<number[]> =>
  function* (mirror) {
    const options = { vertices, ...supplyOf(mirror.graph) };
    return yield* answer(mirror.decomposition.cutOffBy(mirror.idsOf(edges), options));
  };

/** The fewest new edges that make one subgraph of the whole. The sets of `proof` together lack `lack`. */
export function* repair({
  decomposition,
  graph,
}: Mirror): Steps<{ links: Link[]; lack: number; proof: number[][] }> {
  const positions = isDrawn(graph) ? graph.positions : undefined;
  const { links, lack, proof } = yield* answer(decomposition.augmentation({ positions }));
  return { links, lack, proof };
}

/** The cheapest choice of candidates that the engine finds, by the graph's sources and demand. */
export const cheapestRepair = (options: Omit<RepairOptions, "sources" | "demand">): Question<Repair> =>
  function* ({ decomposition, graph }) {
    return yield* answer(decomposition.cheapestRepair({ ...options, ...supplyOf(graph) }));
  };

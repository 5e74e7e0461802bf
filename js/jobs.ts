// The arguments of each top-level call, checked and made plain data that can also go to a worker.
import { checkEdgeId, checkK, checkOptions, invalidOption, show } from "./check.js";
import { type IndexedGraph, indexGraph } from "./input.js";
import { checkSizeForTrace, type SizeCheck, sizeCheckFor } from "./limits.js";
import type { ComputeOptions, GraphInput, Oracle, PairwiseOptions, TraceOptions } from "./types.js";
import { takesNoWeights } from "./weights.js";

export interface GraphJob {
  graph: IndexedGraph;
}

export interface KJob extends GraphJob {
  k: number;
}

export interface ComputeJob extends KJob {
  oracle: Oracle;
  shortcuts: boolean;
}

export interface PairwiseJob extends KJob, PairwiseOptions {}

export interface TraceJob extends KJob {
  deleteEdge: number | undefined;
}

export const graphJob = (graph: GraphInput): GraphJob => ({ graph: indexGraph(graph) });

// The graph is read last, so that a mistake elsewhere does not use up an iterator.
export const kJob = (graph: GraphInput, k: number, checkSize?: SizeCheck): KJob => ({
  k: checkK(k),
  graph: indexGraph(graph, checkSize),
});

/** For a call that only counts edges. It refuses weights, since ignoring them would give a wrong answer. */
export function unweightedJob(call: string, graph: GraphInput, k: number, checkSize?: SizeCheck): KJob {
  if (Object(graph).weights != null) throw takesNoWeights(call);
  return kJob(graph, k, checkSize);
}

export function computeJob(graph: GraphInput, k: number, options?: ComputeOptions): ComputeJob {
  const { oracle = "witness", shortcuts = true } = checkOptions(options);
  checkOracle(oracle, ["witness", "flow", "sparsifier", "hdt"]);
  if (typeof shortcuts !== "boolean") throw invalidOption("shortcuts", "true or false", shortcuts);
  return { oracle, shortcuts, ...kJob(graph, k, sizeCheckFor(oracle)) };
}

export function pairwiseJob(graph: GraphInput, k: number, options?: PairwiseOptions): PairwiseJob {
  const { oracle } = checkOptions(options);
  if (oracle !== undefined) checkOracle(oracle, ["sparsifier", "hdt"]);
  return { oracle, ...unweightedJob("pairwise", graph, k, sizeCheckFor(oracle)) };
}

export function traceJob(graph: GraphInput, k: number, options?: TraceOptions): TraceJob {
  const { deleteEdge } = checkOptions(options);
  return {
    deleteEdge: deleteEdge === undefined ? undefined : checkEdgeId(deleteEdge),
    ...unweightedJob("trace", graph, k, checkSizeForTrace),
  };
}

function checkOracle(oracle: Oracle, allowed: Oracle[]): void {
  if (!allowed.includes(oracle))
    throw invalidOption("oracle", `one of ${allowed.map(show).join(", ")}`, oracle);
}

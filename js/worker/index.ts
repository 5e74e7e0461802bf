/** The operations of "kecs" off the calling thread, with progress and cancellation. */
import { loadModule } from "../engine/load.js";
import { TreeHierarchy } from "../hierarchy.js";
import { computeJob, graphJob, kJob, pairwiseJob, traceJob, unweightedJob } from "../jobs.js";
import type { MinCut } from "../study-types.js";
import type { GraphInput, Hierarchy, InitOptions, TraceStep, VertexOf } from "../types.js";
import { startShared } from "./pool.js";
import { spawner } from "./spawn.js";
import { ask, checkWorkerOptions, open } from "./submit.js";
import type {
  ComputeOptions,
  Decomposition,
  Pairwise,
  PairwiseOptions,
  TraceOptions,
  WorkerOptions,
} from "./types.js";

export { fromCytoscape, fromGraphology } from "../adapters.js";
export { KecsError, type KecsErrorCode } from "../error.js";
export { fromNodeLink } from "../node-link.js";
export type * from "../study-types.js";
export type {
  Augmentation,
  AugmentationOptions,
  BatchInsertion,
  Change,
  Explanation,
  GraphInput,
  Hierarchy,
  Id,
  InitOptions,
  Insertion,
  Oracle,
  Pair,
  Stats,
  SubgraphOptions,
  TraceStep,
  VertexOf,
  WeakCut,
  WeakCutOptions,
} from "../types.js";
export type {
  ComputeOptions,
  Decomposition,
  Pairwise,
  PairwiseOptions,
  TraceOptions,
  WorkerOptions,
} from "./types.js";

/** Loads the WebAssembly and starts a worker now. Optional: the other functions do so on first use. */
export async function init(options?: InitOptions): Promise<void> {
  // The worker's script downloads beside the WebAssembly, and not after it.
  await Promise.all([loadModule(options), spawner().then(startShared)]);
  await components([], 1);
}

/** Finds the maximal k-edge-connected subgraphs. The result stays in a worker, and keeps them current under edits. */
export async function compute<Graph extends GraphInput>(
  graph: Graph,
  k: number,
  options?: ComputeOptions,
): Promise<Decomposition<VertexOf<Graph>>> {
  const control = checkWorkerOptions(options);
  return (await open("compute", computeJob(graph, k, options), control)) as Decomposition<VertexOf<Graph>>;
}

/** Finds the nested subgraphs for every k. The result is plain data, with synchronous methods. */
export async function hierarchy<Graph extends GraphInput>(
  graph: Graph,
  options?: WorkerOptions,
): Promise<Hierarchy<VertexOf<Graph>>> {
  const control = checkWorkerOptions(options);
  const job = graphJob(graph);
  return new TreeHierarchy(await ask("hierarchy", job, control), job.graph);
}

/** Finds the k-edge-connected components, whose paths may pass through vertices outside the component. */
export async function components<Graph extends GraphInput>(
  graph: Graph,
  k: number,
  options?: WorkerOptions,
): Promise<VertexOf<Graph>[][]> {
  const control = checkWorkerOptions(options);
  return (await ask("components", kJob(graph, k), control)) as VertexOf<Graph>[][];
}

/** Finds a lightest cut of the whole graph. Its weight is the largest k at which the graph is one subgraph. */
export async function minCut<Graph extends GraphInput>(
  graph: Graph,
  options?: WorkerOptions,
): Promise<MinCut<VertexOf<Graph>>> {
  const control = checkWorkerOptions(options);
  return (await ask("minCut", graphJob(graph), control)) as MinCut<VertexOf<Graph>>;
}

/** Picks O(kn log(kn)) edges, by id, that have the same maximal k-edge-connected subgraphs as the whole graph. */
export async function certificate(graph: GraphInput, k: number, options?: WorkerOptions): Promise<number[]> {
  const control = checkWorkerOptions(options);
  return ask("certificate", unweightedJob("certificate", graph, k), control);
}

/** Makes a structure, in a worker, that says whether two vertices survive any k − 1 edge failures. */
export async function pairwise(graph: GraphInput, k: number, options?: PairwiseOptions): Promise<Pairwise> {
  const control = checkWorkerOptions(options);
  return open("pairwise", pairwiseJob(graph, k, options), control);
}

/** Records each step of the paper's algorithm on a graph of at most 200 vertices and 1,000 edges. */
export async function trace<Graph extends GraphInput>(
  graph: Graph,
  k: number,
  options?: TraceOptions,
): Promise<TraceStep<VertexOf<Graph>>[]> {
  const control = checkWorkerOptions(options);
  return (await ask("trace", traceJob(graph, k, options), control)) as TraceStep<VertexOf<Graph>>[];
}

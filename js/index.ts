/** Maximal k-edge-connected subgraphs of a graph, kept current as edges are deleted and added. */
import { letFinalizersRun } from "./abandoned.js";
import { checkProgress } from "./check.js";
import type { Decomposition } from "./decomposition.js";
import type { Engine } from "./engine/engine.js";
import { loadedModule, loadModule } from "./engine/load.js";
import { runningEngine, withEngine } from "./engine/pool.js";
import { TreeHierarchy } from "./hierarchy.js";
import { sizeOf, snapshot } from "./input.js";
import { computeJob, graphJob, kJob, pairwiseJob, traceJob, unweightedJob } from "./jobs.js";
import { type JobOf, type OperationName, type Progress, perform, type ResultOf } from "./operations.js";
import type { Pairwise } from "./pairwise.js";
import type { MinCut } from "./study-types.js";
import type {
  ComputeOptions,
  GraphInput,
  Hierarchy,
  InitOptions,
  PairwiseOptions,
  ProgressOptions,
  TraceOptions,
  TraceStep,
  VertexOf,
} from "./types.js";

export { fromCytoscape, fromGraphology } from "./adapters.js";
export { KecsError, type KecsErrorCode } from "./error.js";
export { fromNodeLink } from "./node-link.js";
export type * from "./study-types.js";
export type * from "./types.js";
export type { Decomposition, Pairwise };

/** Loads the WebAssembly now, or from a place of your choice. Optional: the other functions load it on first use. */
export async function init(options?: InitOptions): Promise<void> {
  await withEngine(await loadModule(options), 0, () => {});
}

/**
 * Finds the maximal k-edge-connected subgraphs: the largest sets of vertices that stay connected, by their own
 * edges, whichever k − 1 edges fail. The result keeps them current as the graph is edited.
 */
export async function compute<Graph extends GraphInput>(
  graph: Graph,
  k: number,
  options?: ComputeOptions,
): Promise<Decomposition<VertexOf<Graph>>> {
  const onProgress = checkProgress(options);
  return (await run("compute", computeJob(graph, k, options), onProgress)) as Decomposition<VertexOf<Graph>>;
}

/** Finds the nested subgraphs for every k in one call. */
export async function hierarchy<Graph extends GraphInput>(
  graph: Graph,
  options?: ProgressOptions,
): Promise<Hierarchy<VertexOf<Graph>>> {
  const onProgress = checkProgress(options);
  const job = graphJob(graph);
  return new TreeHierarchy(await run("hierarchy", job, onProgress), job.graph);
}

/**
 * Finds the k-edge-connected components: the classes of vertices that have k edge-disjoint paths between them.
 * Unlike in a subgraph, those paths may pass through vertices outside the class.
 */
export async function components<Graph extends GraphInput>(
  graph: Graph,
  k: number,
): Promise<VertexOf<Graph>[][]> {
  return (await run("components", kJob(graph, k))) as VertexOf<Graph>[][];
}

/** Finds a lightest cut of the whole graph. Its weight is the largest k at which the graph is one subgraph. */
export async function minCut<Graph extends GraphInput>(
  graph: Graph,
  options?: ProgressOptions,
): Promise<MinCut<VertexOf<Graph>>> {
  const onProgress = checkProgress(options);
  return (await run("minCut", graphJob(graph), onProgress)) as MinCut<VertexOf<Graph>>;
}

/** Picks O(kn log(kn)) edges, by id, that have the same maximal k-edge-connected subgraphs as the whole graph. */
export async function certificate(graph: GraphInput, k: number): Promise<number[]> {
  return run("certificate", unweightedJob("certificate", graph, k));
}

/** Makes a structure that says whether two vertices survive any k − 1 edge failures, as edges come and go. */
export async function pairwise(graph: GraphInput, k: number, options?: PairwiseOptions): Promise<Pairwise> {
  return run("pairwise", pairwiseJob(graph, k, options));
}

/** Records each step of the paper's algorithm on a graph of at most 200 vertices and 1,000 edges. */
export async function trace<Graph extends GraphInput>(
  graph: Graph,
  k: number,
  options?: TraceOptions,
): Promise<TraceStep<VertexOf<Graph>>[]> {
  return (await run("trace", traceJob(graph, k, options))) as TraceStep<VertexOf<Graph>>[];
}

async function run<Name extends OperationName>(
  name: Name,
  job: JobOf<Name>,
  onProgress?: Progress,
): Promise<ResultOf<Name>> {
  const size = sizeOf(job.graph);
  const running = runningEngine(loadedModule(), size);
  const held = running ? job : { ...job, graph: snapshot(job.graph) };
  const work = (engine: Engine) => perform(engine, name, held, onProgress);
  const result = running ? work(running) : await withEngine(await loadModule(), size, work);
  await letFinalizersRun();
  return result;
}

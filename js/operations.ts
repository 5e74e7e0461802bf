// The top-level calls, run on an engine. "kecs" runs them on the caller's thread, "kecs/worker" on another.
import { type Decomposition, EngineDecomposition } from "./decomposition.js";
import type { Engine } from "./engine/engine.js";
import type { KecsError } from "./error.js";
import type { Tree } from "./hierarchy.js";
import { checkEnds, sizeOf } from "./input.js";
import type { ComputeJob, GraphJob, KJob, PairwiseJob, TraceJob } from "./jobs.js";
import { EnginePairwise, type Pairwise } from "./pairwise.js";
import type { MinCut } from "./study-types.js";
import { nameSteps } from "./trace.js";
import type { Id, ProgressOptions, TraceStep } from "./types.js";
import { Vertices } from "./vertices.js";

export type Progress = ProgressOptions["onProgress"];

/** The calls whose result is a graph that stays open in the engine. */
export const openers = {
  compute(engine: Engine, job: ComputeJob, progress?: Progress): Decomposition {
    return new EngineDecomposition(engine, engine.send("compute", { ...request(job), progress }), job);
  },

  pairwise(engine: Engine, job: PairwiseJob): Pairwise {
    return new EnginePairwise(engine, engine.send("pairwise", request(job)), job);
  },
};

/** The calls whose result is plain data. */
export const queries = {
  hierarchy(engine: Engine, job: GraphJob, progress?: Progress): Tree {
    return engine.send("hierarchy", { ...request(job), progress });
  },

  components(engine: Engine, job: KJob): Id[][] {
    return new Vertices(job.graph).groups(engine.send("components", request(job)));
  },

  minCut(engine: Engine, job: GraphJob, progress?: Progress): MinCut {
    const cut = engine.send("minCut", { ...request(job), progress });
    return { ...cut, side: new Vertices(job.graph).rename(cut.side) };
  },

  certificate(engine: Engine, job: KJob): number[] {
    return engine.send("certificate", request(job));
  },

  trace(engine: Engine, job: TraceJob): TraceStep[] {
    return nameSteps(engine.send("trace", request(job)), new Vertices(job.graph));
  },
};

type Operations = typeof openers & typeof queries;

export type OperationName = keyof Operations;
export type JobOf<Name extends OperationName> = Parameters<Operations[Name]>[1];
export type ResultOf<Name extends OperationName> = ReturnType<Operations[Name]>;

const operations: {
  [Name in OperationName]: (engine: Engine, job: JobOf<Name>, progress?: Progress) => ResultOf<Name>;
} = { ...openers, ...queries };

/** A job's fields as Go takes them. */
const request = <Job extends GraphJob>({ graph: { vertexCount, edges, weights }, ...fields }: Job) => ({
  ...fields,
  vertexCount,
  edges,
  weights,
});

/** Runs a call. The graph counts towards the engine's size meanwhile, since `progress` may start other calls. */
export function perform<Name extends OperationName>(
  engine: Engine,
  name: Name,
  job: JobOf<Name>,
  progress?: Progress,
): ResultOf<Name> {
  const size = sizeOf(job.graph);
  engine.resize(size);
  try {
    return operations[name](engine, job, progress);
  } catch (error) {
    if ((error as KecsError | undefined)?.code === "INVALID_GRAPH") checkEnds(job.graph);
    throw error;
  } finally {
    engine.resize(-size);
  }
}

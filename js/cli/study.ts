/** A graph that is open in the engine, with its sources and demand. */

import type { IndexedGraphFile } from "../formats/index.js";
import { compute, type Decomposition, init } from "../index.js";
import { forEngine } from "./edges.js";
import { progress } from "./terminal.js";

export interface Study {
  /** The engine's edge ids are positions in this graph, which still has any edges that were deleted. */
  graph: IndexedGraphFile;
  d: Decomposition<number>;
  supply: { sources?: number[]; demand?: number[] };
}

export async function openStudy(graph: IndexedGraphFile, k: number): Promise<Study> {
  const { sources, demand } = graph;
  const isSource = new Set(sources);
  const supply = {
    sources: isSource.size > 0 ? graph.nodes.flatMap((name, v) => (isSource.has(name) ? v : [])) : undefined,
    demand: demand && graph.nodes.map((name) => demand.get(name) ?? 0),
  };
  await init(); // a running engine takes the edges as they are, and one that is still loading needs a copy
  return { graph, supply, d: await compute(forEngine(graph), k, { onProgress: progress("Solving") }) };
}

export const hasSupply = ({ supply }: Study): boolean => Boolean(supply.sources ?? supply.demand);

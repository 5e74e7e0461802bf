// Questions that several lessons put to the engine.

import { compute, type Decomposition, type GraphInput, type TraceStep, trace } from "kecs";
import type { GraphChange } from "kecs/element";
import { count } from "../../common/words.js";
import { chains, type Figure, type Graph, type Remark } from "./page.js";

/** Asks something of a decomposition that is needed only once. */
export async function ask<T>(
  graph: GraphInput,
  k: number,
  question: (answer: Decomposition) => T,
): Promise<T> {
  const decomposition = await compute(graph, k);
  try {
    return question(decomposition);
  } finally {
    decomposition.dispose();
  }
}

/** The largest number of edge-disjoint paths between two different vertices. */
export async function pathCount(graph: Graph, u: string, v: string): Promise<number> {
  let paths = 0;
  while (await ask(graph, paths + 1, (answer) => answer.edgeConnected(u, v))) paths++;
  return paths;
}

/** k edge-disjoint paths inside the subgraph of u and v, as a highlight. Empty if they are apart. */
export async function showPaths(graph: Graph, k: number, u: string, v: string): Promise<string> {
  const proof = await ask(graph, k, (answer) => answer.explain(u, v));
  return proof.together ? proof.paths.map((path) => chains(graph, path)).join(";") : "";
}

/** The steps of Algorithm 2 for the edge u–v that the reader has just cut, and the graph as it was before. */
export async function traceCut(
  figure: Figure,
  [u, v]: string[],
): Promise<{ before: Graph; steps: TraceStep[] }> {
  const { nodes, edges } = figure.graph();
  const before: Graph = { nodes, edges: [...edges, [u, v]] };
  return { before, steps: await trace(before, figure.k, { deleteEdge: edges.length }) };
}

/** Says how the oracle answers Algorithm 2's first question, and shows its paths or its cut. */
export const firstQuestion =
  (figure: Figure) =>
  async (last?: GraphChange): Promise<Remark> => {
    if (last?.action !== "deleteEdge")
      return { text: "Cut an edge, and the oracle is asked about its ends." };
    const [u, v] = last.vertices;
    const { k } = figure;
    const { before, steps } = await traceCut(figure, last.vertices);
    const answer = steps.find((step) => step.kind === "connected" || step.kind === "separated");
    if (!answer) return { text: `${u}–${v} lay between two subgraphs, so there is nothing to ask.` };
    if (answer.kind === "connected") {
      return {
        text: `Are ${u} and ${v} still ${k}-edge-connected? Yes, so nothing changes.`,
        highlight: `${u} ${v} ${answer.paths.map((path) => chains(before, path)).join(";")}`,
      };
    }
    return {
      text: `Are ${u} and ${v} still ${k}-edge-connected? No: here is a cut of ${count(answer.cut.length, "edge")}.`,
      highlight: `${u} ${v} ${chains(before, answer.cut)}`,
    };
  };

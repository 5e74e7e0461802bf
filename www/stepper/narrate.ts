import { count, disjointPaths, list, pairName } from "../common/words.js";
import type { Step } from "./calls.js";
import type { Moment, Run } from "./moment.js";
import type { Line } from "./pseudocode.js";

const LINES: Record<Step["kind"], Line[]> = {
  start: ["main"],
  delete: ["delete", "call"],
  pair: ["pair"],
  connected: ["connected"],
  drop: ["drop"],
  separated: ["separated"],
  search: ["search"],
  found: ["search"],
  cut: ["recurse"],
  return: ["rest", "finish"],
  remove: ["remove", "relist"],
  done: ["rest", "finish"],
};

/** The lines of pseudocode that a step carries out. */
export function linesAt(run: Run, { step }: Moment): Line[] {
  if (step.kind === "start" && run.deleteEdge !== undefined) return ["update"];
  // The paper does not call Update for an edge that is in no subgraph.
  return step.calls.length > 0 ? LINES[step.kind] : [];
}

/** Plain words on what a step does and why it may. */
export function narrate(run: Run, { step, question }: Moment): string {
  const { k, nodes, edges } = run;
  const edgeList = (ids: number[]) =>
    list(
      ids.map((id) => pairName(edges[id])),
      4,
    );
  const { G = [], L = [] } = step.calls.at(-1) ?? {};
  switch (step.kind) {
    case "start":
      return run.deleteEdge === undefined
        ? "Nothing is known yet, so every vertex starts on the list L."
        : `The graph has ${count(step.finished, "subgraph")}, L is empty, and ${pairName(edges[run.deleteEdge])} is about to be deleted.`;
    case "delete": {
      const name = pairName(edges[step.edge]);
      if (step.u === step.v) return `The loop ${name} crossed no cut, so deleting it changes nothing.`;
      return step.L.length < 2
        ? `${name} lay between two subgraphs and held neither together, so deleting it changes nothing.`
        : `${name} is gone, and any cut that this made too small runs between ${step.u} and ${step.v}, so only they go on L.`;
    }
    case "pair":
      return `The oracle is asked: are ${step.u} and ${step.v} joined by ${disjointPaths(k)}?`;
    case "connected":
      return `Yes: here ${k === 1 ? "is a path" : `are ${k} such paths`}, so no small cut (fewer than ${count(k, "edge")}) comes between ${step.u} and ${step.v}.`;
    case "drop":
      return `Vertex ${step.vertex} leaves L, because ${step.vertex === question?.u ? question.v : question?.u} is on the same side of every small cut and can stand for both.`;
    case "separated":
      return step.cut.length === 0
        ? `No: there is no path at all from ${step.u} to ${step.v}.`
        : `No: cutting just ${count(step.cut.length, "edge")} (${edgeList(step.cut)}) would separate ${step.u} from ${step.v}.`;
    case "search": {
      const near = edges[step.edge].find((end) => end !== step.vertex) ?? step.vertex;
      const opening = `The search from ${step.from} looks along ${near}–${step.vertex}`;
      const search = question?.searches?.[step.from === question.u ? 0 : 1];
      if (!step.joined && search?.vertices.includes(step.vertex)) {
        return `${opening} and meets ${step.vertex}, which it already has.`;
      }
      return step.joined
        ? `${opening} and takes ${step.vertex}, which the oracle says is ${k}-edge-connected to ${step.from}.`
        : `${opening} and leaves ${step.vertex} out, as it is not ${k}-edge-connected to ${step.from}.`;
    }
    case "found":
      return `The search from ${question && step.U.includes(question.u) ? question.u : question?.v} runs out of edges first, so what it took is U = {${list(step.U)}}.`;
    case "cut":
      return `Main calls itself on U alone, with L = U = {${list(step.U)}}, and waits for that call to return.`;
    case "return":
      return G.length === 1
        ? `L has one vertex, so there is nothing to ask: the call returns {${G[0]}} as a subgraph.`
        : `Only ${L[0]} is left on L, so {${list(G)}} has no small cut, and the call returns it as a subgraph.`;
    case "remove":
      return step.edges.length === 0
        ? `Back in the caller, {${list(step.U)}} leaves G and L. It has no edge to the rest, so nothing joins L.`
        : `Back in the caller, {${list(step.U)}} comes off along ${edgeList(step.edges)}. Its neighbours go on L, since new small cuts may have opened there.`;
    case "done": {
      if (nodes.length === 0) return "The graph is empty, so there is nothing to do.";
      const answer = `the answer is ${count(step.finished, `maximal ${k}-edge-connected subgraph`)}`;
      return L.length === 0
        ? `There was nothing to ask: ${answer}.`
        : `Only ${L[0]} is left on L, so what remains of G has no small cut: ${answer}.`;
    }
  }
}

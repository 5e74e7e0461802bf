// What a figure says and marks besides the graph itself.

import { failedMark, proofMarks, toneOf } from "../common/marks.js";
import { count, disjointPaths, list, pairName } from "../common/words.js";
import type { Graph } from "../model/graph.js";
import { captionOf, edgesBetween, endsOf, hasEdge } from "../model/graph.js";
import type { Partition } from "../model/partition.js";
import { explain } from "../model/questions.js";
import type { Mark } from "../view/index.js";
import { type Chain, edgesOf } from "./notation.js";
import type { Settings } from "./settings.js";
import type { FigureState } from "./state.js";

export function summary({ k, groups }: Settings, { count: parts, singles }: Partition): string {
  const total = `${count(parts, groups === "components" ? "component" : "subgraph")} at k = ${k}`;
  return singles === 0 ? total : `${total} (${singles} alone)`;
}

export function hint({ mode, controls }: Settings): string {
  if (controls.has("why") && mode === "cut") return "Click an edge to cut it, or pick two vertices.";
  if (controls.has("why") && mode !== "edit") return "Pick two vertices.";
  return {
    look: "",
    pick: "Pick vertices by clicking them.",
    cut: "Click an edge to cut it.",
    edit: "Drag from a vertex to add an edge. Click an edge to cut it.",
  }[mode];
}

/** Whether two or more parts of a highlight have edges. They are then numbered, and the rest of the graph fades. */
export const isNumbered = (parts: readonly Chain[][]) =>
  parts.filter((chains) => edgesOf(chains).length > 0).length > 1;

/** A colour for each part of the `highlight` attribute. An edge that was cut gets a cross, and what is gone nothing. */
export function highlightMarks(state: FigureState, parts: readonly Chain[][]): Mark[] {
  const taken = new Set<number>();
  const { graph } = state;
  const isThere = (edge: number) => hasEdge(graph, edge);
  const take = ([u, v]: [string, string]) => {
    const free = edgesBetween(graph, graph.names.indexOf(u), graph.names.indexOf(v)).filter(
      (edge) => !taken.has(edge) && endsOf(graph, edge)[0] >= 0,
    );
    const edge = free.find(isThere) ?? free.at(0);
    if (edge !== undefined) taken.add(edge);
    return edge ?? [];
  };
  const numbered = isNumbered(parts);
  return parts.flatMap((chains, i): Mark[] => {
    const vertices = state.vertices(chains.filter((chain) => chain.length === 1).flat());
    const named = edgesOf(chains).flatMap(take);
    const edges = named.filter(isThere);
    // A lone part must stand out against whatever colour its subgraph has.
    const tone = parts.length === 1 ? "text" : toneOf(i);
    return [
      { tone: parts.length === 1 ? "warning" : tone, vertices, edges, line: "glow" },
      { tone, vertices, line: i % 2 ? "dashed" : "solid" },
      { tone, edges, badge: numbered ? String(i + 1) : undefined },
      failedMark({ edges: named.filter((edge) => !isThere(edge)) }),
    ];
  });
}

/** The engine's proof that two vertices are together or apart. */
export function why(state: FigureState, u: number, v: number): { text: string; marks: Mark[] } {
  const { graph } = state;
  const proof = state.ask(explain(u, v));
  const both = `${captionOf(graph, u)} and ${captionOf(graph, v)}`;
  const marks = proofMarks(proof);
  if (proof.together) {
    const { paths, amounts } = proof;
    const joint = amounts
      ? `${count(paths.length, "path")} that can carry ${amounts.join(" + ")}`
      : disjointPaths(paths.length);
    return { text: `${both} are together, joined by ${joint}.`, marks };
  }
  const { cuts } = proof;
  let reason = `${cuts.length} small cuts, removed in this order, separate them`;
  if (cuts.length === 0) reason = "no path joins them";
  if (cuts.length === 1)
    reason = `cutting ${list(cuts[0].map((edge) => edgeText(graph, edge)))} separates them`;
  return { text: `${both} are apart: ${reason}.`, marks };
}

export const edgeText = (graph: Graph, edge: number) =>
  pairName(endsOf(graph, edge).map((end) => captionOf(graph, end)));

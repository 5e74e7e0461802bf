// What the toggles of the toolbar lay over a figure. One is shown at a time.

import { KecsError } from "kecs";
import { failureName, lossText, noFailureText, noWeakCutText, surveyText } from "../common/failures.js";
import {
  criticalMark,
  failureMarks,
  lackMarks,
  proposalMark,
  unsuppliedMark,
  weakCutMarks,
} from "../common/marks.js";
import { count, list, number, vertexCount } from "../common/words.js";
import { copiesOf, type Link } from "../model/edits.js";
import { captionOf, edgeCount, type Graph } from "../model/graph.js";
import { proposedEdges } from "../model/picture.js";
import { criticalEdges, cutOffBy, failures, losers, repair, survey, weakCuts } from "../model/questions.js";
import type { Mark } from "../view/index.js";
import { edgeText } from "./annotations.js";
import { checkSize } from "./limits.js";
import type { Settings } from "./settings.js";
import type { FigureState } from "./state.js";

export interface Overlay {
  text: string;
  marks: Mark[];
  /** If it is one of several, the label of the button that goes on to the next. */
  next?: string;
  /** Links that the reader may add. */
  proposed?: Link[];
}

const supplyIn = ({ sources, demand }: Graph) => ({ sources: Boolean(sources), demand: Boolean(demand) });

function showCritical(state: FigureState, { k }: Settings): Overlay {
  const edges = state.ask(criticalEdges);
  const text =
    edges.length === 0
      ? `No critical edge: no subgraph needs any one edge to be ${k}-edge-connected.`
      : `${count(edges.length, "critical edge")}: cut one, and its subgraph is no longer ${k}-edge-connected.`;
  return { text, marks: [criticalMark(edges)] };
}

/** `turn` counts the presses of Next, which go round the cuts. */
function showWeakCut(state: FigureState, { k }: Settings, turn: number): Overlay {
  const { graph } = state;
  const cuts = state.ask(weakCuts());
  if (cuts.length === 0)
    return { text: noWeakCutText(k, Boolean(graph.weights), state.ask(survey)), marks: [] };
  const rank = turn % cuts.length;
  const { edges, cutOff } = cuts[rank];
  const names = edges.map((edge) => edgeText(graph, edge));
  // A weak cut knows nothing of sources, so its smaller side may keep its supply.
  const effect = graph.sources ? "splits off" : "cuts off";
  return {
    text: `Weak cut ${rank + 1} of ${cuts.length}: losing ${list(names, 4)} ${effect} ${vertexCount(cutOff)}.`,
    marks: weakCutMarks(edges, state.ask(cutOffBy(edges))),
    next: cuts.length > 1 ? "Next cut" : undefined,
  };
}

const FAILING = { edges: "edge", pairs: "edgePair", vertices: "vertex" } as const;

/** A graph can have millions of pairs that fail together, and the reader goes through them one at a time. */
const MAX_FAILURES = 100;

function showFailure(state: FigureState, settings: Settings, turn: number): Overlay {
  const { graph } = state;
  const of = FAILING[settings.failures ?? "edges"];
  const [found, before, supply] = [
    state.ask(failures(of, MAX_FAILURES + 1)),
    state.ask(survey),
    supplyIn(graph),
  ];
  const marks = [unsuppliedMark(before.unsupplied)];
  if (found.length === 0) return { text: noFailureText(of, before, supply), marks };
  const rank = turn % Math.min(found.length, MAX_FAILURES);
  const failure = found[rank];
  const name = failureName(
    failure.edges.map((edge) => edgeText(graph, edge)),
    failure.vertices.map((v) => captionOf(graph, v)),
  );
  const total = found.length > MAX_FAILURES ? `more than ${MAX_FAILURES}` : found.length;
  const heading = `${of === "edgePair" ? "Pair" : "Failure"} ${rank + 1} of ${total}`;
  return {
    text: `${surveyText(before, supply)} ${heading}: losing ${name} ${lossText(failure, supply)}.`.trimStart(),
    marks: [...marks, ...failureMarks(failure, state.ask(losers(failure)))],
    next: found.length > 1 ? "Next failure" : undefined,
  };
}

/** What a figure with sources shows while no toggle is on: who reaches none of them. */
function showUnsupplied(state: FigureState): Overlay | undefined {
  const found = state.graph.sources && state.ask(survey);
  if (!found?.unsupplied.length) return undefined;
  return { text: surveyText(found, supplyIn(state.graph)), marks: [unsuppliedMark(found.unsupplied)] };
}

function showRepair(state: FigureState, { k }: Settings): Overlay {
  const { graph } = state;
  const { links, lack, proof } = state.ask(repair);
  if (links.length === 0) return { text: `Nothing to repair: the graph is ${k}-edge-connected.`, marks: [] };
  checkSize(
    graph.names.length,
    links.reduce((sum, link) => sum + copiesOf(graph, link), edgeCount(graph)),
  );
  const weights = links.map(({ weight }) => weight);
  const total = weights.reduce((a, b) => a + b);
  const [proposal, noLess, unit] = graph.weights
    ? [
        `${count(links.length, "new edge")}, of weight ${number(total)} in all,`,
        "No less weight",
        "a unit of weight",
      ]
    : [count(total, "new edge"), "No fewer", "an edge"];
  const reason =
    k === 1
      ? `there are ${number(proof.length)} pieces to join`
      : `the marked sets lack ${number(lack)} in all, and ${unit} serves two at most`;
  return {
    text: `${proposal} would make it ${k}-edge-connected. ${noLess} will do: ${reason}.`,
    marks: [...lackMarks(proof), proposalMark(proposedEdges(graph, links.length), weights)],
    proposed: links,
  };
}

/** By the name of the control, in the toolbar's order. */
export const OVERLAYS = {
  critical: { label: "Critical edges", show: showCritical },
  weak: { label: "Weak cuts", show: showWeakCut },
  failures: { label: "Worst failures", show: showFailure },
  repair: { label: "Repair", show: showRepair },
};

export type OverlayName = keyof typeof OVERLAYS;

/** An answer that is too large is replaced by a message, and the figure stays. */
export function overlayOf(
  name: OverlayName | undefined,
  state: FigureState,
  settings: Settings,
  turn: number,
): Overlay | undefined {
  try {
    return name ? OVERLAYS[name].show(state, settings, turn) : showUnsupplied(state);
  } catch (error) {
    if (!(error instanceof KecsError && error.code === "LIMIT_EXCEEDED")) throw error;
    return { text: `The answer is too large to show. ${error.message}`, marks: [] };
  }
}

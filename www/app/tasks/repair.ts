// Works out a repair. It runs in a worker with an engine of its own, since only ending the worker can cancel it.
import type { Failure } from "kecs";
import { withEdges, withLinks } from "../../model/edits.js";
import { endsOf, type Graph, isDrawn, MAX_WEIGHT, supplyOf } from "../../model/graph.js";
import {
  cheapestRepair,
  failures,
  type Question,
  repair,
  survey,
  weakCutsByLoss,
} from "../../model/questions.js";
import { SyncDriver } from "../../model/sync-driver.js";
import { range } from "../../view/measure.js";
import { attributeNamed, isNumeric, toWeight } from "../model/attributes.js";
import { lengthOf, nearPairs } from "../model/distances.js";
import type { Plan } from "../model/doc.js";
import type { Proposal } from "../model/proposals.js";
import { endsName } from "../model/words.js";

/** The fewest new edges, and sets of vertices that together lack `lack`, which prove it. */
export interface Fewest {
  proposals: Proposal[];
  proof: number[][];
  lack: number;
}

/** A choice among so many `candidates`, in the order to build. */
export interface Cheapest {
  proposals: Proposal[];
  candidates: number;
  /** What the costs are: an attribute's values, lengths, or 1 each. */
  measure: "cost" | "length" | "count";
  cost: number;
  lowerBound: number;
  /** Absent if the repair is complete. */
  left?: Awaited<ReturnType<typeof whatStaysWeak>>;
}

export type Offer = Fewest | Cheapest;

interface Job {
  graph: Graph;
  k: number;
  plan: Plan;
}

async function withEngine<T>(
  graph: Graph,
  k: number,
  use: (ask: <A>(question: Question<A>) => A) => T,
): Promise<T> {
  const driver = await SyncDriver.open(graph, k);
  try {
    return use((question) => driver.ask(question));
  } finally {
    driver.dispose();
  }
}

export async function findRepair(job: Job, onProgress: (fraction: number) => void): Promise<Offer> {
  const { graph, k, plan } = job;
  if (!plan.from) {
    const { links, proof, lack } = await withEngine(graph, k, (ask) => ask(repair));
    return { proposals: links.map((link) => ({ ...link, length: lengthOf(graph, link.ends) })), proof, lack };
  }
  const { all, measure } = candidatesOf(job);
  const question = cheapestRepair({
    candidates: all.map(({ ends }) => ends),
    costs: all.map(({ cost }) => cost),
    weights: graph.weights && all.map(({ weight }) => weight),
    vertices: plan.protectVertices,
    onProgress,
  });
  const { chosen, cost, lowerBound, complete } = await withEngine(graph, k, (ask) => ask(question));
  const proposals = chosen.map((i) => all[i]);
  const left = complete ? undefined : await whatStaysWeak({ ...job, graph: withLinks(graph, proposals) });
  return { proposals, candidates: all.length, measure, cost, lowerBound, left };
}

/** In a graph with weights, a candidate that has no weight of its own gets the plan's, which by default is k. */
function candidatesOf({ graph, k, plan }: Job) {
  const listed = plan.from === "list" ? graph.candidates : undefined;
  const ends = listed?.ends ?? nearPairs(graph, plan.within ?? 0);
  const costs = attributeNamed(listed?.attributes, plan.cost);
  const weights = attributeNamed(listed?.attributes?.filter(isNumeric), graph.taken?.weight ?? "weight");
  const measure: Cheapest["measure"] = costs
    ? "cost"
    : plan.equalCosts || !isDrawn(graph)
      ? "count"
      : "length";
  const all = range(ends.length / 2).map((i) => {
    const pair = [ends[2 * i], ends[2 * i + 1]] as const;
    const length = lengthOf(graph, pair);
    const cost = { cost: Number(costs?.values[i]), length: length ?? 0, count: 1 }[measure];
    const given = weights?.values[i];
    const weight = !graph.weights
      ? 1
      : given === undefined
        ? (plan.weight ?? k)
        : toWeight(given, graph.taken?.weightUnit);
    const refuse = (name: string | undefined, value: unknown) =>
      new Error(
        `The candidate ${endsName(graph, pair)} has ${value ?? "no value"} in “${name}”, which must be a number of at least 0.`,
      );
    if (!(cost >= 0 && cost < Infinity)) throw refuse(costs?.name, costs?.values[i]);
    if (!(weight >= 0)) throw refuse(weights?.name, given);
    return { ends: pair, weight: Math.min(weight, MAX_WEIGHT), length, cost, candidate: listed && i };
  });
  return { all, measure };
}

/** The weak cuts and cut vertices of a graph that has been repaired. As in the repair, the sources count as one. */
function whatStaysWeak({ graph, k, plan }: Job) {
  const [first, ...others] = supplyOf(graph).sources ?? [];
  const ties = others.flatMap((source) => [first, source]);
  const tied = withEdges(
    graph,
    ties,
    others.map(() => Math.min(k, MAX_WEIGHT)),
  );
  const withEnds = (failure: Failure<number>) => ({
    ...failure,
    ends: failure.edges.map((edge) => endsOf(tied, edge)),
  });
  return withEngine(tied, k, (ask) => {
    const cuts = ask(weakCutsByLoss);
    const vertices = plan.protectVertices
      ? ask(failures("vertex")).filter(({ vertices: [v] }) => !graph.sources?.[v])
      : [];
    const spots = [...cuts, ...vertices].sort((a, b) => b.lost - a.lost || b.cutOff - a.cutOff);
    return { survey: ask(survey), spots: spots.map(withEnds) };
  });
}

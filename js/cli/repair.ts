/** Plans a repair, with candidates or without, and applies it. */

import { type Attribute, type IndexedGraphFile, withLinks } from "../formats/index.js";
import { copiesOf } from "../formats/links.js";
import { type Augmentation, compute, type Survey } from "../index.js";
import { maxCandidates } from "../limits.js";
import { type Candidate, findCandidates, lengthOf, type Measure } from "./candidates.js";
import { forEngine } from "./edges.js";
import { findCuts, type List } from "./failures.js";
import type { CandidateOptions, Options } from "./options.js";
import { openStudy, type Study } from "./study.js";
import { progress } from "./terminal.js";

export interface Plan {
  /** In the order to build them. */
  links: Candidate[];
  measure: Measure;
  cost: number;
  /** Absent unless every link has one. */
  length?: number;
  /** Without candidates: the fewest edges, and their proof. */
  fewest?: Augmentation<number>;
  /** With candidates: how many there were, and what the engine says of its choice. */
  choice?: { among: number; lowerBound: number; complete: boolean; protectsVertices: boolean };
}

/** `remaining` is the study's graph without its deleted edges. */
export async function planRepair(study: Study, remaining: IndexedGraphFile, options: Options): Promise<Plan> {
  const plan = options.candidates
    ? await cheapest(study, remaining, options, options.candidates)
    : fewest(study);
  const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
  const length = total(plan.links.map((link) => (link.length ?? Number.NaN) * copiesOf(remaining, link)));
  const measured = remaining.positions && !Number.isNaN(length);
  return { ...plan, cost: total(plan.links.map(({ cost }) => cost)), length: measured ? length : undefined };
}

function choose({ d, supply }: Study, links: Candidate[], vertices = false) {
  const weights = links.some(({ weight }) => weight !== 1) ? links.map(({ weight }) => weight) : undefined;
  const [candidates, costs] = [links.map(({ ends }) => ends), links.map(({ cost }) => cost)];
  return d.cheapestRepair({
    ...supply,
    candidates,
    costs,
    weights,
    vertices,
    onProgress: progress("Choosing links"),
  });
}

async function cheapest(
  study: Study,
  remaining: IndexedGraphFile,
  options: Options,
  wanted: CandidateOptions,
) {
  const { candidates, measure } = await findCandidates(remaining, options, wanted);
  const { chosen, lowerBound, complete } = choose(study, candidates, wanted.protectVertices);
  const choice = { among: candidates.length, lowerBound, complete, protectsVertices: wanted.protectVertices };
  return { links: chosen.map((i) => candidates[i]), measure, choice };
}

function fewest(study: Study) {
  const { graph, d } = study;
  const { nodes, positions } = graph;
  const fewest = d.augmentation({
    positions:
      positions &&
      nodes.flatMap((name) => [positions.get(name)?.x ?? Number.NaN, positions.get(name)?.y ?? Number.NaN]),
    onProgress: progress("Choosing edges"),
  });
  const lengths = fewest.links.map(({ ends }) => lengthOf(graph, ends));
  const measure: Measure = lengths.includes(undefined) ? "count" : "length";
  const links = fewest.links.map((link, i) => {
    const cost = copiesOf(graph, link) * (measure === "length" ? (lengths[i] ?? 0) : 1);
    return { ...link, length: lengths[i], cost };
  });
  // Offered as candidates, the links come back in the order to build them. With sources, some may be left to the end.
  const order = new Set([
    ...(links.length <= maxCandidates ? choose(study, links).chosen : []),
    ...links.keys(),
  ]);
  return { links: [...order].map((i) => links[i]), measure, fewest };
}

/** The graph with the plan's links, which keep what their own file told of them. */
export function repaired(
  remaining: IndexedGraphFile,
  { links }: Plan,
  { reading }: Options,
): IndexedGraphFile {
  const columns = new Map<string, Attribute>();
  for (const [i, { row }] of links.entries()) {
    for (const { name, type, values } of row?.attributes ?? []) {
      const column = columns.get(name) ?? { name, type, values: Array(links.length).fill(undefined) };
      column.values[i] = values[row?.index ?? 0];
      columns.set(name, column.type === type ? column : { ...column, type: "string" });
    }
  }
  return withLinks(remaining, links, { ...reading, attributes: [...columns.values()] });
}

/** How a repaired graph stands. The lists are of what the repair was to mend and could not. */
export interface Outcome {
  study: Study;
  survey: Survey<number>;
  cuts: List;
  sites: List;
}

const LEFTOVERS = 10;

export async function outcomeOf(graph: IndexedGraphFile, k: number, { choice }: Plan): Promise<Outcome> {
  const study = await openStudy(graph, k);
  const { d, supply } = study;
  const none = { items: [], more: false };
  const outcome: Outcome = { study, survey: d.survey(supply), cuts: none, sites: none };
  if (!choice || choice.complete) return outcome;

  // To a repair, the sources are one vertex, which does not fail.
  const isSource = new Set(supply.sources);
  const [first] = isSource;
  const edges = graph.edges.map((v) => (isSource.has(v) ? first : v));
  const merged = isSource.size > 1 ? await compute({ ...forEngine(graph), edges }, k) : d;
  outcome.cuts = findCuts(study, { limit: LEFTOVERS, listCutOff: false }, merged);
  if (!choice.protectsVertices) return outcome;
  const failures = d.failures({ ...supply, of: "vertex", limit: LEFTOVERS + 1 + isSource.size });
  const sites = failures.filter(({ vertices }) => !isSource.has(vertices[0]));
  return { ...outcome, sites: { items: sites.slice(0, LEFTOVERS), more: sites.length > LEFTOVERS } };
}

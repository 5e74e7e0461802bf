/** A repair, as text for people. */

import type { IndexedGraphFile } from "../formats/index.js";
import { digits, plural } from "../formats/messages.js";
import type { Outcome, Plan } from "./repair.js";
import { describeFaults, describeLeftovers, describeSingles } from "./weak-spots.js";
import { align, amount, shownLength, shownLink } from "./words.js";

export function* describeRepair(plan: Plan, outcome: Outcome): Generator<string> {
  const { study } = outcome;
  // Once vertices are protected only a source can do harm, and the heading says so.
  const survey = plan.choice?.protectsVertices
    ? { ...outcome.survey, worstVertex: undefined }
    : outcome.survey;
  yield `\n${plan.choice ? cheapestHeading(plan, plan.choice, outcome) : fewestHeading(plan, outcome)}`;
  if (plan.links.length > 0) yield* linkTable(plan, study.graph);
  if (plan.choice?.complete === false) {
    yield `\nStill weak:\n${describeFaults(study, survey, true)}`;
    yield* describeLeftovers(study, outcome.cuts, outcome.sites);
  } else if (survey.worstEdge || survey.worstVertex) {
    yield `\nSingle points of failure remain.\n${describeSingles(study, survey, true)}`;
    if (survey.cutVertices > 0 && survey.worstVertex) {
      yield `To survive the loss of a vertex too, use --protect-vertices${plan.choice ? "" : " with --candidates or --within"}.\n`;
    }
  }
}

function fewestHeading({ fewest }: Plan, { study: { graph, d } }: Outcome): string {
  const count = fewest?.edges.length ?? 0;
  if (count === 0) return `The graph is ${d.k}-edge-connected as it is.\n`;
  const added = graph.weights ? `a weight of ${digits(count)}` : plural(count, "edge");
  return (
    `Add ${added} to make the graph ${d.k}-edge-connected. No ${graph.weights ? "less" : "fewer"} will do.\n` +
    (graph.sources ? "That takes no account of the sources. With --candidates or --within, it does.\n" : "") +
    (graph.positions
      ? "Short edges were preferred, but their total length may not be the least: --within aims at that.\n"
      : "")
  );
}

function cheapestHeading(
  { links, cost }: Plan,
  choice: NonNullable<Plan["choice"]>,
  { study }: Outcome,
): string {
  const { among, lowerBound, complete, protectsVertices } = choice;
  const { graph, d } = study;
  const one = graph.sources && graph.sources.length > 1 ? ", with its sources as one vertex" : "";
  const sites = protectsVertices
    ? `, and survives the loss of any one vertex${graph.sources ? " but a source" : ""}`
    : "";
  const goal = `${d.k}-edge-connected${one}${sites}`;
  const candidates = plural(among, "candidate");
  if (links.length === 0) {
    return complete
      ? `Nothing needs building: the graph is ${goal}.\n`
      : `Nothing to build: of ${candidates}, none helps.\n`;
  }
  const result = complete
    ? `The graph is then ${goal}.`
    : "They mend all that the candidates can, which is not everything.";
  // The engine lowers its bound by a hair, to allow for rounding.
  const gap =
    lowerBound > 0
      ? `, so this one is at most ${Math.ceil(1000 * (cost / lowerBound - 1)) / 10}% above the cheapest`
      : "";
  const bound =
    lowerBound >= cost * (1 - 1e-9)
      ? "No repair from these candidates costs less."
      : `No repair from these candidates costs less than ${amount(lowerBound, Math.floor)}${gap}.`;
  return `Build ${digits(links.length)} of ${candidates}. ${result}\n${bound}\n`;
}

function* linkTable({ links, measure, cost, length }: Plan, graph: IndexedGraphFile): Generator<string> {
  const inMetres = measure === "length" && graph.geographic;
  const price = (value: number) => amount(inMetres && value > 100 ? Math.round(value) : value);
  const spent = [0];
  for (const link of links) spent.push(spent[spent.length - 1] + link.cost);
  const lengths = links.map((link) => (link.length === undefined ? "?" : shownLength(graph, link.length)));
  const columns = [
    graph.positions && ["Length", ...lengths],
    ["Cost", ...links.map((link) => price(link.cost))],
    ["So far", ...spent.slice(1).map(price)],
    graph.weights && ["Weight", ...links.map(({ weight }) => digits(weight))],
  ].filter((column) => column !== undefined);
  const [titles, ...rows] = align(columns[0].map((_, i) => columns.map((column) => column[i])));
  if (links.length > 1) yield "The links that protect most for their cost come first.\n";
  yield `\n${titles}  Link\n`;
  for (const [i, { ends, id, weight }] of links.entries()) {
    yield `${rows[i]}  ${shownLink(graph, ends, id)}${weight > 1 && !graph.weights ? `  (${digits(weight)} times)` : ""}\n`;
  }
  const basis = {
    given: "",
    length: `, which is the length${inMetres ? " in metres" : ""}`,
    count: ", at 1 for each edge",
  }[measure];
  yield `\nIn all: ${length === undefined ? "" : `a length of ${shownLength(graph, length)}, and `}a cost of ${price(cost)}${basis}.\n`;
}

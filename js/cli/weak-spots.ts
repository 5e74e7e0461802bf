/** Where a network is weak, as text for people. */

import { digits, plural, vertices } from "../formats/messages.js";
import type { Failure, Survey } from "../index.js";
import type { List, Listed } from "./failures.js";
import type { Options } from "./options.js";
import { hasSupply, type Study } from "./study.js";
import { align, amount, nameList, shownEdge, shownName, shownText } from "./words.js";

/** What is wrong before anything fails, or is so even after a repair. */
export function describeFaults(
  { graph, supply }: Study,
  { pieces, unsupplied, unsuppliedDemand }: Survey<number>,
  repaired = false,
): string {
  const parted =
    pieces > 1
      ? `The graph is in ${digits(pieces)} pieces${repaired ? "" : " before anything fails"}.\n`
      : "";
  if (unsupplied.length === 0) return parted;
  const need = supply.demand ? ` with a demand of ${amount(unsuppliedDemand)}` : "";
  const lead = `${vertices(unsupplied.length)}${need} ${unsupplied.length === 1 ? "has" : "have"} no source: `;
  return `${parted}${lead}${nameList(graph, unsupplied, unsupplied.length, lead.length)}\n`;
}

export function describeSupply({ supply: { sources, demand } }: Study): string {
  const total = demand && `a demand of ${amount(demand.reduce((sum, need) => sum + need, 0))} in all`;
  if (sources) return `${plural(sources.length, "source")}${total ? `, and ${total}` : ""}\n`;
  return total ? `No source for ${total}. A failure is taken to cut off the side with less demand.\n` : "";
}

export const CAVEAT =
  "\nThis is connectivity alone, not power flow or hydraulics: any path counts as enough.\n";

function lossOf({ supply }: Study, { cutOff, lost }: Failure<number>): string {
  return `cuts off ${vertices(cutOff)}${supply.demand ? ` with a demand of ${amount(lost)}` : ""}`;
}

const subjectOf = ({ graph }: Study, failure: Failure<number>) =>
  [
    ...failure.vertices.map((v) => shownName(graph, v)),
    ...failure.edges.map((e) => shownEdge(graph, e)),
  ].join("; ");

/** Words for an all-clear that holds only of what is connected, or supplied, to begin with. */
function victims({ supply }: Study, { pieces, unsupplied }: Survey<number>): string {
  if (supply.sources) return `cuts a${unsupplied.length > 0 ? " supplied" : ""} vertex off from the sources`;
  return pieces > 1 ? "splits a piece further" : "cuts a vertex off";
}

/** The single points of failure: how many bridges and cut vertices there are, and the worst of each. */
export function describeSingles(study: Study, survey: Survey<number>, onlyHarmful = false): string {
  const line = (count: number, one: string, many: string, thing: string, worst?: Failure<number>) => {
    if (onlyHarmful && !worst) return "";
    const counted = count === 0 ? `No ${many}` : plural(count, one, many);
    const inside = count === 0 && survey.pieces > 1 ? " inside the pieces" : "";
    if (!worst)
      return `${counted}${inside}${count === 0 ? ":" : ", but"} no one ${thing} ${victims(study, survey)}.\n`;
    const [subject, loss] = [subjectOf(study, worst), lossOf(study, worst)];
    // With sources the worst need not be one of those counted: a lone source is no cut vertex.
    if (study.supply.sources)
      return `${counted}${inside}. The worst ${thing} to lose, ${subject}, ${loss}.\n`;
    return count === 1
      ? `${counted}: ${subject} ${loss}.\n`
      : `${counted}. The worst, ${subject}, ${loss}.\n`;
  };
  return (
    line(survey.bridges, "bridge", "bridges", "edge", survey.worstEdge) +
    line(survey.cutVertices, "cut vertex", "cut vertices", "vertex", survey.worstVertex)
  );
}

/** `more` is a further column of numbers, as its title and then its cells. */
function* table(study: Study, items: Listed[], title: string, more?: string[]): Generator<string> {
  const columns = [
    study.supply.demand && ["Lost", ...items.map(({ lost }) => amount(lost))],
    ["Cuts off", ...items.map(({ cutOff }) => digits(cutOff))],
    more,
  ].filter((column) => column !== undefined);
  const [titles, ...rows] = align(columns[0].map((_, i) => columns.map((column) => column[i])));
  if (items.length > 0) yield `\n${titles}  ${title}\n`;
  for (const [i, item] of items.entries()) {
    yield `${rows[i]}  ${item.group === undefined ? "" : `${shownText(item.group)}: `}${subjectOf(study, item)}\n`;
    const names = item.cutOffVertices?.map((v) => shownName(study.graph, v));
    if (names?.length) yield `${" ".repeat(titles.length)}    cut off: ${names.join(", ")}\n`;
  }
}

const MORE = "There are more: raise --limit, or give --limit all.\n";

export function* describeFailures(
  study: Study,
  survey: Survey<number>,
  { items, more }: List,
  options: Options,
): Generator<string> {
  const [one, many, title] = {
    edges: ["edge", "edges", "Edge"],
    pairs: ["pair of edges", "pairs of edges", "Edges"],
    vertices: ["vertex", "vertices", "Vertex"],
    groups: [
      `value of ${shownText(options.failTogether ?? "")}`,
      `values of ${shownText(options.failTogether ?? "")}`,
      "Value and edges",
    ],
  }[options.failures ?? ("groups" as const)];
  const harmfulAlone = options.failures === "pairs" && survey.worstEdge;
  const aside = harmfulAlone
    ? "Edges that cut something off alone are left out: --failures edges lists them.\n"
    : "";
  if (items.length === 0 && !more) {
    return yield `\n${aside}No ${harmfulAlone ? "other" : "one"} ${one} ${victims(study, survey)}.\n`;
  }
  const counted = plural(items.length, one, many);
  yield `\n${aside}${more ? `The worst ${items.length === 1 ? one : counted} to lose` : `${counted} whose failure cuts something off, worst first`}:\n`;
  yield* table(study, items, title);
  if (more) yield MORE;
}

export function* describeCuts(study: Study, { items, more }: List): Generator<string> {
  const [{ weights }, { k }] = [study.graph, study.d];
  const measure = weights ? `of weight below ${k}` : `of fewer than ${plural(k, "edge")}`;
  if (items.length === 0 && !more) return yield `\nNo cut ${measure} parts connected vertices.\n`;
  if (k > 2) {
    yield "\nThese hold a minimum cut between any two weakly joined vertices, but not every weak cut.\n";
    yield "--failures pairs ranks every failure of two edges.\n";
  }
  const order = hasSupply(study) ? ", by what is lost" : "";
  yield `\n${more ? "The first " : ""}${plural(items.length, "weak cut")}, ${measure}${order}:\n`;
  const sizes = items.map(({ edges }) => digits(edges.reduce((sum, e) => sum + (weights?.[e] ?? 1), 0)));
  yield* table(study, items, "Edges", [weights ? "Weight" : "Size", ...sizes]);
  if (more) yield MORE;
}

/** The cuts and vertices that a repair leaves weak. */
export function* describeLeftovers(study: Study, cuts: List, sites: List): Generator<string> {
  for (const [list, title] of [
    [cuts, "Weak cut"],
    [sites, "Vertex"],
  ] as const) {
    yield* table(study, list.items, title);
    if (list.more) yield "There are more. Write the repaired graph with --output to study it.\n";
  }
}

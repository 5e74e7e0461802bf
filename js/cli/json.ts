/** The result as JSON, in pieces, since all levels of a large graph do not fit in one string. */

import type { IndexedGraphFile } from "../formats/index.js";
import type { Hierarchy, Survey } from "../index.js";
import { endsOf } from "./edges.js";
import type { List } from "./failures.js";
import { Partition } from "./partition.js";
import type { Outcome, Plan } from "./repair.js";
import { hasSupply, type Study } from "./study.js";

/** A list that is written an item to a line, as its items are made. */
class Lines {
  constructor(readonly items: Iterable<unknown>) {}
}

const lines = <T>(items: Iterable<T>, shown: (item: T) => unknown) =>
  new Lines(
    (function* () {
      for (const item of items) yield shown(item);
    })(),
  );

const holdsLines = (value: unknown): value is object =>
  typeof value === "object" &&
  value !== null &&
  !Array.isArray(value) &&
  Object.values(value).some((v) => v instanceof Lines);

/** Only our own nesting, of three levels at most, is followed. Any other value takes one line. */
export function* toJson(value: unknown, indent = ""): Generator<string> {
  const isList = value instanceof Lines;
  if (!isList && !holdsLines(value)) return yield JSON.stringify(value);
  const inner = `${indent}  `;
  let comma = "";
  yield isList ? "[" : "{";
  for (const entry of isList ? value.items : Object.entries(value)) {
    const [key, item] = isList ? [undefined, entry] : (entry as [string, unknown]);
    if (item === undefined) continue;
    yield `${comma}\n${inner}${isList ? "" : `"${key}": `}`;
    if (Array.isArray(item)) yield JSON.stringify(item);
    else yield* toJson(item, inner);
    comma = ",";
  }
  yield `\n${indent}${isList ? "]" : "}"}${indent ? "" : "\n"}`;
}

const namesIn = (graph: IndexedGraphFile) => (vertices: readonly number[]) =>
  vertices.map((v) => graph.nodes[v]);

export function graphFields({ vertexCount, edges, warnings, labels }: IndexedGraphFile) {
  const shown = [...(labels ?? [])].filter(([name, label]) => name !== label);
  return {
    vertexCount,
    edgeCount: edges.length / 2,
    warnings,
    labels: shown.length > 0 ? Object.fromEntries(shown) : undefined,
  };
}

/** `counted` asks for the counts even where they are no cause for alarm. */
export function surveyFields({ graph }: Study, survey: Survey<number>, counted: boolean) {
  const { pieces, bridges, cutVertices, unsupplied, unsuppliedDemand } = survey;
  return {
    ...(counted ? { pieces, bridges, cutVertices } : pieces > 1 && { pieces }),
    ...(graph.sources && {
      sources: graph.sources,
      unsupplied: namesIn(graph)(unsupplied),
      unsuppliedDemand,
    }),
  };
}

/** A cut has no `vertices`, and has `lost` only with sources or demand. */
export function listJson(study: Study, { items }: List, of: "failures" | "cuts"): Lines {
  const { graph } = study;
  const [named, { edgeIds }] = [namesIn(graph), graph];
  return lines(items, ({ group, edges, vertices, cutOff, lost, cutOffVertices }) => ({
    group,
    edges: edges.map((e) => named(endsOf(graph, e))),
    edgeIds: edgeIds && edges.map((e) => edgeIds[e] || null),
    vertices: of === "failures" ? named(vertices) : undefined,
    cutOff,
    lost: of === "failures" || hasSupply(study) ? lost : undefined,
    cutOffVertices: cutOffVertices && named(cutOffVertices),
  }));
}

export function repairFields(
  { links, cost, length, fewest, choice }: Plan,
  { study, survey, cuts, sites }: Outcome,
) {
  const named = namesIn(study.graph);
  return {
    augmentation: lines(fewest?.edges ?? links.map(({ ends }) => ends), named),
    proof: fewest && lines(fewest.proof, named),
    repair: {
      cost,
      length,
      lowerBound: choice?.lowerBound,
      complete: choice?.complete ?? true,
      links: lines(links, ({ ends, id, weight, length, cost }) => ({
        ends: named(ends),
        id,
        weight,
        length,
        cost,
      })),
      after: {
        ...surveyFields(study, survey, true),
        sources: undefined,
        cuts: listJson(study, cuts, "cuts"),
        failures: listJson(study, sites, "failures"),
      },
    },
  };
}

/** Ordered by first member, as the library's `subgraphs()` is. */
export function subgraphsJson(partition: Partition, { nodes }: IndexedGraphFile): Lines {
  const firsts = partition.labels.filter((label, v) => label === v);
  return lines(firsts, (label) => Array.from(partition.members(label), (member) => nodes[member]));
}

/** With weights, k may run into the billions, so only the levels at which something changes are listed. */
export const listedLevels = ({ levels, maxK }: Hierarchy, graph: IndexedGraphFile) =>
  graph.weights ? levels : Array.from({ length: maxK }, (_, i) => i + 1);

export function levelsJson(hierarchy: Hierarchy, graph: IndexedGraphFile): Lines {
  return lines(listedLevels(hierarchy, graph), (k) => ({
    k,
    subgraphs: subgraphsJson(new Partition(hierarchy.labels(k)), graph),
  }));
}

export function treeJson(hierarchy: Hierarchy, { nodes }: IndexedGraphFile): Lines {
  const { parent, level } = hierarchy.tree();
  return lines(nodes.keys(), (v) => ({
    vertex: nodes[v],
    joins: level[v] > 0 ? nodes[parent[v]] : null,
    upToK: level[v],
  }));
}

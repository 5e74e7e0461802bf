/** Which vertices are sources, and how much each one needs. */

import { KecsError } from "../error.js";
import { textOf } from "./attributes.js";
import { listOf, quote } from "./messages.js";
import { checkOptions } from "./options.js";
import { squash } from "./text.js";
import { attributeTitled, noValueFor } from "./titles.js";
import type { Attribute, Conditions, GraphDetails, ReadOptions } from "./types.js";
import { toNumbers } from "./weights.js";
import { oneOf } from "./where.js";

/** The vertex attributes in which written files keep sources and demand. No other program uses these names. */
export const STORED = { source: "kecs_source", demand: "kecs_demand" };

type Vertices = Pick<GraphDetails, "nodes" | "labels" | "nodeAttributes"> & { format?: string };
type SupplyOptions = Pick<ReadOptions, "sources" | "demand">;
type Supply = Pick<GraphDetails, "sources" | "demand">;

/**
 * What the options `sources` and `demand` of `readGraph` give, for a graph that has been read with its attributes.
 * Throws `UNKNOWN_VERTEX` for a source that is not there, and `INVALID_FILE` for a missing attribute or a bad demand.
 */
export function supplyOf(graph: Vertices, options: SupplyOptions): Supply {
  checkOptions(options);
  const { sources, demand } = options;
  return {
    ...(sources !== undefined && { sources: findSources(graph, sources) }),
    ...(demand !== undefined && { demand: readDemand(graph, findAttribute(graph, demand)) }),
  };
}

/** The sources and demand that `writeGraph` stored among the attributes. */
export function storedSupply(graph: Vertices): Supply {
  const [marks, amounts] = [STORED.source, STORED.demand].map((stored) =>
    graph.nodeAttributes?.find(({ name }) => name === stored),
  );
  const isMarked = oneOf([true, 1]);
  const sources = marks ? graph.nodes.filter((_, v) => isMarked(marks.values[v])) : [];
  return { ...(sources.length > 0 && { sources }), ...(amounts && { demand: readDemand(graph, amounts) }) };
}

function findSources(graph: Vertices, wanted: NonNullable<SupplyOptions["sources"]>): string[] {
  const { nodes } = graph;
  const names = new Set(wanted.filter((source) => typeof source === "string"));
  const found = new Set(nodes.filter((name) => names.delete(name)));
  for (const label of names) found.add(findByLabel(graph, label));
  for (const conditions of wanted) {
    if (typeof conditions !== "string") for (const v of meeting(graph, conditions)) found.add(nodes[v]);
  }
  return nodes.filter((name) => found.has(name));
}

function findByLabel({ labels }: Vertices, label: string): string {
  const found = [...(labels ?? [])].filter(([, text]) => text === label).map(([name]) => name);
  if (found.length === 1) return found[0];
  const cause = found.length === 0 ? "is no vertex of the graph" : `is the label of ${listOf(found)}`;
  throw new KecsError("UNKNOWN_VERTEX", `The source ${quote(label)} ${cause}.`);
}

/** The vertices that meet all the conditions. It is an error if there are none. */
function meeting(graph: Vertices, conditions: Conditions): number[] {
  let left = [...graph.nodes.keys()];
  for (const [title, allowed] of Object.entries(conditions)) {
    const { name, values } = findAttribute(graph, title);
    const isAllowed = oneOf(allowed);
    const matching = left.filter((v) => isAllowed(values[v]));
    if (matching.length === 0) {
      const others = listOf([...new Set(left.map((v) => textOf(values[v])))]);
      const cause = `No vertex has the ${quote(name)} ${listOf([allowed].flat())}, so none is a source.`;
      throw new KecsError("UNKNOWN_VERTEX", `${cause} Its values are ${others}.`);
    }
    left = matching;
  }
  return left;
}

function findAttribute(graph: Vertices, title: string): Pick<Attribute, "name" | "values"> {
  const { nodes, labels, nodeAttributes = [] } = graph;
  const attribute = attributeTitled(nodeAttributes, title);
  if (attribute) return attribute;
  if (labels && squash(title) === "label") return { name: title, values: nodes.map((v) => labels.get(v)) };
  throw new KecsError("INVALID_FILE", noValueFor("vertex", nodeAttributes, title));
}

/** A vertex without a value is left out, and so has no demand. */
function readDemand({ nodes, format }: Vertices, { name, values }: Pick<Attribute, "name" | "values">) {
  const fail = (v: number, cause: string): never => {
    const subject = `The vertex ${quote(nodes[v])} has the demand ${quote(textOf(values[v]))}`;
    throw new KecsError("INVALID_FILE", `${subject} in ${quote(name)}, ${cause}`);
  };
  // In these two formats a negative demand is usual: it stands for an inflow.
  const allowsInflow = format === "epanet" || format === "matpower";
  const demand = new Map<string, number>();
  for (const [v, amount] of toNumbers(values, { decimalComma: false, fail }).entries()) {
    if (Number.isNaN(amount) && /^(?:|NA|NaN|nan|NULL|null)$/.test(textOf(values[v]).trim())) continue;
    if (!Number.isFinite(amount)) fail(v, "which is not a finite number.");
    if (amount < 0 && !allowsInflow) fail(v, "which is negative.");
    demand.set(nodes[v], Math.max(0, amount));
  }
  return demand;
}

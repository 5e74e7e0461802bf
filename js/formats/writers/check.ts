import { KecsError } from "../../error.js";
import { badGraph, checkWeights, indexGraph } from "../indexed.js";
import { badOption, quote } from "../messages.js";
import type { Attribute, WritableGraph, WriteOptions } from "../types.js";
import type { Document } from "./document.js";

/** Checks the arguments of `writeGraph`. */
export function toDocument(graph: WritableGraph, options: WriteOptions): Document {
  const { subgraphs, strengths, k, isolated = true } = options;
  const { nodes, ends } = indexGraph(graph);
  if (k !== undefined && !(Number.isInteger(k) && k >= 1)) {
    throw new KecsError("INVALID_K", `k must be a whole number of at least 1, not ${quote(k)}.`);
  }
  if (typeof isolated !== "boolean") throw badOption("isolated", "a boolean", isolated);
  for (const [name, numbers] of Object.entries({ subgraphs, strengths })) {
    if (numbers !== undefined && numbers?.length !== nodes.length) {
      throw badOption(name, `of length ${nodes.length}, one for each vertex`, numbers?.length);
    }
    for (let v = 0; numbers && v < nodes.length; v++) {
      if (!Number.isSafeInteger(numbers[v])) throw badOption(name, "whole numbers", numbers[v]);
    }
  }
  return {
    nodes,
    ends,
    labels: perVertex(nodes, graph.labels, "label", (label) => typeof label === "string"),
    positions: perVertex(
      nodes,
      graph.positions,
      "position",
      (p) => Number.isFinite(p?.x) && Number.isFinite(p?.y),
    ),
    geographic: graph.geographic === true,
    crs: typeof graph.crs === "string" && !graph.geographic ? graph.crs : undefined,
    sources: perVertex(nodes, marksOf(graph.sources), "source", Boolean),
    demand: perVertex(nodes, graph.demand, "demand", (amount) => Number.isFinite(amount) && amount >= 0),
    edgeIds: checkIds(graph.edgeIds, ends.length / 2),
    weights: checkWeights(graph.weights, ends.length / 2),
    nodeAttributes: checkAttributes(graph.nodeAttributes, graph.nodes.length, "vertex"),
    edgeAttributes: checkAttributes(graph.edgeAttributes, ends.length / 2, "edge"),
    subgraphs,
    strengths,
    k,
    isolated,
  };
}

function marksOf(sources: readonly string[] | undefined): Map<string, true> | undefined {
  if (sources !== undefined && !Array.isArray(sources))
    throw badGraph("The sources must be a list of names.");
  return sources && new Map(sources.map((name) => [name, true]));
}

/** A program that changes `edges` and knows nothing of ids passes on the old list, which no longer fits. */
function checkIds(ids: readonly string[] | undefined, edgeCount: number): readonly string[] | undefined {
  if (ids?.length !== edgeCount) return undefined;
  if (!Array.isArray(ids) || ids.some((id) => typeof id !== "string"))
    throw badGraph("The edges' ids must be a list of strings.");
  return ids.some(Boolean) ? ids : undefined;
}

function perVertex<T>(
  nodes: string[],
  map: ReadonlyMap<string, T> | undefined,
  what: string,
  valid: (value: T) => boolean,
) {
  if (map === undefined || map?.size === 0) return undefined;
  if (typeof map?.get !== "function") throw badGraph(`The ${what}s must be a Map from names.`);
  return nodes.map((name) => {
    const value = map.get(name);
    if (value === undefined || valid(value)) return value;
    throw badGraph(`The ${what} of ${quote(name)} is not valid.`);
  });
}

const FITS = new Map<string, (value: unknown) => boolean>([
  ["string", (value) => typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)],
  ["integer", Number.isSafeInteger],
  ["number", Number.isFinite],
  ["boolean", (value) => typeof value === "boolean"],
  ["json", isJson],
]);

function isJson(value: unknown): boolean {
  try {
    return typeof value === "string" && JSON.parse(value) !== undefined;
  } catch {
    return false;
  }
}

function checkAttributes(
  attributes: readonly Attribute[] = [],
  count: number,
  owner: string,
): readonly Attribute[] {
  if (!Array.isArray(attributes)) throw badGraph(`The ${owner} attributes must be a list.`);
  const names = new Set<string>();
  for (const attribute of attributes) {
    const { name, type, values, id = "" } = attribute ?? {};
    const fits = FITS.get(type);
    const what = `The ${owner} attribute ${quote(name)}`;
    if (typeof name !== "string" || typeof id !== "string" || !fits)
      throw badGraph(`${what} needs a name, and one of the types ${[...FITS.keys()].join(", ")}.`);
    if (names.has(name)) throw badGraph(`${what} is given twice.`);
    names.add(name);
    if (!Array.isArray(values) || values.length !== count)
      throw badGraph(`${what} needs a list of ${count} values, one for each ${owner}.`);
    const stray = values.findIndex((value) => value !== undefined && !fits(value));
    if (stray >= 0) throw badGraph(`${what} is of type ${type}, but has the value ${quote(values[stray])}.`);
  }
  return attributes;
}

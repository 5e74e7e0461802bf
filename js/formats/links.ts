/** Puts the links of a repair into a graph, along with all that a file tells of its edges. */

import { attributeTitled, titlesOf } from "./titles.js";
import type { Attribute, AttributeValue, EdgeList, ReadOptions } from "./types.js";

/** A new connection between two vertices, by index. */
export interface Link {
  ends: readonly [number, number];
  weight: number;
  /** The id that its edges get. */
  id?: string;
}

export interface LinkOptions extends Pick<ReadOptions, "weight" | "weightUnit"> {
  /** What is known of the links, with one value for each. */
  attributes?: readonly Attribute[];
  /** Whether edges that an earlier repair marked as `added` stay so. Otherwise that column is renamed. */
  keepMarks?: boolean;
}

type Ends = Uint32Array | Int32Array;

/** How many edges a link becomes: one of its weight in a graph with weights, and otherwise that many parallel ones. */
export const copiesOf = (graph: { weights?: unknown }, link: Pick<Link, "weight">): number =>
  graph.weights ? 1 : link.weight;

/**
 * The graph with the links as its last edges, for which the attribute `added` is true. In a graph with weights, a
 * link is one edge of its weight. Otherwise it is that many parallel edges. The attribute that `weight` names gets
 * the weights too, in its own units, so that it can be read as weights again.
 */
export function withLinks<G extends EdgeList<Ends>>(
  graph: G,
  links: readonly Link[],
  options: LinkOptions = {},
): G {
  const { edges, weights, edgeIds } = graph;
  const count = edges.length / 2;
  const rows = links.flatMap((link, i): number[] => Array(copiesOf(graph, link)).fill(i));
  const ids = rows.map((i) => links[i].id ?? "");

  let columns = (graph.edgeAttributes ?? []).map((column) => ({
    ...column,
    values: padded(column.values, count),
  }));
  const given = [...(options.attributes ?? [])];
  const weighing = attributeTitled(columns, String(options.weight ?? ""));
  if (weights && weighing && !titlesOf(given).includes(weighing.name)) {
    const values = links.map(({ weight }) => weight * (options.weightUnit ?? 1));
    given.push({
      name: weighing.name,
      type: values.every(Number.isSafeInteger) ? "integer" : "number",
      values,
    });
  }
  for (const { name, type } of given) {
    if (!titlesOf(columns).includes(name)) columns.push({ name, type, values: padded([], count) });
  }
  columns = columns.map((column) => {
    const more = given.find(({ name }) => name === column.name);
    return extended(column, { type: more?.type ?? column.type, values: rows.map((i) => more?.values[i]) });
  });

  return {
    ...graph,
    edges: joined(
      edges,
      rows.flatMap((i) => links[i].ends),
    ),
    weights:
      weights &&
      joined(
        weights,
        links.map(({ weight }) => weight),
      ),
    edgeIds:
      edgeIds || ids.some(Boolean)
        ? padded(edgeIds ?? [], count)
            .map((id) => id ?? "")
            .concat(ids)
        : undefined,
    edgeAttributes: marked(columns, count, rows.length, options.keepMarks),
  };
}

const padded = <T>(values: readonly T[], length: number): (T | undefined)[] =>
  Array.from({ length }, (_, i) => values[i]);

function joined<T extends Ends>(first: T, more: number[]): T {
  const all = new (first.constructor as new (length: number) => T)(first.length + more.length);
  all.set(first);
  all.set(more, first.length);
  return all;
}

type Values = Pick<Attribute, "type" | "values">;

/** A column with more values below it, in a type that holds both. */
function extended(column: Attribute, more: Values): Attribute {
  const types = new Set([column.type, more.type]);
  const numeric = types.has("integer") && types.has("number");
  const type = types.size === 1 ? column.type : numeric ? "number" : types.has("json") ? "json" : "string";
  const inType = (part: Values): (AttributeValue | undefined)[] =>
    type === "json" && part.type !== "json" ? part.values.map((value) => JSON.stringify(value)) : part.values;
  return { ...column, type, values: inType(column).concat(inType(more)) };
}

/** The columns, and last of all `added`. */
function marked(columns: Attribute[], old: number, fresh: number, keepMarks = false): Attribute[] {
  const former = columns.find(({ name, type }) => keepMarks && name === "added" && type === "boolean");
  const values = Array.from({ length: old + fresh }, (_, e) => e >= old || former?.values[e] === true);
  let spare = "added";
  while (titlesOf(columns).includes(spare)) spare = `original ${spare}`;
  return [
    ...columns.flatMap((column) =>
      column === former ? [] : column.name === "added" ? { ...column, name: spare } : column,
    ),
    { name: "added", type: "boolean", values },
  ];
}

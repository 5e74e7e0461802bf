// The columns of the vertex table, and their order.
import type { AttributeValue } from "kecs/formats";
import { degreesOf, type Graph } from "../../model/graph.js";
import { type Partition, subgraphNumbers } from "../../model/partition.js";
import { range } from "../../view/measure.js";

export interface Column {
  title: string;
  values: ArrayLike<AttributeValue | undefined>;
  numeric: boolean;
}

/** The first is what each vertex is called. */
export function columnsOf(graph: Graph, partition?: Partition, strengths: ArrayLike<number> = []): Column[] {
  const { names, captions, weights, sources, demand, vertexAttributes = [] } = graph;
  return [
    ...(captions ? [{ title: "Label", values: captions, numeric: false }] : []),
    { title: "Name", values: names, numeric: false },
    { title: "Subgraph", values: partition ? subgraphNumbers(partition) : [], numeric: true },
    { title: "Strength", values: strengths, numeric: true },
    { title: "Degree", values: degreesOf(graph), numeric: true },
    ...(weights ? [{ title: "Total weight", values: degreesOf(graph, weights), numeric: true }] : []),
    ...(sources
      ? [{ title: "Source", values: Array.from(sources, (is) => (is ? "yes" : undefined)), numeric: false }]
      : []),
    ...(demand ? [{ title: "Demand", values: demand, numeric: true }] : []),
    ...vertexAttributes.map(({ name, type, values }) => ({
      title: name,
      values,
      numeric: type === "integer" || type === "number",
    })),
  ];
}

/** Text that sorts as a reader expects, with "a9" before "a10". Intl.Collator would hold up the page. */
const sortKey = (value: AttributeValue) =>
  String(value)
    .normalize("NFD")
    .toLowerCase()
    .replace(/\d+/g, (digits) => digits.padStart(12, "0"));

/** The rows in the order of a column. Blanks come last either way, and equals keep their order. */
export function sortedRows(count: number, { values, numeric }: Column, descending: boolean): number[] {
  const rows = range(count);
  const keys = rows.map((row) => (numeric ? Number(values[row]) : sortKey(values[row] ?? "")));
  const sign = descending ? -1 : 1;
  return rows
    .filter((row) => values[row] !== undefined)
    .sort((a, b) => (keys[a] < keys[b] ? -sign : keys[a] > keys[b] ? sign : 0))
    .concat(rows.filter((row) => values[row] === undefined));
}

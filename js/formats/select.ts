/**
 * Decides which of a file's edges count, and for how much: the options `where`, `setAside`, `weight`, `pairBy` and
 * `duplicates`.
 */

import { type Column, textOf, valueAt } from "./attributes.js";
import type { GraphBuilder } from "./builder.js";
import { findDuplicates, type Listed, warnOfDuplicates } from "./duplicates.js";
import { digits, invalid, listOf, plural, quote } from "./messages.js";
import { fix, unsettled } from "./notices.js";
import { squash } from "./text.js";
import { toWeights } from "./weights.js";
import { oneOf, plainValue } from "./where.js";

/** The attributes that nearly always are weights, the likeliest first. */
export const WEIGHT_NAMES = ["weight", "value", "capacity"];

/** The edges that meet the `where` option, and those that `setAside` takes out first, each in the file's order. */
export function matchingEdges(graph: GraphBuilder): { order: Uint32Array; aside?: Uint32Array } {
  let order = new Uint32Array(graph.edgeCount);
  for (let e = 0; e < order.length; e++) order[e] = e;
  if (order.length === 0) return { order, aside: graph.options.setAside && order };
  const [wanted, spare] = [graph.options.where, graph.options.setAside].map((conditions = {}) =>
    Object.entries(conditions).map(([name, allowed]) => {
      const column = findAttribute(graph, name);
      const isAllowed = oneOf(allowed);
      return { column, holds: (e: number) => isAllowed(valueAt(column, e)) };
    }),
  );

  let aside: Uint32Array | undefined;
  if (spare.length > 0) {
    const isSpare = (e: number) => spare.every(({ holds }) => holds(e));
    // With in_service true in `where` and false in `setAside`, only the other conditions of `where` apply.
    const others = wanted.filter(({ column }) => spare.every((test) => test.column !== column));
    aside = order.filter((e) => isSpare(e) && others.every(({ holds }) => holds(e)));
    if (!order.some(isSpare)) warnOfNoMatch(graph, spare[0].column, order);
    order = order.filter((e) => !isSpare(e));
  }
  if (!wanted.some(({ column }) => column.name === "status")) order = inService(graph, order);
  for (const { column, holds } of wanted) {
    const matching = order.filter(holds);
    const others = order.length - matching.length;
    if (others > 0 && matching.length === 0) warnOfNoMatch(graph, column, order);
    else if (others > 0)
      graph.warn("EDGES_LEFT_OUT", `Left out ${plural(others, "edge")} with another ${quote(column.name)}.`);
    order = matching;
  }
  return { order, aside };
}

function warnOfNoMatch(graph: GraphBuilder, column: Column, edges: Uint32Array): void {
  const values = new Set(Array.from(edges, (e) => textOf(valueAt(column, e) ?? "")));
  graph.warn(
    "EDGES_LEFT_OUT",
    `No edge has that ${quote(column.name)}. Its values are ${listOf([...values])}.`,
  );
}

function inService(graph: GraphBuilder, edges: Uint32Array<ArrayBuffer>): Uint32Array<ArrayBuffer> {
  if (graph.outOfService.size === 0) return edges;
  const working = edges.filter((e) => !graph.outOfService.has(e));
  if (working.length < edges.length) {
    const count = plural(edges.length - working.length, "branch", "branches");
    graph.warn(
      "OUT_OF_SERVICE",
      `Left out ${count} out of service.`,
      fix("To count all", "where", { status: [0, 1] }),
    );
  }
  return working;
}

/**
 * The weights that the options ask for, by edge; only those of `order` and `aside` are read. Warns if it ignores any.
 */
export function weightsOf(
  graph: GraphBuilder,
  order: Uint32Array,
  aside?: Uint32Array,
): Uint32Array | undefined {
  const { weight, weightUnit = 1 } = graph.options;
  if (weight === undefined) return void warnOfWeights(graph);
  const edges = aside ? Uint32Array.from([...order, ...aside]) : order;
  const byEdge = new Uint32Array(graph.edgeCount);
  if (edges.length === 0) return byEdge;
  const column = findAttribute(graph, String(weight));
  if (column.values?.length === 0)
    graph.warn("WEIGHTS_DOUBTFUL", `Every edge has the default weight, ${column.fallback}.`);
  const weights = toWeights(
    Array.from(edges, (e) => valueAt(column, e)),
    weightUnit,
    {
      name: column.name,
      decimalComma: graph.decimalComma,
      warn: graph.warn,
      fail(i, cause, advice) {
        const { subject, line } = graph.locateEdge(edges[i]);
        const text = `${subject} ${cause}`;
        throw advice ? unsettled(line, "WEIGHT_TOO_LARGE", text, advice) : invalid(line, text);
      },
    },
  );
  for (let i = 0; i < edges.length; i++) byEdge[edges[i]] = weights[i];
  return byEdge;
}

function warnOfWeights(graph: GraphBuilder): void {
  const given = graph.edgeData.columns.filter(({ count }) => count > 0);
  const [column] = WEIGHT_NAMES.flatMap((word) => given.filter(({ name }) => squash(name) === word));
  if (!column) return;
  graph.warn(
    "WEIGHTS_IGNORED",
    `Ignored the weights of ${plural(Math.min(column.count, graph.edgeCount), "edge")}: each edge counts once.`,
    fix("To use them", "weight", column.name),
  );
}

function findAttribute(graph: GraphBuilder, name: string): Column {
  const column = graph.edgeData.find(graph.aliases.get(name) ?? name);
  if (column) return column;
  const others = graph.edgeData.columns.filter((other) => !other.values || other.values.length > 0);
  const names = others.filter((other) => other.count > 0 || other.fallback === undefined).map((c) => c.name);
  const have = names.length > 0 ? `They have ${listOf(names, 30)}.` : "They have no values but their ends.";
  throw invalid(0, `no edge has a value for ${quote(name)}. ${have}`);
}

/** The edges of `listed.order` that the `duplicates` option leaves. Of those that become one, the heaviest stays. */
export function distinctEdges(graph: GraphBuilder, listed: Listed, weights?: Uint32Array): Uint32Array {
  const { duplicates = "auto", pairBy } = graph.options;
  const edges = listed.order;
  const pairing = pairBy === undefined || edges.length === 0 ? undefined : findAttribute(graph, pairBy);
  const keys = pairing ? (e: number) => pairKey(valueAt(pairing, e)) : graph.pairKeys;
  const order = weights && duplicates !== "keep" ? edges.toSorted((a, b) => weights[b] - weights[a]) : edges;
  let repeats = findDuplicates({ ...listed, order, keys }, duplicates);

  const { mirrored } = repeats;
  if (
    graph.endsUnordered &&
    duplicates === "auto" &&
    !pairing &&
    mirrored > 0 &&
    20 * mirrored < edges.length
  ) {
    graph.warn(
      "MIRRORED_EDGES",
      `Kept ${plural(mirrored, "mirrored pair")} of edges as two edges each, since the ends have no direction and ` +
        `${digits(edges.length - 2 * mirrored)} edges are listed only once.`,
      fix("To pair them off", "pairBy"),
    );
    repeats = { ...findDuplicates(listed, "keep"), mirrored: 0 };
  }
  // In these two formats, links between the same ends are plainly distinct, and merging them would invent bridges.
  if (duplicates !== "merge" && (graph.format === "epanet" || graph.format === "matpower"))
    repeats.repeated = 0;
  warnOfDuplicates(repeats, duplicates, weights !== undefined, graph.warn);

  const { dropped } = repeats;
  let count = 0;
  for (let i = 0; i < edges.length; i++) if (!dropped[edges[i]]) edges[count++] = edges[i];
  return edges.subarray(0, count);
}

/** OSMnx lists the ways that make up a street, in another order for each direction. */
function pairKey(value: unknown): string {
  const text = plainValue(value);
  return /^\[.*\]$/.test(text) ? text.slice(1, -1).split(/, ?/).sort().join() : text;
}

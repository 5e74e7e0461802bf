/** Gathers the links that a repair may choose from, with their lengths, costs and weights. */

import { KecsError } from "../error.js";
import { textOf } from "../formats/attributes.js";
import {
  type Attribute,
  distanceBetween,
  type EdgeList,
  type GraphFile,
  type IndexedGraphFile,
  type Link,
  pairsWithin,
} from "../formats/index.js";
import { listOf, quote } from "../formats/messages.js";
import { attributeTitled, noValueFor, titlesOf } from "../formats/titles.js";
import { toNumbers, toWeights } from "../formats/weights.js";
import { inFlags } from "./advice.js";
import { checkUnit } from "./distance.js";
import { concerning, Failure, nameOf, readBytes } from "./files.js";
import { matchVertices, readMatching } from "./matching.js";
import type { CandidateOptions, Options } from "./options.js";
import { warn } from "./terminal.js";
import { shownLink } from "./words.js";

export interface Candidate extends Link {
  /** The straight distance between its ends, if both have positions. */
  length?: number;
  cost: number;
  /** Its row in a table of attributes, if it came from a file. */
  row?: { attributes: Attribute[]; index: number };
}

/** What the costs are, if no attribute gives them. */
export type Measure = "given" | "length" | "count";

export function lengthOf(
  { nodes, positions, geographic }: IndexedGraphFile,
  ends: readonly number[],
): number | undefined {
  const [a, b] = ends.map((v) => positions?.get(nodes[v]));
  return a && b && distanceBetween(a, b, geographic);
}

/** `graph` lacks any deleted edges, so that a link may be built where one was. */
export async function findCandidates(graph: IndexedGraphFile, options: Options, wanted: CandidateOptions) {
  const measure: Measure = wanted.cost !== undefined ? "given" : graph.positions ? "length" : "count";
  const lists: [file: string, read: () => Promise<EdgeList<Uint32Array> | undefined>][] = [
    [options.file, async () => graph.aside],
    [wanted.file ?? "", () => readList(graph, options, wanted.file)],
    [options.file, async () => nearbyList(graph, wanted)],
  ];
  let candidates: Candidate[] = [];
  for (const [file, read] of lists) {
    const more = await concerning(file, async () => {
      const list = await read();
      return list ? priced(graph, list, measure, { ...options, file }, wanted) : [];
    });
    candidates = candidates.concat(more);
  }
  return { candidates, measure };
}

async function readList(graph: IndexedGraphFile, { reading }: Options, file?: string) {
  if (file === undefined) return undefined;
  // Two offers for one pair of vertices are two candidates, whichever way round they are written.
  const plain = { name: file, duplicates: "keep", attributes: true, encoding: reading.encoding } as const;
  const ways = [
    ...(reading.columns ? [{ ...plain, columns: reading.columns }] : []),
    { ...plain, header: false },
  ];
  const match = (list: GraphFile) => {
    const ends = list.edges.flat();
    return { ...list, edges: Uint32Array.from(ends, matchVertices(ends, graph)) };
  };
  const list = await readMatching(await readBytes(file), [...ways, plain], match);
  for (const notice of list.notices ?? []) {
    if (!["WEIGHTS_IGNORED", "REPEATED_EDGES", "MIRRORED_EDGES"].includes(notice.code)) {
      warn(nameOf(file), inFlags({ ...notice, fixes: [] }));
    }
  }
  return list;
}

function nearbyList(graph: IndexedGraphFile, { within }: CandidateOptions) {
  if (!within) return undefined;
  const { nodes, positions } = graph;
  if (!positions)
    throw new Failure("--within needs the vertices' positions. Give them in a table, with --nodes.");
  checkUnit("--within", within, graph);
  const unplaced = nodes.filter((name) => !positions.has(name));
  if (unplaced.length > 0)
    warn("--within", `No candidate ends at a vertex without a position: ${listOf(unplaced)}.`);
  return {
    edges: pairsWithin({ ...graph, positions: nodes.map((name) => positions.get(name)) }, within.value),
  };
}

function priced(
  graph: IndexedGraphFile,
  list: EdgeList<Uint32Array>,
  measure: Measure,
  options: Options,
  wanted: CandidateOptions,
): Candidate[] {
  const { edges, edgeIds, edgeAttributes: attributes = [] } = list;
  const endsAt = (i: number) => [edges[2 * i], edges[2 * i + 1]] as const;
  const fail = (i: number, cause: string): never => {
    throw new KecsError(
      "INVALID_FILE",
      `The candidate ${shownLink(graph, endsAt(i), edgeIds?.[i])} ${cause}`,
    );
  };
  if (edges.length === 0) return [];
  const costs = costsIn(attributes, wanted.cost, fail, options.file);
  const weights = graph.weights && (list.weights ?? weightsIn(list, options, wanted, fail));
  return Array.from({ length: edges.length / 2 }, (_, i) => {
    const length = lengthOf(graph, endsAt(i));
    const cost = costs?.[i] ?? (measure === "count" ? 1 : length);
    return {
      ends: endsAt(i),
      id: edgeIds?.[i] || undefined,
      weight: weights?.[i] ?? 1,
      length,
      cost: cost ?? fail(i, "has an end without a position, and so no length to be its cost. Use --cost."),
      row: attributes.length > 0 ? { attributes, index: i } : undefined,
    };
  });
}

type Fail = (index: number, cause: string) => never;

/** The column that is titled as a cost, or else the only column of numbers. */
function guessCost(attributes: Attribute[]): string | undefined {
  const numeric = titlesOf(attributes.filter(({ type }) => type === "integer" || type === "number"));
  return numeric.find((name) => /cost|price/i.test(name)) ?? (numeric.length === 1 ? numeric[0] : undefined);
}

function costsIn(
  attributes: Attribute[],
  title: string | undefined,
  fail: Fail,
  file: string,
): Float64Array | undefined {
  if (title === undefined) {
    const likely = guessCost(attributes);
    const fixes = [{ purpose: "To take them as costs", option: "cost", value: likely }];
    if (likely) warn(nameOf(file), inFlags({ text: `Ignored the candidates' ${quote(likely)}.`, fixes }));
    return undefined;
  }
  const values = attributeTitled(attributes, title)?.values;
  if (!values) throw new KecsError("INVALID_FILE", noValueFor("candidate", attributes, title));
  const refuse = (i: number, cause: string) => fail(i, `has the cost ${quote(textOf(values[i]))}, ${cause}`);
  return toNumbers(values, { decimalComma: false, fail: refuse }).map((cost, i) =>
    cost >= 0 && Number.isFinite(cost) ? cost : refuse(i, "which is not a finite number of at least 0."),
  );
}

/** The candidates' values in the column that gives the network's weights, or else `--candidate-weight`. */
function weightsIn(
  list: EdgeList<Uint32Array>,
  { reading, file }: Options,
  wanted: CandidateOptions,
  fail: Fail,
) {
  const [name, attributes] = [String(reading.weight), list.edgeAttributes ?? []];
  const own = attributeTitled(attributes, name)?.values;
  if (!own && wanted.weight === undefined) {
    warn(
      nameOf(file),
      `The candidates have no ${quote(name)}, so each weighs 1. To give them more, use --candidate-weight.`,
    );
    return undefined;
  }
  const values = Array.from({ length: list.edges.length / 2 }, (_, i) => own?.[i] ?? wanted.weight);
  return toWeights(values, reading.weightUnit ?? 1, {
    name,
    decimalComma: false,
    fail,
    warn: (_, text) => warn(nameOf(file), text),
  });
}

/** Asks the engine for the lists of failures and cuts that the options name. */

import { type Attribute, type IndexedGraphFile, valuesIn } from "../formats/index.js";
import { attributeTitled, noValueFor } from "../formats/titles.js";
import type { Failure, WeakCut } from "../index.js";
import { Failure as CommandFailure, nameOf } from "./files.js";
import type { Options } from "./options.js";
import { hasSupply, openStudy, type Study } from "./study.js";
import { progress } from "./terminal.js";

export interface Listed extends Failure<number> {
  /** With `--fail-together`, the value that its edges share. */
  group?: string;
  /** With `--list-cut-off`. */
  cutOffVertices?: number[];
}

export interface List {
  items: Listed[];
  /** Whether the limit left some out. */
  more: boolean;
}

type ListOptions = Pick<Options, "limit" | "listCutOff">;

const KINDS = { edges: "edge", pairs: "edgePair", vertices: "vertex" } as const;
const DEFAULT_PAIRS = 100;

/** Asks for one more than the limit, to learn whether there are more. */
function listed({ d, supply }: Study, options: ListOptions, find: (limit: number) => Listed[]): List {
  const { limit = Number.POSITIVE_INFINITY } = options;
  const found = find(limit + 1);
  const items = found.slice(0, limit);
  const report = progress("Listing who is cut off");
  for (const [i, item] of options.listCutOff ? items.entries() : []) {
    item.cutOffVertices = d.cutOffBy(item.edges, { ...supply, vertices: item.vertices });
    report?.(i / items.length);
  }
  return { items, more: found.length > limit };
}

/** `deleted` are edges of the study's graph that are gone. */
export function findFailures(study: Study, options: Options, deleted: number[]): List | undefined {
  const { d, graph, supply } = study;
  const common = { ...supply, onProgress: progress("Trying failures") };
  if (options.failures) {
    const of = KINDS[options.failures];
    const limit = options.limit ?? (of === "edgePair" ? DEFAULT_PAIRS : undefined);
    return listed(study, { ...options, limit }, (limit) => d.failures({ ...common, of, limit }));
  }
  if (options.failTogether === undefined) return undefined;
  const groups = [...groupsOf(graph, options.failTogether, new Set(deleted), nameOf(options.file))];
  const of = groups.map(([, edges]) => ({ edges }));
  return listed(study, options, (limit) =>
    d.failures({ ...common, of, limit }).map((f) => ({ ...f, group: groups[f.scenario ?? 0][0] })),
  );
}

/** The edges that have each value of an attribute. */
function groupsOf(
  graph: IndexedGraphFile,
  title: string,
  deleted: Set<number>,
  file: string,
): Map<string, number[]> {
  const attributes = graph.edgeAttributes ?? [];
  const attribute = attributeTitled(attributes, title);
  const groups = new Map<string, number[]>();
  for (const [e, cell] of attribute?.values.entries() ?? []) {
    for (const value of new Set(valuesIn(cell))) {
      if (!groups.has(value)) groups.set(value, []);
      if (!deleted.has(e)) groups.get(value)?.push(e);
    }
  }
  if (groups.size > 0) return groups;
  throw new CommandFailure(`${file}: ${noValueFor("edge", attributes, title)}`);
}

/** The weak cuts. With sources or demand they are ranked by what is lost, and not by their smaller sides. */
export function findCuts(study: Study, options: ListOptions, solved = study.d): List {
  const onProgress = progress("Finding cuts");
  const plain = (cut: WeakCut, cutOff = cut.cutOff) => ({
    edges: cut.edges,
    vertices: [],
    cutOff,
    lost: cutOff,
  });
  return listed(study, options, (limit) => {
    if (!hasSupply(study)) return solved.weakCuts({ limit, onProgress }).map((cut) => plain(cut));
    const cuts = solved.weakCuts({ onProgress });
    const harmful = study.d.failures({ ...study.supply, of: cuts });
    const isHarmful = new Set(harmful.map(({ scenario }) => scenario));
    return [...harmful, ...cuts.filter((_, i) => !isHarmful.has(i)).map((cut) => plain(cut, 0))];
  });
}

const LOSS_TITLES = { lost: "failure_lost", cutOff: "failure_cut_off" } as const;

/** The graph with two more attributes on each edge and each vertex, for what its failure alone loses. */
export async function withLosses(graph: IndexedGraphFile): Promise<IndexedGraphFile> {
  const { d, supply } = await openStudy(graph, 1);
  const withColumns = (given: Attribute[] = [], of: "edge" | "vertex", count: number): Attribute[] => {
    const failures = d.failures({ ...supply, of });
    const columns = (["lost", "cutOff"] as const).map((field): Attribute => {
      const values = Array(count).fill(0);
      for (const failure of failures) values[failure.edges[0] ?? failure.vertices[0]] = failure[field];
      return { name: LOSS_TITLES[field], type: field === "lost" ? "number" : "integer", values };
    });
    return [...given.filter((old) => !columns.some(({ name }) => name === old.name)), ...columns];
  };
  const edgeAttributes = withColumns(graph.edgeAttributes, "edge", d.edgeCount);
  const nodeAttributes = withColumns(graph.nodeAttributes, "vertex", d.vertexCount);
  d.dispose();
  return { ...graph, edgeAttributes, nodeAttributes };
}

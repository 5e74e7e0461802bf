/** The result as text for people. */

import type { IndexedGraphFile } from "../formats/index.js";
import { digits, plural, vertices } from "../formats/messages.js";
import type { Hierarchy } from "../index.js";
import type { Partition } from "./partition.js";
import { printable } from "./terminal.js";
import { align, nameList } from "./words.js";

/** The most subgraphs that a summary lists. */
const LISTED = 10;

export function describeGraph(name: string, graph: IndexedGraphFile): string {
  const total = graph.weights?.reduce((sum, weight) => sum + weight, 0);
  const edges =
    plural(graph.edges.length / 2, "edge") + (total === undefined ? "" : ` of total weight ${digits(total)}`);
  return `${printable(name)}: ${vertices(graph.vertexCount)}, ${edges}\n`;
}

/** `before` is the number of subgraphs that there were, if known. */
export function describeDeletion(count: number, before?: number): string {
  return `Deleted ${plural(count, "edge")}${before === undefined ? "" : ` from what was ${plural(before, "subgraph")}`}\n`;
}

/** The number of subgraphs and, unless `brief`, a table of the largest. */
export function describePartition(
  k: number,
  partition: Partition,
  graph: IndexedGraphFile,
  brief: boolean,
): string {
  const groups = partition.groups.length;
  const singles = partition.count - groups;
  const parts = `${digits(groups)} of two or more vertices, and ${plural(singles, "single vertex", "single vertices")}`;
  const headline = `${plural(partition.count, "subgraph")} at k = ${k}`;
  if (groups === 0) return `${headline}: every vertex is alone\n`;
  const counts = `${headline}${singles > 0 ? `: ${parts}` : ""}\n`;
  if (brief) return counts;

  const listed = partition.groups.slice(0, LISTED);
  const left = align([
    ["Subgraph", "Size"],
    ...listed.map((label, i) => [String(i + 1), digits(partition.size(label))]),
  ]);
  const members = (label: number) =>
    nameList(graph, partition.members(label), partition.size(label), left[0].length + 2);
  const right = ["Vertices", ...listed.map(members)];
  const more = groups > LISTED ? `… and ${digits(groups - LISTED)} more. --json lists them all.\n` : "";
  return `${counts}\n${left.map((cells, i) => `${cells}  ${right[i]}\n`).join("")}${more}`;
}

/** One row for each run of k that has the same subgraphs. It takes O(n log n) time, however many there are. */
export function describeHierarchy(hierarchy: Hierarchy): string {
  const { maxK, levels } = hierarchy;
  const { parent, level } = hierarchy.tree();
  // As k falls, each vertex brings all that has joined it to its parent, which is a smaller one.
  const joining = Uint32Array.from(level.keys()).sort((u, v) => level[v] - level[u] || v - u);
  const size = new Uint32Array(level.length).fill(1);
  let [joined, singles, largest] = [0, level.length, 1];
  const rows = levels.toReversed().map((last, i) => {
    for (; level[joining[joined]] === last; joined++) {
      const v = joining[joined];
      singles -= Number(size[v] === 1) + Number(size[parent[v]] === 1);
      size[parent[v]] += size[v];
      largest = Math.max(largest, size[parent[v]]);
    }
    const first = (levels[levels.length - i - 2] ?? 0) + 1;
    return [
      last > first ? `${first}-${last}` : String(last),
      ...[level.length - joined, singles, largest].map(digits),
    ];
  });
  rows.push(["k", "Subgraphs", "Single vertices", "Largest"]);
  const table = maxK > 0 ? `\n${align(rows.reverse()).join("\n")}\n\n` : "";
  return `${table}From k = ${maxK + 1} on, every vertex is alone.\n`;
}

import { Direction } from "./direction.js";
import { plural } from "./messages.js";
import { fix, type Warn } from "./notices.js";
import type { Duplicates } from "./types.js";

/** The edges that a file lists. */
export interface Listed {
  vertexCount: number;
  ends: Uint32Array;
  /** The edges to look at. Of those that become one, the first in this order stays. */
  order: Uint32Array;
  /** An edge u→v may pair off with a v→u unless the file declares it undirected. */
  directions: Uint8Array;
  /** If given, u→v and v→u pair off only where their keys are equal. */
  keys?: (e: number) => string;
}

/** What `findDuplicates` found. */
export interface Repeats {
  /** 1 for each edge to drop. */
  dropped: Uint8Array;
  mirrored: number;
  repeated: number;
  loops: number;
}

/** Applies the `duplicates` option. O(n + m). */
export function findDuplicates(listed: Listed, mode: Duplicates): Repeats {
  const { vertexCount, ends, directions, keys } = listed;
  const found = { dropped: new Uint8Array(directions.length), mirrored: 0, repeated: 0, loops: 0 };
  const order = besideRepeats(listed);
  if (order.length === 0) return found;
  const { sorted, limits } = sortByLowerEnd({ ...listed, order }, "edges");
  // While the edges of `low` are read, seenFrom[high] is low + 1 once one has led to `high`, and
  // unpaired[high] is the number of arcs low→high that still lack a mirror image, less those of high→low.
  const seenFrom = new Int32Array(vertexCount);
  const unpaired = new Int32Array(vertexCount);
  const unpairedByKey = new Map<string, number>();
  for (let low = 0, i = 0; low < vertexCount; low++) {
    if (keys) unpairedByKey.clear();
    for (; i < limits[low]; i++) {
      const e = sorted[i];
      const high = ends[2 * e] + ends[2 * e + 1] - low;
      const seen = seenFrom[high] === low + 1;
      seenFrom[high] = low + 1;
      const key = keys && `${high} ${keys(e)}`;
      const waiting = key ? (unpairedByKey.get(key) ?? 0) : seen ? unpaired[high] : 0;
      const sign = directions[e] === Direction.undirected || high === low ? 0 : ends[2 * e] === low ? 1 : -1;
      const mirror = sign * waiting < 0;
      if (key) unpairedByKey.set(key, waiting + sign);
      else unpaired[high] = waiting + sign;

      if (mode === "merge" ? seen : mode === "auto" && mirror) found.dropped[e] = 1;
      if (mirror) found.mirrored++;
      else if (high === low && !found.dropped[e]) found.loops++;
      else if (seen) found.repeated++;
    }
  }
  return found;
}

/** The edges whose lower end has a loop, or two edges to one vertex. In most files there are few or none. */
function besideRepeats(listed: Listed): Uint32Array {
  const { vertexCount, ends, order } = listed;
  const { sorted, limits } = sortByLowerEnd(listed, "higher ends");
  const seenFrom = new Int32Array(vertexCount);
  const hasRepeat = new Uint8Array(vertexCount);
  for (let low = 0, i = 0; low < vertexCount; low++) {
    for (; i < limits[low]; i++) {
      const high = sorted[i];
      if (seenFrom[high] === low + 1 || high === low) hasRepeat[low] = 1;
      seenFrom[high] = low + 1;
    }
  }
  if (!hasRepeat.includes(1)) return new Uint32Array(0);
  let count = 0;
  for (let i = 0; i < order.length; i++) if (hasRepeat[lowerEnd(ends, order[i])]) sorted[count++] = order[i];
  return sorted.subarray(0, count);
}

const lowerEnd = (ends: Uint32Array, e: number) => Math.min(ends[2 * e], ends[2 * e + 1]);

/** A counting sort, which keeps the order among equals. What belongs to `low` ends before `sorted[limits[low]]`. */
function sortByLowerEnd({ vertexCount, ends, order }: Listed, wanted: "edges" | "higher ends") {
  const limits = new Int32Array(vertexCount + 1);
  const sorted = new Uint32Array(order.length);
  for (let i = 0; i < order.length; i++) limits[lowerEnd(ends, order[i]) + 1]++;
  for (let v = 0; v < vertexCount; v++) limits[v + 1] += limits[v];
  for (let i = 0; i < order.length; i++) {
    const e = order[i];
    const low = lowerEnd(ends, e);
    sorted[limits[low]++] = wanted === "edges" ? e : ends[2 * e] + ends[2 * e + 1] - low;
  }
  return { sorted, limits };
}

export function warnOfDuplicates(
  { mirrored, repeated, loops }: Repeats,
  mode: Duplicates,
  weighted: boolean,
  warn: Warn,
): void {
  const heaviest = weighted ? ", with the largest weight" : "";
  if (mirrored > 0) {
    const pairs = `${plural(mirrored, "mirrored pair")} of edges (u→v and v→u)`;
    if (mode === "keep") warn("MIRRORED_EDGES", `Kept ${pairs} as two parallel edges each.`);
    else
      warn(
        "MIRRORED_EDGES",
        `Counted ${pairs} as one edge each${heaviest}.`,
        fix("To count both", "duplicates", "keep"),
      );
  }
  if (repeated > 0) {
    const edges = plural(repeated, "repeated edge");
    if (mode === "merge")
      warn("REPEATED_EDGES", `Dropped ${edges}, so that any two vertices are joined once${heaviest}.`);
    else
      warn(
        "REPEATED_EDGES",
        `Kept ${edges}, since parallel edges count.`,
        fix("To drop repeats", "duplicates", "merge"),
      );
  }
  if (loops > 0) warn("LOOPS", `Kept ${plural(loops, "loop")}. Loops add nothing to connectivity.`);
}

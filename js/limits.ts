// A graph's size, here, is its vertices plus its edges.
import { KecsError } from "./error.js";
import type { Oracle } from "./types.js";

/** Vertices in one graph. A JavaScript Map holds at most 2²⁴ keys. */
export const maxVertices = 16_000_000;

/** The size of one graph, which must fit in WebAssembly's 4 GiB along with its witnesses. */
export const maxSize = 21_000_000;

/** The size of all the graphs that are open on one thread. */
export const maxOpenSize = 50_000_000;

/** Graphs share an engine up to this size, far below what could exhaust it and take them all down. */
export const maxSharedSize = 4_000_000;

/** Go's MaxFailures. */
export const maxScenarios = 5_000_000;

/** Candidates for one repair. */
export const maxCandidates = 2_000_000;

/** Edge ids cross to the engine as 32-bit integers. */
const maxEdgeId = 2 ** 31 - 1;

export const formatCount = (count: number): string => count.toLocaleString("en-US");

/** Refuses a graph that would not fit even on its own. The counts may be those of a part read so far. */
export function checkSize(vertices: number, edges: number): void {
  if (vertices > maxVertices) {
    throw tooLarge(`${formatCount(vertices)} vertices`, `${formatCount(maxVertices)} vertices`);
  }
  if (vertices + edges > maxSize) {
    const size = `${formatCount(vertices)} vertices and ${formatCount(edges)} edges`;
    throw tooLarge(size, `${formatCount(maxSize)} vertices and edges together`);
  }
}

/** Throws if a graph of these counts is too large. */
export type SizeCheck = typeof checkSize;

const lowerLimit =
  (mostVertices: number, mostEdges: number, when: string): SizeCheck =>
  (vertices, edges) => {
    if (vertices <= mostVertices && edges <= mostEdges) return;
    const counts = (n: number, m: number) => `${formatCount(n)} vertices and ${formatCount(m)} edges`;
    throw tooLarge(counts(vertices, edges), `${counts(mostVertices, mostEdges)} ${when}`);
  };

// Go has these two limits as well. Checking them here refuses a graph before it is read to its end or copied.
export const checkSizeForTrace = lowerLimit(200, 1000, "for a trace");
const checkSizeForHdt = lowerLimit(2_000_000, 8_000_000, "with the hdt oracle");

export const sizeCheckFor = (oracle: Oracle | undefined): SizeCheck =>
  oracle === "hdt" ? checkSizeForHdt : checkSize;

/** Throws if `more` vertices plus edges, on top of the `open` ones, would pass `maxOpenSize`. */
export function checkRoom(open: number, more: number): void {
  if (open + more <= maxOpenSize) return;
  throw new KecsError(
    "LIMIT_EXCEEDED",
    `there is no room for ${formatCount(more)} more vertices and edges: open graphs take ${formatCount(open)} ` +
      `of the ${formatCount(maxOpenSize)} allowed. Call dispose() on those you no longer need`,
  );
}

export function checkNewEdgeId(id: number): void {
  if (id <= maxEdgeId) return;
  throw new KecsError(
    "LIMIT_EXCEEDED",
    `all ${formatCount(maxEdgeId + 1)} edge ids have been used. Compute the graph afresh`,
  );
}

const tooLarge = (size: string, limit: string) =>
  new KecsError("LIMIT_EXCEEDED", `the graph reaches ${size}, and the limit is ${limit}`);

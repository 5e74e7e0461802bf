// Ways to add several vertices at once.
import { compacted, induced, withEdges, withVertices } from "../../model/edits.js";
import { type Graph, graphOf } from "../../model/graph.js";
import { boxOf, range } from "../../view/measure.js";
import type { Point } from "../../view/types.js";

export type Shape = "clique" | "ring";

/** Names for new vertices: the smallest numbers that no vertex has as its name or label. */
export function freeNames({ names, captions = [] }: Graph, wanted: number): string[] {
  const taken = new Set(names.concat(captions));
  const free: string[] = [];
  for (let number = 1; free.length < wanted; number++)
    if (!taken.has(String(number))) free.push(String(number));
  return free;
}

/** Adds a shape on a circle around a point, with neighbours `stride` apart. */
export function withShape<G extends Graph>(
  graph: G,
  shape: Shape,
  size: number,
  { x, y }: Point,
  stride: number,
): G {
  const first = graph.names.length;
  const radius = stride / (2 * Math.sin(Math.PI / size));
  const places = range(size).flatMap((i) => {
    const angle = (2 * Math.PI * i) / size;
    return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
  });
  const ends = range(size).flatMap((i) =>
    shape === "ring" ? [i, (i + 1) % size] : range(i).flatMap((j) => [j, i]),
  );
  return withEdges(
    withVertices(graph, freeNames(graph, size), places),
    ends.map((end) => first + end),
  );
}

/** Adds a copy of some vertices and of the edges among them, in the first free room to their right. */
export function withCopies<G extends Graph>(graph: G, vertices: readonly number[], stride: number): G {
  const { positions, edges, weights } = compacted(induced({ ...graphOf(graph), uncut: undefined }, vertices));
  const shift = clearance(graph.positions, boxOf(positions), stride);
  const places = Array.from(positions, (at, i) => (i % 2 ? at : at + shift));
  const ends = Array.from(edges, (end) => graph.names.length + end);
  return withEdges(
    withVertices(graph, freeNames(graph, vertices.length), places),
    ends,
    weights && [...weights],
  );
}

/** How far a box must move to the right to be clear of all vertices, by `stride` on its left and half that elsewhere. */
function clearance(
  positions: Float64Array,
  { left, top, right, bottom }: ReturnType<typeof boxOf>,
  stride: number,
) {
  const isLevel = (y: number) => y > top - stride / 2 && y < bottom + stride / 2;
  const inTheWay = positions.filter((x, i) => i % 2 === 0 && x >= right && isLevel(positions[i + 1])).sort();
  let start = right + stride;
  for (const x of inTheWay) if (x < start + right - left + stride / 2) start = x + stride;
  return start - left;
}

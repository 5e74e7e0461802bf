/** The links that could be built between vertices that are near one another. */

import Flatbush from "flatbush";
import { KecsError } from "../error.js";
import { maxCandidates } from "../limits.js";
import { type Coordinates, distanceBetween, metresBetween, unproject } from "./geography.js";
import { badOption, digits } from "./messages.js";
import type { Position } from "./types.js";

/** Vertices by index, each with its position if it has one, and the edges u0 v0 u1 v1 … between them. */
export interface PlacedGraph {
  positions: readonly (Position | undefined)[];
  geographic?: boolean;
  edges: ArrayLike<number>;
  weights?: ArrayLike<number>;
}

/**
 * The pairs u0 v0 u1 v1 … of vertices that are at most `distance` apart, and that no edge joins but one of weight 0.
 * The distance is as `distanceBetween` gives it. Throws `LIMIT_EXCEEDED` once there are more than a repair can take.
 */
export function pairsWithin(graph: PlacedGraph, distance: number): Uint32Array {
  if (!(Number.isFinite(distance) && distance >= 0))
    throw badOption("distance", "a number of at least 0", distance);
  const { positions, geographic } = graph;
  const placed = positions.flatMap((position, vertex) => (position ? { vertex, position } : []));
  if (placed.length === 0) return new Uint32Array();
  const points = placed.map(
    ({ position }): Coordinates => (geographic ? unproject(position) : [position.x, position.y]),
  );
  const index = new Flatbush(points.length);
  for (const [x, y] of points) index.add(x, y);
  index.finish();
  // The boxes are rounded differently, so they reach a little farther than the distance that decides.
  const reach = distance * 1.0001 + 1e-6;
  const near = ([x, y]: Coordinates) =>
    geographic
      ? boxesAround([x, y], reach).flatMap((box) => index.search(...box))
      : index.search(x - reach, y - reach, x + reach, y + reach);

  const neighbours = neighboursIn(graph);
  const pairs: number[] = [];
  for (const [i, { vertex, position }] of placed.entries()) {
    const joined = new Set(neighbours.get(vertex));
    for (const j of Uint32Array.from(near(points[i])).sort()) {
      const other = placed[j];
      if (j <= i || joined.has(other.vertex)) continue;
      if (distanceBetween(position, other.position, geographic) > distance) continue;
      if (pairs.push(vertex, other.vertex) > 2 * maxCandidates) {
        const cause = `More than ${digits(maxCandidates)} pairs of vertices are that near, which is too many candidates.`;
        throw new KecsError("LIMIT_EXCEEDED", `${cause} Give a shorter distance.`);
      }
    }
  }
  return Uint32Array.from(pairs);
}

type Box = [west: number, south: number, east: number, north: number];

/** Disjoint boxes that hold every place within so many metres of this one. */
function boxesAround([x, y]: Coordinates, metres: number): Box[] {
  const dy = metres / metresBetween([0, 0], [0, 1]);
  if (Math.abs(y) + dy >= 90) return [[-Infinity, y - dy, Infinity, y + dy]]; // around a pole
  const radian = Math.PI / 180;
  const dx = Math.asin(Math.sin(dy * radian) / Math.cos(y * radian)) / radian;
  return [x - 360, x, x + 360].map((at) => [at - dx, y - dy, at + dx, y + dy]);
}

/** For each vertex, the larger ones that it is joined to. */
function neighboursIn({ edges, weights }: PlacedGraph): Map<number, number[]> {
  const neighbours = new Map<number, number[]>();
  for (let e = 0; e < edges.length / 2; e++) {
    if (weights?.[e] === 0) continue;
    const [u, v] = [Math.min(edges[2 * e], edges[2 * e + 1]), Math.max(edges[2 * e], edges[2 * e + 1])];
    if (!neighbours.get(u)?.push(v)) neighbours.set(u, [v]);
  }
  return neighbours;
}

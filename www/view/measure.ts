// Sizes of point sets, given as x0 y0 x1 y1 …
import type { Point } from "./types.js";

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const clamp = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));

export const range = (count: number) => Array.from({ length: count }, (_, i) => i);

export const pointAt = (xy: ArrayLike<number>, v: number): Point => ({ x: xy[2 * v], y: xy[2 * v + 1] });

export const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

export function distanceToSegment({ x, y }: Point, a: Point, b: Point): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const t = clamp(((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.sqrt((a.x + t * dx - x) ** 2 + (a.y + t * dy - y) ** 2);
}

export const boxAround = ({ x, y }: Point, halfWidth: number, halfHeight = halfWidth): Box => ({
  left: x - halfWidth,
  top: y - halfHeight,
  right: x + halfWidth,
  bottom: y + halfHeight,
});

export function boxOf(xy: ArrayLike<number>, vertices: readonly number[] = range(xy.length / 2)): Box {
  if (vertices.length === 0) return { left: 0, top: 0, right: 0, bottom: 0 };
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const v of vertices) {
    box.left = Math.min(box.left, xy[2 * v]);
    box.right = Math.max(box.right, xy[2 * v]);
    box.top = Math.min(box.top, xy[2 * v + 1]);
    box.bottom = Math.max(box.bottom, xy[2 * v + 1]);
  }
  return box;
}

export function centreOf(xy: ArrayLike<number>, vertices: readonly number[]): Point {
  const centre = { x: 0, y: 0 };
  for (const v of vertices) {
    centre.x += xy[2 * v] / vertices.length;
    centre.y += xy[2 * v + 1] / vertices.length;
  }
  return centre;
}

/** The distance between neighbours that layouts aim for. */
export const DEFAULT_SPACING = 80;

/** The typical distance from a point to the nearest other one, from a sample. NaN points are skipped. */
export function spacingOf(xy: ArrayLike<number>): number {
  const nearest: number[] = [];
  const step = 2 * Math.ceil(xy.length / 96);
  for (let i = 0; i < xy.length; i += step) {
    let best = Infinity;
    for (let j = 0; j < xy.length; j += 2) {
      const dx = xy[i] - xy[j];
      const dy = xy[i + 1] - xy[j + 1];
      const squared = dx * dx + dy * dy;
      if (squared > 0 && squared < best) best = squared;
    }
    if (best < Infinity) nearest.push(Math.sqrt(best));
  }
  return nearest.sort((a, b) => a - b)[nearest.length >> 1] ?? DEFAULT_SPACING;
}

/** A copy in which some points have moved as one, so that `leader` is at `to`. */
export function shifted(
  xy: ArrayLike<number>,
  points: readonly number[],
  leader: number,
  to: Point,
): Float64Array {
  const moved = new Float64Array(xy);
  const from = pointAt(xy, leader);
  for (const v of points) moved.set([to.x + (xy[2 * v] - from.x), to.y + (xy[2 * v + 1] - from.y)], 2 * v);
  return moved;
}

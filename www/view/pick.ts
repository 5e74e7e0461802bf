// What lies under the pointer. Points are in pixels from the canvas's corner.
import type { Frame } from "./frame.js";
import { type Box, distance, distanceToSegment, range } from "./measure.js";
import type { Point } from "./types.js";

/** The box spanned by p and q, with a margin, in the picture's units. */
function spanned(frame: Frame, p: Point, q: Point, margin: number): Box {
  const from = frame.toPicture({ x: Math.min(p.x, q.x) - margin, y: Math.min(p.y, q.y) - margin });
  const to = frame.toPicture({ x: Math.max(p.x, q.x) + margin, y: Math.max(p.y, q.y) + margin });
  return { left: from.x, top: from.y, right: to.x, bottom: to.y };
}

/** The vertex whose rim is nearest, if that is within `slack` pixels. */
export function vertexAt(frame: Frame, point: Point, slack: number): number | undefined {
  let best = slack;
  let found: number | undefined;
  frame.scene.vertexIndex.search(spanned(frame, point, point, frame.largestRadius + slack), (v) => {
    const gap = distance(point, frame.point(v)) - frame.radiusOf(v);
    if (gap <= best) [best, found] = [gap, v];
  });
  return found;
}

/** The nearest edge, or if asked the nearest edge or ghost, within `reach` pixels. Of a bundle it is the leader. */
export function edgeAt(frame: Frame, point: Point, reach: number, ghosts: boolean): number | undefined {
  let best = reach;
  let found: number | undefined;
  segmentsNear(frame, point, point, reach, (edge, a, b) => {
    const gap = distanceToSegment(point, a, b);
    if (gap < best && (ghosts || frame.scene.hasEdge(edge))) [best, found] = [gap, edge];
  });
  return found;
}

/** The vertices in the box spanned by p and q, in order. */
export function verticesWithin(frame: Frame, p: Point, q: Point): number[] {
  const between = (at: number, a: number, b: number) => at >= Math.min(a, b) && at <= Math.max(a, b);
  const found: number[] = [];
  frame.scene.vertexIndex.search(spanned(frame, p, q, 1), (v) => {
    if (between(frame.xy[2 * v], p.x, q.x) && between(frame.xy[2 * v + 1], p.y, q.y)) found.push(v);
  });
  return found.sort((u, v) => u - v);
}

/** The edges that the stroke from p to q crosses, with all those of a bundle, in order. */
export function edgesAcross(frame: Frame, p: Point, q: Point): number[] {
  const { scene } = frame;
  const leftOf = (a: Point, b: Point, c: Point) => (b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x);
  const crossed = new Set<number>();
  segmentsNear(frame, p, q, 1, (edge, a, b) => {
    if (leftOf(p, q, a) !== leftOf(p, q, b) && leftOf(a, b, p) !== leftOf(a, b, q)) crossed.add(edge);
  });
  return [...crossed]
    .flatMap((edge) => (scene.hasEdge(edge) ? scene.bundleOf(edge) : []))
    .sort((a, b) => a - b);
}

const CURVE_SEGMENTS = 12;
/** No loop or parallel edge strays from the straight line by more than this many radii. */
const MAX_BOW = 7;

/** Visits, as straight segments, every line that may come within `reach` of the box spanned by p and q. */
function segmentsNear(
  frame: Frame,
  p: Point,
  q: Point,
  reach: number,
  visit: (edge: number, a: Point, b: Point) => void,
): void {
  const { xy, scene } = frame;
  const {
    lines,
    picture: { positions },
  } = scene;
  const near = spanned(frame, p, q, reach);
  const wide = scene.lanes.curved ? spanned(frame, p, q, reach + MAX_BOW * frame.largestRadius) : near;
  scene.edgeIndex.search(wide, (edge) => {
    const u = lines[2 * edge];
    const v = lines[2 * edge + 1];
    const curved = u === v || scene.bundles.lane[edge] !== 0;
    const { left, top, right, bottom } = curved ? wide : near;
    if (
      Math.max(positions[2 * u], positions[2 * v]) < left ||
      Math.min(positions[2 * u], positions[2 * v]) > right ||
      Math.max(positions[2 * u + 1], positions[2 * v + 1]) < top ||
      Math.min(positions[2 * u + 1], positions[2 * v + 1]) > bottom ||
      Number.isNaN(xy[2 * u] + xy[2 * v]) ||
      !scene.isLine(edge)
    )
      return;
    if (curved) {
      const points = range(CURVE_SEGMENTS + 1).map((i) => frame.along(edge, i / CURVE_SEGMENTS));
      for (let i = 0; i < CURVE_SEGMENTS; i++) visit(edge, points[i], points[i + 1]);
    } else visit(edge, frame.point(u), frame.point(v));
  });
}

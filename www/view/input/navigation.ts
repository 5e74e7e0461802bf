// Where the keyboard's cursor can go from a vertex.

import type { Frame } from "../frame.js";
import { distance, range } from "../measure.js";
import { vertexAt } from "../pick.js";
import type { Scene } from "../scene.js";
import type { Point } from "../types.js";

/** The next vertex in order that is not hidden, if there is one. `step` is 1 or -1. */
export function nextVertex({ vertexCount, picture }: Scene, from: number, step: number): number {
  let v = from;
  do v = (v + vertexCount + step) % vertexCount;
  while (picture.hidden?.[v] && v !== from);
  return v;
}

/** The nearest vertex in a direction, favouring those straight ahead. */
export function vertexToward(frame: Frame, from: number, direction: Point): number {
  const here = frame.point(from);
  let [best, found] = [Infinity, from];
  for (let v = 0; v < frame.scene.vertexCount; v++) {
    const [dx, dy] = [frame.xy[2 * v] - here.x, frame.xy[2 * v + 1] - here.y];
    const ahead = dx * direction.x + dy * direction.y;
    const cost = ahead + 2.5 * Math.abs(dx * direction.y - dy * direction.x);
    if (ahead > 1e-6 && cost < best) [best, found] = [cost, v];
  }
  return found;
}

/** One edge for each line that is drawn at a vertex. */
export function edgesToVisit(scene: Scene, vertex: number, ghosts: boolean): number[] {
  if (vertex >= scene.vertexCount) return [];
  return [...scene.adjacency.edgesAt(vertex)].filter(
    (edge) =>
      scene.isLine(edge) &&
      (ghosts || scene.hasEdge(edge)) &&
      !scene.ends(edge).some((v) => scene.picture.hidden?.[v]),
  );
}

/** Some edges at a vertex, clockwise from the top. */
export function clockwise(frame: Frame, vertex: number, edges: readonly number[]): number[] {
  const here = frame.point(vertex);
  return edges
    .map((edge) => {
      const { x, y } = frame.along(edge, 0.5);
      return { edge, angle: Math.atan2(here.x - x, y - here.y) };
    })
    .sort((a, b) => a.angle - b.angle)
    .map(({ edge }) => edge);
}

/** A free place for a new vertex beside this one, as near the middle of the view as can be. */
export function placeBeside(frame: Frame, vertex: number): Point {
  const middle = { x: frame.viewport.width / 2, y: frame.viewport.height / 2 };
  const here = frame.scene.vertexCount > 0 ? frame.point(vertex) : middle;
  const places = [1, 2, 3, 4].flatMap((ring) =>
    range(6)
      .map((i) => (i * Math.PI) / 3)
      .map((angle) => ({ x: here.x + 90 * ring * Math.cos(angle), y: here.y + 90 * ring * Math.sin(angle) }))
      .sort((a, b) => Math.round(distance(a, middle) - distance(b, middle))),
  );
  return [here, ...places].find((point) => vertexAt(frame, point, 35) === undefined) ?? places[0];
}

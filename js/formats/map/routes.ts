/** Numbers the places that lines pass through, and decides which of them are one. */

import { KecsError } from "../../error.js";
import { digits } from "../messages.js";
import { type LineFeature, nameOf, type Point } from "./feature.js";
import type { Hit, Segment, Space } from "./space.js";

/** A line, with the number of the place at each of its points. */
export interface Route {
  feature: LineFeature;
  points: Point[];
  places: number[];
}

/** More ends than this around one end show that the distance to snap is far too large for the map. */
const CROWD = 1000;

export class Routes {
  /** Where each place is. */
  readonly points: Point[] = [];
  readonly all: Route[] = [];
  readonly #byName = new Map<string, number>();

  constructor(
    features: LineFeature[],
    readonly space: Space,
  ) {
    for (const feature of features) {
      for (const points of feature.lines)
        this.all.push(withoutPauses({ feature, points, places: points.map((point) => this.at(point)) }));
    }
  }

  /** The place at a point, which is created if it is new. */
  at(point: Point): number {
    const name = this.#nameOf(point);
    let place = this.#byName.get(name);
    if (place === undefined) {
      place = this.points.push(point) - 1;
      this.#byName.set(name, place);
    }
    return place;
  }

  /** The place at exactly this point, if there is one. */
  find(point: Point): number | undefined {
    return this.#byName.get(this.#nameOf(point));
  }

  /** How many pieces of line lead from each place. At a loose end it is 1. */
  degrees(): Int32Array {
    const degrees = new Int32Array(this.points.length);
    for (const { places } of this.all) {
      for (let i = 1; i < places.length; i++) {
        degrees[places[i - 1]]++;
        degrees[places[i]]++;
      }
    }
    return degrees;
  }

  /** The places at which a line ends. */
  ends(): Set<number> {
    const open = this.all.filter(({ feature }) => !feature.closed);
    return new Set(open.flatMap(({ places }) => [places[0], places[places.length - 1]]));
  }

  /**
   * Makes one place of ends that are within `snap` of each other, and of an end and any point that differs from it
   * only by rounding. The end that comes first in the file stands for the others. Returns how many places went.
   */
  joinEnds(snap: number): number {
    const { points, space } = this;
    const ends = [...this.ends()];
    const nearEnds = space.index(ends.map((end): Segment => [points[end], points[end]]));
    const isEnd = new Set(ends);
    const parent = points.map((_, place) => place);
    const root = (place: number) => {
      let top = place;
      while (parent[top] !== top) top = parent[top] = parent[parent[top]];
      return top;
    };
    let joined = 0;
    for (const [place, point] of points.entries()) {
      const hits = nearEnds(point, Math.max(isEnd.has(place) ? snap : 0, space.rounding(point)));
      if (hits.length > CROWD) {
        const cause = `Over ${digits(CROWD)} ends of lines would become one vertex at ${nameOf(point)}.`;
        throw new KecsError("LIMIT_EXCEEDED", snap ? `${cause} The distance to snap is too large.` : cause);
      }
      for (const { segment } of hits) {
        const [a, b] = [root(place), root(ends[segment])];
        if (isEnd.has(a) && a < b) parent[b] = a;
        else parent[a] = b;
        joined += Number(a !== b);
      }
    }
    if (joined === 0) return 0;
    for (const [name, place] of this.#byName) this.#byName.set(name, root(place));
    for (const [r, route] of this.all.entries())
      this.all[r] = withoutPauses({ ...route, places: route.places.map(root) });
    return joined;
  }

  /**
   * Each loose end that has another line within `reach` of it, with the nearest such line, and the index in that
   * line of the point before the nearest spot. The far end of its own line counts too, if that would close a ring.
   */
  *gaps(reach: (route: Route) => number): Generator<{ end: number; other: Route; before: number; hit: Hit }> {
    const degrees = this.degrees();
    if (!degrees.includes(1)) return;
    const pieces = this.all.flatMap((other) => other.points.slice(1).map((_, before) => ({ other, before })));
    const near = this.space.index(
      pieces.map(({ other: { points }, before }): Segment => [points[before], points[before + 1]]),
    );
    for (const route of this.all) {
      const last = route.places.length - 1;
      for (const at of [0, last]) {
        const end = route.places[at];
        if (degrees[end] !== 1) continue;
        const length = this.space.length(route.points);
        const hit = near(this.points[end], reach(route)).find(({ segment, share, distance }) => {
          const { other, before } = pieces[segment];
          if (other === route) return before + share === last - at && 5 * distance < length;
          // A short line is always near the one that it hangs from.
          return share % 1 !== 0 || other.places[before + share] !== route.places[last - at];
        });
        if (hit) yield { end, ...pieces[hit.segment], hit };
      }
    }
  }

  /** Leads the nearest line through each loose end that is within `snap` of it. Returns how many there were. */
  joinToLines(snap: number): number {
    const gaps = [...this.gaps(() => snap)];
    // From the far end of each line back, so that the indices of the points before stay true.
    gaps.sort((a, b) => b.before - a.before || b.hit.share - a.hit.share);
    for (const { end, other, before } of gaps) {
      other.points.splice(before + 1, 0, this.points[end]);
      other.places.splice(before + 1, 0, end);
    }
    return gaps.length;
  }

  /** Longitudes of 180 and -180 are the same. */
  #nameOf(point: Point): string {
    return nameOf(this.space.degrees && point[0] === -180 ? [180, point[1]] : point);
  }
}

/** A place twice in a row is one visit. */
function withoutPauses({ feature, points, places }: Route): Route {
  const moves = (_: unknown, i: number) => i === 0 || places[i] !== places[i - 1];
  return { feature, points: points.filter(moves), places: places.filter(moves) };
}

/** Distances on a map, and a search for what lies near a point. */

import Flatbush from "flatbush";
import { metresBetween } from "../geography.js";
import type { Point } from "./feature.js";

const METRES_PER_DEGREE = metresBetween([0, 0], [0, 1]);

/** A straight piece of a line. A single point is one whose ends are the same. */
export type Segment = readonly [from: Point, to: Point];

/** The point of a segment that is nearest to another point. */
export interface Hit {
  segment: number;
  /** How far along the segment it is, from 0 to 1. */
  share: number;
  distance: number;
}

/** Measures in metres if the coordinates are `degrees`, and otherwise in their own unit. */
export class Space {
  constructor(readonly degrees: boolean) {}

  distance(a: Point, b: Point): number {
    return this.degrees ? metresBetween([a[0], a[1]], [b[0], b[1]]) : Math.hypot(a[0] - b[0], a[1] - b[1]);
  }

  length(line: Point[]): number {
    return line.reduce((sum, point, i) => sum + (i > 0 ? this.distance(line[i - 1], point) : 0), 0);
  }

  /** The distance below which two points near this one differ only by rounding: a centimetre, or the tenth digit. */
  rounding([x, y]: Point): number {
    return this.degrees ? 0.01 : 1e-9 * Math.max(Math.abs(x), Math.abs(y));
  }

  /** A function that finds the segments within `radius` of a point, the nearest first. */
  index(segments: Segment[]): (point: Point, radius: number) => Hit[] {
    if (segments.length === 0) return () => [];
    const tree = new Flatbush(segments.length);
    for (const [[x0, y0], [x1, y1]] of segments) {
      // A segment across the 180th meridian does not lie between its ends' longitudes, so only its start is found.
      if (this.degrees && Math.abs(x1 - x0) > 180) tree.add(x0, y0);
      else tree.add(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
    }
    tree.finish();
    return ([x, y], radius) => {
      // Near one point the Earth is flat, and a degree has these lengths.
      const north = this.degrees ? METRES_PER_DEGREE : 1;
      const east = this.degrees ? north * Math.cos((y * Math.PI) / 180) : 1;
      const [dx, dy] = [radius / east, radius / north];
      const hits: Hit[] = [];
      for (const at of this.degrees && Math.abs(x) + dx > 180 ? [x, x - 360 * Math.sign(x)] : [x]) {
        for (const segment of tree.search(at - dx, y - dy, at + dx, y + dy)) {
          const [[x0, y0], [x1, y1]] = segments[segment];
          const [px, py, sx, sy] = [(at - x0) * east, (y - y0) * north, (x1 - x0) * east, (y1 - y0) * north];
          const share = Math.max(0, Math.min(1, (px * sx + py * sy) / (sx * sx + sy * sy) || 0));
          const distance = Math.hypot(px - share * sx, py - share * sy);
          if (distance <= radius) hits.push({ segment, share, distance });
        }
      }
      return hits.sort((a, b) => a.distance - b.distance || a.segment - b.segment);
    };
  }
}

/** Lines as well-known text, which tables and GIS programs hold. */

import type { Point } from "./feature.js";

const LINE = /^(?:SRID=(\d+);)?(?:MULTI)?LINESTRING ?(Z?M?) ?(\(.*\)|EMPTY)$/is;

export function toWkt(points: Point[]): string {
  return `LINESTRING (${points.map(([x, y]) => `${x} ${y}`).join(", ")})`;
}

export const isWkt = (text = ""): boolean => /^(?:SRID=\d+;)?(?:MULTI)?LINESTRING[ (]/i.test(text);

/** The lines of a LINESTRING or a MULTILINESTRING, and the number of its coordinate system if it gives one. */
export function fromWkt(text: string): { lines: Point[][]; srid?: string } | undefined {
  const [, srid, dimensions, body] = LINE.exec(text) ?? [];
  if (body === undefined) return undefined;
  // In LINESTRING M, the third number is a measure and no height.
  const size = dimensions.toUpperCase() === "M" ? 2 : 3;
  const lines = Array.from(body.matchAll(/\(([^()]*)\)/g), ([, list]) =>
    list.split(",").map((point) => point.trim().split(/\s+/, size).map(Number) as Point),
  );
  const isSound = (point: Point) => point.length > 1 && point.every(Number.isFinite);
  return lines.every((line) => line.length > 1 && line.every(isSound)) ? { lines, srid } : undefined;
}

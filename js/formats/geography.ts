/** Places on Earth as positions in a drawing. Mercator's projection keeps shapes, and can be undone. */

import { squash, toNumber } from "./text.js";
import type { Position } from "./types.js";

export type Coordinates = [longitude: number, latitude: number];

const RADIAN = Math.PI / 180;

export const isLongitude = (title: string) =>
  /^(?:stop|node|geo|station)?(?:lon|lng|long|longitude)(?:deg)?$/.test(squash(title));
export const isLatitude = (title: string) =>
  /^(?:stop|node|geo|station)?lat(?:itude)?(?:deg)?$/.test(squash(title));

/** The value of a coordinate in a table, or NaN. It accepts the Unicode minus sign, which web pages often use. */
export function toCoordinate(text = ""): number {
  return toNumber(text.normalize("NFKC").replace("−", "-"));
}

export function isOnEarth([longitude, latitude]: Coordinates): boolean {
  return longitude >= -180 && longitude <= 360 && Math.abs(latitude) <= 90;
}

/**
 * Whether columns called x and y seem to be degrees: fractions, in range, and all well to one side of the
 * equator. A drawing's coordinates surround 0 or start there, and near the equator projecting changes little.
 */
export function seemLikeDegrees(places: Coordinates[]): boolean {
  const side = Math.sign(places[0]?.[1]);
  return (
    places.every((place) => isOnEarth(place) && side * place[1] > 10 && side * place[1] < 80) &&
    places.some((place) => !place.every(Number.isInteger))
  );
}

/** Projects places. A network across the 180th meridian stays in one piece. */
export function projectAll(places: Map<number, Coordinates>): Map<number, Position> {
  const longitudes = Array.from(places.values(), ([longitude]) => longitude);
  const wraps = longitudes.every((x) => Math.abs(x) > 90) && longitudes.some((x) => x > 0);
  const positions = new Map<number, Position>();
  for (const [v, [longitude, latitude]] of places) {
    positions.set(v, { x: longitude + (wraps && longitude < 0 ? 360 : 0), y: heightOf(latitude) });
  }
  return positions;
}

/** The place at a projected position, in no more digits than it was given with. */
export function unproject({ x, y }: Position): Coordinates {
  const latitude = latitudeOf(y);
  const short = [10, 13, 15].map((digits) => Number(latitude.toPrecision(digits)));
  return [x > 180 ? Number((x - 360).toFixed(12)) : x, short.find((l) => heightOf(l) === y) ?? latitude];
}

/** The Earth's mean radius in metres. */
const RADIUS = 6_371_008.8;

/**
 * The distance between two of a graph's `positions`. If they are `geographic` it is in metres, along a great circle.
 * Otherwise it is in the positions' own unit.
 */
export function distanceBetween(a: Position, b: Position, geographic = false): number {
  if (!geographic) return Math.hypot(a.x - b.x, a.y - b.y);
  return metresBetween([a.x, latitudeOf(a.y)], [b.x, latitudeOf(b.y)]);
}

/** By the haversine formula, on a sphere. */
export function metresBetween([east1, north1]: Coordinates, [east2, north2]: Coordinates): number {
  const haversine = (degrees: number) => Math.sin((degrees * RADIAN) / 2) ** 2;
  const h =
    haversine(north2 - north1) +
    Math.cos(north1 * RADIAN) * Math.cos(north2 * RADIAN) * haversine(east2 - east1);
  return 2 * RADIUS * Math.asin(Math.min(1, Math.sqrt(h)));
}

function latitudeOf(y: number): number {
  return Math.atan(Math.sinh(-y * RADIAN)) / RADIAN;
}

function heightOf(latitude: number): number {
  return 0 - Math.asinh(Math.tan(latitude * RADIAN)) / RADIAN;
}

/** What a map holds, whether it came as GeoJSON or as well-known text in a table. */

import type { Coordinates } from "../geography.js";

/** A point of a line. Its third number, if it has one, is its height. */
export type Point = [x: number, y: number, z?: number];

export type Properties = Record<string, unknown>;

/** One or more lines that share their properties. */
export interface LineFeature {
  /** None is empty, but there may be none. */
  lines: Point[][];
  properties: Properties;
  /** Set if the properties are a table's cells, whose types are still to be guessed. */
  untyped?: true;
  /** Whether the lines are the outlines of an area, and so have no ends. */
  closed?: boolean;
  /** Refuses the feature, at its place in the file. `cause` completes a sentence about it. */
  fail(cause: string): never;
}

export interface PointFeature {
  point?: Point;
  properties: Properties;
}

/** A point's name as a vertex: "8.44,59.48". */
export const nameOf = ([x, y]: Point | Coordinates): string => `${x},${y}`;

/** The properties, with those of nested objects under dotted paths such as "start.id". */
export function flatten(
  properties: Properties,
  prefix = "",
  into = new Map<string, unknown>(),
): Map<string, unknown> {
  for (const [key, value] of Object.entries(properties)) {
    const isNested = typeof value === "object" && value !== null && !Array.isArray(value);
    // This recursion is bounded by the limit on nesting.
    if (isNested) flatten(value as Properties, `${prefix}${key}.`, into);
    else if (!prefix || !into.has(prefix + key)) into.set(prefix + key, value);
  }
  return into;
}

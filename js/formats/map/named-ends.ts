/** Finds the two properties that name the ends of each line, such as "from_node" and "to_node". */

import { listOf, quote } from "../messages.js";
import { idOf } from "../readers/json-syntax.js";
import { isIdTitle, titlePairs } from "../table/column-names.js";
import { isMeasure } from "../table/ends.js";
import { findTitle, squash } from "../text.js";
import { flatten, type LineFeature, type Point } from "./feature.js";
import type { Space } from "./space.js";

export interface NamedEnds {
  /** The properties, as dotted paths. */
  keys: string[];
  /** Each feature's two names. One that is missing is undefined. */
  names: (string | undefined)[][];
  /**
   * "ends" if they are sure enough to go by. "unshared" if no two lines share a name, so that nothing can be told.
   * "doubtful" if a name comes at different places, as the name of a cross street does.
   */
  verdict: "ends" | "unshared" | "doubtful";
}

/** Titles that can only be those of vertices. */
const OF_VERTICES = /node|vertex|junction|bus|^(?:source|src|u)(?:id)?$|^(?:from|start)id$/;

/** The ends that the `columns` option names. Every line must have both. */
export function statedEnds(features: LineFeature[], columns: readonly (string | number)[]): NamedEnds {
  let keys: string[] = [];
  const names = features.map(({ properties, fail }) => {
    const values = flatten(properties);
    const [own, all] = [Object.keys(properties), [...values.keys()]];
    keys = columns.map((column) => {
      const key =
        typeof column === "number"
          ? own[column - 1]
          : (own[findTitle(own, column)] ?? all[findTitle(all, column)]);
      const found = values.has(key) ? key : `${key}.id`;
      return idOf(values.get(found)) === undefined
        ? fail(`has no ${quote(column)} among its properties ${listOf(all, 20)}.`)
        : found;
    });
    return keys.map((key) => String(idOf(values.get(key))));
  });
  return { keys, names, verdict: "ends" };
}

/** The likeliest pair of properties whose titles belong together, and which nearly every line has. */
export function findNamedEnds(features: LineFeature[], space: Space): NamedEnds | undefined {
  const titles = [
    ...new Set(features.slice(0, 1000).flatMap(({ properties }) => [...flatten(properties).keys()])),
  ];
  const pairs = titlePairs(titles);
  const rows = pairs.length > 0 ? features.map(({ properties }) => flatten(properties)) : [];
  const found = pairs.flatMap(({ source, target, stem }) => {
    const keys = [titles[source], titles[target]];
    const names = rows.map((values) => keys.map((key) => nameIn(values.get(key))));
    const links = names.filter(([u, v]) => u !== undefined && v !== undefined && u !== v);
    const given = links.flat() as string[];
    if (links.length <= 0.6 * names.length || isMeasure(stem, given)) return [];
    const distinct = new Set(given).size;
    let verdict: NamedEnds["verdict"] = "ends";
    if (!OF_VERTICES.test(squash(keys[0]))) {
      if (distinct === given.length) verdict = "unshared";
      else if (!staysInPlace(features, names, space)) verdict = "doubtful";
    }
    // Of ids and names for the same vertices, ids tell more of them apart.
    const merit = distinct + Number(isIdTitle(keys[0]) && !/name$/i.test(keys[0])) / 2;
    return [{ keys, names, verdict, merit }];
  });
  return found.sort(
    (a, b) => Number(b.verdict === "ends") - Number(a.verdict === "ends") || b.merit - a.merit,
  )[0];
}

function nameIn(value: unknown): string | undefined {
  const name = typeof value === "number" || typeof value === "string" ? String(value) : "";
  return /^\s*(?:|NA|N\/A|nan|null|none|unknown)\s*$/i.test(name) ? undefined : name;
}

/** A feature's first and last points. */
export function tipsOf({ lines }: LineFeature): (Point | undefined)[] {
  return [lines[0]?.[0], lines.at(-1)?.at(-1)];
}

/** Whether, four times in five, a line that repeats a name ends near a line that had it before. */
function staysInPlace(features: LineFeature[], names: NamedEnds["names"], space: Space): boolean {
  const first = new Map<string, Point[]>();
  let [near, far] = [0, 0];
  for (const [f, feature] of features.entries()) {
    // A line may be drawn in either direction.
    const tips = tipsOf(feature).filter((tip) => tip !== undefined);
    for (const name of tips.length > 0 ? names[f] : []) {
      if (name === undefined) continue;
      const earlier = first.get(name);
      if (!earlier) {
        first.set(name, tips);
        continue;
      }
      const reach = Math.min(space.distance(tips[0], tips[1]), space.distance(earlier[0], earlier[1])) / 4;
      if (tips.some((tip) => earlier.some((other) => space.distance(tip, other) <= reach))) near++;
      else far++;
    }
  }
  return near >= 4 * far;
}

/** The network that lines make by their geometry alone: a vertex wherever a line ends or meets another. */

import { digits, plural, quote } from "../messages.js";
import { example, type Finding, fix } from "../notices.js";
import type { ReadOptions } from "../types.js";
import { type LineFeature, nameOf, type Point } from "./feature.js";
import { type Route, Routes } from "./routes.js";
import type { Space } from "./space.js";

/** A line from one vertex to the next. */
export interface Stretch {
  feature: LineFeature;
  ends: [Junction, Junction];
  points: Point[];
}

export interface Junction {
  name: string;
  point: Point;
}

export interface Drawn {
  stretches: Stretch[];
  /** In order of first appearance. A line of no length has a junction, but no stretch. */
  junctions: Set<Junction>;
  /** What to warn of, if this network is the one that is used. */
  warnings(): Finding[];
}

/** Lines whose heights differ by this much pass over one another. */
const CLEARANCE = 0.5;

export function drawnNetwork(
  features: LineFeature[],
  space: Space,
  { snap = 0, mergeOverlaps }: ReadOptions,
): Drawn {
  const routes = new Routes(features, space);
  const joined = routes.joinEnds(snap) + (snap > 0 ? routes.joinToLines(snap) : 0);
  const { single, overlaps } = withoutOverlaps(routes, mergeOverlaps === true);
  const lines = mergeOverlaps ? single : routes.all;
  const { junctionAt, overpasses } = findJunctions(lines, routes.points);

  const stretches: Stretch[] = [];
  const junctions = new Set<Junction>();
  for (const route of lines) {
    const { feature } = route;
    let stops = route.points.map((point, i) => ({ point, junction: junctionAt(route.places[i], point) }));
    if (isRing(route)) {
      // An outline starts anywhere, so start it where it meets a line.
      const first = Math.max(
        0,
        stops.findIndex(({ junction }) => junction),
      );
      stops[first].junction ??= { name: nameOf(stops[first].point), point: stops[first].point };
      stops = [...stops.slice(first, -1), ...stops.slice(0, first + 1)];
    }
    let start = 0;
    for (const [i, { junction }] of stops.entries()) {
      if (!junction) continue;
      junctions.add(junction);
      const points = stops.slice(start, i + 1).map(({ point }) => point);
      if (i > 0) stretches.push({ feature, ends: [stops[start].junction as Junction, junction], points });
      start = i;
    }
  }

  const warnings = () => {
    const found: Finding[] = [];
    if (snap > 0)
      found.push(["ENDS_JOINED", `Closed ${plural(joined, "gap")} of at most ${inUnits(snap, space)}.`]);
    if (overpasses > 0)
      found.push([
        "OVERPASSES",
        `Put no junction at ${plural(overpasses, "point")} where lines cross at different heights.`,
      ]);
    if (overlaps.length > 0 && !mergeOverlaps) {
      const text =
        `Kept ${plural(overlaps.length, "line")} that another follows, such as from ${quote(nameOf(overlaps[0]))}. ` +
        "A course that is drawn twice counts twice, which can hide a bridge.";
      found.push(["DRAWN_TWICE", text, fix("To count it once", "mergeOverlaps", true)]);
    }
    return snap > 0 ? found : [...found, ...nearMisses(routes)];
  };
  return { stretches, junctions, warnings };
}

const isRing = ({ feature, places }: Route) =>
  feature.closed && places.length > 1 && places[0] === places.at(-1);

/**
 * The lines without the pieces that an earlier line has drawn, and a point of each line that had one. A piece drawn
 * backward counts only `eitherWay`, since it is how a street that runs both ways is often given.
 */
function withoutOverlaps(routes: Routes, eitherWay: boolean): { single: Route[]; overlaps: Point[] } {
  const degrees = routes.degrees();
  const successors = new Map<number, Set<number>>();
  const single: Route[] = [];
  const overlaps: Point[] = [];
  for (const { feature, points, places } of routes.all) {
    let start = 0;
    const keep = (end: number) =>
      single.push({ feature, points: points.slice(start, end), places: places.slice(start, end) });
    for (let i = 1; i < places.length; i++) {
      const [from, to] = [places[i - 1], places[i]];
      // Most points lie inside one line, and lead to no piece that is drawn twice.
      const isInside = (at: number) => degrees[places[at]] === 2 && at > 0 && at < places.length - 1;
      if (isInside(i - 1) || isInside(i)) continue;
      if (successors.get(from)?.has(to) || (eitherWay && successors.get(to)?.has(from))) {
        if (start === 0) overlaps.push(points[i - 1]);
        if (i - start > 1) keep(i);
        start = i;
      }
      successors.set(from, (successors.get(from) ?? new Set()).add(to));
    }
    if (start === 0 || places.length - start > 1) keep(places.length);
  }
  return { single, overlaps };
}

/** Lines meet where one of them ends, and where two pass through one place at the same height. */
function findJunctions(routes: Route[], points: Point[]) {
  const visits = new Int32Array(points.length);
  /** The places where all lines meet, whatever their heights: one ends there, or has no height. */
  const level = new Set<number>();
  const ends = new Set<number>();
  const eachVisit = (visit: (place: number, height?: number) => void) => {
    for (const route of routes) {
      for (let i = isRing(route) ? 1 : 0; i < route.places.length; i++)
        visit(route.places[i], route.points[i][2]);
    }
  };
  for (const route of routes)
    if (!isRing(route)) ends.add(route.places[0]).add(route.places[route.places.length - 1]);
  eachVisit((place) => visits[place]++);
  const heights = new Map<number, number[]>();
  eachVisit((place, height) => {
    if (ends.has(place) || (visits[place] > 1 && height === undefined)) level.add(place);
    else if (visits[place] > 1 && !heights.get(place)?.push(height as number))
      heights.set(place, [height as number]);
  });

  const flat = new Map(
    Array.from(level, (place) => [place, { name: nameOf(points[place]), point: points[place] }]),
  );
  /** At the other places, the junction at each height that has one. */
  const stacked = new Map<number, Map<number | undefined, Junction>>();
  let overpasses = 0;
  for (const [place, all] of heights) {
    if (level.has(place)) continue;
    const decks: number[][] = [];
    for (const [i, height] of all.sort((a, b) => a - b).entries()) {
      if (i > 0 && height - all[i - 1] < CLEARANCE) decks[decks.length - 1].push(height);
      else decks.push([height]);
    }
    overpasses += Number(decks.length > 1);
    const byHeight = new Map<number | undefined, Junction>();
    for (const [i, deck] of decks.filter(({ length }) => length > 1).entries()) {
      const junction = { name: nameOf(points[place]) + (i > 0 ? `,${deck[0]}` : ""), point: points[place] };
      for (const height of deck) byHeight.set(height, junction);
    }
    stacked.set(place, byHeight);
  }
  const junctionAt = (place: number, point: Point) => flat.get(place) ?? stacked.get(place)?.get(point[2]);
  return { junctionAt, overpasses };
}

/** Warns of loose ends whose gap to another line is small beside their own length, with a distance that closes most. */
function nearMisses(routes: Routes): Finding[] {
  const { space } = routes;
  const reach = ({ points }: Route) => {
    const length = space.length(points);
    return space.degrees ? Math.min(500, Math.max(length / 50, Math.min(5, length / 5))) : length / 50;
  };
  const gaps = [...routes.gaps(reach)].sort((a, b) => a.hit.distance - b.hit.distance);
  if (gaps.length === 0) return [];
  const gapOf = ({ end, hit }: (typeof gaps)[0]) =>
    Math.max(hit.distance, space.rounding(routes.points[end]), 1e-9);
  // A few far larger gaps are likelier to be real.
  const usual = gaps.filter((gap) => gapOf(gap) <= 10 * gapOf(gaps[gaps.length >> 1]));
  const widest = 1.01 * gapOf(usual[usual.length - 1]);
  const distance =
    [1, 2, 5, 10]
      .map((step) => Number(`${step}e${Math.floor(Math.log10(widest))}`))
      .find((d) => d >= widest) ?? widest;
  const where = quote(nameOf(routes.points[gaps[0].end]));
  const text = `Left ${plural(usual.length, "loose end")} within ${inUnits(distance, space)} of another line unjoined, such as ${where}.`;
  return [["NEAR_MISSES", text, example("To close such gaps", "snap", distance)]];
}

function inUnits(distance: number, { degrees }: Space): string {
  return `${digits(distance)} ${degrees ? "m" : "in the map's units"}`;
}

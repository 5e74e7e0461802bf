/** GeoJSON: finds its lines and points, of which `readMap` makes a network. */

import { textOf } from "../attributes.js";
import type { GraphBuilder, Tally } from "../builder.js";
import { Direction } from "../direction.js";
import { isOnEarth } from "../geography.js";
import { rejoin } from "../map/antimeridian.js";
import { flatten, type LineFeature, nameOf, type Point, type PointFeature } from "../map/feature.js";
import { mayBeDegrees, readMap } from "../map/index.js";
import { statedEnds } from "../map/named-ends.js";
import { Network } from "../map/network.js";
import { Space } from "../map/space.js";
import { plural, quote } from "../messages.js";
import { fix } from "../notices.js";
import { arrayTable, type Table } from "../table/rows.js";
import { type Fields, idOf, isObject, JsonFault, type Path } from "./json-syntax.js";

const otherShape: Tally = (count) => [
  "PART_IGNORED",
  `Skipped ${plural(count, "feature")} that is neither a line nor a point`,
];

export function readGeoJson(root: unknown, graph: GraphBuilder): void {
  const own = isObject(root) && isObject(root.kecs) ? root.kecs : undefined;
  const { lines, points } = featuresOf(root, own !== undefined, graph);
  if (own) readOwn(lines, points, own, crsOf(root), graph);
  else if (lines.length > 0 || points.length === 0) readMap(lines, points, crsOf(root), graph);
  else {
    const advice = fix("To use it as a table of vertices beside a file of edges", "nodes");
    throw new JsonFault([], "has points, but no lines.", [advice], "TABLE_OF_VERTICES");
  }
}

/** What we write has a point for each vertex, and names the ends of each line. `own` is its member "kecs". */
function readOwn(
  lines: LineFeature[],
  points: PointFeature[],
  own: Fields,
  crs: string | undefined,
  graph: GraphBuilder,
): void {
  graph.direction = Direction.undirected;
  graph.writtenFor(idOf(own.k));
  graph.places.degrees = own.geographic === true;
  graph.places.crs = crs;
  const network = new Network(graph, new Space(graph.places.degrees));
  for (const {
    point,
    properties: { id, ...rest },
  } of points)
    network.describe(network.vertex(textOf(id), point), rest);
  const edges = lines.filter(({ closed }) => !closed).map((line) => ({ ...line, lines: rejoin(line.lines) }));
  network.addNamed(edges, statedEnds(edges, graph.options.columns ?? ["source", "target"]));
}

/** The points as a table of vertices. Its last column names the vertex that `graph` has at each point. */
export function pointTable(root: unknown, graph: GraphBuilder, scratch: GraphBuilder): Table {
  const { points } = featuresOf(root, true, scratch);
  if (points.length === 0) throw new JsonFault([], "has no points.");
  const rows = points.map(({ properties }) => flatten(properties));
  const titles = [...new Set(rows.flatMap((row) => [...row.keys()]))].filter(
    (title) => !/^[xy]$/i.test(title),
  );
  const cells = points.map(({ point }, i) => [
    ...titles.map((title) => textOf(rows[i].get(title) ?? "")),
    ...(point ? [String(point[0]), String(point[1]), graph.vertexAt?.(point) ?? nameOf(point)] : []),
  ]);
  const crs = crsOf(root);
  const degrees = mayBeDegrees(crs) && points.every(({ point }) => !point || isOnEarth([point[0], point[1]]));
  const header = [...titles, "x", "y", ...(graph.vertexAt ? ["place"] : [])];
  const table = arrayTable([header, ...cells.map((row) => row.slice(0, header.length))]);
  return { ...table, map: { degrees, crs: degrees ? undefined : crs } };
}

/** The name in a `crs` member, which GeoJSON had before RFC 7946 and GIS programs still write. */
function crsOf(root: unknown): string | undefined {
  const { name, code } =
    isObject(root) && isObject(root.crs) && isObject(root.crs.properties)
      ? root.crs.properties
      : ({} as Fields);
  return typeof name === "string" ? name : code === undefined ? undefined : `EPSG:${textOf(code)}`;
}

/** Goes through collections down to lines and points. Only with `placeless` is a feature without geometry kept. */
function featuresOf(root: unknown, placeless: boolean, graph: GraphBuilder) {
  const lines: LineFeature[] = [];
  const points: PointFeature[] = [];
  const addLines = (parts: Point[][], properties: Fields, path: Path, closed = false) => {
    // The lines of a GeometryCollection are one feature.
    const last = lines.at(-1);
    if (last?.properties === properties && last.closed === closed)
      for (const part of parts) last.lines.push(part);
    else lines.push({ lines: parts, properties, closed, fail: (cause) => throwAt(path, cause) });
  };
  // This recursion is bounded, since `parseJson` has checked the limit on nesting.
  const visit = (item: unknown, path: Path, inherited?: Fields): void => {
    if (Array.isArray(item)) {
      for (const [i, child] of item.entries()) visit(child, [...path, i], inherited);
      return;
    }
    if (!isObject(item)) throw new JsonFault(path, "is neither a feature nor a geometry.");
    const { type, coordinates } = item;
    const properties = inherited ?? {};
    const here = [...path, "coordinates"];
    if (type === "FeatureCollection" || type === "GeometryCollection") {
      const key = type === "FeatureCollection" ? "features" : "geometries";
      if (!Array.isArray(item[key])) throw new JsonFault(path, `has no list of ${quote(key)}.`);
      visit(item[key], [...path, key], inherited);
    } else if (type === "Feature") {
      const own = {
        ...(item.id !== undefined && { id: item.id }),
        ...(isObject(item.properties) && item.properties),
      };
      if (item.geometry) visit(item.geometry, [...path, "geometry"], own);
      else if (!placeless) graph.tally(otherShape);
      else if ("source" in own && "target" in own) addLines([], own, path);
      else points.push({ properties: own });
    } else if (type === "Point" || type === "MultiPoint") {
      const [place, ...more] = type === "Point" ? [coordinates] : listAt(coordinates ?? [], here);
      if (more.length > 0) graph.tally(otherShape);
      else
        points.push({ point: isEmpty(place) ? undefined : pointAt(place, path, "coordinates"), properties });
    } else {
      const depth =
        DEPTHS.get(type) ??
        throwAt(path, `has the type ${quote(textOf(type))}, which GeoJSON does not know.`);
      const parts = isEmpty(coordinates)
        ? []
        : linesAt(coordinates, here, depth).filter(({ length }) => length > 0);
      if (parts.length > 0) addLines(parts, properties, path, /Polygon/.test(textOf(type)));
      else graph.tally(otherShape);
    }
  };
  visit(root, []);
  return { lines, points };
}

/** How many lists each type has around its lines. */
const DEPTHS = new Map<unknown, number>([
  ["LineString", 0],
  ["MultiLineString", 1],
  ["Polygon", 1],
  ["MultiPolygon", 2],
]);

function linesAt(value: unknown, path: Path, depth: number): Point[][] {
  const list = listAt(value, path);
  if (depth === 0) return [list.map((point, i) => pointAt(point, path, i))];
  return list.flatMap((inner, i) => linesAt(inner, [...path, i], depth - 1));
}

function listAt(value: unknown, path: Path): unknown[] {
  return Array.isArray(value) ? value : throwAt(path, "must be a list of points.");
}

/** Programs write a geometry that has no coordinates as [], null or [NaN, NaN]. */
function isEmpty(value: unknown): boolean {
  return (
    value === undefined || value === null || (Array.isArray(value) && value.every((item) => item === null))
  );
}

function pointAt(value: unknown, path: Path, step: string | number): Point {
  const [x, y, z] = Array.isArray(value) ? value : [];
  if (!Number.isFinite(x) || !Number.isFinite(y))
    throwAt([...path, step], "must be a point: two numbers in a list.");
  return Number.isFinite(z) ? [x, y, z] : [x, y];
}

function throwAt(path: Path, cause: string): never {
  throw new JsonFault(path, cause);
}

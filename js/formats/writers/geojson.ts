import { KecsError } from "../../error.js";
import { type Coordinates, unproject } from "../geography.js";
import { cut } from "../map/antimeridian.js";
import type { Point } from "../map/feature.js";
import { fromWkt, isWkt } from "../map/wkt.js";
import { fix, toNotice } from "../notices.js";
import { edgeColumns, jsonObject, textAt, vertexColumns, wholeNumbers } from "./columns.js";
import type { Document } from "./document.js";

/** A point for each vertex, then a line for each edge. Where a position is missing, so is the geometry. */
export function* writeGeoJson(document: Document): Generator<string> {
  const { nodes, ends, labels, positions, geographic, subgraphs, k, crs } = document;
  if (!positions && nodes.length > 0) {
    const advice = fix("To take them from a table of vertices", "nodes");
    const notice = toNotice("NO_POSITIONS", "GeoJSON needs the vertices' positions.", advice);
    throw new KecsError("INVALID_GRAPH", notice.message, { notice });
  }
  const places = nodes.map((_, v): Coordinates | undefined => {
    const position = positions?.[v];
    return position && (geographic ? unproject(position) : [position.x, -position.y]);
  });
  const edgeCount = ends.length / 2;
  const inside = (e: number) =>
    subgraphs?.[ends[2 * e]] === subgraphs?.[ends[2 * e + 1]] ? subgraphs?.[ends[2 * e]] : undefined;
  const ofVertices = vertexColumns(document, ["id", "label"], []);
  const ofEdges = edgeColumns(
    document,
    ["source", "target"],
    wholeNumbers("subgraph", subgraphs && Array.from({ length: edgeCount }, (_, e) => inside(e))),
  );
  const shapes = ofEdges.findLast(({ values }) =>
    Array.from(values).some((value) => typeof value === "string" && isWkt(value)),
  );
  const others = ofEdges.filter((column) => column !== shapes || column.name !== "geometry");

  let left = nodes.length + edgeCount;
  const feature = (type: string, coordinates: unknown, properties: string) =>
    `    {"type":"Feature","properties":${properties},"geometry":${JSON.stringify(coordinates ? { type, coordinates } : null)}}${--left > 0 ? "," : ""}`;

  yield "{";
  yield '  "type": "FeatureCollection",';
  yield `  "kecs": ${JSON.stringify({ k, geographic })},`;
  if (crs) yield `  "crs": ${JSON.stringify({ type: "name", properties: { name: crs } })},`;
  yield '  "features": [';
  for (const [v, id] of nodes.entries()) {
    yield feature("Point", places[v], jsonObject({ id, label: labels?.[v] }, ofVertices, v));
  }
  for (let e = 0; e < edgeCount; e++) {
    const [u, v] = [ends[2 * e], ends[2 * e + 1]];
    const [from, to] = [places[u], places[v]];
    const route = from && to && routeBetween(from, to, shapes && textAt(shapes, e));
    const properties = jsonObject({ source: nodes[u], target: nodes[v] }, route ? others : ofEdges, e);
    const line = route ?? (from && to && [from, to]);
    const parts = line && geographic ? cut(line) : [line];
    yield parts.length > 1
      ? feature("MultiLineString", parts, properties)
      : feature("LineString", parts[0], properties);
  }
  yield "  ]";
  yield "}";
}

/**
 * The line that an edge was read with, if it still leads from one end to the other. A line may stop short of its
 * vertices, as after snapping, by a tenth of the way between them.
 */
function routeBetween(from: Coordinates, to: Coordinates, wkt: string | undefined): Point[] | undefined {
  const route = fromWkt(wkt ?? "")?.lines.flat() ?? [];
  if (route.length < 2) return undefined;
  const gap = ([x, y]: Point, place: Point) => Math.hypot(x - place[0], y - place[1]);
  const reach = Math.max(1e-5, gap(from, to) / 10);
  return [route, route.toReversed()].find(
    (line) => gap(line[0], from) < reach && gap(line[line.length - 1], to) < reach,
  );
}

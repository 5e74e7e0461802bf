/** Makes a network of lines on a map: by the names that their properties give their ends, or else by their geometry. */

import { textOf } from "../attributes.js";
import type { GraphBuilder, Tally } from "../builder.js";
import { isOnEarth } from "../geography.js";
import { digits, plural, quote, vertices } from "../messages.js";
import { fix } from "../notices.js";
import { rejoin } from "./antimeridian.js";
import { type LineFeature, nameOf, type PointFeature } from "./feature.js";
import { type Drawn, drawnNetwork, type Junction } from "./junctions.js";
import { findNamedEnds, type NamedEnds, statedEnds } from "./named-ends.js";
import { Network } from "./network.js";
import { Space } from "./space.js";

const strayPoint: Tally = (count) => [
  "PART_IGNORED",
  `Skipped ${plural(count, "point")} where no line ends or meets another`,
];

/** Whether coordinates in the system `crs` can be longitude and latitude. EPSG numbers such systems from 4000 up. */
export function mayBeDegrees(crs: string | undefined): boolean {
  return crs === undefined || /CRS:?(?:84|83|27)h?$|WGS ?84$|\D(?:4\d\d\d|6318|7844)$/i.test(crs);
}

/** Tells the graph what its coordinates are, and returns the way to measure them. */
export function spaceOf(features: LineFeature[], crs: string | undefined, graph: GraphBuilder): Space {
  const inRange = features.every(({ lines }) =>
    lines.every((line) => line.every(([x, y]) => isOnEarth([x, y]))),
  );
  graph.places.degrees = inRange && mayBeDegrees(crs);
  graph.places.crs = graph.places.degrees ? undefined : crs;
  return new Space(inRange && (graph.options.geographic ?? graph.places.degrees));
}

export function readMap(
  all: LineFeature[],
  points: PointFeature[],
  crs: string | undefined,
  graph: GraphBuilder,
): void {
  const { columns, ends, snap } = graph.options;
  const features = withoutAreas(all, graph);
  const space = spaceOf(features, crs, graph);
  if (space.degrees) for (const feature of features) feature.lines = rejoin(feature.lines);
  const network = new Network(graph, space);
  if (columns) network.addNamed(features, statedEnds(features, columns));
  else {
    const byGeometry = ends ? ends === "geometry" : snap !== undefined;
    addLines(features, byGeometry ? undefined : findNamedEnds(features, space), network);
  }

  const locate = network.locator(snap);
  graph.vertexAt = locate;
  for (const { point, properties } of points) {
    const named = [properties.id, properties.name].map((name) => graph.names.find(textOf(name ?? "")));
    const v = named.find((found) => found >= 0) ?? graph.names.find((point && locate(point)) ?? "");
    if (v < 0) graph.tally(strayPoint);
    else network.describe(v, properties);
  }
}

function addLines(features: LineFeature[], named: NamedEnds | undefined, network: Network): void {
  const { graph, space } = network;
  if (graph.options.ends === "properties") {
    const advice = fix("If two do", "columns");
    network.addNamed(
      features,
      named ?? graph.refuse("COLUMNS_UNCLEAR", "no two properties name the lines' ends.", advice),
    );
    return;
  }
  const drawn = drawnNetwork(features, space, graph.options);
  const differs = named && named.verdict !== "unshared" && !isSameNetwork(features, named, drawn);
  const titles = named?.keys.map(quote).join(" and ");
  if (differs && named.verdict === "ends") {
    network.addNamed(features, named);
    const other = `${vertices(drawn.junctions.size)} and ${plural(drawn.stretches.length, "edge")}`;
    const text = `Took the lines' ends from the properties ${titles}. Their geometry gives another network, of ${other}.`;
    graph.warn("ENDS_BY_NAME", text, fix("To go by the geometry", "ends", "geometry"));
    return;
  }
  for (const { name, point } of drawn.junctions) network.vertex(name, point);
  for (const { feature, ends, points } of drawn.stretches) {
    const [u, v] = ends.map(({ name }) => graph.vertex(name));
    network.edge(u, v, points, feature);
  }
  if (differs) {
    const text = `Joined the lines by their geometry. The properties ${titles} give another network.`;
    graph.warn("ENDS_BY_GEOMETRY", text, fix("If they name the lines' ends", "columns", named.keys));
  }
  for (const warning of drawn.warnings()) graph.warn(...warning);
}

/** Whether each feature is one stretch, and names and junctions stand for each other one to one. */
function isSameNetwork(features: LineFeature[], { names }: NamedEnds, { stretches }: Drawn): boolean {
  if (stretches.length !== features.length || stretches.some(({ feature }, f) => feature !== features[f]))
    return false;
  const [junctionOf, nameAt] = [new Map<string, Junction>(), new Map<Junction, string>()];
  const fits = (name: string | undefined, junction: Junction) =>
    name === undefined ||
    ((junctionOf.get(name) ?? junction) === junction && (nameAt.get(junction) ?? name) === name);
  return stretches.every(({ ends }, f) => {
    const order = [ends, ends.toReversed()].find((pair) =>
      pair.every((end, side) => fits(names[f][side], end)),
    );
    for (const [side, junction] of order?.entries() ?? []) {
      const name = names[f][side];
      if (name !== undefined) nameAt.set(junctionOf.set(name, junction).get(name) as Junction, name);
    }
    return order !== undefined;
  });
}

/** Leaves out the polygons, but for closed roads such as roundabouts, which some programs export as polygons. */
function withoutAreas(features: LineFeature[], graph: GraphBuilder): LineFeature[] {
  const { rings } = graph.options;
  const isRoad = ({ properties: { area, highway, junction } }: LineFeature) =>
    area !== "yes" &&
    Boolean(junction ?? highway) &&
    !/^(?:services|rest_area|platform)$/.test(textOf(highway));
  const isKept = (feature: LineFeature) => !feature.closed || (rings ?? isRoad(feature));
  const [kept, areas] = [features.filter(isKept), features.filter((feature) => !isKept(feature))];
  const roads = rings ? 0 : kept.filter(({ closed }) => closed).length;
  if (roads > 0)
    graph.warn(
      "RINGS",
      `Read ${plural(roads, "polygon")} as a closed road.`,
      fix("To skip all polygons", "rings", false),
    );
  if (areas.length === 0) return kept;

  const onLines = new Set(kept.flatMap(({ lines }) => lines.flat().map(nameOf)));
  const met = areas.filter(({ lines }) => lines.flat().some((point) => onLines.has(nameOf(point)))).length;
  const skipped = `Skipped ${plural(areas.length, "feature")} that is neither a line nor a point.`;
  if (rings === false || (met === 0 && kept.length > 0)) graph.warn("PART_IGNORED", skipped);
  else
    graph.warn(
      "RINGS",
      `${skipped} Lines meet the outline of ${digits(met)}.`,
      fix("To read outlines as closed lines", "rings", true),
    );
  return kept;
}

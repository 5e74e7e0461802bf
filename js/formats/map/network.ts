/** Puts a map's vertices and edges into the graph, with their places, courses and properties. */

import { textOf } from "../attributes.js";
import type { GraphBuilder } from "../builder.js";
import { Direction } from "../direction.js";
import { isObject } from "../readers/json-syntax.js";
import { type LineFeature, nameOf, type Point, type Properties } from "./feature.js";
import { type NamedEnds, tipsOf } from "./named-ends.js";
import type { Segment, Space } from "./space.js";
import { toWkt } from "./wkt.js";

export class Network {
  /** Where each vertex is. */
  readonly #points = new Map<number, Point>();
  /** Each edge's points, in an order that does not depend on its direction. */
  readonly #courses: string[] = [];

  constructor(
    readonly graph: GraphBuilder,
    readonly space: Space,
  ) {
    // Two streets between the same corners are two edges. One street drawn both ways is one.
    graph.pairKeys = (e) => this.#courses[e];
  }

  /** A vertex stays where it is first seen. */
  vertex(name: string, point: Point | undefined): number {
    const v = this.graph.vertex(name);
    if (point && !this.#points.has(v)) {
      this.graph.places.set(v, point[0], point[1], true);
      this.#points.set(v, point);
    }
    return v;
  }

  describe(v: number, { label, ...properties }: Properties): void {
    this.graph.label(v, textOf(label ?? properties.name ?? ""));
    for (const [name, value] of Object.entries(properties)) this.graph.nodeData.set(v, name, value);
  }

  /** `skipped` are the properties that name the ends. */
  edge(
    u: number,
    v: number,
    course: Point[],
    { properties, untyped }: LineFeature,
    skipped: string[] = [],
  ): void {
    const { edgeData } = this.graph;
    const e = this.graph.edge(
      u,
      v,
      properties.directed === false ? Direction.undirected : Direction.unstated,
    );
    this.#courses[e] = (u < v ? course : course.toReversed()).slice(1, -1).map(nameOf).join(" ");
    for (const [name, value] of Object.entries(properties))
      if (!skipped.includes(name)) edgeData.set(e, name, value, untyped && "guess");
    if (course.length > 2 && this.graph.options.attributes)
      edgeData.set(e, "geometry", toWkt(course), untyped && "guess");
  }

  /** Each feature is one edge, between the vertices that it names. An end without a name is named by its place. */
  addNamed(features: LineFeature[], { keys, names }: NamedEnds): void {
    const nameAt = new Map<string, string>();
    for (const [f, feature] of features.entries()) {
      for (const [side, tip] of tipsOf(feature).entries())
        if (tip && names[f][side]) nameAt.set(nameOf(tip), names[f][side]);
    }
    // The object around a nested name, such as "start" of "start.id", describes the vertex.
    const owners = keys.map((key) => key.split(".")[0]);
    for (const [f, feature] of features.entries()) {
      const tips = this.#oriented(tipsOf(feature), names[f]);
      const details = owners.map((owner) =>
        owners[0] === owners[1] ? undefined : feature.properties[owner],
      );
      const [u, v] = tips.map((tip, side) => {
        const place = tip ? nameOf(tip) : "";
        const own = details[side];
        const end = this.vertex(
          names[f][side] ?? nameAt.get(place) ?? place,
          (isObject(own) && pointIn(own)) || tip,
        );
        if (isObject(own)) this.describe(end, own);
        return end;
      });
      this.edge(u, v, feature.lines.flat(), feature, [...keys, ...owners.filter((_, side) => details[side])]);
    }
  }

  /** A function from a point to the name of the vertex there, give or take rounding or `snap`. */
  locator(snap = 0): (point: Point) => string | undefined {
    const vertices = [...this.#points];
    const near = this.space.index(vertices.map(([, point]): Segment => [point, point]));
    return (point) => {
      const [hit] = near(point, Math.max(snap, this.space.rounding(point)));
      return hit && this.graph.names.at(vertices[hit.segment][0]);
    };
  }

  /** The tips in the order of the names, where a vertex that is already placed shows the line to be drawn backward. */
  #oriented(tips: (Point | undefined)[], names: (string | undefined)[]): (Point | undefined)[] {
    const known = names.map((name) =>
      this.#points.get(name === undefined ? -1 : this.graph.names.find(name)),
    );
    const miss = (order: (Point | undefined)[]) =>
      order.reduce(
        (sum, tip, side) => sum + (tip && known[side] ? this.space.distance(tip, known[side]) : 0),
        0,
      );
    return miss(tips.toReversed()) < miss(tips) ? tips.toReversed() : tips;
  }
}

/** The point among a vertex's properties, if one is a GeoJSON Point. */
function pointIn(properties: Properties): Point | undefined {
  const place = Object.values(properties)
    .filter(isObject)
    .find(({ type }) => type === "Point")?.coordinates;
  return Array.isArray(place) && Number.isFinite(place[0]) && Number.isFinite(place[1])
    ? [place[0], place[1]]
    : undefined;
}

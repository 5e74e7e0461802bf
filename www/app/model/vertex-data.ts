import type { Attribute } from "kecs/formats";
import { pickRows, withSources, withVertices } from "../../model/edits.js";
import { captionOf, type Graph, isDrawn } from "../../model/graph.js";

/**
 * Adds what a table says of the vertices: labels, places and attributes. `table` is that table as a graph without
 * edges, whose first vertices are those of `graph`. A vertex that has no row keeps what it has. If the table has
 * places, one without a place gets NaN, since the two sets of places have nothing to do with each other.
 */
export function withVertexData<G extends Graph>(graph: G, table: Graph): G {
  const fresh = table.names.slice(graph.names.length);
  const grown = withVertices(graph, fresh, isDrawn(graph) ? new Array(2 * fresh.length).fill(NaN) : []);
  const rows = [...grown.names.keys()];
  const merged = new Map<string, Attribute>(
    pickRows(grown.vertexAttributes, rows)?.map((column) => [column.name, column]),
  );
  for (const column of table.vertexAttributes ?? []) {
    const former = merged.get(column.name);
    const keepsSome = former?.values.some(
      (value, v) => value !== undefined && column.values[v] === undefined,
    );
    const type = keepsSome && former?.type !== column.type ? widest(former?.type, column.type) : column.type;
    merged.set(column.name, {
      ...column,
      type,
      values: rows.map((v) => column.values[v] ?? former?.values[v]),
    });
  }
  const labelled = (v: number) => (captionOf(table, v) === table.names[v] ? grown : table);
  const { positions, geographic, surveyed, crs } =
    isDrawn(graph) && table.positions.some(Number.isFinite) ? table : grown;
  return {
    ...withSources(grown, table.sources ?? grown.sources),
    demand: table.demand ?? grown.demand,
    captions: table.captions ? rows.map((v) => captionOf(labelled(v), v)) : grown.captions,
    vertexAttributes: merged.size > 0 ? [...merged.values()] : undefined,
    positions,
    geographic,
    surveyed,
    crs,
  };
}

const widest = (...types: (Attribute["type"] | undefined)[]) =>
  types.every((type) => type === "integer" || type === "number") ? "number" : "string";

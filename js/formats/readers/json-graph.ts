/** Reads the nodes and edges of JSON that is not GeoJSON. */

import { type AttributeTable, textOf } from "../attributes.js";
import type { GraphBuilder } from "../builder.js";
import { Direction } from "../direction.js";
import { flatten } from "../map/feature.js";
import { listOf, quote } from "../messages.js";
import { fix, foreign } from "../notices.js";
import { guessWarning, judgeColumns } from "../table/ends.js";
import { warnOfLookAlikes } from "../table/look-alikes.js";
import { findTitle, toNumber } from "../text.js";
import type { Items, Shape } from "./json-items.js";
import { fieldsOf, shapeOf } from "./json-shape.js";
import { endOf, type Fields, type Id, idOf, isObject, JsonFault } from "./json-syntax.js";

const isId = (value: unknown): value is Id => typeof value === "string" || typeof value === "number";

export function readJsonGraph(root: unknown, graph: GraphBuilder): void {
  if (isObject(root) && root.type === "Topology")
    throw foreign("The file is TopoJSON, which kecs does not read. Convert it to GeoJSON.");
  if (isObject(root) && isObject(root.graph) && Array.isArray(root.nodes))
    graph.writtenFor(idOf(root.graph.k));

  const shape = shapeOf(root);
  const { nodes, edges, taken } = shape;
  if (taken?.others.length)
    graph.warn(
      "SHAPE_GUESSED",
      `Took the edges from the list ${quote(taken.place)}, not ${listOf(taken.others)}.`,
    );
  graph.direction = shape.direction;
  const keys = endKeys(edges, graph);
  const ends = readEnds(edges, keys);
  const { indices, hasIds } = readNodes(nodes, graph);
  const resolve = endResolver(ends, shape.open || taken ? [] : indices, hasIds, graph);
  edges.values.forEach((edge, e) => {
    const [u, v] = [ends[2 * e], ends[2 * e + 1]].map((end) => {
      const vertex = resolve(end);
      if (vertex < 0) throw new JsonFault(edges.path(e), `ends at ${quote(end)}, but no node has that id.`);
      return vertex;
    });
    readEdge(edge, u, v, keys, shape, graph);
  });
  if (shape.open || indices.length === 0) warnOfLookAlikes(graph);
  if (shape.open && ends.length > 0 && graph.names.size > indices.length)
    graph.warn(
      "SHAPE_GUESSED",
      `Read each key as a vertex with its neighbours. Some are no keys, such as ${quote(graph.names.at(indices.length))}.`,
    );
}

/** The fields that hold an edge's ends, if they are not the usual ones. Records are judged as a table's rows are. */
function endKeys({ values, path }: Items, graph: GraphBuilder): string[] | undefined {
  const { columns } = graph.options;
  const records = values.slice(0, 1000).filter(isObject).map(fieldsOf);
  const isUsual = (fields: Fields) =>
    ("source" in fields && "target" in fields) || ("from" in fields && "to" in fields);
  if (records.length === 0 || (!columns && (records.some(isUsual) || !isObject(values[0])))) return undefined;
  const titles = [...new Set(records.flatMap(Object.keys))].slice(0, 1000);
  if (columns) {
    const paths = [...flatten(records[0]).keys()];
    const keys = columns.map((column) =>
      typeof column === "number"
        ? titles[column - 1]
        : (titles[findTitle(titles, column)] ?? paths[findTitle(paths, column)]),
    );
    if (keys.every((key) => key !== undefined)) return keys;
    throw new JsonFault(path(0), `has no ${columns.map(quote).join(" and ")}, but ${listOf(titles)}.`);
  }
  const rows = records.map((fields) => titles.map((title) => textOf(endOf(fields[title]) ?? "")));
  const verdict = judgeColumns(titles, rows);
  if (verdict.kind !== "edges") {
    const [, problem, ...advice] = verdict.problem;
    throw new JsonFault(path(0), `has no source and target, and ${problem}`, advice);
  }
  if (!verdict.evident && titles.length > 2)
    throw new JsonFault(path(0), `has no source and target, but ${listOf(titles)}.`, [
      fix("To choose the two ends", "columns"),
    ]);
  if (verdict.guessed) graph.warn(...guessWarning(titles, verdict.ends));
  graph.endsUnordered = verdict.unordered === true && titles.length > 2;
  return verdict.ends.map((end) => titles[end]);
}

function keysIn(fields: Fields): string[] {
  return ["source" in fields ? "source" : "from", "target" in fields ? "target" : "to"];
}

/** The edges' ends as the file gives them: u0 v0 u1 v1 … */
function readEnds({ values, path }: Items, keys: string[] | undefined): Id[] {
  if (values.length > 2 && values.every((row) => isMatrixRow(row, values.length))) {
    throw new JsonFault(path(0), "looks like a row of an adjacency matrix. List the edges as pairs.");
  }
  const ends: Id[] = [];
  values.forEach((edge, e) => {
    if (Array.isArray(edge) && edge.length > 3)
      throw new JsonFault(path(e), "has more than two ends and a weight.");
    const fields = isObject(edge) ? fieldsOf(edge) : {};
    const pair = Array.isArray(edge)
      ? edge
      : (keys ?? keysIn(fields)).map((key) => (key in fields ? fields[key] : flatten(fields).get(key)));
    for (const side of [0, 1]) {
      const end = endOf(pair[side]);
      if (end === undefined) {
        const name = keys ? quote(keys[side]) : side ? "target" : "source";
        throw new JsonFault(path(e), `has no ${name} that is text or a number.`);
      }
      ends.push(end);
    }
  });
  return ends;
}

function isMatrixRow(row: unknown, size: number): boolean {
  return Array.isArray(row) && row.length === size && row.every((entry) => entry === 0 || entry === 1);
}

/** Declares the nodes, and returns the vertex at each position. Nodes without ids go by name, or by position. */
function readNodes({ values, path }: Items, graph: GraphBuilder): { indices: number[]; hasIds: boolean } {
  const nodes = values.map((node, i): Fields => {
    if (isObject(node)) return fieldsOf(node);
    // NetworkX lists a node with its data as a pair.
    const [id, data] = Array.isArray(node) && (node.length === 1 || isObject(node[1])) ? node : [node];
    if (idOf(id) !== undefined) return { ...data, id };
    throw new JsonFault(path(i), "is neither a node nor an id.");
  });
  const hasIds = nodes.some((node) => idOf(node.id ?? node.key) !== undefined);
  const names = nodes.map((node) => node.name ?? node.label);
  const byName = !hasIds && names.every(isId) && new Set(names.map(String)).size === names.length;
  const firstIds: Id[] = [];

  const indices = nodes.map((node, i) => {
    const id = idOf(hasIds ? (node.id ?? node.key) : byName ? names[i] : i);
    if (id === undefined) throw new JsonFault(path(i), "has no id that is text or a number.");
    const v = graph.declare(String(id));
    firstIds[v] ??= id;
    if (firstIds[v] !== id)
      throw new JsonFault(path(i), `has the id ${quote(id)}, once as text and once as a number.`);
    describeNode(v, node, values[i], graph);
    return v;
  });
  return { indices, hasIds };
}

/** Where graphology, the JSON Graph Format and Neo4j keep an element's attributes. */
const WRAPPERS = ["attributes", "metadata", "properties"];

/** An element's fields, with those of its wrappers merged in, and without the keys in `own`. */
function detailsOf(fields: Fields, own: string[]): Map<string, unknown> {
  const details = new Map<string, unknown>();
  for (const [key, value] of Object.entries(fields)) {
    if (own.includes(key)) continue;
    if (!WRAPPERS.includes(key) || !isObject(value)) details.set(key, value);
    else for (const [inner, detail] of Object.entries(value)) details.set(inner, detail);
  }
  return details;
}

function record(details: Map<string, unknown>, index: number, attributes: AttributeTable): void {
  for (const [name, value] of details) attributes.set(index, name, value);
}

function describeNode(v: number, node: Fields, element: unknown, graph: GraphBuilder): void {
  const details = detailsOf(node, ["id" in node ? "id" : "key"]);
  const label = details.get("label") ?? details.get("name");
  if (isId(label)) graph.label(v, String(label));
  if (isId(details.get("label"))) details.delete("label");

  const place = isObject(element) && isObject(element.position) ? element.position : undefined;
  const [x, y] = ["x", "y"].map((axis) => toNumber(textOf(place ? place[axis] : details.get(axis))));
  // graphology's renderers have y growing upward.
  const placed = graph.places.set(v, x, y, isObject(node.attributes) && "key" in node);
  if (placed) for (const key of place ? ["position"] : ["x", "y"]) details.delete(key);
  else if (graph.places.set(v, ...pairIn(details.get("pos")), true)) {
    // NetworkX's layouts, and collections of real networks, which give a longitude and a latitude.
    graph.places.degrees = "perhaps";
    details.delete("pos");
  }
  record(details, v, graph.nodeData);
}

/** The numbers in `[1, 2]`, `{ x: 1, y: 2 }` or `"1,2"`, or NaN. */
function pairIn(value: unknown): [number, number] {
  const [x, y] = isObject(value)
    ? [value.x, value.y]
    : Array.isArray(value)
      ? value
      : textOf(value)
          .replace(/[()[\]!]/g, "")
          .split(",");
  return [toNumber(textOf(x)), toNumber(textOf(y))];
}

/** Decides, once for the whole file, whether ends are ids or positions in the list of nodes. */
function endResolver(
  ends: Id[],
  indices: number[],
  hasIds: boolean,
  graph: GraphBuilder,
): (end: Id) => number {
  if (indices.length === 0) return (end) => graph.vertex(String(end));
  const byId = (end: Id) => graph.names.find(String(end));
  const byPosition = (end: Id) => (typeof end === "number" ? (indices[end] ?? -1) : -1);
  if (!ends.every((end) => byPosition(end) >= 0)) {
    return hasIds ? byId : (end) => (typeof end === "number" ? byPosition(end) : byId(end));
  }
  if (!hasIds) return byPosition;
  const stray = ends.find((end) => byId(end) < 0);
  if (stray === undefined) return byId;
  graph.warn(
    "SHAPE_GUESSED",
    `No node has the id ${stray}, so the ends of all edges were read as positions in the list of nodes.`,
  );
  return byPosition;
}

function readEdge(
  edge: unknown,
  u: number,
  v: number,
  keys: string[] | undefined,
  shape: Shape,
  graph: GraphBuilder,
): void {
  // A list has its weight, or its attributes, after its ends.
  const listed: Fields = Array.isArray(edge) ? (isObject(edge[2]) ? edge[2] : { weight: edge[2] }) : {};
  const fields = isObject(edge) ? fieldsOf(edge) : listed;
  let direction: Direction = Direction.unstated;
  if (fields.undirected === true || fields.directed === false) direction = Direction.undirected;
  else if (fields.directed === true) direction = Direction.directed;
  const own = [...(keys ?? keysIn(fields)), "directed", "undirected", ...(shape.keyed ? ["key"] : [])];
  const e = graph.edge(u, v, direction);
  record(detailsOf(fields, own), e, graph.edgeData);
  // graphology makes up a key that starts with "geid_" for an edge that has none.
  if (shape.keyed && typeof fields.key === "string" && !fields.key.startsWith("geid_"))
    graph.ids[e] = fields.key;
}

/** Finds the lists of nodes and edges in the kinds of JSON that graph libraries write. */

import { Direction } from "../direction.js";
import { endColumns } from "../table/column-names.js";
import type { Items, Shape } from "./json-items.js";
import { ofOwnLists } from "./json-lists.js";
import { endOf, type Fields, type Id, idOf, isObject, JsonFault, type Path } from "./json-syntax.js";
import { ofNamedLists } from "./json-tables.js";

/** An element's own fields. Cytoscape.js keeps them under `data`. */
export function fieldsOf(element: Fields): Fields {
  const wrapped = isObject(element.data) && !("id" in element || "source" in element || "from" in element);
  return wrapped ? (element.data as Fields) : element;
}

export function shapeOf(root: unknown): Shape {
  if (Array.isArray(root)) return ofElements(root, []);
  if (!isObject(root)) throw noGraph([]);
  const isUsual =
    ["edges", "links", "adjacency", "graphDataset"].some((key) => key in root) || Array.isArray(root.data);
  const own = isUsual ? undefined : ofOwnLists(root);
  if (own && !/^(?:edges|links|elements)$/.test(own.taken?.name ?? "")) return own;
  if (Array.isArray(root.elements)) return ofElements(root.elements, ["elements"]);
  if (isObject(root.elements)) return ofLists({ nodes: [], edges: [], ...root.elements }, ["elements"]);
  if (isObject(root.graphDataset)) return ofGephiLite(root.graphDataset);
  if (Array.isArray(root.adjacency) && Array.isArray(root.nodes))
    return ofAdjacency(root, root.nodes, root.adjacency);
  if (["nodes", "vertices", "edges", "links"].some((key) => key in root)) return ofLists(root, []);
  if (isObject(root.graph) && ("nodes" in root.graph || "edges" in root.graph || "links" in root.graph))
    return ofLists(root.graph, ["graph"]);
  // JSON Lines with a single record.
  const keys = Object.keys(root);
  const pair = own ? undefined : endColumns(keys);
  const isEnd = (value: unknown) => endOf(value) !== undefined && !Array.isArray(value);
  if (pair && isEnd(root[keys[pair.source]]) && isEnd(root[keys[pair.target]]))
    return { ...ofElements([], []), edges: { values: [root], path: () => [] } };
  const shape = own ?? ofNamedLists(root);
  if (shape) return shape;
  throw noGraph([]);
}

/** One list that holds edges, or nodes and edges mixed as in Cytoscape.js and Neo4j. */
function ofElements(elements: unknown[], path: Path): Shape {
  const isNode = (element: unknown) => {
    if (!isObject(element) || "source" in element) return false;
    if (!isObject(element.data)) return element.type === "node";
    return element.group
      ? element.group === "nodes"
      : !("source" in element.data && "target" in element.data);
  };
  const pick = (nodes: boolean): Items => {
    const indices = [...elements.keys()].filter((i) => isNode(elements[i]) === nodes);
    return { values: indices.map((i) => elements[i]), path: (i) => [...path, indices[i]] };
  };
  return { nodes: pick(true), edges: pick(false), direction: Direction.unstated };
}

/** Gephi Lite keeps a graphology graph without attributes, and those in tables beside it. */
function ofGephiLite(dataset: Fields): Shape {
  const path = ["graphDataset", "fullGraph"];
  if (!isObject(dataset.fullGraph)) throw noGraph(path.slice(0, 1));
  const shape = ofLists(dataset.fullGraph, path);
  const join = (items: Items, ...tables: unknown[]) => {
    items.values = items.values.map((item) => {
      if (!isObject(item)) return item;
      const rows = tables.filter(isObject).map((table) => table[String(item.key)]);
      const entries = [item.attributes, ...rows].filter(isObject).flatMap(Object.entries);
      return { ...item, attributes: Object.fromEntries(entries) };
    });
  };
  join(shape.nodes, dataset.nodeData, dataset.nodeRenderingData, dataset.layout);
  join(shape.edges, dataset.edgeData, dataset.edgeRenderingData);
  return shape;
}

/** NetworkX's `adjacency_data`: a list of neighbours for each node. It lists an undirected edge from both ends. */
function ofAdjacency(root: Fields, nodes: unknown[], lists: unknown[]): Shape {
  if (lists.length !== nodes.length) throw new JsonFault(["adjacency"], "must have one list for each node.");
  const ids = nodes.map((node) => idOf(isObject(node) ? node.id : node));
  const values: Fields[] = [];
  const paths: Path[] = [];
  const awaited = new Map<string, number>();
  const arc = (u?: Id, v?: Id) => JSON.stringify([u, v]);
  lists.forEach((list, i) => {
    if (!Array.isArray(list)) throw new JsonFault(["adjacency", i], "must be a list.");
    for (const [j, neighbour] of list.entries()) {
      const { id, ...fields } = isObject(neighbour) ? neighbour : { id: neighbour };
      const [source, target] = [ids[i], idOf(id)];
      if (root.directed === false && source !== target) {
        const mirrors = awaited.get(arc(source, target)) ?? 0;
        if (mirrors > 0) {
          awaited.set(arc(source, target), mirrors - 1);
          continue;
        }
        awaited.set(arc(target, source), (awaited.get(arc(target, source)) ?? 0) + 1);
      }
      values.push({ ...fields, source, target });
      paths.push(["adjacency", i, j]);
    }
  });
  return { ...ofLists({ ...root, edges: [], links: [] }, []), edges: { values, path: (e) => paths[e] } };
}

function ofLists(graph: Fields, path: Path): Shape {
  const list = (...keys: string[]): Items | undefined => {
    const present = keys.filter((key) => graph[key] !== undefined && graph[key] !== null);
    const filled = present.filter((key) => Object.keys(graph[key] as object).length > 0);
    if (filled.length > 1) throw new JsonFault(path, `has both "${filled[0]}" and "${filled[1]}". Keep one.`);
    const key = filled[0] ?? present[0];
    if (key === undefined) return undefined;
    const value = graph[key];
    if (Array.isArray(value)) return { values: value, path: (i) => [...path, key, i] };
    if (!isObject(value) || !Object.values(value).every(isObject))
      throw new JsonFault([...path, key], "must be a list.");
    // The JSON Graph Format keeps nodes under their ids.
    const ids = Object.keys(value);
    return {
      values: ids.map((id) => ({ id, ...(value[id] as Fields) })),
      path: (i) => [...path, key, ids[i]],
    };
  };
  const none: Items = { values: [], path: () => path };
  const nodes = list("nodes", "vertices") ?? none;
  const edges = list("edges", "links");
  // A second list may be the edges under a key that we do not know. Refuse it, rather than read no edges.
  if (!edges && (nodes === none || Object.values(graph).filter(Array.isArray).length > 1))
    throw noGraph(path);

  const type = isObject(graph.options) ? graph.options.type : undefined;
  let direction: Direction = Direction.unstated;
  if (graph.directed === false || type === "undirected") direction = Direction.undirected;
  else if (graph.directed === true || type === "directed" || type === "mixed") direction = Direction.directed;
  return {
    nodes,
    edges: edges ?? none,
    direction,
    keyed: graph.multigraph === true || isObject(graph.options),
  };
}

function noGraph(path: Path): JsonFault {
  return new JsonFault(path, 'has no "edges", "links" or "elements", and is not a list of edges.');
}

/** Makes what a reader has collected into the result of `readIndexedGraph`. */

import { edgeIdRank, textOf, valueAt } from "./attributes.js";
import type { GraphBuilder } from "./builder.js";
import { Direction } from "./direction.js";
import { plural } from "./messages.js";
import { distinctEdges, matchingEdges, weightsOf } from "./select.js";
import { STORED, storedSupply, supplyOf } from "./supply.js";
import type { EdgeList, GraphDetails, IndexedGraphFile } from "./types.js";

export function resultOf(graph: GraphBuilder): IndexedGraphFile {
  const { attributes, geographic: stated } = graph.options;
  const { count, name } = graph.vertices();
  graph.warnOfTallies();
  const { positions, geographic, crs } = graph.places.finish(graph.nodeData, stated, graph.warn);
  const edges = edgesOf(graph, count);
  const labels = byName(name, graph.labels);
  const described = describeVertices(graph, labels);
  // Drop labels that only repeat the name, unless the caller has asked for all attributes.
  if (!attributes) for (const [id, label] of labels) if (id === label) labels.delete(id);
  const { notices, k } = graph;
  return withNodes(count, name, {
    vertexCount: count,
    ...edges,
    warnings: notices.map(({ message }) => message),
    ...(notices.length > 0 && { notices }),
    format: graph.format,
    ...(labels.size > 0 && { labels }),
    ...(positions.size > 0 && { positions: byName(name, positions) }),
    ...(geographic && { geographic }),
    ...(crs !== undefined && { crs }),
    ...described,
    ...(k !== undefined && { k }),
  });
}

const namers = new WeakMap<object, (v: number) => string>();

/** The name of vertex `v`. Unlike `graph.nodes[v]`, it does not make a string for every other vertex. */
export function nameOf(graph: Pick<IndexedGraphFile, "nodes">, v: number): string {
  return namers.get(graph)?.(v) ?? graph.nodes[v];
}

/** Gives `rest` the property `nodes`, which is made when it is first read. */
function withNodes<T extends object>(
  count: number,
  name: (v: number) => string,
  rest: T,
): { readonly nodes: string[] } & T {
  let nodes: string[] | undefined;
  const graph = {
    get nodes() {
      if (!nodes) {
        nodes = new Array(count);
        for (let v = 0; v < count; v++) nodes[v] = name(v);
      }
      return nodes;
    },
    ...rest,
  };
  namers.set(graph, name);
  return graph;
}

/** The vertices' attributes, and the sources and demand: those of the options, or else the file's own. */
function describeVertices(
  graph: GraphBuilder,
  labels: Map<string, string>,
): Pick<GraphDetails, "nodeAttributes" | "sources" | "demand"> {
  const { options, format } = graph;
  const { count, name } = graph.vertices();
  const all = graph.nodeData.finish(count);
  const nodeAttributes = all.filter((attribute) => !Object.values(STORED).includes(attribute.name));
  return {
    ...(options.attributes && { nodeAttributes }),
    ...(graph.sources.size > 0 && { sources: [...graph.sources].sort((u, v) => u - v).map((v) => name(v)) }),
    ...(graph.demand.size > 0 && { demand: byName(name, graph.demand) }),
    ...storedSupply(withNodes(count, name, { nodeAttributes: all })),
    ...supplyOf(withNodes(count, name, { labels, nodeAttributes, format }), options),
  };
}

function edgesOf(
  graph: GraphBuilder,
  vertexCount: number,
): EdgeList<Uint32Array> & Pick<IndexedGraphFile, "aside"> {
  const { order, aside } = matchingEdges(graph);
  const weights = weightsOf(graph, order, aside);
  const { ends, directions } = graph.listed();
  let directed = 0;
  for (let i = 0; i < order.length; i++) if (directions[order[i]] === Direction.directed) directed++;
  if (directed > 0) graph.warn("DIRECTION_DROPPED", `Dropped the direction of ${plural(directed, "edge")}.`);
  if (graph.edgeCount === 0) graph.warn("NO_EDGES", "The file has no edges.");

  const kept = distinctEdges(graph, { vertexCount, ends, order, directions }, weights);
  const idOf = edgeIds(graph);
  const pick = (chosen: Uint32Array): EdgeList<Uint32Array> => {
    const edges = chosen.length === graph.edgeCount ? ends : new Uint32Array(2 * chosen.length);
    for (let i = 0; i < chosen.length && edges !== ends; i++) {
      edges[2 * i] = ends[2 * chosen[i]];
      edges[2 * i + 1] = ends[2 * chosen[i] + 1];
    }
    return {
      edges,
      ...(idOf && { edgeIds: Array.from(chosen, idOf) }),
      ...(weights && { weights: chosen.map((e) => weights[e]) }),
      ...(graph.options.attributes && { edgeAttributes: graph.edgeData.finish(chosen) }),
    };
  };
  return { ...pick(kept), ...(aside && { aside: pick(aside) }) };
}

/** Each edge's id: the one that its format gives it, or else an attribute with the title of an id. */
function edgeIds({ ids, edgeData }: GraphBuilder): ((e: number) => string) | undefined {
  // NetworkX writes as an edge's id a number that only tells it from its parallels.
  const given = ids.filter(Boolean);
  if (given.length > 0 && 2 * new Set(given).size > given.length) return (e) => ids[e] ?? "";
  const [column] = edgeData.columns
    .filter(({ name, values }) => edgeIdRank(name) >= 0 && values?.length)
    .sort((a, b) => edgeIdRank(a.name) - edgeIdRank(b.name));
  return column && ((e) => textOf(valueAt(column, e) ?? ""));
}

function byName<T>(name: (v: number) => string, byIndex: Map<number, T>): Map<string, T> {
  const map = new Map<string, T>();
  for (const [v, value] of byIndex) map.set(name(v), value);
  return map;
}

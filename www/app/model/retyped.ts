import {
  induced,
  restoreEdges,
  reweighted,
  withEdges,
  withoutEdges,
  withVertices,
} from "../../model/edits.js";
import {
  edgeNumbers,
  endsOf,
  type Graph,
  hasEdge,
  isCut,
  type NamedGraph,
  seenNames,
  weightOf,
} from "../../model/graph.js";

/**
 * The graph with the typed vertices and edges. Those that it already has keep their order, names, places,
 * attributes and edge numbers; new vertices have NaN for a position.
 */
export function retyped(former: Graph, typed: NamedGraph & { weights?: ArrayLike<number> }): Graph {
  const { graph, index } = withTypedVertices(former, typed.nodes, seenNames(former));
  const pair = ([u, v]: number[]) => (u < v ? `${u} ${v}` : `${v} ${u}`);
  const lines = typed.edges.map((names, i) => ({
    ends: names.map((name) => index.get(name) as number),
    weight: typed.weights?.[i] ?? 1,
    matched: false,
  }));
  // Per pair of vertices, the lines that have no edge yet, last first.
  const open = new Map<string, typeof lines>();
  for (const line of lines.toReversed()) {
    if (!open.get(pair(line.ends))?.push(line)) open.set(pair(line.ends), [line]);
  }
  const weights = new Map<number, number>();
  const takeLine = (edge: number, weight?: number) => {
    const waiting = open.get(pair(endsOf(graph, edge))) ?? [];
    const at = waiting.findLastIndex((line) => weight === undefined || line.weight === weight);
    if (at < 0) return false;
    const [line] = waiting.splice(at, 1);
    if (line.weight !== weightOf(graph, edge)) weights.set(edge, line.weight);
    line.matched = true;
    return true;
  };

  // Lines go first to edges that they describe exactly, then to those of another weight, then to ghosts.
  const deleted = edgeNumbers(graph)
    .filter((edge) => hasEdge(graph, edge) && !takeLine(edge, weightOf(graph, edge)))
    .filter((edge) => !takeLine(edge));
  const restored = edgeNumbers(graph).filter((edge) => isCut(graph, edge) && takeLine(edge));
  const added = lines.filter((line) => !line.matched);
  return withEdges(
    reweighted(withoutEdges(restoreEdges(graph, restored), deleted), weights),
    added.flatMap((line) => line.ends),
    added.map((line) => line.weight),
  );
}

/** The graph with just these vertices, and the number that each typed name now has. */
function withTypedVertices(former: Graph, nodes: string[], seen: readonly string[]) {
  const [wanted, known] = [new Set(nodes), new Set(seen)];
  const kept = [...seen.keys()].filter((v) => wanted.has(seen[v]));
  const fresh = nodes.filter((name) => !known.has(name));
  // What was typed as a new label may be the hidden name of another vertex.
  const taken = new Set(former.names);
  const unused = (label: string) => {
    let name = label;
    while (taken.has(name)) name += "_";
    taken.add(name);
    return name;
  };
  const rest = induced(former, kept);
  const grown = withVertices(rest, fresh.map(unused), new Array(2 * fresh.length).fill(NaN));
  return {
    graph: { ...grown, captions: rest.captions?.concat(fresh) },
    index: new Map([...kept.map((v) => seen[v]), ...fresh].map((name, v) => [name, v])),
  };
}

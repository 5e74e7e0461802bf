import { type Attribute, valuesIn } from "kecs/formats";
import { type Graph, hasEdge } from "../../model/graph.js";

/** The edges that share each value of an attribute, such as a duct. A cell may list several values. */
export function groupsOf(graph: Graph, attribute: Attribute) {
  const groups = new Map<string, number[]>();
  attribute.values.forEach((cell, edge) => {
    if (cell === undefined || !hasEdge(graph, edge)) return;
    for (const name of new Set(valuesIn(cell))) {
      if (!groups.get(name)?.push(edge)) groups.set(name, [edge]);
    }
  });
  return [...groups].map(([name, edges]) => ({ name, edges, vertices: [] }));
}

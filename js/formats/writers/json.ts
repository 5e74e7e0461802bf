import { edgeColumns, jsonObject, NETWORKX, namesLike, vertexColumns } from "./columns.js";
import type { Document } from "./document.js";

/** Node-link JSON as NetworkX has it, one node or edge to a line. */
export function* writeJson(document: Document): Generator<string> {
  const { nodes, ends, labels, positions, k } = document;
  const ofVertices = vertexColumns(document, [
    "id",
    "label",
    ...(positions ? ["x", "y"] : []),
    ...namesLike(document.nodeAttributes, NETWORKX.node),
  ]);
  // NetworkX would make one edge of those that have the same key.
  const ofEdges = edgeColumns(document, [
    "source",
    "target",
    "key",
    "directed",
    "undirected",
    ...namesLike(document.edgeAttributes, NETWORKX.edge),
  ]);
  yield "{";
  yield '  "directed": false,';
  yield '  "multigraph": true,';
  yield `  "graph": ${JSON.stringify({ k })},`;
  yield '  "nodes": [';
  for (const [v, id] of nodes.entries()) {
    const { x, y } = positions?.[v] ?? {};
    const node = { id, label: labels?.[v], x, y };
    yield `    ${jsonObject(node, ofVertices, v)}${v + 1 < nodes.length ? "," : ""}`;
  }
  yield "  ],";
  yield '  "edges": [';
  for (let i = 0; i < ends.length; i += 2) {
    const edge = { source: nodes[ends[i]], target: nodes[ends[i + 1]] };
    yield `    ${jsonObject(edge, ofEdges, i / 2)}${i + 2 < ends.length ? "," : ""}`;
  }
  yield "  ]";
  yield "}";
}

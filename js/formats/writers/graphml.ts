import { type Column, edgeColumns, NETWORKX, namesLike, valuesAt, vertexColumns } from "./columns.js";
import type { Document } from "./document.js";
import { DECLARATION, element, elementIds, escapeXml, type Keyed, TYPES, withKeys } from "./xml.js";

export function* writeGraphml(document: Document): Generator<string> {
  const { nodes, ends, labels, positions, k } = document;
  const ids = nodes.map(escapeXml);
  const drawn: Column[] = labels ? [{ name: "label", type: "string", values: labels }] : [];
  if (positions) {
    drawn.push({ name: "x", type: "number", values: positions.map((p) => p?.x) });
    drawn.push({ name: "y", type: "number", values: positions.map((p) => p && -p.y) });
  }
  const taken = new Set(["k"]);
  const liked = ({ name }: Column) => /^[\w.-]+$/.test(name) && name;
  // igraph keeps the vertices' names in an attribute "id", and loses them if the file has one.
  const clashing = [/^id$/, NETWORKX.node].flatMap((pattern) => namesLike(document.nodeAttributes, pattern));
  const reserved = ["label", ...drawn.map(({ name }) => name), ...clashing];
  const { idOf, rest } = elementIds(document, "e");
  const ofEdges = withKeys(edgeColumns(rest, []), taken, liked);
  const ofVertices = withKeys([...drawn, ...vertexColumns(document, reserved)], taken, liked);
  const declare = ({ key, name, type }: Omit<Keyed, "values">, owner: string) =>
    `  <key id="${key}" for="${owner}" attr.name="${escapeXml(name)}" attr.type="${TYPES[type]}"/>`;
  const data = (columns: Keyed[], index: number) =>
    Array.from(
      valuesAt(columns, index),
      ([{ key }, text]) => `<data key="${key}">${escapeXml(text)}</data>`,
    ).join("");

  yield DECLARATION;
  yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">';
  if (k) yield declare({ key: "k", name: "k", type: "integer" }, "graph");
  for (const column of ofVertices) yield declare(column, "node");
  for (const column of ofEdges) yield declare(column, "edge");
  yield '  <graph edgedefault="undirected">';
  if (k) yield `    <data key="k">${k}</data>`;
  for (const [v, id] of ids.entries()) yield `    ${element("node", `id="${id}"`, data(ofVertices, v))}`;
  for (let e = 0; e < ends.length / 2; e++) {
    const attributes = `id="${idOf(e)}" source="${ids[ends[2 * e]]}" target="${ids[ends[2 * e + 1]]}"`;
    yield `    ${element("edge", attributes, data(ofEdges, e))}`;
  }
  yield "  </graph>";
  yield "</graphml>";
}

import { type Column, edgeColumns, NETWORKX, namesLike, textAt, valuesAt, vertexColumns } from "./columns.js";
import type { Document } from "./document.js";
import { DECLARATION, element, elementIds, escapeXml, TYPES, withKeys } from "./xml.js";

const COLOR = /^rgba?\((\d+),(\d+),(\d+)(?:,([\d.]+))?\)$/;
const BYTE = /^(?:1?\d?\d|2[0-4]\d|25[0-5])$/;
const isNumeric = ({ type }: Column) => type === "number" || type === "integer";
const allMatch =
  (pattern: RegExp) =>
  ({ values }: Column) =>
    Array.from(values).every((value) => value === undefined || pattern.test(String(value)));

/** The attributes for which GEXF has a place of its own, and what they must be to go there. */
const BUILT_IN: Record<"node" | "edge", Record<string, (column: Column) => boolean>> = {
  node: { color: allMatch(COLOR), size: isNumeric, shape: allMatch(/^(?:disc|square|triangle|diamond)$/) },
  edge: {
    weight: isNumeric,
    label: ({ type }) => type === "string",
    color: allMatch(COLOR),
    thickness: isNumeric,
    shape: allMatch(/^(?:solid|dotted|dashed|double)$/),
  },
};

/** How GEXF holds the attributes of nodes or of edges. */
function gexfLayout(owner: "node" | "edge", columns: Column[]) {
  const rules = new Map(Object.entries(BUILT_IN[owner]));
  const builtIn = new Map(columns.filter((c) => rules.get(c.name)?.(c)).map((c) => [c.name, c]));
  // A reader takes an attribute whose id is one of these for GEXF's own.
  const taken = new Set(["id", "label", "weight"]);
  const declared = withKeys(
    columns.filter((c) => builtIn.get(c.name) !== c),
    taken,
    ({ id, name }) => id ?? name,
  );
  const list = declared.map(
    ({ key, name, type }) => `<attribute id="${key}" title="${escapeXml(name)}" type="${TYPES[type]}"/>`,
  );

  // In GraphML, Gephi gives a colour as three attributes.
  const channels = [..."rgb"].map((letter) => columns.find((c) => c.name === letter && allMatch(BYTE)(c)));
  const builtInAt = (name: string, index: number) => {
    const column = builtIn.get(name);
    const text = column && textAt(column, index);
    return text && escapeXml(text);
  };
  return {
    declaration: list.length > 0 ? [`    <attributes class="${owner}">${list.join("")}</attributes>`] : [],
    attributes(index: number): string {
      const [weight, label] = [builtInAt("weight", index), builtInAt("label", index)];
      return (weight ? ` weight="${weight}"` : "") + (label === undefined ? "" : ` label="${label}"`);
    },
    content(index: number): string {
      const values = Array.from(
        valuesAt(declared, index),
        ([{ key }, text]) => `<attvalue for="${key}" value="${escapeXml(text)}"/>`,
      );
      let content = values.length > 0 ? `<attvalues>${values.join("")}</attvalues>` : "";
      const [r, g, b, a] =
        COLOR.exec(builtInAt("color", index) ?? "")?.slice(1) ?? channels.map((c) => c && textAt(c, index));
      if (r && g && b) content += `<viz:color r="${r}" g="${g}" b="${b}"${a ? ` a="${a}"` : ""}/>`;
      for (const name of ["size", "thickness", "shape"]) {
        const value = builtInAt(name, index);
        if (value) content += `<viz:${name} value="${value}"/>`;
      }
      return content;
    },
  };
}

/** Version 1.2, which every reader of GEXF knows. */
export function* writeGexf(document: Document): Generator<string> {
  const { nodes, ends, labels, positions, k } = document;
  const ids = nodes.map(escapeXml);
  const namespace = "http://www.gexf.net/1.2draft";
  const ofVertices = gexfLayout(
    "node",
    vertexColumns(document, ["label", ...namesLike(document.nodeAttributes, NETWORKX.node)]),
  );
  const { idOf, rest } = elementIds(document, "");
  const ofEdges = gexfLayout("edge", edgeColumns(rest, namesLike(document.edgeAttributes, NETWORKX.edge)));

  yield DECLARATION;
  yield `<gexf xmlns="${namespace}" xmlns:viz="${namespace}/viz" version="1.2">`;
  if (k) yield `  <meta><description>Maximal ${k}-edge-connected subgraphs</description></meta>`;
  yield '  <graph defaultedgetype="undirected">';
  yield* [...ofVertices.declaration, ...ofEdges.declaration];
  yield "    <nodes>";
  for (const [v, id] of ids.entries()) {
    const [label, position] = [labels?.[v], positions?.[v]];
    const content =
      ofVertices.content(v) + (position ? `<viz:position x="${position.x}" y="${-position.y}" z="0"/>` : "");
    yield `      ${element("node", `id="${id}" label="${label ? escapeXml(label) : id}"`, content)}`;
  }
  yield "    </nodes>";
  yield "    <edges>";
  for (let e = 0; e < ends.length / 2; e++) {
    const attributes = `id="${idOf(e)}" source="${ids[ends[2 * e]]}" target="${ids[ends[2 * e + 1]]}"${ofEdges.attributes(e)}`;
    yield `      ${element("edge", attributes, ofEdges.content(e))}`;
  }
  yield "    </edges>";
  yield "  </graph>";
  yield "</gexf>";
}

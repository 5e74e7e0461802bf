import type { Attribute } from "../types.js";
import { type Column, edgeColumns, namesLike, valuesAt, vertexColumns } from "./columns.js";
import { checkText, type Document, NOT_TEXT } from "./document.js";

/** DOT. Each subgraph of two or more vertices is also a cluster, so Graphviz draws a box around it. */
export function* writeDot(document: Document): Generator<string> {
  const { nodes, ends, labels, positions, subgraphs, k } = document;
  const ofVertices = vertexColumns(document, ["label", "pos", ...obeyed(document.nodeAttributes)]);
  const ofEdges = edgeColumns(document, ["key", ...obeyed(document.edgeAttributes)]);
  const ids = nodes.map(quoted);
  yield "graph {";
  if (k) yield `  k="${k}";`;
  for (const [v, id] of ids.entries()) {
    const attributes: string[] = [];
    // Graphviz decodes entities in whatever it shows, and it shows the name if there is no label. For a name
    // that starts with %, it shows a number.
    const label = labels?.[v] || (/&|^%/.test(nodes[v]) && nodes[v]);
    const position = positions?.[v];
    if (label) attributes.push(`label=${quoted(label.replaceAll("&", "&amp;"))}`);
    if (position) attributes.push(`pos="${position.x},${-position.y}"`);
    yield statement(id, attributes.concat(attributesAt(ofVertices, v)));
  }
  for (const [subgraph, members] of clusters(ids, subgraphs ?? [])) {
    if (members.length < 2) continue;
    yield `  subgraph "cluster_${subgraph}" {`;
    for (const id of members) yield `    ${id};`;
    yield "  }";
  }
  for (let i = 0; i < ends.length; i += 2) {
    yield statement(`${ids[ends[i]]} -- ${ids[ends[i + 1]]}`, attributesAt(ofEdges, i / 2));
  }
  yield "}";
}

/**
 * The attributes that Graphviz would not take for mere text: it makes a link of some, opens the file that others name,
 * and copies a few into SVG as they are.
 */
function obeyed(attributes: readonly Attribute[]): string[] {
  const withMarkup = attributes.filter(({ values }) => values.some((value) => /[<>"]/.test(String(value))));
  return [
    ...namesLike(attributes, /^(?:(?:edge|head|tail|label)?(?:URL|href|target)|image|shapefile)$/),
    ...namesLike(withMarkup, /^(?:\w*color|\w*fontname|class|id|style)$/),
  ];
}

function statement(subject: string, attributes: string[]): string {
  return attributes.length > 0 ? `  ${subject} [${attributes.join(", ")}];` : `  ${subject};`;
}

function attributesAt(columns: Column[], index: number): string[] {
  return Array.from(valuesAt(columns, index), ([{ name, type }, text]) => {
    const value = type === "integer" ? text : quoted(name === "label" ? text.replaceAll("&", "&amp;") : text);
    return `${name === "weight" ? name : quoted(name)}=${value}`;
  });
}

function clusters(ids: string[], subgraphs: ArrayLike<number>): Map<number, string[]> {
  const members = new Map<number, string[]>();
  for (let v = 0; v < subgraphs.length; v++) {
    if (!members.get(subgraphs[v])?.push(ids[v])) members.set(subgraphs[v], [ids[v]]);
  }
  return members;
}

/** Graphviz refuses a string of over 16,384 bytes, so a long one is written as a sum of pieces. */
function quoted(text: string): string {
  checkText(text, NOT_TEXT, "DOT");
  const pieces = text.length > 4000 ? (text.match(/.{1,4000}/gsu) ?? []) : [text];
  return pieces.map((piece) => `"${piece.replace(/["\\]/g, "\\$&")}"`).join(" + ");
}

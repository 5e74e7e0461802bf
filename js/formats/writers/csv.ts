/** The table of edges, and the table of vertices. */

import { guardFormula } from "../formula.js";
import { unproject } from "../geography.js";
import { inReadingOrder } from "../indexed.js";
import { STORED } from "../supply.js";
import {
  type Column,
  edgeColumns,
  placeColumns,
  supplyColumns,
  textAt,
  vertexColumns,
  wholeNumbers,
} from "./columns.js";
import { checkText, type Document, NOT_TEXT } from "./document.js";

const DETAILS = ["subgraph", "label", "x", "y", "longitude", "latitude", ...Object.values(STORED)];
const RESERVED = ["Source", "Target"].flatMap((end) => [end, ...DETAILS.map((detail) => `${end} ${detail}`)]);

/** An edge table with Gephi's column names. A row of type Vertex stands for a vertex without edges. */
export function* writeCsv(document: Document): Generator<string> {
  const { nodes, labels, subgraphs, isolated } = document;
  const names = nodes.map(cell);
  const details = [
    ...wholeNumbers("subgraph", subgraphs),
    ...positionColumns(document, 1),
    ...supplyColumns(document),
  ];
  if (labels?.some((label, v) => label && label !== nodes[v]))
    details.splice(Number(Boolean(subgraphs)), 0, { name: "label", type: "string", values: labels });
  // Gephi ignores case in titles, so a "type" of the graph's own would hide ours.
  const columns = edgeColumns(document, [...RESERVED, "Type"]);
  if (document.weights) columns[0] = { ...columns[0], name: "Weight" };

  const titles = details.map(({ name }) => `,Source ${name},Target ${name}`).join("");
  yield `${byteOrderMark(nodes, [...details, ...columns])}Source,Target,Type${titles}${titlesOf(columns)}`;
  const degrees = degreesOf(document);
  let e = 0;
  for (const [u, v] of inReadingOrder(document)) {
    if (v === undefined && (degrees[u] > 0 || !isolated)) continue;
    let row = v === undefined ? `${names[u]},,Vertex` : `${names[u]},${names[v]},Undirected`;
    for (const detail of details) row += `,${cellAt(detail, u)},${v === undefined ? "" : cellAt(detail, v)}`;
    yield row + (v === undefined ? ",".repeat(columns.length) : cellsAt(columns, e++));
  }
}

/** One row for each vertex. As in other people's tables, y grows upward. */
export function* writeVertexTable(document: Document): Generator<string> {
  const { nodes, labels, geographic } = document;
  const places = geographic ? placeColumns(document) : positionColumns(document, -1);
  const columns: Column[] = [
    { name: "label", type: "string", values: nodes.map((name, v) => labels?.[v] || name) },
    ...vertexColumns(
      document,
      ["name", "label"],
      [...wholeNumbers("degree", degreesOf(document)), ...places],
    ),
  ];
  yield `${byteOrderMark(nodes, columns)}name${titlesOf(columns)}`;
  for (const [v, name] of nodes.entries()) yield cell(name) + cellsAt(columns, v);
}

/** Longitude and latitude, or else x and y. `sign` is -1 for a y that grows upward. */
function positionColumns({ positions, geographic }: Document, sign: number): Column[] {
  if (!positions) return [];
  const places = positions.map((p) => p && (geographic ? unproject(p) : [p.x, sign * p.y]));
  const names = geographic ? ["longitude", "latitude"] : ["x", "y"];
  return names.map((name, i) => ({ name, type: "number", values: places.map((place) => place?.[i]) }));
}

/** A loop counts twice. */
function degreesOf({ nodes, ends }: Document): Uint32Array {
  const degrees = new Uint32Array(nodes.length);
  for (let i = 0; i < ends.length; i++) degrees[ends[i]]++;
  return degrees;
}

/** Without the mark, Excel reads UTF-8 in the local code page. */
function byteOrderMark(nodes: string[], columns: Column[]): string {
  const isAccented = (value: unknown) => typeof value === "string" && /\P{ASCII}/u.test(value);
  const texts = [nodes, columns.map(({ name }) => name), ...columns.map(({ values }) => values)];
  return texts.some((values) => Array.isArray(values) && values.some(isAccented)) ? "\ufeff" : "";
}

const titlesOf = (columns: Column[]) => columns.map(({ name }) => `,${cell(name)}`).join("");
const cellsAt = (columns: Column[], index: number) =>
  columns.map((column) => `,${cellAt(column, index)}`).join("");

function cellAt(column: Column, index: number): string {
  const text = textAt(column, index) ?? "";
  return text !== "" && typeof column.values[index] === "string" ? cell(text) : text;
}

function cell(text: string): string {
  checkText(text, NOT_TEXT, "CSV");
  const guarded = guardFormula(text);
  return /[",;|\t\r\n]|^[\s#%/]|\s$/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** How the command writes vertices, edges, amounts and tables for people. */

import type { IndexedGraphFile } from "../formats/index.js";
import { digits } from "../formats/messages.js";
import { nameOf } from "../formats/result.js";
import { endsOf } from "./edges.js";
import { printable } from "./terminal.js";

/** Text from a file, cut short, and quoted if it could be mistaken for our own punctuation. */
export function shownText(text: string): string {
  const name = printable(text.replaceAll("\n", " "));
  const short = name.length > 40 ? `${name.slice(0, 39)}…` : name;
  return /[,;–]|^\s|\s$|^$/.test(short) ? `"${short}"` : short;
}

/** A vertex by its label, if it has one. */
export const shownName = (graph: IndexedGraphFile, v: number): string =>
  shownText(graph.labels?.get(nameOf(graph, v)) ?? nameOf(graph, v));

/** "a – b", or "L7 (a – b)" for a link that has an id. */
export function shownLink(graph: IndexedGraphFile, ends: readonly number[], id?: string): string {
  const names = ends.map((v) => shownName(graph, v)).join(" – ");
  return id ? `${shownText(id)} (${names})` : names;
}

export const shownEdge = (graph: IndexedGraphFile, e: number): string =>
  shownLink(graph, endsOf(graph, e), graph.edgeIds?.[e]);

/** As many of `size` vertices as fit on a line, of which `used` characters are taken. */
export function nameList(
  graph: IndexedGraphFile,
  vertices: Iterable<number>,
  size: number,
  used: number,
): string {
  const room = (process.stdout.columns || 100) - used;
  const shown: string[] = [];
  const line = () =>
    shown.join(", ") + (shown.length < size ? `, and ${digits(size - shown.length)} more` : "");
  for (const v of vertices) {
    shown.push(shownName(graph, v));
    if (shown.length === 1 || line().length <= room) continue;
    shown.pop();
    break;
  }
  return line();
}

/** The power of ten that `amount` rounds to: two decimals, or three digits of a number below 1. */
const stepOf = (value: number) => (value >= 1 || value === 0 ? -2 : Math.floor(Math.log10(value)) - 2);

/** A demand or a cost. Only 0 is written as "0". A bound is rounded by `Math.floor`, so that it stays true. */
export function amount(value: number, round = Math.round): string {
  if (value >= 1e15 || (value > 0 && value < 1e-6)) return String(value);
  const scale = 10 ** -stepOf(value);
  const rounded = round(Number((value * scale).toPrecision(15))) / scale;
  return rounded < 10_000 ? String(rounded) : rounded.toLocaleString("en-US");
}

/** A length, with its unit if the graph is on a map. */
export function shownLength({ geographic }: IndexedGraphFile, length: number): string {
  if (!geographic) return amount(length);
  return length < 1000 ? `${amount(length)} m` : `${amount(length / 1000)} km`;
}

/** The rows of a table, with each column aligned to the right. */
export function align(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column].length), 0),
  );
  return rows.map((row) => row.map((cell, column) => cell.padStart(widths[column])).join("  "));
}

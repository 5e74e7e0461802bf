/** Reads the cells of one sheet of a workbook. */

import { checkLimit } from "../limits.js";
import { plural, quote } from "../messages.js";
import type { Finding } from "../notices.js";
import { dateText, numberText, type TimeFormat } from "./cell-text.js";
import { type Attributes, isTrue, RichText, unescaped, walk } from "./xlsx-parts.js";

/** What the cells of all sheets refer to. */
export interface Book {
  strings: string[];
  /** For each style, how it shows a number as a time, if it does. */
  styles: (TimeFormat | undefined)[];
  from1904: boolean;
  /** Whether the program that wrote it asks for formulas to be worked out on opening. */
  recalculates: boolean;
  /** The rows times the columns of the sheets that have been read. */
  cells: number;
}

const MAX_ROWS = 1_048_576;

export function readCells(part: Uint8Array, book: Book): { rows: string[][]; warnings: Finding[] } {
  const rows: string[][] = [];
  const merged: string[] = [];
  const rich = new RichText();
  /** The names of the cells with a formula but no result, with the result 0, and with a very long number. */
  const [unset, zeros, long]: string[][] = [[], [], []];
  let [row, column, width, formulas] = [-1, -1, 0, 0];
  let cell: { type?: string; style?: string; stored?: string; formula?: string } = {};

  const open = (name: string, { r, t, s, ref }: Attributes) => {
    if (name === "row") [row, column] = [r === undefined ? row + 1 : placeOf(`A${r}`)[0], -1];
    else if (name === "c") {
      [row, column] = r === undefined ? [Math.max(row, 0), column + 1] : placeOf(r);
      cell = { type: t, style: s };
    } else if (name === "mergeCell" && ref) merged.push(ref);
    else rich.open(name);
  };
  const endCell = () => {
    const { type = "n", style = "0", stored = "", formula } = cell;
    const text =
      type === "inlineStr" ? rich.take() : cellText(type, stored, book.styles[Number(style)], book);
    if (formula !== undefined) {
      const named = `${cellName(row, column)}${formula && ` (${quote(`=${formula}`)})`}`;
      formulas++;
      // A formula that gives text may rightly give none.
      if (text === "" && type !== "e" && (type !== "str" || cell.stored === undefined)) unset.push(named);
      if (stored === "0") zeros.push(named);
    }
    if (text === "") return;
    if (type === "n" && /^\d{15}0+$/.test(text)) long.push(cellName(row, column));
    width = Math.max(width, column + 1);
    checkLimit("cells", book.cells + Math.max(rows.length, row + 1) * (width + 1));
    while (rows.length <= row) rows.push([]);
    rows[row][column] = text;
  };
  walk(part, open, (name, text) => {
    if (name === "c") endCell();
    else if (name === "v") cell.stored = text;
    else if (name === "f") cell.formula = text;
    else rich.close(name, text);
  });
  book.cells += rows.length * (width + 1);
  fillMerged(rows, merged);
  // Libraries that cannot calculate store 0 for every formula.
  const missing = book.recalculates && formulas > 0 && zeros.length === formulas ? zeros : unset;
  return {
    rows: rows.map((cells) => Array.from({ length: width }, (_, c) => cells[c] ?? "")),
    warnings: warningsOf(missing, long),
  };
}

function cellText(type: string, stored: string, format: TimeFormat | undefined, book: Book): string {
  if (stored === "" || type === "e") return "";
  if (type === "b") return String(isTrue(stored));
  if (type === "d") return stored.replace(/(?:T00:00:00)?(?:\.0+)?Z?$/, "");
  if (type === "n")
    return (format && dateText(Number(stored), format, book.from1904)) ?? numberText(stored.trim());
  if (type !== "s") return unescaped(stored);
  const text = book.strings[Number(stored)];
  if (text === undefined) throw new Error("a cell refers to text that is not there");
  return text;
}

/** A value in cells that are merged down a column belongs to each of their rows that has anything else in it. */
function fillMerged(rows: string[][], ranges: string[]): void {
  const used = rows.map(({ length }) => length > 0);
  let visited = 0;
  for (const range of ranges) {
    const [[top, left], [bottom] = [0]] = range.split(":").map(placeOf);
    const value = rows[top]?.[left];
    if (!value) continue;
    visited += Math.max(0, Math.min(bottom, rows.length) - top);
    checkLimit("cells", visited);
    for (let r = top + 1; r <= bottom && r < rows.length; r++) if (used[r]) rows[r][left] = value;
  }
}

function warningsOf(unset: string[], long: string[]): Finding[] {
  const warnings: Finding[] = [];
  if (unset.length > 0) {
    const found = `The workbook stores no result for ${plural(unset.length, "formula")}, such as in ${unset[0]}.`;
    warnings.push(["FORMULAS_UNSET", `${found} Open it in a spreadsheet program and save it again.`]);
  }
  if (long.length > 0) {
    const found = `Kept ${plural(long.length, "number")} of over 15 digits that a spreadsheet may have rounded, such as in ${long[0]}.`;
    warnings.push(["SUSPECT_NAMES", `${found} Store long ids as text.`]);
  }
  return warnings;
}

/** The row and the column of a cell such as "B7", from 0. */
function placeOf(name: string): [row: number, column: number] {
  const [, letters = "", row] = /^\$?([A-Z]{1,3})\$?(\d+)$/.exec(name.toUpperCase()) ?? [];
  if (!(Number(row) >= 1 && Number(row) <= MAX_ROWS)) throw new Error("a cell lies outside the sheet");
  return [Number(row) - 1, [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1];
}

function cellName(row: number, column: number): string {
  let letters = "";
  for (let c = column; c >= 0; c = Math.floor(c / 26) - 1)
    letters = String.fromCharCode(65 + (c % 26)) + letters;
  return letters + (row + 1);
}

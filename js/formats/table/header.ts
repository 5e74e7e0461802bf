/** Tells a table's title and header from its edges. A guess that could be wrong comes with a warning. */

import type { GraphBuilder } from "../builder.js";
import { invalid, plural, quote } from "../messages.js";
import { fix } from "../notices.js";
import { findTitle, isNumber } from "../text.js";
import { endColumns, hasTitleWords, isEdgeDetail, type TitlePair } from "./column-names.js";
import { filled, isNumeric, type Row, valuesIn, widthOf } from "./rows.js";

/** A table's first rows, without any title. */
export interface Heading {
  header?: Row;
  /** The columns of the ends, if the options name them. */
  ends?: number[];
  /** In place of a header, the titles in a comment above the first row. */
  commented?: string[];
  body: Row[];
}

/** How far down a header is looked for. */
const MAX_TITLE_ROWS = 40;

const show = (row: Row) => quote(filled(row).join(" "));

export function splitHeading(rows: Row[], spaced: boolean, graph: GraphBuilder): Heading {
  const { index, isHeader, guessed, ends } = locate(rows, spaced, graph);
  const [first, ...below] = rows.slice(index);
  if (index > 0) {
    const text = `Skipped ${plural(index, "line")} above the table, from ${show(rows[0])} on.`;
    graph.warn("TITLE_SKIPPED", text, fix("To read every line", "header", false));
  }
  const read = (row: Row, as: string) => `Read line ${row.line}, ${show(row)}, as ${as}.`;
  if (!isHeader) {
    if (guessed)
      graph.warn("POSSIBLE_HEADER", read(first, "an edge"), fix("If it is a header", "header", true));
    return { ends, body: rows.slice(index) };
  }
  if (guessed)
    graph.warn("HEADER_GUESSED", read(first, "a header"), fix("If it is an edge", "header", false));
  const joined = spaced ? undefined : withSecondRow(first, below);
  if (joined) graph.warn("HEADER_GUESSED", read(below[0], "the header's second row"));
  return { header: joined ?? first, ends, body: below.slice(joined ? 1 : 0) };
}

/** The index of the table's first row, whether that is a header, and whether that is only a guess. */
function locate(rows: Row[], spaced: boolean, { options: { header: stated, columns } }: GraphBuilder) {
  const top = rows.slice(0, MAX_TITLE_ROWS + 1);
  const endsIn = (cells: string[]) =>
    columns?.map((c) => (typeof c === "number" ? c - 1 : findTitle(cells, c)));
  if (columns?.some((column) => typeof column === "string")) {
    const index = top.findIndex(({ cells }) => !endsIn(cells)?.includes(-1));
    if (index >= 0) return { index, isHeader: true, ends: endsIn(top[index].cells) };
    const first = rows[0] ? ` The first row is ${show(rows[0])}.` : "";
    throw invalid(
      rows[0]?.line ?? 1,
      `no header has the columns ${columns.map(quote).join(" and ")}.${first}`,
    );
  }
  const ends = endsIn([]);
  if (stated === false || rows.length === 0) return { index: 0, isHeader: false, ends };

  const named = top.flatMap(({ cells }, index) => {
    const pair = endColumns(cells);
    if (!pair || !((stated && index === 0) || isNamedHeader(rows, index, pair, spaced))) return [];
    // Metadata can hold a header's words too, but beside values, or with no edge right below.
    const leads =
      pair.sure || valuesIn(rows.slice(index + 1, index + 2), pair.source, pair.target).length === 2;
    return [{ index, sure: pair.sure, clean: leads && !cells.some((cell) => /^\d[\d.:/ -]{3}/.test(cell)) }];
  });
  const { index = countTitleRows(rows, spaced), sure } = named.find(({ clean }) => clean) ?? named[0] ?? {};
  const [first, body] = [rows[index], rows.slice(index + 1)];
  if (stated || sure) return { index, isHeader: true, ends };
  if (named.length > 0) return { index, isHeader: true, guessed: !hasNumericColumn(first, body), ends };
  if (looksLikeHeader(first, body)) return { index, isHeader: true, guessed: true, ends };
  const wordy = filled(first).length > 1 && filled(first).every((cell) => cell.length > 1 && !isNumber(cell));
  return { index, isHeader: false, guessed: wordy && body.length > 0 && !recurs(first, body), ends };
}

/** Whether a row with a header's words is one, or an edge between vertices with such names. */
function isNamedHeader(rows: Row[], index: number, { source, target, sure }: TitlePair, spaced: boolean) {
  if (sure && !spaced) return true;
  const [row, above] = [rows[index], rows.slice(0, index)];
  const titles = [row.cells[source], row.cells[target]];
  const body = rows
    .slice(index + 1)
    .filter(({ cells }) => cells[source] !== titles[0] || cells[target] !== titles[1]);
  const names = valuesIn(body, source, target);
  if (above.some(({ cells }) => names.includes(cells[0]))) return false;
  if (sure) return !titles.some((title) => names.includes(title)) && (index === 0 || body.length > 0);
  if (body.length === 0) return index === 0 && !spaced && !row.cells.some(isNumber) && row.cells.length > 2;
  // If a row above is as full as this one, and has ends like those below, then both are data.
  const isFull = (other: Row) =>
    widthOf(other) === widthOf(row) && filled(other).length >= filled(row).length;
  const isLike = ({ cells }: Row) =>
    [source, target].every((c) => isNumber(cells[c]) === isNumber(body[0].cells[c]));
  if (above.some((other) => isFull(other) && isLike(other))) return false;
  // "v1 v2" above "v3 v4" is an edge, and so is "u v" above "x y".
  const pattern = (name: string) =>
    name.replace(/\d+$|(?<!\p{L})\p{L}$|(?<=\p{Ll})\p{Lu}$/u, (end) => (/\d/.test(end) ? "0" : "a"));
  const patterns = new Set(names.map(pattern));
  return hasDetailColumn(row, body) || !titles.some((title) => patterns.has(pattern(title)));
}

/**
 * The header joined with the row below, if that holds units or further titles: its two ends say the same, or what
 * the header does, and no edge has those names. A title that spans several columns goes before each of theirs.
 */
function withSecondRow({ cells: top }: Row, [second, ...body]: Row[]): Row | undefined {
  const pair = endColumns(top);
  if (!pair || !second || second.cells.some(isNumber)) return undefined;
  const [from, to] = [second.cells[pair.source], second.cells[pair.target]];
  const isShown =
    hasNumericColumn(second, body) || (from && top.slice(pair.source, pair.target).includes(""));
  if (from === to ? !isShown : from !== top[pair.source] || to !== top[pair.target]) return undefined;
  if (valuesIn(body, pair.source, pair.target).includes(from) && from !== top[pair.source]) return undefined;
  let group = "";
  const cells = Array.from({ length: Math.max(top.length, second.cells.length) }, (_, c) => {
    const [own, spans] = [second.cells[c], !top[c] || (!top[c + 1] && second.cells[c + 1])];
    group = top[c] || group;
    return spans && own && own !== group ? `${group} ${own}`.trim() : (top[c] ?? "");
  });
  return { cells, line: second.line };
}

/** Counts the rows above the table: those that are of another width or kind than it, and name none of its vertices. */
function countTitleRows(rows: Row[], spaced: boolean): number {
  const startsWithNumber = (row: Row) => isNumber(filled(row)[0]);
  // From here on, every row starts with a number.
  const numeric = rows.findLastIndex((row) => !startsWithNumber(row)) + 1;
  let index = 0;
  for (; index < Math.min(MAX_TITLE_ROWS, rows.length - 1); index++) {
    const [cells, below] = [filled(rows[index]), rows.slice(index + 1)];
    const names = new Set(below.flatMap((row) => filled(row).slice(0, 3)));
    const widest = Math.max(...below.map(widthOf));
    if (startsWithNumber(rows[index]) || widest < 2 || cells.slice(0, 2).some((cell) => names.has(cell)))
      break;
    // A header may have no title above the rows' numbers.
    if (!rows[index].cells[0] && cells.length > 1 && widthOf(rows[index]) === widest) break;
    const aboveNumbers =
      numeric <= MAX_TITLE_ROWS && numeric < rows.length && (index < numeric - 1 || cells.length !== widest);
    const full = below.findIndex((row) => widthOf(row) === widest);
    const aboveHeader = cells.length < widest && hasNumericColumn(below[full], below.slice(full + 1));
    const isSentence =
      cells.length > widest &&
      below.length > 1 &&
      !cells.slice(2).some((cell) => names.has(cell) || isNumber(cell));
    const prose = spaced
      ? cells[cells.length - 1].endsWith(":") || isSentence
      : cells.length === 1 || /^[#%].* /.test(cells[0]);
    if (!aboveNumbers && !aboveHeader && !prose) break;
  }
  return index;
}

/** Whether a first row without the words for ends differs from the others as a header does. */
function looksLikeHeader(first: Row, body: Row[]): boolean {
  if (body.length === 0 || filled(first).length < 2) return false;
  const start = first.cells.findIndex(Boolean);
  // pandas and R leave the cell above their row numbers empty.
  if ((start === 1 && body.every(({ cells }) => cells[0])) || hasDetailColumn(first, body)) return true;
  if (recurs(first, body)) return false;
  const [titles, names] = [first.cells.slice(start, start + 2), valuesIn(body, start, start + 1)];
  if (first.cells.every((cell, i) => cell === String(i))) return !names.some(isNumber); // pandas without column names
  if (hasNumericColumn(first, body) || hasTitleWords(first.cells)) return true;
  // In a wide table, a row of words of which none comes again.
  const all = new Set(body.flatMap(({ cells }) => cells));
  const isWide =
    body.length > 2 &&
    filled(first).length > 2 &&
    body.every((row) => row.cells.length === first.cells.length);
  if (isWide && filled(first).every((cell) => !isNumber(cell) && !all.has(cell) && cell[0] !== "{"))
    return true;
  const setsApart = (trait: RegExp) =>
    names.every((name) => trait.test(name)) && !titles.some((title) => trait.test(title));
  return body.length > 1 && [/\d/, /@/, /^\p{Lu}/u, /^\P{Ll}+$/u].some(setsApart);
}

/** Whether either of the row's first two names is used again. */
function recurs(first: Row, body: Row[]): boolean {
  const start = first.cells.findIndex(Boolean);
  const names = valuesIn(body, start, start + 1).map((name) => name.toLowerCase());
  return first.cells.slice(start, start + 2).some((cell) => names.includes(cell.toLowerCase()));
}

/** Whether a row of words stands above a column of numbers. */
function hasNumericColumn({ cells }: Row, body: Row[]): boolean {
  return !cells.some(isNumber) && cells.some((cell, column) => cell !== "" && isNumeric(body, column));
}

/** Whether a word such as "weight" stands above a later column of numbers. */
function hasDetailColumn({ cells }: Row, body: Row[]): boolean {
  return cells.some((cell, column) => column > 1 && isEdgeDetail(cell) && isNumeric(body, column));
}

import { isNumber } from "../text.js";
import { Cursor } from "./cursor.js";

/** A row of a table, with trimmed cells of which at least one is filled. */
export interface Row {
  cells: string[];
  line: number;
}

/** A text as rows, without its comments and empty lines. It can be gone through more than once. */
export interface Table {
  /** Whether spaces separate the cells, so that none is empty and a name with a space falls apart. */
  spaced: boolean;
  /** For the points of a map: whether its columns x and y are degrees, or else the coordinate system that it names. */
  map?: { degrees: boolean; crs?: string };
  /** Calls `visit` with each row until it returns true. */
  walk(visit: (row: Cursor) => unknown): void;
  /** As `walk`, with each row's cells as a list. `fraction` is the share of the table behind it. */
  scan(visit: (cells: string[], line: number, fraction: number) => unknown): void;
}

export function tableOf(spaced: boolean, walk: Table["walk"]): Table {
  return { spaced, walk, scan: (visit) => walk((row) => visit(row.cells(), row.line, row.fraction)) };
}

/** A table of rows that are already split, such as a sheet's. Row i is line i + 1. */
export function arrayTable(rows: string[][]): Table {
  return tableOf(false, (visit) => {
    const row = new Cursor();
    for (const cells of rows) {
      row.fraction = ++row.line / rows.length;
      if (cells.some(Boolean) && visit(row.fill(cells)) === true) return;
    }
  });
}

export const SAMPLE_ROWS = 1000;

/**
 * The first `count` rows, on which guesses about a table rest. It stops early after 200,000 cells, if it has
 * over 30 rows.
 */
export function sampleOf(table: Table, count = SAMPLE_ROWS): Row[] {
  const rows: Row[] = [];
  let size = 0;
  table.scan((cells, line) => {
    size += cells.length;
    return rows.push({ cells, line }) >= count || (size > 200_000 && rows.length > 30);
  });
  return rows;
}

/** The cells that are not empty. */
export function filled({ cells }: Row): string[] {
  return cells.filter((cell) => cell !== "");
}

/** The number of cells up to the last filled one. */
export function widthOf({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

/** The filled cells of some columns. */
export function valuesIn(rows: Row[], ...columns: number[]): string[] {
  return rows.flatMap(({ cells }) => columns.map((column) => cells[column])).filter(Boolean);
}

/** Whether a column holds numbers, and nothing else but marks for a missing one. */
export function isNumeric(rows: Row[], column: number): boolean {
  const values = valuesIn(rows, column);
  return (
    values.some(isNumber) && values.every((value) => isNumber(value) || /^(?:NA|nan|null)$/i.test(value))
  );
}

/** A different name for each column, whose titles may repeat or be empty. */
export function attributeNames(titles: string[]): string[] {
  const taken = new Set<string>();
  return titles.map((title, c) => {
    const name = title === "" ? `column ${c + 1}` : taken.has(title) ? `${title} (column ${c + 1})` : title;
    taken.add(name);
    return name;
  });
}

/** Whether a line is drawn under a header, as in Markdown or a database's output. */
export const isRule = (line: string): boolean => /^[-=+|:\s]+$/.test(line) && /---|===/.test(line);

/** The first cell of a row of sums. */
export const TOTAL = /^(?:grand )?totals?:?$/i;

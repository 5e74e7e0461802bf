/** A workbook's sheets as tables, and the choice among them. */

import { KecsError } from "../../error.js";
import type { Sheet } from "../input/xlsx.js";
import { listOf, quote } from "../messages.js";
import { findTitle } from "../text.js";
import { arrayTable, type Table } from "./rows.js";

export const sheetTable = ({ rows }: Sheet): Table => arrayTable(rows);

/** The sheet that is `stated`, or else the first of the highest merit. A hidden one is the last resort. */
export function chooseSheet(
  sheets: Sheet[],
  stated: string | number | undefined,
  merit: (table: Table) => number,
): Sheet {
  const names = sheets.map(({ name }) => name);
  if (stated === undefined) {
    let merits = sheets.map((sheet) => (sheet.rows.length > 0 ? meritOrZero(merit, sheet) : -1));
    // A hidden sheet is often an old copy.
    if (sheets.some(({ hidden }, i) => !hidden && merits[i] > 0))
      merits = merits.map((value, i) => (sheets[i].hidden ? -1 : value));
    return sheets[merits.indexOf(merits.reduce((a, b) => Math.max(a, b)))];
  }
  // A sheet may well be called 2024.
  const sheet = sheets[findTitle(names, String(stated))] ?? sheets[Number(stated) - 1];
  if (sheet && (typeof stated === "string" || stated > sheets.length)) return sheet;
  if (sheet) return sheets[Number(stated) - 1];
  throw new KecsError("INVALID_FILE", `The workbook has no sheet ${quote(stated)}. It has ${listOf(names)}.`);
}

function meritOrZero(merit: (table: Table) => number, sheet: Sheet): number {
  try {
    return merit(sheetTable(sheet));
  } catch (error) {
    if (error instanceof KecsError) return 0;
    throw error;
  }
}

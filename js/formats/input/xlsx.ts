/** Reads the parts of an xlsx workbook (ECMA-376) that hold its cells. */

import { KecsError } from "../../error.js";
import { quote } from "../messages.js";
import type { Finding } from "../notices.js";
import { timeFormatOf } from "./cell-text.js";
import { type Book, readCells } from "./xlsx-cells.js";
import { type Attributes, isTrue, RichText, walk } from "./xlsx-parts.js";
import { workbookParts } from "./zip.js";

/** A sheet's cells as text. Empty rows are kept, so row i is the sheet's row i + 1. All rows are equally long. */
export interface Sheet {
  name: string;
  hidden: boolean;
  rows: string[][];
  /** What to warn of, if this sheet is read. */
  warnings: Finding[];
}

/** The sheets of a workbook, without those that are only a chart. Of a formula, its stored result is read. */
export function readSheets(zip: Uint8Array): Sheet[] {
  try {
    const sheets = sheetsIn(workbookParts(zip));
    if (sheets.length === 0) throw new Error("it has no sheets");
    return sheets;
  } catch (cause) {
    if (cause instanceof KecsError) throw cause;
    const detail = (cause as Error).message.replace(/\.$/, "");
    throw new KecsError("INVALID_FILE", `The workbook is damaged or cut short (${detail}).`, { cause });
  }
}

function sheetsIn(parts: Map<string, Uint8Array>): Sheet[] {
  /** The parts that the workbook refers to, by their ids. */
  const links = new Map<string | undefined, { type?: string; part?: Uint8Array }>();
  walk(parts.get("xl/_rels/workbook.xml.rels"), (_, { Id, Type = "", Target = "" }) => {
    const path = Target.startsWith("/") ? Target.slice(1) : `xl/${Target.replace(/^\.\//, "")}`;
    links.set(Id, { type: Type.split("/").at(-1), part: parts.get(path.toLowerCase()) });
  });
  const partOf = (type: string) =>
    [...links.values()].find((link) => link.type === type)?.part ?? parts.get(`xl/${type.toLowerCase()}.xml`);

  const book: Book = {
    strings: readStrings(partOf("sharedStrings")),
    styles: readStyles(partOf("styles")),
    from1904: false,
    recalculates: false,
    cells: 0,
  };
  const listed: Attributes[] = [];
  walk(parts.get("xl/workbook.xml"), (name, attributes) => {
    book.from1904 ||= name === "workbookPr" && isTrue(attributes.date1904);
    book.recalculates ||= name === "calcPr" && isTrue(attributes.fullCalcOnLoad);
    if (name === "sheet") listed.push(attributes);
  });
  return listed.flatMap(({ name = "", state = "visible", ...rest }) => {
    const id = Object.entries(rest).find(([key]) => key.endsWith(":id"))?.[1];
    const { type = "worksheet", part } = links.get(id) ?? {};
    if (type !== "worksheet") return [];
    if (!part) throw new Error(`the sheet ${quote(name)} is missing`);
    links.delete(id); // so that no part is read twice
    return [{ name, hidden: state !== "visible", ...readCells(part, book) }];
  });
}

function readStrings(part: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  walk(
    part,
    (name) => rich.open(name),
    (name, text) => (name === "si" ? strings.push(rich.take()) : rich.close(name, text)),
  );
  return strings;
}

function readStyles(part: Uint8Array | undefined): Book["styles"] {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: string[] = [];
  let list = "";
  walk(part, (name, { numFmtId = "0", formatCode }) => {
    if (/^(?:numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) list = name;
    if (name === "numFmt" && list === "numFmts") codes.set(numFmtId, formatCode);
    if (name === "xf" && list === "cellXfs") formats.push(numFmtId);
  });
  return formats.map((id) => timeFormatOf(Number(id), codes.get(id)));
}

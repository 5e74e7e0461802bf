/** What GraphML and GEXF share. Both are written with y growing upward, as Gephi draws it. */

import type { Column } from "./columns.js";
import { checkText, type Document } from "./document.js";

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
export const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/**
 * Text for an attribute or an element. A parser would change a bare tab or line end, and a terminal would obey other
 * controls.
 */
export function escapeXml(text: string): string {
  checkText(text, NOT_XML, "XML");
  return text.replace(
    /[&<>"\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (c) => ENTITIES[c] ?? `&#${c.charCodeAt(0)};`,
  );
}

export const TYPES = {
  string: "string",
  json: "string",
  integer: "long",
  number: "double",
  boolean: "boolean",
};

/** A column with the id that it is declared under. */
export type Keyed = Column & { key: string };

/** Gives each column the id that `liked` proposes if that is free, or else a number. `taken` are the ids in use. */
export function withKeys(
  columns: Column[],
  taken: Set<string>,
  liked: (column: Column) => string | false,
): Keyed[] {
  return columns.map((column) => {
    let key = liked(column);
    for (let n = taken.size; !key || taken.has(key.toLowerCase()); n++) key = String(n);
    taken.add(key.toLowerCase());
    return { ...column, key: escapeXml(key) };
  });
}

/**
 * An id for each edge element: its own if it has one, or else `prefix` and its number. XML wants them all different,
 * so ids that repeat stay in the `rest` of the document, to be written as an attribute.
 */
export function elementIds(document: Document, prefix: string): { idOf(e: number): string; rest: Document } {
  const ids = document.edgeIds?.map((id, e) => id || prefix + e);
  if (!ids || new Set(ids).size < ids.length) return { idOf: (e) => prefix + e, rest: document };
  return { idOf: (e) => escapeXml(ids[e]), rest: { ...document, edgeIds: undefined } };
}

/** `<name attributes>content</name>`, or its short form. */
export function element(name: string, attributes: string, content: string): string {
  return content ? `<${name} ${attributes}>${content}</${name}>` : `<${name} ${attributes}/>`;
}

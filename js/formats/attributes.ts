/** Collects the attributes of vertices or of edges, and gives each its type. */

import { checkLimit } from "./limits.js";
import { findTitle, squash } from "./text.js";
import type { Attribute, AttributeValue } from "./types.js";

/** The type that a file declares for text, or `"guess"` in a format that has no types. */
export type TextType = "string" | "integer" | "number" | "boolean" | "guess";

/** An attribute while its file is being read. */
export interface Column {
  readonly name: string;
  /** The values as the file gives them, by vertex or edge. Absent if nobody asked for this attribute. */
  readonly values?: unknown[];
  /** Absent for values that come with their own types, as in JSON. */
  type?: TextType;
  /** The value wherever the file gives none. */
  fallback?: unknown;
  /**
   * Whether the fallback comes from the format's rules, not from the file. If so, the attribute exists only once
   * it has a value.
   */
  implied?: boolean;
  /** The id that GEXF gives it beside its name. */
  id?: string;
  /** How often `set` gave it a value. */
  count: number;
}

export class AttributeTable {
  readonly #columns = new Map<string, Column>();

  /** Only the attributes that are `wanted` take memory. */
  constructor(readonly wanted: (name: string) => boolean) {}

  get columns(): Column[] {
    return [...this.#columns.values()];
  }

  /** The attribute called `name`, which is created if it is new. */
  column(name: string, type?: TextType): Column {
    let column = this.#columns.get(name);
    if (!column) {
      column = { name, type, values: this.wanted(name) ? [] : undefined, count: 0 };
      checkLimit("attributes", this.#columns.set(name, column).size);
    }
    return column;
  }

  set(index: number, name: string, value: unknown, type?: TextType): void {
    if (value === undefined || value === null) return;
    const column = this.column(name, type);
    column.count++;
    if (column.type !== type) column.type = "guess";
    if (column.values) column.values[index] = value;
  }

  /** The attribute that a user means by `name`, who may have changed its case or punctuation. */
  find(name: string): Column | undefined {
    const columns = this.columns.filter(hasValues);
    return columns[
      findTitle(
        columns.map((column) => column.name),
        name,
      )
    ];
  }

  /** The attributes of the vertices or edges that are `chosen`, or of so many, without those that none of them has. */
  finish(chosen: Uint32Array | number): Attribute[] {
    const columns = this.columns.filter(hasValues);
    if (columns.length === 0) return [];
    const indices = typeof chosen === "number" ? new Uint32Array(chosen).map((_, i) => i) : chosen;
    checkLimit("cells", columns.length * indices.length);
    return columns
      .map((column) => ({
        name: column.name,
        ...typed(
          Array.from(indices, (i) => valueAt(column, i)),
          column.type,
        ),
        ...(column.id !== undefined && { id: column.id }),
      }))
      .filter(({ values }) => values.some((value) => value !== undefined));
  }
}

const ID_TITLES = "id edgeid linkid lineid branchid pipeid spanid segmentid osmid fid objectid gid".split(
  " ",
);

/** How surely an edge attribute called `name` is the edge's id: 0 is the surest, and -1 means that it is not. */
export const edgeIdRank = (name: string): number => ID_TITLES.indexOf(squash(name));

function hasValues({ values, fallback, implied }: Column): boolean {
  return values !== undefined && (values.length > 0 || (fallback !== undefined && !implied));
}

export function valueAt({ values, fallback }: Column, index: number): unknown {
  return values?.[index] ?? fallback;
}

/** A value as text. Lists and objects become JSON. */
export function textOf(value: unknown): string {
  return typeof value === "object" ? JSON.stringify(value) : String(value ?? "");
}

/** What pandas, R and databases write for a number that is missing. */
const MISSING = /^(?:|NA|NaN|nan|NULL|null)$/;

/** Turns text into its type. If any value does not fit, all stay text, so that none is lost. */
function typed(values: unknown[], type: TextType | undefined): Pick<Attribute, "type" | "values"> {
  if (values.some((value) => typeof value === "object")) {
    return { type: "json", values: values.map((value) => JSON.stringify(value)) };
  }
  let plain = values as (AttributeValue | undefined)[];
  if (type !== undefined && type !== "string") {
    const parsed = plain.map((value) => (typeof value === "string" ? parse(value.trim(), type) : value));
    const kind = kindOf(parsed);
    if (kind !== "string") plain = parsed;
  }
  const kind = kindOf(plain);
  return { type: kind === "integer" && type === "number" ? type : kind, values: plain };
}

function kindOf(values: (AttributeValue | undefined)[]): Attribute["type"] {
  const given = values.filter((value) => value !== undefined);
  if (given.length === 0) return "string";
  if (given.every(Number.isSafeInteger)) return "integer";
  if (given.every(Number.isFinite)) return "number";
  return given.every((value) => typeof value === "boolean") ? "boolean" : "string";
}

function parse(text: string, type: TextType): AttributeValue | undefined {
  if (MISSING.test(text)) return undefined;
  if (type === "boolean" && /^[01]$/.test(text)) return text === "1";
  if (/^(?:true|false)$/i.test(text)) return text.length === 4;
  // A guess leaves codes such as 007, +49 and 12E5 alone.
  const pattern =
    type === "guess"
      ? /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]\d+)?$/
      : /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
  const number = pattern.test(text) ? Number(text) : Number.NaN;
  const losesDigits = type !== "number" && /^[+-]?\d+$/.test(text) && !Number.isSafeInteger(number);
  return Number.isFinite(number) && !losesDigits ? number : text;
}

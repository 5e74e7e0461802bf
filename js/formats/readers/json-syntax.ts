import type { KecsError, NoticeCode } from "../../error.js";
import { checkLimit, limits } from "../limits.js";
import { invalid } from "../messages.js";
import { type Advice, unsettled } from "../notices.js";
import { endOfString, lineFinder } from "../text.js";

/** The keys and indices that lead to a value. */
export type Path = (string | number)[];

export type Fields = Record<string, unknown>;
export type Id = string | number;

/** A fault in valid JSON. The reader turns it into an error with a line. */
export class JsonFault extends Error {
  constructor(
    readonly path: Path,
    cause: string,
    /** What would settle it, and then the code of its notice. */
    readonly advice: Advice[] = [],
    readonly code: NoticeCode = "COLUMNS_UNCLEAR",
  ) {
    super(cause);
  }

  /** The error, once the line is known. `subject` names the value at fault. */
  at(line: number, subject: string): KecsError {
    const cause = `${subject} ${this.message}`;
    return this.advice.length > 0 ? unsettled(line, this.code, cause, ...this.advice) : invalid(line, cause);
  }
}

export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A value as a vertex's name. A list was a tuple in Python, and is named as NetworkX's edge lists name it. */
export function idOf(value: unknown): Id | undefined {
  if (typeof value === "string" || typeof value === "number") return value;
  if (!Array.isArray(value) || value.length === 0) return undefined;
  const parts = value.map((part) => (typeof part === "string" ? `'${part}'` : idOf(part)));
  return parts.includes(undefined) ? undefined : `(${parts.join(", ")})`;
}

/** The name of an edge's end. D3's force layout and Neo4j put the node itself in place of its id. */
export function endOf(value: unknown): Id | undefined {
  return idOf(isObject(value) ? (value.id ?? value.index ?? value.name) : value);
}

/**
 * JSON.parse, except that an integer too long for a double becomes a string of its digits, and
 * the NaN and Infinity that Python writes become null.
 */
export function parseJson(text: string, firstLine = 1): unknown {
  const parts = [];
  let copied = 0;
  let depth = 0;
  const tokens = /["[\]{}]|(?<![\w.+-])-?(?:\d{16,}|NaN|Infinity)(?![\w.])/g;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const { 0: token, index } = match;
    if (token === '"') {
      tokens.lastIndex = endOfString(text, index);
    } else if (token === "[" || token === "{") {
      if (++depth > limits.depth) checkLimit("depth", depth, firstLine - 1 + lineFinder(text)(index));
    } else if (token === "]" || token === "}") {
      depth--;
    } else if (!Number.isSafeInteger(Number(token))) {
      parts.push(text.slice(copied, index), /\d/.test(token) ? `"${token}"` : "null");
      copied = tokens.lastIndex;
    }
  }
  return JSON.parse(parts.join("") + text.slice(copied));
}

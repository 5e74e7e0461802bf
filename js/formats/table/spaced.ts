/** Tables without a delimiter: columns of words, and the ways people type edges by hand. */

import { invalid, quote } from "../messages.js";
import { afterLineEnd, checkLineLengths, endOfLine, isSpace, words } from "../text.js";
import { splitNames } from "../words.js";
import { Cursor } from "./cursor.js";
import { isRule, type Table, tableOf } from "./rows.js";

/**
 * How the lines are written: `a b`, `a: b, c`, `a -> b -> c`, `a-b b-c`, `a b, b c`, `(a, b), (b, c)`, or `(0, 0) (0,
 * 1)`.
 */
export type Style = "words" | "lists" | "arrows" | "hyphens" | "pairs" | "tuples" | "tupleNames";

/** An arrow between names. A single dash is one only between spaces. */
export const ARROWS = /<?-{1,2}>|<?=>|-{2,3}|[→↔]|\s[-–—]\s/;
export const HYPHENED = /^[^-–]+[-–][^-–]+$/;
export const TUPLES = /[([]([^()[\],]*,[^()[\]]*)[)\]]/g;

/** A tuple that is a name, as in NetworkX's grids: `(0, 0) (0, 1) {}`. */
export const TUPLE_NAME = String.raw`\((?:[^()\n]|\([^()\n]{0,200}\)){0,200}\)`;
const TUPLE_WORDS = new RegExp(String.raw`${TUPLE_NAME}|\{.*|\S+`, "g");

/**
 * Whether a line is a comment, or metadata such as TNTP's `<NUMBER OF NODES> 4`. `#tag b {}` is not:
 * it is NetworkX's edge from a vertex named `#tag`.
 */
export function isComment(line: string): boolean {
  return /^(?:[#%]|\/\/|~\s|<[A-Z]+ [A-Z ]+>)/.test(line) && !/^#[^\s#]+ \S+ \{(?:'.*)?\}$/.test(line);
}

/** Each style's rows on one line, or undefined if the line is not in that style. */
const SPLITTERS: Record<Style, (line: string) => string[][] | undefined> = {
  words(line) {
    // NetworkX ends each line with the edge's attributes as a Python dict.
    const dict = line.endsWith("}") ? line.search(/\s\{(?:['"]|\}$)/) : -1;
    const names = splitNames((dict < 0 ? line.replace(/;$/, "") : line.slice(0, dict)).trimEnd());
    if (dict >= 0 && !line.endsWith("{}")) names?.push(line.slice(dict + 1));
    return names && [names];
  },
  lists(line) {
    const [, head, rest] = /^([^":]*):(?:\s|$)(.*)/s.exec(line) ?? [];
    if (head === undefined) return [splitNames(line, true) ?? []];
    const neighbours =
      rest.includes(",") && !rest.includes('"') ? rest.split(",").map(unwrap) : splitNames(rest.trim(), true);
    return neighbours && [[head.trim(), ...neighbours.filter(Boolean)]];
  },
  arrows(line) {
    const parts = splitOutsideQuotes(line.replace(/\s(?:#|\/\/)\s[^"]*$|;$/, ""));
    // Refuse "a -> b, c" and "a -> b: 5", since what follows b is not part of its name.
    if (parts.some((part) => part.trim() === "" || (!/^\s*"/.test(part) && /[,;[]|:\s/.test(part))))
      return undefined;
    // Refuse "a -> b 5" too, unless the first name also ends in a number, as in "Gate 4 -> Gate 5".
    const numbered = parts.map((part) => /\S\s[\d.]+$/.test(part.trim()));
    if (numbered.at(-1) && !numbered[0]) return undefined;
    const names = parts.map(unwrap);
    if (names.length === 1)
      return /\s/.test(names[0]) && !line.startsWith('"') ? SPLITTERS.words(line) : [names];
    return names.slice(1).map((name, i) => [names[i], name]);
  },
  hyphens(line) {
    const pairs = line
      .split(/[\s,;]+/)
      .filter(Boolean)
      .map((pair) => pair.split(/[-–]/));
    return pairs.every((names) => names.length <= 2 && names.every(Boolean)) ? pairs : undefined;
  },
  pairs(line) {
    const pairs = line.split(/[,;]/).map((pair) => words(pair.trim()));
    return pairs.every((names) => names.length <= 2) ? pairs : undefined;
  },
  tupleNames(line) {
    return line.startsWith("(")
      ? [line.match(TUPLE_WORDS)?.filter((word) => word !== "{}") ?? []]
      : undefined;
  },
  tuples(line) {
    if (/[^\s,;[\]{}]/.test(line.replace(TUPLES, ""))) return undefined;
    return Array.from(line.matchAll(TUPLES), ([, inside]) => inside.split(",").map(unwrap));
  },
};

const EXAMPLES: Record<Style, string> = {
  words: "a b",
  lists: "a: b, c",
  arrows: "a -> b",
  hyphens: "a-b",
  pairs: "a b, b c",
  tuples: "(a, b)",
  tupleNames: "(0, 0) (0, 1)",
};

export function spacedTable(text: string, style: Style): Table {
  checkLineLengths(text);
  return tableOf(style === "words" || style === "tupleNames", (visit) => {
    const row = new Cursor();
    for (let start = 0; start < text.length; ) {
      const plainEnd = style === "words" ? splitPlain(text, start, row) : -1;
      const end = plainEnd < 0 ? endOfLine(text, start) : plainEnd;
      row.line++;
      row.fraction = end / text.length;
      if (plainEnd < 0) {
        const rows = rowsOn(text.slice(start, end).trim(), style, row.line);
        for (const cells of rows) if (cells.some(Boolean) && visit(row.fill(cells)) === true) return;
      } else if (row.length > 0 && visit(row) === true) return;
      start = afterLineEnd(text, end);
    }
  });
}

/** By character code, 1 for what may start a quote, a comment, a dict or a rule, or end a statement. */
const SPECIAL = new Uint8Array(128).map((_, code) =>
  Number(`"#%/{};=~<`.includes(String.fromCharCode(code))),
);

/**
 * Large files are made of lines that hold only words. Puts those of the line at `start` into `row`, and returns the
 * end of the line; or -1 if it holds anything that `rowsOn` must look at.
 */
function splitPlain(text: string, start: number, row: Cursor): number {
  row.length = 0;
  let word = start;
  for (let at = start; ; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 10;
    if (code >= 48 && code <= 57) continue;
    if (isSpace(code)) {
      if (at > word) row.push(text, word, at);
      if (code === 10 || code === 13) return at;
      word = at + 1;
    } else if (code < 128 && (SPECIAL[code] || (code === 45 && text.charCodeAt(at + 1) === 45))) return -1;
  }
}

function rowsOn(line: string, style: Style, number: number): string[][] {
  const rows = line === "" || isComment(line) || isRule(line) ? [] : SPLITTERS[style](line);
  if (rows) return rows;
  if (style === "words" || style === "lists") throw invalid(number, "a quote is never closed.");
  throw invalid(
    number,
    `expected edges written as "${EXAMPLES[style]}", found ${quote(line)}. Put a name in double quotes if it holds more than letters.`,
  );
}

function splitOutsideQuotes(line: string): string[] {
  const parts = [];
  let start = 0;
  for (const { 0: match, index } of line.matchAll(QUOTED_OR_ARROW)) {
    if (match.startsWith('"')) continue;
    parts.push(line.slice(start, index));
    start = index + match.length;
  }
  parts.push(line.slice(start));
  return parts;
}

const QUOTED_OR_ARROW = new RegExp(`"[^"]*"|${ARROWS.source}`, "g");

function unwrap(name: string): string {
  return name.trim().replace(/^(["'])(.*)\1$/, "$2");
}

import type { GraphBuilder } from "../builder.js";
import { digits, plural, quote } from "../messages.js";
import type { Names } from "../names.js";
import { fix } from "../notices.js";
import { isNumber } from "../text.js";

/** Names that are seldom meant as they stand, and what may be wrong with them. */
const SUSPECTS: [pattern: RegExp, suspicion: string][] = [
  [/^\d(?:[.,]\d+)?E\+\d\d$/i, "a spreadsheet may have rounded"],
  [/^(?:|NA|#?N\/A|NaN|nan|NULL|null|None|\\N|#REF!|#NAME\?|#VALUE!)$/, "may stand for a missing value"],
  [/\s#\s|[,;]$/, "may hold a comment or a stray separator"],
  [/[^\P{Cc}\t\n\r]|\ufffd/u, "a control character or a wrong encoding may have damaged"],
];

/**
 * Warns of names that look like typing mistakes. A table has no list of vertices, so each mistake silently makes
 * a new one. `splits` says that the `split` option applies to the file.
 */
export function warnOfLookAlikes(graph: GraphBuilder, splits = false): void {
  const warn = (text: string) => graph.warn("SUSPECT_NAMES", text);
  const { odd, doubtful, words } = sift(graph.names);
  for (const [pattern, suspicion] of SUSPECTS) {
    const found = odd.filter((name) => pattern.test(name));
    if (found.length > 0)
      warn(`Kept ${plural(found.length, "name")} that ${suspicion}, such as ${quote(found[0])}.`);
  }

  if (words.length > 0 && 4 * words.length <= graph.names.size && words.length <= 10)
    warn(
      `All names are numbers but ${digits(words.length)}, such as ${quote(words[0])}. Those are vertices too.`,
    );

  const byForm = new Map<string, string>();
  const alike: [string, string][] = [];
  for (const name of doubtful) {
    const form = plainForm(name);
    if (form === name) continue;
    const other = graph.names.find(form) >= 0 ? form : byForm.get(form);
    if (other === undefined) byForm.set(form, name);
    else alike.push([name, other]);
  }
  if (alike.length > 0)
    warn(
      `Kept ${plural(alike.length, "pair")} of similar names apart, such as ${alike[0].map(quote).join(" and ")}.`,
    );
  if (splits) warnOfLists(odd, graph);
}

/** A name such as "north;south" is likely a list if its parts are vertices too. */
function warnOfLists(names: string[], graph: GraphBuilder): void {
  for (const separator of [";", "|", ",", "\n", "/"]) {
    const joined = names.filter(
      (name) => name.includes(separator) && !/^\(.*\)$/.test(name) && !isNumber(name),
    );
    const parts = joined.map((name) =>
      name
        .split(separator)
        .map((part) => part.trim())
        .filter(Boolean),
    );
    const lists = joined.filter((_, i) => {
      // One known part is enough after a semicolon, but "Paris, Texas" is one name.
      const known = parts[i].filter((part) => graph.names.find(part) >= 0).length;
      return parts[i].length > 1 && (/[;|]/.test(separator) ? known > 0 || parts[i].length > 2 : known > 1);
    });
    if (lists.length === 0) continue;
    const text = `Kept ${plural(lists.length, "name")} that may list several vertices, such as ${quote(lists[0])}.`;
    graph.warn("LISTS_IN_CELLS", text, fix("For an edge to each", "split", separator));
    return;
  }
}

/** A name without what the eye misses: case, spacing, invisible characters, and zeros that add nothing. */
function plainForm(name: string): string {
  const text = name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\p{Cf}|(?<=.)\.$/gu, "")
    .replace(/\s+/g, " ")
    .trim();
  return /^\d+(?:[.,]0+)?$/.test(text) ? text.replace(/^0+(?=\d)|[.,]0+$/g, "") : text;
}

/**
 * Nearly all names of a large file are ordinary, and need none of the slower tests. Returns the `odd` ones, the
 * `doubtful` ones that may have another's plain form, and the first few `words`, which are not numbers.
 */
function sift(names: Names): { odd: string[]; doubtful: string[]; words: string[] } {
  const [odd, doubtful, words]: string[][] = [[], [], []];
  // A hash of each name's plain form, with the lowest bit set for an odd name.
  const hashes = new Int32Array(names.size);
  let count = 0;
  names.eachWord((v, codes, start, end) => {
    if (words.length <= 10 && !isNumber(names.at(v))) words.push(names.at(v));
    if (isOrdinary(codes, start, end)) hashes[count++] = foldedHash(codes, start, end) << 1;
    else {
      const name = names.at(v);
      const form = Uint16Array.from(plainForm(name).split(""), (unit) => unit.charCodeAt(0));
      hashes[count++] = (foldedHash(form, 0, form.length) << 1) | 1;
      odd.push(name);
    }
  });
  const mayRepeat = repeatedAmong(hashes.subarray(0, count));
  let i = 0;
  names.eachWord((v) => {
    if (hashes[i] & 1 || mayRepeat(hashes[i])) doubtful.push(names.at(v));
    i++;
  });
  return { odd, doubtful, words };
}

/** By character code: 2 for what a word of ASCII is made of, and 1 for what may stand alone between two such. */
const KINDS = new Uint8Array(128).map((_, code) => {
  const character = String.fromCharCode(code);
  return /[\w()]/.test(character) ? 2 : Number(/[ .:@'&-]/.test(character));
});

/** Whether only case can set a name apart from its plain form, and it is none of `SUSPECTS`. */
function isOrdinary(codes: Uint16Array, start: number, end: number): boolean {
  const isDigit = (i: number) => codes[i] >= 48 && codes[i] <= 57;
  // NaN, None and their kin; 007; and 2.0.
  if ((end - start <= 4 && (codes[start] | 32) === 110 && !isDigit(end - 1)) || codes[start] === 48)
    return false;
  let before = 0;
  for (let i = start; i < end; i++) {
    const kind = codes[i] < 128 ? KINDS[codes[i]] : 0;
    if (kind === 0 || (kind === 1 && (before < 2 || (isDigit(start) && codes[i] === 46)))) return false;
    before = kind;
  }
  return before === 2;
}

/** A hash that ignores the case of ASCII. */
function foldedHash(codes: Uint16Array, start: number, end: number): number {
  let hash = 0x811c9dc5;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ (codes[i] | 32), 0x01000193);
  return hash ^ (hash >>> 15);
}

/** A test that holds for each hash that comes twice, and for few others. */
function repeatedAmong(hashes: Int32Array): (hash: number) => boolean {
  const size = 2 ** Math.ceil(Math.log2(32 * hashes.length + 32));
  const [once, twice] = [new Int32Array(size / 32), new Int32Array(size / 32)];
  const wordOf = (hash: number) => (hash >>> 6) & (once.length - 1);
  for (const hash of hashes) {
    const bit = 1 << (hash >>> 1);
    twice[wordOf(hash)] |= once[wordOf(hash)] & bit;
    once[wordOf(hash)] |= bit;
  }
  return (hash) => (twice[wordOf(hash)] & (1 << (hash >>> 1))) !== 0;
}

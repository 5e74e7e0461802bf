/** Tells from a table's first lines what separates its cells. */

import { isWkt } from "../map/wkt.js";
import { eachLine, isNumber, unifyLineEnds, words } from "../text.js";
import type { Format } from "../types.js";
import { endColumns } from "./column-names.js";
import { isRule } from "./rows.js";
import { ARROWS, HYPHENED, isComment, type Style, TUPLE_NAME, TUPLES } from "./spaced.js";

export type Separator = { delimiter: string } | { style: Style };

/** In order of preference: a name seldom holds a tab, but names and numbers often hold commas. */
const DELIMITERS = ["\t", ";", "|", ","];

const TWO_TUPLES = new RegExp(String.raw`^${TUPLE_NAME}\s+${TUPLE_NAME}(?:$|\s+[^\s(,;])`);

/** `format` is what the file's name or the option says. */
export function detectSeparator(text: string, format: Format): Separator {
  const named = format === "csv";
  const stated = /^sep=([\t;|,:])[\r\n]/.exec(text)?.[1];
  if (stated) return { delimiter: stated };
  const lines = firstLines(text);
  // One line of well-known text on each line, perhaps below a title, has commas but is one cell.
  if (isWkt(lines.at(-1)) && lines.slice(1).every((line) => isWkt(line) && line.endsWith(")")))
    return { delimiter: "\t" };
  const share = (test: (line: string) => unknown) => lines.filter(test).length / lines.length;
  if (lines.length === 0) return { style: "words" };

  if (format === "adjlist" && share((line) => line.startsWith("(")) === 1) return { style: "tupleNames" };
  // One line of two tuples is more likely two edges, unless more follows them.
  if (share((line) => TWO_TUPLES.test(line)) === 1 && (lines.length > 1 || !text.trimEnd().endsWith(")")))
    return { style: "tupleNames" };
  if (share((line) => line.match(TUPLES) && !/[^\s,;[\]{}]/.test(line.replace(TUPLES, ""))) === 1) {
    return { style: "tuples" };
  }
  const byHeader = DELIMITERS.find((d) =>
    lines.slice(0, 20).some((line) => endColumns(cellsOf(line, d))?.sure),
  );
  const delimiter = byHeader ?? commonest(lines);
  if (byHeader && (byHeader !== "\t" || named)) return { delimiter: byHeader };

  if (!named || !delimiter) {
    const unambiguous = !delimiter || delimiter === ",";
    if (unambiguous && share((line) => /^[^\s:,][^:,]*:(\s|$)/.test(line)) === 1) return { style: "lists" };
    if (share((line) => ARROWS.test(line.split(/[\t;|,]/)[0])) > 0.5) return { style: "arrows" };
    if (share((line) => /^\S+\t+(?:<?-{1,2}>|--)\t+\S+$/.test(line)) > 0.5) return { style: "arrows" };
    if (isHyphened(lines)) return { style: "hyphens" };
    if (isPairs(lines)) return { style: "pairs" };
  }
  if (!delimiter) return { style: "words" };
  if (delimiter === "\t" && isWordsWithTabs(lines, named)) return { style: "words" };
  // "a b 0,5" has a decimal comma.
  if (
    delimiter === "," &&
    !named &&
    share((line) => !line.includes(",") || /^[^\s,]+\s+[^\s,]+\s+-?\d+,\d+$/.test(line)) === 1
  ) {
    return { style: "words" };
  }
  return { delimiter };
}

/** The first lines that are not comments, with each quoted name or Python dict made into one plain word. */
function firstLines(text: string): string[] {
  const lines: string[] = [];
  const tags: string[] = [];
  let head = unifyLineEnds(text.slice(0, 200_000));
  // Leave out a line, or failing that a tuple, that the cut has broken.
  if (text.length > 200_000)
    head = head.slice(0, head.lastIndexOf("\n") + 1 || head.lastIndexOf(")") + 1 || undefined);
  eachLine(head, (line) => {
    if (isComment(line)) {
      if (/^.[^\s#%/]/.test(line)) tags.push(line);
    } else if (line !== "" && !isRule(line)) {
      const masked = line
        .replace(
          /(?<![^\s,;|([>-])"((?:[^"]|"")*)"/g,
          (_, name: string) => name.replace(/[^\p{L}\d]/gu, "") || "_",
        )
        .replace(/ \{['"}].*|\s#\s.*/s, "");
      lines.push(masked);
    }
    return lines.length >= 200;
  });
  // If every line starts with "#", they may be hashtags.
  return lines.length > 0 ? lines : tags.slice(0, 200);
}

function cellsOf(line: string, delimiter: string): string[] {
  return line.split(delimiter).filter((cell) => cell.trim() !== "");
}

/** The delimiter that splits the most lines, if that is at least half of those that anything splits. */
function commonest(lines: string[]): string | undefined {
  const counts = DELIMITERS.map((d) => lines.filter((line) => cellsOf(line, d).length > 1).length);
  const best = Math.max(...counts);
  const delimiter = DELIMITERS[counts.indexOf(best)];
  const spacedOnly = lines.filter((line) => !line.includes(delimiter) && /\s/.test(line)).length;
  return best > 0 && best >= spacedOnly ? delimiter : undefined;
}

/** Whether tabs only line up words, in a file that may use spaces too, and do not mark out cells. */
function isWordsWithTabs(lines: string[], named: boolean): boolean {
  const rows = lines.map(words);
  if (named && lines.every((line) => line.includes("\t"))) return false;
  const regular = rows.every((row) => row.length === rows[0].length);
  if (rows.slice(1).every((row) => row.every(isNumber)))
    return regular || !lines.some((line) => /\t\t| \D/.test(line));
  return regular && (rows[0].length === 2 || !lines.some((line) => line.includes(" ")));
}

/** "a-b" on each line, or "a-b b-c c-a". Two such words on every line are more likely two names. */
function isHyphened(lines: string[]): boolean {
  const rows = lines.map((line) => line.split(/[\s,;]+/).filter(Boolean));
  const pairs = rows.filter((row) => row.length > 1 || /[-–]/.test(row[0] ?? ""));
  if (pairs.length <= rows.length / 2 || pairs.every((row) => row.length === 2)) return false;
  return pairs.every((row) => row.every((word) => HYPHENED.test(word)));
}

/** "a b, b c, c a". Two pairs on every line are more likely two names. */
function isPairs(lines: string[]): boolean {
  const rows = lines.map((line) => line.split(/[,;]/).filter((pair) => pair.trim() !== ""));
  return rows.some((row) => row.length > 2) && rows.flat().every((pair) => /^\S+ \S+$/.test(pair.trim()));
}

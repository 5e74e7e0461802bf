import { checkLimit, limits } from "./limits.js";

/** Turns CRLF and CR into LF. */
export function unifyLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** Calls `visit` with each line, trimmed, until it returns true. `text` has LF line ends. */
export function eachLine(text: string, visit: (line: string, number: number, end: number) => unknown): void {
  for (let start = 0, number = 1; start < text.length; number++) {
    let end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    checkLimit("lineLength", end - start, number);
    if (visit(text.slice(start, end).trim(), number, end) === true) return;
    start = end + 1;
  }
}

/** Whether a character is a space or a line end, as `trim` sees it. */
export function isSpace(code: number): boolean {
  if (code > 32 && code < 160) return false;
  return (
    code === 32 ||
    (code >= 9 && code <= 13) ||
    ((code === 160 || code >= 0x1680) && /\s/.test(String.fromCharCode(code)))
  );
}

/** The offset of the next LF or CR from `start` on, or else of the end. */
export function endOfLine(text: string, start: number): number {
  let end = start;
  while (end < text.length && text.charCodeAt(end) !== 10 && text.charCodeAt(end) !== 13) end++;
  return end;
}

/** The offset after the LF, CRLF or CR at `end`. */
export function afterLineEnd(text: string, end: number): number {
  return end + 1 < text.length && text.charCodeAt(end) === 13 && text.charCodeAt(end + 1) === 10
    ? end + 2
    : end + 1;
}

/** Checks the limit on a line's length, without going through the lines that are far within it. */
export function checkLineLengths(text: string): void {
  // Any line past the limit covers one of these offsets and goes on for more than half the limit.
  const step = limits.lineLength / 2;
  for (let at = 0; at < text.length; at += step) {
    if (endOfLine(text, at) - at >= step) return void eachLine(unifyLineEnds(text), () => {});
  }
}

/** A function from an offset in `text` to its line. Over offsets that never fall, it takes linear time. */
export function lineFinder(text: string): (offset: number) => number {
  let line = 1;
  let next = text.indexOf("\n");
  return (offset) => {
    for (; next >= 0 && next < offset; line++) next = text.indexOf("\n", next + 1);
    return line;
  };
}

/** The words of a trimmed line. */
export function words(line: string): string[] {
  return line === "" ? [] : line.split(/\s+/);
}

/** Whether `text` is all digits. */
export function isWhole(text: string): boolean {
  return /^\d+$/.test(text);
}

/** Whether `text` is a number, with a decimal point or a decimal comma. */
export function isNumber(text: string): boolean {
  return /^[+-]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text);
}

/** The value of a number in a file, or NaN. */
export function toNumber(text: string | undefined): number {
  const trimmed = text?.trim() ?? "";
  return isNumber(trimmed) ? Number(trimmed.replace(",", ".")) : Number.NaN;
}

/** The offset after the string whose quote is at `start`; past the end of `text` if it is never closed. */
export function endOfString(text: string, start: number): number {
  let i = start + 1;
  while (i < text.length && text[i] !== '"') i += text[i] === "\\" ? 2 : 1;
  return i + 1;
}

/** A title in lower case, without spaces, punctuation or accents. */
export function squash(title: string): string {
  return title
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "");
}

/** The index of `wanted` among `titles`: as it is written, or failing that as `squash` sees it; or -1. */
export function findTitle(titles: readonly string[], wanted: string): number {
  const exact = titles.indexOf(wanted);
  return exact >= 0 ? exact : titles.map(squash).indexOf(squash(wanted) || wanted);
}

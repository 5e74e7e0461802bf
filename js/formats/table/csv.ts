import { invalid } from "../messages.js";
import { afterLineEnd, checkLineLengths, endOfLine, isSpace } from "../text.js";
import { Cursor } from "./cursor.js";
import { isRule, type Table, tableOf } from "./rows.js";

const [LF, CR, QUOTE] = [10, 13, 34];

/** A line that is a comment whatever else it holds, or Excel's note of the separator. */
const COMMENT = / *(?:[#%][ #%]|\/\/ )|^sep=[^\r\n]/y;

/** Cells between `delimiter`s, quoted as in RFC 4180. Spaces around a cell are dropped, unless inside its quotes. */
export function delimitedTable(text: string, delimiter: string): Table {
  checkLineLengths(text);
  return tableOf(false, (visit) => {
    const scanner = new Scanner(text, delimiter.charCodeAt(0));
    while (scanner.at < text.length) if (scanner.next() && visit(scanner.row) === true) return;
  });
}

class Scanner {
  readonly row = new Cursor();
  at = 0;
  #line = 1;

  constructor(
    readonly text: string,
    readonly delimiter: number,
  ) {}

  /** Moves past the next row, and returns whether it holds anything. */
  next(): boolean {
    const { text, row, delimiter } = this;
    const start = this.at;
    // Only a line that starts with punctuation can be a comment or a rule.
    const first = text.charCodeAt(start);
    const isPlain =
      start > 0 && first !== 124 && (first > 61 || (first >= 48 && first <= 57) || first === QUOTE);
    row.length = 0;
    row.line = this.#line;
    COMMENT.lastIndex = start;
    let end = start;
    if (!isPlain && COMMENT.test(text)) end = endOfLine(text, start);
    else {
      end = this.#cell(start);
      while (end < text.length && text.charCodeAt(end) === delimiter) end = this.#cell(end + 1);
    }
    this.at = afterLineEnd(text, end);
    this.#line++;
    row.fraction = this.at / text.length;
    if (row.width() === 0) return false;
    if (isPlain) return true;
    const raw = text.slice(start, end);
    return !(row.length === 1 && /^\s*[#%]/.test(raw)) && !isRule(raw);
  }

  /** Adds the cell at `from` to the row, and returns the offset of the delimiter or the line end after it. */
  #cell(from: number): number {
    const { text, delimiter } = this;
    const start = this.#afterSpaces(from);
    if (start < text.length && text.charCodeAt(start) === QUOTE) return this.#quoted(start + 1);
    let stop = start;
    for (; stop < text.length; stop++) {
      const code = text.charCodeAt(stop);
      if (code === delimiter || code === LF || code === CR) break;
    }
    let end = stop;
    while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
    this.row.push(text, start, end);
    return stop;
  }

  #quoted(start: number): number {
    const { text } = this;
    const line = this.#line;
    let escaped = false;
    let end = start;
    for (; ; end++) {
      if (end >= text.length) throw invalid(line, "a quote is never closed.");
      const code = text.charCodeAt(end);
      if (code === LF) this.#line++;
      if (code !== QUOTE) continue;
      if (text.charCodeAt(end + 1) !== QUOTE) break;
      escaped = true;
      end++;
    }
    if (escaped) {
      const cell = text.slice(start, end).replaceAll('""', '"');
      this.row.push(cell, 0, cell.length);
    } else this.row.push(text, start, end);

    const stop = this.#afterSpaces(end + 1);
    const next = stop < text.length ? text.charCodeAt(stop) : LF;
    if (next === this.delimiter || next === LF || next === CR) return stop;
    throw invalid(line, 'a quoted cell goes on after its closing quote. Write a quote inside a name as "".');
  }

  #afterSpaces(from: number): number {
    const { text } = this;
    let at = from;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (!isSpace(code) || code === this.delimiter || code === LF || code === CR) break;
    }
    return at;
  }
}

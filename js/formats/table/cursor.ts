/**
 * The row that a table is at. It is reused for the next, and holds each cell as a range of a text, so that going
 * through a large file makes no strings and no lists.
 */
export class Cursor {
  /** The number of cells. */
  length = 0;
  line = 0;
  /** The share of the table that is behind this row. */
  fraction = 0;
  /** Cell c is `texts[c]` from `starts[c]` to `ends[c]`. */
  readonly texts: string[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];

  push(text: string, start: number, end: number): void {
    const c = this.length++;
    this.texts[c] = text;
    this.starts[c] = start;
    this.ends[c] = end;
  }

  /** Makes this the row of `cells`. */
  fill(cells: string[]): this {
    this.length = 0;
    for (const cell of cells) this.push(cell, 0, cell.length);
    return this;
  }

  /** Whether cell `c` is there and not empty. */
  has(c: number): boolean {
    return c < this.length && this.ends[c] > this.starts[c];
  }

  /** Cell `c`, or "". */
  at(c: number): string {
    return c >= 0 && c < this.length ? this.texts[c].slice(this.starts[c], this.ends[c]) : "";
  }

  is(c: number, text: string): boolean {
    if (c >= this.length) return text === "";
    const start = this.starts[c];
    if (this.ends[c] - start !== text.length) return false;
    for (let i = 0; i < text.length; i++)
      if (text.charCodeAt(i) !== this.texts[c].charCodeAt(start + i)) return false;
    return true;
  }

  /** The code of the first character of a cell that is not empty. */
  initial(c: number): number {
    return this.texts[c].charCodeAt(this.starts[c]);
  }

  /** The number of cells up to the last filled one. */
  width(): number {
    let width = this.length;
    while (width > 0 && !this.has(width - 1)) width--;
    return width;
  }

  cells(): string[] {
    const cells = [];
    for (let c = 0; c < this.length; c++) cells.push(this.at(c));
    return cells;
  }
}

import { type Box, boxOf, clamp } from "./measure.js";

/** The finest grid has at most 2 to this power cells along a side. */
const MAX_LEVEL = 9;

/** The number of cells in all the grids before a level's. */
const cellsBefore = (level: number) => ((1 << (2 * level)) - 1) / 3;

/**
 * Finds the segments, or points, that may be near a place. It is a stack of square grids, each twice as fine as the
 * last. An item lies in the finest one whose cells are as large as it is, in the cell of its upper left corner.
 * It is built while the pointer waits, so building counts for most: it is one counting sort, and takes about half as
 * long as an R-tree such as flatbush.
 */
export class BoxIndex {
  readonly #left: number;
  readonly #top: number;
  readonly #size: number;
  readonly #finest: number;
  /** The items of cell c are items[start[c]] up to items[start[c + 1]]. */
  readonly #start: Int32Array;
  readonly #items: Int32Array;

  /** Indexes the segments u0 v0 u1 v1 … between the points x0 y0 x1 y1 …, or without `ends` the points themselves. */
  constructor(xy: ArrayLike<number>, ends?: ArrayLike<number>) {
    const count = (ends ?? xy).length / 2;
    const { left, top, right, bottom } = boxOf(xy);
    this.#left = left;
    this.#top = top;
    this.#size = Math.max(right - left, bottom - top) || 1;
    this.#finest = clamp(Math.ceil(Math.log2(count) / 2), 0, MAX_LEVEL);
    const start = new Int32Array(cellsBefore(this.#finest + 1) + 1);
    const cells = new Int32Array(count).fill(-1);
    for (let item = 0; item < count; item++) {
      const u = 2 * (ends ? ends[2 * item] : item);
      const v = 2 * (ends ? ends[2 * item + 1] : item);
      if (u < 0) continue;
      const extent = Math.max(Math.abs(xy[u] - xy[v]), Math.abs(xy[u + 1] - xy[v + 1]));
      const level = 31 - Math.clz32(clamp(this.#size / extent, 1, 1 << this.#finest));
      const row = this.#step(Math.min(xy[u + 1], xy[v + 1]) - top, level);
      cells[item] = cellsBefore(level) + (row << level) + this.#step(Math.min(xy[u], xy[v]) - left, level);
      start[cells[item]]++;
    }
    for (let cell = 1; cell < start.length; cell++) start[cell] += start[cell - 1];
    this.#items = new Int32Array(start[start.length - 1]);
    for (let item = count - 1; item >= 0; item--)
      if (cells[item] >= 0) this.#items[--start[cells[item]]] = item;
    this.#start = start;
  }

  /** Visits every item whose bounding box meets this one, and some others near it. */
  search({ left, top, right, bottom }: Box, visit: (item: number) => void): void {
    for (let level = 0; level <= this.#finest; level++) {
      // An item reaches at most one cell past its own, to the right and downward.
      const first = Math.max(0, this.#step(left - this.#left, level) - 1);
      const last = this.#step(right - this.#left, level);
      const lastRow = this.#step(bottom - this.#top, level);
      for (let row = Math.max(0, this.#step(top - this.#top, level) - 1); row <= lastRow; row++) {
        const cell = cellsBefore(level) + (row << level);
        for (let i = this.#start[cell + first]; i < this.#start[cell + last + 1]; i++) visit(this.#items[i]);
      }
    }
  }

  /** The row or column at a distance from the grids' corner. */
  #step(offset: number, level: number): number {
    return clamp(Math.floor((offset / this.#size) * (1 << level)), 0, (1 << level) - 1);
  }
}

// Finds the soft shape around a set of vertices. It follows their edges, and goes around every other vertex.
//
// One wide stroke along all the edges would look much the same, but takes seconds for a large graph. So the
// distance to the nearest edge is sampled on a grid over the screen, and the outline is read off by marching
// squares. Only the part of the grid near the set is visited, so hundreds of small sets cost little.

import { polygonArea, polygonContains } from "d3-polygon";
import type { Frame } from "./frame.js";
import { clamp } from "./measure.js";
import { BATCH, type Pen } from "./pen.js";

/** A closed line on the screen. Holes run the other way round from outer rings. */
export type Ring = [x: number, y: number][];

/** The height of the outline. A node of the grid is higher the nearer it is to the set, by 1 for each cell. */
const LEVEL = 1;
/** A hole with no vertex in it is filled if it is smaller than a square with sides of this many paddings. */
const SMALL_HOLE = 4;

export class Outliner {
  readonly #frame: Frame;
  /** Pixels between nodes. Every other length in this class is in cells. */
  readonly #cell: number;
  /** How far from an edge the height falls to 0. */
  readonly #reach: number;
  /** The grid goes this far past each side of the screen. */
  readonly #margin: number;
  readonly #columns: number;
  readonly #rows: number;
  readonly #height: Float32Array;
  /** The nodes whose height is not 0. */
  readonly #raised: number[] = [];
  /** The vertices nearest to each node, as linked lists that end in -1. */
  readonly #firstVertex: Int32Array;
  readonly #nextVertex: Int32Array;
  /** Per vertex, 1 while it is in the set. */
  readonly #inSet: Uint8Array;

  /** Outlines will lie `padding` pixels from the edges. */
  constructor(frame: Frame, padding: number) {
    const { scene, viewport } = frame;
    this.#frame = frame;
    this.#cell = scene.busy ? Math.max(3.5, padding / 2) : Math.max(2.5, padding / 3);
    this.#reach = padding / this.#cell + LEVEL;
    this.#margin = Math.ceil(this.#reach) + 2;
    this.#columns = Math.ceil(viewport.width / this.#cell) + 2 * this.#margin;
    this.#rows = Math.ceil(viewport.height / this.#cell) + 2 * this.#margin;
    this.#height = new Float32Array(this.#columns * this.#rows);
    this.#firstVertex = new Int32Array(this.#height.length).fill(-1);
    this.#nextVertex = new Int32Array(scene.vertexCount);
    this.#inSet = new Uint8Array(scene.vertexCount);
    for (let v = 0; v < scene.vertexCount; v++) {
      const node = this.#nodeAt(this.#x(v), this.#y(v));
      if (node < 0) continue;
      this.#nextVertex[v] = this.#firstVertex[node];
      this.#firstVertex[node] = v;
    }
  }

  /** The outline of some vertices, as far as it is on the screen. It yields now and then, as a painting does. */
  *around(vertices: readonly number[]): Generator<void, Ring[]> {
    const { scene } = this.#frame;
    const { start, edge, neighbour } = scene.adjacency;
    const inSet = this.#inSet;
    for (const v of vertices) inSet[v] = 1;
    let work = 0;
    for (const u of vertices) {
      this.#raise(u, u);
      for (let a = start[u]; a < start[u + 1]; a++) {
        if (neighbour[a] > u && inSet[neighbour[a]] && scene.hasEdge(edge[a])) this.#raise(u, neighbour[a]);
        if (++work % (5 * BATCH) === 0) yield;
      }
    }
    for (const node of this.#raised) {
      if (++work % (25 * BATCH) === 0) yield;
      for (let v = this.#firstVertex[node]; v >= 0; v = this.#nextVertex[v]) if (!inSet[v]) this.#lower(v);
    }
    const rings = yield* this.#rings();
    for (const node of this.#raised) this.#height[node] = 0;
    this.#raised.length = 0;
    for (const v of vertices) inSet[v] = 0;
    return rings;
  }

  /** NaN for a hidden vertex. */
  #x(v: number): number {
    return this.#frame.xy[2 * v] / this.#cell + this.#margin;
  }

  #y(v: number): number {
    return this.#frame.xy[2 * v + 1] / this.#cell + this.#margin;
  }

  /** The nearest node, or -1 off the grid. */
  #nodeAt(x: number, y: number): number {
    const onGrid = x >= 0 && y >= 0 && x <= this.#columns - 1 && y <= this.#rows - 1;
    return onGrid ? ((y + 0.5) | 0) * this.#columns + ((x + 0.5) | 0) : -1;
  }

  /** Raises a ridge from u to v. The grid's outermost nodes stay at 0, so that every ring closes. */
  #raise(u: number, v: number): void {
    const height = this.#height;
    // Around a large vertex, the outline keeps its distance from the rim.
    const swell = u === v ? Math.max(0, this.#frame.radiusOf(u) - this.#frame.radius) / this.#cell : 0;
    const reach = this.#reach + swell;
    const columns = this.#columns;
    const x0 = this.#x(u);
    const y0 = this.#y(u);
    const dx = this.#x(v) - x0;
    const dy = this.#y(v) - y0;
    if (Number.isNaN(dx) || this.#isRidge(x0, y0, dx, dy, reach)) return;
    const squared = dx * dx + dy * dy || 1;
    const bottom = Math.min(this.#rows - 2, y0 + Math.max(dy, 0) + reach);
    for (let row = Math.max(1, Math.ceil(y0 + Math.min(dy, 0) - reach)); row <= bottom; row++) {
      const y = row - y0;
      // Only the stretch of the edge from a to b comes near this row.
      const a = dy === 0 ? 0 : dx * fraction((y - reach) / dy);
      const b = dy === 0 ? dx : dx * fraction((y + reach) / dy);
      const right = Math.min(columns - 2, x0 + Math.max(a, b) + reach);
      for (let column = Math.max(1, Math.ceil(x0 + Math.min(a, b) - reach)); column <= right; column++) {
        const x = column - x0;
        const t = fraction((x * dx + y * dy) / squared);
        const here = reach - Math.sqrt((x - t * dx) * (x - t * dx) + (y - t * dy) * (y - t * dy));
        const node = row * columns + column;
        if (here <= height[node]) continue;
        if (height[node] === 0) this.#raised.push(node);
        height[node] = here;
      }
    }
  }

  /** Whether earlier edges have raised the whole of this line already, as in a dense graph they soon have. */
  #isRidge(x0: number, y0: number, dx: number, dy: number, reach: number): boolean {
    const height = this.#height;
    const high = reach - 0.75;
    const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) / 2) || 1;
    if (steps > this.#columns + this.#rows) return false;
    for (let i = 0; i <= steps; i++) {
      const node = this.#nodeAt(x0 + (i * dx) / steps, y0 + (i * dy) / steps);
      if (node < 0 || height[node] < high) return false;
    }
    return true;
  }

  /** Digs a pit around a vertex that is not in the set. */
  #lower(v: number): void {
    const [x, y] = [this.#x(v), this.#y(v)];
    const clearance = Math.max(1, (1.25 * this.#frame.radiusOf(v) + 1) / this.#cell);
    const reach = Math.ceil(clearance + 1);
    for (let row = Math.round(y) - reach; row <= y + reach; row++) {
      for (let column = Math.round(x) - reach; column <= x + reach; column++) {
        const node = this.#nodeAt(column, row);
        const here = Math.max(0, LEVEL + Math.sqrt((column - x) ** 2 + (row - y) ** 2) - clearance);
        if (node >= 0 && here < this.#height[node]) this.#height[node] = here;
      }
    }
  }

  /** Walks along each ring with one foot on a node inside it and the other on a node outside. */
  *#rings(): Generator<void, Ring[]> {
    const [height, columns, cell, margin] = [this.#height, this.#columns, this.#cell, this.#margin];
    const rings: Ring[] = [];
    /** The inner nodes that a walk has passed with the outer foot to their left. Every ring has one. */
    const passed = new Set<number>();
    for (const first of this.#raised) {
      if (height[first] <= LEVEL || height[first - 1] > LEVEL || passed.has(first)) continue;
      const ring: Ring = [];
      let [inner, outer, ahead] = [first, first - 1, -columns];
      do {
        const across = outer - inner;
        if (across === -1) passed.add(inner);
        const t = (height[inner] - LEVEL) / (height[inner] - height[outer]);
        const x = (inner % columns) + t * (across % columns);
        const y = Math.floor(inner / columns) + t * Math.trunc(across / columns);
        ring.push([(x - margin) * cell, (y - margin) * cell]);
        if (height[inner + ahead] <= LEVEL) {
          outer = inner + ahead;
          ahead = -across;
        } else if (height[outer + ahead] > LEVEL) {
          inner = outer + ahead;
          ahead = across;
        } else {
          inner += ahead;
          outer += ahead;
        }
      } while (inner !== first || outer !== first - 1);
      if (!this.#isNeedlessHole(ring) && rings.push(ring) % BATCH === 0) yield;
    }
    return rings;
  }

  /** The gaps between the edges of a clique, say, which would only be clutter. */
  #isNeedlessHole(ring: Ring): boolean {
    const area = polygonArea(ring);
    if (area < 0 || area > (SMALL_HOLE * (this.#reach - LEVEL) * this.#cell) ** 2) return false;
    const [xs, ys] = [0, 1].map((axis) => ring.map((point) => point[axis] / this.#cell + this.#margin));
    const [left, right, bottom] = [Math.floor(Math.min(...xs)), Math.max(...xs) + 1, Math.max(...ys) + 1];
    const { xy } = this.#frame;
    for (let row = Math.floor(Math.min(...ys)); row < bottom; row++) {
      for (let column = left; column < right; column++) {
        for (let v = this.#firstVertex[row * this.#columns + column]; v >= 0; v = this.#nextVertex[v]) {
          if (!this.#inSet[v] && polygonContains(ring, [xy[2 * v], xy[2 * v + 1]])) return false;
        }
      }
    }
    return true;
  }
}

const fraction = (t: number) => clamp(t, 0, 1);

/** Starts a path of the rings, shifted by dx and dy. `smooth` rounds their corners, which show from close by. */
export function traceRings(pen: Pen, rings: readonly Ring[], smooth: boolean, dx = 0, dy = 0): void {
  pen.beginPath();
  for (const ring of rings) {
    const last = ring[ring.length - 1];
    pen.moveTo((last[0] + ring[0][0]) / 2 + dx, (last[1] + ring[0][1]) / 2 + dy);
    ring.forEach(([x, y], i) => {
      const next = ring[(i + 1) % ring.length];
      if (smooth) pen.quadraticCurveTo(x + dx, y + dy, (x + next[0]) / 2 + dx, (y + next[1]) / 2 + dy);
      else pen.lineTo(x + dx, y + dy);
    });
    // A line, since Chromium's closePath takes longer the longer the path is.
    if (!smooth) pen.lineTo((last[0] + ring[0][0]) / 2 + dx, (last[1] + ring[0][1]) / 2 + dy);
  }
}

import { clamp, distance, pointAt } from "./measure.js";
import type { Pen } from "./pen.js";
import { LARGEST, type Scene } from "./scene.js";
import type { Theme } from "./theme.js";
import type { Point } from "./types.js";

/** A point p of the picture lands on the screen at k·p + (x, y). */
export interface Transform {
  k: number;
  x: number;
  y: number;
}

export interface Viewport {
  width: number;
  height: number;
  pixelRatio: number;
}

/** A scene as it lies on the screen, in CSS pixels. Painting and picking share these shapes. */
export class Frame {
  /** x0 y0 x1 y1 …; x is NaN for a hidden vertex, so that it is never drawn or picked. */
  readonly xy: Float64Array;
  /** Of a usual vertex. */
  readonly radius: number;
  /** Per vertex, the group and colour to draw it in. An animation replaces them. */
  groupOf: Int32Array;
  colourOf: (v: number) => number;

  constructor(
    readonly scene: Scene,
    readonly transform: Transform,
    readonly viewport: Viewport,
    readonly theme: Theme,
  ) {
    const { positions, hidden } = scene.picture;
    this.xy = new Float64Array(positions.length);
    for (let i = 0; i < positions.length; i += 2) {
      this.xy[i] = hidden?.[i >> 1] ? NaN : positions[i] * transform.k + transform.x;
      this.xy[i + 1] = positions[i + 1] * transform.k + transform.y;
    }
    const gap = scene.spacing * transform.k;
    // A graph of few vertices gets large ones, but not so large that on a small screen they run together.
    const least = clamp(
      50 / Math.sqrt(scene.vertexCount),
      1.1 / viewport.pixelRatio,
      clamp(0.36 * gap, 3, 10),
    );
    this.radius = clamp((scene.vertexCount > 100 ? 0.22 : 0.27) * gap, least, scene.heavy ? 9 : 15);
    this.groupOf = scene.colouring.groupOf;
    this.colourOf = (v) => scene.colourOf(v);
  }

  point(v: number): Point {
    return pointAt(this.xy, v);
  }

  toPicture({ x, y }: Point): Point {
    const { transform } = this;
    return { x: (x - transform.x) / transform.k, y: (y - transform.y) / transform.k };
  }

  /** No vertex has a larger radius. */
  get largestRadius(): number {
    return Math.max(LARGEST * this.radius, this.scene.sourceRadius);
  }

  /** Of a vertex's disc, or half the side of a source's square. A source is never too small to find. */
  radiusOf(v: number): number {
    const { scene, radius } = this;
    return scene.isSource(v) ? Math.max(0.92 * radius, scene.sourceRadius) : radius * scene.sizeOf(v);
  }

  /** Whether the box spanned by two vertices comes near the viewport. */
  shows(u: number, v = u): boolean {
    const { xy, viewport } = this;
    const margin = 8 * this.radius;
    return (
      Math.max(xy[2 * u], xy[2 * v]) > -margin &&
      Math.min(xy[2 * u], xy[2 * v]) < viewport.width + margin &&
      Math.max(xy[2 * u + 1], xy[2 * v + 1]) > -margin &&
      Math.min(xy[2 * u + 1], xy[2 * v + 1]) < viewport.height + margin
    );
  }

  /** Whether some vertex is outside the viewport, or within `margin` of its sides. */
  spills(margin: number): boolean {
    const { width, height } = this.viewport;
    return this.xy.some((at, i) => at < margin || at > (i & 1 ? height : width) - margin);
  }

  /** Adds an edge to the pen's path. */
  trace(pen: Pen, edge: number): void {
    const { xy, scene } = this;
    const u = scene.lines[2 * edge];
    const v = scene.lines[2 * edge + 1];
    if (u === v) {
      const { x, y, radius } = this.#loop(edge);
      pen.moveTo(x + radius, y);
      pen.arc(x, y, radius, 0, 2 * Math.PI);
      return;
    }
    pen.moveTo(xy[2 * u], xy[2 * u + 1]);
    if (scene.bundles.lane[edge] === 0) pen.lineTo(xy[2 * v], xy[2 * v + 1]);
    else {
      const control = this.#control(edge);
      pen.quadraticCurveTo(control.x, control.y, xy[2 * v], xy[2 * v + 1]);
    }
  }

  /** The point a fraction t of the way along an edge. */
  along(edge: number, t: number): Point {
    const [u, v] = this.scene.ends(edge);
    if (u === v) {
      const { x, y, radius, angle } = this.#loop(edge);
      const at = angle + 2 * Math.PI * (t - 0.5);
      return { x: x + radius * Math.cos(at), y: y + radius * Math.sin(at) };
    }
    const [a, b, c] = [this.point(u), this.#control(edge), this.point(v)];
    const mix = (axis: "x" | "y") => (1 - t) ** 2 * a[axis] + 2 * t * (1 - t) * b[axis] + t ** 2 * c[axis];
    return { x: mix("x"), y: mix("y") };
  }

  /** The direction of an edge a fraction t of the way along it, as a vector of length 1. */
  heading(edge: number, t: number): Point {
    const [a, b] = [this.along(edge, t), this.along(edge, t + 0.01)];
    const length = distance(a, b);
    return length > 0 ? { x: (b.x - a.x) / length, y: (b.y - a.y) / length } : { x: 1, y: 0 };
  }

  /** About how long an edge is, and the stretch that its ends leave bare, as fractions of the way along. */
  span(edge: number): { length: number; from: number; to: number } {
    const [u, v] = this.scene.ends(edge);
    const length =
      (u === v ? 2 * Math.PI * this.#loop(edge).radius : distance(this.point(u), this.point(v))) || 1;
    return { length, from: this.radiusOf(u) / length, to: 1 - this.radiusOf(v) / length };
  }

  #control(edge: number): Point {
    const [u, v] = this.scene.ends(edge);
    const a = this.point(Math.min(u, v));
    const b = this.point(Math.max(u, v));
    const offset =
      (this.scene.bundles.lane[edge] * 3 * this.radius) / (Math.hypot(b.x - a.x, b.y - a.y) || 1);
    return { x: (a.x + b.x) / 2 - (b.y - a.y) * offset, y: (a.y + b.y) / 2 + (b.x - a.x) * offset };
  }

  /** A loop is a circle through its vertex, on the side away from the neighbours. */
  #loop(edge: number): Point & { radius: number; angle: number } {
    const [v] = this.scene.ends(edge);
    const { x, y } = this.point(v);
    const away = { x: 0, y: -0.01 };
    for (const u of this.scene.adjacency.neighboursOf(v).subarray(0, 16)) {
      const other = this.point(u);
      const length = Math.hypot(x - other.x, y - other.y) || 1;
      away.x += (x - other.x) / length;
      away.y += (y - other.y) / length;
    }
    const angle = Math.atan2(away.y, away.x);
    const radius = Math.max(this.radius, this.radiusOf(v)) * (1.4 + 0.55 * this.scene.bundles.lane[edge]);
    return { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle), radius, angle };
  }
}

/** Keeps what `place` works out for as long as the frame is kept. It may use the pen to measure text. */
export function perFrame<T>(place: (pen: Pen, frame: Frame) => T): (pen: Pen, frame: Frame) => T {
  const kept = new WeakMap<Frame, T>();
  return (pen, frame) => {
    const value = kept.get(frame) ?? place(pen, frame);
    kept.set(frame, value);
    return value;
  };
}

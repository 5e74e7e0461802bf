import { select } from "d3-selection";
import { type D3ZoomEvent, ZoomTransform, zoom } from "d3-zoom";
import type { Transform } from "./frame.js";
import { boxOf, clamp } from "./measure.js";
import { easeOut, prefersStill } from "./motion.js";
import type { Scene } from "./scene.js";
import type { Inset, Point } from "./types.js";

const FLIGHT = 350;
/** Pixels around a fitted graph in the smallest view: just room for a vertex. */
const LEAST_MARGIN = 14;
/** Fitting puts neighbouring vertices at most this many pixels apart. */
const MAX_SPACING = 130;

/** The transform that centres some vertices, by default all that are not hidden, in a box of the given size. */
export function fitting(
  scene: Scene,
  { width, height }: { width: number; height: number },
  inset: Inset = {},
  vertices: readonly number[] | undefined = scene.visible,
): Transform {
  const box = boxOf(scene.picture.positions, vertices);
  const margin = clamp(Math.min(width, height) / 11, 28, 56);
  const [left, right] = roomAlong(width, margin, inset.left, inset.right);
  const [top, bottom] = roomAlong(height, margin, inset.top, inset.bottom);
  const k = Math.min(
    Math.max(20, right - left) / (box.right - box.left),
    Math.max(20, bottom - top) / (box.bottom - box.top),
    MAX_SPACING / scene.spacing,
  );
  return {
    k,
    x: (left + right - k * (box.left + box.right)) / 2,
    y: (top + bottom - k * (box.top + box.bottom)) / 2,
  };
}

/**
 * Where the graph may start and end along one side of the view. When that is short, as on a phone held sideways, the
 * margins give way first. Then the insets do, since a vertex under a button is better than a clump.
 */
function roomAlong(length: number, margin: number, before = 0, after = 0): [number, number] {
  const gap = clamp((0.4 * length - before - after) / 2, LEAST_MARGIN, margin);
  const share = clamp((0.55 * length - 2 * gap) / (before + after || 1), 0, 1);
  return [share * before + gap, length - share * after - gap];
}

/** Pan and zoom, by gesture or by call. */
export class Camera {
  transform: Transform = { k: 1, x: 0, y: 0 };
  /** Whether the view should keep the whole graph fitted: true until the user goes elsewhere. */
  following = true;
  readonly #canvas: HTMLCanvasElement;
  readonly #zoom = zoom<HTMLCanvasElement, unknown>();
  readonly #onChange: () => void;
  /**
   * Whether we are moving the camera, not the user. d3's event cannot tell: just after a wheel, it reports both
   * as the wheel's.
   */
  #steering = false;
  #flight?: { from: Transform; to: Transform; start: number };

  /** `accepts` says whether an event may start a gesture. Without it there are none. */
  constructor(canvas: HTMLCanvasElement, onChange: () => void, accepts?: (event: Event) => boolean) {
    this.#canvas = canvas;
    this.#onChange = onChange;
    this.#zoom.on("zoom", ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      this.transform = transform;
      if (!this.#steering) {
        this.following = false;
        this.#flight = undefined;
      }
      onChange();
    });
    if (accepts) {
      this.#zoom.filter(accepts).touchable(true);
      select(canvas).call(this.#zoom).on("dblclick.zoom", null);
    }
  }

  get flying(): boolean {
    return this.#flight !== undefined;
  }

  /** Keeps zooming between a little beyond the whole graph and a few vertices. */
  limit(whole: Transform, spacing: number): void {
    this.#zoom.scaleExtent([whole.k / 8, Math.max(whole.k, 1000 / spacing)]);
  }

  go(to: Transform, animate: boolean): void {
    const from = this.transform;
    this.#flight = undefined;
    if (from.k === to.k && from.x === to.x && from.y === to.y) return;
    if (animate && !prefersStill()) this.#flight = { from, to, start: performance.now() };
    else this.#set(to);
    this.#onChange();
  }

  zoomBy(factor: number, about: Point): void {
    const from = this.#flight?.to ?? this.transform;
    const k = clamp(from.k * factor, ...this.#zoom.scaleExtent());
    const shift = (axis: "x" | "y") => about[axis] - (k / from.k) * (about[axis] - from[axis]);
    this.following = false;
    this.go({ k, x: shift("x"), y: shift("y") }, true);
  }

  panBy(dx: number, dy: number): void {
    const { k, x, y } = this.transform;
    this.following = false;
    this.go({ k, x: x + dx, y: y + dy }, true);
  }

  /** Moves the picture at once, along with any flight under way. */
  shift(dx: number, dy: number): void {
    const moved = ({ k, x, y }: Transform) => ({ k, x: x + dx, y: y + dy });
    const flight = this.#flight;
    this.#set(moved(this.transform));
    this.#flight = flight && { ...flight, from: moved(flight.from), to: moved(flight.to) };
  }

  /** Advances a flight to the present. */
  tick(): void {
    if (!this.#flight) return;
    const { from, to, start } = this.#flight;
    const t = easeOut((performance.now() - start) / FLIGHT);
    const mix = (key: keyof Transform) => from[key] + t * (to[key] - from[key]);
    this.#set(t < 1 ? { k: mix("k"), x: mix("x"), y: mix("y") } : to);
    if (t === 1) this.#flight = undefined;
  }

  #set({ k, x, y }: Transform): void {
    this.#steering = true;
    this.#zoom.transform(select(this.#canvas), new ZoomTransform(k, x, y));
    this.#steering = false;
  }
}

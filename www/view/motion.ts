import { NONE } from "./colouring.js";
import { Frame } from "./frame.js";
import { centreOf, clamp, distance, range } from "./measure.js";
import { paintGraph } from "./paint.js";
import { circle, finish, type Pen, setStroke } from "./pen.js";
import type { Scene } from "./scene.js";
import { paintShading } from "./shading.js";
import { GONE, type Picture, type Point } from "./types.js";

/** Milliseconds for one piece to spring away and settle. */
const RECOIL = 650;
/** The most milliseconds between the start of the first piece and that of the last. */
const CASCADE = 750;
const FLASH = 550;
const GLIDE = 450;
const MAX_FLASHES = 200;

export const prefersStill = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

export const easeOut = (t: number) => 1 - (1 - clamp(t, 0, 1)) ** 3;

/** Vertices that left a subgraph together. */
interface Piece {
  members: number[];
  /** The group they left, in the former scene. */
  origin: number;
  away: Point;
  delay: number;
}

/** The passage from one scene to the next: cut edges flash, then pieces break off, nearest the cut first. */
export class Motion {
  readonly #former: Scene;
  readonly #start = performance.now();
  readonly #cut: number[] = [];
  readonly #pieces: Piece[];
  readonly #duration: number;
  /** The former scene at rest, kept so that its shading is worked out once. */
  #origin?: { for: Frame; frame: Frame };

  constructor(former: Scene, scene: Scene) {
    this.#former = former;
    for (let edge = 0; edge < former.edgeSlots && this.#cut.length < MAX_FLASHES; edge++) {
      if (scene.picture.edges[2 * edge] === GONE && former.hasEdge(edge)) this.#cut.push(edge);
    }
    this.#pieces = scene.heavy || former.heavy ? [] : piecesOf(former, scene, this.#cut);
    const last = this.#pieces.at(-1);
    this.#duration = last ? last.delay + RECOIL : FLASH;
  }

  get over(): boolean {
    return performance.now() - this.#start > this.#duration;
  }

  /** Paints things where they are at this moment, on their way to `rest`. Returns that frame. */
  paint(pen: Pen, rest: Frame): Frame {
    const time = performance.now() - this.#start;
    const like = (scene: Scene) => new Frame(scene, rest.transform, rest.viewport, rest.theme);
    const [frame, former] = [like(rest.scene), like(this.#former)];
    const { scene, xy } = frame;
    if (this.#origin?.for !== rest) this.#origin = { for: rest, frame: like(this.#former) };
    const formerIndex = scene.formerIndex ?? [];
    const ahead = 1 - easeOut(time / GLIDE);
    for (let i = 0; i < xy.length; i++) {
      const was = formerIndex[i >> 1];
      if (was !== NONE && !this.#former.picture.hidden?.[was])
        xy[i] += ahead * (former.xy[2 * was + (i & 1)] - xy[i]);
    }

    // Until its turn comes, a piece still looks like part of the group that it leaves.
    const heirs = new Map(scene.colouring.groups.map((group, index) => [group.parent, index]));
    const groupOf = frame.groupOf.slice();
    const waiting = new Set<number>();
    const opacity = new Map<number, number>();
    const progress = new Float32Array(scene.vertexCount);
    for (const { members, origin, away, delay } of this.#pieces) {
      const t = clamp((time - delay) / RECOIL, 0, 1);
      const push =
        (6 + 1.9 * frame.radius) * (members.length > 1 ? 1 : 0.45) * Math.sin(Math.PI * easeOut(t));
      opacity.set(groupOf[members[0]], easeOut(2 * t));
      for (const v of members) {
        xy[2 * v] += push * away.x;
        xy[2 * v + 1] += push * away.y;
        progress[v] = t;
        if (t > 0) continue;
        groupOf[v] = heirs.get(origin) ?? scene.vertexCount + origin;
        waiting.add(v);
      }
    }
    frame.groupOf = groupOf;
    frame.colourOf = (v) => (waiting.has(v) ? this.#former.colourOf(formerIndex[v]) : scene.colourOf(v));

    for (let i = 0; i < xy.length; i++) {
      if (formerIndex[i >> 1] !== NONE) former.xy[2 * formerIndex[i >> 1] + (i & 1)] = xy[i];
    }
    const fade = Math.min(1, time / this.#duration);
    finish(paintShading(pen, this.#origin.frame, () => ({ opacity: 1 - fade })));
    // A subgraph's shading goes along with its first vertex.
    const lookOf = (group: number) => {
      const [v] = scene.colouring.groups[group].members;
      const [x, y] = [0, 1].map((axis) => xy[2 * v + axis] - rest.xy[2 * v + axis] || 0);
      return { opacity: opacity.get(group) ?? fade, x, y };
    };
    finish(paintShading(pen, rest, lookOf));
    this.#paintStrain(pen, frame, progress);
    finish(paintGraph(pen, frame, { shading: false }));
    this.paintCuts(pen, former);
    return frame;
  }

  /** Each cut edge flashes and snaps back toward its ends. */
  paintCuts(pen: Pen, like: Frame): void {
    const t = (performance.now() - this.#start) / FLASH;
    if (t >= 1 || this.#cut.length === 0) return;
    const frame =
      like.scene === this.#former ? like : new Frame(this.#former, like.transform, like.viewport, like.theme);
    const stub = 0.5 - 0.38 * easeOut(t);
    setStroke(pen, frame.theme.colour("danger"), clamp(frame.radius / 3, 2, 4), 1 - t * t);
    for (const edge of this.#cut) {
      const middle = frame.along(edge, 0.5);
      circle(pen, middle.x, middle.y, (8 + 0.7 * frame.radius) * easeOut(t));
      for (const [from, to] of [
        [0.12, stub],
        [0.88, 1 - stub],
      ]) {
        const [a, b] = [frame.along(edge, from), frame.along(edge, to)];
        pen.moveTo(a.x, a.y);
        pen.lineTo(b.x, b.y);
      }
      pen.stroke();
    }
  }

  /** The edges that a piece hung by glow as it comes off. */
  #paintStrain(pen: Pen, frame: Frame, progress: Float32Array): void {
    const { scene } = frame;
    const formerGroup = (v: number) => this.#former.colouring.groupOf[scene.formerIndex?.[v] ?? NONE];
    let painted = 0;
    for (let edge = 0; edge < scene.edgeSlots && painted < MAX_FLASHES; edge++) {
      const [u, v] = scene.ends(edge);
      const t = Math.max(progress[u], progress[v]);
      if (
        !(t > 0 && t < 1) ||
        !scene.hasEdge(edge) ||
        !scene.isLine(edge) ||
        formerGroup(u) !== formerGroup(v)
      )
        continue;
      if (frame.groupOf[u] !== NONE && frame.groupOf[u] === frame.groupOf[v]) continue;
      setStroke(pen, frame.theme.colour("danger"), clamp(frame.radius / 2.5, 1, 5), 0.6 * (1 - t));
      pen.beginPath();
      frame.trace(pen, edge);
      pen.stroke();
      painted++;
    }
  }
}

function piecesOf(former: Scene, scene: Scene, cut: number[]): Piece[] {
  const { groups, groupOf } = scene.colouring;
  const { positions } = scene.picture;
  const originOf = (v: number) => former.colouring.groupOf[scene.formerIndex?.[v] ?? NONE] ?? NONE;
  const leavers = [
    ...groups.filter((group) => group.parent === NONE).map((group) => group.members),
    ...range(scene.vertexCount)
      .filter((v) => groupOf[v] === NONE)
      .map((v) => [v]),
  ].filter((members) => originOf(members[0]) !== NONE);

  const centres = former.colouring.groups.map((group) => centreOf(former.picture.positions, group.members));
  const impact = cut.length > 0 ? centreOf(former.picture.positions, former.ends(cut[0])) : undefined;
  const pieces = leavers.map((members) => {
    const origin = originOf(members[0]);
    const [from, to] = [centres[origin], centreOf(positions, members)];
    const length = distance(from, to) || 1;
    const away = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
    return { members, origin, away, reach: impact ? distance(impact, to) : 0 };
  });
  const step = impact ? Math.min(150, CASCADE / pieces.length) : 0;
  return pieces.sort((a, b) => a.reach - b.reach).map((piece, i) => ({ ...piece, delay: i * step }));
}

/** Whether there is anything to animate. One vertex moved alone was dragged there, and needs no glide. */
export function differs(a: Picture, b: Picture): boolean {
  const changes = (p: ArrayLike<number> = [], q: ArrayLike<number> = []) => {
    let count = Math.abs(p.length - q.length);
    for (let i = 0; p !== q && i < Math.min(p.length, q.length); i++) if (p[i] !== q[i]) count++;
    return count;
  };
  return (
    changes(a.groups, b.groups) > 0 || changes(a.edges, b.edges) > 0 || changes(a.positions, b.positions) > 2
  );
}

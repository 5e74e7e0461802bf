// The small signs that marks put on edges and vertices: ticks, crosses and badges.

import { Coverage } from "./coverage.js";
import type { Frame } from "./frame.js";
import type { Label } from "./labels.js";
import { type Box, boxAround, clamp } from "./measure.js";
import { circle, type Pen, setFill, setStroke, square } from "./pen.js";
import { setFont } from "./text.js";
import type { Mark, Point } from "./types.js";

const badgeRadius = (frame: Frame) => clamp(0.7 * frame.radius, 5.5, 8);

/** Paints the signs of marks, and keeps them off one another and off the labels. */
export class Signs {
  readonly #pen: Pen;
  readonly #frame: Frame;
  readonly #labels: readonly Box[];
  #taken?: Coverage;
  /** By vertex, how many badges it has. */
  readonly #badges = new Map<number, number>();

  constructor(pen: Pen, frame: Frame, labels: Iterable<Label>) {
    this.#pen = pen;
    this.#frame = frame;
    this.#labels = Array.from(labels, ({ box }) => box);
  }

  onEdge(mark: Mark, edge: number): void {
    const frame = this.#frame;
    const { line, badge } = mark;
    const badgeAt = badge ? this.#claim(edge, badgeRadius(frame) + 1) : undefined;
    // On an edge, a disc would look like a vertex.
    if (badgeAt !== undefined) this.#badge(mark, frame.along(edge, badgeAt), square);
    else if (line === "ticked") this.#ticks(mark, edge, this.#claim(edge, 4) ?? 0.5);
    else if (line === "crossed") {
      const size = clamp(frame.radius / 2, 5, 7);
      const t = this.#claim(edge, size + 2) ?? 0.5;
      const { x, y } = frame.heading(edge, t);
      // On a diagonal edge it turns a little, so that neither stroke lies along the edge.
      const offDiagonal = ((Math.atan2(y, x) + Math.PI) % (Math.PI / 2)) - Math.PI / 4;
      const turn = Math.abs(offDiagonal) < 0.4 ? offDiagonal - (offDiagonal < 0 ? -0.4 : 0.4) : 0;
      this.#cross(mark, frame.along(edge, t), size, turn);
    }
  }

  onVertex(mark: Mark, v: number): void {
    const frame = this.#frame;
    const { x, y } = frame.point(v);
    if (mark.line === "crossed") this.#cross(mark, { x, y }, Math.max(6, 0.9 * frame.radiusOf(v)), 0);
    if (!mark.badge) return;
    // A vertex's badges go around it, starting at its upper right.
    const count = this.#badges.get(v) ?? 0;
    this.#badges.set(v, count + 1);
    const angle = -Math.PI / 4 - (count * Math.PI) / 2;
    const reach = frame.radiusOf(v) + 0.85 * badgeRadius(frame);
    this.#badge(mark, { x: x + reach * Math.cos(angle), y: y + reach * Math.sin(angle) }, circle);
  }

  /** Takes the free place nearest the middle of an edge for a sign of this radius, if there is one. */
  #claim(edge: number, radius: number): number | undefined {
    const frame = this.#frame;
    if (!this.#taken) {
      this.#taken = new Coverage(frame.viewport);
      for (const box of this.#labels) this.#taken.add(box, 1);
    }
    const { length, from, to } = frame.span(edge);
    for (let shift = 0; shift <= Math.min(length / 2, 90); shift += 3) {
      for (const t of [0.5 - shift / length, 0.5 + shift / length]) {
        const box = boxAround(frame.along(edge, t), radius);
        if (t - radius / length < from || t + radius / length > to || this.#taken.meets(box)) continue;
        this.#taken.add(box);
        return t;
      }
    }
    return undefined;
  }

  #ticks({ tone }: Mark, edge: number, t: number): void {
    const [pen, frame] = [this.#pen, this.#frame];
    const { x, y } = frame.along(edge, t);
    const heading = frame.heading(edge, t);
    const size = clamp(frame.radius / 2.2, 3, 6) + frame.scene.thickness(edge) - 1;
    const [dx, dy] = [size * heading.x, size * heading.y];
    setStroke(pen, frame.theme.colour(tone), 2);
    pen.beginPath();
    for (const shift of [-0.45, 0.45]) {
      pen.moveTo(x + shift * dx - dy, y + shift * dy + dx);
      pen.lineTo(x + shift * dx + dy, y + shift * dy - dx);
    }
    pen.stroke();
  }

  #cross({ tone }: Mark, { x, y }: Point, size: number, turn: number): void {
    const [pen, { theme }] = [this.#pen, this.#frame];
    pen.beginPath();
    for (const angle of [turn + Math.PI / 4, turn - Math.PI / 4]) {
      const [dx, dy] = [Math.SQRT2 * size * Math.cos(angle), Math.SQRT2 * size * Math.sin(angle)];
      pen.moveTo(x - dx, y - dy);
      pen.lineTo(x + dx, y + dy);
    }
    setStroke(pen, theme.colour("background"), 6.5);
    pen.stroke();
    setStroke(pen, theme.colour(tone), 3);
    pen.stroke();
  }

  #badge({ tone, badge = "" }: Mark, { x, y }: Point, shape: typeof circle): void {
    const [pen, { theme }] = [this.#pen, this.#frame];
    const radius = badgeRadius(this.#frame);
    shape(pen, x, y, radius + 1.5 * (badge.length - 1));
    setFill(pen, theme.colour(tone));
    pen.fill();
    setStroke(pen, theme.colour("background"), 1.5);
    pen.stroke();
    setFont(pen, theme, 700, Math.round(1.35 * radius));
    setFill(pen, theme.colour("background"));
    pen.fillText(badge, x, y + 0.47 * radius);
  }
}

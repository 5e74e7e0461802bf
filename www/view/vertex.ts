// Paints one vertex.

import { NONE } from "./colouring.js";
import type { Frame } from "./frame.js";
import { circle, type Pen, setFill, setStroke, square } from "./pen.js";
import { setFont } from "./text.js";
import type { Tone } from "./types.js";

/** Whether a vertex's name goes inside it. Numbers go inside all or none, since a mixture looks like a fault. */
export function holdsName({ scene, radius }: Frame, v: number): boolean {
  const least = radius * scene.leastSize;
  return least >= 7 && (scene.digits || scene.caption(v).length) <= (least >= 11 ? 3 : 2);
}

/** Starts a path around a vertex, `gap` pixels off it: a square for a source, and otherwise a circle. */
export function traceVertex(pen: Pen, frame: Frame, v: number, gap = 0): void {
  const shape = frame.scene.isSource(v) ? square : circle;
  shape(pen, frame.xy[2 * v], frame.xy[2 * v + 1], frame.radiusOf(v) + gap);
}

/**
 * A member of a subgraph has its colour, and a vertex on its own is hollow. While the subgraphs are not known, every
 * vertex is grey. `tone` overrides all of these.
 */
export function paintVertex(pen: Pen, frame: Frame, v: number, tone?: Tone): void {
  const { scene, theme } = frame;
  const { shades, groups } = scene.picture;
  const radius = frame.radiusOf(v);
  const colour = tone ?? (shades ? (`shade-${shades[v]}` as const) : frame.colourOf(v));
  const [plain, source, speck] = [colour === NONE, scene.isSource(v), radius < 2.5];
  traceVertex(pen, frame, v, plain && !source ? -0.14 * radius : 0);
  if (!plain) setFill(pen, theme.colour(colour));
  else if (speck) setFill(pen, theme.colour("muted"), groups ? 0.5 : 0.8);
  else setFill(pen, theme.colour("background"));
  pen.fill();
  // A coloured disc does not need its rim, and in a busy scene the rims take a quarter of the time.
  if (speck || (scene.busy && !plain && !source && frame.radius < 7)) return;
  if (plain && !groups) {
    setFill(pen, theme.colour("muted"), 0.2);
    pen.fill();
  }
  if (source) setStroke(pen, theme.colour("text"), radius >= 8 ? 2.5 : 1.75);
  else setStroke(pen, theme.colour(plain ? "muted" : "background"), radius >= 8 ? 1.5 : 1);
  pen.stroke();
  if (!holdsName(frame, v)) return;
  const text = scene.caption(v);
  const room = Math.min(radius, frame.radius);
  const size = Math.round(room * (text.length > 2 ? 0.78 : room < 12 ? 1.05 : 0.88));
  setFont(pen, theme, 600, size);
  setFill(pen, theme.colour(plain ? "text" : "background"));
  pen.fillText(text, frame.xy[2 * v], frame.xy[2 * v + 1] + 0.35 * size);
}

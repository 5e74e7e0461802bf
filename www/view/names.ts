// Paints the names that do not fit inside their vertices: beside them, where there is room.

import { Coverage } from "./coverage.js";
import { type Frame, perFrame } from "./frame.js";
import { type Box, boxAround, clamp } from "./measure.js";
import { type Pen, setFill, setStroke } from "./pen.js";
import { paintText, setFont } from "./text.js";
import { holdsName } from "./vertex.js";

/** With more vertices than this in view, only sources and the greatest hubs are named. */
const MAX_CANDIDATES = 700;
const MAX_NAMES = 200;
const HUBS = 12;
const MAX_LENGTH = 40;
const SIZE = 11.5;

/** The vertices that may be named, in the order in which they claim room. */
function candidatesOf(frame: Frame): number[] {
  const { scene, radius } = frame;
  // When vertices are tiny and many, a reader could not tell which one a name belongs to.
  if (radius < 2.5 && (scene.digits > 0 || scene.vertexCount > MAX_CANDIDATES)) return [];
  const visible = scene.byImportance.filter((v) => frame.shows(v));
  // Beside many small discs, bare numbers are clutter.
  if (scene.digits > 0 && visible.length > (radius >= 7 ? 400 : 36)) return [];
  return visible.length <= MAX_CANDIDATES ? visible : visible.slice(0, HUBS);
}

/** Where the names go, by vertex. Zooming in makes room for more. */
export const placeNames = perFrame((pen, frame): Map<number, Box> => {
  const { radius, viewport } = frame;
  const placed = new Map<number, Box>();
  const candidates = candidatesOf(frame);
  if (candidates.length === 0) return placed;
  const [discs, names] = [new Coverage(viewport), new Coverage(viewport)];
  for (const v of candidates) discs.add(boxAround(frame.point(v), frame.radiusOf(v)));
  // Small discs mean a view from afar, where names need air around them or they would hide the graph.
  const air = clamp(10 * (6 - radius), 0, 26);
  const isFree = (box: Box) =>
    box.left >= 0 &&
    box.top >= 0 &&
    box.right <= viewport.width &&
    box.bottom <= viewport.height &&
    !names.meets(box);
  setFont(pen, frame.theme, 500, SIZE);
  for (let rank = 0; rank < candidates.length && placed.size < MAX_NAMES; rank++) {
    const v = candidates[rank];
    if (holdsName(frame, v)) continue;
    const places = placesFor(pen, frame, v, nameOf(frame, v));
    // The first few names matter enough to cover a disc.
    const isHub = rank < (air > 0 ? HUBS : 5);
    const box =
      places.find((place) => !discs.meets(place) && isFree(place)) ??
      (isHub ? places.find(isFree) : undefined);
    if (!box) continue;
    names.add(box, air);
    placed.set(v, box);
  }
  return placed;
});

/** Given `only`, paints just those of the names, in the same places. */
export function paintNames(pen: Pen, frame: Frame, only?: ReadonlySet<number>): void {
  const placed = placeNames(pen, frame);
  setFont(pen, frame.theme, 500, SIZE);
  for (const [v, { left, right, top }] of placed) {
    if (only && !only.has(v)) continue;
    paintText(pen, frame.theme, nameOf(frame, v), { x: (left + right) / 2, y: top + SIZE }, "text");
  }
}

/**
 * Names one vertex, with its supply, on a plate below it that covers whatever is there. A name that is inside the
 * vertex is left out, unless it is `obscured`.
 */
export function paintCallout(pen: Pen, frame: Frame, v: number, obscured = false): void {
  const text = [(obscured || !holdsName(frame, v)) && nameOf(frame, v), frame.scene.supplyText(v)]
    .filter(Boolean)
    .join(" · ");
  const { x } = frame.point(v);
  if (!text || !(x >= 0 && x <= frame.viewport.width)) return;
  setFont(pen, frame.theme, 600, SIZE);
  const [below] = placesFor(pen, frame, v, text);
  // At a side of the view it slides along, so that all of it shows.
  const slide = Math.max(8 - below.left, Math.min(0, frame.viewport.width - 8 - below.right));
  const { top, bottom } = below;
  const [left, right] = [below.left + slide, below.right + slide];
  const y = (top + bottom) / 2 + 5;
  setStroke(pen, frame.theme.colour("text"), SIZE + 8);
  pen.beginPath();
  pen.moveTo(left + 3, y);
  pen.lineTo(right - 3, y);
  pen.stroke();
  setFill(pen, frame.theme.colour("background"));
  pen.fillText(text, (left + right) / 2, y + 0.35 * SIZE);
}

function nameOf(frame: Frame, v: number): string {
  const text = frame.scene.caption(v);
  if (text.length <= MAX_LENGTH) return text;
  return `${text.slice(0, MAX_LENGTH - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** Below, above, right and left of the vertex, for a text in the pen's font. */
function placesFor(pen: Pen, frame: Frame, v: number, text: string): Box[] {
  const { x, y } = frame.point(v);
  const width = pen.measureText(text).width + 6;
  const height = SIZE + 4;
  const gap = frame.radiusOf(v) + 1;
  const at = (left: number, top: number) => ({ left, top, right: left + width, bottom: top + height });
  return [
    at(x - width / 2, y + gap),
    at(x - width / 2, y - gap - height),
    at(x + gap, y - height / 2),
    at(x - gap - width, y - height / 2),
  ];
}

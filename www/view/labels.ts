// The text on edges: weights, and the counts of bundles.

import { Coverage } from "./coverage.js";
import { type Frame, perFrame } from "./frame.js";
import { type Box, boxAround, distanceToSegment } from "./measure.js";
import { placeNames } from "./names.js";
import { type Pen, setFill, setStroke } from "./pen.js";
import type { Scene } from "./scene.js";
import { numberText, setFont } from "./text.js";
import type { Point, Tone } from "./types.js";

const SIZE = 11;
/** With more lines than this in view, weights are written only on marked edges. */
const MAX_LINES = 150;
/** With more marked edges or bundles than this in view, their text would hide the graph. */
export const MAX_LABELS = 300;
/** The places to try, as fractions of the way along an edge. */
const STOPS = [0.5, 0.4, 0.6, 0.3, 0.7];

export interface Label {
  text: string;
  centre: Point;
  box: Box;
  /** How many pixels of its edge it leaves bare. Absent if it lies beside the edge. */
  spare?: number;
}

/** "7" for a weight, "×12" for a bundle, "84 (×12)" for both, and "" for a plain edge. */
export function labelText(scene: Scene, edge: number): string {
  const copies = scene.bundleOf(edge).length;
  const count = copies > 1 ? `×${numberText(copies)}` : "";
  if (!scene.picture.weights || scene.isProposed(edge)) return count;
  return numberText(scene.weightOfLine(edge)) + (count && ` (${count})`);
}

/** What a mark's amount says of its edge. */
export const amountText = (scene: Scene, amount: number) =>
  scene.picture.weights ? numberText(amount) : amount > 1 ? `×${numberText(amount)}` : "";

/** The places for a text on an edge, best first, and then those on either side of its middle. */
function placesFor(pen: Pen, frame: Frame, edge: number, text: string): Label[] {
  const [halfWidth, halfHeight] = [pen.measureText(text).width / 2 + 1.5, SIZE / 2];
  const at = (centre: Point) => ({ text, centre, box: boxAround(centre, halfWidth, halfHeight) });
  const { x: dx, y: dy } = frame.heading(edge, 0.5);
  const { length, from, to } = frame.span(edge);
  const half = Math.min(halfWidth / Math.abs(dx), halfHeight / Math.abs(dy)) / length;
  const air = 4 / length;
  const on = STOPS.filter((t) => t - half - air >= from && t + half + air <= to).map(
    (t): Label => ({ ...at(frame.along(edge, t)), spare: (to - from - 2 * half) * length }),
  );
  const { x, y } = frame.along(edge, 0.5);
  const off = 9 + halfWidth * Math.abs(dy) + halfHeight * Math.abs(dx);
  return [...on, at({ x: x + off * dy, y: y - off * dx }), at({ x: x - off * dy, y: y + off * dx })];
}

/** The edges in view that stand for a line. Stops at one more than `most`. */
function linesInView(frame: Frame, edges: Iterable<number>, most: number): number[] {
  const { scene } = frame;
  const lines: number[] = [];
  for (const edge of edges) {
    if (!scene.isLine(edge) || !frame.shows(scene.lines[2 * edge], scene.lines[2 * edge + 1])) continue;
    if (lines.push(edge) > most) break;
  }
  return lines;
}

/** Where the labels go, by edge, and the room that they, the names and the vertices take. */
const placeLabels = perFrame((pen, frame) => {
  const { scene, viewport } = frame;
  const labels = new Map<number, Label>();
  const taken = new Coverage(viewport);
  const bundles = linesInView(frame, scene.bundles.members.keys(), MAX_LABELS);
  const lines = scene.picture.weights ? linesInView(frame, scene.bundles.lane.keys(), MAX_LINES) : [];
  const counted = bundles.length <= MAX_LABELS ? bundles : [];
  const weighed = lines.length <= MAX_LINES ? lines : [];
  if (counted.length + weighed.length === 0) return { labels, taken };

  for (const box of placeNames(pen, frame).values()) taken.add(box, -2);
  for (let v = 0; v < scene.vertexCount; v++) {
    if (frame.shows(v)) taken.add(boxAround(frame.point(v), 0.8 * frame.radiusOf(v)));
  }
  const segments = weighed
    .filter((edge) => scene.hasEdge(edge) && scene.bundles.lane[edge] === 0)
    .map((edge) => ({ edge, ends: scene.ends(edge).map((v) => frame.point(v)) }));
  /** A label where two edges cross could be read as either's. */
  const isPlain = ({ centre }: Label, own: number) =>
    segments.every(({ edge, ends }) => edge === own || distanceToSegment(centre, ends[0], ends[1]) > 9);
  setFont(pen, frame.theme, 500, SIZE);
  for (const edge of new Set([...counted, ...weighed.filter((edge) => scene.hasEdge(edge))])) {
    const free = placesFor(pen, frame, edge, labelText(scene, edge)).filter(({ box }) => !taken.meets(box));
    // A bundle without its count would pass for one edge, so a count takes any free place.
    const label =
      free.find((place) => place.spare && isPlain(place, edge)) ??
      (scene.bundles.members.has(edge) ? free[0] : undefined);
    if (!label) continue;
    labels.set(edge, label);
    taken.add(label.box, 1);
  }
  return { labels, taken };
});

export function paintLabels(pen: Pen, frame: Frame): void {
  const { scene } = frame;
  if (!scene.picture.weights && scene.bundles.members.size === 0) return;
  for (const [edge, label] of placeLabels(pen, frame).labels)
    paintLabel(pen, frame, label, scene.hasEdge(edge) ? "text" : "muted", 500);
}

/**
 * Places a text on each of some marked edges, given by edge. One that the drawing has already stays where it is. The
 * others may cover unmarked things if they must, but not one another.
 */
export function placeMarkedLabels(
  pen: Pen,
  frame: Frame,
  texts: ReadonlyMap<number, string>,
): Map<number, Label> {
  const placed = new Map<number, Label>();
  if (texts.size === 0 || texts.size > MAX_LABELS) return placed;
  const { labels, taken } = placeLabels(pen, frame);
  const marked = new Coverage(frame.viewport);
  const put = (edge: number, label?: Label) => {
    if (!label) return;
    placed.set(edge, label);
    marked.add(label.box, 1);
  };
  for (const [edge, text] of texts) {
    const label = labels.get(edge);
    if (label?.text === text) put(edge, label);
  }
  setFont(pen, frame.theme, 500, SIZE);
  for (const [edge, text] of texts) {
    if (placed.has(edge)) continue;
    // A short edge keeps its middle for the mark's own sign.
    const places = placesFor(pen, frame, edge, text).filter(
      ({ spare = Infinity, box }) => spare > 30 && !marked.meets(box),
    );
    put(edge, places.find(({ box }) => !taken.meets(box)) ?? places[0]);
  }
  return placed;
}

export function paintLabel(
  pen: Pen,
  frame: Frame,
  { text, centre, box }: Label,
  tone: Tone,
  weight: number,
): void {
  // A plate hides the line, which would show between the digits.
  setStroke(pen, frame.theme.colour("background"), SIZE + 1);
  pen.beginPath();
  pen.moveTo(box.left + 4, centre.y);
  pen.lineTo(box.right - 4, centre.y);
  pen.stroke();
  setFont(pen, frame.theme, weight, SIZE);
  setFill(pen, frame.theme.colour(tone));
  pen.fillText(text, centre.x, centre.y + 0.35 * SIZE);
}

// Paints the soft shapes behind subgraphs, and around marked vertices.

import type { Frame } from "./frame.js";
import { Outliner, type Ring, traceRings } from "./outline.js";
import { type Painting, type Pen, setFill, setStroke } from "./pen.js";
import type { Mark, Point } from "./types.js";

/** Only this many subgraphs, the largest, are shaded. */
const MAX_SHADED = 400;

const paddingOf = (frame: Frame) => 3 + 1.7 * frame.radius;

/** From afar, an outline has so many bends that a line along it would pass for edges. */
const isClose = (frame: Frame) => frame.radius >= 4;

/** By frame, the outline of each subgraph. An animation paints the same ones over and over. */
const subgraphOutlines = new WeakMap<Frame, Ring[][]>();

/** How an animation shows a subgraph's shading: faded, and shifted by some pixels. */
type Look = Partial<Point> & { opacity: number };

/** `lookOf` takes the index of a group. */
export function* paintShading(
  pen: Pen,
  frame: Frame,
  lookOf = (_group: number): Look => ({ opacity: 1 }),
): Painting {
  const { scene, theme } = frame;
  const groups = scene.picture.shades ? [] : scene.colouring.groups.slice(0, MAX_SHADED);
  const outlines = subgraphOutlines.get(frame) ?? [];
  subgraphOutlines.set(frame, outlines);
  const close = isClose(frame);
  let outliner: Outliner | undefined;
  for (const [group, { members, colour }] of groups.entries()) {
    const { opacity, x, y } = lookOf(group);
    if (opacity === 0) continue;
    if (!outlines[group]) {
      outliner ??= new Outliner(frame, paddingOf(frame));
      outlines[group] = yield* outliner.around(members);
    }
    if (outlines[group].length === 0) continue;
    traceRings(pen, outlines[group], close, x, y);
    setFill(pen, theme.colour(colour), (scene.heavy ? 0.07 : close ? 0.1 : 0.15) * opacity);
    pen.fill();
    if (close) {
      setStroke(
        pen,
        theme.colour(colour),
        1 / frame.viewport.pixelRatio,
        (0.12 + 0.16 * frame.viewport.pixelRatio) * opacity,
      );
      pen.stroke();
    }
    yield;
  }
}

/** By frame, the outlines of marks, which are painted again whenever the pointer moves. */
const markOutlines = new WeakMap<Frame, WeakMap<Mark, Ring[]>>();

/** Paints an outline around the vertices of each mark. */
export function* paintOutlines(pen: Pen, frame: Frame, marks: readonly Mark[]): Painting {
  const outlines = markOutlines.get(frame) ?? new WeakMap<Mark, Ring[]>();
  markOutlines.set(frame, outlines);
  const close = isClose(frame);
  let outliner: Outliner | undefined;
  for (const mark of marks) {
    const vertices = mark.vertices?.filter((v) => v < frame.scene.vertexCount) ?? [];
    if (vertices.length === 0) continue;
    if (!outlines.has(mark)) {
      outliner ??= new Outliner(frame, Math.max(7, paddingOf(frame) - 4));
      outlines.set(mark, yield* outliner.around(vertices));
    }
    const colour = frame.theme.colour(mark.tone);
    traceRings(pen, outlines.get(mark) ?? [], close);
    setFill(pen, colour, close ? 0.08 : 0.16);
    pen.fill();
    const dash = mark.line === "dashed" && close ? [5, 4] : [];
    setStroke(pen, colour, close ? 1.5 : 1 / frame.viewport.pixelRatio, 0.9, dash);
    pen.stroke();
  }
}

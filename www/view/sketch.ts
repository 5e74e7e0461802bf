// Paints what the pointer and the keyboard are in the middle of.

import type { Frame } from "./frame.js";
import { paintLayers } from "./marks.js";
import { paintCallout } from "./names.js";
import { circle, finish, type Pen, setFill, setStroke, traceBox } from "./pen.js";
import type { Mark, Mode, Point } from "./types.js";

export interface Sketch {
  /** The vertex or the edge that a click or Enter would act on. */
  vertex?: number;
  edge?: number;
  /** A swipe so far, and the edges it has crossed. */
  blade?: Point[];
  crossed?: number[];
  /** Two corners of the box being dragged around vertices. */
  box?: [Point, Point];
  /** An edge being drawn, or the way of a vertex being moved in a heavy scene. */
  tether?: { from: number; to: Point };
  /** A vertex that is being dragged. The view shows it there, with any that move with it. */
  carried?: { leader: number; to: Point };
}

export function paintSketch(pen: Pen, frame: Frame, sketch: Sketch, mode: Mode): void {
  const { vertex, edge, blade, crossed, tether, box } = sketch;
  const exists = (v: number) => v < frame.scene.vertexCount;
  const marks: Mark[] = [];
  if (tether && exists(tether.from)) {
    const from = frame.point(tether.from);
    setStroke(pen, frame.theme.colour("accent"), 2, 1, [6, 4]);
    circle(pen, tether.to.x, tether.to.y, frame.radius);
    pen.moveTo(from.x, from.y);
    pen.lineTo(tether.to.x, tether.to.y);
    pen.stroke();
    marks.push({ tone: "accent", vertices: [tether.from] });
  }
  if (box) {
    const [p, q] = box;
    traceBox(pen, { left: p.x, top: p.y, right: q.x, bottom: q.y });
    setFill(pen, frame.theme.colour("accent"), 0.08);
    pen.fill();
    setStroke(pen, frame.theme.colour("accent"), 1);
    pen.stroke();
  }
  if (edge !== undefined) {
    const tone = mode === "cut" && frame.scene.hasEdge(edge) ? "danger" : "accent";
    marks.push({ tone, edges: [edge], line: "glow" }, { tone, edges: [edge] });
  }
  if (crossed) marks.push({ tone: "danger", edges: crossed });
  if (vertex !== undefined) marks.push({ tone: "accent", vertices: [vertex], line: "glow" });
  finish(paintLayers(pen, frame, [{ marks }]));
  if (vertex !== undefined && exists(vertex)) paintCallout(pen, frame, vertex);
  if (blade) {
    setStroke(pen, frame.theme.colour("danger"), 2.5, 0.7);
    pen.beginPath();
    pen.moveTo(blade[0].x, blade[0].y);
    for (const { x, y } of blade) pen.lineTo(x, y);
    pen.stroke();
  }
}

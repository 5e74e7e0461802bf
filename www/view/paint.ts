// Paints the graph itself: shading, then edges, then vertices, then text.

import { NONE } from "./colouring.js";
import type { Frame } from "./frame.js";
import { paintLabels } from "./labels.js";
import { paintBorders } from "./map.js";
import { clamp } from "./measure.js";
import { paintNames } from "./names.js";
import { BATCH, type Painting, type Pen, setStroke } from "./pen.js";
import { paintShading } from "./shading.js";
import { PALETTE_SIZE, SHADES } from "./theme.js";
import { paintVertex } from "./vertex.js";

export function* paintGraph(pen: Pen, frame: Frame, { shading = true } = {}): Painting {
  const { scene } = frame;
  const { shades, sources = [] } = scene.picture;
  paintBorders(pen, frame);
  if (shading) yield* paintShading(pen, frame);
  yield* paintEdges(pen, frame);
  // The strongest shades come last, on top.
  for (let shade = 0; shade < (shades ? SHADES : 1); shade++) {
    for (let v = 0; v < scene.vertexCount; v++) {
      if ((!shades || shades[v] === shade) && frame.shows(v) && !scene.isSource(v))
        paintVertex(pen, frame, v);
      if (v % BATCH === BATCH - 1) yield;
    }
  }
  for (const [i, v] of sources.entries()) {
    if (frame.shows(v)) paintVertex(pen, frame, v);
    if (i % BATCH === BATCH - 1) yield;
  }
  paintNames(pen, frame);
  paintLabels(pen, frame);
}

/**
 * Edges inside a subgraph are solid and take its colour; those between subgraphs are grey and dashed.
 * Ghosts are dotted, and fainter than either: red if they were cut, and grey if they are proposed.
 */
function* paintEdges(pen: Pen, frame: Frame): Painting {
  const { scene, theme, groupOf, radius, xy, viewport } = frame;
  const { lines } = scene;
  const { shades, groups } = scene.picture;
  const ghosts = { danger: [] as number[], muted: [] as number[] };
  const between: number[] = [];
  const inside = Array.from({ length: PALETTE_SIZE }, (): number[] => []);
  let [count, length] = [0, 0];
  for (let edge = 0; edge < scene.edgeSlots; edge++) {
    const u = lines[2 * edge];
    const v = lines[2 * edge + 1];
    if (!scene.isLine(edge) || !frame.shows(u, v)) continue;
    if (!scene.hasEdge(edge)) {
      ghosts[scene.isProposed(edge) ? "muted" : "danger"].push(edge);
      continue;
    }
    if (shades) inside[Math.min(shades[u], shades[v])].push(edge);
    else (groupOf[u] !== NONE && groupOf[u] === groupOf[v] ? inside[frame.colourOf(u)] : between).push(edge);
    count++;
    length += Math.min(
      viewport.width,
      Math.abs(xy[2 * u] - xy[2 * v]) + Math.abs(xy[2 * u + 1] - xy[2 * v + 1]),
    );
  }
  yield;

  // A line one device pixel wide is painted many times faster than any wider one.
  const width = count > 900 ? 1 / viewport.pixelRatio : clamp(radius / 6, 1, 2.25);
  // The more of the viewport the edges cover, the fainter they are drawn.
  const ink = (length * width) / (viewport.width * viewport.height);
  const alpha = clamp(0.22 / ink ** 0.65, 0.025, 0.8);
  for (const tone of ["danger", "muted"] as const) {
    const dots = ghosts[tone].length < 5000 ? [1.5, 3.5] : [];
    const crowding = clamp(Math.sqrt(count / ghosts[tone].length), 0.3, 1);
    setStroke(pen, theme.colour(tone), Math.min(width, 1.5), 0.85 * alpha * crowding, dots);
    yield* strokeEach(pen, frame, ghosts[tone]);
  }
  const dash = groups && count < 5000 ? [2 + radius / 4, 2 + radius / 5] : [];
  setStroke(pen, theme.colour("muted"), Math.min(width, groups ? 1.5 : 2), alpha, dash);
  yield* strokeEach(pen, frame, between);
  for (const [colour, list] of inside.entries()) {
    if (list.length === 0) continue;
    setStroke(
      pen,
      theme.colour(shades ? `shade-${colour}` : colour),
      width,
      list.length < count / 10 ? Math.max(alpha, 0.6) : alpha,
    );
    yield* strokeEach(pen, frame, list);
  }
}

/** Strokes each edge at the pen's width times its own thickness. Without a GPU, one path for all is slower. */
export function* strokeEach(pen: Pen, frame: Frame, edges: readonly number[]): Painting {
  const { scene } = frame;
  const width = pen.lineWidth;
  const varied = scene.picture.weights || scene.bundles.leader;
  for (let i = 0; i < edges.length; i++) {
    if (varied) pen.lineWidth = Math.min(width * scene.thickness(edges[i]), width + 6);
    pen.beginPath();
    frame.trace(pen, edges[i]);
    pen.stroke();
    if (i % BATCH === BATCH - 1) yield;
  }
}

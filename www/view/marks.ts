// Paints marks over the graph.

import type { Frame } from "./frame.js";
import { amountText, labelText, MAX_LABELS, paintLabel, placeMarkedLabels } from "./labels.js";
import { clamp } from "./measure.js";
import { paintCallout, paintNames } from "./names.js";
import { strokeEach } from "./paint.js";
import { BATCH, type Painting, type Pen, setFill, setStroke, traceBox } from "./pen.js";
import { paintOutlines } from "./shading.js";
import { Signs } from "./signs.js";
import type { Mark, Tone } from "./types.js";
import { paintVertex, traceVertex } from "./vertex.js";

export interface Layer {
  marks: readonly Mark[];
  dim?: boolean;
}

/** The part of a mark that is in view. A bundle's leader stands for its marked members. */
interface Visible {
  mark: Mark;
  vertices: number[];
  edges: number[];
}

/** A mark on more edges than this is drawn in thin lines, without ticks. */
const CROWD = 1500;

export const sizeOf = ({ marks }: Layer) =>
  marks.reduce((sum, mark) => sum + (mark.vertices?.length ?? 0) + (mark.edges?.length ?? 0), 0);

export function* paintLayers(pen: Pen, frame: Frame, layers: readonly Layer[]): Painting {
  const { scene, viewport } = frame;
  const dim = layers.some((layer) => layer.dim);
  if (dim) {
    traceBox(pen, { left: 0, top: 0, right: viewport.width, bottom: viewport.height });
    setFill(pen, frame.theme.colour("background"), 0.62);
    pen.fill();
  }
  const parts = layers.flatMap((layer) => layer.marks).map((mark) => visiblePart(frame, mark));
  yield* paintOutlines(
    pen,
    frame,
    parts.flatMap(({ mark }) => (mark.hull ? mark : [])),
  );
  for (const part of parts) yield* paintLines(pen, frame, part);

  const covered = new Set(parts.flatMap((p) => p.vertices.concat(p.edges.flatMap((e) => scene.ends(e)))));
  // Who is cut off depends on where the sources are, so those do not fade.
  for (const v of dim ? (scene.picture.sources ?? []) : []) if (frame.shows(v)) covered.add(v);
  const fills = new Map<number, Tone>();
  for (const { mark, vertices } of parts)
    for (const v of mark.filled ? vertices : []) fills.set(v, mark.tone);
  let painted = 0;
  for (const v of covered) {
    paintVertex(pen, frame, v, fills.get(v));
    if (++painted % BATCH === 0) yield;
  }
  for (const part of parts) if (!part.mark.hull) yield* paintRings(pen, frame, part);

  if (dim) paintNames(pen, frame, covered);
  paintLettering(pen, frame, parts);
  for (const { mark, vertices } of parts)
    for (const v of mark.named ? vertices : []) paintCallout(pen, frame, v, mark.line === "crossed");
}

/** A mark may outlive the picture it was made for, so what is no longer there is left out too. */
function visiblePart(frame: Frame, mark: Mark): Visible {
  const { scene } = frame;
  const edges = (mark.edges ?? []).filter(
    (edge) => scene.lines[2 * edge] >= 0 && frame.shows(...scene.ends(edge)),
  );
  return {
    mark,
    vertices: (mark.vertices ?? []).filter((v) => v < scene.vertexCount && frame.shows(v)),
    edges: scene.bundles.leader ? [...new Set(edges.map((edge) => scene.leaderOf(edge)))] : edges,
  };
}

function* paintLines(pen: Pen, frame: Frame, { mark: { tone, line }, edges }: Visible): Painting {
  const colour = frame.theme.colour(tone);
  const crowded = edges.length > CROWD;
  const width = crowded ? 1 / frame.viewport.pixelRatio : clamp(frame.radius / 3.5, 2, 4);
  if (line === "dashed" && !crowded) {
    // Hide the solid edge underneath, which would fill the gaps.
    setStroke(pen, frame.theme.colour("background"), width);
    yield* strokeEach(pen, frame, edges);
  }
  const signed = line === "ticked" || line === "crossed";
  if (line === "glow" && !crowded) setStroke(pen, colour, 3 * width, 0.3);
  else if (line === "dashed") setStroke(pen, colour, width, 1, [2 * width, 1.4 * width]);
  else setStroke(pen, colour, signed ? Math.min(width, 2.5) : width, clamp(CROWD / edges.length, 0.15, 1));
  yield* strokeEach(pen, frame, edges);
}

function* paintRings(pen: Pen, frame: Frame, { mark: { tone, line }, vertices }: Visible): Painting {
  if (line === "crossed") return;
  const colour = frame.theme.colour(tone);
  if (line === "glow") setStroke(pen, colour, 7, 0.3);
  else setStroke(pen, colour, clamp(frame.radius / 4, 1.5, 2.5), 1, line === "dashed" ? [4, 3] : []);
  for (const [i, v] of vertices.entries()) {
    traceVertex(pen, frame, v, 3);
    pen.stroke();
    if (i % BATCH === BATCH - 1) yield;
  }
}

/** Each marked edge's weight or count, in the tone of its topmost mark, and then the signs. */
function paintLettering(pen: Pen, frame: Frame, parts: readonly Visible[]): void {
  const texts = new Map<number, string>();
  const tones = new Map<number, Tone>();
  for (const { mark, edges } of parts) {
    if (edges.length > MAX_LABELS) continue;
    const amounts = amountsOf(frame, mark);
    for (const edge of edges) {
      const amount = amounts.get(edge);
      const text = amount === undefined ? labelText(frame.scene, edge) : amountText(frame.scene, amount);
      if (text) texts.set(edge, text);
      tones.set(edge, mark.tone);
    }
  }
  const labels = placeMarkedLabels(pen, frame, texts);
  for (const [edge, label] of labels) paintLabel(pen, frame, label, tones.get(edge) ?? "text", 700);
  const signs = new Signs(pen, frame, labels.values());
  for (const { mark, vertices, edges } of parts) {
    if (edges.length <= CROWD) for (const edge of edges) signs.onEdge(mark, edge);
    for (const v of vertices) signs.onVertex(mark, v);
  }
}

/** A mark's amounts, added up by line. */
function amountsOf({ scene }: Frame, { edges = [], amounts = [] }: Mark): Map<number, number> {
  const sums = new Map<number, number>();
  amounts.forEach((amount, i) => {
    const line = scene.leaderOf(edges[i]);
    sums.set(line, (sums.get(line) ?? 0) + amount);
  });
  return sums;
}

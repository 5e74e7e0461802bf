import type { WriteFormat } from "kecs/formats";
import { hierarchy } from "kecs/worker";
import { engineInput, graphOf } from "../../model/graph.js";
import { subgraphNumbers } from "../../model/partition.js";
import { contextOf } from "../../view/backdrop.js";
import type { GraphView } from "../../view/index.js";
import { clamp } from "../../view/measure.js";
import type { Painting } from "../../view/pen.js";
import type { Control } from "../feedback.js";
import type { Doc } from "../model/doc.js";
import { strengthsOf } from "../state/levels.js";
import type { OpenGraph } from "../state/open-graph.js";
import { inWorker } from "../tasks/client.js";
import { download } from "./download.js";
import { SvgPen } from "./svg-pen.js";

export type ExportFormat = WriteFormat | "svg" | "png";

/** The drawing to export, with the marks that the user has asked for. A larger graph gets a larger page. */
function stillOf(view: GraphView, { names, title }: Doc) {
  const width = 20 * Math.round(clamp(7 * Math.sqrt(names.length), 32, 90));
  const size = { width, height: 0.75 * width, pixelRatio: 2 };
  return {
    title,
    size,
    ...view.still(size, ["critical", "unsupplied", "weak", "failure", "lack", "repair", "proof", "vertices"]),
  };
}
type Still = ReturnType<typeof stillOf>;

/** Saves the graph on the screen, with its subgraphs, as a file. */
export async function exportAs(format: ExportFormat, graph: OpenGraph, view: GraphView): Promise<void> {
  const shown = graph.shown.value;
  const texts = { label: `Writing ${format.toUpperCase()}`, failure: "The export failed" };
  const blob = await graph.feedback.run("export", texts, (control) => {
    if (format === "svg") return toSvg(stillOf(view, shown.doc), control);
    return format === "png" ? toPng(stillOf(view, shown.doc), control) : toData(format, graph, control);
  });
  if (blob) download(blob, shown.doc.title, format === "nodes" ? "-vertices.csv" : `.${format}`);
}

async function toData(format: WriteFormat, { shown, levels }: OpenGraph, control: Control): Promise<Blob> {
  const { doc, partition } = shown.value;
  const found =
    format === "nodes" ? (levels.of(doc) ?? (await hierarchy(engineInput(doc), control))) : undefined;
  const strengths = found && strengthsOf(found, doc);
  const subgraphs = partition && subgraphNumbers(partition);
  return inWorker("write", { graph: graphOf(doc), format, subgraphs, k: doc.k, strengths }, control);
}

async function toSvg({ title, size, background, paint }: Still, { signal }: Control): Promise<Blob> {
  const pen = new SvgPen();
  await inSlices(paint(pen), signal);
  return new Blob([pen.toSvg(title, size, background)], { type: "image/svg+xml" });
}

async function toPng({ size, background, paint }: Still, { signal }: Control): Promise<Blob> {
  const { width, height, pixelRatio } = size;
  const canvas = Object.assign(document.createElement("canvas"), {
    width: width * pixelRatio,
    height: height * pixelRatio,
  });
  const context = contextOf(canvas, { willReadFrequently: true });
  context.scale(pixelRatio, pixelRatio);
  context.fillStyle = background;
  context.fillRect(0, 0, width, height);
  await inSlices(paint(context), signal, () => context.getImageData(0, 0, 1, 1));
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("the browser could not make the picture");
  return blob;
}

/** Runs a painting to its end, and yields to the event loop every 30 ms so that the page stays responsive. */
async function inSlices(painting: Painting, signal: AbortSignal, flush?: () => void): Promise<void> {
  for (let since = performance.now(); !painting.next().done; ) {
    flush?.();
    if (performance.now() - since < 30) continue;
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    since = performance.now();
  }
}

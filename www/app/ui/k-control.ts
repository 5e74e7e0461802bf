// The choice of k, with a picture of how the subgraphs nest across all values of it.

import { html, nothing, svg } from "lit";
import { live } from "lit/directives/live.js";
import { number } from "../../common/words.js";
import { isDrawn } from "../../model/graph.js";
import type { App } from "../app.js";
import type { Doc } from "../model/doc.js";
import { MAX_K } from "../model/doc.js";
import type { Row } from "../model/nesting.js";
import type { OpenGraph } from "../state/open-graph.js";
import { textOf } from "./controls.js";
import { toneClass } from "./tones.js";

/** The values of k that the slider offers: those of the picture, the first past it, and at least 1 to 6. */
function sliderStops({ levels }: OpenGraph): number[] {
  const latest = levels.latest.value;
  const stops = latest ? [...latest.rows.map((row) => row.k), latest.hierarchy.maxK + 1] : [];
  return stops.length < 6 && (stops.at(-1) ?? 0) <= 6 ? [1, 2, 3, 4, 5, 6] : stops;
}

/** Raises or lowers k: by one, or in a graph with weights to the slider's next stop. */
export function stepK(graph: OpenGraph, step: 1 | -1): void {
  const { k, weights } = graph.doc.value;
  const stops = weights ? sliderStops(graph) : [];
  graph.setK((step > 0 ? stops.find((stop) => stop > k) : stops.findLast((stop) => stop < k)) ?? k + step);
}

function meaning({ k, weights }: Doc): string {
  if (k === 1) return "Each subgraph is connected.";
  if (weights) return `Every cut of a subgraph weighs ${number(k)} or more.`;
  return `A subgraph stays connected if any ${k === 2 ? "one edge fails" : `${number(k - 1)} edges fail`}.`;
}

export function kControl(app: App) {
  const { graph } = app.work;
  const { k } = graph.doc.value;
  const levels = graph.levels.latest.value;
  const stops = sliderStops(graph);
  const at = stops.findLastIndex((stop) => stop <= k);
  const setK = (event: Event) => graph.setK(Number(textOf(event)));
  const settle = (event: Event) => {
    setK(event);
    (event.target as HTMLInputElement).value = String(graph.doc.value.k);
  };
  return html`
    <section class="k" aria-label="Connectivity">
      <div class="row">
        <label for="k">k</label>
        <input id="k" type="range" min="1" max=${stops.length} .value=${live(String(at + 1))} aria-valuetext=${number(k)}
          @input=${(event: Event) => graph.setK(stops[Number(textOf(event)) - 1])}
          .style=${`--filled: ${(100 * at) / (stops.length - 1)}%`}>
        <input type="number" aria-label="Exact value" min="1" max=${MAX_K} .value=${String(k)} @change=${settle}
          .style=${`--digits: ${String(k).length}`}>
      </div>
      <p>${meaning(graph.doc.value)}</p>
      ${nesting(app, levels?.rows ?? [])}
    </section>
  `;
}

const [WIDTH, HEIGHT] = [328, 76];

const brief = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
const axisText = (k: number) => (k < 100_000 ? number(k) : brief.format(k));

function nesting({ work: { graph }, stage }: App, rows: Row[]) {
  const shown = graph.shown.value;
  const axis = (rows.at(-1)?.k ?? 0) < 100 ? 22 : 44;
  const height = Math.min(28, HEIGHT / rows.length);
  const gap = height > 8 ? 2 : height > 4 ? 1 : 0;
  const current = rows.findLast(
    (row) =>
      row.k <= graph.doc.value.k && graph.doc.value.k <= (graph.levels.latest.value?.hierarchy.maxK ?? 0),
  );
  const coloured = !shown.isTrial && isDrawn(shown.doc) && shown.doc.k === current?.k;
  const row = (row: Row, i: number) => {
    const y = i * height;
    const crowded = current && Math.abs(rows.indexOf(current) - i) * height < 10;
    const numbered = row === current || (i % Math.ceil(14 / height) === 0 && !crowded);
    return svg`
      <g class=${row === current ? "current" : ""} @click=${() => graph.setK(row.k)}>
        <rect class="track" x=${axis} y=${y} width=${WIDTH - axis} height=${height - gap} rx=${gap}></rect>
        ${numbered ? svg`<text x=${axis - 7} y=${y + (height - gap) / 2 + 3.5}>${axisText(row.k)}</text>` : nothing}
        ${row.bands.map(({ label, start, width }) => {
          const tone = row === current && coloured ? toneClass(Math.max(0, stage.colourOf(label))) : "";
          const span = width * (WIDTH - axis);
          return svg`<rect class="band ${tone}" x=${axis + start * (WIDTH - axis)} y=${y}
            width=${Math.max(span / 2, span - 1.5)} height=${height - gap} rx=${gap}></rect>`;
        })}
      </g>`;
  };
  const last = graph.levels.latest.value?.hierarchy.maxK;
  const description = last
    ? `How the subgraphs nest from k = 1 to ${number(last)}, above which every vertex is on its own`
    : "No nested subgraphs";
  return html`
    <figure class="nesting">
      <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label=${description}>
        ${rows.length > 0 ? rows.map(row) : svg`<rect class="track" width=${WIDTH} height=${HEIGHT} rx="4"></rect>`}
      </svg>
      <figcaption>${graph.levels.latest.value ? "How subgraphs nest as k rises. Width is size." : "The picture of every k is not ready."}</figcaption>
    </figure>
  `;
}

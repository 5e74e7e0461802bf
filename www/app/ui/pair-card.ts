// Why two vertices are together or apart.
import { html, nothing } from "lit";
import { ChevronLeft, ChevronRight, RotateCcw } from "lucide";
import { toneOf } from "../../common/marks.js";
import { count, number } from "../../common/words.js";
import { captionOf, endsOf, type Graph, weightOf } from "../../model/graph.js";
import type { App } from "../app.js";
import type { Doc } from "../model/doc.js";
import { edgeName } from "../model/words.js";
import { button } from "./controls.js";
import { abridged } from "./lists.js";
import { toneClass } from "./tones.js";

/** The most paths or cuts that are spelt out at once. */
const MAX_LISTED = 6;

export function pairCard(app: App, doc: Doc, u: number, v: number) {
  const proof = app.work.inspector.explanation.answer.value;
  const verdict = proof ? (proof.together ? " are together" : " are apart") : "";
  return html`
    <h2 aria-live="polite">${captionOf(doc, u)} and ${captionOf(doc, v)}${verdict}</h2>
    ${proof && (proof.together ? together(doc, u, proof.paths, proof.amounts) : apart(app, doc, proof.cuts))}
  `;
}

function together(doc: Doc, start: number, paths: number[][], amounts?: number[]) {
  const weighted = doc.weights && amounts;
  const several = weighted
    ? `${number(paths.length)} paths inside their subgraph carry ${number(doc.k)} between them, and no edge more than its weight.`
    : `${number(paths.length)} paths join them inside their subgraph, and no two share an edge.`;
  const item = (path: number[], i: number) =>
    html`<li class=${toneClass(toneOf(i))} data-number=${i + 1}>${abridged(stops(doc, start, path), " – ")}${weighted ? html` <b>carries ${number(weighted[i])}</b>` : nothing}</li>`;
  const rest = paths.length - MAX_LISTED;
  return html`
    <p>${paths.length === 1 ? "A path joins them." : several}</p>
    <ol class="proof">${paths.slice(0, MAX_LISTED).map(item)}</ol>
    ${rest > 0 ? html`<p>And ${number(rest)} more.</p>` : nothing}
  `;
}

function apart({ work: { inspector } }: App, doc: Doc, cuts: number[][]) {
  if (cuts.length === 0) return html`<p>No path joins them.</p>`;
  const step = inspector.step.value;
  const small = doc.weights ? `lighter than ${number(doc.k)}` : `of fewer than ${count(doc.k, "edge")}`;
  const why =
    cuts.length === 1
      ? `A cut ${small} separates them.`
      : `Removing ${number(cuts.length)} cuts ${small}, in this order, separates them. A later cut may be small only once earlier ones are gone.`;
  const from = step - (step % MAX_LISTED);
  const weighed = (cut: number[]) =>
    html` <b>weighs ${number(cut.reduce((sum, edge) => sum + weightOf(doc, edge), 0))}</b>`;
  const item = (cut: number[], i: number) => html`
    <li class=${from + i > step ? "cut later" : "cut"} data-number=${from + i + 1} aria-current=${from + i === step ? "step" : nothing}>${abridged(
      cut.map(
        (edge) =>
          edgeName(doc, edge) + (doc.weights && cut.length > 1 ? ` (${number(weightOf(doc, edge))})` : ""),
      ),
      ", ",
    )}${doc.weights ? weighed(cut) : nothing}</li>
  `;
  const look = "icon-only";
  const transport = html`
    <div class="row">
      ${button({ label: "Previous cut", icon: ChevronLeft, look, disabled: step === 0, run: () => inspector.showCut(step - 1) })}
      ${button({ label: "Next cut", icon: ChevronRight, look, disabled: step === cuts.length - 1, run: () => inspector.showCut(step + 1) })}
      ${button({ label: "Play the cuts again", icon: RotateCcw, look, run: () => inspector.playCuts(true) })}
      <p>Cut ${number(step + 1)} of ${number(cuts.length)}</p>
    </div>
  `;
  return html`
    <p>${why}</p>
    ${cuts.length > 1 ? transport : nothing}
    <ol class="proof">${cuts.slice(from, from + MAX_LISTED).map(item)}</ol>
  `;
}

/** The vertices along a path of edges. */
function stops(graph: Graph, start: number, path: number[]): string[] {
  const vertices = [start];
  for (const edge of path) {
    const [u, v] = endsOf(graph, edge);
    vertices.push(u === vertices.at(-1) ? v : u);
  }
  return vertices.map((v) => captionOf(graph, v));
}

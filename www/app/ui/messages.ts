// What the page says over the graph: a hint, progress and notices.

import { html, nothing } from "lit";
import { Info, TriangleAlert, X } from "lucide";
import { lossText } from "../../common/failures.js";
import { count, number, vertexCount } from "../../common/words.js";
import { LOADING } from "../../loading.js";
import type { App } from "../app.js";
import type { Doc } from "../model/doc.js";
import { edgeName, supplyInUse } from "../model/words.js";
import type { Consequence } from "../state/inspector.js";
import { button, icon } from "./controls.js";

const click = matchMedia("(pointer: coarse)").matches ? "Tap" : "Click";
const advice = {
  cut: `${click} an edge to cut it, or swipe across several.`,
  edit: `${click} to add a vertex. Drag from one to add an edge.`,
  select: "Drag a box around vertices, or pick them one by one.",
  link: `Drag between two vertices to add a candidate. ${click} a candidate to remove it.`,
  look: "Drag to move. Pick two vertices to see what holds them together.",
};

function hintText({ work: { graph, tools, inspector, weakSpots, repair } }: App): string {
  const { doc, isTrial } = graph.shown.value;
  const [mode, shape] = [tools.mode.value, tools.shape.value];
  const [preview, critical] = [inspector.preview.answer.value, inspector.critical.answer.value];
  const offer = repair.offer.answer.value;
  if (isTrial) return "This is a simulation. Your graph is unchanged.";
  if (mode === "link") return advice.link;
  if (preview) return `Cutting ${edgeName(doc, preview.edge)} ${consequenceText(doc, preview)}.`;
  if (critical) return criticalText(doc, critical.length, weakSpots.survey.answer.value?.bridges);
  if (offer && "left" in offer && offer.left) return "The repair is in green, and what stays weak in amber.";
  if (offer?.proposals.length) return `The repair is in green. ${click} one of its edges to add just that.`;
  if (weakSpots.failed.value) return "What is crossed has failed. The red vertices are cut off.";
  if (weakSpots.ranking.answer.value?.length)
    return "The first weak spots of the list are in red. Choose one.";
  if (doc.names.length === 0 && mode !== "edit") return "The graph is empty. Choose Draw, or open one.";
  if (mode === "edit" && shape) return `${click} to add a ${shape} of ${tools.size.value}.`;
  if (mode === "look" && tools.locks(doc))
    return "Drag to pan. Pick two vertices to see what holds them together.";
  if (mode !== "cut" || inspector.explanation.answer.value) return advice[mode];
  if (doc.hint) return doc.hint.text;
  if (doc.uncut) return `${click} an edge to cut it, or a dotted one to restore it.`;
  return tools.picked.value ? advice.cut : `${click} an edge to cut it.`;
}

/** What the loss of a bridge does. With a source on either side, that may be nothing. */
export const bridgeText = (doc: Doc, { cutOff, lost }: Consequence) =>
  cutOff.length > 0
    ? lossText({ cutOff: cutOff.length, lost }, supplyInUse(doc))
    : "splits the network, but cuts nothing more off from every source";

function consequenceText(doc: Doc, consequence: Consequence): string {
  const { pieces, isBridge } = consequence;
  if (isBridge) return `${bridgeText(doc, consequence)}: it is a bridge`;
  if (pieces.length === 0) return "splits nothing";
  const vertices = pieces.reduce((sum, piece) => sum + piece.length, 0);
  return `breaks off ${vertexCount(vertices)}${vertices === pieces.length ? "" : ` in ${count(pieces.length, "piece")}`}`;
}

/** Critical edges lie only inside subgraphs, so their count alone would hide the bridges between them. */
function criticalText({ k }: Doc, critical: number, bridges: number | undefined): string {
  if (bridges === undefined) return "Looking for critical edges…";
  const inside =
    critical === 0
      ? "No edge inside a subgraph is critical."
      : `${count(critical, "critical edge")}: cut any one, and its subgraph is no longer ${number(k)}-edge-connected.`;
  return bridges === 0 ? inside : `${inside} The graph has ${count(bridges, "bridge")}: see Weak spots.`;
}

export const hint = (app: App) => html`<p class="hint">${hintText(app)}</p>`;

export function progress({ feedback, session }: App) {
  // Any other work may be waiting for the engine, so that comes first.
  const tasks = feedback.tasks.value;
  const task = (!session.engine.loaded.value && tasks.get("engine")) || [...tasks.values()].at(-1);
  if (!task) return nothing;
  return html`
    <div class="card task">
      <label><span>${task.label}…</span><progress value=${task.fraction ?? nothing}></progress></label>
      ${task.label === LOADING ? nothing : button({ label: "Cancel", run: task.cancel })}
    </div>
  `;
}

export function notices({ feedback }: App) {
  return [...feedback.notices.value].map(
    ([topic, { text, tone, action }]) => html`
      <div class="card notice ${tone}">
        ${icon(tone === "error" ? TriangleAlert : Info)}
        <p role="alert">${text}</p>
        ${action ? button(action) : nothing}
        ${button({ label: "Dismiss", icon: X, look: "quiet icon-only", run: () => feedback.dismiss(topic) })}
      </div>
    `,
  );
}

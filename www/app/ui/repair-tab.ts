import { html, nothing } from "lit";
import { Check, Download, Eye, Plus } from "lucide";
import { lossBrief, surveyText } from "../../common/failures.js";
import { amount, count, number } from "../../common/words.js";
import { captionOf } from "../../model/graph.js";
import type { App } from "../app.js";
import type { Doc } from "../model/doc.js";
import type { Proposal } from "../model/proposals.js";
import { endsName, lengthText, supplyInUse } from "../model/words.js";
import type { Cheapest, Fewest, Offer } from "../tasks/repair.js";
import { exportRepair } from "../transfer/results.js";
import { button } from "./controls.js";
import { abridged, paging } from "./lists.js";
import { candidateList, repairOptions } from "./repair-options.js";
import { toneClass } from "./tones.js";

export function repairTab(app: App) {
  const { doc, partition } = app.work.graph.shown.value;
  if (!partition) return nothing;
  // A tree opens at k = 1, where "nothing to add" must not pass for safety.
  const raise = button({ label: "Set k to 2", look: "link", run: leaving(() => app.work.graph.setK(2)) });
  const caveat =
    doc.k === 1
      ? html`<p class="refusal">At k = 1, a repair need not survive the loss of any edge. ${raise}</p>`
      : nothing;
  return html`${repairOptions(app, doc)}${caveat}${outcome(app, doc)}${candidateList(app, doc)}`;
}

/** Wraps an action that removes the button that was pressed, so that the focus moves to the tab. */
const leaving = (act: () => void) => () => {
  act();
  document.getElementById("tab-repair")?.focus({ preventScroll: true });
};

function outcome(app: App, doc: Doc) {
  const { offer, progress } = app.work.repair;
  const [answer, failure] = [offer.answer.value, offer.failure.value];
  const again = button({ label: "Try again", run: leaving(() => offer.retry()) });
  if (doc.plan?.from === "list" && !doc.candidates)
    return html`<p>Read the links that could be built from a file, or draw them.</p>`;
  if (answer) return proposed(app, doc, answer);
  if (failure)
    return html`<p class="refusal" role="alert">No repair can be offered: ${failure}</p><div class="row">${again}</div>`;
  if (offer.cancelled.value)
    return html`<div class="row"><p class="grow">The search was stopped.</p>${again}</div>`;
  return html`
    <div class="task">
      <label><span>Working out the repair…</span><progress value=${progress.value ?? nothing}></progress></label>
      ${button({ label: "Cancel", run: leaving(() => offer.cancel()) })}
    </div>
  `;
}

const sumOf = (proposals: Proposal[], figure: "weight" | "length") =>
  proposals.reduce((sum, proposal) => sum + (proposal[figure] ?? 0), 0);

/** Lengths are told where they are real, or where they are the costs. */
const showsLengths = (doc: Doc, offer: Offer) =>
  offer.proposals[0]?.length !== undefined &&
  (doc.geographic || doc.surveyed || ("measure" in offer && offer.measure === "length"));

function proposed(app: App, doc: Doc, offer: Offer) {
  const { repair, graph } = app.work;
  const { proposals } = offer;
  const left = "proof" in offer ? nothing : stillWeak(app, doc, offer);
  const verdict = html`<p class="verdict" aria-live="polite">${"proof" in offer ? fewestText(doc, offer) : cheapestText(doc, offer)}</p>`;
  if (proposals.length === 0) return html`${verdict}${left}`;
  const item = (proposal: Proposal) => {
    const { ends, weight, length = 0, cost = 0 } = proposal;
    const name = endsName(doc, ends);
    const figures = [
      doc.weights ? `weight ${number(weight)}` : weight > 1 && `× ${number(weight)}`,
      showsLengths(doc, offer) && lengthText(doc, length),
      "measure" in offer && offer.measure === "cost" && `costs ${amount(cost)}`,
    ];
    return html`
      <li>
        <button type="button" class="item proposal ${toneClass("repair")}" title="Zoom to this edge" @click=${() => app.stage.frame(ends)}>
          <span>${name}</span> <span class="aside">${figures.filter(Boolean).join(", ")}</span>
        </button>
        ${button({ label: `Add ${name}`, icon: Plus, look: "quiet icon-only", run: leaving(() => repair.apply(proposal)) })}
      </li>
    `;
  };
  const [shown, more] = paging(app, "repair", proposals.length);
  return html`
    ${verdict}
    <div class="row">
      ${button({ label: "Apply the repair", icon: Check, look: "primary grow", run: leaving(() => repair.apply()) })}
      ${button({ label: "Export the repair", icon: Download, look: "icon-only", run: () => exportRepair(graph, proposals) })}
    </div>
    ${"proof" in offer ? proof(app, doc, offer) : html`<p>${boundText(doc, offer)} Those that protect most for their cost come first.</p>`}
    ${left}
    <ol class="items" aria-label="New edges">${proposals.slice(0, shown).map(item)}</ol>
    ${more}
  `;
}

const inAll = (doc: Doc, offer: Offer) =>
  showsLengths(doc, offer)
    ? ` Their length is ${lengthText(doc, sumOf(offer.proposals, "length"))} in all.`
    : "";

function fewestText(doc: Doc, offer: Fewest) {
  const { proposals } = offer;
  const goal = `one subgraph at k = ${number(doc.k)}`;
  if (proposals.length === 0)
    return html`<strong>Nothing to add.</strong> ${doc.names.length > 0 ? `The whole graph is ${goal}.` : "The graph is empty."}`;
  const total = sumOf(proposals, "weight");
  const what = doc.weights
    ? `A total weight of ${number(total)}, on ${count(proposals.length, "new edge")},`
    : count(total, "new edge");
  return html`<strong>${what}</strong> would make the whole graph ${goal}.${inAll(doc, offer)}`;
}

function proof({ work: { repair } }: App, doc: Doc, { proposals, proof: sets, lack }: Fewest) {
  const { k, weights, sources } = doc;
  const groups = `${number(sets.length)} separate groups of vertices`;
  const why =
    k === 1
      ? `No edge joins any two of ${groups}. A new edge joins only two, so it takes ${number(sumOf(proposals, "weight"))}.`
      : `Each of ${groups} needs ${weights ? `a weight of ${number(k)}` : count(k, "edge")} to the rest, and together they are ${number(lack)} short. ` +
        `A new edge has two ends, so it takes at least half as ${weights ? "much" : "many"}: ${number(Math.ceil(lack / 2))}.`;
  const toggle = () => {
    repair.showProof.value = !repair.showProof.value;
  };
  return html`
    ${sources ? html`<p>Sources play no part here. Nearby and Candidates use them, and may need less.</p>` : nothing}
    <details class="why">
      <summary>Why no ${weights ? "less" : "fewer"} will do</summary>
      <p>${why} Short edges are preferred, but these need not be the shortest.</p>
      ${button({ label: "Mark the groups", icon: Eye, pressed: repair.showProof.value, run: toggle })}
    </details>
  `;
}

const costText = (doc: Doc, { measure }: Cheapest, cost: number) =>
  measure === "length"
    ? lengthText(doc, cost)
    : measure === "count"
      ? count(Math.ceil(cost - 1e-9), "link")
      : amount(cost);

function cheapestText(doc: Doc, offer: Cheapest) {
  const { proposals, candidates, measure, cost, left } = offer;
  const { k, weights, sources, plan } = doc;
  const any = weights
    ? `any edges that together weigh less than ${number(k)}`
    : k === 2
      ? "any one edge"
      : `any ${number(k - 1)} edges`;
  const one = `any one vertex${sources ? " that is no source" : ""}`;
  const losses = [k > 1 && any, plan?.protectVertices && one].filter(Boolean).join(", or of ");
  const goal = `${sources ? "every vertex joined to a source" : "the graph connected"}${losses ? ` after the loss of ${losses}` : ""}`;
  if (proposals.length === 0) {
    if (!left) return html`<strong>Nothing to add.</strong> The present edges keep ${goal}.`;
    return candidates === 0
      ? html`<strong>There are no candidates.</strong> Try a longer distance.`
      : html`<strong>None of the ${count(candidates, "candidate")} helps.</strong>`;
  }
  const price = measure === "cost" ? `, at a cost of ${amount(cost)},` : "";
  const effect = left ? "would mend all that the candidates can, but not everything" : `would keep ${goal}`;
  return html`<strong>${number(proposals.length)} of ${count(candidates, "candidate")}${price}</strong> ${effect}.${inAll(doc, offer)}`;
}

function boundText(doc: Doc, offer: Cheapest): string {
  const { cost, lowerBound, measure } = offer;
  // A number of links is whole, so its bound can be rounded up.
  const bound = measure === "count" ? Math.ceil(lowerBound - 1e-9) : lowerBound;
  if (cost - bound <= 1e-9 * cost) return "No choice among them is cheaper.";
  const saving = amount(Math.ceil((1000 * (cost - bound)) / cost) / 10);
  return `The best choice among them saves at most ${saving}%: its lower bound is ${costText(doc, offer, bound)}.`;
}

function stillWeak(app: App, doc: Doc, { left }: Cheapest) {
  if (!left) return nothing;
  const { survey, spots } = left;
  const supply = supplyInUse(doc);
  const item = (spot: (typeof spots)[number]) => {
    const names = [
      ...spot.vertices.map((v) => `Vertex ${captionOf(doc, v)}`),
      ...spot.ends.map((ends) => endsName(doc, ends)),
    ];
    return html`
      <li>
        <button type="button" class="item ranked" @click=${() => app.stage.frame([...spot.vertices, ...spot.ends.flat()])}>
          <span>${abridged(names, ", ", 4)}</span> <span class="aside">${lossBrief(spot, supply)}</span>
        </button>
      </li>
    `;
  };
  const [shown, more] = paging(app, "still weak", spots.length, 8);
  const list = html`
    <details class="why">
      <summary>What stays weak (${number(spots.length)})</summary>
      <ol class="items" aria-label="Still weak">${spots.slice(0, shown).map(item)}</ol>
      ${more}
    </details>
  `;
  const state = surveyText(survey, supply);
  return html`${state ? html`<p class="refusal">Even so: ${state}</p>` : nothing}${spots.length > 0 ? list : nothing}`;
}

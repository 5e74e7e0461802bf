import type { Survey } from "kecs/worker";
import { html, nothing } from "lit";
import { Download, Scissors } from "lucide";
import { noFailureText, noWeakCutText, surveyText } from "../../common/failures.js";
import { amount, count, number, vertexCount } from "../../common/words.js";
import { captionOf, demandOf, type Graph, supplyOf, weightOf } from "../../model/graph.js";
import { range } from "../../view/measure.js";
import type { App } from "../app.js";
import type { Doc } from "../model/doc.js";
import { memo } from "../model/memo.js";
import { edgeTitle, supplyInUse } from "../model/words.js";
import { MAX_PAIRS, type Spot, type WeakKind } from "../state/weak-spots.js";
import { exportSpots } from "../transfer/results.js";
import { button, nameSelect, segments } from "./controls.js";
import { abridged, paging, vertexChips } from "./lists.js";

const KIND_NAMES = { edge: "Edges", edgePair: "Pairs", vertex: "Vertices", group: "Groups", cuts: "Cuts" };

export function weakTab(app: App) {
  const { weakSpots, graph } = app.work;
  const { doc, partition } = graph.shown.value;
  if (!partition) return nothing;
  const [kind, ranking, survey] = [
    weakSpots.kind.value,
    weakSpots.ranking.answer.value,
    weakSpots.survey.answer.value,
  ];
  const spots = kind === "edgePair" ? ranking?.slice(0, MAX_PAIRS) : ranking;
  const kinds = weakSpots.kinds.value.map((which): [WeakKind, string] => [which, KIND_NAMES[which]]);
  const pick = (which: WeakKind) => {
    weakSpots.picked.value = which;
  };
  const names = doc.edgeAttributes?.map(({ name }) => name) ?? [];
  const groupBy = (group?: string) =>
    graph.adjust({ plan: { ...doc.plan, group } }, { label: "Chose what fails together", run: "plan" });
  const waiting =
    kind === "group" && !names.some((name) => name === doc.plan?.group)
      ? "Choose an attribute, such as a duct. The edges that share a value fail together."
      : (weakSpots.ranking.failure.value ?? "Looking…");
  const [shown, more] = paging(app, `weak ${kind}`, spots?.length ?? 0);
  const save = (all: Spot[]) =>
    button({
      label: "Export the list",
      icon: Download,
      look: "quiet icon-only",
      run: () => exportSpots(graph, kind, all),
    });
  return html`
    ${segments("What fails", kinds, kind, pick)}
    ${kind === "group" ? nameSelect("Fail together by", names, doc.plan?.group, groupBy, { none: "Choose…" }) : nothing}
    <div class="row">
      <p class="grow" aria-live="polite">${ranking && survey ? summary(doc, kind, ranking.length, survey) : waiting}</p>
      ${spots?.length ? save(spots) : nothing}
    </div>
    ${supplyLine(app, doc)}
    <ol class="items" aria-label="Weak spots">${spots?.slice(0, shown).map((spot) => row(app, doc, spot))}</ol>
    ${more}
    ${doc.sources ? html`<p>This is connectivity alone. It is no power flow or hydraulic model.</p>` : nothing}
  `;
}

const totalDemand = memo((graph: Graph) => demandOf(graph, range(graph.names.length)));

/** What a loss is measured by, and the way to change that. */
export function supplyLine({ work }: App, doc: Doc) {
  const sources = supplyOf(doc).sources?.length;
  const from = sources ? count(sources, "source") : "No sources";
  const expanded = work.drawer.value === "data";
  const toggle = () => {
    work.toggleDrawer("data");
    // The drawer is elsewhere on the page, so take the focus and the eye there.
    if (!expanded)
      requestAnimationFrame(() => document.querySelector<HTMLElement>(".drawer select")?.focus());
  };
  const label = doc.sources || doc.demand ? "Change" : "Set sources and demand";
  return html`
    <p class="supply">
      ${from}${doc.demand ? `, and a demand of ${amount(totalDemand(doc))} in all` : ""}.
      ${button({ label, look: "link", expanded, run: toggle })}
    </p>
  `;
}

function row(app: App, doc: Doc, spot: Spot) {
  const { weakSpots, editor } = app.work;
  const { edges, vertices, cutOff, lost, group } = spot;
  const isChosen = spot === weakSpots.chosen.value;
  const members =
    edges.length > 0 ? edges.map((edge) => edgeTitle(doc, edge)) : vertices.map((v) => captionOf(doc, v));
  const weight = edges.reduce((sum, edge) => sum + weightOf(doc, edge), 0);
  const size =
    doc.weights && edges.length > 0
      ? `weight ${number(weight)}`
      : edges.length > 1
        ? count(edges.length, "edge")
        : "";
  const cut = button({
    label: edges.length === 1 ? "Cut this edge" : "Cut these edges",
    icon: Scissors,
    run: () => editor.cut(edges),
  });
  const details = () => html`
    <div class="details">
      ${vertexChips(app, doc, "Vertices cut off", weakSpots.loss.answer.value?.vertices ?? [], 12)}
      ${edges.length > 0 ? cut : nothing}
    </div>
  `;
  return html`
    <li>
      <button type="button" class="item ranked" aria-pressed=${isChosen} @click=${() => weakSpots.choose(isChosen ? undefined : spot)}>
        <strong>${doc.demand ? `Loses ${amount(lost)} of demand` : `Cuts off ${vertexCount(cutOff)}`}</strong>
        <span class="aside">${doc.demand ? vertexCount(cutOff) : size}</span>
        <span class="note">${group === undefined ? "" : `${group}: `}${abridged(members, ", ", 4)}</span>
      </button>
      ${isChosen ? details() : nothing}
    </li>
  `;
}

/** It starts with what is wrong before anything fails. */
function summary(doc: Doc, kind: WeakKind, found: number, survey: Survey<number>) {
  const supply = supplyInUse(doc);
  const { k, weights } = doc;
  const state = surveyText(survey, supply);
  const unsupplied = surveyText({ ...survey, pieces: 1 }, supply);
  if (found === 0)
    return kind === "cuts"
      ? `${noWeakCutText(k, Boolean(weights), survey)} ${unsupplied}`
      : noFailureText(kind, survey, supply);
  const something = supply.sources ? "something off from every source" : "something off";
  const small = weights ? `lighter than ${number(k)}` : `of fewer than ${count(k, "edge")}`;
  const pairs =
    found > MAX_PAIRS
      ? `The ${number(MAX_PAIRS)} worst pairs of edges that cut`
      : count(found, "pair of edges cuts", "pairs of edges cut");
  const text = {
    edge: supply.sources
      ? `${count(found, "edge cuts", "edges cut")} ${something}, worst first.`
      : `${count(found, "bridge")}, worst first. The loss of a bridge cuts off part of the graph.`,
    edgePair: `${pairs} ${something}, worst first. Edges that do so alone are under Edges.`,
    vertex: `${count(found, "vertex cuts", "vertices cut")} ${something}, worst first.`,
    group: `${count(found, "group cuts", "groups cut")} ${something}, worst first.`,
    cuts: `${count(found, "cut")} ${small}, by their loss. Other such cuts may lose more. The rankings of Edges and Pairs are exact.`,
  }[kind];
  return html`${state ? html`<strong class="alarm">${state}</strong> ` : nothing}${text}`;
}

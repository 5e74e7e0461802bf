// The card that describes what is selected: a vertex, a group, an edge, or a pair.
import type { Attribute } from "kecs/formats";
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { Copy, Factory, GitCompareArrows, Scissors, Trash2, Undo2, X } from "lucide";
import { number, vertexCount } from "../../common/words.js";
import { captionOf, endsOf, type Graph, hasEdge, weightOf } from "../../model/graph.js";
import type { App } from "../app.js";
import { memo } from "../model/memo.js";
import { edgeTitle, valueText } from "../model/words.js";
import type { Shown } from "../state/open-graph.js";
import { button } from "./controls.js";
import { nameField, numberField } from "./fields.js";
import { vertexChips } from "./lists.js";
import { bridgeText } from "./messages.js";
import { pairCard } from "./pair-card.js";
import { focusSearch } from "./search.js";
import { failButton } from "./what-if.js";

export function selection(app: App) {
  const { inspector, graph, simulation } = app.work;
  const shown = graph.shown.value;
  const { vertices, edge, grouped } = inspector.selection.value;
  const [u, v] = vertices;
  if ((u ?? edge) === undefined) return nothing;
  const card = () => {
    if (edge !== undefined) return edgeCard(app, shown, edge);
    if (grouped) return groupCard(app, shown, vertices);
    return v === undefined ? vertexCard(app, shown, u) : pairCard(app, shown.doc, u, v);
  };
  // A card describes the graph on the screen. A simulation cannot be edited, so its cards offer no edits.
  const simulated = html`<p>This is the simulation. ${button({ label: "Rewind to edit your graph", look: "link", run: leaving(app, () => simulation.rewind()) })}</p>`;
  return html`
    <section class="selection" aria-label="Selection">
      <div class="body">${card()}${shown.isTrial ? simulated : nothing}</div>
      ${button({ label: "Clear selection", icon: X, look: "quiet icon-only", run: leaving(app, () => inspector.select()) })}
    </section>
  `;
}

/** Wraps an action that removes the card, so that the focus moves to the graph afterwards. */
const leaving =
  ({ stage }: App, act: () => void) =>
  () => {
    act();
    stage.view.focus();
  };

const surroundings = memo((graph: Graph, vertex: number) => {
  const { edges } = graph;
  const neighbours = new Set<number>();
  let [degree, weight] = [0, 0];
  for (let i = edges.indexOf(vertex); i >= 0; i = edges.indexOf(vertex, i + 1)) {
    if (edges[i ^ 1] === vertex) continue;
    neighbours.add(edges[i ^ 1]);
    degree++;
    weight += weightOf(graph, i >> 1);
  }
  return { neighbours: [...neighbours], degree, weight };
});

function vertexCard(app: App, { doc, partition, isTrial }: Shown, vertex: number) {
  const { editor, data, graph, tools } = app.work;
  const { neighbours, degree, weight } = surroundings(doc, vertex);
  const size = partition?.subgraphs.find(({ label }) => label === partition.labels[vertex])?.size;
  const strength = graph.strengths.value?.[vertex];
  const where = size ? `In a subgraph of ${number(size)}.` : partition ? "On its own." : "";
  const next =
    tools.mode.value === "edit" || tools.linking.value
      ? "to join the two"
      : "to see why they are together or apart";
  const figure = (term: string, value: number | undefined, tip: string) =>
    html`<div title=${tip}><dt>${term}</dt><dd>${value === undefined ? "…" : number(value)}</dd></div>`;
  const name: Attribute[] =
    captionOf(doc, vertex) === doc.names[vertex]
      ? []
      : [{ name: "name in the file", type: "string", values: doc.names as string[] }];
  // The demand has a field of its own.
  const others = (doc.vertexAttributes ?? []).filter(
    ({ name, values }) => name !== (doc.taken?.demand ?? "demand") || values[vertex] !== doc.demand?.[vertex],
  );
  const look = "quiet icon-only";
  const demand = html`<label class="row grow">Demand ${numberField(app, doc.demand?.[vertex] ?? 1, (value) => data.setDemand(vertex, value))}</label>`;
  return html`
    <div class="row tight">
      ${isTrial ? html`<h2>${captionOf(doc, vertex)}</h2>` : keyed(vertex, nameField(app, doc, vertex))}
      ${button({ label: "Compare with another vertex", icon: GitCompareArrows, look, run: () => focusSearch(app, true) })}
      ${isTrial ? nothing : button({ label: "Delete", icon: Trash2, look, run: leaving(app, () => editor.deleteVertices([vertex])) })}
    </div>
    <p aria-live="polite">${where} Pick another vertex ${next}.</p>
    <dl class="figures">
      ${figure("Degree", degree, "The number of its edges")}
      ${doc.weights ? figure("Total weight", weight, "Of all its edges") : nothing}
      ${isTrial ? nothing : figure("Strength", strength, "The largest k at which it is not on its own")}
    </dl>
    ${isTrial ? nothing : html`<div class="row wrap actions">${failButton(app, "vertices", vertex)}${sourceButton(app, doc, [vertex])}${doc.sources || doc.demand ? keyed(vertex, demand) : nothing}</div>`}
    ${neighbours.length > 0 ? html`<h3>Neighbours</h3>${vertexChips(app, doc, "Neighbours", neighbours, 12)}` : nothing}
    ${attributeList([...name, ...others], vertex)}
  `;
}

function attributeList(attributes: Attribute[], row: number) {
  const given = attributes.filter(({ values }) => values[row] !== undefined);
  if (given.length === 0) return nothing;
  return html`
    <div class="attributes" tabindex="0" role="group" aria-label="Attributes">
      <dl>${given.map(({ name, values }) => html`<dt>${name}</dt><dd>${valueText(values[row])}</dd>`)}</dl>
    </div>
  `;
}

function sourceButton({ work: { data } }: App, { sources }: Graph, vertices: readonly number[]) {
  const pressed = vertices.every((v) => sources?.[v]);
  return button({
    label: vertices.length === 1 ? "Source" : "Sources",
    icon: Factory,
    tip: "A source supplies the vertices that can reach it",
    pressed,
    run: () => data.markSources(vertices, !pressed),
  });
}

function groupCard(app: App, { doc, isTrial }: Shown, vertices: readonly number[]) {
  const { editor, tools } = app.work;
  const title = html`<h2 aria-live="polite">${vertexCount(vertices.length)} selected</h2>`;
  if (isTrial) return title;
  const moving = `${tools.mode.value === "edit" ? "Shift-drag" : "Drag"} one to move them all.`;
  return html`
    ${title}
    <p>${tools.locks(doc) ? "Their places are locked." : moving}</p>
    <div class="row wrap actions">
      ${button({ label: "Duplicate", icon: Copy, run: () => app.stage.duplicateSelected() })}
      ${button({ label: "Delete", icon: Trash2, run: leaving(app, () => editor.deleteVertices(vertices)) })}
      ${sourceButton(app, doc, vertices)}
    </div>
  `;
}

function edgeCard(app: App, { doc, partition, isTrial }: Shown, edge: number) {
  const { editor, inspector } = app.work;
  const [u, v] = endsOf(doc, edge);
  const title = html`<h2 aria-live="polite">${u === v ? `Loop at ${captionOf(doc, u)}` : `Edge ${edgeTitle(doc, edge)}`}</h2>`;
  const edits = (...controls: unknown[]) =>
    isTrial ? nothing : html`<div class="row wrap actions">${controls}</div>`;
  if (!hasEdge(doc, edge)) {
    return html`
      ${title}
      <p>It has been cut, and counts for nothing until it is restored.</p>
      ${edits(
        button({ label: "Restore", icon: Undo2, run: leaving(app, () => editor.restore([edge])) }),
        button({ label: "Delete for good", icon: Trash2, run: leaving(app, () => editor.forget(edge)) }),
      )}
    `;
  }
  const inside = partition?.labels[u] === partition?.labels[v];
  const role =
    u === v ? "A loop counts for nothing." : inside ? "Inside a subgraph." : "Between two subgraphs.";
  const consequence = inspector.consequence.answer.value;
  const weight = numberField(app, weightOf(doc, edge), (value) => editor.weigh(edge, value));
  return html`
    ${title}
    <p>${partition ? role : ""} ${consequence?.isBridge ? `It is a bridge, whose loss ${bridgeText(doc, consequence)}.` : ""}</p>
    ${edits(
      failButton(app, "edges", edge),
      button({ label: "Cut edge", icon: Scissors, run: leaving(app, () => editor.cut([edge])) }),
      keyed(edge, html`<label class="row grow">Weight ${weight}</label>`),
    )}
    ${attributeList(doc.edgeAttributes ?? [], edge)}
  `;
}

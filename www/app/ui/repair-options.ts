// What a repair may choose from, and what that costs.
import { html, nothing } from "lit";
import { FileUp, PenLine, Trash2 } from "lucide";
import { count } from "../../common/words.js";
import { type Graph, isDrawn, MAX_WEIGHT } from "../../model/graph.js";
import { range } from "../../view/measure.js";
import type { App } from "../app.js";
import { attributeNamed, checkWeight, isNumeric } from "../model/attributes.js";
import { usualReach } from "../model/distances.js";
import type { Doc, Plan } from "../model/doc.js";
import { endsName } from "../model/words.js";
import { button, checkbox, fileButton, segments, select } from "./controls.js";
import { numberField } from "./fields.js";
import { paging } from "./lists.js";
import { supplyLine } from "./weak-tab.js";

export function repairOptions(app: App, doc: Doc) {
  const { repair } = app.work;
  const { from, protectVertices = false } = doc.plan ?? {};
  const choices: [Plan["from"], string][] = [
    [undefined, "Any pair"],
    ["distance", "Nearby"],
    ["list", "Candidates"],
  ];
  const choose = (chosen: Plan["from"]) => {
    const within = doc.plan?.within ?? (chosen === "distance" ? usualReach(doc) : undefined);
    if (chosen !== from) repair.plan({ from: chosen, within }, "Chose what can be built");
  };
  const offered = choices.filter(([which]) => which !== "distance" || isDrawn(doc));
  const protect = (checked: boolean) =>
    repair.plan({ protectVertices: checked }, "Chose what the repair must survive");
  const measures = from === "distance" || (isDrawn(doc) && !doc.plan?.cost && !doc.plan?.equalCosts);
  const details = () => html`
    ${from === "list" ? listButtons(app, doc) : nothing}
    <div class="row wrap options">${from === "distance" ? distanceField(app, doc) : nothing}${costPicker(app, doc)}${doc.weights ? weightField(app, doc) : nothing}</div>
    ${measures && !doc.geographic && !doc.surveyed ? html`<p>This drawing is no map, so its distances may mean nothing.</p>` : nothing}
    ${checkbox("Survive the loss of any one vertex too", protectVertices, protect)}
    ${supplyLine(app, doc)}
  `;
  return html`${segments("What can be built", offered, from, choose)}${from ? details() : nothing}`;
}

function distanceField(app: App, { geographic, plan }: Doc) {
  const unit = geographic ? 1000 : 1;
  const apply = (distance: number) => {
    if (!(distance > 0 && distance < Infinity)) throw new Error("A distance is a number above 0.");
    app.work.repair.plan({ within: distance * unit }, "Set how far a new link may reach");
  };
  const field = numberField(app, plan?.within && Number((plan.within / unit).toPrecision(12)), apply);
  return html`<label class="row select" title=${geographic ? nothing : "In the units of the drawing's coordinates"}>Within ${field}${geographic ? "km" : nothing}</label>`;
}

function weightField(app: App, { plan, k }: Doc) {
  const apply = (weight: number) => {
    checkWeight(weight);
    app.work.repair.plan({ weight }, "Set the weight of a new link");
  };
  const field = numberField(app, plan?.weight ?? Math.min(k, MAX_WEIGHT), apply);
  return html`<label class="row select" title="For candidates that have no weight of their own">Weight of a link ${field}</label>`;
}

function costPicker({ work: { repair } }: App, doc: Doc) {
  const { plan } = doc;
  const columns = (plan?.from === "list" && doc.candidates?.attributes?.filter(isNumeric)) || [];
  const options: Record<string, string> = {
    ...(isDrawn(doc) && { length: "Length" }),
    count: "1 each",
    ...Object.fromEntries(columns.map(({ name }) => [`:${name}`, name])),
  };
  const fallback = plan?.equalCosts || !isDrawn(doc) ? "count" : "length";
  const choose = (key: string) =>
    repair.plan(
      { cost: key.startsWith(":") ? key.slice(1) : undefined, equalCosts: key === "count" },
      "Chose the costs",
    );
  return select("Cost", options, attributeNamed(columns, plan?.cost) ? `:${plan?.cost}` : fallback, choose);
}

function listButtons({ work: { candidates, tools } }: App, doc: Graph) {
  const { linking } = tools;
  const toggle = () => {
    linking.value = !linking.value;
  };
  return html`
    <div class="row">
      ${fileButton("From a file", FileUp, (file) => candidates.read(file))}
      ${isDrawn(doc) ? button({ label: "Draw links", icon: PenLine, pressed: linking.value, run: toggle }) : nothing}
      ${doc.candidates ? button({ label: "Remove all candidates", icon: Trash2, look: "quiet icon-only", run: () => candidates.remove() }) : nothing}
    </div>
  `;
}

/** The listed candidates, the latest first, each with its cost if an attribute holds that. */
export function candidateList(app: App, doc: Doc) {
  const { candidates } = app.work;
  if (doc.plan?.from !== "list" || !doc.candidates) return nothing;
  const { ends, attributes } = doc.candidates;
  const total = ends.length / 2;
  const costs = attributeNamed(attributes, doc.plan.cost)?.values;
  const item = (i: number) => {
    const name = endsName(doc, [ends[2 * i], ends[2 * i + 1]]);
    const cost = costs?.[i] === undefined ? undefined : Number(costs[i]);
    return html`
      <li class="row">
        <span class="grow">${name}</span>
        ${costs ? numberField(app, cost, (value) => candidates.setCost(i, value), `Cost of ${name}`) : nothing}
        ${button({ label: `Remove ${name}`, icon: Trash2, look: "quiet icon-only", run: () => candidates.remove(i) })}
      </li>
    `;
  };
  const [shown, more] = paging(app, "candidates", total);
  return html`
    <details class="why">
      <summary>All ${count(total, "candidate")}</summary>
      <ul class="candidates" aria-label="Candidates">${range(Math.min(shown, total)).map((i) => item(total - 1 - i))}</ul>
      ${more}
    </details>
  `;
}

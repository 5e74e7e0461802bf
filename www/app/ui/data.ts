// The pickers that say which attributes are the weights, the sources and the demand.
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { TableProperties } from "lucide";
import { number } from "../../common/words.js";
import { supplyOf } from "../../model/graph.js";
import type { App } from "../app.js";
import { attributeNamed, isNumeric, valuesOf } from "../model/attributes.js";
import type { Doc } from "../model/doc.js";
import { memo } from "../model/memo.js";
import { fileButton, nameSelect } from "./controls.js";
import { numberField } from "./fields.js";

/** A column with more values than this holds names or amounts, and not kinds of vertex. */
const MAX_VALUES = 200;

export function weightPickers(app: App, { edgeAttributes = [], weights, taken, source }: Doc) {
  const { opener } = app;
  // A table's "1,200" is text as an attribute, but the reader can make a weight of it.
  const readable = source?.table?.numeric.map((column) => source.table?.titles[column - 1]);
  const names = edgeAttributes
    .filter((column) => isNumeric(column) || readable?.includes(column.name))
    .map(({ name }) => name);
  if (names.length === 0 && !weights) return nothing;
  const name = weights && attributeNamed(edgeAttributes, taken?.weight)?.name;
  const unit = html`
    <label class="row select" title="Each weight is divided by this, and rounded down">
      Unit ${numberField(app, taken?.weightUnit ?? 1, (value) => opener.weigh(name, value))}
    </label>
  `;
  return [
    nameSelect("Weight", names, name, (chosen) => opener.weigh(chosen), { other: weights && "As given" }),
    name === undefined ? nothing : unit,
  ];
}

const kindsOf = memo((attributes: Doc["vertexAttributes"] = []) =>
  attributes
    .map((column) => ({ name: column.name, values: valuesOf(column) }))
    .filter(({ values }) => values.length > 0 && values.length <= MAX_VALUES),
);

function sourcePickers({ work: { data } }: App, doc: Doc) {
  const { sources, taken } = doc;
  const kinds = kindsOf(doc.vertexAttributes);
  const valuesIn = (name?: string) => kinds.find((kind) => kind.name === name)?.values;
  // Sources are few, so the rarest value is the likeliest.
  const choose = (name?: string) => data.takeSources(name, valuesIn(name)?.[0].value);
  const values = sources && valuesIn(taken?.source);
  const option = ({ value, count }: { value: string; count: number }) =>
    html`<option value=${value} .selected=${live(value === taken?.sourceValue)}>${value} (${number(count)})</option>`;
  const onValue = (event: Event) =>
    data.takeSources(taken?.source, (event.target as HTMLSelectElement).value);
  const other = sources && `As given (${number(supplyOf(doc).sources?.length ?? 0)})`;
  return [
    nameSelect(
      "Sources",
      kinds.map(({ name }) => name),
      sources && taken?.source,
      choose,
      { other },
    ),
    values
      ? html`<label class="row select">Which value <select aria-label="Which value" @change=${onValue}>${values.map(option)}</select></label>`
      : nothing,
  ];
}

/** The drawer's content. Each choice is an edit that can be undone. */
export function dataPickers(app: App, doc: Doc) {
  const { data } = app.work;
  const { demand, taken, vertexAttributes = [] } = doc;
  const amounts = vertexAttributes.filter(isNumeric).map(({ name }) => name);
  const takeDemand = (name?: string) => app.feedback.attempt(() => data.takeDemand(name));
  return html`
    <div class="reading">
      <div class="pickers">
        ${weightPickers(app, doc)}${sourcePickers(app, doc)}
        ${nameSelect("Demand", amounts, demand && taken?.demand, takeDemand, { none: "1 for each vertex", other: demand && "As given" })}
        ${fileButton("Add a table of vertices", TableProperties, (file) => data.addVertexTable(file))}
      </div>
      <p>Weak spots and Repair count a vertex as lost when it can reach no source. You can also select a vertex, and make it a source on its card.</p>
    </div>
  `;
}

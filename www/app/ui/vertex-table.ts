// A table of every vertex. Only the rows in sight are on the page; two blank ones stand in for the rest.
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { repeat } from "lit/directives/repeat.js";
import { range } from "../../view/measure.js";
import type { App } from "../app.js";
import { type Column, columnsOf, sortedRows } from "../model/columns.js";
import { memo } from "../model/memo.js";
import { valueText } from "../model/words.js";
import type { Shown } from "../state/open-graph.js";

/** Pixels, as in the style sheet. */
const ROW_HEIGHT = 30;
/** Rows kept on the page above the first in sight, and in all. */
const MARGIN = 10;
const WINDOW = 44;

const columnsFor = memo(columnsOf);
const orderFor = memo((count: number, column?: Column, descending?: boolean) =>
  column ? sortedRows(count, column, descending === true) : range(count),
);

export function vertexTable({ work, stage }: App, { doc, partition }: Shown) {
  const { graph, browsing, inspector } = work;
  const [sort, firstRow] = [browsing.sort.value, browsing.firstRow.value];
  const columns = columnsFor(doc, partition, graph.strengths.value);
  const order = orderFor(doc.names.length, sort && columns[sort.column], sort?.descending);
  const from = Math.max(0, Math.min(firstRow - MARGIN, order.length - WINDOW));
  const rows = order.slice(from, from + WINDOW);

  const heading = ({ title, numeric }: Column, column: number) => {
    const sorted = sort?.column === column;
    const resort = (event: Event) => {
      (event.target as Element).closest(".scroller")?.scrollTo({ top: 0 });
      browsing.sort.value = {
        column,
        descending: sorted ? !sort.descending : numeric && title !== "Subgraph",
      };
      browsing.firstRow.value = 0;
    };
    return html`
      <th scope="col" class=${numeric ? "numeric" : ""} aria-sort=${sorted ? (sort.descending ? "descending" : "ascending") : nothing}>
        <button type="button" title=${title} @click=${resort}>${title}</button>
      </th>
    `;
  };
  const row = (v: number, i: number) => html`
    <tr aria-rowindex=${from + i + 2} class=${inspector.selection.value.vertices.includes(v) ? "selected" : ""} @click=${() => stage.visit(v)}>
      <th scope="row"><button type="button">${columns[0].values[v]}</button></th>
      ${columns.slice(1).map(({ values, numeric }) => html`<td class=${numeric ? "numeric" : ""}>${valueText(values[v])}</td>`)}
    </tr>
  `;
  const blank = (count: number) =>
    html`<tr aria-hidden="true" .style=${`height: ${count * ROW_HEIGHT}px`}></tr>`;
  const onScroll = (event: Event) => {
    const first = Math.floor((event.target as Element).scrollTop / ROW_HEIGHT);
    if (Math.abs(first - firstRow) >= MARGIN / 2) browsing.firstRow.value = first;
  };
  return keyed(
    doc.id,
    html`
      <div class="scroller" @scroll=${onScroll}>
        <table class="vertices" aria-label="Vertices" aria-rowcount=${order.length + 1}>
          <thead><tr aria-rowindex="1">${columns.map(heading)}</tr></thead>
          <tbody>${blank(from)}${repeat(rows, (v) => v, row)}${blank(order.length - from - rows.length)}</tbody>
        </table>
      </div>
    `,
  );
}

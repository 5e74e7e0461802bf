// What stands in for a graph that is too large to draw.
import { html, nothing, svg } from "lit";
import { count, number, vertexCount } from "../../common/words.js";
import type { Partition, Subgraph } from "../../model/partition.js";
import type { App } from "../app.js";
import { canDraw } from "../model/doc.js";
import type { Shown } from "../state/open-graph.js";
import { paging } from "./lists.js";
import { toneClass } from "./tones.js";

export function overview(app: App, { doc, partition }: Shown) {
  if (!partition) return nothing;
  const [shown, more] = paging(app, "subgraphs", partition.subgraphs.length);
  const listed = partition.subgraphs.slice(0, shown);
  const unit = partition.subgraphs.find(({ size, edges }) => canDraw(size, edges))?.size ?? 1;
  const tile = ({ label, size, edges }: Subgraph, i: number) => {
    const drawable = canDraw(size, edges);
    const radius = drawable ? Math.max(3, 19 * Math.sqrt(size / unit)) : 23;
    return html`
      <li>
        <button type="button" ?disabled=${!drawable} @click=${() => app.opener.subgraph(label, i + 1)}>
          <svg viewBox="-24 -24 48 48" aria-hidden="true"><circle class=${toneClass(i === 0 ? 0 : 2)} r=${radius}></circle></svg>
          <span><strong>${vertexCount(size)}</strong> ${drawable ? count(edges, "edge") : "Too large; raise k"}</span>
        </button>
      </li>
    `;
  };
  return html`
    <section class="overview" aria-labelledby="overview-title" tabindex="0">
      <h2 id="overview-title">Overview of the subgraphs</h2>
      <p>
        This graph is too large to draw whole.
        ${listed.length > 0 ? "Open a subgraph to look at it and cut it." : `At k = ${number(doc.k)} every vertex is on its own; try a lower k.`}
      </p>
      ${shares(partition)}
      <ol>${listed.map(tile)}</ol>
      ${more}
    </section>
  `;
}

/** Where the vertices are, as one bar. */
function shares({ labels, subgraphs, singles }: Partition) {
  const largest = subgraphs[0]?.size ?? 0;
  const parts = [
    { tone: toneClass(0), size: largest, name: "in the largest subgraph" },
    {
      tone: toneClass(2),
      size: labels.length - singles - largest,
      name: `in ${count(subgraphs.length - 1, "other")}`,
    },
    { tone: "", size: singles, name: "on their own" },
  ].filter(({ size }) => size > 0);
  let end = 0;
  const bars = parts.map(({ tone, size }) => {
    const width = (100 * size) / labels.length;
    end += width;
    return svg`<rect class=${tone} x=${end - width} width=${width} height="1"></rect>`;
  });
  return html`
    <svg class="shares" viewBox="0 0 100 1" preserveAspectRatio="none" aria-hidden="true">${bars}</svg>
    <ul>${parts.map(({ tone, size, name }) => html`<li><span class="swatch ${tone}"></span>${number(size)} ${name}</li>`)}</ul>
  `;
}

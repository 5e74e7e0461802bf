import { html, nothing } from "lit";
import { ChevronDown, Focus } from "lucide";
import { count, number, vertexCount } from "../../common/words.js";
import { captionOf, isDrawn } from "../../model/graph.js";
import { membersOf, type Partition, type Subgraph, sizesOf } from "../../model/partition.js";
import type { App } from "../app.js";
import { button } from "./controls.js";
import { paging, vertexChips } from "./lists.js";
import { toneClass } from "./tones.js";

const NAMED = 14;

export function subgraphsTab(app: App) {
  const { stage } = app;
  const { graph, browsing, lens } = app.work;
  const { doc, partition } = graph.shown.value;
  if (!partition) return nothing;
  if (!isDrawn(doc)) return html`<p>The overview lists the subgraphs.</p>`;
  const expanded = browsing.expanded.value;
  const expander = (which: typeof expanded, name: string) =>
    button({
      label: `List ${name}`,
      icon: ChevronDown,
      look: "quiet icon-only expander",
      expanded: expanded === which,
      run: () => {
        browsing.expanded.value = expanded === which ? undefined : which;
        browsing.showPages("Members", 1);
      },
    });

  const item = ({ label, size, edges }: Subgraph, i: number) => {
    const names = membersOf(partition, label, Math.min(size, NAMED)).map((v) => captionOf(doc, v));
    const zoom = () => stage.frame(membersOf(partition, label));
    const isolated = lens.isolated.value === label;
    const isolate = () => {
      lens.kept.value = isolated ? undefined : membersOf(partition, label);
      stage.fitNext();
    };
    const details = () => html`
      <div class="details">
        ${button({ label: "Show only this", icon: Focus, pressed: isolated, run: isolate })}
        ${vertexChips(app, doc, "Members", membersOf(partition, label))}
      </div>
    `;
    return html`
      <li>
        <button type="button" class="item" title="Zoom to this subgraph" @click=${zoom}>
          <span class="swatch ${toneClass(stage.colourOf(label))}"></span>
          <strong>${vertexCount(size)}</strong> <span class="aside">${count(edges, "edge")}</span>
          <span class="members">${names.join(", ")}${size > NAMED ? ", …" : ""}</span>
        </button>
        ${expander(label, `the members of subgraph ${i + 1}`)}
        ${expanded === label ? details() : nothing}
      </li>
    `;
  };
  const singles = () => html`
    <li>
      <p class="singles"><span class="swatch"></span>${count(partition.singles, "single vertex", "single vertices")}</p>
      ${expander("singles", "the single vertices")}
      ${expanded === "singles" ? html`<div class="details">${vertexChips(app, doc, "Members", singlesOf(partition))}</div>` : nothing}
    </li>
  `;
  const { subgraphs } = partition;
  const [shown, more] = paging(app, "subgraphs", subgraphs.length);
  return html`
    <ol class="items">
      ${subgraphs.slice(0, shown).map(item)}
      ${more === nothing ? nothing : html`<li>${more}</li>`}
      ${partition.singles > 0 ? singles() : nothing}
    </ol>
    ${subgraphs.length === 0 ? html`<p>No two vertices hold together at k = ${number(doc.k)}. Add edges${doc.k > 1 ? ", or lower k" : ""}.</p>` : nothing}
  `;
}

function singlesOf({ labels }: Partition): number[] {
  const sizes = sizesOf(labels);
  return [...sizes.keys()].filter((v) => sizes[v] === 1);
}

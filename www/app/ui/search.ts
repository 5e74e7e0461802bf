import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { Search } from "lucide";
import { captionOf } from "../../model/graph.js";
import type { App } from "../app.js";
import { memo } from "../model/memo.js";
import { findVertices } from "../model/search.js";
import { icon, textOf } from "./controls.js";

const MAX_MATCHES = 7;

const find = memo(findVertices);

/** With `comparing`, the vertex that is found joins the selected one. */
export function focusSearch({ work: { browsing } }: App, comparing = false): void {
  browsing.comparing.value = comparing;
  document.getElementById("search")?.focus();
}

export function searchBox({ work, stage }: App) {
  const { graph, browsing, inspector, drawer } = work;
  const { doc } = graph.shown.value;
  if (doc.names.length === 0) return nothing;
  const [query, comparing] = [browsing.query.value, browsing.comparing.value];
  const matches = find(doc, query, MAX_MATCHES);
  const match = Math.min(browsing.match.value, matches.length - 1);
  const search = (text: string) => {
    browsing.query.value = text;
    browsing.match.value = 0;
  };
  const clear = () => {
    search("");
    browsing.comparing.value = false;
  };
  const choose = (vertex: number) => {
    const [first] = inspector.selection.value.vertices;
    clear();
    // On a small screen, the drawer would come between the drawing and the card.
    if (drawer.value === "file") drawer.value = undefined;
    if (comparing && first !== undefined && first !== vertex) {
      inspector.select(first, vertex);
      stage.frame([first, vertex]);
    } else stage.visit(vertex);
    stage.view.focus(vertex, { quietly: true });
  };
  const onKey = (event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowUp: matches.length - 1 }[event.key];
    if (event.isComposing) return;
    if (step !== undefined && match >= 0) browsing.match.value = (match + step) % matches.length;
    else if (event.key === "Enter" && match >= 0) choose(matches[match]);
    else if (event.key === "Escape") stage.view.focus();
    else return;
    event.preventDefault();
  };
  const option = (v: number, i: number) => html`
    <li role="option" id="match-${i}" aria-selected=${i === match} @click=${() => choose(v)}>
      <span>${captionOf(doc, v)}</span> ${captionOf(doc, v) === doc.names[v] ? nothing : html`<small>${doc.names[v]}</small>`}
    </li>
  `;
  // A press on a match must not take the focus, which would close the list before the click.
  return html`
    <div class="floating search" role="search">
      ${icon(Search)}
      <input id="search" role="combobox" aria-label="Find a vertex" placeholder=${comparing ? "Compare with…" : "Find a vertex"}
        aria-autocomplete="list" aria-controls="matches" aria-expanded=${match >= 0} aria-activedescendant=${match >= 0 ? `match-${match}` : nothing}
        autocomplete="off" autocapitalize="off" spellcheck="false" .value=${live(query)}
        @input=${(event: Event) => search(textOf(event))} @keydown=${onKey} @blur=${clear}>
      <div class="card popup" ?hidden=${query.trim() === ""} @mousedown=${(event: Event) => event.preventDefault()}>
        <ul id="matches" role="listbox" aria-label="Matches" ?hidden=${match < 0}>${matches.map(option)}</ul>
        <p aria-live="polite">${match < 0 && query ? "No vertex matches." : ""}</p>
      </div>
    </div>
  `;
}

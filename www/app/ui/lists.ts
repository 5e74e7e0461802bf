// Long lists, shown a page at a time.
import { html, nothing } from "lit";
import { number } from "../../common/words.js";
import { captionOf, type Graph } from "../../model/graph.js";
import type { App } from "../app.js";
import { button } from "./controls.js";

/** How many items of a list to show, and a button for more. Each press doubles them. */
export function paging(
  { work: { browsing } }: App,
  list: string,
  total: number,
  page = 24,
): [number, unknown] {
  const pages = browsing.pages.value;
  const shown = page * (pages[list] ?? 1);
  const more = button({
    label: `Show more (${number(total - shown)} left)`,
    look: "more",
    run: () => browsing.showPages(list, 2 * (pages[list] ?? 1)),
  });
  return [shown, total > shown ? more : nothing];
}

/** Vertices as buttons that go to them. */
export function vertexChips(app: App, graph: Graph, label: string, vertices: readonly number[], page = 40) {
  const [shown, more] = paging(app, label, vertices.length, page);
  const chip = (v: number) =>
    html`<li><button type="button" @click=${() => app.stage.visit(v)}>${captionOf(graph, v)}</button></li>`;
  return html`<ul class="chips" aria-label=${label}>${vertices.slice(0, shown).map(chip)}</ul>${more}`;
}

/** The first items and the last of a long list. */
export const abridged = (items: string[], separator: string, most = 10) =>
  (items.length > most ? [...items.slice(0, most - 2), "…", items.at(-1)] : items).join(separator);

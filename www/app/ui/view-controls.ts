// The controls in the corner of the drawing, which change how the graph is looked at.
import { html, nothing } from "lit";
import { Eye, Maximize, Minus, Plus, Table2, WandSparkles } from "lucide";
import { number } from "../../common/words.js";
import type { App } from "../app.js";
import { button, checkbox, icon } from "./controls.js";
import { toneClass } from "./tones.js";

export function viewControls(app: App) {
  const { view } = app.stage;
  const { editor, drawer, tools, graph } = app.work;
  const locked = tools.locks(graph.doc.value);
  const look = "quiet icon-only";
  const toggleTable = () => app.work.toggleDrawer("vertices");
  return html`
    <div class="floating" role="group" aria-label="View">
      ${button({ label: "Vertex table", icon: Table2, look, pressed: drawer.value === "vertices", run: toggleTable })}
      ${lensMenu(app)}
      <span class="divider zoom"></span>
      ${button({ label: "Zoom out", icon: Minus, look: `${look} zoom`, run: () => view.zoomBy(1 / 1.5) })}
      ${button({ label: "Zoom in", icon: Plus, look: `${look} zoom`, run: () => view.zoomBy(1.5) })}
      ${button({ label: "Fit to view", icon: Maximize, look, run: () => view.fit() })}
      ${button({ label: "Lay out afresh", icon: WandSparkles, look, tip: locked ? "To lay it out afresh, first unlock its places" : undefined, disabled: locked, run: () => editor.tidy() })}
    </div>
  `;
}

function lensMenu({ work: { lens, tools, graph } }: App) {
  const option = (label: string, setting: { value: boolean | undefined }, checked = setting.value ?? false) =>
    checkbox(label, checked, (value) => {
      setting.value = value;
    });
  const onKey = ({ key, currentTarget }: KeyboardEvent) => {
    const menu = currentTarget as HTMLDetailsElement;
    if (key !== "Escape") return;
    menu.open = false;
    menu.querySelector("summary")?.focus();
  };
  return html`
    <details class="menu" @keydown=${onKey}>
      <summary class="button quiet icon-only" title="What to show">${icon(Eye)}<span class="label">What to show</span></summary>
      <div class="card popup">
        ${option("Hide single vertices", lens.hideSingles)}
        ${option("Colour by strength", lens.byStrength)}
        ${option("Show cut edges", lens.showGhosts)}
        ${option("Lock places", tools.locked, tools.locks(graph.shown.value.doc))}
      </div>
    </details>
  `;
}

/** Closes the menu when the user goes on to anything else. */
export function closeMenusOutside(): void {
  for (const type of ["pointerdown", "focusin"]) {
    addEventListener(type, ({ target }) => {
      const menu = document.querySelector<HTMLDetailsElement>("details.menu[open]");
      if (menu && !menu.contains(target as Node)) menu.open = false;
    });
  }
}

/** What the shades stand for, and a way back to the whole graph while part of it is hidden. */
export function lensNotes({ work: { lens }, stage }: App) {
  const [shading, hidden, isolated] = [lens.shading.value, lens.hidden.value, lens.isolated.value];
  const entry = ({ shade, from, to }: { shade: number; from: number; to: number }) =>
    html`<li><span class="swatch ${toneClass(`shade-${shade}`)}"></span>${from === to ? number(from) : `${number(from)}–${number(to)}`}</li>`;
  const showAll = () => {
    lens.showAll();
    stage.fitNext();
  };
  return [
    hidden
      ? html`<p class="floating note">${isolated === undefined ? "Single vertices are hidden." : "One subgraph is shown."} ${button({ label: "Show all", look: "link", run: showAll })}</p>`
      : nothing,
    shading
      ? html`<div class="floating note legend">Strength <ul aria-label="Strength">${shading.legend.map(entry)}</ul></div>`
      : nothing,
  ];
}

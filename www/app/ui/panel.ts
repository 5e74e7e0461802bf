import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { Footprints } from "lucide";
import type { App } from "../app.js";
import type { Tab } from "../state/workspace.js";
import { about } from "./about.js";
import { button } from "./controls.js";
import { kControl } from "./k-control.js";
import { selection } from "./selection.js";
import { subgraphsTab } from "./subgraphs-tab.js";
import { whatIfCard } from "./what-if.js";

const tabs: { id: Tab; label: string; content(app: App): unknown }[] = [
  { id: "subgraphs", label: "Subgraphs", content: subgraphsTab },
  { id: "weak", label: "Weak spots", content: (app) => app.later.value?.weakTab(app) },
  { id: "repair", label: "Repair", content: (app) => app.later.value?.repairTab(app) },
  { id: "text", label: "Edge list", content: (app) => app.later.value?.textTab(app) },
  { id: "play", label: "Play", content: (app) => app.later.value?.playTab(app) },
];

export function panel(app: App, drawn: boolean) {
  const stepper = button({
    label: "Step through the algorithm",
    icon: Footprints,
    run: () => app.withLater((later) => later.showStepper(app)),
  });
  return html`
    <div class="panel">
      ${about(app)}${kControl(app)}${selection(app)}${whatIfCard(app)}
      ${tabbed(app)}${drawn && app.work.tab.value === "subgraphs" ? html`<div class="foot">${stepper}</div>` : nothing}
    </div>
  `;
}

/** Scrolls back to the top of a tab that has just opened, if that is out of sight. */
function showTop(): void {
  const [stage, panel, tabs, content] = [".stage", ".panel", "[role=tablist]", "#tabpanel"].map(
    (selector) => document.querySelector(selector) as HTMLElement,
  );
  const [drawing, box] = [stage.getBoundingClientRect(), panel.getBoundingClientRect()];
  // On a phone the page scrolls, and the drawing may stick to its top. Elsewhere the panel scrolls, beside the drawing.
  const isBeside = box.left > drawing.left;
  const hidden =
    (isBeside ? box.top : Math.max(0, drawing.bottom)) +
    tabs.offsetHeight -
    content.getBoundingClientRect().top;
  if (hidden > 1) (isBeside ? panel : window).scrollBy(0, -hidden);
}

function tabbed(app: App) {
  const open = app.work.tab.value;
  const at = tabs.findIndex(({ id }) => id === open);
  const go = (id: Tab) => {
    app.openTab(id);
    document.getElementById(`tab-${id}`)?.focus({ preventScroll: true });
    requestAnimationFrame(showTop);
  };
  const onKey = (event: KeyboardEvent) => {
    const step = { ArrowLeft: tabs.length - 1, ArrowRight: 1 }[event.key];
    if (step) go(tabs[(at + step) % tabs.length].id);
  };
  const tab = ({ id, label }: (typeof tabs)[number]) => html`
    <button type="button" role="tab" id="tab-${id}" aria-controls="tabpanel" aria-selected=${id === open}
      tabindex=${id === open ? 0 : -1} @click=${() => go(id)}>${label}</button>
  `;
  // Each tab gets an element of its own, so that it does not inherit how far another was scrolled.
  return html`
    <div role="tablist" aria-label="Details" @keydown=${onKey}>${tabs.map(tab)}</div>
    ${keyed(open, html`<div role="tabpanel" id="tabpanel" aria-labelledby="tab-${open}">${tabs[at].content(app)}</div>`)}
  `;
}

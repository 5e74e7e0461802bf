// The head of the panel: the graph's title and size, where it came from, and how to get it back.
import { html, nothing } from "lit";
import { ArrowLeft, FilePlus2 } from "lucide";
import { count } from "../../common/words.js";
import { restoreEdges } from "../../model/edits.js";
import { cutCount, sameGraph } from "../../model/graph.js";
import type { App } from "../app.js";
import type { Doc } from "../model/doc.js";
import { graphSize } from "../model/words.js";
import type { Drawer } from "../state/workspace.js";
import { button, textOf } from "./controls.js";

export function about(app: App) {
  const { session, autosave, opener } = app;
  const doc = session.doc.value;
  const { partOf } = doc;
  const retitle = (event: Event) => {
    app.work.editor.retitle(textOf(event).trim());
    (event.target as HTMLInputElement).value = session.doc.value.title;
  };
  const back = (whole: Doc) =>
    button({
      label: "Back to the overview",
      icon: ArrowLeft,
      run: () => session.open(whole, `Opened ${whole.title}`),
    });
  const evictable = autosave.evictable.value && autosave.state.value !== "failed" && !doc.untouched;
  return html`
    <section class="about" aria-label="Graph">
      <div class="row heading">
        <input class="title" aria-label="Title" spellcheck="false" .value=${doc.title} @change=${retitle}>
        ${button({ label: "New", icon: FilePlus2, look: "quiet", tip: "Clear, and start an empty graph", run: () => opener.blank() })}
      </div>
      <p>${graphSize(doc)} ${saveState(app, doc)}</p>
      ${evictable ? html`<p class="small">Lasting storage was refused: export a copy.</p>` : nothing}
      ${doc.credit ? html`<p class="small credit">${doc.credit}</p>` : nothing}
      ${partOf ? back(partOf) : nothing}
      <div class="links">${links(app, doc)}</div>
    </section>
  `;
}

function saveState({ autosave, library }: App, doc: Doc) {
  if (doc.untouched) return nothing;
  const [state, copy] = [autosave.state.value, library.headOf(doc)?.copy];
  const text = { saved: copy ? `Saved as copy ${copy}` : "Saved", saving: "Saving…", failed: "Not saved" }[
    state
  ];
  return html`· <span class=${state}>${text}</span>`;
}

function links({ work }: App, doc: Doc) {
  const { editor } = work;
  const { source, original } = doc;
  const cut = cutCount(doc);
  const warnings = source?.warnings.length ? ` (${count(source.warnings.length, "warning")})` : "";
  const look = "link";
  const drawerLink = (label: string, drawer: Drawer) =>
    button({ label, look, expanded: work.drawer.value === drawer, run: () => work.toggleDrawer(drawer) });
  return [
    source ? drawerLink(`How the file was read${warnings}`, "file") : nothing,
    // An example stays calm. Weak spots leads there too.
    doc.untouched === "example" ? nothing : drawerLink("Weights, sources and demand", "data"),
    cut > 0
      ? button({ label: `Restore ${count(cut, "cut edge")}`, look, run: () => editor.restore() })
      : nothing,
    original && !sameGraph(restoreEdges(doc), original)
      ? button({
          label: "Back to the original",
          look,
          tip: "Undo every edit since the file was opened",
          run: () => editor.revert(),
        })
      : nothing,
  ];
}

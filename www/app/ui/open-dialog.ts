import { type Signal, signal } from "@preact/signals-core";
import type { Format } from "kecs/formats";
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { FileUp, Trash2 } from "lucide";
import type { Graph } from "../../model/graph.js";
import { boxOf } from "../../view/measure.js";
import type { App } from "../app.js";
import type { Example } from "../gallery/welcome.js";
import { sizeText } from "../model/words.js";
import { EXAMPLE } from "../storage/library.js";
import { type Head, savedName } from "../storage/record.js";
import { button, icon, select } from "./controls.js";
import { formatNames } from "./format-names.js";

const dates = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

export function showOpen(app: App): void {
  const { session, library, dialogs, opener, feedback } = app;
  const examples = signal<Example[]>([]);
  const saved = signal<Head[]>([]);
  const format = signal<Format>();
  /** The saved graph whose deletion awaits a second click. */
  const doomed = signal<string>();

  const list = async () => {
    saved.value = (await library.list().catch(() => [])).filter(({ id }) => id !== EXAMPLE);
  };
  const choose = (open: () => void) => {
    dialogs.close();
    open();
  };
  const remove = async (id: string) => {
    if (doomed.value !== id) {
      doomed.value = id;
      return;
    }
    await library.remove(id).catch((error) => feedback.fail("delete", "It could not be deleted", error));
    doomed.value = undefined;
    await list();
  };
  const savedItem = (head: Head) => {
    const { id, vertexCount, edgeCount, savedAt } = head;
    const title = savedName(head);
    const current = id === library.headOf(session.doc.value)?.id;
    const label = doomed.value === id ? "Delete for good" : `Delete ${title}`;
    return html`
      <li>
        <button type="button" @click=${() => choose(() => current || opener.saved(id))}>
          <strong>${title}</strong> <span>${sizeText(vertexCount, edgeCount)} · ${current ? "open now" : dates.format(savedAt)}</span>
        </button>
        ${current ? nothing : button({ label, icon: Trash2, look: doomed.value === id ? "danger" : "quiet icon-only", run: () => remove(id) })}
      </li>
    `;
  };
  const exampleItem = (example: Example) => html`
    <li>
      <button type="button" @click=${() => choose(() => session.open({ ...example, untouched: "example" }, `Opened ${example.title}`))}>
        ${guard([example], () => thumbnail(example))}
        <strong>${example.title}</strong> <span>${example.about}</span>
      </button>
    </li>
  `;

  feedback.dismiss("open");
  dialogs.show({
    title: "Open a graph",
    size: "wide",
    content: () => html`
      ${sources(app, format)}
      ${saved.value.length > 0 ? html`<h3>Saved in this browser</h3><ul class="saved-list">${saved.value.map(savedItem)}</ul>` : nothing}
      <h3>Examples</h3>
      <ul class="gallery">${examples.value.map(exampleItem)}</ul>
      <p>The real networks are other people's data: <a href="licenses.txt">credits and licences</a>.</p>
    `,
    // The list is read now, and again whenever another tab changes it.
    onClose: library.news.subscribe(list),
  });
  import("../gallery/index.js").then(
    (gallery) => {
      examples.value = gallery.examples;
    },
    (error) => feedback.fail("gallery", "The examples could not be loaded", error),
  );
}

function sources({ dialogs, opener, feedback }: App, format: Signal<Format | undefined>) {
  const [task, problem] = [feedback.tasks.value.get("open"), feedback.notices.value.get("open")];
  const onFormat = (chosen: Format | "") => {
    format.value = chosen || undefined;
  };
  const onFile = (event: Event) => {
    const files = [...((event.target as HTMLInputElement).files ?? [])];
    if (files.length === 0) return;
    dialogs.close();
    opener.files(files, format.value);
  };
  const onText = (event: SubmitEvent) => {
    event.preventDefault();
    const text = String(new FormData(event.target as HTMLFormElement).get("text"));
    // The dialog stays until the text has opened, so that a mistake in it can be put right.
    opener.text(text, format.value);
  };
  return html`
    <div class="sources">
      <label class="file">
        <input type="file" multiple class="visually-hidden" @change=${onFile}>
        ${icon(FileUp)}<strong>Choose a file, or drop it anywhere</strong>
        <span>CSV, Excel, GeoJSON, EPANET, MATPOWER, GraphML, GEXF, DOT, JSON and more. Choose a table of vertices with it for names and places. Nothing leaves your device.</span>
      </label>
      <form @submit=${onText}>
        <textarea name="text" required aria-label="Graph as text" placeholder="Or paste a graph in any of these formats, or a shared link" spellcheck="false"></textarea>
        <div class="row">
          ${select<Format | "">("Format", { "": "Detect", ...formatNames }, format.value ?? "", onFormat)}
          <button class="button grow">${task ? "Reading…" : "Open text"}</button>
        </div>
        ${problem ? html`<p class="problem" role="alert">${problem.text}</p>${problem.action ? button(problem.action) : nothing}` : nothing}
      </form>
    </div>
  `;
}

function thumbnail({ positions, edges }: Graph) {
  const { left, top, right, bottom } = boxOf(positions);
  const at = (v: number) => `${positions[2 * v]} ${positions[2 * v + 1]}`;
  const drawn = new Set<string>();
  let lines = "";
  for (let i = 0; i < edges.length; i += 2) {
    const [from, to] = [at(edges[i]), at(edges[i + 1])];
    // A repeated edge bows out.
    lines += drawn.has(`${from} ${to}`) ? `M${from}A1 1 0 0 1 ${to}` : `M${from}L${to}`;
    drawn.add(`${from} ${to}`);
  }
  const dots = Array.from({ length: positions.length / 2 }, (_, v) => `M${at(v)}h0`).join("");
  const crowding = Math.sqrt(edges.length / 200);
  return html`
    <svg viewBox="${left} ${top} ${right - left} ${bottom - top}" aria-hidden="true">
      <path d=${lines} stroke-width=${Math.min(1, 0.9 / crowding)} opacity="0.6"></path>
      <path d=${dots} stroke-width=${Math.min(5, 4 / Math.sqrt(crowding))} stroke-linecap="round"></path>
    </svg>
  `;
}

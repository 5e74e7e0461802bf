// What opens below the drawing, where a table has the width that it needs.
import { html, nothing } from "lit";
import { X } from "lucide";
import { vertexCount } from "../../common/words.js";
import { isDrawn } from "../../model/graph.js";
import type { App } from "../app.js";
import { button } from "./controls.js";
import { dataPickers } from "./data.js";
import { readingReport } from "./reading.js";
import { vertexTable } from "./vertex-table.js";

export function drawer(app: App) {
  const { graph, drawer } = app.work;
  const [doc, shown] = [graph.doc.value, graph.shown.value];
  const close = () => {
    drawer.value = undefined;
    app.stage.view.focus(undefined, { quietly: true });
  };
  const frame = (label: string, title: string, content: unknown) => html`
    <section class="drawer" aria-label=${label}>
      <div class="row head">
        <h2>${title}</h2>
        ${button({ label: "Close the drawer", icon: X, look: "quiet icon-only", run: close })}
      </div>
      ${content}
    </section>
  `;
  if (drawer.value === "data") return frame("Data", "Weights, sources and demand", dataPickers(app, doc));
  if (drawer.value === "file" && doc.source) {
    return frame(
      "How the file was read",
      `How ${doc.source.reading.file.name} was read`,
      readingReport(app, doc, doc.source),
    );
  }
  if (drawer.value !== "vertices" || !isDrawn(shown.doc)) return nothing;
  return frame("Vertex table", vertexCount(shown.doc.names.length), vertexTable(app, shown));
}

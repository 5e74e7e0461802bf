import { html, nothing } from "lit";
import { CircleHelp, Download, FolderOpen, Share2 } from "lucide";
import { surveyText } from "../../common/failures.js";
import { count, number } from "../../common/words.js";
import { isDrawn } from "../../model/graph.js";
import type { App } from "../app.js";
import { singlesText, supplyInUse } from "../model/words.js";
import { button } from "./controls.js";
import { hint, notices, progress } from "./messages.js";
import { overview } from "./overview.js";
import { panel } from "./panel.js";
import { searchBox } from "./search.js";
import { drawBar, toolbar } from "./toolbar.js";
import { lensNotes, viewControls } from "./view-controls.js";

export function headerActions(app: App) {
  const showing = (dialog: "showOpen" | "showExport" | "showShare" | "showHelp") => () =>
    app.withLater((later) => later[dialog](app));
  return [
    button({ label: "Open", icon: FolderOpen, look: "quiet compact", run: showing("showOpen") }),
    button({ label: "Export", icon: Download, look: "quiet compact", run: showing("showExport") }),
    button({ label: "Share", icon: Share2, look: "quiet compact", run: showing("showShare") }),
    button({ label: "Help", icon: CircleHelp, look: "quiet icon-only", run: showing("showHelp") }),
  ];
}

const blank = html`<p class="blank"><strong>An empty graph</strong> Draw here, type into the edge list, or drop a file.</p>`;

export function page(app: App) {
  const shown = app.work.graph.shown.value;
  const drawn = isDrawn(shown.doc);
  return html`
    <h1 class="visually-hidden">Maximal k-edge-connected subgraphs</h1>
    <div class="stage">
      <div class="top">${toolbar(app, drawn)}${drawn ? [drawBar(app), hint(app)] : nothing}</div>
      <div class="canvas" ?hidden=${!drawn}>${app.stage.element}${shown.doc.names.length === 0 ? blank : nothing}
        <div class="bottom">
          <div class="notes">${lensNotes(app)}</div>
          ${searchBox(app)}${viewControls(app)}
        </div>
      </div>
      ${drawn ? nothing : overview(app, shown)}
      <div class="messages">${progress(app)}${notices(app)}</div>
    </div>
    ${app.later.value?.drawer(app)}
    <p class="status" role="status">${status(app)}</p>
    ${panel(app, drawn)}
  `;
}

function status({ work: { graph, weakSpots } }: App) {
  const { doc, partition, action, message } = graph.shown.value;
  const unknown = graph.finding.value ? "The subgraphs are on their way." : "The subgraphs are not known.";
  const summary = partition
    ? html`<strong>${count(partition.count, "subgraph")} at k = ${number(doc.k)}</strong>${singlesText(partition)}.`
    : unknown;
  // Cutting a bridge may leave the subgraphs as they were, which must not pass for no harm. So the harm comes first.
  const survey = action.effect && weakSpots.survey.answer.value;
  const alarm = survey ? surveyText(survey, supplyInUse(doc)) : "";
  return html`<span>${summary}</span> <span class="last" title="${alarm} ${message}">${alarm ? html`<strong class="alarm">${alarm}</strong> ` : nothing}${message}</span>`;
}

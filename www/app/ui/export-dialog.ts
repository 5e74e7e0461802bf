import { html, nothing } from "lit";
import { count } from "../../common/words.js";
import { cutCount, isDrawn } from "../../model/graph.js";
import type { App } from "../app.js";
import type { Doc } from "../model/doc.js";
import { type ExportFormat, exportAs } from "../transfer/exporter.js";

type Choice = [format: ExportFormat, name: string, use: string];

const data: Choice[] = [
  ["csv", "CSV", "Spreadsheets"],
  ["json", "JSON", "D3, NetworkX"],
  ["graphml", "GraphML", "yEd, Cytoscape"],
  ["gexf", "GEXF", "Gephi"],
  ["dot", "DOT", "Graphviz"],
  ["nodes", "Vertex table", "CSV, with strength and degree"],
];
const map: Choice = ["geojson", "GeoJSON", "QGIS, web maps"];
const pictures: Choice[] = [
  ["svg", "SVG", "Sharp at any size"],
  ["png", "PNG", "Slides and chat"],
];

/** What the files of data leave out of this graph. */
function omissions(doc: Doc): string[] {
  const weight = !doc.weights && doc.edgeAttributes?.find(({ name }) => /^weight$/i.test(name))?.name;
  const cut = cutCount(doc);
  return [
    `CSV has no place for ${doc.vertexAttributes ? "the vertices' attributes or " : ""}k. It opens again at the largest k that gives the same subgraphs.`,
    cut > 0 && `No file of data holds the ${count(cut, "cut edge")}.`,
    doc.candidates && "No file holds the candidates for the repair. A shared link does.",
    weight &&
      `No file says that “${weight}” is not in use. If the subgraphs are the same with it, it opens again as the weight.`,
  ].filter((text) => typeof text === "string");
}

export function showExport({ dialogs, session, stage }: App): void {
  const choice = ([format, name, use]: Choice) => {
    const run = () => {
      dialogs.close();
      exportAs(format, session.work.graph, stage.view);
    };
    return html`<li><button type="button" @click=${run}><strong>${name}</strong> <span>${use}</span></button></li>`;
  };
  const content = () => {
    const { doc, isTrial } = session.work.graph.shown.value;
    return html`
      ${isTrial ? html`<p class="refusal">This exports the simulation as it stands. Rewind it to export your own graph.</p>` : nothing}
      <h3>Data, with each vertex's subgraph</h3>
      <ul class="choices">${data.map(choice)}${doc.geographic || doc.surveyed ? choice(map) : nothing}</ul>
      <p>${omissions(doc).join(" ")}</p>
      ${isDrawn(doc) ? html`<h3>Picture</h3><ul class="choices">${pictures.map(choice)}</ul>` : nothing}
    `;
  };
  dialogs.show({ title: "Export", content });
}

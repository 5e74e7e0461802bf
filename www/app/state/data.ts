import { hierarchy } from "kecs/worker";
import { amount, count, number, vertexCount } from "../../common/words.js";
import { withSources } from "../../model/edits.js";
import {
  captionOf,
  edgeNumbers,
  engineInput,
  hasEdge,
  isDrawn,
  sameGraph,
  supplyOf,
  weightOf,
} from "../../model/graph.js";
import { attributeNamed, withDemandFrom, withSourcesFrom, withWeightsFrom } from "../model/attributes.js";
import { nestingOf, tellingK } from "../model/nesting.js";
import { withVertexData } from "../model/vertex-data.js";
import { arrange, checkFileSize, inWorker } from "../tasks/client.js";
import type { OpenGraph } from "./open-graph.js";

/** The edits to what the graph's vertices and edges stand for: weights, sources, demand and other attributes. */
export class Data {
  readonly #graph: OpenGraph;

  constructor(graph: OpenGraph) {
    this.#graph = graph;
  }

  /** Takes the weights from an edge attribute. The same k would then mean something else, so another is chosen. */
  async takeWeights(name: string | undefined, unit?: number): Promise<void> {
    const graph = this.#graph;
    const doc = graph.doc.value;
    const texts = { label: "Weighing the edges", failure: "The weights stay as they were" };
    const found = await graph.run("edit", texts, async (control) => {
      const weighed = withWeightsFrom(doc, name, unit);
      const levels = isDrawn(doc)
        ? await nestingOf(await hierarchy(engineInput(weighed), control))
        : undefined;
      return { weighed, levels };
    });
    if (!found) return;
    if (!sameGraph(doc, graph.doc.value)) return this.takeWeights(name, unit);
    const { weighed, levels } = found;
    const values = attributeNamed(doc.edgeAttributes, name)?.values;
    const live = edgeNumbers(doc).filter((edge) => hasEdge(doc, edge));
    const blanks = live.filter((edge) => values && values[edge] === undefined).length;
    const zeros = live.filter((edge) => weightOf(weighed, edge) === 0).length;
    const caveats = [
      blanks > 0 &&
        `${count(blanks, "edge has no value, and keeps its weight", "edges have no value, and keep their weights")}.`,
      zeros > 0 && `${count(zeros, "edge now weighs 0, and joins", "edges now weigh 0, and join")} nothing.`,
    ].filter(Boolean);
    const label = name === undefined ? "Dropped the weights" : `Took the weights from “${name}”`;
    const { weights, taken, edgeAttributes } = weighed;
    graph.edit({ weights, taken, edgeAttributes, k: levels ? tellingK(levels) : doc.k }, { label }, levels);
    if (caveats.length > 0) graph.feedback.notify("edit", { tone: "info", text: caveats.join(" ") });
  }

  /** Throws if a value cannot be a demand. */
  takeDemand(name: string | undefined): void {
    const doc = this.#graph.doc.value;
    const negative = attributeNamed(doc.vertexAttributes, name)?.values.filter(
      (value) => Number(value) < 0,
    ).length;
    const caveat = negative ? `, with 0 for ${count(negative, "negative value")}` : "";
    const label = name === undefined ? "Dropped the demand" : `Took the demand from “${name}”${caveat}`;
    this.#graph.edit(withDemandFrom(doc, name), { label });
  }

  takeSources(name?: string, value?: string): void {
    const doc = withSourcesFrom(this.#graph.doc.value, name, value);
    const sources = count(supplyOf(doc).sources?.length ?? 0, "source");
    this.#graph.edit(doc, {
      label: name === undefined ? "Dropped the sources" : `Took ${sources} from “${name}”`,
    });
  }

  markSources(vertices: readonly number[], areSources: boolean): void {
    const doc = this.#graph.doc.value;
    const sources = doc.sources?.slice() ?? new Uint8Array(doc.names.length);
    for (const v of vertices) sources[v] = Number(areSources);
    const what = vertices.length === 1 ? captionOf(doc, vertices[0]) : vertexCount(vertices.length);
    const role = vertices.length === 1 ? "a source" : "sources";
    const taken = { ...doc.taken, source: undefined, sourceValue: undefined };
    this.#graph.edit(
      { ...withSources(doc, sources), taken },
      { label: `${areSources ? "Marked" : "Unmarked"} ${what} as ${role}` },
    );
  }

  /** Throws if it cannot be a demand. Until a demand is first set, each vertex has 1. */
  setDemand(vertex: number, value: number): void {
    const doc = this.#graph.doc.value;
    if (!(value >= 0 && value < Infinity)) throw new Error("A demand is a number of at least 0.");
    const demand = (doc.demand ?? new Float64Array(doc.names.length).fill(1)).with(vertex, value);
    const label = `Set the demand of ${captionOf(doc, vertex)} to ${amount(value)}`;
    this.#graph.edit({ demand, taken: { ...doc.taken, demand: undefined } }, { label });
  }

  /** Adds the labels, places and attributes in a table of vertices. Returns whether it could. */
  async addVertexTable(file: File): Promise<boolean> {
    const graph = this.#graph;
    const doc = graph.doc.value;
    const texts = { label: `Reading ${file.name}`, failure: `${file.name} could not be added` };
    const found = await graph.run("edit", texts, async (control) => {
      checkFileSize(file);
      const { table, warnings } = await inWorker("vertices", { file, names: doc.names }, control);
      const grown = withVertexData(doc, table);
      const known = grown.positions;
      const positions = known.includes(NaN) ? await arrange(grown, { known }, control) : known;
      if (graph.doc.value !== doc) throw new Error("the graph changed while it was read");
      return { grown: { ...grown, positions }, warnings, columns: table.vertexAttributes?.length ?? 0 };
    });
    if (!found) return false;
    const { grown, warnings, columns } = found;
    graph.edit(grown, {
      label: `Added ${file.name}, with ${number(columns)} of its columns as attributes`,
      refit: true,
    });
    if (warnings.length > 0) graph.feedback.notify("edit", { tone: "info", text: warnings.join(" ") });
    return true;
  }
}

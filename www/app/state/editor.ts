import { count, number, vertexCount } from "../../common/words.js";
import {
  cutEdges,
  laidOut,
  moved,
  renamed,
  restoreEdges,
  reweighted,
  withEdges,
  withoutEdges,
  withoutVertices,
  withVertices,
} from "../../model/edits.js";
import type { Graph } from "../../model/graph.js";
import {
  captionOf,
  cutCount,
  edgeCount,
  graphOf,
  hasEdge,
  isCut,
  isDrawn,
  weightOf,
} from "../../model/graph.js";
import type { Point } from "../../view/index.js";
import { checkWeight } from "../model/attributes.js";
import { canDraw } from "../model/doc.js";
import type { Shape } from "../model/shapes.js";
import { freeNames, withCopies, withShape } from "../model/shapes.js";
import { edgeName } from "../model/words.js";
import { arrange } from "../tasks/client.js";
import type { OpenGraph } from "./open-graph.js";

/** The edits that the user can make to the drawing, each with its words for the status line. */
export class Editor {
  readonly #graph: OpenGraph;

  constructor(graph: OpenGraph) {
    this.#graph = graph;
  }

  /** Whether the numbers on the screen still mean the same vertices. They may not while the engine catches up. */
  #inStep(vertices: readonly number[]): boolean {
    const [{ names }, { doc }] = [this.#graph.doc.value, this.#graph.shown.value];
    return vertices.every((v) => v < names.length && names[v] === doc.names[v]);
  }

  cut(chosen: readonly number[]): void {
    const doc = this.#graph.doc.value;
    const edges = chosen.filter((edge) => hasEdge(doc, edge));
    if (edges.length === 0) return;
    const what = edges.length === 1 ? edgeName(doc, edges[0]) : count(edges.length, "edge");
    this.#graph.edit(cutEdges(doc, edges), { label: `Cut ${what}`, effect: true });
  }

  /** Restores some cut edges, by default all. */
  restore(chosen?: readonly number[]): void {
    const doc = this.#graph.doc.value;
    const edges = chosen?.filter((edge) => isCut(doc, edge));
    const total = edges?.length ?? cutCount(doc);
    if (total === 0) return;
    const what = edges?.length === 1 ? edgeName(doc, edges[0]) : count(total, "edge");
    this.#graph.edit(restoreEdges(doc, edges), { label: `Restored ${what}`, effect: true });
  }

  /** Takes away the ghost of a cut edge. */
  forget(edge: number): void {
    const doc = this.#graph.doc.value;
    if (isCut(doc, edge))
      this.#graph.edit(withoutEdges(doc, [edge]), { label: `Deleted ${edgeName(doc, edge)}` });
  }

  /** Goes back to the graph as it came from its file. */
  revert(): void {
    const { original, weights, k } = this.#graph.doc.value;
    if (!original) return;
    // A k that was chosen for weights may be in the thousands, and no use without them.
    const changes = { ...graphOf(original), k: weights && !original.weights ? 2 : k };
    this.#graph.edit(changes, { label: "Went back to the original", refit: true });
  }

  /** Throws if the weight cannot be used. */
  weigh(edge: number, weight: number): void {
    const doc = this.#graph.doc.value;
    checkWeight(weight);
    if (!hasEdge(doc, edge) || weight === weightOf(doc, edge)) return;
    const label = `Set the weight of ${edgeName(doc, edge)} to ${number(weight)}`;
    this.#graph.edit(reweighted(doc, new Map([[edge, weight]])), { label, effect: true });
  }

  addEdge(u: number, v: number): void {
    if (!this.#inStep([u, v])) return;
    const doc = this.#graph.doc.value;
    const changes = withEdges(doc, [u, v]);
    const label = `Added ${edgeName(changes, doc.edges.length / 2)}`;
    this.#graph.edit(changes, { label, effect: true });
  }

  addVertex(at: Point, from?: number): void {
    if (!this.#inStep(from === undefined ? [] : [from])) return;
    const doc = this.#graph.doc.value;
    const changes = withVertices(doc, freeNames(doc, 1), [at.x, at.y]);
    const label = `Added vertex ${changes.names.at(-1)}`;
    if (from === undefined) this.#graph.edit(changes, { label });
    else {
      const joined = withEdges(changes, [from, doc.names.length]);
      this.#graph.edit(joined, { label: `${label}, joined to ${captionOf(doc, from)}` });
    }
  }

  /** Adds a clique or a ring around a point, with neighbours `stride` apart. */
  stamp(shape: Shape, size: number, at: Point, stride: number): void {
    const label = `Added a ${shape} of ${size}`;
    this.#graph.edit(withShape(this.#graph.doc.value, shape, size, at, stride), { label });
  }

  /** Copies some vertices and the edges among them, `stride` to their right. Returns the copies. */
  duplicate(vertices: readonly number[], stride: number): number[] {
    const doc = this.#graph.doc.value;
    if (!this.#inStep(vertices) || vertices.length === 0) return [];
    const grown = withCopies(doc, vertices, stride);
    if (!canDraw(grown.names.length, edgeCount(grown))) {
      this.#graph.feedback.notify("edit", {
        tone: "error",
        text: "With the copy, the graph would be too large to draw.",
      });
      return [];
    }
    this.#graph.edit(grown, { label: `Duplicated ${nameOf(doc, vertices)}` });
    return vertices.map((_, i) => doc.names.length + i);
  }

  deleteVertices(vertices: readonly number[]): void {
    const doc = this.#graph.doc.value;
    const label = `Deleted ${vertices.length === 1 ? "vertex " : ""}${nameOf(doc, vertices)}`;
    if (this.#inStep(vertices)) this.#graph.edit(withoutVertices(doc, vertices), { label });
  }

  /** Moves the vertices as one, so that `leader` is at `to`. */
  move(vertices: readonly number[], leader: number, to: Point): void {
    const doc = this.#graph.doc.value;
    const action = { label: `Moved ${nameOf(doc, vertices)}`, run: `move ${leader}`, still: true };
    if (this.#inStep(vertices)) this.#graph.edit(moved(doc, vertices, leader, to), action);
  }

  /** Throws if the name cannot be used. */
  rename(vertex: number, text: string): void {
    const doc = this.#graph.doc.value;
    const former = captionOf(doc, vertex);
    if (!this.#inStep([vertex]) || text === former) return;
    this.#graph.edit(renamed(doc, vertex, text), { label: `Renamed ${former} to ${text}` });
  }

  retitle(title: string): void {
    if (title && title !== this.#graph.doc.value.title)
      this.#graph.edit({ title }, { label: "Renamed the graph" });
  }

  /** Lays the graph out afresh, with its subgraphs held apart. */
  async tidy(): Promise<void> {
    const graph = this.#graph;
    const [doc, shown] = [graph.doc.value, graph.shown.value];
    if (!isDrawn(doc) || doc.names.length === 0) return;
    const groups = shown.doc === doc ? shown.partition?.labels : undefined;
    const texts = { label: "Laying out", failure: "The layout failed" };
    const positions = await graph.run("layout", texts, (control) => arrange(doc, { groups }, control));
    if (positions?.length !== 2 * graph.doc.value.names.length) return;
    graph.edit(laidOut(graph.doc.value, positions), { label: "Laid out the graph", refit: true });
  }
}

const nameOf = (graph: Graph, vertices: readonly number[]) =>
  vertices.length === 1 ? captionOf(graph, vertices[0]) : vertexCount(vertices.length);

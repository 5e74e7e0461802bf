import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals-core";
import { endsOf, isDrawn } from "../model/graph.js";
import { pictureOf } from "../model/picture.js";
import { GraphView, type Handlers, type Inset, type Mark, type Picture } from "../view/index.js";
import { steady, watch } from "./reactive.js";
import { layersOf } from "./state/layers.js";
import type { Shown } from "./state/open-graph.js";
import type { Session } from "./state/session.js";
import type { Workspace } from "./state/workspace.js";

function matching(query: string): ReadonlySignal<boolean> {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => {
    matches.value = media.matches;
  });
  return matches;
}

// A phone held sideways or upright, as in the style sheets.
const sideways = matching("(height < 30rem) and (width > 30rem)");
const narrow = matching("(width < 44rem)");

/** The room that the controls take around the drawing. On a small screen, Draw's second bar would cover much of it. */
function insetFor(hasDrawBar: boolean): Inset {
  if (sideways.value) return { left: hasDrawBar ? 104 : 52, top: 8, bottom: 48 };
  return { top: hasDrawBar && narrow.value ? 104 : 80, bottom: 44 };
}

/** Connects the graph view to the open graph: the user's gestures one way, pictures and marks the other. */
export class Stage {
  readonly element = document.createElement("div");
  readonly view: GraphView;
  readonly #session: Session;
  /** What the view was last given. */
  readonly #drawn = signal<{ work: Workspace; shown: Shown; picture: Picture }>();
  readonly #marked = new Map<string, Mark[] | undefined>();
  readonly #wantsFit = signal(false);
  #framed?: unknown;

  constructor(session: Session) {
    this.#session = session;
    this.element.id = "graph";
    this.view = new GraphView(this.element, {
      label: "Graph. Arrow keys move between vertices, and E steps through a vertex's edges.",
      borders: async () => (await import("../common/borders.js")).loadBorders(),
      ...this.#handlers(),
    });
    const inset = steady(
      () => insetFor(["edit", "select"].includes(session.work.tools.mode.value)),
      (a, b) => a.top === b.top && a.left === b.left,
    );
    effect(() => {
      this.view.inset = inset.value;
    });
    // A canvas has no elements to aim at, so tests ask the view where things are.
    Object.assign(this.element, { view: this.view });
    const picture = computed(() => pictureFor(session.work));
    const layers = computed(() => layersOf(session.work));
    watch(() => {
      const { work } = session;
      const { graph, tools, inspector, weakSpots } = work;
      this.view.mode = tools.mode.value;
      this.view.swipes = tools.picked.value === "cut";
      this.view.locked = tools.locks(graph.shown.value.doc);
      this.#show(work, graph.shown.value, picture.value);
      this.view.select(inspector.selected.value);
      for (const { name, marks, dim } of layers.value) this.#mark(name, marks.value, dim);
      if (this.#wantsFit.value) this.view.fit();
      this.#wantsFit.value = false;
      const [spot, loss] = [weakSpots.chosen.value, weakSpots.loss.answer.value];
      if (spot && loss && loss !== this.#framed) {
        const ends = spot.edges.flatMap((edge) => endsOf(graph.shown.value.doc, edge));
        untracked(() => this.frame([...loss.vertices, ...spot.vertices, ...ends]));
      }
      this.#framed = loss;
    });
  }

  /** The number of a vertex's subgraph colour in the drawing, or -1 if it is on its own. */
  colourOf(vertex: number): number {
    return this.#drawn.value ? this.view.colourOf(vertex) : -1;
  }

  /** Zooms to some vertices, and scrolls a small screen to the drawing. */
  frame(vertices: readonly number[]): void {
    const { lens, graph } = this.#session.work;
    if (!isDrawn(graph.doc.value)) return;
    if (vertices.every((v) => lens.hidden.value?.[v])) lens.showAll();
    this.view.fit(vertices);
    this.#scrollToDrawing();
  }

  /** Fits the whole drawing once the changes under way are in it. */
  fitNext(): void {
    this.#wantsFit.value = true;
  }

  /** Selects a vertex, and zooms to it. */
  visit(vertex: number): void {
    const { inspector, lens, graph } = this.#session.work;
    if (lens.hidden.value?.[vertex]) lens.showAll();
    inspector.select(vertex);
    if (!isDrawn(graph.doc.value)) return;
    this.view.centre(vertex);
    this.#scrollToDrawing();
  }

  duplicateSelected(): void {
    const { editor, inspector } = this.#session.work;
    const copies = editor.duplicate(inspector.selection.value.vertices, this.view.stride);
    if (copies.length > 0) inspector.selectGroup(copies);
  }

  /** On a small screen the drawing may have scrolled away. Where it sticks to the top, the page stays put. */
  #scrollToDrawing(): void {
    const { top, height } = this.element.getBoundingClientRect();
    if (top < -height / 3) this.element.scrollIntoView({ block: "nearest" });
  }

  #handlers(): Handlers {
    const session = this.#session;
    return {
      select: (selection) => {
        session.work.inspector.selected.value = selection;
      },
      pickNothing: () => session.work.weakSpots.choose(undefined),
      hoverEdge: (edge) => {
        session.work.inspector.hovered.value = this.view.mode === "cut" ? edge : undefined;
      },
      cut: (edges) => session.work.editor.cut(edges),
      restore: (edge) => useGhost(session.work, edge),
      moveVertices: (vertices, leader, to) => session.work.editor.move(vertices, leader, to),
      deleteVertices: (vertices) => session.work.editor.deleteVertices(vertices),
      setName: (vertex, name) => session.feedback.attempt(() => session.work.editor.rename(vertex, name)),
      addVertex: (at, from) => {
        const { editor, tools } = session.work;
        const shape = from === undefined && tools.shape.value;
        if (shape) editor.stamp(shape, tools.size.value, at, this.view.stride);
        else editor.addVertex(at, from);
      },
      addEdge: (u, v) => {
        const { editor, candidates, tools } = session.work;
        if (tools.linking.value) candidates.add(u, v);
        else editor.addEdge(u, v);
      },
    };
  }

  #show(work: Workspace, shown: Shown, picture: Picture): void {
    const former = this.#drawn.peek();
    if (picture === former?.picture) return;
    const [fresh, edited] = [work !== former?.work, shown !== former?.shown];
    this.view.show(picture, { fresh, animate: !(edited && shown.action.still) });
    if (!fresh && shown.action !== former?.shown.action && shown.action.refit) this.view.fit();
    this.#drawn.value = { work, shown, picture };
  }

  #mark(name: string, marks: Mark[] | undefined, dim?: boolean): void {
    if (this.#marked.has(name) && this.#marked.get(name) === marks) return;
    this.#marked.set(name, marks);
    this.view.mark(name, marks ?? [], { dim });
  }
}

function pictureFor({ graph, lens, repair }: Workspace): Picture {
  const { doc, partition } = graph.shown.value;
  if (!isDrawn(doc)) return { names: [], positions: [], edges: [] };
  const drawn = lens.showGhosts.value ? doc : { ...doc, uncut: undefined };
  return {
    ...pictureOf(drawn, partition?.labels, repair.ghosts.value),
    hidden: lens.hidden.value,
    shades: lens.shading.value?.shades,
  };
}

/** Acts on a click on an edge that is not in the graph: a cut one, a proposed one or a candidate. */
function useGhost({ graph, editor, repair, candidates, tools, simulation }: Workspace, edge: number): void {
  const { doc, isTrial } = graph.shown.value;
  // The view numbers the repair's ghosts after the graph's own edges.
  const ghost = edge - doc.edges.length / 2;
  const proposal = repair.proposalAt(ghost);
  if (ghost >= 0 && tools.linking.value) candidates.remove(ghost);
  else if (proposal) repair.apply(proposal);
  else if (ghost < 0) {
    if (isTrial) simulation.rewind();
    editor.restore([edge]);
  }
}

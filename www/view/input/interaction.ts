// All that the user is in the middle of: a gesture, the selection, the keyboard's cursor and an open field.
//
// This is the only state that input has, and it touches no DOM. `gestures.ts` and `keys.ts` change it, `events.ts`
// feeds those from the page, and the view reads it afterwards to see what to show.

import type { Frame } from "../frame.js";
import type { Scene } from "../scene.js";
import { type Handlers, type Mode, NO_SELECTION, type Point, type Selection } from "../types.js";
import { edgesToVisit, nextVertex } from "./navigation.js";
import { areSame, followed, renumbering, toggled } from "./selection.js";

/** What input needs of the view. Points are in pixels from the canvas's corner. */
export interface Surface {
  readonly handlers: Handlers;
  readonly embedded: boolean;
  frame(): Frame;
  /** Pans, if need be, to bring a point into sight. */
  reveal(point: Point): void;
  zoomBy(factor: number): void;
  fit(): void;
}

export interface Target {
  vertex?: number;
  edge?: number;
}

/** A button or a finger that is down. */
export interface Press {
  /** What it turns into once it moves. The camera does the panning. */
  drag: "pan" | "move" | "connect" | "swipe" | "box";
  touch: boolean;
  /** Whether it closed a field, in which case it changes nothing else. */
  spent: boolean;
  vertex?: number;
  start: Point;
  /** Where it has been since it began to drag. Empty while it may still be a tap. */
  trail: Point[];
  /** The farthest it has been from its start. */
  reach: number;
  crossed: Set<number>;
}

export interface Cursor {
  vertex: number;
  /** One of the vertex's edges, when the cursor is on that. */
  edge?: number;
  /** Where the edge being drawn by keyboard starts. */
  from?: number;
  /** It is hidden from a press until the next key. */
  shown: boolean;
}

export class Interaction {
  /** Whether a drag in "cut" mode cuts. Otherwise it pans. */
  swipes = true;
  /** Whether vertices stay where they are. By default they do on a map. */
  locked?: boolean;
  /** While Space is held, any drag pans. */
  space = false;
  cursor: Cursor = { vertex: 0, shown: false };
  hover: Target = {};
  press?: Press;
  /** What the last tap was on or did, which decides what a second one means. */
  lastTap?: { vertex?: number; added?: boolean };
  /** An edge that a tap asked for. It waits, since the tap may turn out to be half of a double click. */
  join?: { from: number; to: number };
  /** The name that is being typed over a vertex. */
  field?: { vertex: number; text: string };
  #mode: Mode = "look";
  #selection = NO_SELECTION;
  /** The number of a vertex that was asked for. The cursor moves to it once it is in the picture. */
  #awaited?: number;

  constructor(readonly surface: Surface) {}

  get scene(): Scene {
    return this.surface.frame().scene;
  }

  get mode(): Mode {
    return this.#mode;
  }

  set mode(mode: Mode) {
    if (mode === this.#mode) return;
    this.press = this.cursor.from = undefined;
    this.hover = {};
    this.finishJoin();
    this.#mode = mode;
  }

  /** Whether the mode is one that draws edges. */
  get connects(): boolean {
    return this.#mode === "edit" || this.#mode === "link";
  }

  get isLocked(): boolean {
    return this.locked ?? Boolean(this.scene.picture.geographic);
  }

  get selection(): Selection {
    return this.#selection;
  }

  /** Takes a selection that the host has made. The cursor follows it. */
  set selection(selection: Selection) {
    if (areSame(selection, this.#selection)) return;
    this.#selection = selection;
    const { vertices, edge } = selection;
    const { cursor } = this;
    if (edge !== undefined && this.scene.lines[2 * edge] >= 0) {
      const ends = this.scene.ends(edge);
      Object.assign(cursor, { vertex: ends.includes(cursor.vertex) ? cursor.vertex : ends[0], edge });
    } else if (vertices.length > 0) {
      const vertex = vertices.includes(cursor.vertex) ? cursor.vertex : vertices[vertices.length - 1];
      if (vertex < this.scene.vertexCount) this.goTo(vertex);
      else this.#awaited = vertex;
    } else if (!cursor.shown) cursor.edge = undefined;
  }

  /** The selected vertices that are in the picture. */
  get selected(): number[] {
    const { vertexCount } = this.scene;
    return this.#selection.vertices.filter((v) => v < vertexCount);
  }

  /** The one selected vertex, if picking another would join the two. */
  get joinable(): number | undefined {
    return this.connects && this.selected.length === 1 ? this.selected[0] : undefined;
  }

  /** Makes a selection for the user, and tells the host. */
  select(selection: Selection): void {
    const { handlers } = this.surface;
    if (!handlers.select || areSame(selection, this.#selection)) return;
    this.selection = selection;
    handlers.select(selection);
  }

  goTo(vertex: number): void {
    Object.assign(this.cursor, { vertex, edge: undefined });
  }

  hideCursor(): void {
    const { vertex, edge } = this.cursor;
    this.cursor = { vertex, edge: edge === this.#selection.edge ? edge : undefined, shown: false };
  }

  /** Keeps everything on what it was on when the picture changes. `fresh` is for another graph altogether. */
  follow(former: Scene, fresh: boolean): void {
    const { scene, cursor, field, join } = this;
    // Other vertices or edges may now have the numbers that a gesture has gathered.
    if (fresh || former.vertexCount !== scene.vertexCount || former.edgeSlots > scene.edgeSlots)
      this.press = undefined;
    const renumbered = fresh ? () => undefined : renumbering(scene, former.vertexCount);
    const at = (v?: number) => (v === undefined ? undefined : renumbered(v));
    const [named, from, to] = [field?.vertex, join?.from, join?.to].map(at);
    this.field = field && named !== undefined ? { ...field, vertex: named } : undefined;
    if (from !== join?.from || to !== join?.to) this.join = undefined;
    const { edge } = this.hover;
    if (fresh || former.vertexCount > scene.vertexCount || (edge !== undefined && !scene.hasEdge(edge)))
      this.hover = {};

    cursor.from = at(cursor.from);
    cursor.vertex = fresh
      ? 0
      : Math.max(0, Math.min(at(cursor.vertex) ?? cursor.vertex, scene.vertexCount - 1));
    if (fresh) this.#awaited = cursor.edge = undefined;
    if (this.#awaited !== undefined && this.#awaited < scene.vertexCount) {
      this.goTo(this.#awaited);
      this.#awaited = undefined;
    }
    if (scene.picture.hidden?.[cursor.vertex]) this.goTo(nextVertex(scene, cursor.vertex, 1));
    if (cursor.edge !== undefined && !this.edgesAtCursor.includes(scene.leaderOf(cursor.edge)))
      cursor.edge = undefined;
    this.select(fresh ? NO_SELECTION : followed(this.#selection, scene, former.vertexCount));
  }

  get edgesAtCursor(): number[] {
    return edgesToVisit(this.scene, this.cursor.vertex, Boolean(this.surface.handlers.restore));
  }

  /** What a tap or Enter does to a vertex. With `patient`, an edge that this asks for waits in `join`. */
  pickVertex(vertex: number, shift: boolean, patient = false): void {
    const { handlers } = this.surface;
    const gathering = shift || this.#mode === "select";
    const from = this.joinable;
    this.goTo(vertex);
    if (!gathering && from !== undefined && from !== vertex) {
      this.join = { from, to: vertex };
      this.select(NO_SELECTION);
      if (!patient) this.finishJoin();
    } else this.select(toggled(this.#selection, vertex, gathering));
    handlers.pickVertex?.(vertex);
  }

  finishJoin(): void {
    const { join } = this;
    this.join = undefined;
    if (join) this.surface.handlers.addEdge?.(join.from, join.to);
  }

  /** What a tap or Enter does to an edge. Picking a bundle again selects the next edge in it. */
  pickEdge(edge: number): void {
    const { scene } = this;
    const { handlers } = this.surface;
    if (this.#mode === "cut" || (handlers.select && scene.isProposed(edge))) {
      // The cursor leaves the edge, or a second Enter would undo the first.
      this.cursor.edge = undefined;
      if (scene.hasEdge(edge)) handlers.cut?.([edge]);
      else handlers.restore?.(edge);
      return;
    }
    const bundle = scene.bundleOf(edge);
    const next = bundle[(bundle.indexOf(this.#selection.edge ?? -1) + 1) % bundle.length];
    this.select({ vertices: [], edge: next });
    handlers.pickEdge?.(next);
  }

  pickNothing(): void {
    this.select(NO_SELECTION);
    this.surface.handlers.pickNothing?.();
  }

  addVertex(point: Point, from?: number): void {
    const frame = this.surface.frame();
    this.#awaited = frame.scene.vertexCount;
    this.select(NO_SELECTION);
    this.surface.handlers.addVertex?.(frame.toPicture(point), from);
  }

  /** The vertices that a drag of this one moves. */
  movingWith(vertex: number): readonly number[] {
    return this.#selection.grouped && this.#selection.vertices.includes(vertex) ? this.selected : [vertex];
  }

  /** Cuts the selected edge, or deletes the selected vertices. */
  deleteSelection(): void {
    const { handlers } = this.surface;
    const [{ edge }, vertices] = [this.#selection, this.selected];
    // With the cursor hidden, a second Delete does not go on to something else.
    this.hideCursor();
    if (edge !== undefined && this.scene.hasEdge(edge)) handlers.cut?.([edge]);
    if (vertices.length === 0) return;
    this.select(NO_SELECTION);
    handlers.deleteVertices?.(vertices);
  }

  /** Selects a vertex, and opens the field for its name. */
  openField(vertex: number): void {
    this.select({ vertices: [vertex] });
    this.goTo(vertex);
    this.hideCursor();
    this.hover = {};
    this.field = { vertex, text: this.scene.caption(vertex) };
  }

  /** Returns whether a field was open. */
  closeField({ apply = true } = {}): boolean {
    const { field } = this;
    if (!field) return false;
    this.field = undefined;
    // Left selected, the vertex would be joined to the next one that is picked.
    if (this.connects) this.select(NO_SELECTION);
    const name = field.text.trim();
    if (apply && name !== this.scene.caption(field.vertex).trim())
      this.surface.handlers.setName?.(field.vertex, name);
    return true;
  }
}

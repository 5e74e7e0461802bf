// What keys do. Those that change vertices act on the selection, and on the cursor's vertex only if nothing is selected.

import type { Point } from "../types.js";
import { cancel } from "./gestures.js";
import type { Interaction } from "./interaction.js";
import { clockwise, nextVertex, placeBeside, vertexToward } from "./navigation.js";
import { isEmpty } from "./selection.js";

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const ZOOMS: Record<string, number> = { "+": 1.5, "=": 1.5, "-": 1 / 1.5 };
/** Pixels that Shift and an arrow move a vertex by. */
const NUDGE = 16;

/** `key` is as in a KeyboardEvent. Returns whether it meant something. */
export function pressKey(state: Interaction, key: string, shift = false): boolean {
  const { surface } = state;
  const name = key.length === 1 ? key.toLowerCase() : key;
  state.finishJoin();
  if (name in ZOOMS && !surface.embedded) surface.zoomBy(ZOOMS[name]);
  else if (name === "0" && !surface.embedded) surface.fit();
  else if (name === "Escape") back(state);
  else if (name === "Delete" || name === "Backspace") return remove(state);
  else if (name === "F2") return rename(state);
  else if (!steer(state, name, shift)) return false;
  else {
    state.cursor.shown = true;
    state.hover = {};
  }
  return true;
}

/** The vertices that a key acts on, and the one among them that stands for all. */
function subjectOf(state: Interaction): { vertices: readonly number[]; leader: number } | undefined {
  const { vertex } = state.cursor;
  const vertices = isEmpty(state.selection) && vertex < state.scene.vertexCount ? [vertex] : state.selected;
  if (vertices.length === 0) return undefined;
  return { vertices, leader: vertices.includes(vertex) ? vertex : vertices[vertices.length - 1] };
}

/** Gives up the innermost thing under way. */
function back(state: Interaction): void {
  const { cursor } = state;
  const onUnselectedEdge = cursor.edge !== undefined && cursor.edge !== state.selection.edge;
  if (state.press) cancel(state);
  else if (cursor.from === undefined && !onUnselectedEdge) state.pickNothing();
  cursor.edge = cursor.from = undefined;
}

function rename(state: Interaction): boolean {
  const subject = subjectOf(state);
  if (!subject || !state.surface.handlers.setName) return false;
  state.surface.reveal(state.surface.frame().point(subject.leader));
  state.openField(subject.leader);
  return true;
}

/** Nothing is deleted that the user cannot see to be meant: it is selected, or the cursor shows on it. */
function remove(state: Interaction): boolean {
  const { cursor, mode, scene, surface } = state;
  const { edge } = cursor;
  const edits = cursor.shown && scene.vertexCount > 0 && (mode === "cut" || mode === "edit");
  if (edge !== undefined && edge !== state.selection.edge) {
    if (!edits) return true;
    cursor.edge = undefined;
    if (scene.hasEdge(edge)) surface.handlers.cut?.([edge]);
  } else if (!isEmpty(state.selection)) state.deleteSelection();
  else if (!edits) return false;
  else if (mode === "edit") surface.handlers.deleteVertices?.([cursor.vertex]);
  return true;
}

/** The keys after which the cursor shows. */
function steer(state: Interaction, key: string, shift: boolean): boolean {
  const { cursor, surface, mode } = state;
  const frame = surface.frame();
  const { from } = cursor;
  const arrow = ARROWS[key];
  const step = shift ? -1 : 1;
  if (key === "n" && mode === "edit") {
    const place = placeBeside(frame, cursor.vertex);
    cursor.from = undefined;
    state.addVertex(place, from);
    surface.reveal(place);
  } else if (frame.scene.vertexCount === 0) return false;
  else if (arrow && shift) nudge(state, arrow);
  else if (arrow || key === "v") {
    state.goTo(
      arrow ? vertexToward(frame, cursor.vertex, arrow) : nextVertex(frame.scene, cursor.vertex, step),
    );
    surface.reveal(frame.point(cursor.vertex));
  } else if (key === "e") {
    const edges = clockwise(frame, cursor.vertex, state.edgesAtCursor);
    const at = edges.indexOf(frame.scene.leaderOf(cursor.edge ?? -1));
    cursor.edge = edges.at(at < 0 ? Math.min(step, 0) : (at + step) % edges.length);
  } else if (from !== undefined && (key === "c" || key === "Enter")) {
    cursor.from = undefined;
    if (mode === "edit" || from !== cursor.vertex) surface.handlers.addEdge?.(from, cursor.vertex);
  } else if (key === "c" && state.connects) Object.assign(cursor, { from: cursor.vertex, edge: undefined });
  else if (key !== "Enter") return false;
  else if (cursor.edge === undefined) state.pickVertex(cursor.vertex, shift);
  else state.pickEdge(cursor.edge);
  return true;
}

function nudge(state: Interaction, direction: Point): void {
  const subject = subjectOf(state);
  if (!subject || state.isLocked) return;
  const frame = state.surface.frame();
  const { x, y } = frame.point(subject.leader);
  // A hidden vertex has no place on the screen.
  if (Number.isNaN(x)) return;
  const to = frame.toPicture({ x: x + NUDGE * direction.x, y: y + NUDGE * direction.y });
  state.goTo(subject.leader);
  state.surface.handlers.moveVertices?.(subject.vertices, subject.leader, to);
}

// What a mouse, a pen or a finger does.

import { distance } from "../measure.js";
import { edgeAt, edgesAcross, vertexAt, verticesWithin } from "../pick.js";
import type { Sketch } from "../sketch.js";
import type { Point } from "../types.js";
import type { Interaction, Press, Target } from "./interaction.js";
import { groupOf } from "./selection.js";

/** Vertices of a smaller radius are too small to aim at, and may cover every pixel. */
const SPECK = 2.5;

/** A vertex wins over an edge only when the pointer is on its disc. Fingers get more room than a mouse. */
function targetAt({ surface, mode }: Interaction, point: Point, touch: boolean): Target {
  const { handlers } = surface;
  const frame = surface.frame();
  const slack = touch ? 14 : 6;
  const vertex = vertexAt(frame, point, mode === "cut" ? 1 : slack / 2);
  if (vertex !== undefined && (mode !== "cut" || frame.radius >= SPECK)) return { vertex };
  const wanted = mode === "cut" || ((handlers.pickEdge || handlers.select) && mode !== "select");
  const reach = slack + (mode === "cut" ? 10 : 0);
  const edge = wanted ? edgeAt(frame, point, reach, Boolean(handlers.restore)) : undefined;
  const found = edge !== undefined && (mode !== "link" || frame.scene.isProposed(edge));
  return found ? { edge } : { vertex: vertexAt(frame, point, slack) };
}

/** A mouse moved with no button down, or left the view. */
export function hover(state: Interaction, point?: Point): void {
  state.hover = point && !state.field ? targetAt(state, point, false) : {};
}

/** `leftField` says that this press has just taken the focus from a field elsewhere on the page. */
export function press(
  state: Interaction,
  start: Point,
  { touch = false, shift = false, leftField = false } = {},
): void {
  const spent = state.closeField() || leftField;
  const { vertex } = targetAt(state, start, touch);
  if (vertex !== state.join?.to) state.finishJoin();
  state.hideCursor();
  const drag = spent || state.space ? "pan" : dragFrom(state, vertex, shift);
  state.press = { drag, touch, spent, vertex, start, trail: [], reach: 0, crossed: new Set() };
}

function dragFrom(state: Interaction, vertex: number | undefined, shift: boolean): Press["drag"] {
  const { mode, surface } = state;
  if (vertex !== undefined) {
    if (state.connects && !shift) return "connect";
    if (surface.frame().radius >= SPECK)
      return surface.handlers.moveVertices && !state.isLocked ? "move" : "pan";
  }
  if (mode === "cut") return state.swipes && !shift ? "swipe" : "pan";
  return (shift || mode === "select") && surface.handlers.select ? "box" : "pan";
}

export function drag(state: Interaction, point: Point): void {
  const { press } = state;
  if (!press) return;
  press.reach = Math.max(press.reach, distance(point, press.start));
  if (press.reach < (press.touch ? 9 : 5)) return;
  state.hover = {};
  if (press.drag === "swipe") {
    const last = press.trail.at(-1) ?? press.start;
    for (const edge of edgesAcross(state.surface.frame(), last, point)) press.crossed.add(edge);
    press.trail.push(point);
  } else press.trail = [point];
  state.finishJoin();
}

/** `again` marks the second half of a double click or tap. */
export function release(state: Interaction, point: Point, { shift = false, again = false } = {}): void {
  const { press, surface, lastTap } = state;
  if (!press) return;
  const { handlers } = surface;
  const { vertex, start } = press;
  const frame = surface.frame();
  state.press = state.lastTap = undefined;
  state.hover = {};
  if (press.trail.length === 0) tap(state, press, shift, again ? lastTap : undefined);
  else if (press.drag === "box") state.select(groupOf(verticesWithin(frame, start, point)));
  else if (press.drag === "swipe" && press.crossed.size > 0) handlers.cut?.([...press.crossed]);
  else if (press.drag === "move" && vertex !== undefined)
    handlers.moveVertices?.(state.movingWith(vertex), vertex, frame.toPicture(point));
  else if (press.drag === "connect" && vertex !== undefined) {
    const [target, draws] = [dropTarget(state, point), state.mode === "edit"];
    // A loop takes a real trip out and back, not a slip of the hand.
    const loops = draws && press.reach > frame.radius + 16;
    if (target === undefined && draws) state.addVertex(point, vertex);
    else if (target !== undefined && (target !== vertex || loops)) handlers.addEdge?.(vertex, target);
  }
}

/** The press was taken over, as by a second finger or a scroll, or called off with Escape. */
export function cancel(state: Interaction): void {
  state.press = state.lastTap = undefined;
  state.hover = {};
  state.finishJoin();
}

/** It is too late now for the last tap to become a double click, unless its second half is under way. */
export function timeOut(state: Interaction): void {
  if (!state.press) state.finishJoin();
}

const dropTarget = ({ surface }: Interaction, point: Point) => vertexAt(surface.frame(), point, 10);

/** `first` is the first half of the double click that this tap completes, if it does. */
function tap(
  state: Interaction,
  { start, touch, spent }: Press,
  shift: boolean,
  first: Interaction["lastTap"],
): void {
  const { mode, surface } = state;
  if (first?.added) {
    state.lastTap = first;
    return;
  }
  const { vertex, edge } = targetAt(state, start, touch);
  const renames = Boolean(surface.handlers.setName) && !shift && mode !== "select" && mode !== "link";
  if (renames && vertex !== undefined && vertex === first?.vertex && !spent) {
    state.join = undefined;
    state.openField(vertex);
    return;
  }
  state.finishJoin();
  state.lastTap = { vertex };
  if (spent) return;
  if (vertex !== undefined) state.pickVertex(vertex, shift, renames);
  else if (edge !== undefined) state.pickEdge(edge);
  else if (mode === "edit") {
    state.lastTap = { added: true };
    state.addVertex(start);
  } else state.pickNothing();
}

/** What to draw of the drag under way, if there is one. */
export function dragSketch(state: Interaction): Sketch | undefined {
  const { press, surface } = state;
  const point = press?.trail.at(-1);
  if (!press || !point) return undefined;
  const { drag, start, vertex: from } = press;
  if (drag === "swipe") return { blade: [start, ...press.trail], crossed: [...press.crossed] };
  if (drag === "box") return { box: [start, point] };
  if (drag === "pan" || from === undefined) return {};
  if (drag === "move" && !state.scene.heavy) return { carried: { leader: from, to: point } };
  const vertex = drag === "connect" ? dropTarget(state, point) : undefined;
  return { vertex, tether: { from, to: vertex === undefined ? point : surface.frame().point(vertex) } };
}

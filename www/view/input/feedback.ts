// What the view shows of an interaction: a sketch over the drawing, and a caption for the keyboard's cursor.

import { NONE } from "../colouring.js";
import type { Scene } from "../scene.js";
import type { Sketch } from "../sketch.js";
import { numberText } from "../text.js";
import { dragSketch } from "./gestures.js";
import type { Interaction } from "./interaction.js";

export function sketchOf(state: Interaction): Sketch {
  const { cursor, hover, join } = state;
  const frame = state.surface.frame();
  const tether = (from: number | undefined, to: number) =>
    from === undefined ? undefined : { from, to: frame.point(to) };
  const dragged = dragSketch(state);
  if (dragged) return dragged;
  if (join) return { vertex: join.to, tether: tether(join.from, join.to) };
  if (!cursor.shown || frame.scene.vertexCount === 0 || (hover.vertex ?? hover.edge) !== undefined)
    return hover;
  return { vertex: cursor.vertex, edge: cursor.edge, tether: tether(cursor.from, cursor.vertex) };
}

/** The mouse pointer's shape, as CSS names it. */
export function pointerShapeOf({ hover, mode, swipes, surface }: Interaction): string {
  if ((hover.vertex ?? hover.edge) !== undefined) return "pointer";
  if (mode === "edit") return "cell";
  if (mode === "select" || (mode === "cut" && swipes)) return "crosshair";
  return surface.embedded ? "default" : "grab";
}

/** Where the cursor is, and on a second line what keys do there. Empty while the cursor is hidden. */
export function captionOf(state: Interaction): string {
  if (!state.cursor.shown) return "";
  return `${placeText(state)}\n${keyTexts(state).filter(Boolean).join(" · ")}`;
}

function placeText({ scene, cursor: { vertex, edge, from } }: Interaction): string {
  if (scene.vertexCount === 0) return "The graph is empty";
  if (edge !== undefined) return edgeText(scene, vertex, edge);
  const name = scene.caption(vertex);
  if (from !== undefined) return `Connect ${scene.caption(from)} to ${name}`;
  const { groups, groupOf } = scene.colouring;
  const degree = scene.adjacency.edgesAt(vertex).filter((edge) => scene.hasEdge(edge)).length;
  const size = groups[groupOf[vertex]]?.members.length;
  return clauses(
    `Vertex ${name}, ${degree} ${degree === 1 ? "edge" : "edges"}`,
    size ? `in a subgraph of ${size}` : scene.picture.groups && "on its own",
    scene.supplyText(vertex),
  );
}

const clauses = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join(", ");

function edgeText(scene: Scene, vertex: number, edge: number): string {
  const [u, v] = scene.ends(edge);
  const { groupOf } = scene.colouring;
  const { groups, weights } = scene.picture;
  const ends = `${scene.caption(vertex)} – ${scene.caption(u === vertex ? v : u)}`;
  const bundle = scene.bundleOf(edge);
  const copy = bundle.length > 1 && `${bundle.indexOf(edge) + 1} of ${bundle.length}`;
  if (scene.isGhost(edge)) return clauses(`Missing edge ${ends}`, copy);
  const inside = groupOf[u] !== NONE && groupOf[u] === groupOf[v];
  return clauses(
    u === v ? `Loop at ${scene.caption(u)}` : `Edge ${ends}`,
    copy,
    weights && `weight ${numberText(weights[edge] ?? 1)}`,
    groups && u !== v && (inside ? "inside a subgraph" : "between subgraphs"),
  );
}

function keyTexts(state: Interaction): (string | false | undefined)[] {
  const { scene, cursor, mode, selected, joinable } = state;
  const { handlers } = state.surface;
  const edit = mode === "edit";
  if (scene.vertexCount === 0) return [edit && "N: new vertex"];
  if (cursor.from !== undefined)
    return ["Arrows: other end", "Enter: connect", edit && "N: to a new vertex", "Esc: cancel"];
  if (cursor.edge !== undefined) return ["E: next edge", edgeKeyText(state, cursor.edge), "Esc: back"];
  let enter = "select";
  if (selected.includes(cursor.vertex)) enter = state.selection.grouped ? "select only this" : "deselect";
  else if (joinable !== undefined) enter = `join to ${scene.caption(joinable)}`;
  // The cursor can leave the selection behind, so the caption says what Delete would take.
  const doomed = selected.length === 1 ? scene.caption(selected[0]) : `${selected.length} vertices`;
  return [
    "Arrows: vertices",
    "E: edges",
    (handlers.pickVertex || handlers.select) && `Enter: ${enter}`,
    edit && "N: new",
    state.connects && "C: connect",
    selected.length > 0 && handlers.deleteVertices && `Delete: delete ${doomed}`,
    handlers.moveVertices && state.isLocked && "Places are locked",
  ];
}

function edgeKeyText({ scene, mode, surface: { handlers } }: Interaction, edge: number): string | undefined {
  const select = (handlers.pickEdge || handlers.select) && "Enter: select";
  if (scene.isGhost(edge))
    return mode === "cut" || (handlers.select && scene.isProposed(edge)) ? "Enter: put it in" : select;
  return mode === "cut" ? "Enter: cut" : mode === "edit" ? "Delete: cut" : select;
}

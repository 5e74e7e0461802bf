// What is drawn while vertices are dragged, before the host has been asked to move them.

import { Frame } from "./frame.js";
import { shifted } from "./measure.js";
import { Scene } from "./scene.js";
import type { Mark, Point } from "./types.js";

export interface Carry {
  /** Where the pointer is. */
  to: Point;
  /** The scene with the vertices there. */
  scene: Scene;
  /** A busy scene is not painted afresh: this is a frame of what stays put, and a mark that draws what moves. */
  lifted?: { rest: Frame; mark: Mark };
}

/** Moves some vertices of a scene as one, so that `leader` is under the pointer. `frame` gives the camera. */
export function carry(
  scene: Scene,
  frame: Frame,
  vertices: readonly number[],
  leader: number,
  to: Point,
  former?: Carry,
): Carry {
  const positions = shifted(scene.picture.positions, vertices, leader, frame.toPicture(to));
  const kept = former?.lifted?.rest.transform === frame.transform ? former.lifted : undefined;
  return {
    to,
    scene: new Scene({ ...scene.picture, positions }, scene),
    lifted: scene.busy ? (kept ?? lift(scene, frame, vertices)) : undefined,
  };
}

function lift(
  scene: Scene,
  { transform, viewport, theme }: Frame,
  vertices: readonly number[],
): Carry["lifted"] {
  const hidden = new Uint8Array(scene.vertexCount);
  hidden.set(scene.picture.hidden ?? []);
  for (const v of vertices) hidden[v] = 1;
  const edges = vertices.flatMap((v) =>
    [...scene.adjacency.edgesAt(v)].filter((edge) => scene.hasEdge(edge)),
  );
  const rest = new Frame(new Scene({ ...scene.picture, hidden }, scene), transform, viewport, theme);
  return { rest, mark: { tone: "accent", vertices, edges } };
}

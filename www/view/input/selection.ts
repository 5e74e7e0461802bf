// How a selection changes.
import type { Scene } from "../scene.js";
import type { Selection } from "../types.js";

export const isEmpty = ({ vertices, edge }: Selection) => vertices.length === 0 && edge === undefined;

export const areSame = (a: Selection, b: Selection) =>
  a.edge === b.edge &&
  Boolean(a.grouped) === Boolean(b.grouped) &&
  a.vertices.length === b.vertices.length &&
  a.vertices.every((v, i) => v === b.vertices[i]);

export const groupOf = (vertices: readonly number[]): Selection => ({
  vertices,
  grouped: vertices.length > 1,
});

/** Puts a vertex in or takes it out. Unless `gathering`, a second vertex makes a pair, and a third starts afresh. */
export function toggled({ vertices, grouped }: Selection, vertex: number, gathering: boolean): Selection {
  const others = vertices.includes(vertex) ? vertices.filter((v) => v !== vertex) : [...vertices, vertex];
  if (gathering) return groupOf(others);
  return { vertices: grouped || others.length > 2 ? [vertex] : others };
}

/**
 * Gives the new number of each vertex of the former scene, or undefined if it is gone. A number past the end is that
 * of a vertex still to come, and stays unless the graph has shrunk.
 */
export function renumbering({ formerIndex, vertexCount }: Scene, formerCount: number) {
  return (v: number): number | undefined => {
    if (v >= formerCount) return vertexCount < formerCount ? undefined : v;
    if (formerIndex?.[v] === v) return v;
    return inverseOf(formerIndex ?? new Int32Array()).get(v);
  };
}

const inverses = new WeakMap<Int32Array, Map<number, number>>();

function inverseOf(formerIndex: Int32Array): Map<number, number> {
  const inverse = inverses.get(formerIndex) ?? new Map(Array.from(formerIndex, (was, v) => [was, v]));
  inverses.set(formerIndex, inverse);
  return inverse;
}

/** What is left of a selection in the next scene. */
export function followed(selection: Selection, scene: Scene, formerCount: number): Selection {
  const { edge, grouped } = selection;
  if (edge !== undefined)
    return scene.lines[2 * edge] >= 0 && !scene.isProposed(edge) ? selection : { vertices: [] };
  const renumbered = renumbering(scene, formerCount);
  const vertices = selection.vertices.flatMap((v) => renumbered(v) ?? []);
  return grouped ? groupOf(vertices) : { vertices };
}

import { GONE, type Picture } from "../view/types.js";
import type { Moment } from "./moment.js";
import type { Problem } from "./problem.js";

/**
 * The graph at a step. Colour means "known to be a subgraph", so it shows only before a deletion and at the
 * end. In between the graph is neutral, and the edges that have left G are ghosts.
 */
export function pictureAt(problem: Problem, moment?: Moment, deleteEdge?: number): Picture {
  const { nodes, edges, positions } = problem;
  const indexOf = new Map(nodes.map((name, i) => [name, i]));
  const step = moment?.step;
  const known = step?.kind === "done" || (step?.kind === "start" && deleteEdge !== undefined);
  const groups = known ? step.labels : undefined;
  const shown = (edge: number) =>
    !moment || step?.kind === "start" || (edge !== deleteEdge && (known || !moment.removed.has(edge)));
  const all = edges.flat().map((end) => indexOf.get(end) ?? GONE);
  return {
    names: nodes,
    positions: nodes.flatMap((name) => [positions.get(name)?.x ?? 0, positions.get(name)?.y ?? 0]),
    edges: all.map((end, i) => (shown(i >> 1) ? end : GONE)),
    ghosts: all,
    groups,
  };
}

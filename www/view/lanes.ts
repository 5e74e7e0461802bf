// How parallel edges share the room between their ends.
import type { Adjacency } from "./adjacency.js";

/** Up to this many parallel edges are drawn side by side. More become one line with a count. */
const MAX_ABREAST = 4;

export interface Lanes {
  /** Per edge, how many lanes it lies to the side of the straight line; for a loop, its nesting. */
  lane: Float32Array;
  /** The sets of parallel edges that are too many to draw side by side. */
  crowds: number[][];
  /** Whether any two edges are parallel, or any is a loop. */
  curved: boolean;
}

export function lanesOf({ start, edge, neighbour }: Adjacency, edgeSlots: number): Lanes {
  const lanes: Lanes = { lane: new Float32Array(edgeSlots), crowds: [], curved: false };
  const { lane } = lanes;
  const copies = new Int32Array(start.length);
  const crowdTo = new Int32Array(start.length);
  for (let u = 0; u + 1 < start.length; u++) {
    const end = start[u + 1];
    for (let a = start[u]; a < end; a++) if (neighbour[a] >= u) lane[edge[a]] = copies[neighbour[a]]++;
    for (let a = start[u]; a < end; a++) {
      const v = neighbour[a];
      if (v < u || (v > u && copies[v] === 1)) continue;
      lanes.curved = true;
      if (copies[v] > MAX_ABREAST) {
        if (lane[edge[a]] === 0) crowdTo[v] = lanes.crowds.push([]) - 1;
        lanes.crowds[crowdTo[v]].push(edge[a]);
      } else if (v > u) lane[edge[a]] -= (copies[v] - 1) / 2;
    }
    for (let a = start[u]; a < end; a++) copies[neighbour[a]] = 0;
  }
  return lanes;
}

/** Parallel edges that are drawn as one line. The first of them, their leader, stands for them all. */
export interface Bundles {
  lane: Float32Array;
  /** Per edge, its leader, or itself if it is in no bundle. Absent if there are no bundles. */
  leader?: Int32Array;
  /** By leader. */
  members: Map<number, number[]>;
}

/** Makes of each crowd one bundle for each kind of edge in it. The kinds lie side by side, the lowest straight. */
export function bundlesOf({ lane, crowds }: Lanes, kindOf: (edge: number) => number): Bundles {
  const members = new Map<number, number[]>();
  if (crowds.length === 0) return { lane, members };
  const bundles = { lane: lane.slice(), leader: Int32Array.from(lane, (_, edge) => edge), members };
  for (const crowd of crowds) {
    const byKind: number[][] = [];
    for (const edge of crowd) {
      byKind[kindOf(edge)] ??= [];
      byKind[kindOf(edge)].push(edge);
    }
    byKind.filter(Boolean).forEach((edges, i) => {
      if (edges.length > 1) members.set(edges[0], edges);
      for (const edge of edges) {
        bundles.leader[edge] = edges[0];
        bundles.lane[edge] = 1.25 * i;
      }
    });
  }
  return bundles;
}

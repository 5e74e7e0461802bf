import { centreOf, distance } from "./measure.js";
import { PALETTE_SIZE } from "./theme.js";
import type { Picture, Point } from "./types.js";

/** The colour of a vertex that is alone, and the index of whatever is absent. */
export const NONE = -1;

/** A subgraph of two or more vertices. */
export interface Group {
  members: number[];
  colour: number;
  /** The group of the previous colouring whose colour this one kept. */
  parent: number;
}

export interface Colouring {
  /** Largest first. */
  groups: Group[];
  /** Per vertex, an index into `groups`, or NONE. */
  groupOf: Int32Array;
}

/** Past this many groups, the smaller ones take the colours in turn. */
const CAREFUL_GROUPS = 200;

/**
 * Colours the subgraphs of a picture. Of the pieces of a former group the largest keeps its colour;
 * any other group takes the colour whose nearest use is farthest away.
 * `formerIndex` gives each vertex's index in the former picture. How the vertices are numbered makes no difference.
 */
export function colour(picture: Picture, former?: Colouring, formerIndex?: Int32Array): Colouring {
  const groups = membersBySize(picture).map((members) => ({ members, colour: NONE, parent: NONE }));
  const groupOf = new Int32Array(picture.names.length).fill(NONE);
  const inherited = new Set<number>();
  groups.forEach((group, index) => {
    for (const v of group.members) groupOf[v] = index;
    if (!former || !formerIndex) return;
    const parent = commonest(group.members.map((v) => former.groupOf[formerIndex[v]] ?? NONE));
    if (parent === NONE || inherited.has(parent)) return;
    inherited.add(parent);
    group.parent = parent;
    group.colour = former.groups[parent].colour;
  });

  if (!former?.groups.length) {
    for (const [v, colour] of picture.colours ?? [])
      if (groupOf[v] >= 0) groups[groupOf[v]].colour = colour % PALETTE_SIZE;
  }

  const centres = groups.slice(0, CAREFUL_GROUPS).map((group) => centreOf(picture.positions, group.members));
  groups.forEach((group, index) => {
    if (group.colour !== NONE) return;
    // The first colour is skipped, as it usually belongs to the giant that surrounds these.
    if (index >= CAREFUL_GROUPS) group.colour = 1 + (index % (PALETTE_SIZE - 1));
    else group.colour = farthestColour(groups, centres, index);
  });
  return { groups, groupOf };
}

/** The `colours` that a fresh drawing of the picture needs to look like this one. Often there are none. */
export function inheritedColours(picture: Picture, { groups }: Colouring): Map<number, number> {
  const fresh = colour({ ...picture, colours: undefined }).groups;
  const same = groups.every((group, index) => group.colour === fresh[index].colour);
  return new Map(same ? [] : groups.map(({ members, colour }) => [members[0], colour]));
}

/** Largest first, and then by the least name that a reader sees. Embed code keeps that name, but not the numbering. */
function membersBySize(picture: Picture): number[][] {
  const { names, groups } = picture;
  if (!groups) return [];
  const size = new Int32Array(names.length);
  for (let v = 0; v < names.length; v++) size[groups[v]]++;
  const members = new Map<number, number[]>();
  for (let v = 0; v < names.length; v++) {
    if (size[groups[v]] < 2) continue;
    const list = members.get(groups[v]);
    if (list) list.push(v);
    else members.set(groups[v], [v]);
  }
  const seen = members.size > 1 ? seenNames(picture) : names;
  return [...members.values()]
    .map((list) => ({ list, name: seen[list.reduce((u, v) => (seen[v] < seen[u] ? v : u))] }))
    .sort((a, b) => b.list.length - a.list.length || (a.name < b.name ? -1 : 1))
    .map(({ list }) => list);
}

const areDistinct = new WeakMap<readonly string[], boolean>();

/** The captions if they all differ, or else the names. */
function seenNames({ names, captions }: Picture): readonly string[] {
  if (!captions) return names;
  if (!areDistinct.has(captions)) areDistinct.set(captions, new Set(captions).size === captions.length);
  return areDistinct.get(captions) ? captions : names;
}

function commonest(groups: number[]): number {
  const counts = new Map([[NONE, 0]]);
  let best = NONE;
  for (const group of groups) {
    if (group === NONE) continue;
    const count = (counts.get(group) ?? 0) + 1;
    counts.set(group, count);
    if (count > (counts.get(best) ?? 0)) best = group;
  }
  return best;
}

function farthestColour(groups: Group[], centres: Point[], index: number): number {
  const nearest = new Array<number>(PALETTE_SIZE).fill(Infinity);
  centres.forEach((centre, other) => {
    const { colour } = groups[other];
    if (colour === NONE) return;
    nearest[colour] = Math.min(nearest[colour], other === 0 ? 0 : distance(centre, centres[index]));
  });
  // In a symmetrical drawing there are ties, which the rounding of positions must not decide.
  const farthest = Math.max(...nearest);
  return nearest.findIndex((gap) => gap >= 0.97 * farthest);
}

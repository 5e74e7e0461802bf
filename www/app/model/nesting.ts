import type { Hierarchy } from "kecs";
import { sizesOf } from "../../model/partition.js";
import { stopsOf } from "./stops.js";

/**
 * A subgraph's bar in one row of the picture. It lies within its parent's bar, and is measured as a fraction of
 * all vertices.
 */
export interface Band {
  label: number;
  start: number;
  width: number;
}

export interface Row {
  k: number;
  bands: Band[];
  /** Grows with the chance that two vertices, drawn at random, have the same colour. */
  sameness: number;
}

/** A hierarchy, with the rows of its picture. */
export interface Nesting {
  hierarchy: Hierarchy;
  rows: Row[];
}

/** Narrower bands could not be seen. */
const MIN_WIDTH = 1 / 400;

/** Milliseconds of work after which the page gets to draw. */
const SLICE = 20;

const pause = () => new Promise((resolve) => setTimeout(resolve));

/** Makes a row for each of the hierarchy's stops. Each takes a pass over the vertices. */
export async function nestingOf(hierarchy: Hierarchy): Promise<Nesting> {
  let since = performance.now();
  const rows: Row[] = [];
  let outer: Uint32Array | undefined;
  /** Per subgraph of the row above, where its next part goes. */
  let cursors = new Map([[0, 0]]);
  for (const k of stopsOf(hierarchy)) {
    const labels = hierarchy.labels(k);
    const sizes = sizesOf(labels);
    const least = Math.max(2, MIN_WIDTH * labels.length);
    const visible: number[] = [];
    for (let v = 0; v < sizes.length; v++) if (sizes[v] >= least) visible.push(v);
    const bands = visible
      .sort((a, b) => sizes[b] - sizes[a])
      .map((label) => {
        const parent = outer?.[label] ?? 0;
        const band = { label, start: cursors.get(parent) ?? 0, width: sizes[label] / labels.length };
        cursors.set(parent, band.start + band.width);
        return band;
      });
    rows.push({ k, bands, sameness: samenessOf(sizes) });
    cursors = new Map(bands.map((band) => [band.label, band.start]));
    outer = labels;
    if (performance.now() - since < SLICE) continue;
    await pause();
    since = performance.now();
  }
  // The caller goes on to draw, which for a large graph is a long task of its own.
  if (performance.now() - since > SLICE / 4) await pause();
  return { hierarchy, rows };
}

function samenessOf(sizes: Uint32Array): number {
  let [singles, pairs] = [0, 0];
  for (let v = 0; v < sizes.length; v++) {
    if (sizes[v] === 1) singles++;
    else pairs += sizes[v] * sizes[v];
  }
  // Single vertices are all grey, so they count as one group, a little worse than a real subgraph of that size.
  return pairs + 1.25 * singles ** 2;
}

/**
 * The k that shows the most structure. On a tie it is the larger k. It is 1 only if every vertex is alone at all
 * other k.
 */
export function tellingK({ rows }: Nesting): number {
  let best = { k: 1, sameness: Infinity };
  for (const row of rows.slice(1)) if (row.sameness <= best.sameness) best = row;
  return best.k;
}

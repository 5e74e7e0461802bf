/** Distances on the command line, and whether a graph's positions can be measured in their unit. */

import type { IndexedGraphFile } from "../formats/index.js";
import { quote } from "../formats/messages.js";
import { Failure } from "./files.js";

export interface Distance {
  value: number;
  /** Whether it was given with a unit. Otherwise it is in the positions' own. */
  inMetres: boolean;
}

/**
 * The EPSG codes, first to last, of common projected systems whose unit is the metre. A file names its system but not
 * the unit, and many systems are in feet. Web Mercator is left out: its unit is a metre only on the equator.
 */
const IN_METRES: [first: number, last?: number][] = [
  [32601, 32660], // UTM, north
  [32701, 32760], // UTM, south
  [25828, 25837], // UTM, Europe
  [26901, 26923], // UTM, North America
  [28348, 28358], // UTM, Australia, 1994
  [7846, 7859], // UTM, Australia, 2020
  [3035], // Europe
  [31370], // Belgium
  [3067], // Finland
  [2154], // France
  [31466, 31469], // Germany
  [27700], // Great Britain
  [2157], // Ireland
  [28992], // the Netherlands
  [2193], // New Zealand
  [2180], // Poland
  [3006], // Sweden
  [2056], // Switzerland
  [5070], // the United States
];

/** `crs` may be "EPSG:27700", or a URN or URL that ends in the code. */
function isInMetres(crs = ""): boolean {
  const code = Number(/EPSG(?:[:/][\d.]*)?[:/](\d+)$/i.exec(crs)?.[1]);
  return IN_METRES.some(([first, last = first]) => first <= code && code <= last);
}

/** Refuses a distance in metres if the graph has positions that are not known to be measured in metres. */
export function checkUnit(flag: string, distance: Distance | undefined, graph: IndexedGraphFile): void {
  const { positions, geographic, crs } = graph;
  if (!distance?.inMetres || !positions || geographic || isInMetres(crs)) return;
  throw new Failure(
    crs
      ? `The unit of ${quote(crs)} is not known, so ${flag} needs a plain number in the map's own unit.`
      : `The positions are not on a map, so ${flag} needs a plain number in their own unit. If they are degrees, use --geographic.`,
  );
}

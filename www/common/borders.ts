// The borders behind a map. Import this on demand, so that only a page that shows a map loads them.
import { mesh } from "topojson-client";
import countries from "world-atlas/countries-110m.json?url";
// This package does not export its data files by name.
import boroughs from "../../node_modules/vega-datasets/data/londonBoroughs.json?url";
import { heightOf } from "../view/map.js";
import type { Borders } from "../view/types.js";

async function load(url: string, error: number): Promise<Borders> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Could not load ${url}: the server answered ${response.status}.`);
  const { coordinates } = mesh(await response.json());
  return {
    error,
    lines: coordinates.map((line) => line.flatMap(([east, north]) => [east, heightOf(north)])),
  };
}

/** The countries of the world, good to about 10 km, and the boroughs of London, good to about 200 m. */
export const loadBorders = () => Promise.all([load(countries, 0.1), load(boroughs, 0.003)]);

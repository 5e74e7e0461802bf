import type { Attribute } from "kecs/formats";
import type { Example } from "./welcome.js";

/** Each place's x, y and demand. */
const PLACES: Record<string, [number, number, number]> = {
  Waterworks: [-440, 20, 0],
  "Water tower": [-330, 270, 0],
  Mill: [-310, -70, 15],
  Orchard: [-340, -200, 5],
  Station: [-310, 110, 20],
  Market: [-170, -120, 40],
  Church: [-180, 0, 10],
  Quay: [-150, 130, 25],
  Allotments: [-190, 260, 5],
  Castle: [20, -110, 10],
  Gate: [20, 10, 20],
  Brewery: [40, 160, 60],
  School: [170, -140, 30],
  Hospital: [310, -200, 90],
  Park: [170, 30, 10],
  Lane: [290, 90, 8],
  Farm: [400, 150, 12],
  Chapel: [490, 60, 2],
  Barn: [340, 260, 4],
};

/** Each pipe's ends, and the route that it shares with others, if any. */
const PIPES = [
  ["Waterworks", "Mill", "Works road"],
  ["Waterworks", "Station", "Works road"],
  ["Mill", "Orchard"],
  ["Mill", "Market"],
  ["Mill", "Church"],
  ["Station", "Church"],
  ["Station", "Quay"],
  ["Market", "Church"],
  ["Church", "Quay"],
  ["Quay", "Allotments"],
  ["Allotments", "Water tower"],
  ["Market", "Castle", "Old bridge"],
  ["Church", "Gate", "Old bridge"],
  ["Castle", "Gate"],
  ["Gate", "Brewery"],
  ["Castle", "School", "High street"],
  ["Gate", "Park"],
  ["School", "Park"],
  ["School", "Hospital", "High street"],
  ["Park", "Lane"],
  ["Lane", "Farm"],
  ["Farm", "Chapel"],
  ["Farm", "Barn"],
];

/** The pipes that could be laid, and what each would cost. */
const CANDIDATES: [string, string, number][] = [
  ["Hospital", "Park", 48],
  ["Hospital", "Chapel", 70],
  ["Chapel", "Lane", 36],
  ["Barn", "Lane", 30],
  ["Barn", "Brewery", 62],
  ["Brewery", "Quay", 55],
  ["Brewery", "Park", 35],
  ["Orchard", "Market", 32],
  ["Orchard", "Waterworks", 44],
];

/**
 * An invented town. The pipe that cuts off the most vertices is not the one that loses the most demand, the bridge to
 * the water tower loses nothing, and the two pipes across the river fail together.
 */
export function town(): Example {
  const [names, places] = [Object.keys(PLACES), Object.values(PLACES)];
  const endsOf = (rows: (string | number)[][]) =>
    Int32Array.from(rows.flatMap(([u, v]) => [u, v].map((name) => names.indexOf(String(name)))));
  const column = (name: string, type: Attribute["type"], values: Attribute["values"]) => [
    { name, type, values },
  ];
  return {
    title: "Town water",
    about: "Sources, demand and pipes to lay.",
    hint: {
      text: "The squares supply the town. Open Weak spots to see who loses by a burst pipe, then Repair.",
    },
    k: 2,
    names,
    positions: Float64Array.from(places.flatMap((place) => place.slice(0, 2))),
    edges: endsOf(PIPES),
    sources: Uint8Array.from(places, ([, , demand]) => Number(demand === 0)),
    demand: Float64Array.from(places, ([, , demand]) => demand),
    edgeAttributes: column(
      "route",
      "string",
      PIPES.map(([, , route]) => route),
    ),
    candidates: {
      ends: endsOf(CANDIDATES),
      attributes: column(
        "cost",
        "integer",
        CANDIDATES.map(([, , cost]) => cost),
      ),
    },
    plan: { group: "route", from: "list", cost: "cost" },
  };
}

import networks from "virtual:networks";
import { generated } from "./generated.js";
import { town } from "./town.js";
import type { Example } from "./welcome.js";

export const examples: Example[] = [
  ...generated(),
  town(),
  ...networks.map((network) => ({
    ...network,
    positions: Float64Array.from(network.positions),
    edges: Int32Array.from(network.edges),
  })),
];

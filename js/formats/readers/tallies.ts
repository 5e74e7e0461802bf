import type { Tally } from "../builder.js";
import { digits } from "../messages.js";

/** For the formats that allow several graphs in one file. */
export const laterGraph: Tally = (count) => [
  "PART_IGNORED",
  `Read the first graph and ignored ${digits(count)} more`,
];

/** What the readers of water and power networks share. */

import type { GraphBuilder } from "../builder.js";
import { quote, vertices } from "../messages.js";
import { fix } from "../notices.js";

/** Records the file's demand, and warns if the file has no `source`, which is the format's word for one. */
export function finishSupply(graph: GraphBuilder, demand: Map<number, number>, source: string): void {
  const negative = [];
  for (const [v, amount] of demand) {
    graph.demand.set(v, Math.max(0, amount));
    if (amount < 0) negative.push(v);
  }
  if (negative.length > 0 && graph.options.demand === undefined) {
    const example = quote(graph.names.at(negative[0]));
    graph.warn(
      "NEGATIVE_DEMAND",
      `Counted the negative demand of ${vertices(negative.length)} as 0, such as ${example}.`,
    );
  }
  if (graph.sources.size === 0 && graph.options.sources === undefined)
    graph.warn(
      "NO_SOURCE",
      `The file has no ${source}, so nothing is a source.`,
      fix("To name some", "sources"),
    );
}

/** What the comments of a table tell. */

import type { GraphBuilder } from "../builder.js";
import { Direction } from "../direction.js";
import { plural } from "../messages.js";
import { isNumber, lineFinder, unifyLineEnds, words } from "../text.js";
import { endColumns } from "./column-names.js";
import type { Row } from "./rows.js";
import { isComment } from "./spaced.js";

/** Takes the direction from the first comment of a SNAP or KONECT file, and returns whether it is bipartite. */
export function readPreamble(text: string, graph: GraphBuilder): boolean {
  const kind = /^\s*(?:% ?(a?sym|bip)\b|# ?((?:un)?directed) graph)/i.exec(text.slice(0, 200));
  const word = (kind?.[1] ?? kind?.[2])?.toLowerCase();
  if (word)
    graph.direction = word === "asym" || word === "directed" ? Direction.directed : Direction.undirected;
  if (word === "bip")
    graph.warn(
      "SHAPE_GUESSED",
      "The network is bipartite, so the first column's vertices are r1, r2, … and the second's c1, c2, ….",
    );
  return word === "bip";
}

/** "#a b" is a comment, but it could have been an edge from a hashtag if it has as many words as the edges. */
export function warnOfCommentedEdges(source: string, graph: GraphBuilder): void {
  if (!source.includes("#")) return;
  const text = unifyLineEnds(source);
  const width = words(/^[^\s#%].*/m.exec(text)?.[0].trim() ?? "").length;
  let count = 0;
  let first = 0;
  for (const { 0: line, index } of text.matchAll(/^#[^\s#]+[ \t]+\S.*/gm)) {
    const cells = words(line.slice(1).trim());
    const fits = cells.length === width || cells.slice(2).every(isNumber);
    if (fits && isComment(line.trim()) && !endColumns(cells) && count++ === 0)
      first = lineFinder(text)(index);
  }
  if (count === 0) return;
  graph.warn(
    "ROWS_SKIPPED",
    `Skipped ${plural(count, "comment")} that could be an edge, from line ${first} on. Put a name that starts with # in double quotes.`,
  );
}

/** The titles in a comment such as "# time src dst", right above the first row. */
export function commentedTitles(text: string, first: Row): string[] | undefined {
  const above = unifyLineEnds(text.slice(0, 65_536)).split("\n")[first.line - 2] ?? "";
  const titles = /^[#%~]+(.*)/.exec(above.trim())?.[1].match(/[^\s,;|]+/g) ?? [];
  return titles.length === first.cells.length && endColumns(titles) ? titles : undefined;
}

/** Helpers for the formats that number their vertices from 1 and give counts in a header. */

import type { GraphBuilder } from "../builder.js";
import { digits, plural, quote } from "../messages.js";
import { eachLine, isWhole } from "../text.js";

/** As `eachLine`, but also updates the builder's line and progress. */
export function readLines(text: string, graph: GraphBuilder, visit: (line: string) => unknown): void {
  eachLine(text, (line, number, end) => {
    graph.advance(number, end / text.length);
    return visit(line);
  });
}

/** A count in a header. */
export function readCount(graph: GraphBuilder, word: string | undefined, what: string): number {
  if (word !== undefined && isWhole(word)) return Number(word);
  return graph.fail(`expected the number of ${what}, found ${found(word)}.`);
}

/** The index of the vertex that `word` numbers from 1. */
export function readIndex(graph: GraphBuilder, word: string | undefined, count: number): number {
  const number = word !== undefined && isWhole(word) ? Number(word) : 0;
  if (number >= 1 && number <= count) return number - 1;
  return graph.fail(`expected a vertex number from 1 to ${digits(count)}, found ${found(word)}.`);
}

/**
 * Checks the number of edges against the header. A factor of two only warns, since some tools count or list each
 * edge twice.
 */
export function checkEdgeCount(graph: GraphBuilder, claimed: number, headerLine: number): void {
  const actual = graph.edgeCount;
  if (actual === claimed) return;
  const mismatch = `header gives ${plural(claimed, "edge")}, but the file has ${digits(actual)}.`;
  graph.line = headerLine;
  if (actual === 2 * claimed || claimed === 2 * actual) graph.warn("COUNT_MISMATCH", `The ${mismatch}`);
  else graph.fail(`the ${mismatch}${actual < claimed ? " It may be cut short." : ""}`);
}

function found(word: string | undefined): string {
  return word === undefined ? "the end of the line" : quote(word);
}

/** graph6, digraph6 and sparse6, the one-line formats of nauty. Each character holds six bits. */

import type { GraphBuilder } from "../builder.js";
import { Direction } from "../direction.js";
import { digits, quote } from "../messages.js";
import { readLines } from "./numbered.js";
import { laterGraph } from "./tallies.js";

const HEADER = /^>>(?:graph6|digraph6|sparse6)<</;

/** Reads the first graph. Its vertices are named 0 to n − 1. */
export function readGraph6(text: string, graph: GraphBuilder): void {
  let graphs = 0;
  readLines(text, graph, (whole) => {
    const line = whole.replace(HEADER, "");
    if (line === "") return;
    if (graphs++ > 0) return graph.tally(laterGraph);
    const kind = /^[:&]?/.exec(line)?.[0];
    graph.format = kind === ":" ? "sparse6" : "graph6";
    const stray = /[^?-~]/.exec(line.slice(kind?.length))?.[0];
    if (stray) graph.fail(`${graph.format} has no character ${quote(stray)}.`);
    const bits = new Bits(line.slice(kind?.length));
    const n = readOrder(bits);
    if (bits.left < 0) graph.fail("the line ends inside its number of vertices.");
    graph.number(n, String);
    graph.direction = kind === "&" ? Direction.directed : Direction.undirected;
    if (kind === ":") readSparse(bits, n, graph);
    else readMatrix(bits, n, kind === "&", graph);
  });
  if (graphs === 0) graph.fail("the file holds no graph.");
}

/** Whether a file without a telling name is in one of these formats: a word that has just the right length. */
export function isGraph6(head: string): boolean {
  if (HEADER.test(head) || /^:[?-~]{2,}(?:\n:[?-~]*)*\s*$/.test(head)) return true;
  if (!/^(?:[?-~]+\n)*[?-~]+\s*$/.test(head)) return false;
  return head
    .trim()
    .split("\n", 100)
    .every((line) => {
      const bits = new Bits(line);
      const n = readOrder(bits);
      return n > 3 && bits.left === 6 * Math.ceil((n * (n - 1)) / 12);
    });
}

class Bits {
  #at = 0;

  constructor(readonly text: string) {}

  get left(): number {
    return 6 * this.text.length - this.#at;
  }

  /** The next `count` bits as a number, the highest first. */
  take(count: number): number {
    let value = 0;
    for (const end = this.#at + count; this.#at < end; this.#at++) {
      const six = this.text.charCodeAt(Math.floor(this.#at / 6)) - 63;
      value = 2 * value + ((six >> (5 - (this.#at % 6))) & 1);
    }
    return value;
  }
}

/** The number of vertices: in 6 bits, or after one "~" in 18, or after two in 36. */
function readOrder(bits: Bits): number {
  const first = bits.take(6);
  if (first < 63) return first;
  const second = bits.take(6);
  return second < 63 ? second * 2 ** 12 + bits.take(12) : bits.take(36);
}

/** The upper triangle column by column, or for a digraph the whole matrix row by row. */
function readMatrix(bits: Bits, n: number, directed: boolean, graph: GraphBuilder): void {
  const needed = Math.ceil((directed ? n * n : (n * (n - 1)) / 2) / 6);
  if (bits.left !== 6 * needed)
    graph.fail(
      `${digits(n)} vertices take ${digits(needed)} characters, but the line has ${digits(bits.left / 6)}.`,
    );
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < (directed ? n : i); j++) {
      if (bits.take(1)) graph.edge(directed ? i : j, directed ? j : i);
    }
  }
}

/** Pairs of a bit, which moves on to the next vertex v, and a number: a neighbour of v, or a later v. */
function readSparse(bits: Bits, n: number, graph: GraphBuilder): void {
  const width = 32 - Math.clz32(Math.max(n - 1, 1));
  for (let v = 0; bits.left > width; ) {
    v += bits.take(1);
    const u = bits.take(width);
    if (u >= n || v >= n) {
      // The last character is padded with 1 bits, which may decode as such an edge. Anywhere else it is an error.
      if (bits.left >= 6) graph.fail(`an edge ends past the last of the ${digits(n)} vertices.`);
      return;
    }
    if (u > v) v = u;
    else graph.edge(u, v);
  }
}

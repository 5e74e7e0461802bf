import { KecsError } from "../../error.js";
import { GraphBuilder } from "../builder.js";
import { Direction } from "../direction.js";
import { checkLimit } from "../limits.js";
import { digits, plural, quote, vertices } from "../messages.js";
import { isNumber, unifyLineEnds, words } from "../text.js";
import { checkEdgeCount, readCount, readIndex, readLines } from "./numbered.js";

interface Header {
  n: number;
  m: number;
  line: number;
  /** How many numbers, a size and weights, come before a vertex's neighbours. */
  leading: number;
  sized: boolean;
  weighted: boolean;
}

/** METIS: a line `n m [fmt [ncon]]`, then one line of neighbours for each vertex, empty if it has none. */
export function readMetis(text: string, graph: GraphBuilder): void {
  let header: Header | undefined;
  let u = 0;
  /** For each vertex still to come, the earlier ones that list it, in rising order. */
  const listedBy = new Map<number, number[]>();
  graph.direction = Direction.undirected;

  readLines(text, graph, (line) => {
    if (line.startsWith("%") || (line === "" && (!header || u === header.n))) return;
    if (!header) {
      header = readHeader(graph, words(line));
      return;
    }
    if (u === header.n) graph.fail(`the header gives ${vertices(u)}, but there are more lines.`);
    const earlier = [];
    const fields = words(line);
    for (const [i, v] of readNeighbours(graph, fields, header).entries()) {
      if (v < u) {
        earlier.push(v);
        continue;
      }
      const e = graph.edge(u, v);
      if (header.weighted) graph.weigh(e, fields[header.leading + 2 * i + 1]);
      if (v > u && !listedBy.get(v)?.push(u)) listedBy.set(v, [u]);
    }
    for (let i = 0; i < header.leading; i++) {
      graph.nodeData.set(u, vertexValueName(i - Number(header.sized)), fields[i], "guess");
    }
    checkMutual(graph, u, earlier, listedBy.get(u) ?? []);
    listedBy.delete(u++);
  });

  if (!header) graph.fail('the file has no METIS header, such as "5 8".');
  if (listedBy.size > 0) graph.fail(`the file ends after ${digits(u)} of its ${vertices(header.n)}.`);
  checkEdgeCount(graph, header.m, header.line);
  // Editors strip empty lines from the end of a file.
  if (u < header.n)
    graph.warn(
      "COUNT_MISMATCH",
      `The file has no line for its last ${vertices(header.n - u)}, so no edges there.`,
    );
  if (header.leading > 0) graph.warn("PART_IGNORED", `Ignored the weights of ${vertices(u)}.`);
}

/** Whether a file that has no telling name is METIS. An edge list would hardly pass its checks by chance. */
export function isMetis(text: string): boolean {
  const head = /^\s*(?:%.*[\r\n]\s*)*(\d+)[ \t]+(\d+)/.exec(text.slice(0, 65_536));
  if (!head || Number(head[1]) < 3 || Number(head[2]) < 2 || Number(head[1]) > text.length) return false;
  const trial = new GraphBuilder("metis", {});
  try {
    readMetis(unifyLineEnds(text), trial);
  } catch (error) {
    if (error instanceof KecsError) return false;
    throw error;
  }
  return trial.edgeCount === Number(head[2]) && trial.line > Number(head[1]);
}

function readHeader(graph: GraphBuilder, fields: string[]): Header {
  const [n, m] = [readCount(graph, fields[0], "vertices"), readCount(graph, fields[1], "edges")];
  graph.number(n);
  checkLimit("edges", m, graph.line);
  const flags = (fields[2] ?? "").padStart(3, "0");
  if (!/^[01]{3}$/.test(flags) || fields.length > 4) {
    graph.fail(`expected a METIS header "n m [fmt [ncon]]", found ${quote(fields.join(" "))}.`);
  }
  const weights = flags[1] === "1" ? readCount(graph, fields[3] ?? "1", "vertex weights") || 1 : 0;
  return {
    n,
    m,
    line: graph.line,
    leading: Number(flags[0]) + weights,
    sized: flags[0] === "1",
    weighted: flags[2] === "1",
  };
}

/** The attribute for a number before a vertex's neighbours: index -1 is its size, and its weights count from 0. */
function vertexValueName(index: number): string {
  return index < 0 ? "size" : index === 0 ? "weight" : `weight ${index + 1}`;
}

function readNeighbours(graph: GraphBuilder, fields: string[], { n, leading, weighted }: Header): number[] {
  if (fields.length < leading) graph.fail(`expected ${plural(leading, "number")} for the vertex's weights.`);
  const neighbours = [];
  for (let i = leading; i < fields.length; i += weighted ? 2 : 1) {
    neighbours.push(readIndex(graph, fields[i], n));
    if (weighted && !isNumber(fields[i + 1] ?? "")) graph.fail(`neighbour ${fields[i]} lacks its weight.`);
  }
  return neighbours;
}

/** Checks that the earlier vertices that `u` lists are exactly those that listed `u`. */
function checkMutual(graph: GraphBuilder, u: number, lists: number[], listedBy: number[]): void {
  lists.sort((a, b) => a - b);
  for (let i = 0; i < Math.max(lists.length, listedBy.length); i++) {
    const [mine, theirs] = [lists[i] ?? Infinity, listedBy[i] ?? Infinity];
    if (mine === theirs) continue;
    const [from, to] = mine < theirs ? [u + 1, mine + 1] : [theirs + 1, u + 1];
    graph.fail(
      `vertex ${from} lists ${to}, but ${to} does not list ${from} in return, as METIS requires. ` +
        "(An empty line counts as a vertex.)",
    );
  }
}

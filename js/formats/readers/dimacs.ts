import type { GraphBuilder } from "../builder.js";
import { Direction } from "../direction.js";
import { checkLimit } from "../limits.js";
import { quote } from "../messages.js";
import { isWhole, toNumber, words } from "../text.js";
import { checkEdgeCount, readCount, readIndex, readLines } from "./numbered.js";

/**
 * DIMACS: a line `p PROBLEM n m`, then `e u v` for edges or `a u v` for arcs, or bare pairs as in the PACE
 * challenges. Many colouring instances list each edge from both ends, so `e` states no direction.
 */
export function readDimacs(text: string, graph: GraphBuilder): void {
  let header: { n: number; m: number; line: number } | undefined;

  readLines(text, graph, (line) => {
    if (line === "" || /^[c%#]/.test(line)) return;
    const fields = words(line);
    const kind = isWhole(fields[0]) ? "e" : fields.shift();
    if (kind === "p") {
      if (header) graph.fail(`a second "p" line. The first is line ${header.line}.`);
      if (/cnf|sat/.test(fields[0])) graph.fail("this DIMACS file holds a formula, not a graph.");
      const [n, m] = [readCount(graph, fields[1], "vertices"), readCount(graph, fields[2], "edges")];
      graph.number(n);
      checkLimit("edges", m, graph.line);
      header = { n, m, line: graph.line };
    } else if (!header) {
      graph.fail(`expected a line such as "p edge 5 8" before ${quote(line)}.`);
    } else if (kind === "e" || kind === "a") {
      const [u, v] = [readIndex(graph, fields[0], header.n), readIndex(graph, fields[1], header.n)];
      graph.weigh(graph.edge(u, v, kind === "a" ? Direction.directed : Direction.unstated), fields.at(2));
    } else if (kind === "v") {
      if (fields.length !== 3) return;
      graph.places.set(readIndex(graph, fields[0], header.n), toNumber(fields[1]), toNumber(fields[2]), true);
    } else if (kind !== "n" && kind !== "d" && kind !== "x") {
      graph.fail(`expected a DIMACS line such as "e 1 2", found ${quote(line)}.`);
    }
  });

  if (!header) graph.fail('the file has no line such as "p edge 5 8".');
  checkEdgeCount(graph, header.m, header.line);
}

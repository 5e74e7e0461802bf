import { decodeHTMLStrict } from "entities/decode";
import type { GraphBuilder } from "../builder.js";
import { Direction } from "../direction.js";
import { checkLimit } from "../limits.js";
import { quote } from "../messages.js";
import { lineFinder, toNumber } from "../text.js";
import { laterGraph } from "./tallies.js";

/** A bracketed list that is still open. */
interface List {
  /** Its key, such as "node", or "" for a list that `CHILDREN` does not expect here. */
  kind: string;
  line: number;
  /** Its numbers and strings, by key in lower case. */
  values: Map<string, string>;
  /** Those of the values that are attributes, with their keys as written and their numbers parsed. */
  attributes: [key: string, value: string | number][];
}

/** The lists that matter inside each kind of list. */
const CHILDREN: Record<string, string[]> = {
  file: ["graph"],
  graph: ["node", "edge", "graph"],
  node: ["graphics", "graph"],
  graphics: ["center"],
};

/** The keys that are not attributes. */
const STRUCTURE: Record<string, string[]> = {
  node: ["id", "label", "x", "y"],
  edge: ["source", "target", "directed"],
  graphics: ["x", "y"],
};

/** GML: keys, each followed by a number, a string, or a bracketed list of more of them. */
export function readGml(text: string, graph: GraphBuilder): void {
  const lineAt = lineFinder(text);
  const open: List[] = [{ kind: "file", line: 1, values: new Map(), attributes: [] }];
  let graphs = 0;
  let key: string | undefined;
  let keyAsWritten = "";

  for (const { 0: token, index } of text.matchAll(/#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g)) {
    if (token.startsWith("#")) continue;
    graph.advance(lineAt(index), index / text.length);
    const list = open[open.length - 1];
    if (key === undefined) {
      if (token === "]" && open.length > 1) close(graph, open);
      else if (/^[\p{L}_]/u.test(token)) [key, keyAsWritten] = [token.toLowerCase(), token];
      else graph.fail(`expected a key such as "node" or "id", found ${quote(token)}.`);
      continue;
    }
    if (token === "[") {
      checkLimit("depth", open.length, graph.line);
      let kind = CHILDREN[list.kind]?.includes(key) ? key : "";
      if (kind === "graph" && list.kind === "file" && graphs++ > 0) {
        graph.tally(laterGraph);
        kind = "";
      }
      open.push({ kind, line: graph.line, values: new Map(), attributes: [] });
    } else {
      if (token === "]") graph.fail(`${quote(key)} has no value.`);
      if (list.values.has(key) && /^(node id|edge source|edge target)$/.test(`${list.kind} ${key}`)) {
        graph.fail(`this ${list.kind} has a second ${key}.`);
      }
      const value = readValue(graph, token);
      list.values.set(key, value);
      if (!STRUCTURE[list.kind]?.includes(key)) list.attributes.push([keyAsWritten, typed(token, value)]);
    }
    key = undefined;
  }

  if (key !== undefined) graph.fail(`the file ends before the value of ${quote(key)}.`);
  graph.line = open[open.length - 1].line;
  if (open.length > 1) graph.fail('a "[" is never closed. The file may be cut short.');
  if (graphs === 0) graph.fail('the file has no "graph [ … ]".');
  graph.checkDeclared("fail");
}

function readValue(graph: GraphBuilder, token: string): string {
  if (!token.startsWith('"')) return /^\+?\d+$/.test(token) ? token.replace(/^\+?0*(?=\d)/, "") : token;
  if (token.length < 2 || !token.endsWith('"')) graph.fail("a quote is never closed.");
  return decodeHTMLStrict(token.slice(1, -1));
}

/** A number without quotes is a number, unless it would lose digits as one. */
function typed(token: string, value: string): string | number {
  const number = token.startsWith('"') ? Number.NaN : toNumber(token);
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : value;
}

function close(graph: GraphBuilder, open: List[]): void {
  const { kind, line, values, attributes } = open.pop() as List;
  const directed = values.get("directed");
  const direction = directed === "1" || directed === "true" ? Direction.directed : Direction.undirected;
  graph.line = line;

  if (kind === "graph" && open.length === 1) {
    graph.direction = direction;
  } else if (kind === "node") {
    const label = values.get("label") ?? values.get("name");
    // A vertex without edges needs no id.
    const v = graph.declare(values.get("id") ?? label ?? `node ${graph.names.size + 1}`);
    graph.label(v, label);
    graph.places.set(v, toNumber(values.get("x")), toNumber(values.get("y")), false);
    for (const [key, value] of attributes) graph.nodeData.set(v, key, value);
  } else if (kind === "edge") {
    const end = (key: string) => graph.refer(values.get(key) ?? graph.fail(`this edge has no ${key}.`));
    const e = graph.edge(
      end("source"),
      end("target"),
      directed === undefined ? Direction.unstated : direction,
    );
    for (const [key, value] of attributes) graph.edgeData.set(e, key, value);
  } else if (kind === "graphics" || kind === "center") {
    if (kind === "graphics") for (const pair of attributes) open[open.length - 1].attributes.push(pair);
    for (const axis of ["x", "y"]) {
      const value = values.get(axis);
      if (value !== undefined) open[open.length - 1].values.set(axis, value);
    }
  }
}

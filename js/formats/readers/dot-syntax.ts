import { dot } from "@viz-js/lang-dot";
import { decodeHTMLStrict } from "entities/decode";
import type { GraphBuilder } from "../builder.js";
import { checkLimit } from "../limits.js";
import { quote } from "../messages.js";
import { lineFinder } from "../text.js";

/** An LR parser: it keeps its own stack, so long lists and chains do not recurse. */
const grammar = dot().language.parser;
const parser = (grammar as typeof grammar & { configure(options: object): typeof grammar }).configure({
  strict: true,
});

type Tree = ReturnType<typeof parser.parse>;
export type SyntaxNode = Tree["topNode"];

/** The syntax tree of the first graph in `text`. */
export function parseDot(text: string, graph: GraphBuilder): Tree {
  const tokens = /[\w.\x80-\uffff]+|"[^"]*"|[{[<#/]/g;
  for (let count = 1; tokens.test(text); count++) checkLimit("dotTokens", count);

  const tree = attempt(text);
  if (typeof tree !== "number") return tree;

  const [before, after] = [text.slice(0, tree), text.slice(tree)];
  graph.line = lineFinder(text)(tree);
  const another = /^(?:;\s*)?(?:strict|graph|digraph)\b/i.test(after);
  const first = another || after.trim() === ";" ? attempt(before) : tree;
  if (typeof first !== "number") {
    if (another)
      graph.warn("PART_IGNORED", `Read the first graph and ignored the rest, from line ${graph.line} on.`);
    return first;
  }

  // The parser also gives up where its stack gets too deep.
  let depth = 0;
  for (const [token] of before.matchAll(/"[^"]*"|->|[{}<>]/g)) {
    if (token === "{" || token === "<") checkLimit("depth", ++depth, graph.line);
    else if (token === "}" || token === ">") depth--;
  }
  if (after.trim() === "")
    graph.fail('the file ends before the graph does. A "}" or a quote may be missing.');
  if (after.startsWith('"') && !after.includes('"', 1)) graph.fail("a quote is never closed.");
  return graph.fail(
    `unexpected ${quote(/.*/.exec(after)?.[0])}. In DOT, a name with spaces or punctuation needs double quotes.`,
  );
}

/** The tree, or the offset of the first error. */
function attempt(text: string): Tree | number {
  try {
    // The grammar looks up keywords in a plain object, so it would take these two inherited names for keywords.
    // The tree holds only offsets, so we can parse any other name of the same length in their place.
    return parser.parse(text.replace(/constructor|__proto__/gi, (name) => "x".repeat(name.length)));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return Number(/\d+/.exec(error.message)?.[0] ?? 0);
  }
}

/** The text that an ID stands for. A doubled backslash is one, as Graphviz shows it. */
export function idText(text: string, id: SyntaxNode): string {
  return rawText(text, id).replace(/\\\\/g, "\\");
}

/** The plain text of a label on the vertex `name`. */
export function labelText(text: string, id: SyntaxNode, name: string): string {
  const raw = rawText(text, id);
  if (id.name === "HTMLString") {
    return decodeHTMLStrict(raw.replace(/<[^<>]*>/g, " ").replace(/\s+/g, " ")).trim();
  }
  return raw.replace(/\\([\\Nnlr])|&#?\w+;/g, (match, letter?: string) => {
    if (letter === undefined) return decodeHTMLStrict(match);
    return letter === "N" ? name : letter === "\\" ? letter : "\n";
  });
}

/** An ID without its quotes, escaped quotes and line continuations. Other backslashes stay. */
function rawText(text: string, id: SyntaxNode): string {
  if (id.name === "Name" || id.name === "Number") return text.slice(id.from, id.to);
  if (id.name === "HTMLString") return text.slice(id.from + 1, id.to - 1);
  const parts = id.name === "ConcatString" ? id.getChildren("String") : [id];
  return parts
    .map(({ from, to }) => text.slice(from + 1, to - 1))
    .join("")
    .replace(/\\(\r?\n|["\\])/g, (match, next) => (next === "\\" ? match : next === '"' ? next : ""));
}

import { checkWeights, indexGraph, inReadingOrder } from "./indexed.js";
import { digits, plural } from "./messages.js";
import { eachLine, isNumber, isWhole, unifyLineEnds } from "./text.js";
import type { WritableGraph } from "./types.js";
import { MAX_WEIGHT } from "./weights.js";
import { ARROW, splitWords, toWord } from "./words.js";

/** A graph typed as text. */
export interface EdgeLines {
  /** The names, in order of first appearance. */
  nodes: string[];
  /** One edge for each line that names two vertices, and for each step of a chain. */
  edges: [string, string][];
  /** With the `weights` option: each edge's weight, which is 1 unless its line gives one. */
  weights?: number[];
  /** The lines that could not be read, counted from 1. They add nothing to the graph. */
  problems: { line: number; message: string }[];
}

/**
 * Reads text as it is typed into an editor, and guesses nothing. Each line is one name (a vertex), two names
 * (an edge), or a comment after `#`. Spaces, a comma or an arrow separate names; double quotes protect them.
 * With `weights`, a whole number may follow an edge. With `hyphens`, `a-b` and `a->b` are edges too, as is
 * each step of `a-b-c`, if nothing but a weight follows on the line.
 */
export function parseEdgeLines(text: string, options?: { weights?: boolean; hyphens?: boolean }): EdgeLines {
  const weights: number[] | undefined = options?.weights ? [] : undefined;
  const nodes = new Set<string>();
  const edges: EdgeLines["edges"] = [];
  const problems: EdgeLines["problems"] = [];
  eachLine(unifyLineEnds(text), (content, line) => {
    if (content.startsWith("#")) return;
    const weighted = weights !== undefined;
    const found = (options?.hyphens && chainOn(content, weighted)) || namesOn(content, weighted);
    if (typeof found === "string") {
      problems.push({ line, message: found });
      return;
    }
    for (const [i, name] of found.names.entries()) {
      nodes.add(name);
      if (i === 0) continue;
      edges.push([found.names[i - 1], name]);
      weights?.push(found.weight);
    }
  });
  return { nodes: [...nodes], edges, ...(weights && { weights }), problems };
}

/** Names that are joined one to the next, and the weight of each edge; or what is wrong with the line. */
type Reading = { names: string[]; weight: number } | string;

const LINK = /<?-{1,3}>?|[–→↔]/;

/** The names in a word such as `a-b-c`, if it is one. */
function chainIn(word: string): string[] | undefined {
  const names = word.split(LINK);
  return names.length > 1 && names.every((name) => /^[^\s,"<>]+$/.test(name)) ? names : undefined;
}

function chainOn(line: string, weighted: boolean): Reading | undefined {
  const [first, weight, ...rest] = splitWords(line, true) ?? [];
  const names = first && !first.quoted && rest.length === 0 ? chainIn(first.text) : undefined;
  if (!names || (weight && (weight.quoted || !isNumber(weight.text)))) return undefined;
  return weight ? withWeight(names, weight.text, weighted) : { names, weight: 1 };
}

function withWeight(names: string[], weight: string, weighted: boolean): Reading {
  if (!weighted) return "Edges have no weights here. Repeat the line for a parallel edge.";
  if (isWhole(weight) && Number(weight) <= MAX_WEIGHT) return { names, weight: Number(weight) };
  return `A weight is a whole number from 0 to ${digits(MAX_WEIGHT)}.`;
}

function namesOn(line: string, weighted: boolean): Reading {
  const words = splitWords(line, true);
  if (!words) return "A quote is never closed.";
  const isArrow = (i: number) => !words[i].quoted && ARROW.test(words[i].text);
  if (words.length > 2 && isArrow(1)) words.splice(1, 1);
  if (words.length <= 2 && words.some((_, i) => isArrow(i))) return "An edge needs a name at each end.";
  const names = words.slice(0, 2).map((word) => word.text);
  if (words.length <= 2) return { names, weight: 1 };
  if (words.length === 3 && isNumber(words[2].text)) return withWeight(names, words[2].text, weighted);
  return `Expected one or two names, found ${plural(words.length, "word")}. Put a name with spaces in double quotes.`;
}

/** The text that {@link parseEdgeLines} reads back as the same vertices and edges, in the same order. */
export function formatEdgeLines(graph: WritableGraph): string {
  const indexed = indexGraph(graph);
  const weights = checkWeights(graph.weights, indexed.ends.length / 2);
  const words = indexed.nodes.map(toWord);
  let text = "";
  let e = 0;
  for (const [u, v] of inReadingOrder(indexed)) {
    const weight = v === undefined ? 1 : (weights?.[e++] ?? 1);
    const line = `${words[u]}${v === undefined ? "" : ` ${words[v]}`}${weight === 1 ? "" : ` ${weight}`}`;
    // A name such as a-b needs quotes where it would be read as an edge.
    text += `${chainOn(line, true) ? JSON.stringify(words[u]) + line.slice(words[u].length) : line}\n`;
  }
  return text;
}

import type { Graph } from "../../model/graph.js";

/**
 * Without case, accents or punctuation, and with one spelling of "and". So "kings cross" finds "King's Cross", and
 * "elephant and castle" finds "Elephant & Castle".
 */
const fold = (text: string) =>
  text
    .normalize("NFD")
    .replace(/[\p{M}.'’]/gu, "")
    .replaceAll("&", " and ")
    .replace(/[\s\p{P}]+/gu, " ")
    .trim()
    .toLowerCase();

/** As `fold`, but a name such as "#" that is all punctuation can still be found. */
const keyOf = (text: string) => fold(text) || text.trim();

const folded = new WeakMap<readonly string[], string[]>();

function foldAll(texts: readonly string[]): string[] {
  if (!folded.has(texts)) folded.set(texts, texts.map(keyOf));
  return folded.get(texts) as string[];
}

/**
 * Vertices whose label or name holds the text: first those that equal it, then those that start with it, and
 * last those that hold all its words in any order.
 */
export function findVertices({ names, captions }: Graph, text: string, limit: number): number[] {
  const query = keyOf(text);
  if (query === "") return [];
  const columns = (captions ? [captions, names] : [names]).map(foldAll);
  const words = query.split(" ");
  const found = new Set<number>();
  for (const matches of [
    (name: string) => name === query,
    (name: string) => name.startsWith(query),
    (name: string) => name.includes(query),
    (name: string) => words.every((word) => name.includes(word)),
  ]) {
    for (const column of columns) {
      for (let v = 0; v < column.length && found.size < limit; v++) if (matches(column[v])) found.add(v);
    }
  }
  return [...found];
}

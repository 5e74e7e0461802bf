// The edge list's text. It loads on demand, together with the library that reads and writes its lines.
import { formatEdgeLines, parseEdgeLines } from "kecs/formats";
import type { NamedGraph } from "../../model/graph.js";

export const parse = (text: string) => parseEdgeLines(text, { weights: true, hyphens: true });

type Listed = NamedGraph & { weights?: ArrayLike<number> };

/** For each edge, a text that is the same for all edges of its ends and weight. */
const keysOf = ({ edges, weights }: Listed) =>
  edges.map((ends, edge) => JSON.stringify([...ends.toSorted(), weights?.[edge] ?? 1]));

/** The comment at the end of a line that can be read, if it has one. A name may hold a # too. */
function commentOf(line: string): string | undefined {
  const meaning = JSON.stringify(parse(line));
  for (let at = line.indexOf("#"); at >= 0; at = line.indexOf("#", at + 1)) {
    if (JSON.stringify(parse(line.slice(0, at))) === meaning) return line.slice(at);
  }
  return undefined;
}

/**
 * The text for a graph that differs as little as possible from an earlier `text`. Comments, bad lines and the lines
 * that still hold stay where they are. New lines take the places of those that are gone, and then go at the end.
 */
export function listingOf(graph: Listed, text: string): string {
  const vertices = new Set(graph.nodes);
  const unlisted = new Map<string, number[]>();
  keysOf(graph).forEach((key, edge) => {
    if (!unlisted.get(key)?.push(edge)) unlisted.set(key, [edge]);
  });
  const named = new Set<string>();
  const holds = (line: string) => {
    const read = parse(line);
    const keys = keysOf(read);
    const isAvailable = (key: string) =>
      (unlisted.get(key)?.length ?? 0) >= keys.filter((other) => other === key).length;
    if (!read.nodes.every((name) => vertices.has(name)) || !keys.every(isAvailable)) return false;
    for (const key of keys) unlisted.get(key)?.shift();
    for (const name of read.nodes) named.add(name);
    return true;
  };
  const lines = text === "" ? [] : text.replace(/\n$/, "").split("\n");
  const holding = lines.map(holds);

  const rest = [...unlisted.values()].flat().sort((a, b) => a - b);
  const edges = rest.map((edge) => graph.edges[edge]);
  // In this order, only a vertex without edges needs a line of its own.
  const nodes = [...new Set([...edges.flat(), ...graph.nodes.filter((name) => !named.has(name))])];
  const weights = rest.map((edge) => graph.weights?.[edge] ?? 1);
  const fresh = formatEdgeLines({ nodes, edges, weights }).split("\n").slice(0, -1);
  if (fresh.length === 0 && !holding.includes(false)) return text;
  const updated = lines.flatMap((line, i) => {
    if (holding[i]) return [line];
    const parts = [fresh.shift(), commentOf(line)].filter((part) => part !== undefined);
    return parts.length > 0 ? [parts.join(" ")] : [];
  });
  return [...updated, ...fresh].map((line) => `${line}\n`).join("");
}

import { count, vertexCount } from "../common/words.js";
import type { NamedGraph } from "../model/graph.js";
import type { Point } from "../view/types.js";
import { checkSize } from "./limits.js";
import { formatEdges, formatEntries, formatName, formatPositions } from "./notation.js";

const ENTITIES: Record<string, string> = { "&": "&amp;", '"': "&quot;", "<": "&lt;", ">": "&gt;" };

// Line breaks are escaped too: the HTML parser would turn a carriage return into a line feed.
const escaped = (text: string) =>
  text.replace(/[&"<>\r\n]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);

/** Four significant digits across the drawing are more than a screen can show. */
function rounded(placed: [string, Point][]): [string, Point][] {
  const values = placed.flatMap(([, { x, y }]) => [x, y]).sort((a, b) => a - b);
  const span = (values.at(-1) ?? 0) - (values[0] ?? 0);
  const digits = Math.min(20, Math.max(0, 3 - Math.floor(Math.log10(span || 1))));
  const round = (value: number) => Number(value.toFixed(digits));
  return placed.map(([name, { x, y }]) => [name, { x: round(x), y: round(y) }]);
}

interface Embedded extends NamedGraph {
  k: number;
  weights?: ArrayLike<number>;
  positions?: ReadonlyMap<string, Point>;
  sources?: readonly string[];
  demand?: ReadonlyMap<string, number>;
  /** For some vertices, the colour that their subgraph starts with, from 0. */
  colours?: ReadonlyMap<string, number>;
}

/** HTML that shows the graph as a live figure. Throws a `KecsError` if it is too large for one. */
export function embedCode(figure: Embedded, scriptUrl: string): string {
  const { nodes, edges, k, weights, sources = [], demand } = figure;
  checkSize(nodes.length, edges.length);
  const known = new Set(nodes);
  const inGraph = <T>(values?: ReadonlyMap<string, T>) =>
    [...(values ?? [])].filter(([name]) => known.has(name));
  const attributes = {
    positions: formatPositions(rounded(inGraph(figure.positions))) || undefined,
    colors: formatEntries(inGraph(figure.colours).map(([name, colour]) => [name, colour + 1])) || undefined,
    sources: sources.map(formatName).join(" ") || undefined,
    demand: demand && formatEntries(inGraph(demand).filter(([, amount]) => amount > 0)),
    weights: weights && Array.from(weights).join(" "),
    edges: formatEdges(figure),
  };
  const lines = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : `  ${name}="${escaped(value)}"`,
  );
  const url = escaped(scriptUrl);
  return `<script type="module" src="${url}"></script>
<kecs-graph k="${k}" controls="status k undo reset"
${lines.join("\n")}>
  <p>A live graph of ${vertexCount(nodes.length)} and ${count(edges.length, "edge")} appears here once its script has loaded from ${url}.
  If it does not, that site is down or does not let other sites load its files.</p>
</kecs-graph>`;
}

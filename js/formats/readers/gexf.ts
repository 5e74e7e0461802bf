import type { Column } from "../attributes.js";
import type { GraphBuilder, Tally } from "../builder.js";
import { Direction } from "../direction.js";
import { plural } from "../messages.js";
import { toNumber } from "../text.js";
import { laterGraph } from "./tallies.js";
import { type Attributes, type ElementReader, required, textReader, typeNamed } from "./xml-element.js";

type Owner = "node" | "edge";

const TIMES = ["start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals"];

const timed: Tally = (count) => [
  "PART_IGNORED",
  `Ignored the times of ${plural(count, "edge")}: all are present at once`,
];

/** The reader for `<gexf>`, versions 1.1 to 1.3. A node that holds others is a vertex too. */
export function gexfRoot(graph: GraphBuilder): ElementReader {
  let graphs = 0;
  const declared = { node: new Map<string, Column>(), edge: new Map<string, Column>() };
  const tables = { node: graph.nodeData, edge: graph.edgeData };

  /** Reads a graph, a node (`v`), or a list of nodes or edges: any of them may hold the others. */
  function container(v?: number): ElementReader {
    return {
      child(name, attributes) {
        if (name === "nodes" || name === "edges") return container();
        if (name === "attributes") return declarations(attributes.class === "edge" ? "edge" : "node");
        if (name === "edge") return edgeReader(attributes);
        if (name === "node") {
          const node = graph.declare(required(graph, name, attributes, "id"));
          graph.label(node, attributes.label);
          graph.nodeData.set(node, "pid", attributes.pid, "string");
          return container(node);
        }
        if (v === undefined) return undefined;
        if (name !== "position") return details("node", v, name, attributes);
        graph.places.set(v, toNumber(attributes.x), toNumber(attributes.y), true);
        if (toNumber(attributes.z)) graph.nodeData.set(v, "z", attributes.z, "number");
        return undefined;
      },
    };
  }

  function declarations(owner: Owner): ElementReader {
    return {
      child(name, { id, title, type }) {
        if (name !== "attribute" || id === undefined) return undefined;
        if (owner === "edge" && title) graph.aliases.set(id, title);
        const column = tables[owner].column(title || id, typeNamed(type));
        if (id !== column.name) column.id = id;
        declared[owner].set(id, column);
        const takeDefault = (text: string) => {
          column.fallback = text;
        };
        return { child: (name) => (name === "default" ? textReader(takeDefault) : undefined) };
      },
    };
  }

  /** Reads a child of a node or an edge that gives attributes, or says how to draw it. */
  function details(owner: Owner, index: number, name: string, given: Attributes): ElementReader | undefined {
    const table = tables[owner];
    if (name === "color") table.set(index, name, colorOf(given), "string");
    if (name === "shape") table.set(index, name, given.value, "string");
    if (name === "size" || name === "thickness") table.set(index, name, given.value, "number");
    if (name !== "attvalues") return undefined;
    return {
      child(_, { id, for: key = id, value }) {
        const column = declared[owner].get(key ?? "");
        if (key !== undefined) table.set(index, column?.name ?? key, value, column?.type ?? "guess");
        return undefined;
      },
    };
  }

  function edgeReader(attributes: Attributes): ElementReader {
    const end = (name: string) => graph.refer(required(graph, "edge", attributes, name));
    const e = graph.edge(end("source"), end("target"), directionOf(attributes.type));
    if (attributes.id) graph.ids[e] = attributes.id;
    graph.edgeData.set(e, "weight", attributes.weight, "number");
    for (const name of ["label", "kind"]) graph.edgeData.set(e, name, attributes[name], "string");
    let hasTimes = TIMES.some((name) => attributes[name] !== undefined);
    return {
      child(name, given) {
        hasTimes ||= name === "spells" || name === "slices";
        return details("edge", e, name, given);
      },
      close() {
        if (hasTimes) graph.tally(timed);
      },
    };
  }

  const takeK = (text: string) =>
    graph.writtenFor(/^Maximal (\d+)-edge-connected subgraphs$/.exec(text)?.[1]);

  return {
    child(name, attributes) {
      if (name === "meta")
        return { child: (name) => (name === "description" ? textReader(takeK) : undefined) };
      if (name !== "graph") return undefined;
      if (graphs++ > 0) return void graph.tally(laterGraph);
      graph.direction = directionOf(attributes.defaultedgetype ?? "undirected");
      return container();
    },
    close() {
      if (graphs === 0) graph.fail("the file has no <graph> element.");
      graph.weighOneByDefault();
    },
  };
}

/** A colour as CSS writes it: rgb(255,128,0). */
function colorOf({ r, g, b, a, hex, alpha = a }: Attributes): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(hex ?? "")?.[1];
  const pairs = digits?.length === 3 ? Array.from(digits, (digit) => digit + digit) : digits?.match(/../g);
  const parts = pairs?.map((pair) => Number.parseInt(pair, 16)) ?? [r, g, b].map(toNumber);
  if (parts.some(Number.isNaN)) return undefined;
  return alpha ? `rgba(${parts},${alpha})` : `rgb(${parts})`;
}

function directionOf(type: string | undefined): Direction {
  if (type === "undirected" || type === "mutual") return Direction.undirected;
  return type === "directed" ? Direction.directed : Direction.unstated;
}

import type { TextType } from "../attributes.js";
import type { GraphBuilder } from "../builder.js";
import { Direction } from "../direction.js";
import { toNumber } from "../text.js";
import { laterGraph } from "./tallies.js";
import { type Attributes, type ElementReader, required, textReader, typeNamed } from "./xml-element.js";

/** What a `<key>` declares. */
interface Key {
  name: string;
  type: TextType;
}

/** The data of a node that become its label and position, not attributes. */
const DRAWN = /^(?:label|x|y)$/i;

const DIRECTIONS = new Map<string | undefined, Direction>([
  ["directed", Direction.directed],
  ["true", Direction.directed],
  ["1", Direction.directed],
  ["undirected", Direction.undirected],
  ["false", Direction.undirected],
  ["0", Direction.undirected],
]);

/** The reader for `<graphml>`. Nested graphs join the outer one, and a node that holds one is a vertex too. */
export function graphmlRoot(graph: GraphBuilder): ElementReader {
  const keys = new Map<string | undefined, Key>();
  const keyOf = ({ key = "" }: Attributes): Key => keys.get(key) ?? { name: key, type: "guess" };
  let graphs = 0;

  function keyReader(attributes: Attributes): ElementReader {
    const { id, for: owner = "all" } = attributes;
    const key = { name: attributes["attr.name"] ?? id ?? "", type: typeNamed(attributes["attr.type"]) };
    keys.set(id, key);
    const takeDefault = (text: string) => {
      if (owner === "edge" || owner === "all") graph.edgeData.column(key.name, key.type).fallback = text;
      if ((owner === "node" || owner === "all") && !DRAWN.test(key.name))
        graph.nodeData.column(key.name, key.type).fallback = text;
    };
    return { child: (name) => (name === "default" ? valueReader(takeDefault) : undefined) };
  }

  function readGraphData({ name }: Key, text: string): void {
    if (name === "k") graph.writtenFor(text.trim());
    if (name === "crs" && /epsg:4326/i.test(text)) graph.places.degrees = true;
  }

  function graphReader({ edgedefault }: Attributes, inherited: Direction): ElementReader {
    const direction = DIRECTIONS.get(edgedefault) ?? inherited;
    return {
      child(name, attributes) {
        if (name === "node") return nodeReader(attributes, direction);
        if (name === "edge") return edgeReader(attributes, direction);
        if (name === "hyperedge") return hyperedgeReader();
        if (name === "data") return valueReader((text) => readGraphData(keyOf(attributes), text));
        if (name === "locator") graph.fail("this graph is kept in another file. Open that one.");
        return undefined;
      },
    };
  }

  function nodeReader(attributes: Attributes, direction: Direction): ElementReader {
    const v = graph.declare(required(graph, "node", attributes, "id"));
    const data = new Map<string, string>();
    return {
      child(name, attributes) {
        if (name === "graph") return graphReader(attributes, direction);
        if (name !== "data") return undefined;
        const key = keyOf(attributes);
        return valueReader(
          (text) => {
            data.set(key.name.toLowerCase(), text);
            if (!DRAWN.test(key.name)) graph.nodeData.set(v, key.name, text, key.type);
          },
          yFilesReader(graph, v, data),
        );
      },
      close() {
        graph.label(v, data.get("label") ?? data.get("name"));
        // Gephi, where x and y come from, has y growing upward.
        const [x, y] = [toNumber(data.get("x")), toNumber(data.get("y"))];
        if (graph.places.set(v, x, y, true)) return;
        for (const axis of ["x", "y"]) graph.nodeData.set(v, axis, data.get(axis), "guess");
      },
    };
  }

  function edgeReader(attributes: Attributes, direction: Direction): ElementReader {
    const end = (name: string) => graph.refer(required(graph, "edge", attributes, name));
    const e = graph.edge(end("source"), end("target"), DIRECTIONS.get(attributes.directed) ?? direction);
    if (attributes.id) graph.ids[e] = attributes.id;
    return {
      child(name, attributes) {
        if (name === "graph") return graphReader(attributes, direction);
        const key = keyOf(attributes);
        return name === "data"
          ? valueReader((text) => graph.edgeData.set(e, key.name, text, key.type))
          : undefined;
      },
    };
  }

  function hyperedgeReader(): ElementReader {
    const ends: number[] = [];
    return {
      child(name, attributes) {
        if (name === "endpoint") ends.push(graph.refer(required(graph, name, attributes, "node")));
        return undefined;
      },
      close() {
        if (ends.length !== 2) graph.fail(`an edge needs two ends, but this hyperedge has ${ends.length}.`);
        graph.edge(ends[0], ends[1], Direction.undirected);
      },
    };
  }

  return {
    child(name, attributes) {
      if (name === "key") return keyReader(attributes);
      if (name !== "graph") return undefined;
      if (graphs++ === 0) return graphReader(attributes, Direction.unstated);
      graph.tally(laterGraph);
      return undefined;
    },
    close() {
      if (graphs === 0) graph.fail("the file has no <graph> element.");
    },
  };
}

/** Hands an element's text to `take`, unless it holds other elements: those go to `inner`. */
function valueReader(take: (text: string) => void, inner?: ElementReader): ElementReader {
  let plain = true;
  return {
    ...textReader((text) => plain && take(text)),
    child(name, attributes) {
      plain = false;
      return inner?.child?.(name, attributes);
    },
  };
}

/** Finds the first label and the centre of the box anywhere in the node data that yEd and yFiles write. */
function yFilesReader(graph: GraphBuilder, v: number, data: Map<string, string>): ElementReader {
  const takeLabel = (text = "") => {
    if (text.trim() && !data.has("label")) data.set("label", text.trim());
  };
  const reader: ElementReader = {
    child(name, box) {
      if (name === "NodeLabel" || name === "Label.Text") return textReader(takeLabel);
      if (name === "Label") takeLabel(box.Text);
      if (name === "Geometry" || name === "RectD") {
        const x = toNumber(box.x ?? box.X) + toNumber(box.width ?? box.Width ?? "0") / 2;
        const y = toNumber(box.y ?? box.Y) + toNumber(box.height ?? box.Height ?? "0") / 2;
        graph.places.set(v, x, y, false);
      }
      return reader;
    },
  };
  return reader;
}

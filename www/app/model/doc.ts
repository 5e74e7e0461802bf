import type { Format, Notice, ReadOptions, TablePreview, VertexTable } from "kecs/formats";
import { byName, type Graph, seenNames } from "../../model/graph.js";

/** What is saved and shared. */
export interface Content extends Graph {
  title: string;
  k: number;
  /** Where the data comes from. */
  credit?: string;
  plan?: Plan;
  /** The edge list as it was last typed, which keeps its comments and the order of its lines. */
  listing?: string;
}

/** How the weak spots and the repair are to be worked out. */
export interface Plan {
  /** The edge attribute whose values name the groups of edges that fail together. */
  group?: string;
  /** What a repair may choose from: the graph's candidates, or near pairs. Without it, any pair will do. */
  from?: "list" | "distance";
  /** How near those pairs are: in metres on a map, and otherwise in the drawing's units. */
  within?: number;
  /** In a graph with weights, the weight of a candidate that has none of its own. By default it is k. */
  weight?: number;
  /** The candidates' attribute that holds their costs. Without it, each costs its length. */
  cost?: string;
  /** Whether each costs 1 instead. */
  equalCosts?: boolean;
  /** Whether a repair must also survive the failure of any one vertex. */
  protectVertices?: boolean;
}

/** A file and how to read it. What is left out is detected. */
export interface Reading extends Omit<ReadOptions, "name" | "attributes" | "nodes" | "onProgress"> {
  file: File;
  /** A table of vertices that goes with it. */
  vertexFile?: File;
  vertexOptions?: Omit<VertexTable, "data">;
  format?: Format;
}

/** The file behind a graph, kept so that it can be read again in another way. */
export interface Source {
  reading: Reading;
  /** The format that it was read as. */
  format: Format;
  warnings: Notice[];
  /** Its first rows, if it is a table. */
  table?: TablePreview;
}

/** One state of the user's work. */
export interface Doc extends Content {
  /** Shared by all states of one piece of work; opening another graph starts a new one. */
  id: string;
  /** Set on an example or a shared link until its first edit. Until then it is not listed as saved work. */
  untouched?: "example" | "link";
  source?: Source;
  /** The graph as it came from its file. It is saved beside every later state. */
  original?: Graph;
  /** The graph from whose overview this one was opened. */
  partOf?: Doc;
  /** What to try first, and an edge to point at. */
  hint?: { text: string; edge?: number };
}

export const MAX_DRAWN_VERTICES = 60_000;
export const MAX_DRAWN_EDGES = 300_000;
export const MAX_K = Number.MAX_SAFE_INTEGER;
/** Beyond this, the arithmetic of drawing loses its precision. */
export const MAX_COORDINATE = 1e12;

export const canDraw = (vertices: number, edges: number) =>
  vertices <= MAX_DRAWN_VERTICES && edges <= MAX_DRAWN_EDGES;

// crypto.randomUUID is missing on pages served over plain HTTP.
export const newId = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

/** The graph by the names that the user sees. */
export const asSeen = (content: Content) => ({
  ...byName({ ...content, names: seenNames(content) }),
  k: content.k,
});

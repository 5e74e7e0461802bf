import type { Notice } from "../error.js";

/** The formats that can be read. */
export type Format =
  | "edgelist"
  | "csv"
  | "adjlist"
  | "matrix"
  | "graphml"
  | "gexf"
  | "gml"
  | "dot"
  | "pajek"
  | "mtx"
  | "metis"
  | "dimacs"
  | "json"
  | "jsonl"
  | "geojson"
  | "xlsx"
  | "graph6"
  | "sparse6"
  | "dl"
  | "epanet"
  | "matpower";

/** The formats that can be written. `"nodes"` is a table of the vertices, as CSV. */
export type WriteFormat = "csv" | "json" | "graphml" | "gexf" | "dot" | "geojson" | "nodes";

/** What a file holds: its bytes, gzipped or not, or its text. */
export type FileContent = Uint8Array | ArrayBuffer | string;

/**
 * What to do when two vertices are joined more than once.
 *
 * - `"auto"`: u→v and v→u pair off into one edge, unless the file declares them undirected. Other repeats
 *   stay as parallel edges.
 * - `"keep"`: every listed edge counts.
 * - `"merge"`: at most one edge joins any two vertices.
 */
export type Duplicates = "auto" | "keep" | "merge";

/** A place in a drawing. y grows downward, as on a screen. */
export interface Position {
  x: number;
  y: number;
}

/** What one vertex or edge has for an attribute. */
export type AttributeValue = string | number | boolean;

/** One thing that a file tells of its vertices or of its edges, such as a column of a table. */
export interface Attribute {
  name: string;
  /** A `"string"` attribute may mix in numbers and booleans, as JSON can. `"json"` values are JSON text. */
  type: "string" | "integer" | "number" | "boolean" | "json";
  /** One for each of `nodes`, or for each edge; `undefined` where the file gives none. */
  values: (AttributeValue | undefined)[];
  /** The id that GEXF gives it beside its name. */
  id?: string;
}

/** For each attribute named, the value to have or a list of such values. `380.0` is `380`, and `True` is `true`. */
export type Conditions = Readonly<Record<string, AttributeValue | readonly AttributeValue[]>>;

/** A table with a header and one row for each vertex, as CSV or xlsx; or points in GeoJSON. */
export interface VertexTable {
  data: FileContent;
  /** The column of the vertices' names, by name or by number from 1. By default, the one that names the most. */
  key?: string | number;
  /** As in {@link ReadOptions}. By default, the sheet that names the most vertices. */
  sheet?: string | number;
  /** As in {@link ReadOptions}. */
  encoding?: string;
}

/** How to read a file. Everything is detected where it is left out. */
export interface ReadOptions {
  /** The file's name. Its extension helps to tell the format. */
  name?: string;
  /** A {@link Format}, or an extension that stands for one, such as `"tsv"`. */
  format?: Format | (string & {});
  /** The default is `"auto"`. */
  duplicates?: Duplicates;
  /** The encoding of bytes that have no byte-order mark, as `TextDecoder` names it: `"shift_jis"`, say. */
  encoding?: string;
  /** For tables: whether the first row is a header. */
  header?: boolean;
  /**
   * For tables, JSON records and GeoJSON properties: the two that hold an edge's ends, by name or by number from 1.
   * In JSON, a name such as "start.id" reaches into a nested object.
   */
  columns?: readonly [string | number, string | number];
  /** For xlsx: the sheet, by name or by number from 1. By default, the first that most clearly holds edges. */
  sheet?: string | number;
  /**
   * The attribute or column that gives `weights`; in a table, also a number from 1. A value that its format
   * does not name, such as a matrix's entry, is called `"weight"`.
   */
  weight?: string | number;
  /** Each weight is divided by this and rounded down. The default is 1. */
  weightUnit?: number;
  /** Whether to return `nodeAttributes` and `edgeAttributes`. The default is false. */
  attributes?: boolean;
  /** Keeps only the edges that have, for each attribute named, the value or one of the values. */
  where?: Conditions;
  /** Leaves the edges that have these values out of the graph, and returns them as `aside`: open ties, say. */
  setAside?: Conditions;
  /**
   * The sources, in place of the file's own. Each item is a vertex's name or label, or conditions on its attributes.
   */
  sources?: readonly (string | Conditions)[];
  /** The vertex attribute that gives `demand`, in place of the file's own. */
  demand?: string;
  /** u→v and v→u are one edge only if they agree in this attribute. */
  pairBy?: string;
  /** Gives the vertices labels, positions and attributes. */
  nodes?: VertexTable;
  /** Whether x and y are longitude and latitude. */
  geographic?: boolean;
  /**
   * For maps: joins the ends of lines that are this near, to each other or to a line. In metres, if the map is in
   * degrees.
   */
  snap?: number;
  /**
   * For maps: what tells which lines meet. By default, the properties if two of them name the ends and `snap` is not
   * set.
   */
  ends?: "geometry" | "properties";
  /** For maps: whether the outlines of polygons are closed lines. By default, only those of roads are. */
  rings?: boolean;
  /** For maps: whether a course that several lines follow counts only once. The default is false. */
  mergeOverlaps?: boolean;
  /** For tables: what separates several names in the cell of an end, such as `";"`. Each name gets its own edge. */
  split?: string;
  /** Called now and then with the share of the file that has been read, rising to 1. */
  onProgress?(fraction: number): void;
}

/** What a file holds besides its edges. */
export interface GraphDetails {
  /** The vertices' names, which are the file's ids, in order of first appearance. */
  nodes: string[];
  /** A sentence or two for each thing that was ignored, changed or guessed. */
  warnings: string[];
  /** The same warnings in the same order, each with its code and its fixes. Absent if there are none. */
  notices?: Notice[];
  /** The format that the file was read as. */
  format: Format;
  /** Text to show in place of a name. Absent if the file has none. */
  labels?: Map<string, string>;
  /** Where the file draws each vertex. Absent if it has no positions. */
  positions?: Map<string, Position>;
  /** Set if `positions` are places on Earth, in Mercator's projection: x is the longitude in degrees. */
  geographic?: true;
  /** The coordinate system that GeoJSON names for `positions`, if they are not degrees: `"EPSG:27700"`, say. */
  crs?: string;
  /** The names of the vertices that supply the others. Absent unless the format or an option gives some. */
  sources?: string[];
  /**
   * What each vertex needs, at least 0; one that is not here needs nothing. Absent unless the format or an option
   * gives it.
   */
  demand?: Map<string, number>;
  /** The file's own id for each edge, or "" for an edge that has none. Absent if no edge has one. */
  edgeIds?: string[];
  /** One whole number for each edge. Only with the `weight` option. */
  weights?: Uint32Array;
  /** Only with the `attributes` option. */
  nodeAttributes?: Attribute[];
  /** Only with the `attributes` option. */
  edgeAttributes?: Attribute[];
  /** The k that the file was written for. */
  k?: number;
}

/** Edges between a graph's vertices, with what the file tells of each. */
export interface EdgeList<Edges> extends Pick<GraphDetails, "edgeIds" | "weights" | "edgeAttributes"> {
  edges: Edges;
}

/** The start of a table, for choosing its columns. Columns are numbered from 1. */
export interface TablePreview {
  /** What the rows seem to be. Reading an `"unclear"` table needs the `columns` option. */
  kind: "edges" | "vertices" | "unclear";
  /** Whether the table has a header. */
  header: boolean;
  /** Each column's title, or "". */
  titles: string[];
  /** The first 20 rows below the header. */
  rows: string[][];
  /** The columns of an edge's ends; in an unclear table, the likeliest. */
  ends?: [number, number];
  /** The other columns that hold numbers. */
  numeric: number[];
  /** A workbook's sheets. */
  sheets?: string[];
  /** The sheet that is shown. */
  sheet?: string;
}

/** A graph read from a file. It is valid input for `compute`. */
export interface GraphFile extends GraphDetails {
  /** Each edge as the names of its ends, in the file's order. */
  edges: [string, string][];
  /** Only with the `setAside` option. */
  aside?: EdgeList<[string, string][]>;
}

/** A graph read from a file, in compact form. It is valid input for `compute`, with ids 0..n-1. */
export interface IndexedGraphFile extends GraphDetails {
  /** The length of `nodes`. */
  vertexCount: number;
  /** u0 v0 u1 v1 …, as indices into `nodes`. */
  edges: Uint32Array;
  /** Only with the `setAside` option. */
  aside?: EdgeList<Uint32Array>;
}

/** A graph to write. What `readGraph` and `readIndexedGraph` return will do. */
export interface WritableGraph {
  /** The vertices' names. A name that occurs only in `edges` follows these. */
  nodes: readonly string[];
  /** Pairs of names, or u0 v0 u1 v1 … as indices into `nodes`. */
  edges: Iterable<readonly [string, string]> | Uint32Array;
  /** Text to show in place of a name. */
  labels?: ReadonlyMap<string, string>;
  /** Where to draw each vertex. */
  positions?: ReadonlyMap<string, Position>;
  /** Whether `positions` are projected places on Earth, as `readGraph` gives them. */
  geographic?: boolean;
  /** The coordinate system of `positions` that are not degrees. Only GeoJSON has a place for it. */
  crs?: string;
  /** The names of the sources. */
  sources?: readonly string[];
  /** What each vertex needs. */
  demand?: ReadonlyMap<string, number>;
  /** One for each edge, or "". A list of another length is taken to be out of date, and is not written. */
  edgeIds?: readonly string[];
  /** One whole number for each edge. */
  weights?: ArrayLike<number>;
  /** Each has one value for each of `nodes`. */
  nodeAttributes?: readonly Attribute[];
  /** Each has one value for each edge. */
  edgeAttributes?: readonly Attribute[];
}

/** How to write a graph. */
export interface WriteOptions {
  /** The format of the text. */
  format: WriteFormat;
  /** Each vertex's subgraph as a whole number, in the order of `nodes`: a decomposition's `labels()`, say. */
  subgraphs?: ArrayLike<number>;
  /** The k that `subgraphs` was computed for. CSV has no place for it. */
  k?: number;
  /** Each vertex's strength, in the order of `nodes`: the largest k at which it is not alone. */
  strengths?: ArrayLike<number>;
  /** Whether CSV gets a row for each vertex without edges. The default is true. */
  isolated?: boolean;
}

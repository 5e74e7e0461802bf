// The fields of a stored graph, in a link or in saved work. They may be damaged or forged, so reading checks them all.
import type { Attribute } from "kecs/formats";
import { compacted, cutEdges } from "../../model/edits.js";
import {
  type Candidates,
  type Graph,
  graphOf,
  hasEdge,
  MAX_WEIGHT,
  supplyOf,
  type Taken,
} from "../../model/graph.js";
import { type Content, MAX_COORDINATE, MAX_K, type Plan } from "../model/doc.js";

/** The version that is written. */
export const VERSION = 3;

type Fields = Record<string, unknown>;

/** A graph's fields. `edges` lists the cut edges too, and `cut` has their numbers. `sources` lists vertices. */
export function toFields(graph: Graph) {
  const whole = compacted(graphOf(graph));
  const { uncut, ...fields } = whole;
  const cut: number[] = [];
  for (let edge = 0; uncut && edge < uncut.length / 2; edge++) if (!hasEdge(whole, edge)) cut.push(edge);
  const { sources } = supplyOf(graph);
  return {
    ...fields,
    edges: uncut ?? whole.edges,
    cut: uncut && Int32Array.from(cut),
    sources: sources && Int32Array.from(sources),
  };
}

/** The fields that each earlier version added. All that later versions added are optional. */
const ADDED = [
  ["title", "k", "credit", "names", "captions", "edges", "positions"],
  ["cut", "weights", "vertexAttributes", "edgeAttributes", "geographic", "original"],
];

/** Turns the fields of any known version into those of this one. Throws for an unknown version. */
export function migrate(version: unknown, value: unknown): Fields {
  checkVersion(version);
  if (typeof value !== "object" || value === null) throw new Error("it holds no graph");
  if (version === VERSION) return value as Fields;
  // An earlier version ignored the fields that it did not know, so they are dropped.
  const known = ADDED.slice(0, version).flat();
  return Object.fromEntries(Object.entries(value).filter(([field]) => known.includes(field)));
}

export function checkVersion(version: unknown): asserts version is number {
  if (isBelow(VERSION + 1)(version) && version !== 0) return;
  if (typeof version === "number" && version > VERSION) {
    throw new Error(`it is in format ${version}, from a newer version of kecs than this one`);
  }
  throw new Error("it has no known format version");
}

const isText = (value: unknown) => typeof value === "string";

const isBelow = (limit: number) => (value: unknown) =>
  typeof value === "number" && Number.isInteger(value) && value >= 0 && value < limit;

function listOf<T>(value: unknown, what: string, accepts: (item: unknown) => boolean): T[] {
  if (![Array, Int32Array, Uint32Array, Float64Array].some((kind) => value instanceof kind)) {
    throw new Error(`its ${what} are missing`);
  }
  const list = value as T[];
  for (let i = 0; i < list.length; i++) {
    if (!accepts(list[i])) throw new Error(`item ${i + 1} of its ${what} is not valid`);
  }
  return list;
}

/** An array that has the right type already is not copied, so the graphs of one record go on sharing it. */
const asTyped = <T>(kind: new (items: number[]) => T, list: number[]): T =>
  list instanceof kind ? list : new kind(list);

const ATTRIBUTE_TYPES = ["string", "integer", "number", "boolean", "json"];

function checkAttributes(value: unknown, what: string, rows: number): Attribute[] {
  const isValue = (item: unknown) =>
    item === null || ["undefined", "string", "number", "boolean"].includes(typeof item);
  const isAttribute = (item: unknown) => {
    const { name, type, id = "", values } = Object(item);
    return (
      isText(name) &&
      isText(id) &&
      ATTRIBUTE_TYPES.includes(type) &&
      Array.isArray(values) &&
      values.length <= rows &&
      values.every(isValue)
    );
  };
  const attributes = listOf<Attribute>(value, what, isAttribute);
  // JSON has null for a missing value.
  if (!attributes.some(({ values }) => (values as unknown[]).includes(null))) return attributes;
  return attributes.map((column) => ({ ...column, values: column.values.map((item) => item ?? undefined) }));
}

const isAmount = (value: unknown) => typeof value === "number" && value >= 0 && value < Infinity;

const isFlag = (value: unknown) => typeof value === "boolean";

const optionalIn =
  (given: Fields) =>
  <T>(field: string, check: (value: unknown) => T) =>
    given[field] === undefined ? undefined : check(given[field]);

/** A record of optional settings, with a test for each. Any other field is dropped. */
function checkSettings<T>(value: unknown, tests: Record<keyof T, (setting: unknown) => boolean>): T {
  const settings: Fields = {};
  for (const [name, accepts] of Object.entries<(setting: unknown) => boolean>(tests)) {
    const setting = Object(value)[name];
    if (setting === undefined) continue;
    if (!accepts(setting)) throw new Error(`its setting “${name}” is not valid`);
    settings[name] = setting;
  }
  return settings as T;
}

const TAKEN = { weight: isText, weightUnit: isAmount, demand: isText, source: isText, sourceValue: isText };

const PLAN = {
  group: isText,
  from: (value: unknown) => value === "list" || value === "distance",
  within: isAmount,
  weight: isBelow(MAX_WEIGHT + 1),
  cost: isText,
  equalCosts: isFlag,
  protectVertices: isFlag,
};

function checkCandidates(value: unknown, vertexCount: number): Candidates {
  const given: Fields = Object(value);
  const ends = asTyped(Int32Array, listOf(given.ends, "candidates", isBelow(vertexCount)));
  if (ends.length % 2 !== 0) throw new Error("its last candidate has one end");
  const attributes = optionalIn(given)("attributes", (columns) =>
    checkAttributes(columns, "candidates' attributes", ends.length / 2),
  );
  return { ends, ids: optionalIn(given)("ids", (ids) => checkIds(ids, ends.length / 2)), attributes };
}

function checkIds(value: unknown, rows: number): string[] {
  const ids = listOf<string>(value, "ids", isText);
  if (ids.length > rows) throw new Error("its ids do not match its edges");
  return ids;
}

function checkSources(value: unknown, vertexCount: number): Uint8Array | undefined {
  const sources = new Uint8Array(vertexCount);
  for (const v of listOf<number>(value, "sources", isBelow(vertexCount))) sources[v] = 1;
  return sources.includes(1) ? sources : undefined;
}

/** The inverse of `toFields`. Throws an error that says what is wrong with them. */
export function checkGraph(given: Fields): Graph {
  const optional = optionalIn(given);
  const names = listOf<string>(given.names, "names", isText);
  const captions = optional("captions", (value) => listOf<string>(value, "labels", isText));
  const isCoordinate = (at: unknown) => typeof at === "number" && Math.abs(at) <= MAX_COORDINATE;
  const edges = asTyped(Int32Array, listOf(given.edges, "edges", isBelow(names.length)));
  const positions = asTyped(Float64Array, listOf(given.positions, "positions", isCoordinate));
  const weights = optional("weights", (value) =>
    asTyped(Uint32Array, listOf(value, "weights", isBelow(MAX_WEIGHT + 1))),
  );
  const cut = optional("cut", (value) => listOf<number>(value, "cut edges", isBelow(edges.length / 2)));
  const demand = optional("demand", (value) => asTyped(Float64Array, listOf(value, "demands", isAmount)));

  if (demand && demand.length !== names.length) throw new Error("its demands do not match its vertices");
  if (new Set(names).size < names.length) throw new Error("two of its vertices have one name");
  if (captions && captions.length !== names.length) throw new Error("its labels do not match its vertices");
  if (edges.length % 2 !== 0) throw new Error("its last edge has one end");
  if (weights && weights.length !== edges.length / 2) throw new Error("its weights do not match its edges");
  if (positions.length !== 2 * names.length && positions.length > 0) {
    throw new Error("its positions do not match its vertices");
  }
  const graph = graphOf({
    names,
    captions,
    positions,
    geographic: given.geographic === true || undefined,
    surveyed: given.surveyed === true || undefined,
    crs: isText(given.crs) ? given.crs : undefined,
    edges,
    weights,
    edgeIds: optional("edgeIds", (value) => checkIds(value, edges.length / 2)),
    sources: optional("sources", (value) => checkSources(value, names.length)),
    demand,
    candidates: optional("candidates", (value) => checkCandidates(value, names.length)),
    taken: optional("taken", (value) => checkSettings<Taken>(value, TAKEN)),
    vertexAttributes: optional("vertexAttributes", (value) =>
      checkAttributes(value, "vertex attributes", names.length),
    ),
    edgeAttributes: optional("edgeAttributes", (value) =>
      checkAttributes(value, "edge attributes", edges.length / 2),
    ),
  });
  return cut ? cutEdges(graph, cut) : graph;
}

/** Returns the content, or throws an error that says what is wrong with it. */
export function checkContent(given: Fields): Content {
  const { title, k, credit, listing } = given;
  if (!isText(title)) throw new Error("its title is missing");
  if (credit !== undefined && !isText(credit)) throw new Error("its credit is not text");
  if (listing !== undefined && !isText(listing)) throw new Error("its edge list is not text");
  if (typeof k !== "number" || !Number.isInteger(k) || k < 1 || k > MAX_K) {
    throw new Error(`its k is not a whole number from 1 to ${MAX_K}`);
  }
  const plan = optionalIn(given)("plan", (value) => checkSettings<Plan>(value, PLAN));
  return { title, k, credit, listing, plan, ...checkGraph(given) };
}

import { KecsError } from "kecs";
import { count } from "../common/words.js";
import type { NamedGraph } from "../model/graph.js";
import type { Point } from "../view/types.js";
import { checkSize } from "./limits.js";
import {
  parseColours,
  parseDemand,
  parseEdges,
  parseNames,
  parsePositions,
  parseWeights,
} from "./notation.js";
import { oneOf } from "./settings.js";

/** The attributes that say which graph is shown. A change to one starts the figure afresh. */
export const SOURCE_ATTRIBUTES = [
  "edges",
  "src",
  "weights",
  "duplicates",
  "sources",
  "demand",
  "positions",
  "colors",
];

/** The graph as its author gave it. */
export interface Source extends NamedGraph {
  positions: Map<string, Point>;
  weights?: ArrayLike<number>;
  labels?: Map<string, string>;
  /** Whether the positions are places on Earth. */
  geographic?: boolean;
  sources?: string[];
  demand?: Map<string, number>;
  /** For some vertices, the colour that their subgraph starts with, from 0. */
  colours: Map<string, number>;
  warnings: string[];
}

type Read = Omit<Source, "colours">;

/** The attribute as `parse` reads it, or undefined if it is absent. */
function optional<T>(element: Element, attribute: string, parse: (text: string) => T): T | undefined {
  const text = element.getAttribute(attribute);
  return text === null ? undefined : parse(text);
}

const readSources = (element: Element) => optional(element, "sources", (text) => parseNames("sources", text));

async function download(src: string, signal: AbortSignal): Promise<Uint8Array> {
  try {
    const response = await fetch(src, { signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    throw new KecsError("LOAD_FAILED", `Could not load “${src}”: ${reason}.`, { cause });
  }
}

async function readFile(element: Element, src: string, signal: AbortSignal): Promise<Read> {
  const duplicates = oneOf("duplicates", element.getAttribute("duplicates"), ["auto", "keep", "merge"]);
  const [{ readGraph }, data] = await Promise.all([import("kecs/formats"), download(src, signal)]);
  const name = src.split(/[?#]/)[0].split("/").at(-1);
  const file = await readGraph(data, {
    name,
    duplicates,
    weight: element.getAttribute("weights") ?? undefined,
    sources: readSources(element),
    demand: element.getAttribute("demand") ?? undefined,
  });
  return { ...file, positions: file.positions ?? new Map() };
}

function readNotation(element: Element): Read {
  const graph = parseEdges("edges", element.getAttribute("edges") ?? "");
  const weights = optional(element, "weights", parseWeights);
  if (weights && weights.length !== graph.edges.length) {
    throw new KecsError(
      "INVALID_OPTION",
      `The weights attribute has ${count(weights.length, "number")} for ${count(graph.edges.length, "edge")}.`,
    );
  }
  const demand = optional(element, "demand", parseDemand);
  return { ...graph, weights, sources: readSources(element), demand, positions: new Map(), warnings: [] };
}

/** Rejects with a `KecsError` that names the attribute or the file at fault. */
export async function readSource(element: Element, signal: AbortSignal): Promise<Source> {
  const src = element.getAttribute("src");
  if (element.hasAttribute("edges") && src !== null) {
    throw new KecsError("INVALID_OPTION", "Give a figure either an edges or a src attribute, not both.");
  }
  const positions = parsePositions(element.getAttribute("positions") ?? "");
  const colours = parseColours(element.getAttribute("colors") ?? "");
  const read = src === null ? readNotation(element) : await readFile(element, src, signal);
  checkSize(read.nodes.length, read.edges.length);
  const known = new Set(read.nodes);
  const named = {
    "positions attribute places": positions.keys(),
    "colors attribute names": colours.keys(),
    "sources attribute names": read.sources,
    "demand attribute names": read.demand?.keys(),
  };
  for (const [subject, names = []] of Object.entries(named)) {
    const unknown = [...names].find((name) => !known.has(name));
    if (unknown === undefined) continue;
    throw new KecsError("UNKNOWN_VERTEX", `The ${subject} “${unknown}”, which is not in the graph.`);
  }
  const geographic = read.geographic && positions.size === 0;
  return { ...read, geographic, positions: new Map([...read.positions, ...positions]), colours };
}

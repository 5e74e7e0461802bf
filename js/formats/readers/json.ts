/** Parses JSON, JSON Lines and sequences, and hands the value to the reader for its kind. */

import { KecsError } from "../../error.js";
import { textOf } from "../attributes.js";
import { GraphBuilder } from "../builder.js";
import { load } from "../load.js";
import { invalid, quote } from "../messages.js";
import type { Table } from "../table/rows.js";
import { eachLine, lineFinder } from "../text.js";
import { readJsonGraph } from "./json-graph.js";
import { isObject, JsonFault, parseJson } from "./json-syntax.js";

const geoJson = () => load(import("./geojson.js"));

/** JSON of any shape that holds a graph. */
export function readJson(text: string, graph: GraphBuilder): Promise<void> {
  return withJson(text, graph, async (root) => {
    if (!isGeoJson(root)) return readJsonGraph(root, graph);
    graph.format = "geojson";
    (await geoJson()).readGeoJson(root, graph);
  });
}

/** The points of GeoJSON as a table of vertices for `graph`, or undefined for other JSON. */
export function readPoints(text: string, graph: GraphBuilder): Promise<Table | undefined> {
  const scratch = new GraphBuilder("json", {});
  return withJson(text, scratch, async (root) =>
    isGeoJson(root) ? (await geoJson()).pointTable(root, graph, scratch) : undefined,
  );
}

function isGeoJson(root: unknown): boolean {
  const first = Array.isArray(root) ? root[0] : root;
  if (
    !isObject(first) ||
    !/^(?:Feature|(?:Feature|Geometry)Collection|(?:Multi)?LineString)$/.test(textOf(first.type))
  )
    return false;
  return !(("source" in first && "target" in first) || "nodes" in first) || "features" in first;
}

/** Parses one value, or a list of one to a line, and gives it to `use`. A fault that `use` finds gets its line. */
async function withJson<T>(
  text: string,
  graph: GraphBuilder,
  use: (root: unknown) => Promise<T>,
): Promise<T> {
  // A file named .jsonl may still be ordinary JSON: one value that holds the lists.
  const isWhole = /^\s*(?:[[{]\s*\n|\[\s*[[{]|\{.*:\s*\[)/.test(text.slice(0, 1000));
  if (isSequence(text) || isJsonLines(text) || (graph.format === "jsonl" && !isWhole)) {
    graph.format = "jsonl";
    const { values, lines } = parseRecords(text);
    return use(values).catch((error) => {
      throw error instanceof JsonFault ? error.at(lines[Number(error.path[0] ?? 0)] ?? 1, "the JSON") : error;
    });
  }
  graph.format = "json";
  try {
    return await use(parseJson(text));
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof JsonFault)) throw error;
    const { errorAt, failOnSyntax } = await load(import("./json-errors.js"));
    throw error instanceof JsonFault ? errorAt(text, error) : failOnSyntax(text);
  }
}

/** Whether each value follows a record separator, as in RFC 8142. Such a value may span lines. */
const isSequence = (text: string) => text.slice(0, 1000).trimStart().startsWith("\x1e");

/** Whether the first line is a whole value, and another follows. */
function isJsonLines(text: string): boolean {
  const first = /^([^\n]*[\]}])[ \t]*\n\s*[[{]/.exec(text.slice(0, 1_000_000).trimStart())?.[1];
  return first !== undefined && parseLine(first, 1) !== undefined;
}

function parseLine(line: string, number: number): unknown {
  try {
    return parseJson(line, number);
  } catch (error) {
    if (error instanceof KecsError) throw error;
    return undefined;
  }
}

/** The values of JSON Lines or of a sequence, and the line on which each starts. */
function parseRecords(text: string): { values: unknown[]; lines: number[] } {
  const values: unknown[] = [];
  const lines: number[] = [];
  const add = (record: string, line: number) => {
    if (record === "") return;
    const value = parseLine(record, line);
    if (value === undefined)
      throw invalid(line, `each line must be valid JSON, and ${quote(record)} is not.`);
    values.push(value);
    lines.push(line);
  };
  if (isSequence(text)) {
    const lineAt = lineFinder(text);
    let offset = 0;
    for (const record of text.split("\x1e")) {
      add(record.trim(), lineAt(offset));
      offset += record.length + 1;
    }
  } else eachLine(text, add);
  return { values, lines };
}

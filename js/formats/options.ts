import { KecsError } from "../error.js";
import { badOption, quote } from "./messages.js";
import type { ReadOptions } from "./types.js";

type Rule = [expected: string, holds: (value: unknown) => boolean];

const ofType = (type: string): Rule => [`a ${type}`, (value) => typeof value === type];
const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === "[object Object]";
const isColumn = (c: unknown) => (typeof c === "string" ? c !== "" : Number.isInteger(c) && Number(c) >= 1);
const isValue = (value: unknown) => ["string", "number", "boolean"].includes(typeof value);

const isConditions = (value: unknown) => isRecord(value) && Object.values(value).flat().every(isValue);

const CONDITIONS: Rule = ['an object such as { status: "open" }', isConditions];
const COLUMN: Rule = ["a name, or a number from 1", isColumn];

const RULES: Record<Exclude<keyof ReadOptions, "format">, Rule> = {
  name: ofType("string"),
  encoding: ofType("string"),
  header: ofType("boolean"),
  attributes: ofType("boolean"),
  geographic: ofType("boolean"),
  rings: ofType("boolean"),
  mergeOverlaps: ofType("boolean"),
  snap: ["a distance of at least 0", (distance) => Number.isFinite(distance) && Number(distance) >= 0],
  ends: ['"geometry" or "properties"', (way) => way === "geometry" || way === "properties"],
  split: ['a separator such as ";"', (separator) => typeof separator === "string" && separator !== ""],
  pairBy: ofType("string"),
  onProgress: ofType("function"),
  sheet: COLUMN,
  weight: COLUMN,
  weightUnit: ["a number above 0", (unit) => Number.isFinite(unit) && Number(unit) > 0],
  duplicates: ['"auto", "keep" or "merge"', (mode) => mode === "auto" || mode === "keep" || mode === "merge"],
  columns: [
    "two different names, or numbers from 1",
    (pair) => Array.isArray(pair) && pair.length === 2 && pair.every(isColumn) && pair[0] !== pair[1],
  ],
  where: CONDITIONS,
  setAside: CONDITIONS,
  demand: ofType("string"),
  sources: [
    'a list of names, or of objects such as { type: "tank" }',
    (list) =>
      Array.isArray(list) && list.every((source) => typeof source === "string" || isConditions(source)),
  ],
  nodes: ["an object such as { data }", (nodes) => isRecord(nodes) && nodes.data !== undefined],
};

export function checkOptions(options: ReadOptions): void {
  if (typeof options !== "object") {
    throw new KecsError(
      "INVALID_OPTION",
      `The options must be an object such as { name }, not ${quote(options)}.`,
    );
  }
  for (const [key, rule] of Object.entries(RULES)) check(key, options[key as keyof ReadOptions], rule);
  check("nodes.key", options.nodes?.key, COLUMN);
  check("nodes.sheet", options.nodes?.sheet, COLUMN);
  check("nodes.encoding", options.nodes?.encoding, RULES.encoding);
  if (options.weightUnit !== undefined && options.weight === undefined)
    throw new KecsError("INVALID_OPTION", "The weightUnit option needs the weight option.");
}

/** The edge attributes that the options need. */
export function neededAttributes({ weight, where, setAside, pairBy }: ReadOptions): string[] {
  return [weight, pairBy, ...Object.keys({ ...where, ...setAside })]
    .filter((name) => name !== undefined)
    .map(String);
}

function check(name: string, value: unknown, [expected, holds]: Rule): void {
  if (value !== undefined && !holds(value)) throw badOption(name, expected, value);
}

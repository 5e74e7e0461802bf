import { resolve } from "node:path";
import { extensionOf, namedFormat } from "../formats/detect.js";
import type { Conditions, ReadOptions, VertexTable, WriteFormat } from "../formats/index.js";
import { quote } from "../formats/messages.js";
import { toNumber } from "../formats/text.js";
import { isWriteFormat } from "../formats/write.js";
import type { Distance } from "./distance.js";
import { asUsage, CANDIDATE_FLAGS, checkCombination, parseFlags, UsageError, type Values } from "./flags.js";

export interface Options {
  /** A path, or "-" for standard input. */
  file: string;
  k?: number | "all";
  json: boolean;
  /** Whether JSON gives the hierarchy as a tree. */
  tree: boolean;
  cuts: boolean;
  failures?: "edges" | "pairs" | "vertices";
  /** The edge attribute whose values are scenarios. */
  failTogether?: string;
  limit?: number;
  listCutOff: boolean;
  /** Whether the sources and demand that the file gives are used. */
  supply: boolean;
  augment: boolean;
  /** Present if the repair is to choose among candidates. */
  candidates?: CandidateOptions;
  deleteFile?: string;
  nodes?: Omit<VertexTable, "data"> & { file: string };
  outputs: Output[];
  isolated: boolean;
  /** As it was given. `reading` has its value. */
  snap?: Distance;
  reading: ReadOptions;
}

/** The candidates in the network's own file are those that `reading` sets aside. */
export interface CandidateOptions {
  file?: string;
  within?: Distance;
  /** The attribute that holds their costs. */
  cost?: string;
  /** For those that have no weight of their own, before the weight's unit is applied. */
  weight?: number;
  protectVertices: boolean;
}

interface Output {
  file: string;
  format: WriteFormat;
}

export const DEFAULT_K = 2;

export function parseOptions(args: string[]): Options | "help" | "version" {
  const { values, positionals } = parseFlags(args);
  if (values.help) return "help";
  if (values.version) return "version";
  if (positionals.length > 1)
    throw new UsageError(`expected one FILE, got ${positionals.map(quote).join(" and ")}`);
  const [file = "-"] = positionals;
  const outputs = parseOutput(values.output, values["output-format"]);
  if (values["output-nodes"] !== undefined) outputs.push({ file: values["output-nodes"], format: "nodes" });
  checkCombination(
    values,
    outputs.some((output) => output.file === "-"),
  );
  if (outputs.length > 1 && resolve(outputs[0].file) === resolve(outputs[1].file))
    throw new UsageError("--output and --output-nodes need two files");
  if ([file, values.delete, values.nodes, values.candidates].filter((input) => input === "-").length > 1)
    throw new UsageError("two files cannot both be standard input");

  const { encoding, nodes, "candidates-where": aside, "weight-unit": unit } = values;
  const hasCandidates = CANDIDATE_FLAGS.some((flag) => values[flag] !== undefined);
  const snap = values.snap === undefined ? undefined : parseDistance("--snap", values.snap);
  return {
    file,
    k: values["all-k"] ? "all" : values.k === undefined ? undefined : parseK(values.k),
    json: values.json ?? false,
    cuts: values.cuts ?? false,
    tree: values.tree ?? false,
    failures: parseChoice("--failures", values.failures, "edges", "pairs", "vertices"),
    failTogether: values["fail-together"],
    limit: values.limit === undefined ? undefined : parseLimit(values.limit),
    listCutOff: values["list-cut-off"] ?? false,
    supply: !values["no-supply"],
    augment: values.augment ?? hasCandidates,
    candidates: hasCandidates ? parseCandidates(values) : undefined,
    deleteFile: values.delete,
    nodes:
      nodes === undefined
        ? undefined
        : { file: nodes, key: nameOrNumber(values["nodes-key"]), sheet: values["nodes-sheet"], encoding },
    outputs,
    isolated: !values["no-isolated"],
    snap,
    reading: {
      format: values.format === undefined ? undefined : asUsage(() => namedFormat(values.format)),
      duplicates: parseChoice("--duplicates", values.duplicates ?? "auto", "auto", "keep", "merge"),
      columns: values.columns === undefined ? undefined : parseColumns(values.columns),
      header: values["no-header"] ? false : values.header,
      geographic: values["no-geographic"] ? false : values.geographic,
      encoding,
      sheet: values.sheet,
      weight: values.weight,
      weightUnit: unit === undefined ? undefined : parsePositive("--weight-unit", unit),
      where: parseConditions("--where", values.where ?? []),
      setAside: aside && parseConditions("--candidates-where", aside),
      sources: values.source?.map(parseSource),
      demand: values.demand,
      snap: snap?.value,
      ends: parseChoice("--ends", values.ends, "geometry", "properties"),
      rings: values["no-rings"] ? false : values.rings,
      split: values.split,
      mergeOverlaps: values["merge-overlaps"],
      pairBy: values["pair-by"],
    },
  };
}

function parseCandidates(values: Values): CandidateOptions {
  const weight = values["candidate-weight"];
  return {
    file: values.candidates,
    within: values.within === undefined ? undefined : parseDistance("--within", values.within),
    cost: values.cost,
    weight: weight === undefined ? undefined : parsePositive("--candidate-weight", weight),
    protectVertices: values["protect-vertices"] ?? false,
  };
}

/** The value of a flag that takes one of a few words. */
function parseChoice<Word extends string>(
  flag: string,
  text: string | undefined,
  ...words: Word[]
): Word | undefined {
  if (text === undefined || words.includes(text as Word)) return text as Word | undefined;
  throw new UsageError(
    `${flag} needs ${words.slice(0, -1).join(", ")} or ${words.at(-1)}, not ${quote(text)}`,
  );
}

function parseLimit(text: string): number {
  if (text === "all") return Number.POSITIVE_INFINITY;
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new UsageError(`--limit needs a whole number or all, not ${quote(text)}`);
}

function parseK(text: string): number {
  const k = Number(text.replace(/^=/, ""));
  if (/^=?\d+$/.test(text) && k >= 1 && Number.isSafeInteger(k)) return k;
  throw new UsageError(`-k needs a whole number of at least 1, not ${quote(text)}`);
}

/** NaN for 1,000, which could be one or a thousand. */
const plainNumber = (text: string) => (/^[1-9]\d*,\d{3}$/.test(text) ? Number.NaN : toNumber(text));

function parsePositive(flag: string, text: string): number {
  const number = plainNumber(text);
  if (number > 0 && Number.isFinite(number)) return number;
  throw new UsageError(`${flag} needs a number above 0, such as 0.5 or 1000, not ${quote(text)}`);
}

function parseDistance(flag: string, text: string): Distance {
  const [, number, unit] = /^(.*?) ?(k?m)?$/s.exec(text) ?? [];
  const value = plainNumber(number) * (unit === "km" ? 1000 : 1);
  if (value >= 0 && Number.isFinite(value)) return { value, inMetres: unit !== undefined };
  throw new UsageError(`${flag} needs a distance, such as 250, 250m or 1.5km, not ${quote(text)}`);
}

const CONDITION = /^([^=]*[^=!<>])=(?!=)(.*)$/s;

/** If one name is given several values, any of them will do. */
function parseConditions(flag: string, conditions: string[]): Conditions {
  const where = new Map<string, string[]>();
  for (const condition of conditions) {
    const [, name, value] = CONDITION.exec(condition) ?? [];
    if (!name?.trim()) throw new UsageError(`${flag} needs NAME=VALUE, not ${quote(condition)}`);
    where.set(name.trim(), [...(where.get(name.trim()) ?? []), value]);
  }
  return Object.fromEntries(where);
}

/** A leading = marks a vertex whose own name has one. */
function parseSource(text: string): string | Conditions {
  if (text.startsWith("=")) return text.slice(1);
  return text.includes("=") ? parseConditions("--source", [text]) : text;
}

function nameOrNumber(text: string | undefined): string | number | undefined {
  return text !== undefined && /^\s*\d+\s*$/.test(text) ? Number(text) : text?.trim();
}

function parseColumns(text: string): ReadOptions["columns"] {
  const [source, target, ...rest] = text.split(",").map(nameOrNumber);
  if (source && target && rest.length === 0) return [source, target];
  throw new UsageError(`--columns needs two names or numbers, as in from,to or 2,3, not ${quote(text)}`);
}

function parseOutput(file: string | undefined, stated: string | undefined): Output[] {
  if (file === undefined && stated === undefined) return [];
  const word = stated ?? (file?.endsWith(".gz") ? "gz" : extensionOf(file));
  const format = word === "gv" ? "dot" : word;
  if (isWriteFormat(format)) return [{ file: file ?? "-", format }];
  throw new UsageError(
    stated === undefined
      ? `cannot tell what to write to ${quote(file)}: end it in .csv, .json, .graphml, .gexf, .dot or .geojson, or give --output-format`
      : `--output-format needs csv, json, graphml, gexf, dot, geojson or nodes, not ${quote(stated)}`,
  );
}

/** The command's flags, and which of them go together. */

import { parseArgs } from "node:util";

/** A mistake on the command line. */
export class UsageError extends Error {}

const FLAGS = {
  k: { type: "string", short: "k" },
  "all-k": { type: "boolean" },
  delete: { type: "string" },
  json: { type: "boolean" },
  output: { type: "string", short: "o" },
  "output-format": { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
  format: { type: "string", short: "f" },
  duplicates: { type: "string" },
  columns: { type: "string" },
  header: { type: "boolean" },
  "no-header": { type: "boolean" },
  encoding: { type: "string" },
  cuts: { type: "boolean" },
  augment: { type: "boolean" },
  geographic: { type: "boolean" },
  "no-geographic": { type: "boolean" },
  "no-isolated": { type: "boolean" },
  weight: { type: "string" },
  "weight-unit": { type: "string" },
  "pair-by": { type: "string" },
  sheet: { type: "string" },
  nodes: { type: "string" },
  "nodes-key": { type: "string" },
  "nodes-sheet": { type: "string" },
  "output-nodes": { type: "string" },
  where: { type: "string", multiple: true },
  snap: { type: "string" },
  ends: { type: "string" },
  rings: { type: "boolean" },
  "no-rings": { type: "boolean" },
  "merge-overlaps": { type: "boolean" },
  split: { type: "string" },
  tree: { type: "boolean" },
  source: { type: "string", multiple: true },
  "no-supply": { type: "boolean" },
  demand: { type: "string" },
  failures: { type: "string" },
  "fail-together": { type: "string" },
  limit: { type: "string" },
  "list-cut-off": { type: "boolean" },
  candidates: { type: "string" },
  "candidates-where": { type: "string", multiple: true },
  within: { type: "string" },
  cost: { type: "string" },
  "candidate-weight": { type: "string" },
  "protect-vertices": { type: "boolean" },
} as const;

export type Values = ReturnType<typeof parseFlags>["values"];
type Flag = keyof typeof FLAGS;

export function parseFlags(given: string[]) {
  // Node's messages for an unknown option, and for a negative number as a value, are confusing. So a lenient first
  // pass refuses the one, and joins the other to its flag, whose own check then refuses it.
  const args = [...given];
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  for (const token of tokens.reverse()) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(FLAGS, token.name)) throw new UsageError(`unknown option ${token.rawName}`);
    if (!token.inlineValue && /^-[\d.]/.test(token.value ?? "")) {
      args.splice(token.index, 2, `--${token.name}=${token.value}`);
    }
  }
  return asUsage(() => parseArgs({ args, options: FLAGS, allowPositionals: true }));
}

export function asUsage<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw new UsageError((error as Error).message.split("\n")[0]);
  }
}

export const CANDIDATE_FLAGS: Flag[] = ["candidates", "candidates-where", "within"];
const LIST_FLAGS: Flag[] = ["failures", "fail-together", "cuts"];

/** Each flag with those of which it needs one. */
const NEEDS: [Flag, ...Flag[]][] = [
  ["weight-unit", "weight"],
  ["candidate-weight", "weight"],
  ["candidate-weight", ...CANDIDATE_FLAGS],
  ["nodes-key", "nodes"],
  ["nodes-sheet", "nodes"],
  ["tree", "all-k"],
  ["tree", "json"],
  ["limit", ...LIST_FLAGS],
  ["list-cut-off", ...LIST_FLAGS],
  ["cost", "candidates", "candidates-where"],
  ["protect-vertices", ...CANDIDATE_FLAGS],
];

const EITHER: [Flag, Flag][] = [
  ["k", "all-k"],
  ["header", "no-header"],
  ["geographic", "no-geographic"],
  ["rings", "no-rings"],
  ["failures", "fail-together"],
  ["cost", "within"],
  ["source", "no-supply"],
  ["demand", "no-supply"],
];

const OF_ONE_K: Flag[] = ["output", "output-format", "cuts", "augment", ...CANDIDATE_FLAGS];

const spelled = (flag: Flag) => (flag === "k" ? "-k" : `--${flag}`);

/** `printsGraph` is whether a graph or a table goes to standard output. */
export function checkCombination(values: Values, printsGraph: boolean): void {
  const has = (flag: Flag) => values[flag] !== undefined;
  for (const [flag, ...needed] of NEEDS) {
    if (has(flag) && !needed.some(has))
      throw new UsageError(`--${flag} needs ${needed.map(spelled).join(" or ")}`);
  }
  for (const pair of EITHER) {
    if (pair.every(has)) throw new UsageError(`give ${pair.map(spelled).join(" or ")}, not both`);
  }
  const ofOneK = OF_ONE_K.find(has);
  if (has("all-k") && ofOneK) throw new UsageError(`--${ofOneK} needs one k, not --all-k`);
  const printing = (["json", "cuts", "fail-together", "list-cut-off"] as const).find(has);
  if (printsGraph && printing)
    throw new UsageError(`--${printing} and --output - would both print to standard output`);
}

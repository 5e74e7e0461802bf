import type { IndexedGraphFile } from "../formats/index.js";
import { digits } from "../formats/messages.js";
import { type Hierarchy, hierarchy } from "../index.js";
import { forEngine, withoutEdges } from "./edges.js";
import { findCuts, findFailures, withLosses } from "./failures.js";
import { isSameFile, nameOf, print } from "./files.js";
import { UsageError } from "./flags.js";
import { readDeletions, readInput } from "./input.js";
import { listedLevels } from "./json.js";
import { DEFAULT_K, type Options } from "./options.js";
import { writeOutputs } from "./output.js";
import { Partition } from "./partition.js";
import { outcomeOf, planRepair, repaired } from "./repair.js";
import { asJson, asText, type Report } from "./report.js";
import { openStudy } from "./study.js";
import { clearProgress, progress, warn } from "./terminal.js";

/** Reads, solves, writes and prints. */
export async function run(options: Options): Promise<void> {
  const { file, k = DEFAULT_K, outputs } = options;
  await checkOutputs(options);
  const graph = await readInput(options);
  if (options.k === undefined && (graph.k ?? k) !== k)
    warn(nameOf(file), `The file was written for k = ${graph.k}. To go on with that, add -k ${graph.k}.`);
  const deleted = await readDeletions(options, graph);
  const remaining = withoutEdges(graph, deleted);

  // Failures do not depend on k, so for every k the cheapest decomposition will do.
  const study = await openStudy(graph, k === "all" ? 1 : k);
  const { d } = study;
  const before = k === "all" ? undefined : d.subgraphCount;
  if (deleted.length > 0) d.deleteEdges(deleted);
  const subgraphs = k === "all" ? await everyK(remaining, options) : new Partition(d.labels());
  const plan = options.augment ? await planRepair(study, remaining, options) : undefined;
  const outcome = plan && (await outcomeOf(repaired(remaining, plan, options), d.k, plan));

  // The report is made first, so that a fault in the options leaves no file written.
  const report: Report | false = outputs.every((output) => output.file !== "-") && {
    study,
    remaining,
    deleted: { count: deleted.length, before },
    survey: d.survey(study.supply),
    subgraphs,
    failures: findFailures(study, options, deleted),
    cuts: options.cuts ? findCuts(study, options) : undefined,
    repair: plan && outcome && { plan, outcome },
  };
  if (outputs.length > 0) {
    const result = outcome?.study.graph ?? remaining;
    const numbered = outcome ? new Partition(outcome.study.d.labels()) : subgraphs;
    await writeOutputs(options, options.failures ? await withLosses(result) : result, numbered, d.k);
  }
  if (report) await printAll(options.json ? asJson(report, options) : asText(report, options));
}

/** Past this many names, the JSON of every level runs to tens of megabytes. */
const MANY_NAMES = 2_000_000;

async function everyK(graph: IndexedGraphFile, { file, json, tree }: Options): Promise<Hierarchy> {
  const levels = await hierarchy(forEngine(graph), { onProgress: progress("Solving every k") });
  const names = json && !tree ? listedLevels(levels, graph).length * graph.vertexCount : 0;
  if (names > Math.max(MANY_NAMES, 2 * graph.vertexCount))
    warn(nameOf(file), `The levels list ${digits(names)} names. To list each vertex once, add --tree.`);
  return levels;
}

async function checkOutputs({ file, deleteFile, nodes, candidates, outputs }: Options): Promise<void> {
  for (const output of outputs) {
    for (const input of [file, deleteFile, nodes?.file, candidates?.file]) {
      if (await isSameFile(output.file, input))
        throw new UsageError(`that would overwrite the input ${output.file}`);
    }
  }
}

async function printAll(pieces: Iterable<string>): Promise<void> {
  clearProgress();
  let text = "";
  for (const piece of pieces) {
    text += piece;
    if (text.length < 65_536) continue;
    await print(text);
    text = "";
  }
  await print(text);
}

/** All that a run has found, and the order in which it is printed. */

import type { IndexedGraphFile } from "../formats/index.js";
import type { Hierarchy, Survey } from "../index.js";
import type { List } from "./failures.js";
import { nameOf } from "./files.js";
import {
  graphFields,
  levelsJson,
  listJson,
  repairFields,
  subgraphsJson,
  surveyFields,
  toJson,
  treeJson,
} from "./json.js";
import type { Options } from "./options.js";
import { Partition } from "./partition.js";
import type { Outcome, Plan } from "./repair.js";
import { describeRepair } from "./repair-text.js";
import { hasSupply, type Study } from "./study.js";
import { describeDeletion, describeGraph, describeHierarchy, describePartition } from "./summary.js";
import {
  CAVEAT,
  describeCuts,
  describeFailures,
  describeFaults,
  describeSingles,
  describeSupply,
} from "./weak-spots.js";

export interface Report {
  study: Study;
  /** The study's graph without its deleted edges. */
  remaining: IndexedGraphFile;
  /** `before` is the number of subgraphs that there were, if known. */
  deleted: { count: number; before?: number };
  survey: Survey<number>;
  subgraphs: Partition | Hierarchy;
  failures?: List;
  cuts?: List;
  repair?: { plan: Plan; outcome: Outcome };
}

export function* asText(report: Report, options: Options): Generator<string> {
  const { study, deleted, survey, subgraphs, failures, cuts, repair } = report;
  const { graph, d } = study;
  yield describeGraph(nameOf(options.file), graph);
  if (options.deleteFile !== undefined) yield describeDeletion(deleted.count, deleted.before);
  yield describeFaults(study, survey) + describeSupply(study);
  // Whoever asks what fails, or what to build, gets that without a table of subgraphs in the way.
  const brief = Boolean(hasSupply(study) || failures || options.candidates);
  yield subgraphs instanceof Partition
    ? describePartition(d.k, subgraphs, graph, brief)
    : describeHierarchy(subgraphs);
  if (subgraphs instanceof Partition || brief) yield `\n${describeSingles(study, survey)}`;
  if (failures) yield* describeFailures(study, survey, failures, options);
  if (cuts) yield* describeCuts(study, cuts);
  if (repair) yield* describeRepair(repair.plan, repair.outcome);
  if (brief) yield CAVEAT;
}

export function asJson(report: Report, options: Options): Generator<string> {
  const { study, remaining, survey, subgraphs, failures, cuts, repair } = report;
  const ofOneK = subgraphs instanceof Partition;
  return toJson({
    ...(ofOneK ? { k: study.d.k, subgraphCount: subgraphs.count } : { maxK: subgraphs.maxK }),
    ...graphFields(remaining),
    ...surveyFields(study, survey, Boolean(failures) || hasSupply(study)),
    failures: failures && listJson(study, failures, "failures"),
    moreFailures: failures?.more,
    cuts: cuts && listJson(study, cuts, "cuts"),
    moreCuts: cuts?.more || undefined,
    ...(repair && repairFields(repair.plan, repair.outcome)),
    ...(ofOneK
      ? { subgraphs: subgraphsJson(subgraphs, remaining) }
      : options.tree
        ? { tree: treeJson(subgraphs, remaining) }
        : { levels: levelsJson(subgraphs, remaining) }),
  });
}

// Words for failures and what they cost. A sentence gives an all-clear only if it holds for the whole network.
import { amount, count, list, number, vertexCount } from "./words.js";

/** Whether sources, and demand, are in use. */
export interface SupplyInUse {
  sources: boolean;
  demand: boolean;
}

/** What these words need of the engine's `survey`. */
interface Survey {
  pieces: number;
  bridges: number;
  cutVertices: number;
  unsupplied: { length: number };
  unsuppliedDemand: number;
}

interface Loss {
  cutOff: number;
  lost: number;
}

const sentences = (...parts: (string | false)[]) => parts.filter(Boolean).join(" ");

const withDemand = (demand: number, supply: SupplyInUse) =>
  supply.demand ? `, with a demand of ${amount(demand)}` : "";

/** Whether some vertices are cut off before anything fails. */
const isBroken = (survey: Survey, supply: SupplyInUse) =>
  supply.sources ? survey.unsupplied.length > 0 : survey.pieces > 1;

/** What fails together, inside a sentence: "a–b and c–d", "vertex x". */
export function failureName(edgeNames: readonly string[], vertexNames: readonly string[]): string {
  const names = [...vertexNames.map((name) => `vertex ${name}`), ...edgeNames];
  return names.length === 2 ? names.join(" and ") : list(names, 4);
}

/** "cuts off 12 vertices from every source, with a demand of 340". For a loss of nothing, see `whatIfText`. */
export const lossText = ({ cutOff, lost }: Loss, supply: SupplyInUse) =>
  `cuts off ${vertexCount(cutOff)}${supply.sources ? " from every source" : ""}${withDemand(lost, supply)}`;

/** For a row of a ranking: "340 demand, 12 vertices". */
export const lossBrief = ({ cutOff, lost }: Loss, supply: SupplyInUse) =>
  `${supply.demand ? `${amount(lost)} demand, ` : ""}${vertexCount(cutOff)}`;

/** What is wrong before anything fails, or "" if nothing is. */
export function surveyText({ pieces, unsupplied, unsuppliedDemand }: Survey, supply: SupplyInUse): string {
  const reach = count(unsupplied.length, "vertex reaches", "vertices reach");
  return sentences(
    piecesText(pieces),
    supply.sources && unsupplied.length > 0 && `${reach} no source${withDemand(unsuppliedDemand, supply)}.`,
  );
}

const piecesText = (pieces: number) => pieces > 1 && `The network is in ${number(pieces)} pieces.`;

/** What one failure does. `name` is from `failureName`. */
export function whatIfText(name: string, loss: Loss, survey: Survey, supply: SupplyInUse): string {
  if (loss.cutOff > 0) return `Losing ${name} ${lossText(loss, supply)}.`;
  const whom = isBroken(survey, supply) ? "no more vertices" : "no other vertex";
  return sentences(
    surveyText(survey, supply),
    `Losing ${name} cuts off ${whom}${supply.sources ? " from every source" : ""}.`,
  );
}

const FAILING = {
  edge: "No single edge",
  edgePair: "No pair of edges",
  vertex: "No single vertex",
  group: "None of these groups",
};

/** Why a ranking of failures is empty, and what that does not rule out. */
export function noFailureText(of: keyof typeof FAILING, survey: Survey, supply: SupplyInUse): string {
  const { bridges, cutVertices } = survey;
  const whom = isBroken(survey, supply) ? "anything more" : "anything";
  const effect = `cuts off ${whom}${supply.sources ? " from every source" : ""}`;
  // A ranking of pairs leaves out the edges that cut something off alone.
  const unranked = of === "edgePair" && bridges > 0;
  const verdict = unranked
    ? `${FAILING[of]} ${effect}, leaving aside edges that do so alone.`
    : `${FAILING[of]} ${effect}.`;
  // With a source on either side, a bridge or a cut vertex splits the network and yet cuts nobody off.
  const splits =
    of === "vertex"
      ? cutVertices > 0 && count(cutVertices, "vertex", "vertices")
      : bridges > 0 && count(bridges, "edge");
  return sentences(
    surveyText(survey, supply),
    verdict,
    splits && `The network has ${splits} whose loss alone would split it.`,
  );
}

/** Why there is no cut lighter than k to list, and what that does not rule out. */
export function noWeakCutText(
  k: number,
  weighted: boolean,
  { pieces, bridges }: Pick<Survey, "pieces" | "bridges">,
): string {
  const needed = weighted ? `edges that weigh at least ${number(k)}` : `at least ${count(k, "edge")}`;
  return sentences(
    piecesText(pieces),
    pieces > 1
      ? `It takes ${needed} to split one of them further.`
      : `No weak cut: it takes ${needed} to split the network.`,
    bridges > 0 && `It has ${count(bridges, "edge")} whose loss alone would split it.`,
  );
}

// What is marked over the drawing.
import { computed, type ReadonlySignal } from "@preact/signals-core";
import {
  criticalMark,
  cutMark,
  failureMarks,
  lackMarks,
  proofMarks,
  proposalMark,
  sideMark,
  unsuppliedMark,
} from "../../common/marks.js";
import type { Failed } from "../../model/questions.js";
import type { Mark } from "../../view/index.js";
import type { Consequence } from "./inspector.js";
import type { Workspace } from "./workspace.js";

/** Past this many, the pieces of a preview are ringed vertex by vertex and not outlined. */
const MAX_OUTLINES = 60;
/** Past this many new links, their weights would hide the graph. The list still has them. */
const MAX_WEIGHED = 40;
/** How many of the worst weak spots are marked until one is chosen. */
const WORST = 10;

export interface MarkLayer {
  name: string;
  marks: ReadonlySignal<Mark[] | undefined>;
  /** Whether the rest of the drawing fades. */
  dim?: boolean;
}

/** From the bottom up. */
export function layersOf({ graph, tools, inspector, weakSpots, repair }: Workspace): MarkLayer[] {
  const layer = (name: string, marks: () => Mark[] | undefined, dim = false) => ({
    name,
    marks: computed(marks),
    dim,
  });
  const hinted = computed(() => {
    const covered =
      inspector.explanation.answer.value ?? weakSpots.ranking.answer.value ?? repair.offer.answer.value;
    return covered || !graph.partition.value || tools.mode.value !== "cut"
      ? undefined
      : graph.shown.value.doc.hint?.edge;
  });
  // The view numbers the repair's ghosts after the graph's own edges.
  const firstGhost = computed(() => graph.shown.value.doc.edges.length / 2);
  return [
    layer("hint", () => {
      const edges = hinted.value === undefined ? undefined : [hinted.value];
      return (
        edges && [
          { tone: "warning", edges, line: "glow" },
          { tone: "warning", edges },
        ]
      );
    }),
    layer(
      "critical",
      () => inspector.critical.answer.value && [criticalMark(inspector.critical.answer.value)],
    ),
    layer("unsupplied", () => {
      // With a repair on show, only those that it leaves without a source.
      const offer = repair.offer.answer.value;
      const survey = offer && "measure" in offer ? offer.left?.survey : weakSpots.survey.answer.value;
      return survey?.unsupplied.length ? [unsuppliedMark(survey.unsupplied)] : undefined;
    }),
    layer("weak", () => {
      const worst = weakSpots.failed.value ? undefined : weakSpots.ranking.answer.value?.slice(0, WORST);
      return worst && spotMarks(worst, "danger");
    }),
    layer(
      "failure",
      () => {
        const failed = weakSpots.failed.value;
        return failed && failureMarks(failed, weakSpots.loss.answer.value?.vertices ?? []);
      },
      true,
    ),
    layer("lack", () => {
      const offer = repair.offer.answer.value;
      if (offer && "proof" in offer) return repair.showProof.value ? lackMarks(offer.proof) : undefined;
      // A cut that stays weak may hold new links too. Those are in green already.
      const own = ({ edges, vertices }: Failed) => ({
        edges: edges.filter((edge) => edge < firstGhost.value),
        vertices,
      });
      return offer?.left && spotMarks(offer.left.spots.map(own), "warning");
    }),
    layer("repair", () => {
      const proposals = repair.offer.answer.value?.proposals;
      if (!proposals) return undefined;
      const edges = proposals.map(({ candidate }, i) => firstGhost.value + (candidate ?? i));
      const weights = proposals.length <= MAX_WEIGHED ? proposals.map(({ weight }) => weight) : undefined;
      return [proposalMark(edges, weights)];
    }),
    layer(
      "proof",
      () => {
        const proof = inspector.explanation.answer.value;
        return proof && proofMarks(proof, inspector.step.value);
      },
      true,
    ),
    layer("preview", () => inspector.preview.answer.value && previewMarks(inspector.preview.answer.value)),
    layer("vertices", () => {
      const { vertices } = inspector.selection.value;
      return [
        { tone: "accent", vertices, line: "glow" },
        { tone: "text", vertices, named: vertices.length <= 2 },
      ];
    }),
    layer("edge", () => {
      const { edge } = inspector.selection.value;
      return edge === undefined ? undefined : [{ tone: "text", edges: [edge] }];
    }),
  ];
}

function spotMarks(spots: readonly Failed[], tone: "danger" | "warning"): Mark[] {
  if (spots.length === 0) return [];
  const edges = [...new Set(spots.flatMap((spot) => spot.edges))];
  const vertices = spots.flatMap((spot) => spot.vertices);
  return [
    { tone, edges, vertices, line: "glow" },
    { ...cutMark(edges), tone, vertices },
  ];
}

function previewMarks({ pieces, cutOff }: Consequence): Mark[] {
  const leaving = pieces.length > 0 ? pieces : [cutOff];
  const outlined = leaving.slice(0, MAX_OUTLINES).filter((piece) => piece.length > 1);
  const ringed = leaving.filter((piece) => !outlined.includes(piece)).flat();
  return [...outlined.map(sideMark), { tone: "danger", line: "dashed", vertices: ringed }];
}

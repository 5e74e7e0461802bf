import { type TraceStep, trace } from "kecs";
import type { GraphChange } from "kecs/element";
import "./certificate.js";
import { count } from "../../common/words.js";
import { challenge } from "./challenge.js";
import { byId, caption, type Figure, missingEdges, type Remark } from "./page.js";
import { firstQuestion, traceCut } from "./questions.js";
import "./race.js";

const looksIn = (steps: TraceStep[]) => steps.filter((step) => step.kind === "search");

/** Says what the searches cost at k = 1, and rings the vertices that each took. */
async function searches(figure: Figure, last?: GraphChange): Promise<Remark> {
  if (last?.action !== "deleteEdge") return { text: "Cut an edge to start the two searches." };
  const { steps } = await traceCut(figure, last.vertices);
  const found = steps.find((step) => step.kind === "found");
  if (!found) return { text: "The oracle says yes, so there is no search." };
  const looks = looksIn(steps);
  const taken = (from: string) => [
    from,
    ...looks.filter((look) => look.from === from).map((look) => look.vertex),
  ];
  return {
    text: `The searches took ${count(looks.length, "look")} along an edge to find U = {${found.U.join(", ")}}.`,
    highlight: last.vertices.map((from) => taken(from).join(" ")).join(";"),
  };
}

for (const figure of [byId("chain"), byId("challenge")]) caption(figure, (last) => searches(figure, last));
caption(byId("ring"), firstQuestion(byId("ring")));

challenge(async (figure, start) => {
  const cut = missingEdges(start, figure.graph());
  if (cut.length !== 1) return { solved: false, text: "Cut exactly one edge. Reset brings the others back." };
  const traces = await Promise.all(start.edges.map((_, deleteEdge) => trace(start, 1, { deleteEdge })));
  const costs = traces.map((steps) => looksIn(steps).length);
  const cost = costs[start.edges.indexOf(cut[0])];
  if (costs.some((other) => other > cost)) {
    return {
      solved: false,
      text: `Another edge costs more than ${count(cost, "look")}. Balance the two sides by volume, not by vertices.`,
    };
  }
  return {
    solved: true,
    text: "The two sides have the same volume, though one has twice the vertices. The worst case is an even split, and that halves the piece.",
  };
});

import { count } from "../../common/words.js";
import "./stepper-keys.js";
import { challenge } from "./challenge.js";
import { byId, caption } from "./page.js";
import { firstQuestion } from "./questions.js";

for (const figure of [byId("ask"), byId("challenge")]) caption(figure, firstQuestion(figure));

challenge(async (figure, start) => {
  const subgraphs = figure.subgraphs().length;
  const deleted = start.edges.length - figure.graph().edges.length;
  if (subgraphs > 1) {
    return {
      solved: false,
      text: `The oracle said no, and there are ${subgraphs} subgraphs. Reset, and try others.`,
    };
  }
  if (deleted < 3)
    return { solved: false, text: `It holds, with ${count(deleted, "edge")} deleted. Three can go.` };
  return { solved: true, text: "Three deletions took three questions, and no other vertex was ever on L." };
});

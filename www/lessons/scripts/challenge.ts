import { LOADING } from "../../loading.js";
import { byId, type Figure, type Graph, type Remark, sameEdges, startOf } from "./page.js";
import { isSolved, markSolved, rememberSolved } from "./progress.js";

export interface Verdict extends Remark {
  solved: boolean;
}

/** Starts the figure afresh and makes the moves in `data-cut`, `data-add` and `data-pick`. */
function playSolution(figure: Figure, { cut, add, pick }: DOMStringMap): void {
  const edges = (text?: string) => text?.split(" ").map((edge) => edge.split("-")) ?? [];
  figure.reset();
  for (const [u, v] of edges(cut)) figure.deleteEdge(u, v);
  for (const [u, v] of edges(add)) figure.addEdge(u, v);
  figure.picked = pick?.split(" ") ?? [];
}

/**
 * Tells a revealed solution from the reader's own. Work is their own again only once they start over from the
 * bare figure: editing a revealed solution, or getting it back by undo or redo, does not make it so.
 */
function watchReveals(figure: Figure, start: Graph) {
  let [everRevealed, revealed, bare] = [false, false, true];
  const follow = (action: string) => {
    const wasBare = bare;
    bare = figure.picked.length === 0 && sameEdges(figure.graph(), start);
    if (!wasBare || bare || action === "redo") return;
    revealed = action === "undo" && everRevealed;
  };
  figure.addEventListener("change", ({ detail }) => follow(detail.action));
  figure.addEventListener("pick", () => follow("pick"));
  return {
    isRevealed: () => revealed,
    reveal(solution: DOMStringMap): void {
      playSolution(figure, solution);
      everRevealed = revealed = true;
    },
  };
}

/**
 * Runs the page's challenge: Check has `judge` look at the figure `#challenge`, and `#reveal` plays the solution
 * in it. `start` is the figure's graph before any edit.
 */
export function challenge(judge: (figure: Figure, start: Graph) => Promise<Verdict>): void {
  const figure = byId("challenge");
  const output = byId("verdict");
  const title = byId("challenge-title");
  const reveal = byId("reveal");
  const highlight = figure.getAttribute("highlight") ?? "";
  const start = startOf(figure);
  const reveals = watchReveals(figure, start);
  for (const type of ["change", "pick"]) {
    figure.addEventListener(type, () => {
      if (output.textContent) figure.setAttribute("highlight", highlight);
      output.replaceChildren();
    });
  }
  if (isSolved(location.href)) markSolved(title);

  const say = (lead: string, text: string, className = "") =>
    output.replaceChildren(
      Object.assign(document.createElement("b"), { textContent: lead, className }),
      ` ${text}`,
    );
  async function check(solution?: DOMStringMap): Promise<void> {
    try {
      const waiting = setTimeout(() => say(`${LOADING}.`, "The answer follows as soon as it is here."), 100);
      await figure.ready.finally(() => clearTimeout(waiting));
      if (solution) {
        reveals.reveal(solution);
        figure.scrollIntoView({ block: "nearest" });
      }
      const verdict = await judge(figure, start);
      if (!verdict.solved) say("Not yet.", verdict.text);
      else if (reveals.isRevealed())
        say("A solution.", `${verdict.text} To earn the mark, reset and do it yourself.`);
      else {
        say("Solved.", verdict.text, "solved");
        rememberSolved(location.href);
        markSolved(title);
      }
      if (verdict.highlight !== undefined) figure.setAttribute("highlight", verdict.highlight);
    } catch (error) {
      say("Could not check.", error instanceof Error ? error.message : String(error));
    }
  }
  byId("check").addEventListener("click", () => check());
  reveal.addEventListener("click", () => check(reveal.dataset));
}

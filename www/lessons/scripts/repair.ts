import { count, list, pairName } from "../../common/words.js";
import { challenge } from "./challenge.js";
import { byId, caption, chains, missingEdges } from "./page.js";
import { ask } from "./questions.js";

const variants = byId("variants");
const [secondSource, failing] = [byId<HTMLInputElement>("second-source"), byId<HTMLSelectElement>("failing")];
secondSource.addEventListener("change", () =>
  variants.setAttribute("sources", secondSource.checked ? "a g" : "a"),
);
failing.addEventListener("change", () => variants.setAttribute("failures", failing.value));

const tree = byId("tree");
caption(tree, async () => {
  const graph = tree.graph();
  if (tree.subgraphs().length <= 1)
    return { text: `No bridge is left, with ${count(graph.edges.length, "edge")} in all.` };
  const bridges = (await ask(graph, 2, (answer) => answer.weakCuts())).flatMap(({ edges }) => edges);
  if (bridges.length === 0) return { text: "It has no bridge, but it is not in one piece." };
  const names = bridges.map((edge) => pairName(graph.edges[edge])).sort();
  return { text: `${count(bridges.length, "bridge")}: ${list(names)}.`, highlight: chains(graph, bridges) };
});

challenge(async (figure, start) => {
  const { k } = figure;
  const now = figure.graph();
  if (missingEdges(start, now).length > 0 || now.nodes.length !== start.nodes.length) {
    return {
      solved: false,
      text: "Only add edges: cut none of the old ones, and add no vertex. Undo or reset.",
    };
  }
  const [weakest] = await ask(now, k, (answer) => answer.weakCuts({ limit: 1 }));
  if (weakest) {
    return {
      solved: false,
      text: `The marked cut still has only ${count(weakest.edges.length, "edge")}.`,
      highlight: chains(now, weakest.edges),
    };
  }
  const added = now.edges.length - start.edges.length;
  const { edges, proof } = await ask(start, k, (answer) => answer.augmentation());
  if (added > edges.length) {
    return {
      solved: false,
      text: `It is ${k}-edge-connected, but you added ${added} edges, and fewer will do.`,
    };
  }
  const sets = proof.map((set) => `{${list(set)}}`).sort();
  return {
    solved: true,
    text: `${added} edges is the minimum. The sets ${list(sets)} all lacked edges, and ${added - 1} new ones have too few ends to make that up.`,
    highlight: proof.map((set) => set.join(" ")).join(";"),
  };
});

import { count } from "../../common/words.js";
import "./stepper-keys.js";
import { challenge } from "./challenge.js";
import { chains, type Graph } from "./page.js";
import { ask } from "./questions.js";

/**
 * A small cut with a side that holds no vertex of L, if there is one. Merging L into one vertex leaves exactly
 * those cuts, so it is enough to ask whether the merged graph is k-edge-connected.
 */
async function unguarded(graph: Graph, k: number, L: string[]) {
  const [guard] = L;
  const merge = (name: string) => (L.includes(name) ? guard : name);
  const edges = graph.edges.map(([u, v]) => [merge(u), merge(v)] as const);
  const proof = await ask(edges, k, (answer) => {
    const stray = answer.vertices().find((name) => !answer.edgeConnected(guard, name));
    return stray === undefined ? undefined : answer.explain(guard, stray);
  });
  if (!proof || proof.together) return undefined;
  const [cut] = proof.cuts;
  const side = await ask(edges, 1, (answer) => {
    answer.deleteEdges(cut);
    return answer.vertices().filter((name) => !answer.sameSubgraph(guard, name));
  });
  return { cut, side };
}

challenge(async (figure) => {
  const { k, picked } = figure;
  const graph = figure.graph();
  if (picked.length === 0)
    return { solved: false, text: "L is empty. Click or tap vertices to put them on it." };
  const gap = await unguarded(graph, k, picked);
  if (gap) {
    return {
      solved: false,
      text: `The marked cut has ${count(gap.cut.length, "edge")}, and no vertex of L is on the side of ${gap.side.join(", ")}.`,
      highlight: `${gap.side.join(" ")} ${chains(graph, gap.cut)}`,
    };
  }
  // L needs one vertex in each minimal side of a small cut, and those sides are disjoint. So if no vertex can be
  // left out of L, no shorter L exists.
  for (const name of picked) {
    const others = picked.filter((other) => other !== name);
    if (others.length > 0 && !(await unguarded(graph, k, others))) {
      return { solved: false, text: `The invariant holds, but it would also hold without ${name}.` };
    }
  }
  return {
    solved: true,
    text: `${picked.length} vertices guard every small cut. The middle cluster needs none: any side that holds it also holds one of yours.`,
  };
});

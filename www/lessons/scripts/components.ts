import { count } from "../../common/words.js";
import { challenge } from "./challenge.js";
import { byId } from "./page.js";
import { pathCount } from "./questions.js";
import { keepAlike } from "./twins.js";

const pair = (name: string) => [byId(`${name}-components`), byId(`${name}-subgraphs`)];

keepAlike(pair("wheel"));

// The detours lie outside the square of numbered vertices, so that one outline can hold those four alone.
const DETOURS = {
  edges: "1-a-2 1-b-2 1-c-2 2-d-3 2-e-3 2-f-3 3-g-4 3-h-4 3-i-4",
  positions: "a:-70,65 b:-120,65 c:-170,65 d:65,200 e:65,250 f:65,300 g:200,65 h:250,65 i:300,65",
};
const detours = byId<HTMLInputElement>("detours");
for (const figure of pair("detour")) {
  for (const [attribute, extra] of Object.entries(DETOURS)) {
    const plain = figure.getAttribute(attribute);
    detours.addEventListener("change", () =>
      figure.setAttribute(attribute, `${plain} ${detours.checked ? extra : ""}`),
    );
  }
}

challenge(async (figure) => {
  const graph = figure.graph();
  if (!graph.nodes.includes("a") || !graph.nodes.includes("g")) {
    return { solved: false, text: "Both a and g have to stay. Reset brings them back." };
  }
  if (figure.subgraphs().some((subgraph) => subgraph.includes("a") && subgraph.includes("g"))) {
    return {
      solved: false,
      text: "Now they share a subgraph too. One of their paths must run through a vertex that is in neither’s subgraph.",
    };
  }
  const paths = await pathCount(graph, "a", "g");
  return paths < 3
    ? { solved: false, text: `They have ${count(paths, "edge-disjoint path")}, and a component takes three.` }
    : {
        solved: true,
        text: `They have ${paths} edge-disjoint paths, but some run through vertices outside their subgraphs.`,
      };
});

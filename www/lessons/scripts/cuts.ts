import { count } from "../../common/words.js";
import { challenge } from "./challenge.js";
import { byId, caption, startOf } from "./page.js";
import { pathCount, showPaths } from "./questions.js";

const bridge = byId("bridge");
caption(bridge, () => {
  const cuts = startOf(bridge).edges.length - bridge.graph().edges.length;
  const pieces = bridge.subgraphs().length;
  if (cuts === 0) return { text: "Click or tap an edge to cut it." };
  if (pieces === 1) return { text: "Still in one piece: there is another way round." };
  if (cuts === 1) return { text: "Two pieces, with one cut. You found the weak spot.", highlight: "d-e" };
  return { text: `${pieces} pieces, but you cut ${cuts} edges. Reset, and do it with one.` };
});

challenge(async (figure, start) => {
  const now = figure.graph();
  const route = await showPaths(now, 1, "s", "t");
  if (route)
    return { solved: false, text: "The marked path still leads from s to t.", highlight: `s t ${route}` };
  const used = start.edges.length - now.edges.length;
  const needed = await pathCount(start, "s", "t");
  if (used > needed) {
    return {
      solved: false,
      text: `They are apart, but you cut ${count(used, "edge")}. Reset, and try fewer.`,
    };
  }
  return {
    solved: true,
    text: `No one can do better: the ${needed} marked paths shared no edge, and each had to be broken somewhere, as at your crosses.`,
    highlight: `s t ${await showPaths(start, needed, "s", "t")}`,
  };
});

// What every lesson does with its page.

import "kecs/element";
import type { GraphChange, KecsGraphElement } from "kecs/element";
import { parseEdges } from "../../element/notation.js";

export type Figure = KecsGraphElement;
export type Graph = ReturnType<Figure["graph"]>;

export function byId<T extends HTMLElement = Figure>(id: string): T {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element as T;
}

/** The graph as the page gives it. The reader may have edited the figure even before it is ready. */
export const startOf = (figure: Figure): Graph => parseEdges("edges", figure.getAttribute("edges") ?? "");

/** Edges in the notation of the `highlight` attribute. The lessons' vertex names need no quotes. */
export const chains = ({ edges }: Graph, ids: readonly number[]) =>
  ids.map((id) => edges[id].join("-")).join(" ");

/** The edges of one graph that another lacks. Each of several parallel edges needs a match of its own. */
export function missingEdges(graph: Graph, other: Graph): Graph["edges"] {
  const nameOf = (edge: string[]) => edge.toSorted().join("-");
  const unmatched = other.edges.map(nameOf);
  return graph.edges.filter((edge) => {
    const match = unmatched.indexOf(nameOf(edge));
    if (match >= 0) unmatched.splice(match, 1);
    return match < 0;
  });
}

export const sameEdges = (a: Graph, b: Graph) =>
  a.edges.length === b.edges.length && missingEdges(a, b).length === 0;

/** What to say under a figure, and what to mark in it. */
export interface Remark {
  text: string;
  highlight?: string;
}

/**
 * Keeps a figure's caption and highlight in step with its graph.
 * `remark` is told of each change, and is called without one at the start.
 */
export function caption(figure: Figure, remark: (last?: GraphChange) => Remark | Promise<Remark>): void {
  let latest = 0;
  const update = async (change?: GraphChange) => {
    const turn = ++latest;
    const { text, highlight = "" } = await remark(change);
    if (turn !== latest) return;
    figure.querySelector("[slot=caption]")?.replaceChildren(text);
    figure.setAttribute("highlight", highlight);
  };
  figure.addEventListener("change", ({ detail }) => update(detail));
  // A figure that fails to load shows the error itself, and fires a change if a retry succeeds.
  figure.ready.then(
    () => (latest === 0 ? update() : undefined),
    () => {},
  );
}

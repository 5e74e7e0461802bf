// A repair as the user sees it, and as it is applied.
import { withLinks as withLinkColumns } from "kecs/formats";
import { type Link, pickIds, pickRows, someCandidates, withLinks } from "../../model/edits.js";
import type { Graph } from "../../model/graph.js";

export interface Proposal extends Link {
  /** In metres on a map, and otherwise in the drawing's units. Absent for a graph that is not drawn. */
  length?: number;
  cost?: number;
  /** Its number among the graph's candidates, if it is one of them. */
  candidate?: number;
}

/** The ids and attributes of those proposals that are candidates, with a row for each proposal. */
export function detailsOf({ candidates }: Graph, proposals: readonly Proposal[]) {
  const rows = proposals.map(({ candidate }) => candidate ?? -1);
  const listed = rows.some((row) => row >= 0) ? candidates : undefined;
  const attributes = pickRows(listed?.attributes, rows) ?? [];
  return { ids: pickIds(listed?.ids, rows), attributes };
}

/**
 * Adds the proposals, with true in the edge attribute "added". A candidate brings its id and its attributes along, and
 * is a candidate no longer.
 */
export function withProposals<G extends Graph>(graph: G, proposals: readonly Proposal[]): G {
  const { ids, attributes } = detailsOf(graph, proposals);
  // The library fills in the columns, so that a repaired file is the same from here as from the command.
  const { edgeIds, edgeAttributes } = withLinkColumns(
    { ...graph, edgeIds: graph.edgeIds?.slice() },
    proposals.map((link, i) => ({ ...link, id: ids?.[i] })),
    { attributes, weight: graph.taken?.weight, weightUnit: graph.taken?.weightUnit, keepMarks: true },
  );
  const used = new Set(proposals.map(({ candidate }) => candidate));
  const candidates = graph.candidates && someCandidates(graph.candidates, (i) => !used.has(i));
  return { ...withLinks(graph, proposals), edgeIds, edgeAttributes, candidates };
}

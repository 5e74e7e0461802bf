// The weak spots and the repair as CSV. Each row has names, labels and ids, so that it joins back to the user's files.
import type { Attribute } from "kecs/formats";
import { pickIds, pickRows } from "../../model/edits.js";
import { endsOf, type Graph, graphOf, weightOf } from "../../model/graph.js";
import { withColumnsFirst } from "../model/attributes.js";
import { detailsOf, type Proposal } from "../model/proposals.js";
import type { OpenGraph } from "../state/open-graph.js";
import type { Spot, WeakKind } from "../state/weak-spots.js";
import { inWorker } from "../tasks/client.js";
import { download } from "./download.js";

const FILE_NAMES = {
  edge: "bridges",
  edgePair: "edge-pairs",
  vertex: "cut-vertices",
  group: "groups",
  cuts: "weak-cuts",
};

/** A column, or none if it has no values. */
const column = (name: string, type: Attribute["type"], values: Attribute["values"]): Attribute[] =>
  values.some((value) => value !== undefined) ? [{ name, type, values }] : [];

/** What is said of each row's failure. `cut` is its rank. */
const lossColumns = ({ demand }: Graph, rows: ({ spot: Spot; rank: number } | undefined)[]) => [
  ...column(
    "cut",
    "integer",
    rows.map((row) => row?.rank),
  ),
  ...column(
    "cut_off",
    "integer",
    rows.map((row) => row?.spot.cutOff),
  ),
  ...column(
    "lost",
    "number",
    rows.map((row) => demand && row?.spot.lost),
  ),
  ...column(
    "group",
    "string",
    rows.map((row) => row?.spot.group),
  ),
];

/** A row for each edge of each failure or, for failures of vertices, the table of all vertices with their losses. */
export function exportSpots(open: OpenGraph, kind: WeakKind, spots: readonly Spot[]): Promise<void> {
  const { doc } = open.shown.value;
  const ranked = spots.map((spot, i) => ({ spot, rank: i + 1 }));
  if (kind === "vertex") {
    const byVertex = new Map(ranked.map((row) => [row.spot.vertices[0], row]));
    const losses = lossColumns(
      doc,
      doc.names.map((_, v) => byVertex.get(v)),
    );
    const vertexAttributes = withColumnsFirst(losses, doc.vertexAttributes);
    return save(open, FILE_NAMES[kind], "nodes", { ...graphOf(doc), vertexAttributes });
  }
  const rows = ranked.flatMap((row) => row.spot.edges.map((edge) => ({ ...row, edge })));
  const edges = rows.map(({ edge }) => edge);
  return save(open, FILE_NAMES[kind], "csv", {
    ...listOf(
      doc,
      edges.flatMap((edge) => endsOf(doc, edge)),
    ),
    weights: doc.weights && Uint32Array.from(edges, (edge) => weightOf(doc, edge)),
    edgeIds: pickIds(doc.edgeIds, edges),
    edgeAttributes: withColumnsFirst(lossColumns(doc, rows), pickRows(doc.edgeAttributes, edges)),
  });
}

/** A row for each new link, in the order of the list. */
export function exportRepair(open: OpenGraph, proposals: readonly Proposal[]): Promise<void> {
  const { doc } = open.shown.value;
  const { ids, attributes } = detailsOf(doc, proposals);
  const isHeavy = doc.weights || proposals.some(({ weight }) => weight !== 1);
  const figures = [
    ...column(
      doc.geographic ? "length_m" : "length",
      "number",
      proposals.map(({ length }) => length),
    ),
    ...column(
      "cost",
      "number",
      proposals.map(({ cost }) => cost),
    ),
  ];
  return save(open, "repair", "csv", {
    ...listOf(
      doc,
      proposals.flatMap(({ ends }) => ends),
    ),
    weights: isHeavy ? Uint32Array.from(proposals, ({ weight }) => weight) : undefined,
    edgeIds: ids,
    edgeAttributes: withColumnsFirst(figures, attributes),
  });
}

/** The edges u0 v0 u1 v1 … among a graph's vertices, of which only the names and labels are kept. */
const listOf = ({ names, captions }: Graph, ends: number[]): Graph => ({
  names,
  captions,
  positions: new Float64Array(),
  edges: Int32Array.from(ends),
});

async function save(
  { feedback, doc }: OpenGraph,
  name: string,
  format: "csv" | "nodes",
  graph: Graph,
): Promise<void> {
  const { title } = doc.value;
  const texts = { label: "Writing CSV", failure: "The export failed" };
  const blob = await feedback.run("export", texts, (control) =>
    inWorker("write", { graph, format, isolated: false }, control),
  );
  if (blob) download(blob, title, `-${name}.csv`);
}

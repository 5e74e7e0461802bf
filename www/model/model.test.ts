import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { labelsOf, subgraphs } from "../../js/test/brute.js";
import { AsyncDriver } from "./async-driver.js";
import {
  compacted,
  cutEdges,
  restoreEdges,
  withEdges,
  withLinks,
  withoutEdges,
  withoutVertices,
  withVertices,
} from "./edits.js";
import { byName, edgeNumbers, endsOf, fromNames, hasEdge, isCut, supplyOf } from "./graph.js";
import { partitionOf, subgraphNumbers } from "./partition.js";
import { criticalEdges, subgraphLabels } from "./questions.js";
import { SyncDriver } from "./sync-driver.js";

const start = fromNames({
  nodes: [..."abcd"],
  edges: ["ab", "bc", "cd", "da", "ac"].map((edge) => [...edge]),
});

const some = (graph, x) => edgeNumbers(graph).filter((edge) => edge % 4 === x % 4);
const edits = {
  cut: (graph, x) => cutEdges(graph, some(graph, x)),
  restore: (graph, x) => restoreEdges(graph, x % 3 ? some(graph, x) : undefined),
  deleteEdges: (graph, x) => withoutEdges(graph, some(graph, x)),
  addEdges: (graph, x, y) =>
    withEdges(
      graph,
      [x, y, y, x + y].map((end) => end % graph.names.length),
    ),
  addVertex: (graph, _x, _y, turn) =>
    graph.names.length < 7 ? withVertices(graph, [`v${turn}`], [0, 0]) : graph,
  deleteVertex: (graph, x) =>
    graph.names.length > 1 ? withoutVertices(graph, [x % graph.names.length]) : graph,
  addHeavy: (graph, x, y) =>
    withEdges(graph, [x % graph.names.length, y % graph.names.length], [(x + y) % 4]),
  compact: compacted,
  reset: () => start,
};

function bruteLabels(graph, k) {
  const { nodes, edges, weights } = byName(graph);
  const parallel = edges.flatMap((edge, i) => Array(weights?.[i] ?? 1).fill(edge));
  return labelsOf(nodes, subgraphs(nodes, parallel, k));
}

test("after any edits, both drivers answer as brute force does", () => {
  const edit = fc.tuple(
    fc.constantFrom(...Object.keys(edits), "addEdges", "addEdges"),
    fc.nat(99),
    fc.nat(99),
  );
  const remote = new AsyncDriver(assert.fail);
  return fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 1, max: 3 }),
      fc.array(edit, { minLength: 10 }),
      async (k, sequence) => {
        const local = await SyncDriver.open(start, k);
        let graph = start;
        for (const [turn, [name, x, y]] of sequence.entries()) {
          graph = edits[name](graph, x, y, turn);
          local.follow(graph);
          const labels = bruteLabels(graph, k);
          const critical = edgeNumbers(graph).filter(
            (edge) =>
              hasEdge(graph, edge) && String(bruteLabels(cutEdges(graph, [edge]), k)) !== String(labels),
          );
          for (const ask of [
            (question) => local.ask(question),
            (question) => remote.ask({ ...graph, k }, question),
          ]) {
            assert.deepEqual([...(await ask(subgraphLabels))], labels);
            assert.deepEqual(new Set(await ask(criticalEdges)), new Set(critical));
          }
        }
        local.dispose();
      },
    ),
    { seed: 1, numRuns: 25 },
  );
});

test("ghosts, weights and attributes stay with their edges and vertices", () => {
  const column = (values) => [{ name: "note", type: "string", values: [...values] }];
  const full = {
    ...start,
    weights: Uint32Array.of(10, 20, 30, 40, 50),
    vertexAttributes: column("ABCD"),
    edgeAttributes: column("vwxyz"),
  };
  const graph = compacted(withoutVertices(withEdges(cutEdges(full, [0, 2]), [3, 2], [60]), [1]));
  assert.deepEqual(graph.vertexAttributes, column("ACD"));
  assert.deepEqual(graph.edgeAttributes, column(["x", "y", "z", undefined]));
  assert.deepEqual([...graph.weights], [30, 40, 50, 60]);
  assert.deepEqual([isCut(graph, 0), endsOf(graph, 0)], [true, [1, 2]]);
  assert.deepEqual([...byName(graph).weights], [40, 50, 60]);
  assert.equal(byName(restoreEdges(graph, [0])).edges.join(" "), "c,d d,a a,c d,c");
  assert.equal(restoreEdges(graph, [0]).uncut, undefined);
});

test("a link becomes parallel edges, or one heavy edge in a graph with weights", () => {
  const pair = fromNames({ nodes: [..."ab"], edges: [[..."ab"]] });
  const links = [{ ends: [1, 0], weight: 2 }];
  const plain = withLinks(pair, links);
  assert.deepEqual([[...plain.edges], plain.weights], [[0, 1, 1, 0, 1, 0], undefined]);
  assert.deepEqual([...withLinks({ ...pair, weights: Uint32Array.of(7) }, links).weights], [7, 2]);
});

test("sources, demand and candidates stay with their vertices as others come and go", () => {
  const supplied = {
    ...start,
    sources: Uint8Array.of(1, 0, 0, 1),
    demand: Float64Array.of(0, 1.5, 2.5, 3.5),
    candidates: {
      ends: Int32Array.of(0, 2, 1, 3),
      attributes: [{ name: "cost", type: "integer", values: [10, 20] }],
    },
  };
  const graph = withVertices(withoutVertices(supplied, [0]), ["e"], [0, 0]);
  assert.deepEqual(supplyOf(graph), { sources: [2], demand: Float64Array.of(1.5, 2.5, 3.5, 0) });
  assert.deepEqual([[...graph.candidates.ends], graph.candidates.attributes[0].values], [[0, 2], [20]]);
  const rest = withoutVertices(graph, [2]);
  assert.deepEqual([rest.sources, rest.candidates], [undefined, undefined]);
});

test("subgraphs are numbered from the largest, and single vertices last", () => {
  const partition = partitionOf({ edges: [] }, Uint32Array.of(0, 1, 1, 3, 3, 3, 6, 7, 7));
  assert.deepEqual([...subgraphNumbers(partition)], [4, 2, 2, 1, 1, 1, 5, 3, 3]);
});

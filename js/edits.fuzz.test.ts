import { test } from "node:test";
import fc from "fast-check";
import * as core from "kecs";
import * as worker from "kecs/worker";
import { anyGraph, ids, runs, scaledK, smallK } from "./test/graphs.js";
import { Model } from "./test/model.js";

const pick = (list, n) => list[n % list.length];
const edgeIds = (model) => [...model.edges.keys()];
const someEdges = (model, mask) => edgeIds(model).filter((_, i) => (mask >> (i % 10)) & 1);
const newEdge = (model, pool, a, b) => [
  pick(pool, a),
  pick(pool, b),
  model.unit && model.unit * ((a >> 5) % 4),
];

/** Each takes two random numbers, and does nothing if the graph has nothing for it to work on. */
const actions = {
  addEdge: (model, a, b) => model.addEdge(...newEdge(model, ids, a, b)),
  addEdges: (model, a, b) =>
    model.addEdges(Array.from({ length: a % 7 }, (_, i) => newEdge(model, ids, (a * b) >> i, b >> i))),
  join: (model, a, b) => model.subgraph.size && model.addEdge(...newEdge(model, model.vertices, a, b)),
  addVertex: (model, a) => model.addVertex(pick(ids, a)),
  deleteVertex: (model, a) => model.subgraph.size && model.deleteVertex(pick(model.vertices, a)),
  deleteEdgeById: (model, a) => model.edges.size && model.deleteEdgeById(pick(edgeIds(model), a)),
  deleteEdge: (model, a) => model.edges.size && model.deleteEdgeByEnds(pick(edgeIds(model), a)),
  deleteEdges: (model, a, b) => model.deleteEdges(someEdges(model, a & b)),
  pair: (model, a, b) =>
    model.subgraph.size && model.checkPair(pick(model.vertices, a), pick(model.vertices, b)),
  weakCuts: (model, a) => model.checkWeakCuts(a % 4),
  cutOffBy: (model, a) => model.checkCutOff(someEdges(model, a)),
  failures: (model, a, b) => model.checkFailures(a, b),
  repair: (model, a, b) => model.subgraph.size && model.checkRepair(a, b),
  augmentation: (model, a) => model.checkAugmentation(a),
  criticalEdges: (model) => model.checkCriticalEdges(),
};

const script = fc.array(fc.tuple(fc.constantFrom(...Object.keys(actions)), fc.nat(1023), fc.nat(1023)), {
  maxLength: 24,
  size: "max",
});

const options = fc.record({
  oracle: fc.constantFrom("witness", "flow", "sparsifier", "hdt"),
  shortcuts: fc.boolean(),
});

for (const [entry, kecs, numRuns, share] of [
  ["kecs", core, 400, 0.8],
  ["kecs/worker", worker, 40, 0.2],
]) {
  test(`${entry}: mixed edits match brute force, and Change records alone rebuild the labels`, () =>
    fc.assert(
      fc.asyncProperty(anyGraph, smallK, options, script, async (graph, k, options, script) => {
        fc.pre(!graph.unit || ["witness", "flow"].includes(options.oracle));
        fc.pre(k <= 2 || options.oracle !== "hdt");
        using d = await kecs.compute(graph.input, scaledK(k, graph), options);
        const model = await Model.of(d, graph);
        await model.checkPartition();
        for (const [action, a, b] of script) {
          await actions[action](model, a, b);
          await model.checkPartition();
        }
      }),
      runs(numRuns, share),
    ));
}

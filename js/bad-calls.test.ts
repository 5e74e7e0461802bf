import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as core from "kecs";
import * as worker from "kecs/worker";
import { cycle, pairs, triangle } from "./test/graphs.js";

function* failsHalfway(first) {
  yield first;
  throw new Error("disk on fire");
}

const refused = (call, code, message) =>
  assert.rejects(
    async () => call(),
    (error) => {
      assert.ok(error instanceof core.KecsError, String(error));
      assert.equal(error.code, code, error.message);
      assert.ok(error.message.includes(message), `"${error.message}" does not mention ${message}`);
      return true;
    },
  );

const badK = [
  [0, "0"],
  [-2, "-2"],
  [1.9, "1.9"],
  [Number.NaN, "NaN"],
  [Number.POSITIVE_INFINITY, "Infinity"],
  ["2", '"2"'],
  [2n, "2n"],
  [undefined, "undefined"],
];

const badGraphs = () => [
  [undefined, "undefined"],
  [null, "null"],
  ["a b", '"a b"'],
  [{}, "an object"],
  [["ab"], 'edge 0 must be a pair [u, v], got "ab"'],
  [[...triangle, ["a", "b", 5]], "edge 3 must be a pair [u, v], got an array of length 3"],
  [[["a", null]], "null"],
  [[[{}, "a"]], "an object"],
  [{ nodes: [true], edges: [] }, "true"],
  [{ nodes: "abc", edges: [] }, '"abc"'],
  [{ edges: 7 }, "7"],
  [Uint32Array.of(0, 1), "{ vertexCount, edges }"],
  [{ edges: Uint32Array.of(0, 1) }, "vertexCount"],
  [{ vertexCount: 2.5, edges: Uint32Array.of(0, 1) }, "2.5"],
  [{ vertexCount: -1, edges: Uint32Array.of() }, "-1"],
  [{ vertexCount: 2, edges: Float64Array.of(0, 1) }, "Float64Array"],
  [{ vertexCount: 2, edges: Uint32Array.of(0, 1, 1) }, "length 3"],
  [{ vertexCount: 2, edges: Uint32Array.of(0, 1, 1, 2) }, "edge 1 ends at 2"],
  [{ vertexCount: 2, edges: Uint32Array.of(0, 2 ** 32 - 1) }, "4294967295"],
  [{ vertexCount: 2, edges: Int32Array.of(-1, 0) }, "-1"],
  [failsHalfway(["a", "b"]), "disk on fire"],
];

for (const [entry, kecs] of Object.entries({ kecs: core, "kecs/worker": worker })) {
  describe(entry, () => {
    const withK = [kecs.compute, kecs.components, kecs.certificate, kecs.trace, kecs.pairwise];

    test("a bad k is refused and named", async () => {
      const levels = await kecs.hierarchy(triangle);
      for (const [k, shown] of badK) {
        for (const call of withK) await refused(() => call(triangle, k), "INVALID_K", `got ${shown}`);
        await refused(() => levels.labels(k), "INVALID_K", `got ${shown}`);
        await refused(() => levels.subgraphs(k), "INVALID_K", `got ${shown}`);
      }
    });

    test("a k beyond 32 bits does not wrap around", async () => {
      for (const k of [2 ** 31, 2 ** 32 + 1, 1e300]) {
        using d = await kecs.compute(triangle, k);
        assert.deepEqual([d.k, d.subgraphCount], [k, 3]);
        assert.deepEqual((await d.addEdge("a", "b")).merged, []);
        assert.equal((await kecs.components(triangle, k)).length, 3);
        assert.deepEqual((await kecs.trace(triangle, k)).at(-1).labels, [0, 1, 2]);
      }
    });

    test("a bad graph is refused and named", async () => {
      for (const call of [...withK, (graph) => kecs.hierarchy(graph)]) {
        for (const [graph, shown] of badGraphs()) await refused(() => call(graph, 2), "INVALID_GRAPH", shown);
      }
    });

    test("a bad weight is refused, and its edge named", async () => {
      for (const call of [kecs.compute, kecs.components, (graph) => kecs.hierarchy(graph)]) {
        for (const weight of [-1, 0.5, 2 ** 31, Number.NaN, "2", null, undefined]) {
          const graph = { edges: triangle, weights: [1, weight, 1] };
          await refused(() => call(graph, 2), "INVALID_GRAPH", 'edge 1, between "b" and "c"');
        }
        for (const [graph, shown] of [
          [{ ...cycle(3), weights: Uint32Array.of(1, 1, 2 ** 32 - 1) }, "edge 2, between 2 and 0"],
          [{ edges: triangle, weights: [1, 1] }, "edge 2"],
          [{ edges: triangle, weights: [1, 1, 1, 1] }, "4 weights for 3 edges"],
          [{ edges: triangle, weights: "111" }, '"111"'],
          [[["a", "b", 5]], "{ edges: [[u, v]], weights: [w] }"],
        ]) {
          await refused(() => call(graph, 2), "INVALID_GRAPH", shown);
        }
      }
    });

    test("what takes no weights refuses them, and changes nothing", async () => {
      const graph = { edges: triangle, weights: [1, 2, 3] };
      for (const name of ["certificate", "trace", "pairwise"]) {
        await refused(() => kecs[name](graph, 2), "INVALID_GRAPH", `${name} does not take weights`);
      }
      using p = await kecs.pairwise(triangle, 3);
      await refused(() => p.addEdge("a", "b", 2), "INVALID_GRAPH", "weights");
      assert.equal(await p.edgeConnected("a", "b"), false);

      await refused(() => kecs.compute(graph, 2, { oracle: "sparsifier" }), "INVALID_OPTION", "weights");
      using d = await kecs.compute(triangle, 2, { oracle: "sparsifier" });
      await refused(() => d.addEdge("y", "z", 2), "INVALID_OPTION", "weights");
      await refused(() => d.addEdges(pairs("ax yz"), [1, 2]), "INVALID_OPTION", "weights");
      assert.deepEqual([d.vertexCount, d.edgeCount, d.subgraphCount], [3, 3, 1]);
      assert.deepEqual((await d.addEdges(pairs("za zb"))).edges, [3, 4]);
      assert.deepEqual(await d.subgraphs(), [["a", "b", "c", "z"]]);
    });

    test("a bad option is refused and named", async () => {
      for (const [options, shown] of [
        [{ oracle: "delphi" }, '"delphi"'],
        [{ shortcuts: "no" }, '"no"'],
        [{ onProgress: 1 }, "onProgress"],
        ["flow", '"flow"'],
      ]) {
        await refused(() => kecs.compute(triangle, 2, options), "INVALID_OPTION", shown);
      }
      await refused(() => kecs.trace(triangle, 2, { deleteEdge: 3 }), "UNKNOWN_EDGE", "3");
      await refused(() => kecs.init({ wasm: 5 }), "INVALID_OPTION", "5");
    });

    test("a bad edit or query changes nothing", async () => {
      using d = await kecs.compute(pairs("ab bc ca cd 12"), 2);
      await d.deleteEdgeById(3);
      const state = async () => [await d.subgraphs(), d.vertexCount, d.edgeCount, await d.criticalEdges()];
      const expected = [[["a", "b", "c"], ["d"], ["1"], ["2"]], 6, 4, [0, 1, 2]];
      for (const [call, code, shown] of [
        [() => d.subgraphOf("z"), "UNKNOWN_VERTEX", '"z"'],
        [() => d.subgraphOf(1), "UNKNOWN_VERTEX", 'no vertex 1; it has the string "1"'],
        [() => d.subgraphOf(() => {}), "UNKNOWN_VERTEX", "a function"],
        [() => d.sameSubgraph("a"), "UNKNOWN_VERTEX", "undefined"],
        [() => d.edgeConnected("a", "z"), "UNKNOWN_VERTEX", '"z"'],
        [() => d.explain("z", "a"), "UNKNOWN_VERTEX", '"z"'],
        [() => d.deleteVertex("z"), "UNKNOWN_VERTEX", '"z"'],
        [() => d.deleteEdge("a", "z"), "UNKNOWN_VERTEX", '"z"'],
        [() => d.deleteEdge("c", "d"), "UNKNOWN_EDGE", '"c" and "d"'],
        ...[3, 5, -1, 0.5, Number.NaN, 2 ** 32, "0", null].flatMap((edge) => [
          [() => d.deleteEdgeById(edge), "UNKNOWN_EDGE", String(edge)],
          [() => d.cutOffBy([0, edge]), "UNKNOWN_EDGE", String(edge)],
          [() => d.previewDeletion(edge), "UNKNOWN_EDGE", String(edge)],
          [() => d.deleteEdges([0, edge]), "UNKNOWN_EDGE", String(edge)],
        ]),
        [() => d.deleteEdges([0, 1, 1]), "UNKNOWN_EDGE", "1"],
        [() => d.deleteEdges(0), "UNKNOWN_EDGE", "a list"],
        [() => d.deleteEdges(failsHalfway(0)), "INVALID_GRAPH", "disk on fire"],
        [() => d.addEdge("new", null), "INVALID_GRAPH", "null"],
        [() => d.addEdge("new", "a", -1), "INVALID_GRAPH", 'between "new" and "a", must be a whole number'],
        [() => d.addEdge("new", "a", "2"), "INVALID_GRAPH", 'got "2"'],
        [
          () =>
            d.addEdges([
              ["new", "a"],
              ["b", null],
            ]),
          "INVALID_GRAPH",
          "edge 1",
        ],
        [() => d.addEdges([["new", "a", 2]]), "INVALID_GRAPH", "addEdges([[u, v]], [w])"],
        [() => d.addEdges(pairs("za zb"), [1, 0.5]), "INVALID_GRAPH", 'edge 1, between "z" and "b"'],
        [() => d.addEdges(failsHalfway(["new", "a"])), "INVALID_GRAPH", "disk on fire"],
        [() => d.addEdges("ab"), "INVALID_GRAPH", '"ab"'],
        [() => d.addVertex(Symbol("s")), "INVALID_GRAPH", "Symbol(s)"],
        [() => d.weakCuts({ limit: 1.5 }), "INVALID_OPTION", "1.5"],
        [() => d.weakCuts({ limit: -1 }), "INVALID_OPTION", "-1"],
        [() => d.weakCuts({ onProgress: 1 }), "INVALID_OPTION", "onProgress"],
        [
          () => d.failures({ sources: ["a", "nowhere"] }),
          "UNKNOWN_VERTEX",
          'sources: the graph has no vertex "nowhere"',
        ],
        [() => d.failures({ sources: "a" }), "INVALID_OPTION", "a list of vertices"],
        [() => d.failures({ sources: failsHalfway("a") }), "INVALID_GRAPH", "disk on fire"],
        [() => d.failures({ demand: [1] }), "INVALID_OPTION", "6 numbers"],
        [() => d.failures({ demand: new Set([1, 2, 3, 4, 5, 6]) }), "INVALID_OPTION", "6 numbers"],
        [() => d.failures({ demand: Array(6).fill(1e308) }), "INVALID_OPTION", "add up"],
        [() => d.survey({ demand: new Map([["nowhere", 1]]) }), "UNKNOWN_VERTEX", '"nowhere"'],
        ...[-1, Number.NaN, 1 / 0, "2", null].map((demand) => [
          () => d.cutOffBy([], { demand: new Map([["b", demand]]) }),
          "INVALID_OPTION",
          'the demand of "b"',
        ]),
        [() => d.failures({ of: "edges" }), "INVALID_OPTION", '"edgePair"'],
        [() => d.failures({ of: [{}, [0, 1]] }), "INVALID_OPTION", "scenario 1"],
        [() => d.failures({ of: [{}, { edges: [3] }], limit: 0 }), "UNKNOWN_EDGE", "scenario 1"],
        [() => d.failures({ of: [{ vertices: ["nowhere"] }] }), "UNKNOWN_VERTEX", "scenario 0"],
        [() => d.failures({ limit: -1 }), "INVALID_OPTION", "-1"],
        [() => d.cutOffBy([], { vertices: ["nowhere"] }), "UNKNOWN_VERTEX", '"nowhere"'],
        [() => d.cheapestRepair(), "INVALID_OPTION", "candidates"],
        ...[
          [{ candidates: pairs("ab az") }, "UNKNOWN_VERTEX", 'candidate 1: the graph has no vertex "z"'],
          [{ candidates: [["a", "b"], ["a"]] }, "INVALID_OPTION", "candidate 1"],
          [{ costs: [1] }, "INVALID_OPTION", "2 numbers"],
          [{ costs: [1, -1] }, "INVALID_OPTION", 'candidate 1, between "a" and "d"'],
          [{ costs: [1, "2"] }, "INVALID_OPTION", '"2"'],
          [{ costs: [1, 1 / 0] }, "INVALID_OPTION", "Infinity"],
          [{ weights: [1, 0.5] }, "INVALID_GRAPH", 'candidate 1, between "a" and "d"'],
          [{ vertices: ["a"] }, "INVALID_OPTION", "true or false"],
        ].map(([bad, ...expected]) => [
          () => d.cheapestRepair({ candidates: pairs("ab ad"), costs: [1, 1], ...bad }),
          ...expected,
        ]),
        [() => d.augmentation({ positions: [0, 0] }), "INVALID_OPTION", "12 numbers"],
        [() => d.augmentation({ positions: null }), "INVALID_OPTION", "null"],
        [() => d.augmentation({ positions: Array(12).fill(1 / 0) }), "INVALID_OPTION", 'the x of "a"'],
        [() => d.augmentation({ positions: new Map([["b", { x: 0 }]]) }), "INVALID_OPTION", 'the y of "b"'],
        [() => d.augmentation({ positions: new Map([[1, { x: 0, y: 0 }]]) }), "INVALID_OPTION", "keys"],
        [() => d.subgraphs({ minSize: "2" }), "INVALID_OPTION", '"2"'],
      ]) {
        await refused(call, code, shown);
        assert.deepEqual(await state(), expected);
      }
      assert.equal((await d.addEdge("c", "d")).edge, 5);
    });

    test("a bad call on a pairwise structure changes nothing", async () => {
      const p = await kecs.pairwise(pairs("ab ab bc"), 2);
      await refused(() => p.deleteEdge("a", "c"), "UNKNOWN_EDGE", '"a" and "c"');
      await refused(() => p.addEdge("z", null), "INVALID_GRAPH", "null");
      await refused(() => p.edgeConnected("a", "z"), "UNKNOWN_VERTEX", '"z"');
      assert.equal(await p.edgeConnected("a", "b"), true);
      await p.dispose();
      for (const name of ["addEdge", "deleteEdge", "edgeConnected", "stats"]) {
        await refused(() => p[name]("a", "b"), "DISPOSED", "disposed");
      }
    });

    test("a typed-array graph knows only its own numbers", async () => {
      using d = await kecs.compute(cycle(3), 2);
      await d.deleteVertex(0);
      for (const v of [0, 3, -1, 1.5, "1", 2 ** 32 + 1, Number.NaN]) {
        await refused(() => d.subgraphOf(v), "UNKNOWN_VERTEX", String(v));
      }
    });

    test("a disposed decomposition refuses every call, and never reaches the one that took its place", async () => {
      const disposed = await kecs.compute(triangle, 2);
      await disposed.dispose();
      using next = await kecs.compute(triangle, 2);
      using local = await core.compute(triangle, 2);
      const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(local));
      const args = { subgraphs: [], deleteEdges: [[0]], deleteEdgeById: [0], previewDeletion: [0] };
      for (const name of methods.filter((name) => name !== "constructor" && name !== "dispose")) {
        await refused(() => disposed[name](...(args[name] ?? ["a", "b"])), "DISPOSED", "disposed");
      }
      await disposed.dispose();
      assert.deepEqual(await next.subgraphs(), [["a", "b", "c"]]);
    });

    test("the graph is read when the call is made, and the caller's array is left alone", async () => {
      const edges = Uint32Array.of(9, 0, 1, 1, 2, 2, 0, 9).subarray(1, 7);
      const computing = kecs.compute({ vertexCount: 3, edges }, 2);
      assert.deepEqual([...edges], [0, 1, 1, 2, 2, 0]);
      edges.fill(0);
      using d = await computing;
      assert.equal(d.subgraphCount, 1);
    });

    test("an error thrown by onProgress ends that call alone", async () => {
      using other = await kecs.compute(triangle, 2);
      const mine = new Error("enough");
      const onProgress = () => {
        throw mine;
      };
      await assert.rejects(kecs.compute(cycle(50_000), 2, { onProgress }), (error) => error === mine);
      await assert.rejects(kecs.hierarchy(cycle(50_000), { onProgress }), (error) => error === mine);
      assert.equal((await other.deleteEdgeById(0)).split.length, 2);
    });
  });
}

test("onProgress may use other decompositions, and start new ones", async () => {
  using other = await core.compute(triangle, 2);
  const nested = [];
  const onProgress = () => {
    other.deleteEdges([other.addEdge("a", "b").edge]);
    nested.push(core.components(triangle, 2));
  };
  using d = await core.compute(cycle(50_000), 2, { shortcuts: false, onProgress });
  assert.deepEqual([d.subgraphCount, other.edgeCount], [1, 3]);
  assert.deepEqual((await Promise.all(nested)).at(-1), [["a", "b", "c"]]);
});

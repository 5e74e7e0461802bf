import assert from "node:assert/strict";
import { test } from "node:test";
import { inChild } from "../test/child.js";

// Each call is tried from ever shallower depths, starting where the stack is full, until it has room.
const source = `
  import { compute } from "kecs";
  const n = 20_000;
  const cycle = { vertexCount: n, edges: Uint32Array.from({ length: 2 * n }, (_, i) => ((i + 1) >> 1) % n) };
  const [d, bystander] = [await compute(cycle, 2), await compute([[0, 1], [1, 0]], 2)];
  const errors = new Set();
  function withFullStack(call) {
    try {
      return withFullStack(call);
    } catch (error) {
      if (error.code === "ENGINE_FAILED") throw error;
      errors.add((error.cause ?? error).name); // an overflow while reading the caller's list is wrapped
      return call();
    }
  }
  const results = [
    () => d.sameSubgraph(0, 1),
    () => d.deleteEdgeById(0).split.length,
    () => d.weakCuts({ onProgress() {} }).length,
    () => d.addEdge(0, "new").edge,
    () => d.addEdges([["new", "newer"], ["newer", 1]]).edges,
    () => d.subgraphCount,
    () => d.deleteVertex("new").split.length,
    () => [d.vertexCount, d.edgeCount, d.vertices().length],
    () => d.dispose() ?? "disposed",
  ].map(withFullStack);
  console.log(JSON.stringify([[...errors], results, bystander.subgraphs()]));`;

for (const [compiler, flags] of [
  ["as it starts", []],
  ["once optimised", ["--no-liftoff"]],
]) {
  test(`with the stack nearly full, a call throws and can be tried again: ${compiler}`, async () => {
    const n = 20_000;
    assert.deepEqual(await inChild(flags, source), [
      ["RangeError"],
      [true, n - 1, n - 1, n, [n + 1, n + 2], 1, n, [n + 1, n, n + 1], "disposed"],
      [[0, 1]],
    ]);
  });
}

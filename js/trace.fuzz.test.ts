import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { trace } from "kecs";
import * as worker from "kecs/worker";
import * as brute from "./test/brute.js";
import { cycle, runs, smallGraph, smallK } from "./test/graphs.js";
import { checkPaths } from "./test/proofs.js";

/** Replays a trace on its own copy of the graph, checking each step's claim and then Lemma 3.4. */
function replay(steps, { vertices, edges: given }, k) {
  const edges = new Map(given.entries());
  const answer = () => brute.subgraphs(vertices, [...edges.values()], k);
  const piecesOf = ({ labels }) =>
    [...new Set(labels)].map((label) => vertices.filter((_, i) => labels[i] === label));
  const leaving = (set, piece) =>
    [...edges]
      .filter(([, [u, v]]) => piece.includes(u) && piece.includes(v) && set.includes(u) !== set.includes(v))
      .map(([id]) => id);

  assert.deepEqual([steps[0].kind, steps.at(-1).kind], ["start", "done"]);
  steps.forEach((step, i) => {
    const before = steps[i - 1];
    const pieceOf = (v) => brute.groupOf(piecesOf(before), v);
    const { kind, u, v } = step;
    if (kind === "delete") {
      assert.deepEqual(new Set(edges.get(step.edge)), new Set([u, v]));
      edges.delete(step.edge);
    } else if (kind === "pair") {
      assert.ok(u !== v && step.L.includes(u) && step.L.includes(v) && pieceOf(u).includes(v));
    } else if (kind === "connected") {
      checkPaths(edges, step.paths, { u, v, k, within: pieceOf(u) });
    } else if (kind === "drop") {
      assert.ok([before.u, before.v].includes(step.vertex));
      assert.deepEqual(new Set(step.L), new Set(before.L.filter((x) => x !== step.vertex)));
    } else if (kind === "separated") {
      const inside = [...edges].filter(([, ends]) => ends.every((end) => pieceOf(u).includes(end)));
      const rest = inside.filter(([id]) => !step.cut.includes(id)).map(([, ends]) => ends);
      assert.ok(step.cut.length < k && !brute.reach(rest, u).has(v));
    } else if (kind === "search") {
      assert.ok(edges.get(step.edge).includes(step.vertex) && pieceOf(step.from).includes(step.vertex));
    } else if (kind === "found") {
      assert.ok(step.U.length < pieceOf(step.U[0]).length);
      for (const x of step.U)
        assert.ok(
          brute.groupOf(answer(), x).every((y) => step.U.includes(y)),
          "U parts a subgraph",
        );
    } else if (kind === "cut") {
      assert.deepEqual(new Set(step.edges), new Set(leaving(step.U, pieceOf(step.U[0]))));
      assert.deepEqual(new Set(brute.groupOf(piecesOf(step), step.U[0])), new Set(step.U));
      assert.ok(
        step.U.every((x) => step.L.includes(x)),
        "the call gets L = U",
      );
      assert.ok(step.U.length === 1 || step.U.includes(steps[i + 1].u), "the call runs at once");
    }
    for (const piece of piecesOf(step)) {
      for (const side of brute.smallCuts(piece, [...edges.values()], k).flat()) {
        assert.ok(
          side.some((x) => step.L.includes(x)),
          `step ${i}: a small cut has no vertex of L on one side`,
        );
      }
    }
  });
  assert.deepEqual(steps.at(-1).labels, brute.labelsOf(vertices, answer()));
  return edges;
}

test("a trace of Algorithm 1 keeps the invariant on L and ends in the right partition", () =>
  fc.assert(
    fc.asyncProperty(smallGraph, smallK, async (graph, k) => {
      const steps = await trace(graph.input, k);
      assert.deepEqual(new Set(steps[0].L), new Set(graph.vertices));
      replay(steps, graph, k);
    }),
    runs(200, 0.5),
  ));

test("so does a trace of Algorithm 2", () =>
  fc.assert(
    fc.asyncProperty(smallGraph, smallK, fc.nat(), async (graph, k, n) => {
      fc.pre(graph.edges.length > 0);
      const deleteEdge = n % graph.edges.length;
      const steps = await trace(graph.input, k, { deleteEdge });
      assert.deepEqual(steps[0].L, []);
      assert.ok(!replay(steps, graph, k).has(deleteEdge));
    }),
    runs(200, 0.5),
  ));

test("the largest graph that can be traced gives the same steps in a worker", async () => {
  const options = { deleteEdge: 7 };
  const steps = await trace(cycle(200), 2, options);
  assert.equal(new Set(steps.at(-1).labels).size, 200);
  assert.deepEqual(await worker.trace(cycle(200), 2, options), steps);
  await assert.rejects(trace(cycle(201), 2), { code: "LIMIT_EXCEEDED", message: /201/ });
});

import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import * as core from "kecs";
import * as worker from "kecs/worker";
import * as brute from "./test/brute.js";
import { anyGraph, runs, scaledK, smallGraph, smallK } from "./test/graphs.js";

for (const [entry, kecs] of Object.entries({ kecs: core, "kecs/worker": worker })) {
  const check = (name, graphs, property) =>
    test(`${entry}: ${name}`, () => fc.assert(fc.asyncProperty(graphs, smallK, property), runs(100, 1 / 8)));

  check("hierarchy has the subgraphs of every k", anyGraph, async ({ input, vertices, edges, unit = 1 }) => {
    const levels = await kecs.hierarchy(input);
    const strength = vertices.map(() => 0);
    const changes = [];
    // Every cut weighs a whole number of units, so nothing changes in between.
    for (let k = unit, more = true; more; k += unit) {
      const expected = brute.subgraphs(vertices, edges, k);
      if (brute.subgraphs(vertices, edges, k + 1).length > expected.length) changes.push(k);
      assert.deepEqual(levels.subgraphs(k - unit + 1), expected);
      assert.deepEqual([...levels.labels(k)], brute.labelsOf(vertices, expected));
      const { parent, level } = levels.tree();
      const firstOf = (i) => (level[i] >= k ? firstOf(parent[i]) : i);
      assert.deepEqual([...vertices.keys()].map(firstOf), brute.labelsOf(vertices, expected));
      const proper = expected.filter((group) => group.length > 1);
      assert.deepEqual(levels.subgraphs(k, { minSize: 2 }), proper);
      for (const v of proper.flat()) strength[vertices.indexOf(v)] = k;
      more = proper.length > 0;
    }
    assert.deepEqual(
      vertices.map((v) => levels.strength(v)),
      strength,
    );
    assert.equal(levels.maxK, Math.max(0, ...strength));
    assert.deepEqual(levels.levels, changes);
  });

  check("components are the classes that no small cut separates", anyGraph, async (graph, units) => {
    const k = scaledK(units, graph);
    assert.deepEqual(await kecs.components(graph.input, k), brute.components(graph.vertices, graph.edges, k));
  });

  check("minCut is a lightest cut", anyGraph, async ({ input, vertices, edges }) => {
    const { weight, edges: ids, side } = await kecs.minCut(input);
    const weights = [...brute.bipartitions(vertices)].map((sides) => brute.crossing(edges, ...sides));
    assert.equal(weight, vertices.length < 2 ? 0 : Math.min(...weights));
    assert.ok(2 * side.length <= vertices.length && side.length > 0 === vertices.length > 1);
    assert.deepEqual(
      side,
      vertices.filter((v) => side.includes(v)),
    );
    const crosses = ([u, v, weight]) => weight !== 0 && side.includes(u) !== side.includes(v);
    assert.deepEqual(
      ids,
      [...edges.keys()].filter((id) => crosses(edges[id])),
    );
    assert.equal(brute.weightOf(edges.filter(crosses)), weight);
  });

  check("pairwise follows deletions and insertions", smallGraph, async ({ input, vertices, edges }, k) => {
    const oracle = [undefined, "sparsifier", "hdt"][edges.length % (k <= 2 ? 3 : 2)];
    using p = await kecs.pairwise(input, k, { oracle });
    const [nodes, current] = [new Set(vertices), [...edges]];
    for (const [i, [u, v]] of edges.entries()) {
      await p.deleteEdge(...current.shift());
      if (i % 3 > 0) {
        current.push([i % 2 ? u : "new", v]);
        nodes.add(current.at(-1)[0]);
        await p.addEdge(...current.at(-1));
      }
      const component = brute.groupOf(brute.components([...nodes], current, k), u);
      for (const x of nodes) assert.equal(await p.edgeConnected(u, x), component.includes(x));
    }
  });

  check("the certificate has the graph's subgraphs", smallGraph, async ({ input, vertices, edges }, k) => {
    const kept = await kecs.certificate(input, k);
    assert.equal(new Set(kept).size, kept.length);
    assert.deepEqual(
      brute.subgraphs(
        vertices,
        kept.map((id) => edges[id]),
        k,
      ),
      brute.subgraphs(vertices, edges, k),
    );
  });
}

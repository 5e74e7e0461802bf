import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { distanceBetween, pairsWithin, withLinks } from "kecs/formats";

const links = [
  { ends: [0, 2], weight: 2, id: "T1" },
  { ends: [1, 2], weight: 1 },
];
const columnsOf = (graph) => graph.edgeAttributes.map(({ name, type, values }) => [name, type, values]);

test("without weights, a link is as many edges as it weighs", () => {
  const edgeAttributes = [{ name: "added", type: "boolean", values: [true] }];
  const graph = { edges: Uint32Array.of(0, 1), edgeAttributes };
  const attributes = [{ name: "cost", type: "number", values: [0.5, 7] }];
  const repaired = withLinks(graph, links, { attributes });
  assert.deepEqual([...repaired.edges], [0, 1, 0, 2, 0, 2, 1, 2]);
  assert.deepEqual([repaired.weights, repaired.edgeIds], [undefined, ["", "T1", "T1", ""]]);
  assert.deepEqual(columnsOf(repaired), [
    ["original added", "boolean", [true, undefined, undefined, undefined]],
    ["cost", "number", [undefined, 0.5, 0.5, 7]],
    ["added", "boolean", [false, true, true, true]],
  ]);
  assert.deepEqual(columnsOf(withLinks(graph, links, { keepMarks: true })), [
    ["added", "boolean", [true, true, true, true]],
  ]);
});

test("with weights, a link is one edge, whose weight is also in the weights' own column", () => {
  const edgeAttributes = [{ name: "MW", type: "integer", values: [3] }];
  const graph = { edges: Int32Array.of(0, 1), weights: Uint32Array.of(6), edgeAttributes };
  const repaired = withLinks(graph, links, { weight: "mw", weightUnit: 0.5 });
  assert.deepEqual(
    [repaired.edges, repaired.weights],
    [Int32Array.of(0, 1, 0, 2, 1, 2), Uint32Array.of(6, 2, 1)],
  );
  assert.deepEqual(columnsOf(repaired)[0], ["MW", "number", [3, 1, 0.5]]);
});

test("pairsWithin finds what trying every pair finds, across the 180th meridian too", () => {
  const position = fc.option(
    fc.record({ x: fc.integer({ min: 170, max: 190 }), y: fc.integer({ min: -150, max: 20 }) }),
    {
      nil: undefined,
    },
  );
  const graphs = fc.record({
    positions: fc.array(position, { minLength: 6, maxLength: 30 }),
    geographic: fc.boolean(),
    edges: fc.array(fc.nat(5), { minLength: 8, maxLength: 8 }),
    weights: fc.array(fc.nat(2), { minLength: 4, maxLength: 4 }),
  });
  const property = fc.property(graphs, fc.nat(40), (graph, steps) => {
    const { positions, geographic, edges, weights } = graph;
    const distance = geographic ? steps ** 2 * 20_000 : steps;
    const joined = (u, v) =>
      weights.some((w, e) => w > 0 && `${edges.slice(2 * e, 2 * e + 2).sort()}` === `${u},${v}`);
    const near = (a, b) => a && b && distanceBetween(a, b, geographic) <= distance;
    const expected = positions.flatMap((a, u) =>
      positions.flatMap((b, v) => (u < v && near(a, b) && !joined(u, v) ? [u, v] : [])),
    );
    assert.deepEqual([...pairsWithin(graph, distance)], expected);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("too many near pairs are refused, long before all are found", () => {
  const positions = Array.from({ length: 100_000 }, (_, x) => ({ x, y: 0 }));
  assert.throws(() => pairsWithin({ positions, edges: [] }, 1e6), { code: "LIMIT_EXCEEDED" });
});

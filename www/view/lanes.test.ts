import assert from "node:assert/strict";
import { test } from "node:test";
import { Adjacency } from "./adjacency.js";
import { bundlesOf, lanesOf } from "./lanes.js";

const lanes = (edges) => lanesOf(new Adjacency(3, edges), edges.length / 2);

test("a few parallel edges lie evenly about the straight line, and loops nest", () => {
  const { lane, crowds } = lanes([0, 1, 1, 0, 0, 1, 1, 2, 2, 2, 2, 2]);
  assert.deepEqual([[...lane], crowds], [[-1, 0, 1, 0, 0, 1], []]);
});

test("five or more become one bundle of each kind", () => {
  const crowded = lanes([1, 2, ...Array(5).fill([0, 1]).flat()]);
  const { lane, leader, members } = bundlesOf(crowded, (edge) => (edge === 1 ? 1 : 0));
  assert.deepEqual([...members], [[2, [2, 3, 4, 5]]]);
  assert.deepEqual([...leader], [0, 1, 2, 2, 2, 2]);
  assert.deepEqual([...lane], [0, 1.25, 0, 0, 0, 0]);
});

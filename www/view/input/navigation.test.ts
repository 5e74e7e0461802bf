import assert from "node:assert/strict";
import { test } from "node:test";
import { distance } from "../measure.js";
import { drawing, frameOf } from "../test/frames.js";
import { edgesToVisit, nextVertex, placeBeside, vertexToward } from "./navigation.js";

const places = { a: [400, 300], b: [490, 300], c: [600, 300], d: [440, 400] };

test("the cursor prefers what is straight ahead, and skips what is hidden", () => {
  const right = { x: 1, y: 0 };
  assert.equal(vertexToward(frameOf(drawing(places)), 0, right), 1);
  const frame = frameOf(drawing(places, "ab ac", { hidden: [0, 1, 0, 0] }));
  assert.deepEqual([vertexToward(frame, 0, right), vertexToward(frame, 2, right)], [2, 2]);
  assert.deepEqual([nextVertex(frame.scene, 0, 1), nextVertex(frame.scene, 0, -1)], [2, 3]);
  assert.deepEqual(edgesToVisit(frame.scene, 0, true), [1]);
});

test("a bundle is one stop", () => {
  assert.deepEqual(edgesToVisit(frameOf(drawing(places, `${"ab".repeat(9)} ad`)).scene, 0, true), [0, 9]);
});

test("a new vertex lands on no other", () => {
  const place = placeBeside(frameOf(drawing(places)), 0);
  for (const [x, y] of Object.values(places)) assert.ok(distance(place, { x, y }) > 45);
});

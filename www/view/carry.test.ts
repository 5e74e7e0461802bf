import assert from "node:assert/strict";
import { test } from "node:test";
import { carry } from "./carry.js";
import { drawing, frameOf, scattered } from "./test/frames.js";

test("a group is shown moving as one, and the picture is left as it was", () => {
  const frame = frameOf(drawing({ a: [0, 0], b: [10, 0], c: [5, 5] }), { k: 2, x: 100, y: 100 });
  const { scene, lifted } = carry(frame.scene, frame, [0, 1], 1, { x: 140, y: 120 });
  assert.deepEqual([[...scene.picture.positions], lifted], [[10, 10, 20, 10, 5, 5], undefined]);
  assert.deepEqual(frame.scene.picture.positions, [0, 0, 10, 0, 5, 5]);
});

test("in a busy scene, what stays put is one frame for the whole drag", () => {
  const frame = frameOf(scattered(1, 500, 1500));
  const first = carry(frame.scene, frame, [7], 7, { x: 1, y: 1 });
  assert.ok(!first.lifted.rest.shows(7) && first.lifted.rest.shows(8));
  assert.equal(carry(frame.scene, frame, [7], 7, { x: 2, y: 2 }, first).lifted.rest, first.lifted.rest);
});

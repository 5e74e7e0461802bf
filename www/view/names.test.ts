import assert from "node:assert/strict";
import { test } from "node:test";
import { placeNames } from "./names.js";
import { frameOf, recorder, scattered } from "./test/frames.js";

test("names never overlap, and a source is named before a hub", () => {
  const picture = scattered(1, 300, 600);
  const names = picture.names.map((name) => `station ${name}`);
  const placed = placeNames(recorder(), frameOf({ ...picture, names, sources: [77] }));
  assert.equal([...placed.keys()][0], 77);
  const boxes = [...placed.values()];
  assert.ok(boxes.length > 20);
  for (const [i, a] of boxes.entries()) {
    for (const b of boxes.slice(0, i)) {
      assert.ok(Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom) > -3);
    }
  }
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { toggled } from "./selection.js";

test("a second vertex makes a pair, and a third starts afresh", () => {
  assert.deepEqual(toggled({ vertices: [1] }, 2, false), { vertices: [1, 2] });
  assert.deepEqual(toggled({ vertices: [1, 2] }, 3, false), { vertices: [3] });
  assert.deepEqual(toggled({ vertices: [1, 2] }, 1, false), { vertices: [2] });
});

test("gathering makes a group of two or more, which a plain pick replaces", () => {
  assert.deepEqual(toggled({ vertices: [1, 2] }, 3, true), { vertices: [1, 2, 3], grouped: true });
  assert.deepEqual(toggled({ vertices: [1, 2], grouped: true }, 2, true), { vertices: [1], grouped: false });
  assert.deepEqual(toggled({ vertices: [1, 2], grouped: true }, 2, false), { vertices: [2] });
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { amount, distanceText, list } from "./words.js";

test("an amount is short, and a small one is not rounded to 0", () => {
  assert.deepEqual([0, 0.00012, 1.2345, 99.99, 12345.6].map(amount), [
    "0",
    "0.00012",
    "1.23",
    "100",
    "12,346",
  ]);
});

test("a distance turns to kilometres when it rounds to 1,000 m", () => {
  assert.deepEqual([350, 999.7, 1254].map(distanceText), ["350 m", "1 km", "1.25 km"]);
});

test("a long list ends in a count", () => {
  assert.equal(list([1, 2, 3, 4, 5], 3), "1, 2 and 3 more");
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as turn } from "node:timers/promises";
import { signal } from "@preact/signals-core";
import { resetting, watch } from "./reactive.js";

test("a watcher runs once for changes in a row, and not after it is stopped", async () => {
  const [number, stop, seen] = [signal(1), new AbortController(), []];
  watch(() => seen.push(number.value), stop.signal);
  await turn();
  for (const value of [2, 3]) number.value = value;
  await turn();
  stop.abort();
  number.value = 4;
  await turn();
  assert.deepEqual(seen, [1, 3]);
});

test("a resetting value does not come back when its basis does", () => {
  const basis = signal("a");
  const chosen = resetting(basis, 0);
  chosen.value = 7;
  const seen = ["a", "b", "a"].map((value) => {
    basis.value = value;
    return chosen.value;
  });
  assert.deepEqual(seen, [7, 0, 0]);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { square } from "../test/host.js";
import { user } from "../test/user.js";
import { captionOf, sketchOf } from "./feedback.js";

test("the caption tells supply and weights, and what Delete would take", () => {
  const { state, keys } = user("look", {
    ...square(),
    sources: [0],
    demand: [0, 2.5, 1, 1],
    weights: [7, 1],
  });
  assert.equal(captionOf(state), "");
  keys("Enter");
  assert.match(captionOf(state), /^Vertex a, 1 edge, source\n.*Enter: deselect/);
  keys("ArrowRight");
  assert.match(captionOf(state), /^Vertex b, 2 edges, demand 2\.5\n.*Delete: delete a$/);
  keys("Shift+e");
  assert.match(captionOf(state), /^Edge b – a, weight 7\n/);
});

test("an edge that waits for a double click to pass shows at once", () => {
  const { state, tap } = user("edit");
  tap("a");
  tap("c");
  assert.deepEqual(sketchOf(state).tether, { from: 0, to: { x: 300, y: 300 } });
});

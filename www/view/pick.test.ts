import assert from "node:assert/strict";
import { test } from "node:test";
import { distance, range } from "./measure.js";
import { edgeAt, edgesAcross, vertexAt, verticesWithin } from "./pick.js";
import { drawing, frameOf, scattered } from "./test/frames.js";

const zoomed = { k: 2.5, x: -300, y: -200 };
const pair = { a: [100, 100], b: [400, 100] };

test("each vertex and each edge is found where it is drawn", () => {
  const frame = frameOf(scattered(2, 40, 300), zoomed);
  for (const v of range(40)) assert.equal(vertexAt(frame, frame.point(v), 0), v);
  for (const edge of range(300)) {
    // Curves are picked as straight pieces, which meet the curve at twelfths.
    const point = frame.along(edge, 5 / 12);
    assert.equal(edgeAt(frame, point, 0.001, false), frame.scene.leaderOf(edge));
  }
});

test("picking vertices agrees with a look at every one", () => {
  const frame = frameOf(scattered(3, 500, 0), zoomed);
  for (let i = 0; i < 300; i++) {
    const point = { x: (i * 53) % 800, y: (i * 97) % 600 };
    const gaps = range(500).map((v) => distance(point, frame.point(v)));
    const least = Math.min(...gaps);
    assert.equal(vertexAt(frame, point, 20), least <= frame.radius + 20 ? gaps.indexOf(least) : undefined);
  }
  const inside = range(500).filter((v) => [0, 1].every((i) => Math.abs(frame.xy[2 * v + i] - 300) <= 200));
  assert.deepEqual(verticesWithin(frame, { x: 500, y: 100 }, { x: 100, y: 500 }), inside);
});

test("hidden things are not picked, and ghosts only if asked for", () => {
  const middle = { x: 250, y: 100 };
  const hidden = frameOf(drawing(pair, "ab", { hidden: [1, 0] }));
  assert.deepEqual(
    [vertexAt(hidden, { x: 100, y: 100 }, 5), edgeAt(hidden, middle, 5, true)],
    [undefined, undefined],
  );
  const ghost = frameOf(drawing(pair, "", { ghosts: [0, 1] }));
  assert.deepEqual([edgeAt(ghost, middle, 5, false), edgeAt(ghost, middle, 5, true)], [undefined, 0]);
});

test("a swipe cuts all of a bundle but its ghosts", () => {
  const { edges, ...rest } = drawing(pair, "ab".repeat(6));
  const frame = frameOf({ ...rest, ghosts: edges, edges: [-1, -1, ...edges.slice(2)] });
  assert.deepEqual(edgesAcross(frame, { x: 240, y: 0 }, { x: 240, y: 200 }), [1, 2, 3, 4, 5]);
});

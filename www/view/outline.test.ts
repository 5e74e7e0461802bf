import assert from "node:assert/strict";
import { test } from "node:test";
import { polygonContains } from "d3-polygon";
import { distance, range } from "./measure.js";
import { Outliner } from "./outline.js";
import { finish } from "./pen.js";
import { drawing, frameOf, scattered } from "./test/frames.js";

const covers = (rings, { x, y }) => rings.filter((ring) => polygonContains(ring, [x, y])).length % 2 === 1;
const outline = (frame, vertices, padding = 20) => finish(new Outliner(frame, padding).around(vertices));
const ring = { a: [100, 100], b: [500, 100], c: [500, 500], d: [100, 500], e: [300, 300] };

test("the outline of one edge is at the padding from it", () => {
  const [line, ...others] = outline(frameOf(drawing(ring, "ab")), [0, 1]);
  assert.deepEqual(others, []);
  for (const [x, y] of line)
    assert.ok(Math.abs(Math.hypot(Math.max(0, 100 - x, x - 500), y - 100) - 20) < 0.5);
});

test("a dead end inside a loop is not shaded", () => {
  const frame = frameOf(drawing(ring, "ab bc cd da ae"));
  const rings = outline(frame, [0, 1, 2, 3]);
  assert.deepEqual(
    range(5).map((edge) => covers(rings, frame.along(edge, 0.5))),
    [true, true, true, true, false],
  );
});

test("a small hole is filled unless a vertex is in it, and a cut edge is not followed", () => {
  const triangle = { a: [100, 100], b: [230, 100], c: [165, 210] };
  assert.equal(outline(frameOf(drawing(triangle, "ab bc ca")), [0, 1, 2]).length, 1);
  assert.equal(outline(frameOf(drawing({ ...triangle, d: [165, 137] }, "ab bc ca")), [0, 1, 2]).length, 2);
  assert.equal(
    outline(frameOf(drawing(triangle, "", { edges: [-1, -1], ghosts: [0, 1] })), [0, 1]).length,
    2,
  );
});

test("no other vertex is ever shaded, and a member is unless one is close by", () => {
  for (const [seed, count, edges, padding, k] of [
    [1, 30, 40, 28, 1],
    [2, 400, 900, 8, 1],
    [3, 3000, 4000, 5, 1],
    [4, 400, 900, 20, 3],
  ]) {
    const frame = frameOf(scattered(seed, count, edges), { k, x: 400 * (1 - k), y: 300 * (1 - k) });
    const outliner = new Outliner(frame, padding);
    const seen = range(count).filter((v) => v < 400 && distance(frame.point(v), { x: 400, y: 300 }) < 300);
    for (const side of [0, 1]) {
      const [members, others] = [side, 1 - side].map((parity) =>
        range(count).filter((v) => v % 2 === parity),
      );
      const rings = finish(outliner.around(members));
      for (const v of seen) {
        const point = frame.point(v);
        if (v % 2 !== side) assert.ok(!covers(rings, point), `vertex ${v} of graph ${seed}`);
        else if (others.every((u) => distance(point, frame.point(u)) > 2 * frame.radius + 12))
          assert.ok(covers(rings, point));
      }
    }
  }
});

test("an edge whose ends are far off the screen is shaded where it crosses it", () => {
  const frame = frameOf(drawing({ a: [-1e7, 300], b: [1e7, 300] }, "ab"));
  assert.ok(covers(outline(frame, [0, 1]), { x: 400, y: 310 }));
});

test("the outline keeps its distance from the rim of a large vertex", () => {
  const frame = frameOf(drawing(ring, "", { demand: [99, 1, 1, 1, 1] }));
  const [line] = outline(frame, [0]);
  for (const [x, y] of line)
    assert.ok(Math.abs(Math.hypot(x - 100, y - 100) - (20 + 0.6 * frame.radius)) < 0.5);
});

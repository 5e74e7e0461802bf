import assert from "node:assert/strict";
import { test } from "node:test";
import { BoxIndex } from "./box-index.js";
import { boxAround, boxOf, range } from "./measure.js";
import { scattered } from "./test/frames.js";

function found(index, box) {
  const items = [];
  index.search(box, (item) => items.push(item));
  return items;
}

test("a search finds, once, every segment whose box meets its own", () => {
  const { positions, edges } = scattered(1, 300, 900);
  edges.fill(-1, 0, 20);
  const index = new BoxIndex(positions, edges);
  for (let i = 0; i < 200; i++) {
    const box = boxAround({ x: -100 + 5 * i, y: (i * 137) % 700 }, i % 40);
    const items = found(index, box);
    assert.equal(new Set(items).size, items.length);
    for (const edge of range(900).slice(10)) {
      const own = boxOf(positions, edges.slice(2 * edge, 2 * edge + 2));
      const meets =
        own.left <= box.right && own.right >= box.left && own.top <= box.bottom && own.bottom >= box.top;
      assert.ok(!meets || items.includes(edge));
    }
  }
});

test("a search in a grid of 180,000 edges visits under 100", () => {
  const positions = range(90_000).flatMap((v) => [v % 300, Math.floor(v / 300)]);
  const edges = range(89_700).flatMap((v) => [v, v % 300 === 299 ? v : v + 1, v, v + 300]);
  const box = boxAround({ x: 123.4, y: 200.2 }, 0.5);
  for (const ends of [edges, undefined]) {
    const { length } = found(new BoxIndex(positions, ends), box);
    assert.ok(length > 0 && length < 100, `${length} items`);
  }
});

test("no points, and points on one spot", () => {
  assert.deepEqual(found(new BoxIndex([]), boxAround({ x: 0, y: 0 }, 1)), []);
  assert.deepEqual(found(new BoxIndex([5, 5, 5, 5]), boxAround({ x: 5, y: 5 }, 0)), [0, 1]);
});

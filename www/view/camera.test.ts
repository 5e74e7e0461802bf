import assert from "node:assert/strict";
import { test } from "node:test";
import { fitting } from "./camera.js";
import { Frame } from "./frame.js";
import { boxOf, range } from "./measure.js";
import { Scene } from "./scene.js";

const positions = range(36).flatMap((v) => [v % 6, Math.floor(v / 6)]);
const grid = new Scene({ names: range(36).map(String), positions, edges: [] });
const inset = { top: 80, bottom: 56 };

function fitted(width, height) {
  const viewport = { width, height, pixelRatio: 1 };
  const frame = new Frame(grid, fitting(grid, viewport, inset), viewport);
  return { ...boxOf(frame.xy), radius: frame.radius };
}

test("a fitted graph is clear of the controls", () => {
  for (const [width, height] of [
    [1000, 700],
    [390, 500],
    [480, 300],
  ]) {
    const { left, top, right, bottom, radius } = fitted(width, height);
    assert.ok(
      Math.min(left, top - inset.top, width - right, height - inset.bottom - bottom) >= radius,
      `${height}`,
    );
  }
});

test("on a phone held sideways it takes at least 45% of the height, and its vertices do not touch", () => {
  for (const height of [300, 220, 160]) {
    const { top, bottom, radius } = fitted(480, height);
    assert.ok(bottom - top >= 0.449 * height && top > 0 && bottom < height);
    assert.ok(2 * radius < (bottom - top) / 5);
  }
});

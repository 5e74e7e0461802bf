import assert from "node:assert/strict";
import { test } from "node:test";
import { differs, Motion } from "./motion.js";
import { drawing, frameOf, recorder } from "./test/frames.js";

const places = { a: [100, 100], b: [200, 100], c: [300, 100] };
const whole = drawing(places, "ab bc", { groups: [0, 0, 0] });

test("a cut or a new layout is animated, and one vertex that was dragged is not", () => {
  const others = [
    { edges: [0, 1, -1, -1] },
    { positions: [1, 2, 3, 4, 5, 6] },
    { positions: [1, 2, ...places.b, ...places.c] },
  ];
  assert.deepEqual(
    others.map((changes) => differs(whole, { ...whole, ...changes })),
    [true, true, false],
  );
});

test("a piece that breaks off springs away, and comes back to rest", (t) => {
  let now = 0;
  t.mock.method(performance, "now", () => now);
  const { scene, transform } = frameOf(whole);
  const rest = frameOf({ ...whole, edges: [0, 1, -1, -1], groups: [0, 0, 2] }, transform, scene);
  const motion = new Motion(scene, rest.scene);
  now = 150;
  const { xy } = motion.paint(recorder(), rest);
  assert.ok(xy[4] > 305 && xy[0] === 100 && !motion.over);
  now = 1000;
  assert.deepEqual(
    [Math.round(motion.paint(recorder(), rest).xy[4]), motion.over, rest.xy[4]],
    [300, true, 300],
  );
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { paintLabels } from "./labels.js";
import { paintLayers } from "./marks.js";
import { range } from "./measure.js";
import { finish } from "./pen.js";
import { drawing, frameOf, recorder, scattered } from "./test/frames.js";

const square = { a: [100, 100], b: [300, 100], c: [300, 300], d: [100, 300] };

/** What is written on the edges of a picture, or by some marks over it. */
function written(picture, marks) {
  const [pen, frame] = [recorder(), frameOf(picture)];
  if (marks) finish(paintLayers(pen, frame, [{ marks }]));
  else paintLabels(pen, frame);
  return pen.texts.filter(({ text }) => !picture.names.includes(text));
}
const textsOf = (...given) => written(...given).map(({ text }) => text);

test("weights are written on edges, and not where two cross", () => {
  const texts = written(drawing(square, "ab ac bd", { weights: [0, 12345, 2_500_000] }));
  assert.deepEqual(
    texts.map(({ text }) => text),
    ["0", "12,345", "2.5M"],
  );
  for (const { x, y } of texts) assert.ok(Math.hypot(x - 200, y - 200) > 15);
  assert.deepEqual(textsOf(drawing(square, "ab ac")), []);
});

test("a bundle shows its count, and its total weight", () => {
  const picture = drawing(square, "ab".repeat(12));
  assert.deepEqual(textsOf(picture), ["×12"]);
  assert.deepEqual(textsOf({ ...picture, weights: Array(12).fill(7) }), ["84 (×12)"]);
});

test("a marked edge shows its weight, however short it is or crowded the drawing", () => {
  const dense = { ...scattered(1, 100, 400), weights: range(400).map((edge) => 500 + edge) };
  assert.deepEqual(textsOf(dense), []);
  assert.deepEqual(textsOf(dense, [{ tone: "danger", edges: [7] }]), ["507"]);
  const short = drawing({ a: [100, 100], b: [112, 100] }, "ab", { weights: [900] });
  assert.deepEqual([textsOf(short), textsOf(short, [{ tone: "danger", edges: [0] }])], [[], ["900"]]);
});

test("a proposed link shows copies, or a weight if the graph has weights", () => {
  const picture = drawing(square, "ab", { ghosts: [0, 1, 1, 2, 2, 3] });
  const marks = [{ tone: "repair", edges: [1, 2], amounts: [40, 1] }];
  assert.deepEqual(textsOf(picture, marks), ["×40"]);
  assert.deepEqual(textsOf({ ...picture, weights: [5] }, marks), ["40", "1"]);
});

test("badges on one line keep clear of its weight and of each other", () => {
  const marks = ["P", "Q"].map((badge) => ({ tone: "accent", edges: [0], badge }));
  const xs = written(drawing(square, "ab", { weights: [25] }), marks)
    .map(({ x }) => x)
    .sort((a, b) => a - b);
  assert.equal(xs.length, 3);
  assert.ok(xs[1] - xs[0] >= 15 && xs[2] - xs[1] >= 15, String(xs));
});

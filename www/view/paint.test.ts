import assert from "node:assert/strict";
import { test } from "node:test";
import { failureMarks } from "../common/marks.js";
import { paintLayers } from "./marks.js";
import { paintGraph } from "./paint.js";
import { finish } from "./pen.js";
import { drawing, frameOf, recorder } from "./test/frames.js";

const path = { a: [100, 100], b: [300, 100], c: [500, 100] };

function painted(picture, marks) {
  const [pen, frame] = [recorder(), frameOf(picture)];
  finish(marks ? paintLayers(pen, frame, [{ marks }]) : paintGraph(pen, frame));
  return pen;
}
const linesOf = (pen) =>
  pen.strokes.filter(({ path }) => path.length === 2 && path[1][0] - path[0][0] === 200);
const discsOf = (pen, colour) =>
  pen.fills.filter((fill) => fill.colour === colour && fill.path[0].length === 3).map(({ path }) => path[0]);

test("a thousand parallel edges are one line", () => {
  assert.equal(linesOf(painted(drawing(path, "ab".repeat(1000)))).length, 1);
});

test("a source is a square, and more demand makes a larger disc", () => {
  const pen = painted(drawing(path, "ab bc", { groups: [0, 0, 0], sources: [0], demand: [0, 1, 9] }));
  const [b, c, ...others] = discsOf(pen, "0");
  assert.deepEqual([b[0], c[0], others], [300, 500, []]);
  assert.ok(c[2] > b[2]);
  assert.equal(pen.fills.at(-1).path.length, 4);
});

test("before the subgraphs are known, no vertex looks as if it were on its own", () => {
  assert.equal(discsOf(painted(drawing(path, "ab")), "muted").length, 3);
  assert.equal(discsOf(painted(drawing(path, "ab", { groups: [0, 1, 2] })), "muted").length, 0);
});

test("a failed vertex is crossed and named, and those who lose by it are filled", () => {
  const pen = painted(drawing(path, "ab bc"), failureMarks({ vertices: [1] }, [2]));
  assert.deepEqual(
    discsOf(pen, "danger").map(([x]) => x),
    [500],
  );
  assert.deepEqual([pen.texts.at(-1).text, pen.texts.at(-1).y > 120], ["b", true]);
  const cross = pen.strokes.findLast(({ colour }) => colour === "danger");
  assert.deepEqual(
    [cross.colour, cross.path.length, Math.round(cross.path[0][0] + cross.path[1][0])],
    ["danger", 4, 600],
  );
});

test("a mark that has outlived its picture paints nothing", () => {
  const pen = painted(drawing(path, "ab"), failureMarks({ edges: [5], vertices: [7] }, [8]));
  assert.deepEqual([pen.strokes, pen.fills], [[], []]);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { indexGraph } from "./input.js";
import { Vertices } from "./vertices.js";

// Few letters, so that ids are nearly alike: they differ in length, in one bit, or past the eleventh character.
const letter = fc.constantFrom("\0", "\x01", "\x02", "1", "2", "A", "\x81", "ÿ", "ā");
const text = fc.tuple(
  fc.constantFrom("", "\0\0\0\0\0\0\0", "aaaaaaaaa"),
  fc.string({ unit: letter, maxLength: 4 }),
  fc.boolean(),
);
const id = fc.oneof(
  text.map(([padding, rest, before]) => (before ? padding + rest : rest + padding)),
  fc.constantFrom(0, 1, 12, Number.NaN),
);

test("vertices are numbered as a Set orders them, whichever table holds their ids", () => {
  const property = fc.property(fc.array(fc.tuple(id, id), { maxLength: 400, size: "max" }), (pairs) => {
    const [graph, ends] = [indexGraph(pairs), pairs.flat()];
    assert.deepEqual(graph.ids, [...new Set(ends)]);
    assert.deepEqual(
      Array.from(graph.edges, (number) => graph.ids[number]),
      ends,
    );
    const vertices = new Vertices(graph);
    assert.deepEqual(
      ends.map((end) => vertices.numberOf(end)),
      [...graph.edges],
    );
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { Scene } from "./scene.js";
import { drawing } from "./test/frames.js";

const picture = drawing({ a: [0, 0], b: [9, 0], c: [9, 9] }, "ab bc");

test("vertices are matched to the former scene by name, and a lone new name is a renaming", () => {
  const former = new Scene(picture);
  assert.deepEqual([...new Scene({ ...picture, names: [..."axc"] }, former).formerIndex], [0, 1, 2]);
  assert.deepEqual([...new Scene(drawing({ c: [9, 9], z: [1, 1] }), former).formerIndex], [2, -1]);
});

test("the index for picking outlives a cut, but not a move", () => {
  const former = new Scene(picture);
  const cut = new Scene({ ...picture, ghosts: picture.edges, edges: [-1, -1, 1, 2] }, former);
  assert.equal(cut.edgeIndex, former.edgeIndex);
  assert.notEqual(
    new Scene({ ...picture, positions: [1, 0, 9, 0, 9, 9] }, former).edgeIndex,
    former.edgeIndex,
  );
});

test("demand sets sizes within limits, and equal demand sets none", () => {
  const sizes = (demand) => [0, 1, 2].map((v) => +new Scene({ ...picture, demand }).sizeOf(v).toFixed(2));
  assert.deepEqual(
    [sizes([1, 2, 1e9]), sizes([0, 0, 5]), sizes([0, 0, 0])],
    [
      [0.86, 1, 1.6],
      [0.7, 0.7, 1],
      [1, 1, 1],
    ],
  );
});

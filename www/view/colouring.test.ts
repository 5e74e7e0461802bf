import assert from "node:assert/strict";
import { test } from "node:test";
import { inheritedColours } from "./colouring.js";
import { range } from "./measure.js";
import { Scene } from "./scene.js";

/** Subgraphs such as "abc de". A vertex has the same place whatever the order of the names. */
function pictureOf(subgraphs, names = [...subgraphs.replaceAll(" ", "")].sort()) {
  const leader = (name) => subgraphs.split(" ").find((group) => group.includes(name))[0];
  const positions = names.flatMap((name) => [10 * name.charCodeAt(0), 0]);
  return { names, positions, edges: [], groups: names.map((name) => names.indexOf(leader(name))) };
}

const byName = (scene) => Object.fromEntries(scene.picture.names.map((name, v) => [name, scene.colourOf(v)]));

test("the order of the vertices makes no difference to the colours", () => {
  const expected = { a: 0, b: 0, c: 1, d: 1, e: 2, f: 2, g: -1 };
  for (const order of ["abcdefg", "fedcbag", "gcafdbe"]) {
    assert.deepEqual(byName(new Scene(pictureOf("ab cd ef g", [...order]))), expected);
  }
});

test("captions count as names, as they become in embed code", () => {
  const scene = new Scene({ ...pictureOf("ab cd"), captions: [..."zyxw"] });
  assert.deepEqual(
    range(4).map((v) => scene.colourOf(v)),
    [1, 1, 0, 0],
  );
});

test("the largest piece keeps its colour, and another view can be given the same colours", () => {
  const whole = new Scene(pictureOf("abcde fghi"));
  assert.equal(inheritedColours(whole.picture, whole.colouring).size, 0);
  const split = new Scene(pictureOf("abc de fghi"), whole);
  assert.deepEqual(
    [0, 3, 5].map((v) => split.colourOf(v)),
    [0, 2, 1],
  );
  const copy = { ...split.picture, colours: inheritedColours(split.picture, split.colouring) };
  assert.notDeepEqual(byName(new Scene(split.picture)), byName(split));
  assert.deepEqual(byName(new Scene(copy)), byName(split));
  assert.deepEqual(byName(new Scene(copy, new Scene({ ...copy, groups: undefined }))), byName(split));
});

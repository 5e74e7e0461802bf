import assert from "node:assert/strict";
import { test } from "node:test";
import { square } from "../test/host.js";
import { user } from "../test/user.js";

test("after a click, F2, Shift+arrows, Enter and Delete act on the clicked vertex", () => {
  const { state, host, click, keys } = user("look");
  click("c");
  keys("F2");
  assert.equal(state.field.text, "c");
  state.closeField();
  keys("Shift+ArrowLeft", "Enter");
  assert.equal(host.selected, "");
  keys("Enter", "Delete", "Delete");
  assert.deepEqual(host.log, ["move c", "delete c"]);
});

test("they act on the selection when the cursor has left it", () => {
  const { state, host, click, keys } = user("edit");
  click("c");
  keys("ArrowUp");
  assert.equal(state.cursor.vertex, 1);
  keys("Delete", "Delete");
  assert.deepEqual(host.log, ["delete c"]);
});

test("copies that the host selects before it shows them get the cursor, and the Delete key", () => {
  const { state, host, show, keys } = user("edit");
  keys("v");
  state.selection = { vertices: [4, 5], grouped: true };
  const { names, positions } = host.picture;
  show({ ...host.picture, names: [...names, "x", "y"], positions: [...positions, 500, 100, 500, 300] });
  assert.equal(state.cursor.vertex, 5);
  keys("Shift+ArrowDown", "Delete");
  assert.deepEqual(host.log, ["move xy", "delete xy"]);
});

test("with nothing selected, Delete takes only what the cursor shows on", () => {
  const { host, keys } = user("edit");
  keys("Delete", "ArrowRight", "e", "Delete", "Delete");
  assert.deepEqual(host.log, ["cut 1", "delete b"]);
});

test("an edge under the cursor goes before a selected vertex, and a clicked edge is cut by Delete", () => {
  const { host, click, keys } = user("edit");
  click("a");
  keys("e", "Delete");
  click([300, 200]);
  keys("Delete");
  assert.deepEqual(host.log, ["cut 0", "cut 1"]);
});

test("Escape gives up one thing at a time", () => {
  const { state, host, keys } = user("edit");
  keys("Enter", "c", "ArrowRight", "Escape");
  assert.deepEqual([state.cursor.from, host.selected], [undefined, "a"]);
  keys("Escape");
  assert.deepEqual([host.log, host.selected], [[], ""]);
});

test("N adds a vertex and goes to it, and C draws an edge", () => {
  const { host, keys } = user("edit");
  keys("n", "c", "v", "Enter");
  assert.deepEqual(host.log, ["add", "join 4a"]);
});

test("Shift+arrows move no place on a map", () => {
  const { host, keys } = user("look", { ...square(), geographic: true });
  keys("Enter", "Shift+ArrowUp");
  assert.deepEqual(host.log, []);
});

test("Delete held down on a selected edge does not go on to its vertex", () => {
  const { host, show, keys } = user("edit");
  keys("Shift+e", "Enter", "Delete");
  show({ ...square(), edges: [-1, -1, 1, 2], ghosts: undefined });
  keys("Delete");
  assert.deepEqual(host.log, ["cut 0"]);
});

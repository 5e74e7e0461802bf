import assert from "node:assert/strict";
import { test } from "node:test";
import { drawing } from "../test/frames.js";
import { square } from "../test/host.js";
import { user } from "../test/user.js";

const withoutA = drawing({ b: [300, 100], c: [300, 300], d: [100, 300] }, "bc");

test("the selection, the cursor and the field stay on their vertex when another is deleted", () => {
  const { state, host, show } = user("look");
  state.openField(2);
  show(withoutA);
  assert.deepEqual([state.selection.vertices, state.cursor.vertex, state.field.vertex], [[1], 1, 1]);
  assert.equal(host.selected, "c");
});

test("a name typed for a vertex that is gone is given to no other", () => {
  for (const fresh of [false, true]) {
    const { state, host, show } = user("look");
    state.openField(0);
    state.field.text = "x";
    show(fresh ? square() : withoutA, fresh);
    assert.deepEqual([state.closeField(), host.log, host.selected], [false, [], ""]);
  }
});

test("an edge that waits is not added to another graph, nor between renumbered vertices", () => {
  for (const fresh of [false, true]) {
    const { state, host, show, tap } = user("edit");
    tap("b");
    tap("d");
    show(fresh ? square() : withoutA, fresh);
    state.finishJoin();
    assert.deepEqual(host.log, []);
  }
});

test("a field that is cancelled or unchanged asks for nothing", () => {
  const { state, host } = user("look");
  state.openField(0);
  state.closeField();
  state.openField(0);
  state.field.text = "x";
  state.closeField({ apply: false });
  assert.deepEqual(host.log, []);
});

test("a selected edge stays selected as a ghost, until it is gone for good", () => {
  const { host, show, click } = user("look");
  click([200, 100]);
  show({ ...square(), edges: [-1, -1, 1, 2] });
  assert.equal(host.selected, "edge 0");
  show({ ...square(), edges: [-1, -1, 1, 2], ghosts: undefined });
  assert.equal(host.selected, "");
});

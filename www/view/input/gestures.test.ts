import assert from "node:assert/strict";
import { test } from "node:test";
import { square } from "../test/host.js";
import { user } from "../test/user.js";
import { cancel, drag, press, release, timeOut } from "./gestures.js";

const EMPTY = [500, 500];

for (const closing of ["Enter", "the next double click"]) {
  test(`renaming three vertices in turn, each ended by ${closing}, changes only names`, () => {
    const { state, host, doubleClick } = user("edit");
    for (const name of "abc") {
      doubleClick(name);
      state.field.text = name.toUpperCase();
      if (closing === "Enter") state.closeField();
    }
    state.closeField();
    assert.deepEqual(host.log, ["name a A", "name b B", "name c C"]);
  });
}

test("a click on a second vertex joins the two, and a double click does not", () => {
  const { state, host, click, doubleClick } = user("edit");
  click("a", "c", "b", "d", "a");
  doubleClick("b");
  assert.deepEqual(host.log, ["join ac", "join bd"]);
  assert.equal(state.field.vertex, 1);
});

test("an edge that waits is added before whatever comes next", () => {
  const { host, tap, keys } = user("edit");
  for (const place of ["a", "c", EMPTY, "b", "d"]) tap(place);
  keys("v");
  assert.deepEqual(host.log, ["join ac", "add", "join bd"]);
});

test("a slow second half of a double click still calls the edge off, and a drag from it does not", () => {
  const { state, host, tap } = user("edit");
  const c = { x: 300, y: 300 };
  tap("a");
  tap("c");
  press(state, c);
  timeOut(state);
  release(state, c, { again: true });
  state.closeField();
  assert.deepEqual(host.log, []);
  tap("a");
  tap("c");
  press(state, c);
  drag(state, { x: 100, y: 300 });
  release(state, { x: 100, y: 300 }, { again: true });
  assert.deepEqual(host.log, ["join ac", "join cd"]);
});

for (const mode of ["edit", "cut", "look"]) {
  test(`in ${mode} mode, a press that leaves a field applies it, and at most pans`, () => {
    const { state, host, tap, drag } = user(mode);
    for (const [i, place] of [EMPTY, [200, 100], "c"].entries()) {
      state.openField(3);
      state.field.text = ` ${i} `;
      tap(place, { touch: true });
      tap(place, { leftField: true });
      assert.equal(drag(place, [200, 20], { leftField: true }), "pan");
    }
    assert.deepEqual(host.log, ["name d 0", "name 0 1", "name 1 2"]);
  });
}

test("a double click on the background adds one vertex, and opens no field", () => {
  const { state, host, doubleClick } = user("edit");
  doubleClick(EMPTY);
  assert.deepEqual([host.log, state.field], [["add"], undefined]);
});

test("a drag cuts only in cut mode, and only while swipes are on", () => {
  const across = [
    [200, 50],
    [200, 150],
  ];
  assert.equal(user("look").drag(...across), "pan");
  const { state, host, drag, click } = user("cut");
  state.swipes = false;
  assert.equal(drag(...across), "pan");
  click([300, 200]);
  state.swipes = true;
  drag(...across);
  assert.deepEqual(host.log, ["cut 1", "cut 0"]);
});

test("a drag from a place on a map pans until places are unlocked", () => {
  const { state, host, drag } = user("look", { ...square(), geographic: true });
  for (const mode of ["look", "cut", "select", "edit"]) {
    state.mode = mode;
    assert.equal(drag("a", [200, 20], { shift: mode === "edit" }), "pan");
  }
  state.mode = "look";
  state.locked = false;
  drag("a", EMPTY);
  assert.deepEqual(host.log, ["move a"]);
});

test("a group moves as one, and a pair does not", () => {
  const { host, drag, click } = user("look");
  drag([50, 50], [350, 150], { shift: true });
  drag("b", EMPTY);
  click("c", "d");
  assert.equal(host.selected, "cd");
  drag("c", EMPTY);
  assert.deepEqual(host.log, ["move ab", "move c"]);
});

test("link mode joins two vertices and picks proposed edges, and does nothing else", () => {
  const { host, drag, tap, keys } = user("link");
  drag("a", "c");
  drag("a", EMPTY);
  for (const place of [EMPTY, "b", "d"]) tap(place);
  keys("n", "c", "Enter");
  for (const place of [
    [200, 100],
    [200, 300],
  ])
    tap(place);
  assert.deepEqual([host.log, host.selected], [["join ac", "join bd", "restore 2"], ""]);
});

test("a click on a proposed edge asks for it, and one on a bundle selects each edge in turn", () => {
  const first = user("look");
  first.click([200, 300]);
  assert.deepEqual([first.host.log, first.host.selected], [["restore 2"], ""]);
  const { host, click } = user("look", {
    ...square(),
    ghosts: undefined,
    edges: Array(5).fill([0, 1]).flat(),
  });
  for (const edge of [0, 1, 2, 3, 4, 0]) {
    click([200, 100]);
    assert.equal(host.selected, `edge ${edge}`);
  }
});

test("a cancelled swipe cuts nothing", () => {
  const { state, host } = user("cut");
  press(state, { x: 200, y: 50 });
  drag(state, { x: 200, y: 150 });
  cancel(state);
  release(state, { x: 200, y: 150 });
  assert.deepEqual(host.log, []);
});

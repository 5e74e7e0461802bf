import assert from "node:assert/strict";
import { test } from "node:test";
import { KecsGraphElement } from "kecs/element";
import { misspellings } from "./misspellings.js";

const adviceOn = (...given) => misspellings(given, KecsGraphElement.observedAttributes);

test("a near miss gets the likely name", () => {
  const meant = {
    edges: "edge egdes links nodes",
    weights: "weight weigth wieghts capacity",
    positions: "position postions pos",
    controls: "control contrlos",
    highlight: "highlights higlight",
    colors: "colours color",
    sources: "source",
    src: "scr url",
    label: "lable",
  };
  for (const [name, slips] of Object.entries(meant)) {
    for (const slip of slips.split(" "))
      assert.match(adviceOn(slip).join(), new RegExp(`mean ${name}\\?$`), slip);
  }
  assert.match(adviceOn("height").join(), /--kecs-height/);
});

test("the page's own attributes are left alone", () => {
  const own =
    "id class style slot part role title lang dir hidden is ref key name tabindex data-edges aria-label v-model";
  assert.deepEqual(adviceOn(...own.split(" "), "onchange", "constructor"), []);
  assert.deepEqual(adviceOn("weight", "weights"), []);
});

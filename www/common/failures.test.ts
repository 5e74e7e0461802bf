import assert from "node:assert/strict";
import { test } from "node:test";
import {
  failureName,
  lossBrief,
  lossText,
  noFailureText,
  noWeakCutText,
  surveyText,
  whatIfText,
} from "./failures.js";

const sound = { pieces: 1, bridges: 0, cutVertices: 0, unsupplied: [], unsuppliedDemand: 0 };
const plain = { sources: false, demand: false };
const supplied = { sources: true, demand: true };
const nothing = { cutOff: 0, lost: 0 };

test("a loss names demand and sources only if they are in use", () => {
  const loss = { cutOff: 12, lost: 340.2 };
  assert.equal(lossText(loss, plain), "cuts off 12 vertices");
  assert.equal(lossText(loss, supplied), "cuts off 12 vertices from every source, with a demand of 340");
  assert.equal(lossBrief({ cutOff: 1, lost: 0.004 }, supplied), "0.004 demand, 1 vertex");
  assert.equal(failureName(["a–b", "c–d"], []), "a–b and c–d");
  assert.equal(failureName([], ["x"]), "vertex x");
});

test("a sound network gets the all-clear", () => {
  assert.equal(surveyText(sound, supplied), "");
  assert.equal(noFailureText("edge", sound, plain), "No single edge cuts off anything.");
  assert.equal(
    noWeakCutText(2, false, sound),
    "No weak cut: it takes at least 2 edges to split the network.",
  );
});

test("a network in pieces never gets it", () => {
  const survey = { ...sound, pieces: 2 };
  const texts = [
    noWeakCutText(5, true, survey),
    whatIfText("a–b", nothing, survey, plain),
    ...["edge", "edgePair", "vertex", "group"].map((of) => noFailureText(of, survey, plain)),
  ];
  for (const text of texts) assert.match(text, /^The network is in 2 pieces\. .*(more|further)/);
});

test("vertices that reach no source are told first", () => {
  const survey = { ...sound, pieces: 2, unsupplied: ["a"], unsuppliedDemand: 5 };
  assert.equal(
    noFailureText("vertex", survey, supplied),
    "The network is in 2 pieces. 1 vertex reaches no source, with a demand of 5. No single vertex cuts off anything more from every source.",
  );
});

test("bridges and cut vertices are told when the ranking leaves them out", () => {
  const survey = { ...sound, bridges: 3, cutVertices: 1 };
  assert.match(
    noFailureText("edgePair", survey, plain),
    /leaving aside edges that do so alone.* 3 edges whose/,
  );
  assert.match(noFailureText("edge", survey, supplied), /3 edges whose loss alone would split it/);
  assert.match(noFailureText("vertex", survey, supplied), /1 vertex whose loss alone would split it/);
  assert.match(noWeakCutText(5, true, survey), /3 edges whose loss alone/);
});

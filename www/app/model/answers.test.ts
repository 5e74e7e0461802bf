import assert from "node:assert/strict";
import { test } from "node:test";
import { hierarchy } from "kecs";
import { cutEdges } from "../../model/edits.js";
import { byName, fromNames } from "../../model/graph.js";
import { withDemandFrom, withSourcesFrom, withWeightsFrom } from "./attributes.js";
import { sortedRows } from "./columns.js";
import { nestingOf, tellingK } from "./nesting.js";
import { withProposals } from "./proposals.js";
import { retyped } from "./retyped.js";
import { findVertices } from "./search.js";
import { withCopies } from "./shapes.js";
import { stopsOf } from "./stops.js";
import { withVertexData } from "./vertex-data.js";

const named = (text) => {
  const edges = text.split(" ").map((edge) => [...edge]);
  return { nodes: [...new Set(edges.flat())], edges };
};

test("a graph opens at the k that tells most", async () => {
  for (const [text, k] of [
    ["ab bc cd", 1],
    ["ab ac ad bc bd cd", 3],
    ["ab ac ad bc bd cd de ef fg ge", 2],
    ["ab ac ad bc bd cd ef eg eh fg fh gh ae bf", 3],
  ]) {
    assert.equal(tellingK(await nestingOf(await hierarchy(named(text)))), k, text);
  }
});

test("large values of k are offered as round numbers, and never too many", () => {
  assert.deepEqual(
    stopsOf({ maxK: 3422, levels: [495, 3422] }),
    [1, 500, 600, 800, 1000, 1200, 1500, 2000, 2500, 3000, 3422],
  );
  assert.ok(stopsOf({ maxK: 2 ** 49, levels: [1, 2 ** 49] }).length <= 48);
});

test("search ignores case and accents, and puts the closest matches first", () => {
  const graph = { names: ["1", "2", "3", "park"], captions: ["Regent's Park", "Parkway", "Zürich", "Zoo"] };
  assert.deepEqual(findVertices(graph, " PARK", 9), [3, 1, 0]);
  assert.deepEqual([findVertices(graph, "zur", 9), findVertices(graph, "regents", 9)], [[2], [0]]);
  const stations = { names: ["Elephant & Castle", "Harrow-on-the-Hill", "St. Paul's", "#"] };
  const found = ["elephant and castle", "harrow on the hill", "pauls st", "#"].map((text) =>
    findVertices(stations, text, 9),
  );
  assert.deepEqual(found, [[0], [1], [2], [3]]);
});

test("text sorts by the numbers in it, and blanks come last", () => {
  const column = { values: ["a10", undefined, "B1", "a9"], numeric: false };
  assert.deepEqual(
    [sortedRows(4, column, false), sortedRows(4, column, true)],
    [
      [3, 0, 2, 1],
      [2, 0, 3, 1],
    ],
  );
});

const column = (name, ...values) => ({
  name,
  type: typeof values[0] === "string" ? "string" : "number",
  values,
});

test("a candidate that is built brings its id and attributes, and leaves the list", () => {
  const candidates = {
    ends: Int32Array.of(0, 2, 1, 2),
    ids: ["c1", "c2"],
    attributes: [column("cost", 5, 7)],
  };
  const graph = withProposals({ ...fromNames(named("ab ca")), candidates }, [
    { ends: [1, 2], weight: 2, candidate: 1 },
  ]);
  assert.deepEqual(
    [[...graph.edges], graph.edgeIds],
    [
      [0, 1, 2, 0, 1, 2, 1, 2],
      ["", "", "c2", "c2"],
    ],
  );
  assert.deepEqual(
    graph.edgeAttributes.map(({ values }) => values),
    [
      [undefined, undefined, 7, 7],
      [false, false, true, true],
    ],
  );
  assert.deepEqual([[...graph.candidates.ends], graph.candidates.ids], [[0, 2], ["c1"]]);
});

test("weights are taken from an attribute, and those that they replace can be taken back", () => {
  const edgeAttributes = [column("MW", 0.3, 25.9), column("drop", 1, -2)];
  const graph = { ...fromNames(named("ab bc ca")), weights: Uint32Array.of(4, 5, 6), edgeAttributes };
  const weighed = withWeightsFrom(graph, "MW", 0.1);
  assert.deepEqual([...weighed.weights], [3, 259, 6]);
  assert.deepEqual([...withWeightsFrom(weighed, "earlier weight").weights], [4, 5, 6]);
  assert.equal(withWeightsFrom(weighed, undefined).weights, undefined);
  assert.throws(() => withWeightsFrom(graph, "drop"), /b – c has -2 in “drop”/);
  assert.throws(() => withWeightsFrom(graph, "MW", 1e-9), /b – c has 25.9 .* larger unit/);
});

test("so are sources and demand", () => {
  const vertexAttributes = [column("kind", "tank", "tap", "tank"), column("use", 2.5, undefined, -1)];
  const graph = {
    ...fromNames(named("ab bc")),
    vertexAttributes,
    sources: Uint8Array.of(0, 1, 0),
    demand: Float64Array.of(7, 8, 9),
  };
  const changed = withDemandFrom(withSourcesFrom(graph, "kind", "tank"), "use");
  assert.deepEqual(
    [[...changed.sources], [...changed.demand]],
    [
      [1, 0, 1],
      [2.5, 0, 0],
    ],
  );
  const back = withDemandFrom(withSourcesFrom(changed, "earlier source", "true"), "earlier demand");
  assert.deepEqual(
    [back.sources, back.demand, back.vertexAttributes.length],
    [graph.sources, graph.demand, 4],
  );
});

test("a later table of vertices adds to what is known, and a vertex without a row keeps its own", () => {
  const graph = {
    ...fromNames(named("ab")),
    positions: Float64Array.of(1, 2, 3, 4),
    captions: ["Ann", "Bob"],
    vertexAttributes: [column("zone", 1, 2)],
  };
  const table = {
    names: [..."abc"],
    captions: ["a", "Rob", "Cy"],
    positions: new Float64Array(6).fill(NaN),
    vertexAttributes: [column("zone", undefined, 5, 6)],
  };
  const { captions, positions, vertexAttributes } = withVertexData(graph, table);
  assert.deepEqual(
    [captions, [...positions], vertexAttributes[0].values],
    [
      ["Ann", "Rob", "Cy"],
      [1, 2, 3, 4, NaN, NaN],
      [1, 5, 6],
    ],
  );
});

test("a duplicate keeps clear of earlier ones", () => {
  let graph = { ...fromNames(named("ab")), positions: Float64Array.of(0, 0, 30, 5) };
  for (const _ of [1, 2, 3]) graph = withCopies(graph, [0, 1], 70);
  assert.deepEqual([...graph.positions.filter((_, i) => i % 2 === 0)], [0, 30, 100, 130, 200, 230, 300, 330]);
});

test("typing keeps each edge's number, so that its attributes stay with it", () => {
  const graph = cutEdges({ ...fromNames(named("ab ab bc ca")), weights: Uint32Array.of(5, 6, 7, 8) }, [2, 3]);
  const typed = retyped(graph, { ...named("ba cb"), weights: [6, 9] });
  assert.deepEqual([...typed.edges], [-1, -1, 0, 1, 1, 2, -1, -1]);
  assert.deepEqual([...byName(typed).weights], [6, 9]);
  assert.deepEqual([...typed.uncut.subarray(6)], [2, 0]);
});

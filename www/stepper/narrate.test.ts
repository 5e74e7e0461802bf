import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { trace } from "kecs";
import { GONE } from "../view/types.js";
import { withCalls } from "./calls.js";
import { marksAt } from "./marks.js";
import { momentAt } from "./moment.js";
import { linesAt, narrate } from "./narrate.js";
import { pictureAt } from "./picture.js";
import { linesOf, PSEUDOCODE } from "./pseudocode.js";

const nodes = [..."abcdefg"];
const vertex = fc.constantFrom(...nodes);
const sorted = (items) => [...items].sort();

test("every step of any trace is told and drawn consistently", async () => {
  const kinds = new Set();
  const graphs = fc.array(fc.tuple(vertex, vertex), { minLength: 1, maxLength: 18, size: "max" });
  const property = fc.asyncProperty(
    graphs,
    fc.integer({ min: 1, max: 3 }),
    fc.boolean(),
    async (edges, k, deleting) => {
      const deleteEdge = deleting ? 0 : undefined;
      const steps = withCalls(nodes, await trace({ nodes, edges }, k, { deleteEdge }));
      const run = { nodes, edges, k, deleteEdge, steps, positions: new Map() };
      for (const [index, step] of steps.entries()) {
        kinds.add(step.kind);
        const moment = momentAt(run, index);
        assert.match(narrate(run, moment), /\.$|\?$/);
        assert.doesNotMatch(narrate(run, moment), /undefined|NaN/);
        for (const line of linesAt(run, moment)) assert.ok(linesOf(deleting ? 2 : 1).includes(line));

        const drawn = pictureAt(run, moment, deleteEdge).edges;
        for (const edge of marksAt(run, moment).flatMap((mark) => mark.edges ?? [])) {
          assert.notEqual(drawn[2 * edge], GONE, "a marked edge is in the picture");
        }
        if (step.kind === "pair")
          assert.ok([step.u, step.v].every((end) => step.calls.at(-1).L.includes(end)));
        if (step.kind === "drop") assert.equal(step.vertex, moment.question.v, "the pseudocode drops v");
        if (step.kind === "done") assert.equal(step.finished, new Set(step.labels).size);
        if (step.kind === "return" || step.kind === "done")
          assert.ok((step.calls.at(-1)?.L.length ?? 0) <= 1);
        assert.ok(
          marksAt(run, moment).every((mark) => mark.tone !== "danger" || mark.line === "ticked"),
          "only cuts are red",
        );
        if (step.kind === "found") {
          const winner = moment.question.searches.find(({ vertices }) => step.U.includes(vertices[0]));
          assert.deepEqual(sorted(winner.vertices), sorted(step.U));
        }
      }
    },
  );
  await fc.assert(property, { numRuns: 200, seed: 7 });
  assert.equal(kinds.size, 12, "every kind of step came up");
});

test("the lines light up in the paper's order, with the calls that are in progress", async () => {
  // Worked by hand. The triangle abc is 2-edge-connected to nothing else, and is the smaller side of c–d.
  const edges = ["ab", "bc", "ca", "cd", "de", "ef", "fd", "fg"].map((pair) => [...pair]);
  const run = { nodes, edges, k: 2, steps: withCalls(nodes, await trace({ nodes, edges }, 2)) };
  const told = run.steps.flatMap((step, index) => {
    if (["pair", "connected", "separated", "search"].includes(step.kind)) return [];
    const lines = linesAt(run, momentAt(run, index)).map((line) => PSEUDOCODE[line].number);
    return `${lines.join("+")} ${step.calls.map(({ G, L }) => `${G.join("")}:${L.join("")}`).join(" ")}`;
  });
  assert.deepEqual(told, [
    " abcdefg:abcdefg",
    "5 abcdefg:bcdefg",
    "5 abcdefg:cdefg",
    "7 abcdefg:cdefg",
    "8 abcdefg:cdefg abc:abc",
    "5 abcdefg:cdefg abc:bc",
    "5 abcdefg:cdefg abc:c",
    "13+14 abcdefg:cdefg abc:c",
    "9+10 defg:defg",
    "5 defg:efg",
    "5 defg:fg",
    "7 defg:fg",
    "8 defg:fg g:g",
    "13+14 defg:fg g:g",
    "9+10 def:f",
    "13+14 def:f",
  ]);
  // Six pairs get a yes and two a no. The first searches ask about a, b and e, f, g; the second about d or e.
  assert.deepEqual(momentAt(run, run.steps.length - 1).asked, { pairs: 8, searches: 6 });
});

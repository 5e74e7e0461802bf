import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { formatEdgeLines, parseEdgeLines, readGraph, writeGraph } from "kecs/formats";
import { essence, writeFormats } from "./test/read.js";

const graph = {
  nodes: ["=1+1", '<a b="c">', "alone", "é\\"],
  edges: [
    ["=1+1", '<a b="c">'],
    ['<a b="c">', "=1+1"],
    ["é\\", "é\\"],
  ],
  labels: new Map([["alone", "R&D, Inc."]]),
  positions: new Map([["=1+1", { x: -1.5, y: 2 }]]),
};

// People keep these files. The fixtures are frozen: a writer may change, but the reader must go on reading them.
for (const format of writeFormats) {
  test(`${format} is written as the frozen file, which reads back`, async () => {
    const frozen = readFileSync(new URL(`test/frozen/graph.${format}.txt`, import.meta.url));
    assert.equal(await writeGraph(graph, { format, subgraphs: [1, 1, 2, 3], k: 2 }), String(frozen));
    assert.deepEqual(essence(await readGraph(frozen)), graph);
  });
}

test("no cell of a CSV file starts like a formula", async () => {
  const nodes = ["=A1", "+1", "-1", "@x", "\t=1", " =1", "'=1"];
  const text = await writeGraph({ nodes, edges: [] }, { format: "csv" });
  const cells = text
    .split("\n")
    .slice(1, -1)
    .map((row) => row.replace(",,Vertex", ""));
  assert.deepEqual(cells, ["'=A1", "'+1", "'-1", "'@x", `"'\t'=1"`, "' =1", "''=1"]);
  assert.deepEqual((await readGraph(text)).nodes, nodes);
});

test("what cannot be written is refused", async () => {
  const write = (input, options) =>
    writeGraph({ nodes: ["a"], edges: [], ...input }, { format: "gexf", ...options });
  await assert.rejects(write({ nodes: ["a\x07"] }), { code: "INVALID_GRAPH", message: /U\+0007/ });
  await assert.rejects(write({ nodes: [1, "1"] }), { code: "INVALID_GRAPH", message: /Two vertices/ });
  await assert.rejects(write({ edges: Uint32Array.of(0, 1) }), { code: "INVALID_GRAPH" });
  await assert.rejects(write({ edges: [["a"]] }), { code: "INVALID_GRAPH" });
  await assert.rejects(write({ positions: new Map([["a", { x: '"', y: 0 }]]) }), { code: "INVALID_GRAPH" });
  await assert.rejects(write({}, { subgraphs: [0, 0] }), { code: "INVALID_OPTION" });
  await assert.rejects(write({}, { subgraphs: ["<"] }), { code: "INVALID_OPTION" });
  await assert.rejects(write({}, { k: 0 }), { code: "INVALID_K" });
  await assert.rejects(write({}, { format: "constructor" }), { code: "UNKNOWN_FORMAT" });
});

test("edge lines keep every edge, and a bad line adds nothing", () => {
  const { nodes, edges, problems } = parseEdgeLines(
    'a b\r\nb, a # again\n\n# note\nc\n"d e" -> a\nx y z\nx y 2\n"x\nx --',
  );
  assert.deepEqual(nodes, ["a", "b", "c", "d e"]);
  assert.deepEqual(edges, [
    ["a", "b"],
    ["b", "a"],
    ["d e", "a"],
  ]);
  assert.deepEqual(
    problems.map(({ line, message }) => [line, /quotes|weights|closed|each end/.exec(message)[0]]),
    [
      [7, "quotes"],
      [8, "weights"],
      [9, "closed"],
      [10, "each end"],
    ],
  );
  assert.equal(formatEdgeLines({ nodes, edges }), 'a b\nb a\nc\n"d e" a\n');
});

test("with hyphens, edge lines read chains and arrows, and names like them get quotes", () => {
  const syntax = { hyphens: true, weights: true };
  const graph = parseEdgeLines("a-b 5\nb-c-d # a path\nd->a\njean-luc a\nx-y 1.5", syntax);
  assert.deepEqual(graph.edges.join(" "), "a,b b,c c,d d,a jean-luc,a");
  assert.deepEqual([graph.weights, graph.problems.map(({ line }) => line)], [[5, 1, 1, 1, 1], [5]]);
  assert.deepEqual(parseEdgeLines("a-b 5\na->b").nodes, ["a-b", "5", "a->b"]);
  assert.equal(formatEdgeLines({ nodes: ["a-b", "5", "c->d"], edges: [["a-b", "5"]] }), '"a-b" 5\n"c->d"\n');
});

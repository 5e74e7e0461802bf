import assert from "node:assert/strict";
import { test } from "node:test";
import { distanceBetween, readGraph, supplyOf, writeGraph } from "kecs/formats";
import { assertReads, assertRefuses, attributesOf, brief, writeFormats } from "./test/read.js";

const WATER = `[TITLE]
A town ; and [PIPES] in passing
[PIPES]
;ID From To Length Diameter Roughness Loss Status
P1 R A 100 12 130 0 Open ;the main
P2 A B 50 8 130 CV
P3 B A 60 8 130
[junctions]
A 10 5
B 12 7 day
"C 1" 11 -2
[RESERVOIRS]
R 100
[TANKS]
T 20 1 0 5 10 0
[PUMPS]
U B T HEAD 1
[VALVES]
V B "C 1" 6 PRV 40 0
[DEMANDS]
B 0.1
B 0.2 night ;schools
[STATUS]
U closed
[TAGS]
LINK P1 duct-7
[COORDINATES]
R 0 0
A 300 400
[VERTICES]
P1 0 400
[END]
[PIPES]
P9 A A 1 1 1
`;

const GRID = `function mpc = tiny
%{
mpc.bus = [9 9 9];
%}
mpc.baseMVA = 100;
mpc.bus = [ % kW
  10 3 0   0 0 0 1 1 0 12/sqrt(3) 1 1.1 0.9;
  20 1 1e2 0 0 0 1 1 0 12 1 1.1 0.9
  30, 2, 2.5, 0, 0, 0, 1, 1, 0, ...
     12, 1, 1.1, 0.9; 40 2 0 0 0 0 1 1 0 12 1 1.1 0.9
];
mpc.gen = [10 0 0 0 0 1 100 1 Inf 0; 30 0 0 0 0 1 100 0 50 0; 40 0 0 0 0 1 100 1 0 0];
mpc.branch = [
  10 20 0 0 0 90 0 0 0 0 1;
  20 10 0 0 0 80 0 0 0 0 1;
  30 20 0 0 0 70 0 0 0 0 0;
% 10 40 0 0 0 70 0 0 0 0 1;
  20 30 0 0 0 60 0 0 0 0 1;
];
mpc.bus_name = {'Plant % 1'; 'King''s Road  '; 'c'; 'd'};
mpc.bus(:, [3 4]) = mpc.bus(:, [3 4]) / 1e3;
`;

test("EPANET gives links, sources, demand, ids, attributes and positions", async () => {
  const warning = /negative demand of 1 vertex as 0, such as "C 1"/;
  const graph = await assertReads(WATER, "R~A A~B B~A B~T B~C 1", [warning], {
    attributes: true,
  });
  assert.equal(graph.format, "epanet");
  assert.deepEqual(graph.sources, ["R", "T"]);
  assert.deepEqual(Object.fromEntries(graph.demand), { A: 5, B: 0.3, "C 1": 0 });
  assert.deepEqual(graph.edgeIds, ["P1", "P2", "P3", "U", "V"]);
  assert.deepEqual(graph.positions.get("A"), { x: 300, y: -400 });
  const edges = attributesOf(graph.edgeAttributes);
  assert.deepEqual(edges["status string"], ["Open", "CV", "Open", "Closed", "Active"]);
  assert.deepEqual(edges["diameter integer"], [12, 8, 8, undefined, 6]);
  assert.deepEqual(
    ["tag", "description", "geometry"].map((name) => edges[`${name} string`][0]),
    ["duct-7", "the main", "LINESTRING (0 0, 0 400, 300 400)"],
  );
});

test("a broken EPANET file is refused at its line, and SWMM is named", async () => {
  await assertRefuses("[JUNCTIONS]\na\n[PIPES]\np a b", 4, /no junction, reservoir or tank has the id "b"/);
  await assertRefuses("[JUNCTIONS]\na\n[TANKS]\na", 4, /two nodes have the id "a"/);
  await assertRefuses("[JUNCTIONS]\na 1 lots", 2, /expected a demand, found "lots"/);
  await assertRefuses("[JUNCTIONS]\na\n[PIPES]\np a", 4, /the pipe "p" needs the ids of two nodes/);
  await assert.rejects(readGraph("[JUNCTIONS]\na\n[CONDUITS]\n"), {
    code: "UNKNOWN_FORMAT",
    message: /SWMM/,
  });
  await assertReads("a b\nb c", "a~b b~c", [], { name: "edges.inp" });
});

test("MATPOWER gives branches in service, and runs nothing", async () => {
  const warnings = [/not run 1 statement, from line 21/, /Left out 1 branch out of service/];
  const graph = await assertReads(GRID, "10~20 20~10 20~30 +40", warnings);
  assert.deepEqual([graph.format, graph.sources, graph.edgeIds], ["matpower", ["10"], ["1", "2", "4"]]);
  assert.deepEqual([...graph.demand.values()], [0, 100, 2.5, 0]);
  assert.deepEqual([...graph.labels.values()], ["Plant % 1", "King's Road", "c", "d"]);

  const [{ option, value }] = graph.notices[1].fixes;
  assert.deepEqual((await readGraph(GRID, { [option]: value })).edgeIds, ["1", "2", "3", "4"]);
  const first = GRID.replaceAll("mpc.", "").replace("mpc =", "[baseMVA, bus, gen, branch] =");
  assert.equal(brief(await readGraph(first)), brief(graph));
});

test("a broken MATPOWER file is refused at its line", async () => {
  await assertRefuses(GRID.replace("20 30 0", "20 31 0"), 18, /no bus has the number 31/);
  await assertRefuses(GRID.replace("1e2", "50*2"), 8, /expected a number for Pd, found "50\*2"/);
  await assertRefuses(GRID.replace("80 0 0", "80 0"), 15, /has 10 values, but its first has 11/);
  await assertRefuses(GRID.slice(0, GRID.indexOf("% 10 40")), 13, /never closed/);
});

test("setAside returns rows that are left out of the graph, before any pair off", async () => {
  const grid = await readGraph(GRID, { setAside: { status: 0 }, weight: "rateA" });
  assert.deepEqual(grid.aside, { edges: [["30", "20"]], edgeIds: ["3"], weights: Uint32Array.of(70) });
  assert.deepEqual([...grid.weights], [90, 80, 60]);
  assert.ok(grid.notices.every(({ code }) => code !== "OUT_OF_SERVICE"));

  const text = "from,to,on,kv\na,b,True,1\nb,a,False,1\nb,c,False,2\n";
  const table = await readGraph(text, { where: { on: true, kv: 1 }, setAside: { on: false } });
  assert.deepEqual([table.edges, table.aside.edges], [[["a", "b"]], [["b", "a"]]]);
});

const nodes = { data: "id;name;kind;load\na;Alton;plant;\nb;Bree;town;2,5\nc;Crail;town;NA\n" };

test("sources and demand come from any vertex attribute, in place of the file's own", async () => {
  const options = { sources: [{ kind: "plant" }, "Crail"], demand: "Load" };
  const expected = { sources: ["a", "c"], demand: new Map([["b", 2.5]]) };
  const { sources, demand, nodeAttributes } = await readGraph("a b\nb c", { nodes, ...options });
  assert.deepEqual({ sources, demand, nodeAttributes }, { ...expected, nodeAttributes: undefined });
  assert.deepEqual(supplyOf(await readGraph("a b\nb c", { nodes, attributes: true }), options), expected);
  assert.deepEqual((await readGraph(WATER, { sources: [{ type: "reservoir" }] })).sources, ["R"]);
});

test("an unknown source or a bad demand is an error that names it", async () => {
  const refuses = (options, code, message) =>
    assert.rejects(readGraph("a b\nb c", { nodes, ...options }), { code, message });
  await refuses({ sources: ["z"] }, "UNKNOWN_VERTEX", /source "z" is no vertex/);
  await refuses({ sources: [{ kind: "dam" }] }, "UNKNOWN_VERTEX", /"dam".*"plant", "town"/);
  await refuses({ demand: "mw" }, "INVALID_FILE", /"mw". They have "name", "kind", "load"/);
  await refuses({ demand: "kind" }, "INVALID_FILE", /"a" has the demand "plant" in "kind", which is not/);
  await refuses({ demand: "d", nodes: { data: "id,d\nb,-1" } }, "INVALID_FILE", /"b".*"-1".*negative/);
  await refuses({ sources: "a" }, "INVALID_OPTION", /sources option must be a list/);
});

test("sources, demand and edge ids survive writing", async () => {
  for (const attributes of [false, true]) {
    const graph = await readGraph(WATER, { attributes });
    const kept = ({ sources, demand, edgeIds }) => ({ sources: sources.toSorted(), demand, edgeIds });
    for (const format of [...writeFormats, "geojson"]) {
      const again = await readGraph(await writeGraph(graph, { format }), { attributes });
      assert.deepEqual(kept(again), kept(graph), format);
      assert.ok(!again.nodeAttributes?.some(({ name }) => name.startsWith("kecs")));
    }
    const data = await writeGraph(graph, { format: "nodes" });
    assert.deepEqual((await readGraph("R A", { nodes: { data } })).demand, graph.demand);
  }
});

test("every format that names its edges gives their ids", async () => {
  const idsOf = async (text) => (await readGraph(text)).edgeIds;
  const xml = (first, second) =>
    `<edge id="${first}" source="a" target="b"/><edge id="${second}" source="b" target="c"/>`;
  const line = (id, x) => ({
    type: "Feature",
    id,
    geometry: {
      type: "LineString",
      coordinates: [
        [0, 0],
        [x, 1],
      ],
    },
  });
  for (const text of [
    `<graphml><graph>${xml("x", 7)}</graph></graphml>`,
    `<gexf><graph><edges>${xml("x", 7)}</edges></graph></gexf>`,
    'graph [ edge [ id "x" source 1 target 2 ] edge [ id 7 source 2 target 3 ] ]',
    "graph { a -- b [id=x]; b -- c [id=7] }",
    '[{"id":"x","source":"a","target":"b"},{"id":7,"source":"b","target":"c"}]',
    '{"options":{},"edges":[{"key":"x","source":"a","target":"b"},{"key":"7","source":"b","target":"c"}]}',
    JSON.stringify([line("x", 1), line(7, 2)]),
    "from,to,Cable No\na,b,x\nb,c,7",
    "circuit,from,to\nx,a,b\n7,b,c",
  ])
    assert.deepEqual(await idsOf(text), ["x", "7"], text);
  for (const text of [
    "a b\nb c",
    "from,to,owner_id,km\na,b,1,2\nb,c,1,3",
    `<graphml><graph>${xml(0, 0)}</graph></graphml>`,
  ])
    assert.equal(await idsOf(text), undefined, text);
});

test("distances on a map are metres", async () => {
  const data = "id,lon,lat\na,179.5,0\nb,-179.5,0\nc,179.5,60\n";
  const { positions, geographic } = await readGraph("a b\nb c", { nodes: { data } });
  const from = (name) => distanceBetween(positions.get("a"), positions.get(name), geographic);
  // A degree of a great circle is 111,195 m.
  assert.deepEqual([from("b"), from("c") / 60].map(Math.round), [111_195, 111_195]);
  assert.equal(distanceBetween({ x: 0, y: 0 }, { x: 3, y: 4 }), 5);
});

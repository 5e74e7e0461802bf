import assert from "node:assert/strict";
import { test } from "node:test";
import { previewTable, readGraph, writeGraph } from "kecs/formats";
import { assertReads, assertRefuses, brief } from "../test/read.js";

/** Points are written as "x y" or "x y z", between commas. */
const pointsOf = (text) => text.split(",").map((point) => point.trim().split(" ").map(Number));
const feature = (type, coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});
const line = (points, properties) => feature("LineString", pointsOf(points), properties);
const collection = (features, members) => JSON.stringify({ type: "FeatureCollection", ...members, features });
const map = (...features) => collection(features);
const counts = ({ nodes, edges }) => [nodes.length, edges.length];

/** Reads again with the first fix of the notice with this code. */
async function withFix(text, code) {
  const [{ option, value }] = (await readGraph(text)).notices.find((notice) => notice.code === code).fixes;
  return readGraph(text, { [option]: value });
}

test("a gap is reported with a distance in metres that closes it", async () => {
  // 0.00003 degrees of latitude are 3.3 m, and at 60 degrees north, so are 0.00006 degrees of longitude.
  for (const end of ["10 60.00003", "10.00006 60"]) {
    const text = map(line("10 60, 10 59.99"), line("10 59.99, 10.01 60.01"), line(`10.01 60.01, ${end}`));
    assert.match((await readGraph(text)).warnings[0], /2 loose ends within 5 m.*set snap to 5/);
    assert.deepEqual(counts(await readGraph(text, { snap: 3 })), [4, 3]);
    assert.deepEqual(counts(await withFix(text, "NEAR_MISSES")), [3, 3]);
  }
  await assertReads(map(line("10 60, 10 61"), line("11 60, 11 61")), "10,60~10,61 11,60~11,61");
});

test("snap joins a loose end to the side of a line, and closes a ring, in the map's own units", async () => {
  const crs = { type: "name", properties: { name: "EPSG:27700" } };
  const text = collection([line("0 0, 80 0"), line("60 70, 60 0.5"), line("20 70, 20 -0.5")], { crs });
  const graph = await readGraph(text, { snap: 1 });
  assert.equal(brief(graph), "0,0~20,-0.5 20,-0.5~60,0.5 60,0.5~80,0 60,70~60,0.5 20,70~20,-0.5");
  assert.deepEqual([graph.geographic, graph.crs], [undefined, "EPSG:27700"]);
  const ring = collection([line("0 0, 80 0, 80 80, 0 0.5")], { crs });
  assert.equal(brief(await withFix(ring, "NEAR_MISSES")), "0,0~0,0");
});

test("an end meets a point of another line that differs only by rounding", () =>
  assertReads(map(line("0 0, 1.00000000001 1, 2 0"), line("1 1, 1 2")), "0,0~1,1 1,1~2,0 1,1~1,2"));

test("heights part only lines that pass through", async () => {
  assert.deepEqual(
    counts(await readGraph(map(line("0 0 0, 1 1 7, 2 2 0"), line("0 2 0, 1 1 7.1, 2 0 0")))),
    [5, 4],
  );
  assert.deepEqual(counts(await readGraph(map(line("0 0 0, 1 1 7, 2 2 0"), line("0 2 0, 1 1 0")))), [4, 3]);
  const decks = [
    line("0 0 0, 1 1 0, 2 2 0"),
    line("0 2 0, 1 1 0, 2 0 0"),
    line("0 1 9, 1 1 9, 2 1 9"),
    line("1 0 9, 1 1 9, 1 2 9"),
  ];
  assert.deepEqual(counts(await readGraph(map(...decks))), [10, 8]);
});

test("separate lines meet at the 180th meridian", () =>
  assertReads(map(line("170 5, 180 5"), line("-180 5, -170 5")), "170,5~180,5 180,5~-170,5"));

test("a polygon that lines meet is pointed out, and its outline starts where they do", async () => {
  const text = map(
    line("0 0, 2 1"),
    line("1 2, 0 3"),
    feature("Polygon", [pointsOf("1 1, 2 1, 2 2, 1 2, 1 1")]),
  );
  assert.deepEqual(counts(await readGraph(text)), [4, 2]);
  assert.equal(brief(await withFix(text, "RINGS")), "0,0~2,1 1,2~0,3 2,1~1,2 1,2~2,1");
});

test("merging overlaps drops only what is drawn twice", async () => {
  const text = map(line("0 0, 1 0, 2 0, 3 0"), line("1 1, 1 0, 2 0, 2 1"), line("0 0, 1 -1, 3 0"));
  assert.equal(brief(await withFix(text, "DRAWN_TWICE")), "0,0~1,0 1,0~2,0 2,0~3,0 1,1~1,0 2,0~2,1 0,0~3,0");
});

test("nested names win over a geometry that falls apart, and describe their vertices", async () => {
  const site = (id, x) => ({ id, name: id.toUpperCase(), at: { type: "Point", coordinates: [x, 0] } });
  const text = map(
    line("0.1 0, 0.9 0", { start: site("a", 0), end: site("b", 1) }),
    line("1.1 0, 1.9 0", { start: site("b", 1), end: site("c", 2) }),
  );
  const graph = await assertReads(text, "a~b b~c", [/"start.id" and "end.id".*4 vertices and 2 edges/]);
  assert.deepEqual([graph.labels.get("b"), graph.positions.get("b").x], ["B", 1]);
  assert.deepEqual(counts(await withFix(text, "ENDS_BY_NAME")), [4, 2]);
  await assertReads(text, "A~B B~C", [], { columns: ["start.name", "end.name"] });
  await assertRefuses(text, 1, /no "start.code" among .*"start.id"/, { columns: ["start.code", "end.code"] });
  await assertReads('[{"a":{"n":1},"b":{"n":2}}]', "1~2", [], { columns: ["a.n", "b.n"] });
});

test("names that give the same network change nothing, and cross streets are no ends", async () => {
  const same = map(line("0 0, 1 0", { u: "a", v: "b" }), line("2 0, 1 0", { u: "b", v: "c" }));
  await assertReads(same, "0,0~1,0 2,0~1,0");
  await assertReads(same, "a~b b~c", [], { ends: "properties" });
  const crossing = map(
    line("0 0, 1 1, 2 2", { source: "a", target: "b" }),
    line("0 2, 1 1, 2 0", { source: "c", target: "d" }),
  );
  await assertReads(crossing, "a~b c~d", [/from the properties/]);
  const streets = map(
    ...[0, 5].map((y) => line(`0 ${y}, 1 ${y}`, { from_street: "First", to_street: "Second" })),
  );
  await assertReads(streets, "0,0~1,0 0,5~1,5", [/by their geometry/]);
});

test("a table's lines are a map, unless its columns name the ends", async () => {
  const rows = [
    '7,1,2,"MULTILINESTRING Z ((0 0 1, 1 1 1), (1 1 1, 2 0 1))"',
    '8,2,1,"LINESTRING(2 0,3 0)"',
    "9,1,1,",
  ];
  const graph = await assertReads(
    `id,lanes,class,geom\n${rows.join("\n")}`,
    "0,0~1,1 1,1~2,0 2,0~3,0",
    [/1 row without a line/],
    { weight: "lanes" },
  );
  assert.deepEqual(
    [graph.edgeIds, [...graph.weights]],
    [
      ["7", "7", "8"],
      [1, 1, 2],
    ],
  );
  const named = await readGraph("source;target;wkt\na;b;LINESTRING (8.5 50, 9 51)");
  assert.deepEqual([brief(named), named.positions.get("b").x], ["a~b", 9]);
  await assertReads("LINESTRING (0 0, 1 1)\nLINESTRING (1 1, 2 0)", "0,0~1,1 1,1~2,0");
  await assertRefuses("name,wkt\nr,LINESTRING (0 0, 1 1)", 2, /double quotes/);
});

test("points are a table of vertices, by a property or by their place", async () => {
  const data = map(
    feature("Point", [8, 50], { code: "a", load: 2 }),
    feature("Point", [9, 51], { code: "b", name: "Bree" }),
  );
  const graph = await assertReads("a b", "a~b", [], { nodes: { data }, demand: "load" });
  assert.deepEqual([graph.labels.get("b"), graph.demand.get("a"), graph.geographic], ["Bree", 2, true]);
  const lines = await readGraph(map(line("8 50, 9.00000001 51"), line("8 50, 7 50")), {
    nodes: { data },
    sources: ["Bree"],
  });
  assert.deepEqual([lines.sources, lines.positions.size], [["9.00000001,51"], 3]);
  assert.equal((await previewTable(data)).kind, "vertices");
});

test("pos is a position in node-link JSON", async () => {
  const text = JSON.stringify({ nodes: [{ id: 1, pos: [2, 3] }], links: [] });
  assert.deepEqual((await readGraph(text)).positions.get("1"), { x: 2, y: -3 });
});

test("a snapped line keeps its course when it is written", async () => {
  const graph = await readGraph(map(line("0 0, 1 0"), line("1.001 0, 2 1, 3 0")), {
    snap: 200,
    attributes: true,
  });
  const { features } = JSON.parse(await writeGraph(graph, { format: "geojson" }));
  assert.deepEqual(features.at(-1).geometry.coordinates, pointsOf("1.001 0, 2 1, 3 0"));
});

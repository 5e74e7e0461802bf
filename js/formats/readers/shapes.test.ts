import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { readGraph, writeGraph } from "kecs/formats";
import { assertReads, assertRefuses, attributesOf } from "../test/read.js";

const MIRRORED = /^Counted \d mirrored/;

describe("JSON from NetworkX, pandas and others", () => {
  for (const [title, value, expected, ...warnings] of [
    [
      "adjacency",
      {
        directed: false,
        nodes: [{ id: 1 }, { id: 2 }],
        adjacency: [
          [{ id: 2 }, { id: 2 }],
          [{ id: 1 }, { id: 1 }],
        ],
      },
      "1~2 1~2",
      /1 repeated/,
    ],
    [
      "tuples as ids",
      { nodes: [{ id: [0, "a"] }, { id: [0, 1] }], links: [{ source: [0, "a"], target: [0, 1] }] },
      "(0, 'a')~(0, 1)",
    ],
    ["a dict of lists", { a: ["b"], b: ["a"], c: [] }, "a~b +c", MIRRORED],
    [
      "a dict of lists that are all as long",
      { u: ["v", "w"], v: ["w", "u"], w: ["u", "v"] },
      "u~v u~w v~w",
      MIRRORED,
    ],
    ["a dict of lists with leaves", { a: ["b", "c"] }, "a~b a~c", /Some are no keys/],
    ["a dict of dicts", { a: { b: { 0: {}, 1: {} } }, b: {} }, "a~b a~b", /1 repeated/],
    ["pandas' columns", { name: { 0: "x", 1: "y" }, bus0: { 0: 0, 1: 1 }, bus1: { 0: 1, 1: 2 } }, "0~1 1~2"],
    ["pandas' index", { 0: { source: "a", target: "b" }, 1: { source: "b", target: "c" } }, "a~b b~c"],
    ["pandas' split", { columns: ["to", "from"], index: [0], data: [["b", "a"]] }, "a~b"],
    ["pandas' table", { schema: {}, data: [{ index: 0, u: 1, v: 2 }] }, "1~2"],
    ["a dict of columns", { source: ["a", "b"], target: ["b", "c"] }, "a~b b~c"],
  ]) {
    test(title, () => assertReads(JSON.stringify(value), expected, warnings));
  }

  test("a column that lacks a row is an error", () =>
    assertRefuses('{"source":{"0":1,"1":2},"target":{"0":2}}', 1, /has no target/));

  test("Gephi Lite keeps attributes and positions beside its graph", async () => {
    const fullGraph = { nodes: [{ key: "a" }], edges: [{ key: "e", source: "a", target: "a" }], options: {} };
    const graphDataset = {
      fullGraph,
      nodeData: { a: { label: "Al" } },
      edgeData: { e: { km: 2 } },
      layout: { a: { x: 1, y: 2 } },
    };
    const graph = await readGraph(JSON.stringify({ type: "gephi-lite", graphDataset }), { attributes: true });
    assert.deepEqual([graph.labels.get("a"), graph.positions.get("a")], ["Al", { x: 1, y: -2 }]);
    assert.deepEqual(attributesOf(graph.edgeAttributes), { "km integer": [2] });
  });

  test("JSON Lines", async () => {
    const graph = await assertReads('{"src":"a","dst":"b"}\r\n\r\n{"src":"b","dst":"c"}', "a~b b~c");
    assert.equal(graph.format, "jsonl");
    await assertReads('{"source":1,"target":2}', "1~2", [], { name: "one.ndjson" });
    await assertReads('[\n{"source":1,"target":2}\n]', "1~2", [], { name: "array.jsonl" });
    await assertReads('["Al","Bo"]\n["Bo","AL"]', "Al~Bo Bo~AL", [/similar names/]);
    await assertRefuses('["a","b"]\n["b","c"]\n["c",', 3, /valid JSON/);
    await assertRefuses('{"from":1,"to":2}\n\n{"from":1}', 3, /no target/);
  });
});

describe("GeoJSON", () => {
  const feature = (type, coordinates, properties = {}) => ({
    type: "Feature",
    properties,
    geometry: { type, coordinates },
  });
  const line = (points, properties) =>
    feature(
      "LineString",
      points.split(" ").map((p) => [...p].map(Number)),
      properties,
    );
  const collection = (...features) => JSON.stringify({ type: "FeatureCollection", features });

  test("has a vertex wherever a line ends or a point recurs", async () => {
    await assertReads(
      collection(line("00 10 10 11 22"), line("01 11 21")),
      "0,0~1,1 1,1~2,2 0,1~1,1 1,1~2,1",
    );
    await assertReads(collection(line("00 11 12 22 11")), "0,0~1,1 1,1~1,1", [/1 loop/]);
    const both = feature("MultiLineString", [
      [
        [0, 0, 9],
        [1, 1],
      ],
      [
        [1, 1],
        [0, 0],
      ],
    ]);
    await assertReads(collection(both, line("11 01 00")), "0,0~1,1 1,1~0,0", [MIRRORED, /1 repeated/]);
  });

  test("says what it skips, and takes names from points", async () => {
    const text = collection(
      line("00 11"),
      feature("Point", [0, 0], { name: "Ash" }),
      feature("Point", [5, 5]),
      feature("Polygon", []),
    );
    const graph = await assertReads(text, "0,0~1,1", [/1 feature/, /1 point/]);
    assert.deepEqual([graph.labels.get("0,0"), graph.geographic], ["Ash", true]);
    await assertReads(collection(line("00 11", { u: "a", v: "b" })), "a~b", [], { columns: ["u", "v"] });
    await assertRefuses(
      collection(
        feature("LineString", [
          [0, 0],
          ["1", 1],
        ]),
      ),
      1,
      /coordinates\[1\] must be a point/,
    );
    await assertRefuses(collection(feature("Point", [0, 0])), 1, /no lines/);
  });

  test("is written with the lines and properties that were read", async () => {
    const street = feature(
      "LineString",
      [
        [8.44460166, 59.48947469],
        [8.4, 59.5],
        [-8.5, -52.3604090557601],
      ],
      { name: "High Street" },
    );
    const graph = await readGraph(collection(street), { attributes: true });
    const { features } = JSON.parse(await writeGraph(graph, { format: "geojson", subgraphs: [1, 1] }));
    const { coordinates } = street.geometry;
    assert.deepEqual(
      features.map(({ geometry }) => geometry.coordinates),
      [coordinates[0], coordinates[2], coordinates],
    );
    assert.deepEqual([features[2].properties.name, features[2].properties.subgraph], ["High Street", 1]);
    for (const format of ["csv", "json", "graphml", "gexf", "dot"]) {
      const again = await readGraph(await writeGraph(graph, { format }));
      assert.deepEqual([again.positions, again.geographic], [graph.positions, true], format);
    }
    await assert.rejects(
      writeGraph({ nodes: ["a"], edges: [] }, { format: "geojson" }),
      /needs the vertices' positions/,
    );
  });
});

test("JSON below a comment is refused, and not read as a table", async () => {
  for (const json of [
    '{"type": "FeatureCollection", "features": []}',
    '[{"source": 1, "target": 2}]',
    "[[1, 2]]",
  ])
    await assertRefuses(`// exported today\n${json}`, 1, /comment/);
});

test("the edges of JSON are the list whose items have two ends, wherever it is", async () => {
  const buses = [{ code: "a", name: "Ash" }, { code: "b" }, { code: "c" }];
  const grid = { buses, flows: [{ from: "a", to: "c" }], lines: [{ from_bus: "a", to_bus: "b" }] };
  for (const root of [grid, { version: 1, networks: [grid] }]) {
    const graph = await assertReads(JSON.stringify(root), "a~b +c", [
      /list "(networks.0.|)lines", not "\1flows"/,
    ]);
    assert.equal(graph.labels.get("a"), "Ash");
  }
  await assertReads('{"nodes":[{"id":1},{"id":2}],"connections":[[1,2]]}', "1~2");
  await assertReads('{"from":"2020","to":"2021","arcs":[{"tail":1,"head":2}]}', "1~2");
  await assertReads('{"nodes":[{"id":1,"start":2020,"end":2021}]}', "+1", [/no edges/]);
  await assertReads('{"branch":{"7":{"f_bus":1,"t_bus":2}},"per_unit":true}', "1~2");
});

test("of several graphs in one JSON file, the warning says which was read", async () => {
  const { edges, warnings } = await readGraph('{"north":{"edges":[[0,1],[1,2]]},"south":{"edges":[[3,4]]}}');
  assert.equal(edges.length, 2);
  assert.match(warnings.join(), /"north.edges", not "south.edges"/);
});

/** Small files of the kinds that people bring, in test/files, each with the result that it must give. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { compute } from "kecs";
import { readGraph, writeGraph } from "kecs/formats";
import Papa from "papaparse";
import { attributesOf } from "./test/read.js";

const bytesOf = (name) => readFileSync(new URL(`test/files/${name}`, import.meta.url));
const read = (name, options) => readGraph(bytesOf(name), { name, ...options });
const written = async (name, format, options) =>
  writeGraph(await read(name, { attributes: true, ...options }), { format });
const noticeOf = ({ notices }, code) => notices.find((notice) => notice.code === code);

/** By brute force: the edges whose ends no other edges connect. */
function countBridges({ edges }) {
  return edges.filter(([u, v], e) => {
    const reached = new Set([u]);
    for (const at of reached) {
      for (const [f, ends] of edges.entries())
        if (f !== e && ends.includes(at)) reached.add(ends[0]).add(ends[1]);
    }
    return !reached.has(v);
  }).length;
}

/** The sizes of the subgraphs, the largest first. */
async function sizesAt(graph, k) {
  using decomposition = await compute(graph, k);
  const labels = [...decomposition.labels()];
  return [...new Set(labels)]
    .map((label) => labels.filter((other) => other === label).length)
    .sort((a, b) => b - a);
}

describe("gives its vertices, edges and bridges", () => {
  const twoTriangles = `hashtags.edgelist
    pandapower-line.csv pandapower-unnamed-line.csv uv-late-columns.csv branch-from-bus-id.csv pypsa-lines.csv
    pypsa-name-lines.csv apoc-all.csv small.g6 nx.s6 roads.geojson book.xlsx nx-adjacency.json nx-dict-of-lists.json
    pd-default.json pd-lines.jsonl nx-multiline.adjlist bannered.edgelist`;
  const triangle = `pandas-index-header-skipped.csv pandas-index-header-refused.csv gephi-lite.json comment-first
    lines-wkt.csv merged.xlsx hidden.xlsx chartsheet.xlsx no-r.xlsx times.xlsx times-iso.xlsx antimeridian.geojson`;
  const path = `unlisted-node.gexf export-path.json unsigned.mtx foreign-source.geojson seq.geojsons
    long-openpyxl.xlsx village.inp`;
  for (const [names, counts, options] of [
    [twoTriangles, [6, 7, 1]],
    ["tuple-nodes.edgelist tuple-nodes-default.edgelist tuple-nodes.json", [6, 7, 0]],
    [triangle, [3, 3, 0]],
    [path, [3, 2, 2]],
    ["keyed.dot emptypoint.geojson date1904-true.xlsx one-line.jsonl", [2, 1, 1]],
    ["club.dl two-row-header.xlsx town_net.tntp elements-connections.json", [4, 4, 1]],
    ["near-miss.geojson", [4, 4, 0]],
    ["named-ends.geojson overpass.geojson", [4, 3, 3]],
    ["roundabout.geojson", [4, 4, 2]],
    ["merged-source.xlsx", [5, 6, 1]],
    ["routes.dat", [7, 8, 2]],
    ["pathways.txt", [18, 15, 12]],
    ["n28.g6", [28, 3, 3]],
    ["list-in-cell.csv", [5, 6, 1], { split: ";" }],
    ["drawn-twice.geojson", [4, 4, 1], { mergeOverlaps: true }],
    ["out-of-service.csv", [6, 7, 1], { where: { in_service: "True" } }],
    ["circuits-column.csv", [6, 7, 1], { weight: "num_parallel" }],
    ["osmnx-one-way-pair.graphml", [5, 6, 1], { pairBy: "osmid" }],
  ]) {
    for (const name of names.split(/\s+/)) {
      test(name, async () => {
        const graph = await read(name, options);
        assert.deepEqual([graph.nodes.length, graph.edges.length, countBridges(graph)], counts);
      });
    }
  }
});

test("weights and pairing change the subgraphs", async () => {
  assert.deepEqual(await sizesAt(await read("circuits-column.csv", { weight: "num_parallel" }), 2), [6]);
  assert.deepEqual(await sizesAt(await read("osmnx-one-way-pair.graphml", { pairBy: "osmid" }), 2), [4, 1]);
  assert.deepEqual(await sizesAt(await read("antimeridian.geojson"), 2), [3]);
});

describe("warns", () => {
  for (const [name, code, text, fix, options] of [
    ["unlisted-node.gexf", "VERTICES_ADDED", /1 vertex/],
    ["named-ends.geojson", "ENDS_BY_NAME", /"start_node_name" and "end_node_name"/, ["ends", "geometry"]],
    ["drawn-twice.geojson", "DRAWN_TWICE", /drawn twice.*hide a bridge/, ["mergeOverlaps", true]],
    ["list-in-cell.csv", "LISTS_IN_CELLS", /"north;south;east"/, ["split", ";"]],
    ["formula-uncached.xlsx", "FORMULAS_UNSET", /B4 \("=A2"\)/],
    [
      "zero-rating.csv",
      "ZERO_WEIGHTS",
      /2 edges of weight 0 count for nothing/,
      undefined,
      { weight: "rateA" },
    ],
    ["village.inp", "NO_SOURCE", /no reservoir or tank/, ["sources", undefined]],
  ]) {
    test(name, async () => {
      const { message, fixes } = noticeOf(await read(name, options), code);
      assert.match(message, text);
      assert.deepEqual(fixes[0] && [fixes[0].option, fixes[0].value], fix);
    });
  }
});

test("is refused by name", async () => {
  await assert.rejects(read("ties.vna"), { code: "UNKNOWN_FORMAT", message: /VNA/ });
  await assert.rejects(read("roads.shp"), { code: "UNKNOWN_FORMAT", message: /shapefile.*ogr2ogr/ });
  await assert.rejects(read("no-target-column.csv"), { code: "INVALID_FILE", message: /no "target" column/ });
});

test("a workbook's times and long ids are as it shows them", async () => {
  const valuesOf = async (name) => attributesOf((await read(name, { attributes: true })).edgeAttributes);
  for (const name of ["times.xlsx", "times-iso.xlsx"]) {
    const values = await valuesOf(name);
    assert.deepEqual(
      ["at", "t", "dur", "d"].map((title) => values[`${title} string`].slice(0, 2)),
      [
        ["2024-03-01T08:00:00", "2024-03-01T10:10:00"],
        ["08:30:00", "00:10:00"],
        ["30:00:00", "00:05:00"],
        ["1900-01-15", "2024-01-01"],
      ],
    );
  }
  assert.deepEqual(await valuesOf("date1904-true.xlsx"), { "d string": ["2024-03-01"] });
  assert.deepEqual((await read("long-openpyxl.xlsx")).nodes, [
    "10000000000000010",
    "10000000000000020",
    "10000000000000030",
  ]);
});

describe("is written", () => {
  const geoJson = async (name) => JSON.parse(await written(name, "geojson"));

  test("as CSV with a row for each edge, and its weight", async () => {
    const { data } = Papa.parse((await written("export-path.json", "csv")).trim(), { header: true });
    assert.deepEqual(
      data.map(({ weight }) => weight),
      ["2", "5"],
    );
  });

  test("as GeoJSON with its crs, its course, and a cut at 180 degrees", async () => {
    for (const name of ["projected.geojson", "crs.geojson"])
      assert.deepEqual((await geoJson(name)).crs, JSON.parse(bytesOf(name)).crs);
    assert.deepEqual(
      (await geoJson("geomprop.geojson")).features[2].geometry,
      JSON.parse(bytesOf("geomprop.geojson")).features[0].geometry,
    );
    const { type, coordinates } = (await geoJson("pacific.geojson")).features[2].geometry;
    // 1.6 of the 9.8 degrees of longitude lie west of the cut.
    const y = Number((-18.1 + (4.3 * 1.6) / 9.8).toFixed(12));
    assert.deepEqual(
      [type, coordinates.flat(2)],
      ["MultiLineString", [178.4, -18.1, 180, y, -180, y, -171.8, -13.8]],
    );
    assert.equal((await readGraph(await written("pacific.geojson", "geojson"))).edges.length, 1);
  });

  test("as DOT without links, and in strings that Graphviz takes", async () => {
    const text = await written("dot-url.csv", "dot");
    assert.doesNotMatch(text, /"URL"=/);
    assert.match(text, /"%a" \[label="%a"\]/);
    const long = await written("long-line.geojson", "dot");
    assert.ok(long.split('"').every((piece) => Buffer.byteLength(piece) < 16_384));
    const [again, first] = [
      await readGraph(long, { attributes: true }),
      await read("long-line.geojson", { attributes: true }),
    ];
    assert.deepEqual(again.edgeAttributes, first.edgeAttributes);
  });

  test("as CSV in which no formula starts after a semicolon", async () => {
    const text = await written("semicolon.csv", "csv");
    assert.ok(
      text.split(/[;\n]/).every((cell) => !/^[=+@-]/.test(cell)),
      text,
    );
    assert.deepEqual((await readGraph(text)).nodes, ["b", "a;=1+1;"]);
  });

  test("as XML without the attributes that NetworkX and igraph use themselves", async () => {
    assert.match(await written("key.csv", "gexf"), /title="original key"/);
    const nodes = { data: bytesOf("igraph-nodes.csv") };
    assert.match(
      await written("igraph-edges.csv", "graphml", { nodes }),
      /for="node" attr.name="original id"/,
    );
  });
});

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import Papa from "papaparse";
import { noShared, shared } from "../../test/shared.js";
import { commandIn } from "./test/command.js";

function rowsIn(folder, file = "expected.tsv") {
  if (noShared) return [];
  const text = readFileSync(shared(folder, file), "utf8").replace(/\n$/, "");
  return Papa.parse(text, { header: true, delimiter: "\t", dynamicTyping: true }).data;
}

describe("small files that are easy to misread", { skip: noShared, concurrency: 2 }, () => {
  const { kecs, json } = commandIn(shared("cases"));
  const errors = { "ties.vna": /VNA/, "no-target-column.csv": /no "target" column/ };
  const sizes = { "circuits-column.csv": [6], "osmnx-one-way-pair.graphml": [4, 1] };
  for (const { file, options, vertices, edges } of rowsIn("cases")) {
    test(file, async () => {
      if (vertices === null) {
        const { status, stderr } = await kecs(file);
        assert.equal(status, 1);
        return assert.match(stderr, errors[file]);
      }
      const { vertexCount, edgeCount, subgraphs } = await json(`${file} ${options ?? ""}`);
      assert.deepEqual([vertexCount, edgeCount], [vertices, edges]);
      if (file in sizes)
        assert.deepEqual(
          subgraphs.map(({ length }) => length),
          sizes[file],
        );
    });
  }
});

describe("real networks, as NetworkX sees them", { skip: noShared, concurrency: 2 }, () => {
  const { kecs, json } = commandIn(shared("networks"));
  for (const row of rowsIn("networks")) {
    const args = `${row.file} -k ${row.k} ${row.weight ? `--weight ${row.weight}` : ""}`;
    test(args, async () => {
      const { vertexCount, edgeCount, subgraphs } = await json(args);
      const sizes = subgraphs.map(({ length }) => length);
      assert.deepEqual(
        [vertexCount, edgeCount, sizes.length, sizes.filter((size) => size > 1).length, Math.max(...sizes)],
        [row.vertices, row.edges, row.subgraphs, row.non_singleton, row.largest],
      );
      if (row.bridges === null) return;
      const bridges = new RegExp(`\n${row.bridges} bridges\\..* cuts off ${row.worst_bridge} vertices\\.\n`);
      assert.match((await kecs(args)).stdout, bridges);
    });
  }

  test("with the stations' positions, the Underground's new edges are at most half as long", async () => {
    const text = readFileSync(shared("networks", "london-stations.csv"), "utf8").trim();
    const stations = new Map(Papa.parse(text, { header: true }).data.map((station) => [station.id, station]));
    const lengthOf = async (options) => {
      const { augmentation } = await json(`london-connections.csv --augment ${options}`);
      const lengths = augmentation.map((ends) => {
        const [a, b] = ends.map((id) => stations.get(id));
        return Math.hypot(
          a.latitude - b.latitude,
          (a.longitude - b.longitude) * Math.cos((51.5 * Math.PI) / 180),
        );
      });
      return lengths.reduce((sum, length) => sum + length);
    };
    assert.ok((await lengthOf("--nodes london-stations.csv")) <= (await lengthOf("")) / 2);
  });
});

describe("the failures of real networks, as brute force ranks them", {
  skip: noShared,
  concurrency: 2,
}, () => {
  const { json } = commandIn(shared("supply"));
  const kinds = { edge: "edges", edgePair: "pairs", vertex: "vertices" };
  for (const row of rowsIn("supply", "failures.tsv")) {
    const args = `${row.file} --failures ${kinds[row.of]} --limit all${row.sources === "no" ? " --no-supply" : ""}`;
    test(args, async () => {
      const { vertexCount, edgeCount, failures } = await json(args);
      const lost = (count) =>
        Number(
          failures
            .slice(0, count)
            .reduce((sum, f) => sum + f.lost, 0)
            .toFixed(2),
        );
      assert.deepEqual(
        [vertexCount, edgeCount, failures.length, lost(1), failures[0]?.cutOff ?? null, lost(10)],
        [row.vertices, row.edges, row.failures, row.worst_lost ?? 0, row.worst_cut_off, row.ten_worst_lost],
      );
    });
  }
});

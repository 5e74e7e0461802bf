import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { previewTable, readGraph } from "kecs/formats";
import { assertRefuses, brief } from "../test/read.js";

/** Two triangles and a bridge. */
const EDGES = [
  [1, 2],
  [2, 3],
  [3, 1],
  [3, 4],
  [4, 5],
  [5, 6],
  [6, 4],
];
const TOWNS = ["", "Ash", "Birch", "Cedar", "Elm", "Fir", "Oak"];
const byNumber = EDGES.map((edge) => edge.join("~")).join(" ");
const byName = byNumber.replace(/\d/g, (v) => TOWNS[v]);
const table = (header, row) => [header, ...EDGES.map(([u, v], i) => row(u, v, i).join(","))].join("\n");
const GUESSED = /^Took .* set columns/;

describe("the ends are found by evidence", () => {
  for (const [header, row, expected, guessed = false] of [
    ["name,bus0,bus1,x", (u, v, i) => [i + 1, u, v, 0.1], byNumber],
    ["UID,From Bus,To Bus,Rating", (u, v, i) => [`A${i}`, u, v, 175], byNumber],
    ["branch_id,bus_from_id,bus_to_id", (u, v, i) => [i, u, v], byNumber],
    ["idx,fbus,tbus,status", (u, v, i) => [i, u, v, 1], byNumber],
    ["highway,name,id,u,v", (u, v, i) => ["primary", `Road ${i >> 1}`, i, u, v], byNumber],
    [",name,to_junction,from_junction,parallel", (u, v, i) => [i, "", v, u, 1], byNumber],
    [",home,away", (u, v, i) => [i, TOWNS[u], TOWNS[v]], byName],
    ["team1,team2,score1,score2", (u, v, i) => [TOWNS[u], TOWNS[v], i, 6 - i], byName],
    ["start_time,end_time,start_stop,end_stop", (u, v, i) => [`8:1${i}`, `8:1${i + 1}`, u, v], byNumber],
    ["from_land,from_site,to_land,to_site", (u, v) => [u < 4 ? "N" : "S", u, v < 4 ? "N" : "S", v], byNumber],
    [
      "lat1,lon1,lat2,lon2,SiteA,SiteB",
      (u, v) => [u + 0.5, u / 8, v + 0.5, v / 8, TOWNS[u], TOWNS[v]],
      byName,
    ],
    ["from,to,bus0,bus1", (u, v, i) => [`200${i}-01-01`, `200${i + 1}-01-01`, u, v], byNumber],
    ["nr,wer,wen", (u, v, i) => [i + 1, u, v], byNumber, true],
    ["road,surface,west,east", (u, v, i) => [`R${i}`, "tar", TOWNS[u], TOWNS[v]], byName, true],
    ["buyer,amount,seller", (u, v, i) => [TOWNS[u], 10 * i, TOWNS[v]], byName, true],
    ["", (u, v, i) => [100 + i, u, v], byNumber, true],
    ["", (u, v, i) => [u, v, i + 1], byNumber],
    ["", (u, v, i) => [`Q${i >> 2}`, 11, TOWNS[u], 50 + u, TOWNS[v], 50 + v], byName, true],
    ["", (u, v, i) => ["Q", 11, TOWNS[u], 0.5, TOWNS[v], i], byName, true],
    ["", (u, v, i) => [`L${i}`, 0.5, TOWNS[u], TOWNS[v]], byName, true],
    [
      "from_stop_id,to_stop_id,sign,back",
      (u, v, i) => [u, v, TOWNS[1 + (i % 6)], TOWNS[6 - (i % 6)]],
      byNumber,
    ],
  ]) {
    test(header || `no header, as in ${row(1, 2, 0)}`, async () => {
      const graph = await readGraph(table(header, row));
      assert.equal(brief(graph), expected);
      assert.equal(
        graph.warnings.some((warning) => GUESSED.test(warning)),
        guessed,
      );
    });
  }
});

describe("thin evidence is an error that says what to set", () => {
  for (const [header, row, cause] of [
    [
      "home,away,pts1,pts2",
      (u, v, i) => [TOWNS[u], TOWNS[v], 70 + i, 70 + ((i + 2) % 7)],
      /"home" and "away".*set columns to \[/,
    ],
    ["x1,y1,x2,y2", (u, v) => [u % 3, u >> 1, v % 3, v >> 1], /not clear .* set columns/],
    ["firm,product,region", (u, v, i) => [TOWNS[u], `P${v}`, `R${i % 2}`], /"firm" and "product", or/],
    ["Source,Km", (u, _, i) => [TOWNS[u], 100 + i], /"Source" has no "target"/],
    ["name,To Bus,km", (u, _, i) => [`L${i}`, TOWNS[u], 0.5], /"To Bus" has no "from bus"/],
    ["site,volts,x,y", (u, _, i) => [i + 1, u, 9.1 + i, 52.2 + i], /table of vertices/],
  ]) {
    test(header, () => assertRefuses(table(header, row), 1, cause));
  }
});

test("where the first rows share no vertex, later ones are looked at", async () => {
  const rows = Array.from({ length: 4000 }, (_, i) => `L${i},s${i},s${(i + 2000) % 4000}`);
  assert.deepEqual((await readGraph(`line,west,east\n${rows.join("\n")}`)).edges[0], ["s0", "s2000"]);
});

test("no column of ids is suggested for weights", async () => {
  const { notices } = await readGraph(
    table("from,to,ownerid,OBJECTID_1,line,km", (u, v, i) => [u, v, 7, u, i + 1, 2.5]),
  );
  assert.equal(notices[0].fixes[0].value, "km");
});

test("vertices and edges may share one table", async () => {
  const text = "_id,name,_start,_end\n1,Ash,,\n2,Birch,,\n3,Cedar,,\n,,1,2\n";
  const graph = await readGraph(text);
  assert.deepEqual([brief(graph), graph.labels.get("3")], ["1~2 +3", "Cedar"]);
});

test("ends without a direction keep a rare mirrored pair as two edges", async () => {
  const path = Array.from({ length: 30 }, (_, i) => `${i},${i + 1},red`).join("\n");
  const count = async (header, options) =>
    (await readGraph(`${header}\n${path}\n1,0,blue`, options)).edges.length;
  assert.equal(await count("stop1,stop2,line"), 31);
  assert.equal(await count("from,to,line"), 30);
  assert.equal(await count("from,to,line", { pairBy: "line" }), 31);
});

test("a preview shows the columns, and what the table seems to be", async () => {
  assert.deepEqual(await previewTable("Grid\nkm;bus0;bus1;note\n1,5;a;b\n2;b;c;x"), {
    kind: "edges",
    header: true,
    titles: ["km", "bus0", "bus1", "note"],
    rows: [
      ["1,5", "a", "b", ""],
      ["2", "b", "c", "x"],
    ],
    ends: [2, 3],
    numeric: [1],
  });
  assert.equal((await previewTable("id,name,lat,lon\n1,Al,5.5,6.5\n2,Bo,5.6,6.6")).kind, "vertices");
  const { kind, ends } = await previewTable(
    table("firm,product,region", (u, v, i) => [TOWNS[u], `P${v}`, `R${i % 2}`]),
  );
  assert.deepEqual([kind, ends], ["unclear", [1, 2]]);
  assert.equal(await previewTable("graph { a -- b }"), undefined);
});

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { gzipSync } from "node:zlib";
import { readTable } from "../../test/graphs.js";
import { root, tempFolder } from "../../test/install.js";
import { noShared, shared } from "../../test/shared.js";
import { cli, commandIn } from "./test/command.js";

/** Two triangles and a bridge between them, with a tail at f. */
const bowTie = "a b\nb c\nc a\nc d\nd e\ne f\nf d\nf g\n";
const cwd = tempFolder({
  "g.txt": bowTie,
  "cut.txt": "e d\n",
  "cut.csv": "Target,Source\nAl,2\n",
  "twice.txt": "a b\na b\n",
  "broken.csv": 'from,to\na,b\n"c,d\n',
  "labelled.net": '*Vertices 3\n1 "Al"\n2 "Bo, Jr"\n3 "\x1b[2J"\n*Edges\n1 2\n2 3\n3 1\n',
  "grid.csv":
    "name,bus0,bus1,MW,open\nL1,1,2,250,yes\nL2,2,3,100,yes\nL3,3,1,100,yes\nL4,3,4,500,yes\nL5,4,1,900,no\n",
  "buses.csv": "id,name,lon,lat,zone\n1,Ash,9,50,N\n2,Birch,10,50,N\n3,Cedar,9,51,S\n4,Elm,9,52,S\n",
  "huge.txt": "",
  "terminal.mjs": "process.stderr.isTTY = true; let now = 0; performance.now = () => (now += 1000);",
  "peak.mjs": 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));',
});

const { kecs, json } = commandIn(cwd);

describe("the command", { concurrency: 2 }, () => {
  test("prints a summary", async () => {
    assert.deepEqual(await kecs("g.txt -k 2", { alone: true }), {
      status: 0,
      stdout: `g.txt: 7 vertices, 8 edges
3 subgraphs at k = 2: 2 of two or more vertices, and 1 single vertex

Subgraph  Size  Vertices
       1     3  a, b, c
       2     3  d, e, f

2 bridges. The worst, c – d, cuts off 3 vertices.
3 cut vertices. The worst, d, cuts off 3 vertices.
`,
      stderr: "",
    });
  });

  test("shows labels, and lets no name drive the terminal", async () => {
    assert.match((await kecs("labelled.net")).stdout, /3 {2}Al, "Bo, Jr", \\u001b\[2J\n/);
  });

  test("prints JSON, from gzip on standard input", async () => {
    assert.deepEqual(await json("", { input: gzipSync(bowTie) }), {
      k: 2,
      subgraphCount: 3,
      vertexCount: 7,
      edgeCount: 8,
      warnings: [],
      subgraphs: [["a", "b", "c"], ["d", "e", "f"], ["g"]],
    });
  });

  test("warns on standard error, and obeys the options for reading", async () => {
    const { stdout, stderr } = await kecs("- --json", { input: "a b\nb a\n" });
    assert.deepEqual(JSON.parse(stdout).subgraphs, [["a"], ["b"]]);
    assert.match(stderr, /^kecs: warning: standard input: Counted 1 mirrored pair/);
    const input = Buffer.from("x,y,z\n\xe4,-,b\nb,-,\xe4\n", "latin1");
    const read = await json("--duplicates keep --format csv --header --columns 1,3 --encoding windows-1251", {
      input,
    });
    assert.deepEqual(read.subgraphs, [["д", "b"]]);
  });

  test("reports every k", async () => {
    const { maxK, levels } = await json("g.txt --all-k --delete cut.txt");
    assert.equal(maxK, 2);
    assert.deepEqual(levels, [
      { k: 1, subgraphs: [[..."abcdefg"]] },
      { k: 2, subgraphs: [[..."abc"], ["d"], ["e"], ["f"], ["g"]] },
    ]);
    const { stdout } = await kecs("--all-k", { input: `${"a b\n".repeat(9)}b c\nb c\n` });
    assert.match(stdout, /\n1-2 +1 +0 +3\n3-9 +2 +1 +2\n\nFrom k = 10 on, every vertex is alone/);
  });

  test("deletes edges, named by id or by label", async () => {
    assert.match(
      (await kecs("g.txt --delete cut.txt")).stdout,
      /Deleted 1 edge from what was 3 subgraphs\n5 subgraphs/,
    );
    const { subgraphs, edgeCount, labels } = await json("labelled.net --delete cut.csv");
    assert.deepEqual([subgraphs, edgeCount, labels[1]], [[["1"], ["2"], ["3"]], 2, "Al"]);
  });

  test("writes what is left of the graph, numbered as in the summary", async () => {
    await kecs("g.txt --delete cut.txt --output out.json");
    const { nodes, edges } = JSON.parse(readFileSync(join(cwd, "out.json")));
    assert.deepEqual([nodes.map((node) => node.subgraph), edges.length], [[1, 1, 1, 2, 3, 4, 5], 7]);
    const { stdout } = await kecs("--output-format csv", { input: "z a\na b\na b\n" });
    assert.equal(
      stdout,
      "Source,Target,Type,Source subgraph,Target subgraph\nz,a,Undirected,2,1\na,b,Undirected,1,1\na,b,Undirected,1,1\n",
    );
  });

  const grid = "grid.csv --where open=yes --weight MW --weight-unit 50";

  test("names its own options in advice, and leaves a file's text alone", async () => {
    const { stderr } = await kecs("", { input: "from,to,set header to true\na,b,1" });
    assert.match(stderr, /in "set header to true" .* use --weight 'set header to true'/);
  });

  test("with weights, reports only the k at which something changes", async () => {
    const { levels } = await json(`${grid} --all-k`);
    assert.deepEqual(levels, [
      { k: 4, subgraphs: [[..."1234"]] },
      { k: 5, subgraphs: [[..."12"], [..."34"]] },
      { k: 10, subgraphs: [["1"], ["2"], [..."34"]] },
    ]);
  });

  test("lists weak cuts by label, and counts a bridge whatever its weight", async () => {
    const { stdout } = await kecs(`${grid} --nodes buses.csv -k 5 --cuts`);
    assert.match(stdout, /4 edges of total weight 19\n/);
    assert.match(stdout, /\n1 bridge: L4 \(Cedar – Elm\) cuts off 1 vertex\.\n/);
    assert.match(
      stdout,
      /\nCuts off {2}Weight {2}Edges\n +2 +4 {2}L2 \(Birch – Cedar\); L3 \(Cedar – Ash\)\n$/,
    );
    assert.deepEqual((await json("g.txt --cuts --delete cut.txt")).cuts[0], {
      edges: [["c", "d"]],
      cutOff: 3,
    });
    assert.match((await kecs("g.txt -k 1 --delete cut.txt")).stdout, /\n4 bridges/);
  });

  test("writes the repaired graph with its new edges marked, and a table of its vertices", async () => {
    const args = `${grid} --nodes buses.csv -k 5 --augment -o fixed.geojson --output-nodes fixed.csv`;
    const { augmentation } = await json(args);
    assert.deepEqual(
      augmentation.map((ends) => ends.toSorted()),
      [["1", "4"]],
    );
    const lines = JSON.parse(readFileSync(join(cwd, "fixed.geojson"))).features.slice(4);
    assert.deepEqual(
      lines.map(({ properties }) => [properties.added, properties.MW, properties.weight]).slice(3),
      [
        [false, 500, 10],
        [true, 50, 1],
      ],
    );
    assert.equal((await json("fixed.geojson --weight MW --weight-unit 50 -k 5")).subgraphCount, 1);
    assert.match((await kecs("fixed.geojson")).stderr, /written for k = 5.* -k 5/);
    assert.match(
      readFileSync(join(cwd, "fixed.csv"), "utf8"),
      /^name,label,subgraph,strength,degree,.*zone\n.*\n4,Elm,1,10,2,Elm,9,52,S\n$/s,
    );
  });

  test("keeps attributes in step with the edges that are left", async () => {
    const { stdout } = await kecs("grid.csv --delete - --output-format json", { input: "3 2\n" });
    assert.deepEqual(
      JSON.parse(stdout).edges.map(({ name, MW }) => name + MW),
      ["L1250", "L3100", "L4500", "L5900"],
    );
  });

  test("leaves out an attribute that the format cannot hold, and says so", async () => {
    const { stdout, stderr } = await kecs("--output-format graphml", {
      input: "from,to,note,km\na,b,x\x07,2",
    });
    assert.match(stdout, /<edge [^>]*><data key="km">2<\/data><\/edge>/);
    assert.match(stderr, /Left out the attribute "note"/);
  });

  test("has help and a version", async () => {
    assert.match((await kecs("--help")).stdout, /^Usage: kecs/);
    assert.equal(
      (await kecs("-v")).stdout,
      `${JSON.parse(readFileSync(join(root, "package.json"))).version}\n`,
    );
  });

  test("shows progress on a terminal, and clears it", async () => {
    const { stderr } = await kecs("g.txt", { preload: "terminal.mjs" });
    assert.match(stderr, /\rReading \d+%/);
    assert.ok(stderr.endsWith("\r\x1b[K"));
  });

  test("ends quietly when its reader leaves", async () => {
    const child = spawn(process.execPath, [cli, "g.txt"], { cwd });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
    assert.deepEqual([status, stderr.join("")], [0, ""]);
  });

  truncateSync(join(cwd, "huge.txt"), 3e9);
  for (const [args, status, message] of [
    ["missing.txt", 1, /missing.txt: no such file/],
    [".", 1, /is a folder/],
    ["broken.csv", 1, /broken.csv: Line 3: a quote is never closed/],
    ["huge.txt", 1, /limit of 500,000,000 bytes/],
    ["g.txt --delete twice.txt", 1, /twice.txt: The graph has only 1 edge between "a" and "b"/],
    ["labelled.net --delete cut.txt", 1, /no vertex "e"/],
    ["g.txt -o nowhere/out.csv", 1, /nowhere\/out.csv: no such file/],
    ["g.txt -k -1", 2, /-k needs a whole number of at least 1, not "-1"/],
    ["g.txt -k 2.5", 2, /not "2.5"/],
    ["g.txt --k2", 2, /unknown option --k2/],
    ["g.txt -k 2 --all-k", 2, /not both/],
    ["g.txt --format xls", 2, /Unknown format "xls"/],
    ["g.txt --encoding x", 2, /encoding/],
    ["g.txt -o out.xlsx", 2, /cannot tell what to write/],
    ["grid.csv --weight open", 1, /grid.csv: Line 2: the edge between "1" and "2" has the weight "yes"/],
    ["g.txt --nodes buses.csv", 1, /^kecs: buses.csv: Line 1: no column names/],
    ["g.txt -o out.geojson", 1, /positions.* --nodes/],
    ["grid.csv --weight-unit 2", 2, /needs --weight/],
    ["grid.csv --weight MW --weight-unit -1", 2, /above 0/],
    ["grid.csv --where open!=no", 2, /NAME=VALUE/],
    ["g.txt --all-k --cuts", 2, /--cuts needs one k/],
    ["grid.csv --nodes buses.csv --output-nodes buses.csv", 2, /would overwrite/],
    ["cut.csv -o ./cut.csv", 2, /would overwrite/],
  ]) {
    test(`kecs ${args} exits with ${status}`, async () => {
      const result = await kecs(args);
      assert.deepEqual([result.status, result.stdout], [status, ""]);
      assert.match(result.stderr, message);
      assert.doesNotMatch(result.stderr, /\n +at /);
    });
  }

  test("hands its status to the shell", async () => {
    assert.equal((await kecs("missing.txt", { alone: true })).status, 1);
    assert.equal((await kecs("g.txt --k2", { alone: true })).status, 2);
  });

  test("solves road-ne exactly, in under 1 GB", { skip: noShared }, async () => {
    const { stdout, stderr } = await kecs("-k 2 --json", {
      input: readFileSync(shared("graphs", "road-ne.edges.gz")),
      preload: "peak.mjs",
    });
    const { subgraphs, vertexCount } = JSON.parse(stdout);
    const labels = new Uint32Array(vertexCount);
    for (const names of subgraphs) {
      const smallest = names.reduce((least, name) => Math.min(least, name), Number.POSITIVE_INFINITY);
      for (const name of names) labels[name] = smallest;
    }
    const expected = readTable("expected.tsv").find(
      (row) => `${row.name} ${row.k} ${row.deleted}` === "road-ne 2 0",
    );
    assert.equal(
      createHash("sha256")
        .update(`${labels.join("\n")}\n`)
        .digest("hex"),
      expected.sha256,
    );
    assert.ok(Number(stderr) < 1e9 / 1024, `${stderr} KiB`);
  });
});

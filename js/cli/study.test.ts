import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { tempFolder } from "../../test/install.js";
import { commandIn } from "./test/command.js";

// A ring w a b c, fed at w, with the tail c d e. The ties T1 and T2 are open. The sites lie on a grid of unit squares.
const cwd = tempFolder({
  "pipes.csv": `id,from,to,duct,state,price,mm
P1,w,a,north,closed,,300
P2,a,b,north; east,closed,,200
P3,b,c,"[""east""]",closed,,200
P4,c,w,,closed,,300
P5,c,d,south,closed,,100
P6,d,e,south,closed,,100
T1,d,b,,open,4,100
T2,e,a,,open,9,100
`,
  "sites.csv":
    "id,name,kind,need,x,y\nw,Works,plant,0,0,0\na,Ash,town,1,1,0\nb,Birch,town,20,1,1\nc,Cedar,town,300,0,1\nd,Dale,town,4000,0,2\ne,Elm,town,0.5,0,3\n",
  "offers.csv": "from,to,euros\nElm,Birch,7\ne,d,2\nd,w,3\nd,e,2.5\n",
  "short.csv": "from,to,euros\nd,w,3\n",
  "stray.csv": "from,to,euros\nd,w,3\nd,Fir,1\n",
  "free.csv": "from,to,euros\nd,w,3\nd,e,ask\n",
  "cut.txt": "c d\n",
  "apart.txt": "a b\nb c\nc a\nx y\ny z\nz x\n",
  "bow.txt": "a b\nb c\nc a\nc y\ny z\nz c\n",
});
const { kecs, json } = commandIn(cwd);
const network = "pipes.csv --nodes sites.csv --source kind=plant --demand need";
const closed = `${network} --where state=closed`;
const written = (file) => JSON.parse(readFileSync(join(cwd, file)));

describe("the command, on a network with sources", { concurrency: 2 }, () => {
  test("ranks failures by what is lost, and names edges by id and label", async () => {
    assert.equal(
      (await kecs(`${closed} --failures edges --limit 1 --list-cut-off`)).stdout,
      `pipes.csv: 6 vertices, 6 edges
1 source, and a demand of 4321.5 in all
3 subgraphs at k = 2: 1 of two or more vertices, and 2 single vertices

2 bridges. The worst edge to lose, P5 (Cedar – Dale), cuts off 2 vertices with a demand of 4000.5.
2 cut vertices. The worst vertex to lose, Works, cuts off 5 vertices with a demand of 4321.5.

The worst edge to lose:

  Lost  Cuts off  Edge
4000.5         2  P5 (Cedar – Dale)
                    cut off: Dale, Elm
There are more: raise --limit, or give --limit all.

This is connectivity alone, not power flow or hydraulics: any path counts as enough.
`,
    );
  });

  test("lists pairs as JSON, and ranks cuts by loss too", async () => {
    const { failures, moreFailures, cuts } = await json(`${closed} --failures pairs --cuts --list-cut-off`);
    assert.deepEqual(
      failures.map(({ lost }) => lost),
      [4321.5, 4320.5, 4300.5, 21, 20, 1],
    );
    assert.deepEqual(failures.at(-1), {
      edges: [
        ["w", "a"],
        ["a", "b"],
      ],
      edgeIds: ["P1", "P2"],
      vertices: [],
      cutOff: 1,
      lost: 1,
      cutOffVertices: ["a"],
    });
    assert.deepEqual([moreFailures, cuts.map(({ lost }) => lost)], [false, [4000.5, 0.5]]);
  });

  test("fails together the edges that share a value, of which a cell may list several", async () => {
    const { failures } = await json(`${closed} --fail-together duct`);
    assert.deepEqual(
      failures.map(({ group, edgeIds, lost }) => [group, edgeIds.join(), lost]),
      [
        ["south", "P5,P6", 4000.5],
        ["east", "P2,P3", 20],
        ["north", "P1,P2", 1],
      ],
    );
  });

  test("says first what has no source, and gives no all-clear for it", async () => {
    const { stdout } = await kecs(`${closed} --delete cut.txt --failures edges`);
    assert.match(
      stdout,
      /^.*\nDeleted.*\nThe graph is in 2 pieces.*\n2 vertices with a demand of 4000.5 have no source: Dale, Elm\n/,
    );
    assert.match(stdout, /\nNo one edge cuts a supplied vertex off from the sources\.\n/);
    const { pieces, unsupplied } = await json(`${closed} --delete cut.txt`);
    assert.deepEqual([pieces, unsupplied], [2, ["d", "e"]]);
    assert.match((await kecs(`${closed} --failures edges --limit 0`)).stdout, /There are more/);
  });

  test("says when a graph is in pieces, or has a cut vertex, though it has no bridge", async () => {
    assert.match(
      (await kecs("apart.txt")).stdout,
      /^.*\nThe graph is in 2 pieces.*\nNo bridges inside the pieces/s,
    );
    assert.match((await kecs("apart.txt --all-k")).stdout, /^.*\nThe graph is in 2 pieces/);
    assert.match(
      (await kecs("bow.txt --augment")).stdout,
      /as it is\.\n\n.* remain.*\n1 cut vertex: c cuts off 2 vertices\./,
    );
  });

  test("writes what each edge and vertex loses", async () => {
    await kecs(`${closed} --failures edges --limit 1 -o losses.json`);
    const { nodes, edges } = written("losses.json");
    assert.deepEqual(
      edges.map((edge) => edge.failure_lost),
      [0, 0, 0, 0, 4000.5, 0.5],
    );
    assert.deepEqual(
      nodes.map((node) => node.failure_cut_off),
      [5, 0, 0, 2, 1, 0],
    );
    assert.equal((await json("losses.json --failures vertices")).failures[0].lost, 4321.5);
    assert.equal((await json("losses.json --failures vertices --no-supply")).failures[0].lost, 2);
  });

  test("gives every k as a tree, and as a table of vertices", async () => {
    const { tree } = await json("--all-k --tree --output-nodes strengths.csv", {
      input: "a b\na b\nb c\nx x\n",
    });
    assert.deepEqual(tree.map(Object.values), [
      ["a", null, 0],
      ["b", "a", 2],
      ["c", "a", 1],
      ["x", null, 0],
    ]);
    assert.match(
      readFileSync(join(cwd, "strengths.csv"), "utf8"),
      /^name,label,strength,.*\na,a,2,.*\nb,b,2,.*\nc,c,1,.*\nx,x,0,/,
    );
  });

  test("chooses among a file's candidates, and lists first what protects most for its cost", async () => {
    const { stdout } = await kecs(`${closed} --candidates offers.csv --cost euros`);
    assert.match(
      stdout,
      /\nBuild 2 of 4 candidates\. The graph is then 2-edge-connected\.\nNo repair .* costs less\.\n/,
    );
    assert.match(
      stdout,
      /\n +2 +3 +3 {2}Dale – Works\n +1 +2 +5 {2}Elm – Dale\n\nIn all: a length of 3, and a cost of 5\.\n/,
    );
    const { repair } = await json(
      `${closed} --augment --candidates offers.csv --cost euros --protect-vertices`,
    );
    assert.deepEqual([repair.cost, repair.complete, repair.links[0].ends], [7, true, ["e", "b"]]);
  });

  test("shows what the candidates cannot mend", async () => {
    const { stdout, stderr } = await kecs(`${closed} --candidates short.csv`);
    assert.match(stdout, /not everything.*Still weak:.* P6 \(Dale – Elm\)\n/s);
    assert.match(stderr, /short.csv: Ignored the candidates' "euros"\..* --cost euros/);
  });

  test("closes open ties, which keep their ids, attributes and weights", async () => {
    const ties = `${network} --candidates-where state=open --cost price --weight mm --weight-unit 100 -o tied.json`;
    const { augmentation, repair } = await json(ties);
    assert.deepEqual([augmentation, repair.links[0].id, repair.lowerBound], [[["e", "a"]], "T2", 9]);
    const { id, price, mm, weight, added } = written("tied.json").edges.at(-1);
    assert.deepEqual([id, price, mm, weight, added], ["T2", 9, 100, 1, true]);
  });

  test("takes the pairs within a distance as candidates, at their lengths", async () => {
    const { repair } = await json(`${closed} --within 2.1`);
    assert.deepEqual([repair.links.map(({ ends }) => ends), repair.cost], [[["c", "e"]], 2]);
  });

  test("writes the repeats of a pair as one heavy edge in a graph with weights", async () => {
    const { augmentation } = await json("--weight w -k 205 --augment -o heavy.json", {
      input: "from,to,w\na,b,5\n",
    });
    assert.deepEqual([augmentation.length, written("heavy.json").edges.map(({ w }) => w)], [200, [5, 200]]);
  });

  for (const [args, status, message] of [
    ["pipes.csv --source Fir", 1, /source "Fir"/],
    ["pipes.csv --nodes sites.csv --demand kind", 1, /"w" has the demand "plant"/],
    ["pipes.csv --fail-together trench", 1, /"trench".*"duct"/],
    ["pipes.csv --candidates stray.csv", 1, /stray.csv: .*no vertex "Fir"/],
    ["pipes.csv --candidates free.csv --cost euros", 1, /free.csv: The candidate d – e has the cost "ask"/],
    ["pipes.csv --within 5", 1, /positions/],
    [`${closed} --within 5km`, 1, /not on a map/],
    ["pipes.csv --within -1", 2, /--within needs a distance/],
    ["pipes.csv --failures lines", 2, /edges, pairs or vertices/],
    ["pipes.csv --augment --protect-vertices", 2, /needs --candidates/],
    ["pipes.csv --candidates short.csv -o short.csv", 2, /would overwrite/],
  ]) {
    test(`kecs ${args} exits with ${status}`, async () => {
      const result = await kecs(args);
      assert.deepEqual([result.status, result.stdout], [status, ""]);
      assert.match(result.stderr, message);
    });
  }
});

import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { readGraph } from "kecs/formats";
import { assertReads, assertRefuses } from "../test/read.js";

const HEADER = /^Read line \d+, .* as a header/;
const EDGE = /^Read line 1, .* as an edge/;
const COUNT = /^Read line 1, .* as a count/;
const TITLE = /^Skipped 1 line above/;
const EXTRA = /^Ignored the weights or other values of \d+ edges?/;
const LONE = /with only one name/;
const MATRIX = /as an adjacency matrix/;
const MIRRORED = /^Counted \d mirrored/;

/** Each case is a text, the graph in it, and its warnings. */
function reads(title, cases) {
  describe(title, () => {
    for (const [text, expected, ...warnings] of cases) {
      test(JSON.stringify(text), () => assertReads(text, expected, warnings));
    }
  });
}

reads("separators", [
  ["a b\n  b \t c  \n\n", "a~b b~c"],
  ["a,b\r\nb,c\rc,d\n", "a~b b~c c~d"],
  ["a;b;0,5\nb;c;1,5", "a~b b~c", EXTRA],
  ["a b 0,5\nb c 1,5", "a~b b~c", EXTRA],
  ["1 2\t5\n2 3\t6", "1~2 2~3", EXTRA],
  ["a\t\tb\nb\t\tc", "a~b b~c"],
  ["a\tb\nb c", "a~b b~c"],
  ["New York\tBoston\nBoston\tLos Angeles", "New York~Boston Boston~Los Angeles"],
  ["Ng, Li\tBo\nBo\tCy, Di", "Ng, Li~Bo Bo~Cy, Di"],
  ["source,target\na;1,b;2\nb;2,c;3", "a;1~b;2 b;2~c;3"],
  ["sep=;\na,1;b\nb;c,2", "a,1~b b~c,2"],
  ["| from | to |\n|---|---|\n| a | b |", "a~b"],
  [",,\n,a,b\n,b,c", "a~b b~c"],
  ["a b;\nb c;", "a~b b~c"],
  ["```csv\na,b\nb,c\n```\n", "a~b b~c"],
]);

reads("quotes and comments", [
  ['"New York" Boston\nBoston "Los Angeles"', "New York~Boston Boston~Los Angeles"],
  ['a, "b, c"\n"b, c" , d', "a~b, c b, c~d"],
  ['"say ""hi""",b\nb,"two\nlines"', 'say "hi"~b b~two\nlines'],
  ['5" disk,b\nb,c', '5" disk~b b~c'],
  ["# SNAP\n% KONECT\n// typed\na b # first\nb c // second", "a~b b~c"],
  ['# made by "me, today\na,b\n#note\nb,c', "a~b b~c"],
  ["a b {'weight': 1, 'c': 2}\nb c {}", "a~b b~c", /of 1 edge/],
  ["x #tag\nx y", "x~#tag x~y"],
  ["#tag x\nx y", "x~y", /1 comment that could be an edge/],
  ["#tag x {}\nx #y {}", "#tag~x x~#y"],
  ["#tag x likes\nx y likes", "x~y", /1 comment that could be an edge/, EXTRA],
  ["(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}", "(0, 0)~(0, 1) (0, 1)~(1, 1)", /brackets as the name/],
  ["#tag,#other\n#other,x", "#tag~#other #other~x", /2 rows starting with #/],
]);

reads("edges typed by hand", [
  ["a -> b -> c\nc->a\nd", "a~b b~c c~a +d", LONE],
  ["New York - Boston\nBoston - Winston-Salem", "New York~Boston Boston~Winston-Salem"],
  ["a -- b;\nb <-> c;", "a~b b~c"],
  ["a-b\nb-c", "a~b b~c"],
  ["a-b b-c c-a", "a~b b~c c~a"],
  ["1-2, 2-3, 3-1", "1~2 2~3 3~1"],
  ["a b, b c, c a", "a~b b~c c~a"],
  ["jean-luc marie-anne\nmarie-anne jo-jo", "jean-luc~marie-anne marie-anne~jo-jo"],
  ["(1, 2)\n(2, 3)", "1~2 2~3"],
  ["[('a', 'b'), ('b', 'c')]", "a~b b~c"],
  ["1\n2\n3\n4\n1 2\n2 3", "1~2 2~3 +4", LONE],
]);

reads("headers", [
  ["Weight,TARGET,source\n1,b,a\n2,c,b", "a~b b~c", /of 2 edges, in "Weight"/],
  ["FromNodeId\tToNodeId\n1\t2", "1~2"],
  ["# time src dst\n10 1 2\n20 2 3", "1~2 2~3", /of 2 edges, in "time"/],
  ["#source,target\na,b", "a~b"],
  ["id,:START_ID,:END_ID\n7,a,b", "a~b"],
  ["when,to_user,from_user\n2020,b,a", "a~b", EXTRA],
  ["source node target node\n1 2", "1~2"],
  ["u v\n1 2\n2 3", "1~2 2~3"],
  ["source,target\nsource,a\na,target", "source~a a~target"],
  ["Gene A,Gene B\nTP53,BRCA1", "TP53~BRCA1", HEADER],
  ["person,friend\nal,bo", "al~bo", HEADER],
  ["wer,wen\nAl,Bo\nBo,Cy", "Al~Bo Bo~Cy", HEADER],
  ["a,b\n1,2\n2,3", "1~2 2~3", HEADER],
  ["a,b,weight\na,b,2", "a~b", HEADER, EXTRA],
  ["id,person,friend\n1,al,bo\n2,bo,cy", "al~bo bo~cy", HEADER, /"person" and "friend"/],
  ["id,parent\n2,1\n3,1", "2~1 3~1", HEADER],
  ["id,parent\n2,1\n3,1\n4,2", "2~1 3~1 4~2", HEADER],
  [",source,target\n0,a,b\n1,b,c", "a~b b~c"],
  [",0,1\n0,a,b\n1,b,c", "a~b b~c", HEADER],
  ["0,1\na,b\nb,c", "a~b b~c", HEADER],
  ['"from" "to"\n"1" "a" "b"\n"2" "b" "c"', "a~b b~c"],
  ["source,target\na,b\nsource,target\nb,c", "a~b b~c", /1 repeat of the header \(line 3\)/],
  ["source,target,n\na,b,1\nTotal,,1", "a~b", EXTRA, /1 row of totals/],
  ["id,source,target\n7,1,2\n8,2,3\nTotal,3,5", "1~2 2~3 3~5", /1 row that may hold totals.*line 4/],
  ["name,From Bus,To Bus\n", "", HEADER, /no edges/],
  ["source,target\n", "", /no edges/],
]);

reads("edges that look like headers", [
  ["u v\nv w\nw u", "u~v v~w w~u"],
  ["u v\nx y", "u~v x~y"],
  ["node1 node2\nnode2 node3", "node1~node2 node2~node3"],
  ["v1 v2\nv3 v4", "v1~v2 v3~v4", EDGE],
  ["source target\nsource a\na target", "source~target source~a a~target"],
  ["start end\nstart a", "start~end start~a"],
  ["hub 1\nhub 2", "hub~1 hub~2"],
  ["al,bo\ncy,di\ndi,ed", "al~bo cy~di di~ed", EDGE],
  ["ALICE,BOB\nBob,Carol\nCarol,Alice", "ALICE~BOB Bob~Carol Carol~Alice", /2 pairs of similar names/],
]);

reads("titles", [
  ["My network\n\nsource,target\na,b", "a~b", TITLE],
  ["My network;;\n;;\nFrom;To;\na;b;", "a~b", TITLE],
  ["Exported,2024-05-01\nsource,target\na,b", "a~b", TITLE],
  ["Friends\nal,bo\nbo,cy", "al~bo bo~cy", TITLE],
  ["Karate club 1977\n1 2\n2 3", "1~2 2~3", TITLE],
  ["My little graph\na b\nb c", "a~b b~c", TITLE],
  ["Edges:\na b\nb c", "a~b b~c", TITLE],
]);

reads("a header of two rows, and metadata above it", [
  ["from,to\n(id),(id)\n1,2\n2,3", "1~2 2~3", /line 2, .* as the header's second row/],
  ["from,to,length\n-,-,km\na,b,2\nb,c,3", "a~b b~c", /second row/, /in "length"/],
  [
    "From,,To,\nkV,Site,kV,Site\n380,a,220,b\n220,b,380,c\n380,c,380,a",
    "a~b b~c c~a",
    /second row/,
    /"From kV"/,
  ],
  [
    "From,To,Rating,\nFrom,To,summer,winter\na,b,1,2",
    "a~b",
    /second row/,
    /"Rating summer", "Rating winter"/,
  ],
  [",,Style,\nVertex 1,Vertex 2,Color,Width\nAl,Bo,,\nBo,Cy,,", "Al~Bo Bo~Cy", TITLE, HEADER],
  ["From,2020-01-01,To,2020-12-31\nsource,target\na,b", "a~b", TITLE],
  ["Owner,Acme\nwer,wen,km\nal,bo,1\nbo,cy,2", "al~bo bo~cy", TITLE, HEADER, /"wer" and "wen"/, EXTRA],
  ["<NUMBER OF LINKS> 2\n<END OF METADATA>\n~ tail head cap ;\n1 2 9 ;\n2 3 9 ;", "1~2 2~3", /in "cap"/],
  ["Exported;2024\nstart;end\nAl;Bo\nCy;Bo", "Al~Bo Cy~Bo", TITLE, HEADER],
  ["p,1,2\nq,2,3\nr,4,5\ns,6,7", "p~1 q~2 r~4 s~6", /share no name and 2 and 3 do/, EXTRA],
  ["from,to\na,a\nb,c", "a~a b~c", /1 loop/],
]);

test("several names in a cell are pointed out, and can be split", async () => {
  const text = 'from,to,km\nhub,"n, s",2\nn,s,3\n"Paris, Texas",n,4';
  const { notices } = await assertReads(text, "hub~n, s n~s Paris, Texas~n", [/1 name that may list/, EXTRA]);
  assert.equal(notices[0].fixes[0].value, ",");
  const { weights } = await assertReads("from,to,km\na;b,c; d;,2", "a~c a~d b~c b~d", [], {
    split: ";",
    weight: "km",
  });
  assert.deepEqual([...weights], [2, 2, 2, 2]);
});

reads("a line of counts", [
  ["4 4\n1 2\n2 3\n3 4\n4 1", "1~2 2~3 3~4 4~1", COUNT],
  ["6 4\n0 1\n1 2\n2 3\n3 4", "0~1 1~2 2~3 3~4 +5", COUNT],
  ["3 2\n1 2 7\n2 3 7", "1~2 2~3", COUNT, EXTRA],
  ["3 3 2\n1 2\n2 3", "1~2 2~3", COUNT],
  ["3 3\na b\nb c\nc a", "a~b b~c c~a", COUNT],
  ["3\n0 1\n1 2", "0~1 1~2", COUNT],
  ["3 2\n1 2\n1 3", "3~2 1~2 1~3", EDGE],
  ["1 2\n2 3\n3 1", "1~2 2~3 3~1"],
  ["100 4\n1 2\n2 3\n3 4\n4 1", "100~4 1~2 2~3 3~4 4~1"],
]);

reads("adjacency lists and matrices", [
  ["a: b c\nb: a\nc: a", "a~b a~c", MIRRORED],
  ["#made today\na 2\nb {}\nc {}\nb 0\nd 0", "a~b a~c +d"],
  ["(0, 0) 1\n(0, 1) {}\n(0, 1) 0", "(0, 0)~(0, 1)", /brackets/],
  ["New York: Boston, Los Angeles\nBoston:", "New York~Boston New York~Los Angeles"],
  ["0 1 1\n1 0 0\n1 0 0", "1~2 1~3", MATRIX, MIRRORED],
  ["0,5,0,0\n0,0,1,0\n0,0,0,0\n0,0,0,0", "1~2 2~3 +4", MATRIX, /weights of 1 edge/],
  [",a,b,c\nc,1,,\na,,1,1\nb,1,,", "c~a a~b", MATRIX, MIRRORED],
  ["a b c\na 0 1 1\nb 0 0 0\nc 0 0 0", "a~b a~c", MATRIX],
  ["a,b,c\n0,1,1\n0,0,0\n0,0,0", "a~b a~c", MATRIX],
  [",7,8,9\n7,0,1,1\n8,0,0,0\n9,0,0,0", "7~8 7~9", MATRIX],
  ["1 2 1\n2 3 1\n3 1 1", "1~2 2~3 3~1", EXTRA],
  ["0 1 1\n1 2 1\n2 0 1", "0~1 1~2 2~0", EXTRA],
]);

reads("what a table says of direction", [
  ["a b\nb a", "a~b", MIRRORED],
  ["# Directed graph (each pair once): x.txt\n1 2\n2 1", "1~2", /direction of 2 edges/, MIRRORED],
  ["# Undirected graph: x.txt\n1 2\n2 1", "1~2 2~1", /Kept 1 repeated/],
  ["% sym unweighted\n% 2 2 2\n1 2\n2 1", "1~2 2~1", /Kept 1 repeated/],
  ["% bip unweighted\n1 1\n1 2\n2 1", "r1~c1 r1~c2 r2~c1", /bipartite/],
  ["Source,Target,Type\na,b,Undirected\nb,a,Undirected", "a~b b~a", /Kept 1 repeated/],
]);

reads("names that look like slips", [
  ["from,to\n1,2.0\n2,3", "1~2.0 2~3", /"2.0" and "2"/],
  ["007 8\n7 8", "007~8 7~8", /"007" and "7"/],
  ["Jos\u00e9,b\nb,Jose\u0301", "Jos\u00e9~b b~Jose\u0301", /similar names/],
  ["from,to\na,NA\nb,NA", "a~NA b~NA", /missing value/],
  ["from,to\n1.23E+15,a", "1.23E+15~a", /rounded/],
  ["from,to\n1,2\n(id),(id)\n2,3", "1~2 (id)~(id) 2~3", /numbers but 1/, /1 loop/],
  ["from,to\na,b\nc,", "a~b +c", /1 row with only one name.*line 3/],
  ["__proto__ constructor\nconstructor toString", "__proto__~constructor constructor~toString"],
]);

describe("refused, with the line and the cause", () => {
  for (const [text, line, cause] of [
    ["a b\nNew York Boston\nb c", 2, /more than two names.*double quotes/],
    ["a,knows,b\nb,knows,c", 1, /more than two names/],
    ["a b c\nb c\nc", 1, /adjlist/],
    ["0 1 2 3\n1 2\n2 3\n3", 1, /"edgelist" or "adjlist"/],
    ["1 2 3\n2 1 3\n3 1 2", 1, /"edgelist" or "adjlist"/],
    ["source,target\na,b\nSmith, John,Bo", 3, /3 cells, but the header has 2/],
    ['source,target\n"x\ny",b\n"c,d\n', 4, /never closed/],
    ['source,target\n"a"b,c\n"d",e', 2, /after its closing quote/],
    ['a b\nb "c', 2, /never closed/],
    ["1,2\n2,3\n3 4", 3, /not separated as the other rows/],
    ["Id,Label,group\n0,Al,0\n1,Bo,0", 1, /table of vertices/],
    ["id,label,time\n1,Al,2020\n1,Al,2021", 1, /table of vertices/],
    ["Source,Weight\na,1\nb,2", 1, /no two columns of vertices/],
    ["source,target,source\na,b,c", 1, /two columns are called "source"/],
    ["from to\n1 5 6\n2 6 7\n3 7 8\n4 8 5", 1, /lacks one title/],
    [",e1,e2,e3\na,0,1,1\nb,1,0,0", 2, /a row "a", but no such column/],
    [",a,b,c,note\na,0,1,1,x\nb,1,0,0,\nc,1,0,0,", 2, /expected a number/],
    ["a -> b\nb -> c, d", 2, /written as "a -> b"/],
    ["a -> b 5\nb -> c 6", 1, /written as "a -> b"/],
    ["a:b\nb:c", 1, /no line names two vertices/],
  ]) {
    test(JSON.stringify(text), () => assertRefuses(text, line, cause));
  }
});

test("options settle what the file leaves open", async () => {
  const ragged = "1 2 3\n2 3";
  await assertReads(ragged, "1~2 1~3 2~3", [], { format: "adjlist" });
  await assertReads(ragged, "1~2 1~3 2~3", [], { name: "g.adjlist" });
  await assertReads(ragged, "1~2 2~3", [EXTRA], { format: "edgelist" });
  await assertReads("0 1\n0 0", "1~2", [], { format: "matrix" });
  await assertReads("x,y\ny,z", "y~z", [], { header: true });
  await assertReads("from,to\na,b", "from~to a~b", [], { header: false });
  await assertReads("a,knows,b\nb,knows,c", "a~b b~c", [EXTRA], { columns: [1, 3] });
  await assertReads("Title\nId,Wer,Wen\n1,a,b", "b~a", [TITLE], { columns: ["wen", "Wer"] });
  await assertRefuses("x,y\na,b", 1, /no header has the columns "p" and "q"/, { columns: ["p", "q"] });
  await assertRefuses("a,b\nb,c", 1, /no column 3/, { columns: [1, 3] });
});

test("guesses made on the first rows hold for a long file", async () => {
  const path = Array.from({ length: 5000 }, (_, i) => `${i + 1} ${i + 2}`).join("\n");
  const counted = await readGraph(`5001 5000\n${path}`);
  assert.deepEqual([counted.nodes.length, counted.edges.length], [5001, 5000]);
  assert.equal((await readGraph(`5001 4999\n${path}`)).edges.length, 5001);

  const size = 1100;
  const row = (i) => Array.from({ length: size }, (_, j) => (j === i + 1 ? 2 : 0)).join(",");
  const matrix = await readGraph(Array.from({ length: size }, (_, i) => row(i)).join("\n"));
  assert.deepEqual([matrix.format, matrix.nodes.length, matrix.edges.length], ["matrix", size, size - 1]);
});

test("names keep their order and their text through many batches, whatever kind of row they are in", async () => {
  const name = (v) =>
    [`${v}`, `Site ${v}`, `0${v}`, `é"${v}😀`, `${v}0000000`, "x".repeat(v % 5000) + v][v % 6];
  const edges = Array.from({ length: 3000 }, (_, e) => [name((e * 7) % 4999), name((e * e + 1) % 4999)]);
  const rows = edges.map((ends) =>
    ends.map((end) => (end.includes('"') ? `"${end.replace('"', '""')}"` : end)),
  );
  const graph = await readGraph(`from,to\n${rows.join("\n")}`, { duplicates: "keep" });
  assert.deepEqual([graph.nodes, graph.edges], [[...new Set(edges.flat())], edges]);
});

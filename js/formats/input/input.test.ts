import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { readGraph, readIndexedGraph } from "kecs/formats";
import { assertReads, assertRefuses } from "../test/read.js";

const text = "from,to\r\nJosé,Šárka €\r\n";
const expected = "José~Šárka €";
const latin = (string) => Buffer.from(string, "latin1");

test("every form of Unicode, with or without a byte-order mark", async () => {
  const utf32 = Buffer.from(Uint32Array.from(`\ufeff${text}`, (c) => c.codePointAt(0)).buffer);
  const forms = [utf32, Buffer.from(utf32).swap32()];
  for (const marked of [text, `\ufeff${text}`]) {
    forms.push(
      marked,
      Buffer.from(marked),
      Buffer.from(marked, "utf16le"),
      Buffer.from(marked, "utf16le").swap16(),
    );
  }
  for (const data of forms) await assertReads(data, expected);
  await assertReads(new TextEncoder().encode(`${text}\x1a`).buffer, expected);
});

test("a code page is stated, declared, or guessed aloud", async () => {
  await assertReads(latin("from,to\nJos\xe9,\x8a\xe1rka \x80"), expected, [
    /not UTF-8 \(line 2\), so 4 bytes/,
  ]);
  await assertReads(latin("\xc4\xe0 \xcd\xe5\xf2"), "Да~Нет", [], { encoding: "windows-1251" });
  const xml =
    '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><edge source="\xb3" target="b"/></graph></graphml>';
  await assertReads(latin(xml), "ł~b");
});

test("damaged text is refused, not garbled", async () => {
  await assertRefuses(Buffer.concat([Buffer.from(text), latin("a\xff,b")]), 3, /not UTF-8, though the rest/);
  await assertRefuses(Buffer.from("\ufeffa b\nb c", "utf16le").subarray(0, -1), 2, /not valid utf-16le/);
  await assertRefuses("a b\nb\0 c", 2, /zero byte/);
});

test("gzip of one member or several, whatever the name", async () => {
  await assertReads(gzipSync(text), expected, [], { name: "edges.csv" });
  await assertReads(text, expected, [], { name: "edges.csv.gz" });
  await assertReads(Buffer.concat([gzipSync("a b\n"), gzipSync(""), gzipSync("b c\n")]), "a~b b~c");
  const lines = Array.from({ length: 30_000 }, (_, i) => `${i} ${(i * 7919) % 30_011}\n`);
  const members = Buffer.concat(
    [0, 1, 2].map((i) => gzipSync(lines.slice(10_000 * i, 10_000 * (i + 1)).join(""))),
  );
  assert.deepEqual(await readGraph(members), await readGraph(lines.join("")));
});

test("gzip may end in zeros, whatever its last member", async () => {
  for (const last of [[], [gzipSync("")], [gzipSync("", { level: 0 })]]) {
    for (const zeros of [1, 3, 4, 9, 512, 20_000]) {
      await assertReads(Buffer.concat([gzipSync("a b\n"), ...last, Buffer.alloc(zeros)]), "a~b");
    }
  }
  const cut = Buffer.concat([gzipSync("a b\nb c\n").subarray(0, -9), Buffer.alloc(512)]);
  await assert.rejects(readGraph(cut), { code: "INVALID_FILE" });
});

test("gzip that is cut short or changed is refused", async () => {
  const packed = gzipSync("a b\nb c\n", { level: 0 });
  const damaged = { code: "INVALID_FILE", message: /gzip file is damaged/ };
  for (let length = 2; length < packed.length; length++)
    await assert.rejects(readGraph(packed.subarray(0, length)), damaged);
  packed[packed.indexOf("c\n")] = 0x64;
  await assert.rejects(readGraph(packed), damaged);
});

test("files of other kinds are named", async () => {
  for (const [data, options, message] of [
    [zipSync({ "g.csv": Buffer.from("a,b") }), {}, /zip archive, but no xlsx/],
    ["*Node data\nID\na\n*Tie data\nfrom to\na a", {}, /VNA/],
    [gzipSync(Buffer.concat([Buffer.alloc(257), latin("ustar\0")])), {}, /tar archive/],
    [zipSync({ "roads.shp": Buffer.alloc(1) }), {}, /shapefile.*ogr2ogr/],
    [zipSync({ "feed/stop_times.txt": Buffer.alloc(1) }), {}, /GTFS/],
    ["trip_id,arrival_time,departure_time,stop_id,stop_sequence\nt,8:00,8:01,a,1", {}, /GTFS/],
    [latin(`SQLite format 3\0${"\0".repeat(52)}GPKG`), {}, /GeoPackage.*ogr2ogr/],
    [latin("PAR1\x15\x04"), {}, /Parquet.*CSV/],
    [latin(`\x03\x7c\x03\x01${"\0".repeat(28)}NAME${"\0".repeat(7)}C`), {}, /dbf/],
    ["0, 100.00, 33, 0, 1, 60.00\n\n\n1,'A',138.0,3", {}, /PSS\/E.*psse2mpc/],
    ["0 100.0\n\n\n1,'A',138.0\n0 / END OF BUS DATA, BEGIN LOAD DATA", {}, /PSS\/E/],
    ["<?xml version='1.0'?><kml/>", {}, /KML.*ogr2ogr/],
    ["graph TD\nA --> B", {}, /Mermaid/],
    ["1 Al\n2 Bo\n#\n1 2", { name: "g.tgf" }, /Trivial Graph Format/],
    ["a b", { format: "xls" }, /Unknown format "xls". Use one of: edgelist/],
  ]) {
    await assert.rejects(readGraph(data, options), { code: "UNKNOWN_FORMAT", message });
  }
});

test("an empty file is an empty list, but no document", async () => {
  await assertReads("", "", [/no edges/]);
  await assertRefuses("\n", 1, /empty/, { name: "g.gexf" });
});

test("bad arguments are named", async () => {
  await assert.rejects(readGraph(new Blob([])), { code: "INVALID_FILE", message: /got Blob/ });
  for (const options of [
    "g.csv",
    { duplicates: "drop" },
    { encoding: "x" },
    { header: 1 },
    { columns: [0, 1] },
    { name: 1 },
    { weight: "w", weightUnit: 0 },
    { weightUnit: 2 },
    { where: "a=b" },
    { nodes: "id\na" },
  ]) {
    await assert.rejects(readGraph(Buffer.from("a b"), options), { code: "INVALID_OPTION" });
  }
});

test("the compact form holds indices, and progress rises to 1", async () => {
  const fractions = [];
  const graph = await readIndexedGraph("9 4\n4 7\n7 9\n", {
    onProgress: (fraction) => fractions.push(fraction),
  });
  assert.deepEqual([graph.nodes, graph.vertexCount], [["9", "4", "7"], 3]);
  assert.deepEqual(graph.edges, Uint32Array.of(0, 1, 1, 2, 2, 0));
  assert.deepEqual(fractions, [3 / 12, 7 / 12, 11 / 12, 1]);
});

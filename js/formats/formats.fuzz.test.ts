import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import {
  formatEdgeLines,
  KecsError,
  parseEdgeLines,
  previewTable,
  readGraph,
  readIndexedGraph,
  writeGraph,
} from "kecs/formats";
import Papa from "papaparse";
import { runs } from "../test/graphs.js";
import { essence, writeFormats } from "./test/read.js";
import { seeds, vertexTables } from "./test/seeds.js";
import { workbook } from "./test/workbook.js";

const properties = [];
const property = (title, numRuns, ...parts) =>
  properties.push({ title, numRuns, check: fc.asyncProperty(...parts) });

/** Bits of every format's syntax. */
const fragment = fc.constantFrom(
  ...` \t\n\r,;|"'\\#%=+-@<>&{}[]():./*\ufeff\xa0\u2028\x1aé😀ab01`,
  ...[
    "\r\n",
    '""',
    "--",
    "->",
    "// ",
    "# ",
    "&amp;",
    "&#10;",
    "\\N",
    "]]>",
    "```",
    "---",
    "sep=",
    "1.0",
    "007",
    "NaN",
  ],
  ...[
    "Source",
    "Target",
    "Undirected",
    "Vertex",
    "Total",
    "node",
    "graph",
    "constructor",
    "__proto__",
    "*Vertices 2",
  ],
);
const name = fc.oneof(
  fc.string({ unit: fragment, maxLength: 4 }),
  fc.string({ unit: "binary", maxLength: 3 }),
);
const coordinate = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);

function graphOf(names) {
  return fc.uniqueArray(names, { minLength: 1, maxLength: 7 }).chain((nodes) => {
    const vertex = fc.constantFrom(...nodes);
    const details = (value, keep) =>
      fc.array(fc.tuple(vertex, value), { maxLength: 3 }).map((entries) => {
        const map = new Map(entries.filter(keep));
        return map.size > 0 ? map : undefined;
      });
    return fc.record({
      nodes: fc.constant(nodes),
      edges: fc.array(fc.tuple(vertex, vertex)),
      labels: details(names, ([id, label]) => label !== "" && label !== id),
      positions: details(
        fc.tuple(coordinate, coordinate).map(([x, y]) => ({ x, y })),
        () => true,
      ),
    });
  });
}

for (const format of writeFormats) {
  property(`${format} reads back as it was written`, 100, graphOf(name), async (graph) => {
    const subgraphs = graph.nodes.map((_, v) => v % 2);
    const text = await writeGraph(graph, { format, subgraphs, k: 2 }).catch((error) => {
      const isXml = format === "graphml" || format === "gexf";
      const texts = [...graph.nodes, ...(graph.labels?.values() ?? [])].join(" ");
      assert.match(texts, isXml ? /[^\P{Cc}\t\n\r]|[\ufffe\uffff]/u : /\0/, error);
      assert.notEqual(format, "json");
    });
    if (text !== undefined)
      assert.deepEqual(essence(await readGraph(Buffer.from(text)), format), essence(graph, format));
  });
}

const word = name.filter(
  (text) => text !== "" && !/\p{C}|[\ufffe\uffff]/u.test(text.replace(/[\t\n\r]/g, "")),
);
property(
  "attributes read back as they were written",
  100,
  word,
  word,
  fc.constantFrom(...writeFormats),
  async (title, value, format) => {
    // A letter keeps the title from being one of ours, and the value from being a number.
    const edgeAttributes = [{ name: `${title}q`, type: "string", values: [`${value}q`] }];
    const text = await writeGraph({ nodes: [], edges: [["a", "b"]], edgeAttributes }, { format });
    const [{ name, values }] = (await readGraph(text, { attributes: true })).edgeAttributes;
    assert.deepEqual([name, values], [`${title}q`, [`${value}q`]]);
  },
);

property("edge lines read back as they were written", 150, graphOf(name), async ({ nodes, edges }) => {
  assert.deepEqual(parseEdgeLines(formatEdgeLines({ nodes, edges })), { nodes, edges, problems: [] });
});

property(
  "any text gives edge lines that are stable",
  100,
  fc.string({ unit: fragment, maxLength: 40 }),
  async (text) => {
    const parsed = parseEdgeLines(text);
    assert.deepEqual(parseEdgeLines(formatEdgeLines(parsed)), { ...parsed, problems: [] });
  },
);

const smallEdges = fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { minLength: 1, maxLength: 14 });

property("duplicates leave as many edges as their definition says", 150, smallEdges, async (edges) => {
  const text = `from to\n${edges.map((edge) => edge.join(" ")).join("\n")}`;
  const count = (list, u, v) => list.filter(([a, b]) => Number(a) === u && Number(b) === v).length;
  const rules = { keep: (f, b) => f + b, auto: Math.max, merge: (f, b) => Math.min(1, f + b) };
  for (const [duplicates, rule] of Object.entries(rules)) {
    const { edges: read } = await readGraph(text, { duplicates });
    for (const [u, v] of edges) {
      const both = (list) => [count(list, u, v), u === v ? 0 : count(list, v, u)];
      assert.equal(rules.keep(...both(read)), rule(...both(edges)));
    }
  }
});

const plainName = fc.oneof(
  fc.nat(6).map(String),
  fc.constantFrom(..."abuv", "v1", "v2", "Al", "Bo", "name", "user"),
);

property(
  "a plain list is read exactly, or with a word of warning",
  400,
  fc.array(fc.tuple(plainName, plainName), { minLength: 1, maxLength: 8 }),
  fc.constantFrom(" ", ",", "\t", ";", ", ", " -> "),
  async (edges, separator) => {
    const text = edges.map((edge) => edge.join(separator)).join("\n");
    const graph = await readGraph(text, { duplicates: "keep" }).catch((error) =>
      assert.equal(error.code, "INVALID_FILE"),
    );
    if (
      !graph ||
      graph.warnings.some((warning) => /as a (header|count)|as an adjacency|^Skipped/.test(warning))
    )
      return;
    // These are a header and a METIS file beyond reasonable doubt.
    if (/^(u\W+v|v\W+u|v1\W+v2|v2\W+v1)\n/.test(text) || graph.format === "metis") return;
    assert.deepEqual(graph.edges, edges);
  },
);

/** Either a sound graph, which can be written, or a KecsError. That has a line if the text is at fault. */
async function assertSound(data, options) {
  const graph = await readIndexedGraph(data, options).catch((error) => {
    if (!(error instanceof KecsError)) throw error;
    assert.doesNotMatch(error.message, /"undefined"|Line (0|NaN)/);
    const ofText =
      typeof data === "string" && !/^(No (edge|vertex) has|The edge between|The vertex)/.test(error.message);
    if (error.code === "INVALID_FILE" && ofText) assert.ok(error.line >= 1);
  });
  if (!graph) return;
  const { nodes, edges, positions, weights } = graph;
  assert.ok(nodes.every((node) => typeof node === "string"));
  assert.equal(new Set(nodes).size, nodes.length);
  assert.ok(edges.length % 2 === 0 && edges.every((v) => v < nodes.length));
  for (const id of positions?.keys() ?? []) assert.ok(nodes.includes(id));
  for (const id of [...(graph.sources ?? []), ...(graph.demand?.keys() ?? [])]) assert.ok(nodes.includes(id));
  for (const amount of graph.demand?.values() ?? []) assert.ok(amount >= 0 && Number.isFinite(amount));
  assert.equal(graph.edgeIds?.length ?? edges.length / 2, edges.length / 2);
  if (!options.attributes || nodes.length > 1000) return;
  const again = await readIndexedGraph(await writeGraph(graph, { format: "json" }), {
    weight: weights && "weight",
  });
  assert.deepEqual([again.nodes, again.edges, again.weights], [nodes, edges, weights]);
}

const anyOptions = fc.constantFrom(
  {},
  { attributes: true },
  { attributes: true, weight: "weight", duplicates: "merge" },
  { where: { weight: 2 }, pairBy: "weight" },
  { columns: [1, 2], geographic: true },
  { attributes: true, snap: 2, rings: true, mergeOverlaps: true, split: ";" },
  { ends: "properties", setAside: { status: 0 } },
  { sources: [{ type: "tank" }], demand: "demand" },
);
const insertion = fc.oneof(
  fragment,
  fc.constantFrom(..."?~_", "", "null", "[]", "{}", "99", "1e9"),
  fc.nat(2000),
);
const edits = fc.array(fc.tuple(fc.nat(2000), fc.nat(8), insertion), { minLength: 1, maxLength: 4 });

function damage(seed, changes) {
  let text = seed;
  for (const [place, removed, added] of changes) {
    const at = place % (text.length + 1);
    // A number stands for a piece of the text itself.
    const piece = typeof added === "number" ? seed.slice(added % seed.length).slice(0, 12) : added;
    text = text.slice(0, at) + piece + text.slice(at + removed);
  }
  return text;
}

const damaged = (texts) => fc.tuple(fc.constantFrom(...texts), edits).map((pair) => damage(...pair));

for (const [format, texts] of Object.entries(seeds)) {
  property(`damaged ${format} never crashes`, 120, damaged(texts), anyOptions, async (text, options) => {
    await assertSound(text, { ...options, format });
    await assertSound(text, options);
  });
}

property(
  "damaged tables of vertices and edges never crash",
  100,
  damaged(vertexTables),
  damaged([...seeds.csv, ...seeds.edgelist, ...seeds.adjlist]),
  anyOptions,
  async (data, edges, options) => {
    await assertSound("a b\nb c", { nodes: { data }, attributes: true });
    await assertSound(edges, options);
    for (const text of [data, edges])
      await previewTable(text).catch((error) => assert.ok(error instanceof KecsError, error));
  },
);

const point = fc.tuple(fc.nat(4), fc.nat(4), fc.constantFrom(0, 0, 5), fc.constantFrom(0, 0, 1e-12, 1e-5));
const course = fc.array(
  point.map(([x, y, z, off]) => [x + off, y, z]),
  { minLength: 2, maxLength: 5 },
);

property(
  "lines of geojson make a sound network, which snapping never parts",
  100,
  fc.array(course, { maxLength: 6 }),
  anyOptions,
  async (coordinates, options) => {
    const text = JSON.stringify({ type: "MultiLineString", coordinates });
    await assertSound(text, options);
    const [plain, snapped] = await Promise.all([0, 5].map((snap) => readGraph(text, { snap })));
    const pieces = ({ nodes, edges }) => {
      const piece = new Map(nodes.map((v) => [v, v]));
      for (const [u, v] of edges) {
        const [from, to] = [piece.get(u), piece.get(v)];
        for (const w of nodes) if (piece.get(w) === from) piece.set(w, to);
      }
      return new Set(piece.values()).size;
    };
    assert.ok(pieces(snapped) <= pieces(plain));
  },
);

const cell = fc.string({ unit: fragment, maxLength: 3 }).map((text) => `q${text}q`);

property(
  "csv from another writer is read cell for cell",
  100,
  fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 4 }),
  fc.record({
    delimiter: fc.constantFrom(...",;\t|"),
    newline: fc.constantFrom("\n", "\r\n", "\r"),
    quotes: fc.boolean(),
  }),
  async (edges, form) => {
    const text = Papa.unparse([["source", "target"], ...edges], form);
    assert.deepEqual((await readGraph(text, { format: "csv", duplicates: "keep" })).edges, edges);
  },
);

const book = await workbook({
  Notes: [["Read me"]],
  Lines: [
    ["from", "to", "weight"],
    ["a", 1, 2.5],
    [true, new Date(0), ""],
  ],
});
const books = [
  book,
  ...["merged-source", "times", "formula-uncached"].map((name) =>
    readFileSync(new URL(`test/files/${name}.xlsx`, import.meta.url)),
  ),
];
const bookPart = fc.constantFrom(
  ...books
    .map((zip) => unzipSync(zip))
    .flatMap((parts) =>
      Object.keys(parts)
        .filter((path) => /^xl\/(?!theme)/.test(path))
        .map((path) => ({ parts, path })),
    ),
);
const flips = fc.array(fc.tuple(fc.nat(book.length - 1), fc.nat(255)), { maxLength: 2 });

property(
  "damaged xlsx never crashes",
  100,
  bookPart,
  edits,
  flips,
  anyOptions,
  async ({ parts, path }, changes, bytes, options) => {
    const part = Buffer.from(damage(String(Buffer.from(parts[path])), changes));
    await assertSound(zipSync({ ...parts, [path]: part }, { level: 0 }), options);
    const archive = Buffer.from(book);
    for (const [at, byte] of bytes) archive[at] = byte;
    await assertSound(archive, options);
  },
);

const jsonKey = fc.constantFrom(
  ..."nodes edges links elements graph data id key name source target attributes options position adjacency columns 0 type".split(
    " ",
  ),
);
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, 0, 1, "a", true),
    fc.array(tie("json"), { maxLength: 3 }),
    fc.dictionary(jsonKey, tie("json"), { maxKeys: 4 }),
  ),
}));
property("json of any shape never crashes", 250, json, anyOptions, (value, options) =>
  assertSound(JSON.stringify(value), { ...options, format: "json" }),
);

property(
  "any text never crashes",
  400,
  fc.string({ unit: fragment, maxLength: 30, size: "max" }),
  fc.option(fc.boolean(), { nil: undefined }),
  (text, header) => assertSound(text, { header }),
);

const start = fc.constantFrom(
  [],
  [0xff, 0xfe],
  [0xff, 0xfe, 0, 0],
  [...gzipSync("a b").subarray(0, 10)],
  [...gzipSync("a b")],
);
property("any bytes never crash", 250, start, fc.uint8Array(), (head, rest) =>
  assertSound(Uint8Array.from([...head, ...rest]), {}),
);

// FUZZ_ONLY, a pattern for titles, gives all the time to some of the properties.
const chosen = properties.filter(({ title }) => new RegExp(process.env.FUZZ_ONLY ?? "").test(title));
for (const { title, numRuns, check } of chosen) {
  test(title, async (t) => {
    const result = await fc.check(check, runs(numRuns, 1 / chosen.length));
    if (process.env.FUZZ_SECONDS) t.diagnostic(`${result.numRuns} cases`);
    if (result.failed)
      assert.fail(`${await fc.asyncDefaultReportMessage(result)}\n${result.errorInstance?.stack}`);
  });
}

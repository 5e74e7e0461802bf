// Reads each oversized input, and prints the errors with the peak memory of this process.
import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { readGraph } from "kecs/formats";

const DEEP = 100_000;
const group = (prefix) => Array.from({ length: 10_000 }, (_, i) => prefix + i).join(" ");
const entities = Array.from({ length: 10 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`).join(
  "",
);

const workbookOf = (sheet) =>
  Buffer.from(
    zipSync({
      "xl/workbook.xml": Buffer.from('<workbook><sheet r:id="1"/></workbook>'),
      "xl/_rels/workbook.xml.rels": Buffer.from('<Relationship Id="1" Type="worksheet" Target="sheet.xml"/>'),
      "xl/sheet.xml": sheet,
    }),
  );

/** The directory's last entry states the sheet's size. */
function withSize(zip, size) {
  zip.writeUInt32LE(size, zip.lastIndexOf("PK\x01\x02") + 24);
  return zip;
}

const inputs = {
  "Pajek vertices": () => ["*Vertices 2000000000\n"],
  "METIS vertices": () => ["2000000000 1\n", { name: "g.graph" }],
  "DIMACS vertices": () => ["p edge 2000000000 1\n"],
  "DIMACS edges": () => ["p edge 5 2000000000\n"],
  "Matrix Market size": () => ["%%MatrixMarket matrix array real general\n2000000000 2000000000\n"],
  "Matrix Market entries": () => [
    "%%MatrixMarket matrix coordinate pattern general\n16000000 16000000 2000000000\n",
  ],
  "DOT product": () => [`graph { {${group("a")}} -- {${group("b")}} }`],
  "DOT tokens": () => [`graph { ${"a ".repeat(5_000_000)}}`],
  "DOT nesting": () => [`graph ${"{".repeat(DEEP)}${"}".repeat(DEEP)}`],
  "DOT nesting, barely": () => [`graph ${"{".repeat(501)}${"}".repeat(501)}`],
  "DOT label nesting": () => [`graph { a [label=${"<".repeat(DEEP)}${">".repeat(DEEP)}] }`],
  "GML nesting": () => ["graph [ ".repeat(DEEP)],
  "JSON nesting": () => ["[".repeat(DEEP) + "]".repeat(DEEP)],
  "XML nesting": () => [`<graphml>${"<a>".repeat(DEEP)}`],
  "XML entities": () => [`<!DOCTYPE gexf [<!ENTITY e0 "ha">${entities}]><gexf>&e10;</gexf>`],
  "XML outside entity": () => ['<!DOCTYPE gexf [<!ENTITY e SYSTEM "other.txt">]><gexf>&e;</gexf>'],
  "graph6 vertices": () => [">>sparse6<<:~~~~~~~~"],
  "DL vertices": () => ["dl n=2000000000\ndata:\n"],
  "xlsx cells": () => [workbookOf(Buffer.from('<sheetData><c r="XFD1048576"><v>1</v></c></sheetData>'))],
  "xlsx that unpacks": () => [withSize(workbookOf(randomBytes(600_000)), 600_000_000)],
  "long line": () => [`a b\n${"a ".repeat(16_000_001)}`],
  // Pages that nobody writes to take no memory.
  "file size": () => [new Uint8Array(500_000_001)],
  "gzip of 4 GB": () => [Buffer.concat(Array(1000).fill(gzipSync(Buffer.alloc(4_000_000, "1 2\n"))))],
};

const results = {};
for (const [name, make] of Object.entries(inputs)) {
  results[name] = await readGraph(...make()).then(
    () => "accepted",
    (error) => `${error.code}: ${error.message}`,
  );
}
console.log(JSON.stringify({ results, peakMegabytes: process.resourceUsage().maxRSS / 1024 }));

// Records what a release adds to the public surface in test/surface/, where test/surface.test.ts holds later code to it.
//
//   tsx scripts/surface/record.ts [VERSION [CHECKOUT]]
//
// By default it takes package.json's version, and this checkout. The checkout must be built.
import { readdir, readFile, writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { runtimeFacts, typeFacts } from "./facts.js";

const [version = JSON.parse(await readFile("package.json", "utf8")).version, checkout = "."] =
  process.argv.slice(2);
const facts = new Set([...(await runtimeFacts(resolve(checkout))), ...(await typeFacts(resolve(checkout)))]);
for (const earlier of await readdir("test/surface")) {
  for (const fact of (await readFile(`test/surface/${earlier}`, "utf8")).split("\n")) {
    if (!fact.endsWith(" is exported")) facts.delete(fact); // each record lists all its exports, for typeFacts
  }
}
// The flag refuses to replace the record of an earlier release.
await writeFile(`test/surface/${version}.txt`, `${[...facts].sort().join("\n")}\n`, { flag: "wx" });

// What has been released must stay. test/surface/ has the facts of each release, written by `make surface`.
// A type that is widened, as from an array to any iterable, loses a fact too. Delete that line, and show in
// types.test.ts that the old use still compiles.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { declarationFacts } from "../scripts/surface/declarations.js";
import { runtimeFacts, typeFacts } from "../scripts/surface/facts.js";
import { root, tempFolder } from "./install.js";

const lost = (before, after) => {
  const kept = new Set(after);
  return [...before].filter((fact) => !kept.has(fact));
};

const folder = join(root, "test/surface");
const current = await runtimeFacts(root);

for (const file of readdirSync(folder)) {
  test(`everything in ${file} still holds`, async () => {
    const record = new Set(readFileSync(join(folder, file), "utf8").match(/.+/g));
    assert.deepEqual(lost(record, [...current, ...(await typeFacts(root, record))]), []);
  });
}

test("the facts of a declaration survive additions, and nothing else", () => {
  const released = `
    export interface Options { oracle?: "a" | "b" }
    export declare function f(k: number, options?: Options): Promise<{ sizes: number[] }>;`;
  const edits = [
    [true, '"b"', '"b" | "c"'],
    [true, "oracle?", "limit?: number; oracle?"],
    [true, "Options)", "Options, more?: string)"],
    [true, "sizes:", "count: number; sizes:"],
    [true, "{ sizes: number[] }>;", "Result>; export interface Result { sizes: number[] }"],
    [false, ' | "b"', ""],
    [false, "oracle?", "limit: number; oracle?"],
    [false, "options?", "options"],
    [false, "k: number", "k: string"],
    [false, "sizes:", "sizes?:"],
    [false, "number[]", "Uint32Array"],
    [false, "function f", "function g"],
    [false, "export interface", "export {}; interface"],
  ];
  const sources = [released, ...edits.map(([, from, to]) => released.replace(from, to))];
  const files = tempFolder(Object.fromEntries(sources.map((source, i) => [`${i}.d.ts`, source])));
  const entries = new Map(sources.map((_, i) => [`v${i}`, join(files, `${i}.d.ts`)]));
  const facts = declarationFacts(entries, (name) => !name.endsWith("Result"));
  const factsOf = (i) =>
    facts.filter((fact) => fact.startsWith(`v${i}:`)).map((fact) => fact.replace(/v\d+:/g, ""));
  edits.forEach(([harmless, from, to], i) => {
    assert.equal(lost(factsOf(0), factsOf(i + 1)).length === 0, harmless, `${from} to ${to}`);
  });
});

// The tarball, installed outside the checkout.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { installPackage, root, run, tarball, tempFolder } from "./install.js";
import { jobDefinition, jobOutcome, jobSource, requires } from "./job.js";

const project = installPackage({ "main.js": jobSource(), "graph.txt": "a b\nb c\nc a\n" });
const dist = join(project, "node_modules/kecs/dist");
const tool = (name, ...args) => run(project, join(root, "node_modules/.bin", name), ...args);

test("it does the main job in Node", () => {
  assert.equal(run(project, process.execPath, "main.js").trim(), jobOutcome);
});

test("it can be required, as one copy with its modules where Node allows that", () => {
  const job = `${jobDefinition(requires)} outcome().then(console.log)`;
  const node = (...args) => run(project, process.execPath, ...args).trim();
  assert.equal(node("--eval", job), jobOutcome);
  if (!process.features.require_module) return;
  assert.equal(node("--no-experimental-require-module", "--eval", job), jobOutcome);
  assert.equal(
    node("--eval", 'import("kecs").then((m) => console.log(m.init === require("kecs").init))'),
    "true",
  );
});

for (const format of ["esm", "cjs", "iife"]) {
  test(`esbuild's ${format} output runs in Node, with the two files copied beside it`, async () => {
    const folder = tempFolder();
    const outfile = join(folder, format === "esm" ? "main.mjs" : "main.cjs");
    await build({ entryPoints: [join(project, "main.js")], bundle: true, platform: "node", format, outfile });
    assert.match(
      run(tempFolder(), process.execPath, outfile),
      /kecs\.wasm.*init\(\{ wasm \}\).*serverExternalPackages/,
    );
    for (const file of ["kecs.wasm", "thread.js"]) copyFileSync(join(dist, file), join(folder, file));
    assert.equal(run(tempFolder(), process.execPath, outfile).trim(), jobOutcome);
  });
}

test("npm installs it without a warning", () => {
  const args = ["install", "--offline", "--no-audit", "--no-fund", tarball()];
  const cwd = tempFolder({ "package.json": "{}" });
  const { status, stderr } = spawnSync("npm", args, { cwd, encoding: "utf8" });
  assert.deepEqual([status, stderr], [0, ""]);
});

test("its command runs through npx", () => {
  const printed = run(project, "npx", "--offline", "kecs", "graph.txt", "-k", "2", "--json");
  assert.deepEqual(JSON.parse(printed).subgraphs, [["a", "b", "c"]]);
});

test("it installs nothing else, and its core bundles no library", async () => {
  assert.deepEqual(
    readdirSync(join(project, "node_modules")).filter((name) => name[0] !== "."),
    ["kecs"],
  );
  const options = { bundle: true, format: "esm", metafile: true, write: false, absWorkingDir: dist };
  const { metafile } = await build({ ...options, entryPoints: ["index.js"] });
  for (const file of Object.keys(metafile.inputs)) {
    assert.doesNotMatch(readFileSync(join(dist, file), "utf8"), /^\/\/ node_modules\//m, file);
  }
});

test("its notices cover the Go runtime, safejs and every bundled library", () => {
  const notices = readFileSync(join(dist, "THIRD-PARTY-NOTICES.txt"), "utf8");
  const scripts = readdirSync(dist).filter((name) => name.endsWith(".js"));
  const code = scripts.map((name) => readFileSync(join(dist, name), "utf8")).join("\n");
  const libraries = new Set(
    [...code.matchAll(/^\/\/ .*node_modules\/((?:@[^/]+\/)?[^/]+)/gm)].map((match) => match[1]),
  );
  assert.ok(libraries.size > 0);
  for (const name of ["github.com/hack-pad/safejs", ...libraries])
    assert.ok(notices.includes(`\n${name} `), name);
  assert.match(notices, /The Go Authors/);
});

test("the wasm file is at most 1.33 MB gzipped", () => {
  const { length } = gzipSync(readFileSync(join(dist, "kecs.wasm")));
  assert.ok(length <= 1_330_000, `it is ${length} bytes`);
});

test("publint finds nothing", () => {
  assert.match(tool("publint", "run", tarball(), "--strict"), /All good/);
});

test("arethetypeswrong finds nothing", () => {
  const options = ["--profile", "esm-only", "--exclude-entrypoints", "kecs.wasm", "--no-definitely-typed"];
  assert.match(tool("attw", tarball(), ...options, "--format", "ascii"), /kecs\/worker/);
});

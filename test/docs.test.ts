// Runs every ```js block of the manual as a user would: as a module, in a project with the tarball installed.
// A comment after a console.log, on its line or right below, is all that it must print. A ```console block is commands,
// each after a "$ " and followed by its output. A ```csv block is the file that the line before it names.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { installPackage, linkLibraries, root, run } from "./install.js";

// The examples of embedding.md need a browser, and run with the element's tests.
const manual = readdirSync(join(root, "docs")).filter(
  (name) => name.endsWith(".md") && name !== "embedding.md",
);

const examples = ["README.md", ...manual.map((name) => `docs/${name}`)].flatMap((page) => {
  const text = readFileSync(join(root, page), "utf8");
  return [...text.matchAll(/^```(js|javascript|console|csv)\n(.*?)^```/gms)].map(
    ({ 1: kind, 2: code, index }) => ({
      name: `${page}:${text.slice(0, index).split("\n").length}`,
      kind,
      code,
      file: text.slice(0, index).match(/`([\w.]+)`:\s*$/)?.[1],
    }),
  );
});

const project = installPackage();
linkLibraries(project, "graphology", "cytoscape");

/** Leaves out the differences between Node's way of printing a value and the manual's: quotes, and where the spaces go. */
const tidy = (text) =>
  text
    .replaceAll("'", '"')
    .replace(/\s*([[\]{},:])\s*/g, "$1")
    .replace(/\s+/g, " ")
    .trim();

/** A module that makes console.log print a line of JSON: the number of the example's line that called it, and the text. */
const recorder = `
  import { format } from "node:util";
  console.log = (...values) => {
    const line = Number(new Error().stack.match(/example\\.js:(\\d+)/)[1]);
    process.stdout.write(JSON.stringify([line, format(...values)]) + "\\n");
  };`;
writeFileSync(join(project, "recorder.js"), recorder);

function checkScript(code) {
  writeFileSync(join(project, "example.js"), code);
  const output = run(project, process.execPath, "--import", "./recorder.js", "example.js");
  const calls = output.match(/.+/g)?.map((call) => JSON.parse(call)) ?? [];
  for (const { 1: comment, index } of code.matchAll(
    /console\.log\((?:[^;]|;(?!\s))*\);((?: *\n? *\/\/.*)+)/g,
  )) {
    const line = code.slice(0, index).split("\n").length;
    const printed = calls.flatMap(([from, text]) => (from === line ? text : [])).join("\n");
    assert.equal(tidy(printed), tidy(comment.replace(/^\s*\/\//gm, "")), `line ${line} of the example`);
  }
}

test("a promise holds only if it is all that its line prints", () => {
  checkScript('for (const n of [1, 2]) console.log([n, "a"]);\n// [1, "a"]\n// [2, "a"]');
  for (const printed of ["10", "21", "1, 1", ""]) {
    assert.throws(() => checkScript(`console.log(${printed}); // 1\nconsole.log(1);`), assert.AssertionError);
  }
});

test("the README has an example", () => assert.match(examples[0].name, /^README/));

function checkCommands(transcript) {
  for (const turn of transcript.split(/^\$ /m).slice(1)) {
    const [command, ...output] = turn.split("\n");
    assert.equal(run(project, "sh", "-c", command), output.join("\n"));
  }
}

for (const { name, kind, code, file } of examples) {
  if (kind === "csv") {
    writeFileSync(join(project, file), code);
    continue;
  }
  test(name, () => (kind === "console" ? checkCommands(code) : checkScript(code)));
}

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";

const run = (name, ...args) =>
  spawnSync(
    process.execPath,
    [
      join(import.meta.dirname, "../../dist/cli.js"),
      join(import.meta.dirname, "../formats/test/files", name),
      ...args,
    ],
    { encoding: "utf8" },
  );

test("no control character from a file reaches the terminal", () => {
  for (const args of [[], ["--json"], ["--output-format", "csv"], ["--output-format", "dot"]]) {
    const { status, stdout, stderr } = run("escape.csv", ...args);
    assert.equal(status, 0, stderr);
    assert.match(stdout, /TITLE/);
    assert.doesNotMatch((stdout + stderr).replaceAll("\n", ""), /[\p{Cc}\u202e]/u);
  }
});

test("edges of weight 0 get a warning, and no all-clear", () => {
  const { stdout, stderr } = run("zero-rating.csv", "--weight", "rateA", "-k", "100");
  assert.match(stderr, /2 edges of weight 0 count for nothing/);
  assert.match(stdout, /2 (separate )?pieces/);
});

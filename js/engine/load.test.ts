// These run in order: the first needs a process in which nothing has been loaded yet.
import assert from "node:assert/strict";
import { copyFileSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { compute, init } from "kecs";
import { readGraph } from "kecs/formats";
import { serve } from "../../scripts/serve.js";
import { root, tempFolder } from "../../test/install.js";
import { inChild } from "../test/child.js";
import { triangle } from "../test/graphs.js";

const path = join(root, "dist/kecs.wasm");
const bytes = readFileSync(path);

async function assertWorks() {
  using d = await compute(triangle, 2);
  assert.equal(d.subgraphCount, 1);
}

test("a failed load says what to do, and the same call can be tried again", async (t) => {
  const folder = tempFolder();
  const server = await serve(folder);
  t.after(server.close);
  const wasm = `${server.url}kecs.wasm`;
  const waiting = [init({ wasm }), compute(triangle, 2)];
  const error = {
    code: "LOAD_FAILED",
    message: /from http.*kecs\.wasm: the server answered 404.*init\(\{ wasm \}\)/,
  };
  await Promise.all(waiting.map((call) => assert.rejects(call, error)));
  copyFileSync(path, join(folder, "kecs.wasm"));
  await init({ wasm });
  await assertWorks();
});

test("init takes a path, a URL, bytes or a module, any number of times, and open graphs carry on", async () => {
  using open = await compute(triangle, 2);
  const module = await WebAssembly.compile(bytes);
  for (const wasm of [path, pathToFileURL(path), bytes, new Uint8Array(bytes).buffer, module, undefined]) {
    await init({ wasm });
    await assertWorks();
  }
  assert.equal(open.deleteEdge("a", "b").split.length, 2);
});

test("arrays and buffers from another realm are accepted", async () => {
  const foreign = (type, values) => runInNewContext(`${type}.from(values)`, { values });
  await init({ wasm: foreign("Uint8Array", bytes).buffer });
  const graph = {
    vertexCount: 2,
    edges: foreign("Uint32Array", [0, 1]),
    weights: foreign("Int32Array", [2]),
  };
  using d = await compute(graph, 2);
  assert.equal(d.subgraphCount, 1);
  const { edges } = await readGraph(foreign("Uint8Array", Buffer.from("a b")).buffer);
  assert.deepEqual(edges, [["a", "b"]]);
});

test("the wrong file is refused, and the one that worked stays in use", async () => {
  const stale = Buffer.concat([bytes.subarray(0, -1), Buffer.from("x")]);
  for (const [wasm, message] of [
    [Buffer.from("<!doctype html>"), /magic word/],
    [bytes.subarray(0, 8), /some other WebAssembly module/],
    [stale, /it is from kecs \S+x, and this is kecs/],
    ["nowhere.wasm", /from nowhere\.wasm: ENOENT/],
  ]) {
    await assert.rejects(init({ wasm }), { code: "LOAD_FAILED", message });
    await assertWorks();
  }
});

test("neither entry adds a global, or keeps the process alive with graphs still open", async () => {
  const added = await inChild(
    [],
    `const before = new Set(Reflect.ownKeys(globalThis));
     for (const entry of ["kecs", "kecs/worker"]) await (await import(entry)).compute([[1, 2]], 1);
     console.log(JSON.stringify(Reflect.ownKeys(globalThis).filter((key) => !before.has(key)).map(String)));`,
  );
  assert.deepEqual(added, []);
});

test("init reports a compressed download as it arrives, to every caller", async (t) => {
  const zipped = gzipSync(bytes, { level: 1 });
  const half = zipped.length >> 1;
  const [early, late] = [[], []];
  let sendRest = () => {};
  const slow = createServer((_, response) => {
    response.writeHead(200, { "Content-Encoding": "gzip", "Content-Length": zipped.length });
    response.write(zipped.subarray(0, half));
    sendRest = () => response.end(zipped.subarray(half));
  });
  await new Promise((resolve) => slow.listen(0, "127.0.0.1", resolve));
  t.after(() => slow.close().closeAllConnections());
  const wasm = `http://127.0.0.1:${slow.address().port}/kecs.wasm`;
  const first = init({ wasm, onProgress: (fraction) => early.push(fraction) });
  while (early.at(-1) < 0.3) await new Promise((resolve) => setTimeout(resolve, 5));
  const second = init({ onProgress: (fraction) => late.push(fraction) });
  const thrower = init({ onProgress: () => assert.fail("mine") });
  await assert.rejects(thrower, /mine/);
  assert.ok(late[0] >= 0.3 && late[0] < 0.8, `half of the file is there, not ${late[0]}`);
  sendRest();
  await Promise.all([first, second]);
  assert.ok(early.every((fraction, i) => i === 0 || fraction > early[i - 1]));
  assert.deepEqual([early[0], early.at(-1), late.at(-1)], [0, 1, 1]);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { checkNewEdgeId } from "./limits.js";
import { inChild, wasmMegabytes } from "./test/child.js";

test("a graph past a limit is refused before it is allocated", async () => {
  const messages = await inChild(
    ["--max-old-space-size=64", wasmMegabytes(64)],
    `import * as core from "kecs";
     import * as worker from "kecs/worker";
     const refusal = (call) => call.then(() => "accepted", (error) => error.code + ": " + error.message);
     function* endless() { for (const loop = [0, 0]; ; ) yield loop; }
     const messages = [];
     for (const kecs of [core, worker]) {
       messages.push(
         await refusal(kecs.compute({ vertexCount: 2 ** 31, edges: new Uint32Array() }, 2)),
         await refusal(kecs.hierarchy({ vertexCount: 16_000_001, edges: new Uint32Array() })),
         await refusal(kecs.components({ vertexCount: 1, edges: new Uint32Array(50_000_000) }, 2)),
         await refusal(kecs.certificate(new Array(2 ** 32 - 1), 2)),
       );
     }
     messages.push(await refusal(core.compute(endless(), 2)));
     console.log(JSON.stringify(messages));`,
  );
  const sizes = ["2,147,483,648 vertices", "16,000,001 vertices", "25,000,000 edges", "4,294,967,295 edges"];
  [...sizes, ...sizes, "21,000,000 edges"].forEach((size, i) => {
    assert.match(messages[i], new RegExp(`^LIMIT_EXCEEDED: .*${size}, and the limit is`));
  });
});

test("the lower limits of a trace and of hdt refuse a graph before it is read or copied", async () => {
  const [messages, read] = await inChild(
    ["--max-old-space-size=64", wasmMegabytes(32)], // a copy of the typed array would end the engine
    `import * as core from "kecs";
     import * as worker from "kecs/worker";
     const refusal = (call) => call.then(() => "accepted", (error) => error.code + ": " + error.message);
     const [messages, hdt, large] = [[], { oracle: "hdt" }, { vertexCount: 1, edges: new Uint32Array(16_000_002) }];
     let read = 0;
     function* star() { for (;;) yield [0, ++read]; }
     for (const kecs of [core, worker]) {
       messages.push(
         await refusal(kecs.trace(large, 2)),
         await refusal(kecs.compute(large, 2, hdt)),
         await refusal(kecs.pairwise(large, 2, hdt)),
       );
     }
     messages.push(await refusal(core.trace(star(), 2)));
     console.log(JSON.stringify([messages, read]));`,
  );
  const limits = [
    "200 vertices and 1,000 edges for a trace",
    "8,000,000 edges with the hdt",
    "8,000,000 edges with the hdt",
  ];
  [...limits, ...limits, limits[0]].forEach((limit, i) => {
    assert.match(messages[i], new RegExp(`^LIMIT_EXCEEDED: .*the limit is .*${limit}`));
  });
  assert.equal(read, 200);
});

test("the limit counts every open decomposition, and disposing makes room", async () => {
  const outcomes = await inChild(
    [],
    `import { compute } from "kecs";
     const outcome = async (call) => { try { await call(); return "accepted"; } catch (error) { return error.code; } };
     const loops = (size) => ({ vertexCount: 1, edges: new Uint32Array(2 * (size - 1)) });
     globalThis.open = await Promise.all([21e6, 9, 21e6, 8e6 - 10].map((size) => compute(loops(size), 2)));
     const [large, small] = open;
     console.log(JSON.stringify([
       await outcome(() => large.addEdge(0, 0)),
       await outcome(() => compute(loops(2), 2)),
       await outcome(() => small.addEdge(0, "new")),
       small.vertexCount,
       await outcome(() => small.addEdge(0, 0)),
       await outcome(() => small.addVertex("new")),
       await outcome(() => large.dispose()),
       await outcome(() => small.addEdge(0, "new")),
       await outcome(() => compute(loops(1000), 2)),
     ]));`,
  );
  const [full, ok] = ["LIMIT_EXCEEDED", "accepted"];
  assert.deepEqual(outcomes, [full, full, full, 1, ok, full, ok, ok, ok]);
});

test("edge ids end before they would wrap around", () => {
  checkNewEdgeId(2 ** 31 - 1);
  assert.throws(() => checkNewEdgeId(2 ** 31), { code: "LIMIT_EXCEEDED", message: /2,147,483,648 edge ids/ });
});

// What brute force on small graphs cannot show of weakCuts and augmentation: positions, progress and limits.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as core from "kecs";
import * as worker from "kecs/worker";
import { cycle, pairs } from "./test/graphs.js";

for (const [entry, kecs] of Object.entries({ kecs: core, "kecs/worker": worker })) {
  describe(entry, () => {
    test("positions follow their vertices, also once numbers have been reused", async () => {
      using d = await kecs.compute(pairs("hx ha hb hc"), 2);
      await d.deleteVertex("x");
      await d.addEdges(pairs("hd hy"));
      await d.deleteVertex("y");
      for (const [places, expected] of [
        ["ab......h......cd", ["ab", "cd"]],
        ["ac......h......bd", ["ac", "bd"]],
        ["ad......h......bc", ["ad", "bc"]],
      ]) {
        const map = new Map([..."habcd"].map((v) => [v, { x: places.indexOf(v), y: 0 }]));
        for (const positions of [map, [...map.values()].flatMap(({ x, y }) => [x, y])]) {
          const { edges } = await d.augmentation({ positions });
          assert.deepEqual(edges.map((edge) => edge.toSorted().join("")).sort(), expected);
        }
      }
    });

    test("progress rises to 1, and an error thrown from it leaves the graph whole", async () => {
      using d = await kecs.compute(cycle(2000), 3);
      for (const [method, count] of [
        ["weakCuts", (cuts) => assert.equal(cuts.length, 1999)],
        ["augmentation", ({ edges }) => assert.equal(edges.length, 1000)],
      ]) {
        const onProgress = () => assert.fail("enough");
        await assert.rejects(async () => d[method]({ onProgress }), { message: "enough" });
        const fractions = [];
        count(await d[method]({ onProgress: (fraction) => fractions.push(fraction) }));
        assert.ok(fractions.length > 1 && fractions.every((x, i) => i === 0 || x >= fractions[i - 1]));
        assert.equal(fractions.at(-1), 1);
      }
    });

    test("an answer too large to hold is refused", async () => {
      using d = await kecs.compute(cycle(3), 2 ** 40);
      await assert.rejects(async () => d.augmentation(), { code: "LIMIT_EXCEEDED" });
      using ring = await kecs.compute(cycle(4000), 2);
      const every = { of: "edgePair", limit: Number.POSITIVE_INFINITY };
      await assert.rejects(async () => ring.failures(every), { code: "LIMIT_EXCEEDED" });
      assert.equal((await ring.failures({ of: "edgePair" })).length, 100);
    });
  });
}

test("onProgress cannot edit the graph that it reports on, but may dispose of it", async () => {
  const d = await core.compute(cycle(9), 3);
  assert.throws(() => d.weakCuts({ onProgress: () => d.deleteEdgeById(0) }), { code: "INVALID_OPTION" });
  assert.equal(d.edgeCount, 9);
  assert.equal(d.weakCuts({ onProgress: () => d.dispose() }).length, 8);
});

// Checks cheapestRepair against its definition, by trying every cut and every choice of candidates.
import assert from "node:assert/strict";
import { bipartitions, crossing, reach } from "./brute.js";

/** `a` and `b` are random numbers, which choose the candidates and the options. */
export async function checkRepair({ d, k, vertices, edges, unit }, a, b) {
  const pick = (n) => vertices[n % vertices.length];
  const candidates = Array.from({ length: a % 6 }, (_, i) => [
    pick((a * b) >> i),
    pick(b >> i),
    unit && unit * ((a >> i) % 3),
  ]);
  const costs = candidates.map((_, i) => ((b >> (2 * i)) % 8) / 2);
  const sources = b % 3 ? [] : [pick(a), pick(a >> 3)];
  const protects = a % 4 === 1;
  const repair = await d.cheapestRepair({
    candidates: candidates.map(([u, v]) => [u, v]).values(),
    costs,
    weights: unit && candidates.map((candidate) => candidate[2]),
    sources: new Set(sources),
    vertices: protects,
  });

  const merged = (v) => (sources.includes(v) ? sources[0] : v);
  const nodes = vertices.filter((v) => merged(v) === v);
  /** What a choice achieves: each cut's weight up to k, and who reaches whom without each vertex. */
  const strengths = (choice) => {
    const all = [...edges.values(), ...choice.map((i) => candidates[i])].map(([u, v, w]) => [
      merged(u),
      merged(v),
      w,
    ]);
    const without = (x) => all.filter(([u, v]) => u !== x && v !== x);
    const failing = protects ? nodes.filter((x) => x !== sources[0]) : [];
    return {
      cuts: [...bipartitions(nodes)].map((sides) => Math.min(k, crossing(all, ...sides))),
      reached: failing.flatMap((x) => nodes.filter((v) => v !== x).map((v) => reach(without(x), v).size)),
    };
  };
  const indices = [...candidates.keys()];
  const best = strengths(indices);
  const suffices = (choice) => JSON.stringify(strengths(choice)) === JSON.stringify(best);
  const costOf = (choice) => choice.reduce((sum, i) => sum + costs[i], 0);
  const { chosen, cost, lowerBound, complete } = repair;
  assert.ok(suffices(chosen));
  assert.ok(chosen.every((spare) => !suffices(chosen.filter((i) => i !== spare))));
  assert.equal(cost, costOf(chosen));
  for (let mask = 0; mask < 2 ** indices.length; mask++) {
    const choice = indices.filter((i) => (mask >> i) & 1);
    assert.ok(costOf(choice) >= lowerBound || !suffices(choice), "a repair costs less than the bound");
  }
  assert.equal(
    complete,
    best.cuts.every((weight) => weight === k) && best.reached.every((n) => n === nodes.length - 1),
  );
}

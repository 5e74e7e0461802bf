// Checks failures, cutOffBy and survey against their definitions. `edges` maps an edge's id to its ends and weight.
import assert from "node:assert/strict";
import { reach } from "./brute.js";

const some = (list, mask) => list.filter((_, i) => (mask >> (i % 10)) & 1);
const byLoss = (a, b) => b.lost - a.lost || b.cutOff - a.cutOff;
const canonical = (list) => list.map((item) => JSON.stringify(item)).sort();

/** The vertices that a scenario cuts off, and their loss. Without sources, pieces may tie, and any may then stay. */
function outcome({ vertices, edges }, scenario, sources, demandOf) {
  const measure = (list) => ({ cutOff: list.length, lost: list.reduce((sum, v) => sum + demandOf(v), 0) });
  const survives = (v) => !scenario.vertices.includes(v);
  const [all, alive] = [[...edges.values()], vertices.filter(survives)];
  const left = [...edges]
    .filter(([id, [u, v]]) => !scenario.edges.includes(id) && survives(u) && survives(v))
    .map(([, edge]) => edge);
  const [before, after] = [all, left].map((list) => new Map(vertices.map((v) => [v, reach(list, v)])));
  const piecesNear = (v) => [...before.get(v)].filter(survives).map((u) => [...after.get(u)]);
  const keeps = (v) => {
    const best = (pieces) => pieces.sort((a, b) => byLoss(measure(a), measure(b)))[0];
    return best(piecesNear(vertices.find((u) => before.get(v).has(u)))).includes(v);
  };
  const fed = (pieces, from, v) => from.some((source) => pieces.get(source).has(v));
  const who = alive.filter((v) =>
    sources.length > 0 ? fed(before, sources, v) && !fed(after, sources.filter(survives), v) : !keeps(v),
  );
  return { who, ...measure(who) };
}

/** `a` and `b` are random numbers, which choose the supply, the form that it is given in, and some scenarios. */
export async function checkFailures(model, a, b) {
  const { d, vertices, edges } = model;
  const ids = [...edges.keys()];
  const sources = a % 2 ? some(vertices, a & b) : [];
  const amounts = vertices.map((_, i) => ((b >> i) % 4) / 4);
  const demandOf = (v) => (a % 3 ? amounts[vertices.indexOf(v)] : 1);
  const demand = [undefined, amounts, new Map(vertices.filter(demandOf).map((v) => [v, demandOf(v)]))][a % 3];
  const supply = () => ({ sources: sources.values(), demand });
  const failing = (scenarios, from = sources, numbered = false) =>
    scenarios.flatMap((scenario, i) => {
      const { cutOff, lost } = outcome(model, scenario, from, demandOf);
      return cutOff > 0 ? [{ ...scenario, cutOff, lost, ...(numbered && { scenario: i }) }] : [];
    });

  const singles = ids.map((id) => ({ edges: [id], vertices: [] }));
  const sites = vertices.map((v) => ({ edges: [], vertices: [v] }));
  const harmless = ids.filter((_, i) => failing([singles[i]]).length === 0);
  const pairs = harmless.flatMap((x, i) =>
    harmless.slice(i + 1).map((y) => ({ edges: [x, y], vertices: [] })),
  );
  const scenarios = [a, b, a ^ b].map((mask) => ({
    edges: some(ids, mask),
    vertices: some(vertices, mask & (a >> 2)),
  }));
  const kind = b % 4;
  const of = () =>
    ["edge", "vertex", "edgePair"][kind] ??
    new Set(scenarios.map((s) => ({ ...s, edges: s.edges.values() })));
  const listed = await d.failures({ ...supply(), of: of(), limit: Number.POSITIVE_INFINITY });
  assert.deepEqual(
    canonical(listed),
    canonical(failing([singles, sites, pairs, scenarios][kind], sources, kind === 3)),
  );
  assert.deepEqual(listed, listed.toSorted(byLoss));
  assert.deepEqual(await d.failures({ ...supply(), of: of(), limit: a % 4 }), listed.slice(0, a % 4));

  const { who, lost } = outcome(model, scenarios[0], sources, demandOf);
  const cutOff = await d.cutOffBy(scenarios[0].edges, {
    ...supply(),
    vertices: new Set(scenarios[0].vertices),
  });
  if (sources.length > 0) assert.deepEqual(cutOff, who);
  assert.deepEqual([cutOff.length, cutOff.reduce((sum, v) => sum + demandOf(v), 0)], [who.length, lost]);

  const { worstEdge, worstVertex, ...counts } = await d.survey(supply());
  const all = [...edges.values()];
  const unsupplied = vertices.filter((v) => sources.length > 0 && !sources.some((s) => reach(all, s).has(v)));
  assert.deepEqual(counts, {
    pieces: vertices.filter((v) => v === vertices.find((u) => reach(all, v).has(u))).length,
    bridges: failing(singles, []).length,
    cutVertices: failing(sites, []).length,
    unsupplied,
    unsuppliedDemand: unsupplied.reduce((sum, v) => sum + demandOf(v), 0),
  });
  if (kind < 2) assert.deepEqual([worstEdge, worstVertex][kind], listed[0]);
}

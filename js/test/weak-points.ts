// Checks on weakCuts, cutOffBy and augmentation. `edges` maps an edge's id to its ends and weight.
import assert from "node:assert/strict";
import { bipartitions, crossing, reach, subgraphs, weightOf } from "./brute.js";

const without = (edges, ids) => [...edges].filter(([id]) => !ids.includes(id)).map(([, edge]) => edge);

export function checkWeakCuts({ vertices, edges, k }, cuts) {
  const all = [...edges.values()];
  assert.ok(cuts.length < Math.max(vertices.length, 1));
  const sides = cuts.map((cut, i) => {
    const members = cut.edges.map((id) => edges.get(id));
    const [near, far] = [0, 1].map((end) => [...reach(without(edges, cut.edges), members[0][end])]);
    assert.equal(near.length + far.length, reach(all, near[0]).size, "it must part its component in two");
    assert.equal(crossing(all, near, far), weightOf(members));
    assert.ok(weightOf(members) < k);
    assert.equal(cut.cutOff, Math.min(near.length, far.length));
    assert.ok(i === 0 || cut.cutOff <= cuts[i - 1].cutOff, "the worst comes first");
    return [near, far, weightOf(members)];
  });
  const every = [...bipartitions(vertices)].map(([near, far]) => [near, far, crossing(all, near, far)]);
  for (const [i, u] of vertices.entries()) {
    for (const v of vertices.slice(0, i)) {
      const parts = ([near, far]) =>
        (near.includes(u) && far.includes(v)) || (near.includes(v) && far.includes(u));
      const lightest = (list) => Math.min(k, ...list.filter(parts).map((cut) => cut[2]));
      if (lightest(every) > 0)
        assert.equal(lightest(sides), lightest(every), `no minimum cut for ${u} and ${v}`);
    }
  }
}

/** Of several largest pieces, any one may stay. */
export function checkCutOff({ vertices, edges }, failed, cutOff) {
  assert.deepEqual(
    cutOff,
    vertices.filter((v) => cutOff.includes(v)),
  );
  const left = without(edges, failed);
  for (const component of subgraphs(vertices, [...edges.values()], 1)) {
    const kept = component.filter((v) => !cutOff.includes(v));
    assert.deepEqual(new Set(kept), reach(left, kept[0]));
    assert.equal(kept.length, Math.max(...component.map((v) => reach(left, v).size)));
  }
}

/** The new edges are enough, and the proof shows that no fewer are. */
export function checkAugmentation({ vertices, edges, k }, { edges: added, links, proof, lack: said }) {
  const all = [...edges.values()];
  assert.ok(subgraphs(vertices, [...all, ...added], k).length <= 1, "the new edges are not enough");
  assert.deepEqual(
    links.flatMap(({ ends, weight }) => Array(weight).fill(ends)),
    added,
  );
  if (added.length === 0) return assert.deepEqual(proof, []);
  assert.ok(added.flat().every((v) => vertices.includes(v)));
  assert.equal(new Set(proof.flat()).size, proof.flat().length, "the sets overlap");
  let lack = 0;
  for (const set of proof) {
    const rest = vertices.filter((v) => !set.includes(v));
    assert.ok(set.length > 0 && rest.length > 0 && set.length + rest.length === vertices.length);
    lack += k - crossing(all, set, rest);
  }
  assert.equal(said, lack);
  assert.ok(k === 1 ? lack > added.length : lack >= 2 * added.length - 1, "the proof falls short");
}

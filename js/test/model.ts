// A plain copy of a graph under edit, which checks a decomposition (in a worker or not) against brute force.
import assert from "node:assert/strict";
import * as brute from "./brute.js";
import { checkFailures } from "./failures.js";
import { checkCuts, checkPaths } from "./proofs.js";
import { checkRepair } from "./repair.js";
import { checkAugmentation, checkCutOff, checkWeakCuts } from "./weak-points.js";

const canonical = (groups) =>
  groups.map((group) => JSON.stringify(group.map((v) => [typeof v, v]).sort())).sort();

export class Model {
  /** Each vertex's subgraph id, in index order. After the start, only Change records update it. */
  subgraph = new Map();

  static async of(d, { vertices, edges, unit }) {
    const model = Object.assign(new Model(), { d, edges: new Map(edges.entries()), nextEdge: edges.length });
    model.unit = unit;
    for (const v of vertices) model.subgraph.set(v, await d.subgraphOf(v));
    return model;
  }

  get vertices() {
    return [...this.subgraph.keys()];
  }

  get k() {
    return this.d.k;
  }

  expected(without = -1) {
    const edges = [...this.edges].filter(([id]) => id !== without).map(([, ends]) => ends);
    return brute.subgraphs(this.vertices, edges, this.d.k);
  }

  members(id) {
    return this.vertices.filter((v) => this.subgraph.get(v) === id);
  }

  apply({ split, merged }) {
    for (const { from, subgraph, vertices } of split) {
      assert.deepEqual(this.members(subgraph), [], "a piece took an id that is in use");
      for (const v of vertices) {
        assert.equal(this.subgraph.get(v), from);
        this.subgraph.set(v, subgraph);
      }
    }
    for (const { from, vertices } of split) {
      assert.ok(
        vertices.length > 0 && vertices.length <= this.members(from).length,
        "the largest keeps the id",
      );
    }
    for (const { into, from } of merged) {
      const groups = from.map((id) => this.members(id));
      for (const group of groups) {
        assert.ok(group.length > 0 && group.length <= this.members(into).length, "the largest keeps its id");
      }
      for (const v of groups.flat()) this.subgraph.set(v, into);
    }
  }

  async addEdge(...edge) {
    const { edge: id, ...change } = await this.d.addEdge(...edge);
    this.applyInsertion([edge], { edges: [id], ...change });
  }

  async addEdges(edges) {
    const weights = this.unit && edges.map((edge) => edge[2]);
    this.applyInsertion(edges, await this.d.addEdges(edges.map(([u, v]) => [u, v]).values(), weights));
  }

  applyInsertion(edges, insertion) {
    const missing = [...new Set(edges.flatMap((edge) => edge.slice(0, 2)))].filter(
      (end) => !this.subgraph.has(end),
    );
    assert.deepEqual(
      insertion.edges,
      edges.map(() => this.nextEdge++),
    );
    assert.deepEqual(
      insertion.created?.map(({ vertex }) => vertex),
      missing.length > 0 ? missing : undefined,
    );
    for (const { vertex, subgraph } of insertion.created ?? []) this.subgraph.set(vertex, subgraph);
    for (const [i, edge] of edges.entries()) this.edges.set(insertion.edges[i], edge);
    this.apply(insertion);
  }

  async addVertex(v) {
    const subgraph = await this.d.addVertex(v);
    assert.equal(subgraph, this.subgraph.get(v) ?? subgraph);
    this.subgraph.set(v, subgraph);
  }

  async deleteVertex(v) {
    this.subgraph.delete(v);
    for (const [id, ends] of this.edges) if (ends.slice(0, 2).includes(v)) this.edges.delete(id);
    this.apply(await this.d.deleteVertex(v));
  }

  async deleteEdgeById(id) {
    const preview = await this.d.previewDeletion(id);
    const change = await this.d.deleteEdgeById(id);
    const sizes = (pieces) => pieces.map((piece) => piece.length).sort();
    assert.deepEqual(sizes(preview), sizes(change.split.map(({ vertices }) => vertices)));
    this.edges.delete(id);
    this.apply(change);
    const after = canonical(this.expected());
    for (const piece of canonical(preview)) assert.ok(after.includes(piece), "the preview is not a subgraph");
  }

  /** Which of several parallel edges goes is left open, so the model asks. */
  async deleteEdgeByEnds(id) {
    const [u, v] = this.edges.get(id);
    this.apply(await this.d.deleteEdge(v, u));
    const gone = [];
    for (const [other, ends] of this.edges) {
      try {
        await this.d.previewDeletion(other);
      } catch (error) {
        assert.equal(error.code, "UNKNOWN_EDGE");
        assert.deepEqual(new Set(ends.slice(0, 2)), new Set([u, v]));
        gone.push(other);
      }
    }
    assert.equal(gone.length, 1);
    this.edges.delete(gone[0]);
  }

  async deleteEdges(ids) {
    for (const id of ids) this.edges.delete(id);
    this.apply(await this.d.deleteEdges(ids));
  }

  async checkPartition() {
    const { d, vertices } = this;
    const expected = this.expected();
    assert.deepEqual([d.vertexCount, d.edgeCount], [vertices.length, this.edges.size]);
    assert.equal(d.subgraphCount, expected.length);
    assert.deepEqual(await d.vertices(), vertices);
    assert.deepEqual(await d.subgraphs(), expected);
    assert.deepEqual(
      await d.subgraphs({ minSize: 2 }),
      expected.filter((group) => group.length >= 2),
    );
    assert.deepEqual(await d.labels(), Uint32Array.from(brute.labelsOf(vertices, expected)));
    for (const [v, id] of this.subgraph) {
      assert.equal(await d.subgraphOf(v), id);
      assert.deepEqual(this.members(id), brute.groupOf(expected, v));
    }
  }

  async checkPair(u, v) {
    const { d, edges, vertices } = this;
    const within = brute.groupOf(this.expected(), u);
    const component = brute.groupOf(brute.components(vertices, [...edges.values()], d.k), u);
    assert.equal(await d.sameSubgraph(u, v), within.includes(v));
    assert.equal(await d.edgeConnected(u, v), component.includes(v));
    const why = await d.explain(u, v);
    assert.equal(why.together, within.includes(v));
    assert.equal("amounts" in why, why.together && this.unit !== undefined);
    if (!why.together) checkCuts(edges, why.cuts, { u, v, k: d.k });
    else if (u !== v) checkPaths(edges, why.paths, { u, v, k: d.k, within, amounts: why.amounts });
  }

  async checkWeakCuts(limit) {
    const cuts = await this.d.weakCuts();
    checkWeakCuts(this, cuts);
    assert.deepEqual(await this.d.weakCuts({ limit }), cuts.slice(0, limit));
  }

  async checkCutOff(failed) {
    checkCutOff(this, failed, await this.d.cutOffBy(failed));
  }

  checkFailures(a, b) {
    return checkFailures(this, a, b);
  }

  checkRepair(a, b) {
    return checkRepair(this, a, b);
  }

  async checkAugmentation(seed) {
    if (this.k > 100) return; // the answer would have about k edges for each vertex
    const positions = seed % 2 ? undefined : this.vertices.flatMap((_, i) => [(seed >> i) % 5, i]);
    checkAugmentation(this, await this.d.augmentation({ positions }));
  }

  async checkCriticalEdges() {
    const count = this.expected().length;
    const critical = [...this.edges.keys()].filter((id) => this.expected(id).length > count);
    assert.deepEqual(await this.d.criticalEdges(), critical);
  }
}

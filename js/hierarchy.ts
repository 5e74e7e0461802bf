import { checkK, checkMinSize } from "./check.js";
import type { Hierarchy, Id, SubgraphOptions } from "./types.js";
import { type VertexNames, Vertices } from "./vertices.js";

export type Tree = ReturnType<Hierarchy["tree"]>;

export class TreeHierarchy<V extends Id> implements Hierarchy<V> {
  readonly maxK: number;
  readonly levels: readonly number[];
  readonly #tree: Tree;
  readonly #vertices: Vertices<V>;
  readonly #strength: Float64Array;

  constructor(tree: Tree, names: VertexNames) {
    const { parent, level } = tree;
    const strength = level.slice();
    const levels = new Set<number>();
    for (let v = 0; v < level.length; v++) {
      if (level[v] > strength[parent[v]]) strength[parent[v]] = level[v];
      if (level[v] > 0) levels.add(level[v]);
    }
    this.levels = [...levels].sort((a, b) => a - b);
    this.maxK = this.levels.at(-1) ?? 0;
    this.#tree = tree;
    this.#vertices = new Vertices(names);
    this.#strength = strength;
  }

  labels(k: number): Uint32Array {
    checkK(k);
    const { parent, level } = this.#tree;
    const labels = new Uint32Array(level.length);
    for (let v = 0; v < labels.length; v++) labels[v] = level[v] >= k ? labels[parent[v]] : v;
    return labels;
  }

  subgraphs(k: number, options?: SubgraphOptions): V[][] {
    return this.#vertices.groups(this.labels(k), checkMinSize(options));
  }

  strength(v: Id): number {
    return this.#strength[this.#vertices.numberOf(v)];
  }

  tree(): Tree {
    return { parent: this.#tree.parent.slice(), level: this.#tree.level.slice() };
  }
}

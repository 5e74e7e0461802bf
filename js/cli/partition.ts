/** The subgraphs that `labels` describes. It uses flat arrays, not a list for each, since there may be millions. */
export class Partition {
  /** The number of subgraphs, single vertices included. */
  readonly count: number = 0;
  /** The label of each subgraph of two or more vertices, the largest first. Equal sizes go by first member. */
  readonly groups: number[] = [];
  readonly #sizes: Uint32Array;
  /** The member after each vertex in its subgraph. */
  readonly #next: Uint32Array;

  /** `labels` gives each vertex the smallest index in its subgraph. */
  constructor(readonly labels: Uint32Array) {
    const sizes = new Uint32Array(labels.length);
    const next = new Uint32Array(labels.length);
    for (let v = labels.length - 1; v >= 0; v--) {
      const label = labels[v];
      sizes[label]++;
      if (v === label) {
        this.count++;
        if (sizes[v] > 1) this.groups.push(v);
      } else {
        next[v] = next[label];
        next[label] = v;
      }
    }
    this.groups.sort((a, b) => sizes[b] - sizes[a] || a - b);
    this.#sizes = sizes;
    this.#next = next;
  }

  size(label: number): number {
    return this.#sizes[label];
  }

  *members(label: number): Generator<number> {
    for (let i = 0, v = label; i < this.#sizes[label]; i++, v = this.#next[v]) yield v;
  }

  /** Each vertex's subgraph, numbered from 1: first the `groups`, and then the single vertices. */
  ranks(): Uint32Array {
    const rank = new Uint32Array(this.labels.length);
    let last = 0;
    for (const label of this.groups) rank[label] = ++last;
    return this.labels.map((label) => rank[label] || ++last);
  }
}

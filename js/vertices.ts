import { checkId, show } from "./check.js";
import { KecsError } from "./error.js";
import type { IndexedGraph } from "./input.js";
import type { Id } from "./types.js";

/** The part of a graph that names its vertices. */
export type VertexNames = Omit<IndexedGraph, "edges" | "weights">;

/**
 * Translates between the caller's ids and the engine's vertex numbers. A number is the vertex's index
 * until a vertex is deleted: the engine then reuses that number, while the indices close up.
 */
export class Vertices<V extends Id = Id> {
  /** The vertices of a typed-array graph are their own numbers, and take no memory here. */
  readonly #implicit: number;
  /** For each implicit vertex that was deleted, the id of the vertex that has reused its number, if any. */
  readonly #vacated = new Map<number, Id | undefined>();
  /** The id for each number from #implicit up. */
  readonly #ids: Id[];
  /** The number of every vertex that is not implicit, in index order. */
  #numbers: Map<Id, number> | undefined;
  #numbersAreIndices = true;

  constructor({ vertexCount, ids, numbers }: VertexNames) {
    this.#implicit = ids ? 0 : vertexCount;
    this.#ids = ids ?? [];
    this.#numbers = numbers;
  }

  get #named(): Map<Id, number> {
    if (!this.#numbers) {
      this.#numbers = new Map();
      for (let i = 0; i < this.#ids.length; i++) this.#numbers.set(this.#ids[i], i);
    }
    return this.#numbers;
  }

  #isImplicit(id: Id): id is number {
    return typeof id === "number" && id >>> 0 === id && id < this.#implicit && !this.#vacated.has(id);
  }

  find(id: Id): number | undefined {
    return this.#isImplicit(id) ? id : this.#named.get(id);
  }

  numberOf(id: Id): number {
    const number = this.find(id);
    if (number !== undefined) return number;
    const twin = typeof checkId(id) === "string" ? Number(id) : String(id);
    const hint = String(twin) === String(id) && this.find(twin) !== undefined;
    const advice = hint ? `; it has the ${typeof twin} ${show(twin)}` : "";
    throw new KecsError("UNKNOWN_VERTEX", `the graph has no vertex ${show(id)}${advice}`);
  }

  readonly idOf = (number: number): V =>
    (number < this.#implicit
      ? (this.#vacated.get(number) ?? number)
      : this.#ids[number - this.#implicit]) as V;

  /** Replaces each number in a list with its id, in place, and returns the list. */
  readonly rename = (numbers: number[]): V[] => {
    const ids = numbers as V[];
    for (let i = 0; i < numbers.length; i++) ids[i] = this.idOf(numbers[i]);
    return ids;
  };

  /** Those of `ids` that are not yet vertices, each once. */
  missing(ids: Id[]): V[] {
    const absent = ids.filter((id) => this.find(checkId(id, "INVALID_GRAPH")) === undefined);
    return (absent.length > 1 ? [...new Set(absent)] : absent) as V[];
  }

  add(id: Id, number: number): void {
    this.#named.set(id, number);
    if (number < this.#implicit) this.#vacated.set(number, id);
    else this.#ids[number - this.#implicit] = id;
  }

  delete(id: Id): void {
    if (this.#isImplicit(id)) this.#vacated.set(id, undefined);
    else this.#named.delete(id);
    this.#numbersAreIndices = false;
  }

  /** The ids, by index. */
  ids(): V[] {
    if (this.#implicit === 0 && this.#numbersAreIndices) return this.#ids.slice() as V[];
    return this.#inOrder().map(this.idOf);
  }

  /** The engine's numbers are all below this. */
  get numbersUsed(): number {
    return this.#implicit + this.#ids.length;
  }

  /** The ids for a rising list of numbers, by index. */
  byIndex(numbers: number[]): V[] {
    if (this.#numbersAreIndices) return numbers.map(this.idOf);
    const listed = new Set(numbers);
    return this.#inOrder()
      .filter((number) => listed.has(number))
      .map(this.idOf);
  }

  #inOrder(): number[] {
    const numbers: number[] = [];
    for (let v = 0; v < this.#implicit; v++) if (!this.#vacated.has(v)) numbers.push(v);
    for (const v of this.#named.values()) numbers.push(v);
    return numbers;
  }

  /**
   * Converts the engine's labels, which are by vertex number and hold numbers, to labels by index that hold
   * indices.
   */
  relabel(labels: Uint32Array): Uint32Array {
    if (this.#numbersAreIndices) return labels;
    const first = new Int32Array(labels.length).fill(-1);
    return Uint32Array.from(this.#inOrder(), (v, index) => {
      if (first[labels[v]] < 0) first[labels[v]] = index;
      return first[labels[v]];
    });
  }

  /** Groups the ids by `labels`, which are by index, and leaves out groups smaller than `minSize`. */
  groups(labels: Uint32Array, minSize = 1): V[][] {
    const ids = this.#numbersAreIndices ? undefined : this.ids();
    const sizes = new Uint32Array(labels.length);
    for (let index = 0; index < labels.length; index++) sizes[labels[index]]++;
    const groups: V[][] = [];
    const place = new Uint32Array(labels.length);
    for (let index = 0; index < labels.length; index++) {
      const label = labels[index];
      if (sizes[label] < minSize) continue;
      const id = ids ? ids[index] : this.idOf(index);
      if (label === index) place[label] = groups.push([id]) - 1;
      else groups[place[label]].push(id);
    }
    return groups;
  }
}

export const noEdgeBetween = (u: Id, v: Id): KecsError =>
  new KecsError("UNKNOWN_EDGE", `the graph has no edge between ${show(u)} and ${show(v)}`);

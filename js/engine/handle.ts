import { closeWhenAbandoned } from "../abandoned.js";
import { KecsError } from "../error.js";
import { type IndexedGraph, sizeOf } from "../input.js";
import { type SizeCheck, sizeCheckFor } from "../limits.js";
import type { Oracle, Stats } from "../types.js";
import type { Engine } from "./engine.js";
import type { Replies, Requests } from "./generated.js";
import { checkOpenRoom } from "./pool.js";

/** A graph that is open in an engine. It is closed by `close`, or once its owner has been collected. */
export class Handle {
  readonly #engine: Engine;
  readonly #id: number;
  readonly #checkSize: SizeCheck;
  readonly #unwatch: () => void;
  /** The most vertices plus edges that the graph has had, since deleting gives no memory back. */
  #size: number;
  #open = true;
  /** Whether Go is in the middle of a call on this graph. Any other call then comes from inside `onProgress`. */
  #busy = false;

  constructor(
    owner: object,
    engine: Engine,
    id: number,
    { graph, oracle }: { graph: IndexedGraph; oracle?: Oracle },
  ) {
    this.#checkSize = sizeCheckFor(oracle);
    this.#engine = engine;
    this.#id = id;
    this.#size = Math.max(sizeOf(graph), 1); // an engine of size 0 is taken to have nothing open
    engine.resize(this.#size);
    this.#unwatch = closeWhenAbandoned(owner, this, this.#size);
  }

  checkOpen(): void {
    if (!this.#open) throw new KecsError("DISPOSED", "this graph has been disposed");
    if (this.#busy)
      throw new KecsError("INVALID_OPTION", "onProgress must not use the graph that it reports on");
    this.#engine.checkAlive();
  }

  /** Makes room for the graph to grow to these counts, or refuses. */
  reserve(vertices: number, edges: number): void {
    this.checkOpen();
    this.#checkSize(vertices, edges);
    const growth = vertices + edges - this.#size;
    if (growth <= 0) return;
    checkOpenRoom(growth);
    this.#engine.resize(growth);
    this.#size += growth;
  }

  /** What names this graph in a call of `Engine.go`. It throws if the graph cannot be used. */
  get id(): number {
    this.checkOpen();
    return this.#id;
  }

  /** Runs an operation that takes a request on this graph. */
  send<Name extends keyof Requests>(name: Name, request: Omit<Requests[Name], "handle">): Replies[Name] {
    this.checkOpen();
    this.#busy = true;
    try {
      return this.#engine.send(name, { ...request, handle: this.#id } as Requests[Name]);
    } finally {
      this.#busy = false;
    }
  }

  stats(): Stats {
    const { queries, arcsScanned } = this.#engine.go.stats(this.id);
    return { queries, arcsScanned };
  }

  close(): void {
    if (!this.#open) return;
    if (this.#engine.alive) this.#engine.go.release(this.#id);
    this.#open = false;
    this.#engine.resize(-this.#size);
    this.#unwatch();
  }
}

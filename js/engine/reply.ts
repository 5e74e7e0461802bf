/** Any one of the wasm's operations. Each takes at most four integers, and ignores any extra ones. */
export type Export = (a: number, b: number, c: number, d: number) => number;

/** What runs an operation and returns its reply, or throws its error. */
export interface Caller {
  call(target: Export, a: number, b: number, c: number, d: number): Reply;
}

/** The word that stands before an integer too large for one word. The integer follows as a float64. */
export const wideInt = -(2 ** 31);

/** A float64, and the same memory as the two words that it crosses in. */
export const float = new Float64Array(1);
export const floatWords = new Int32Array(float.buffer);

/**
 * Reads what wasm/reply.go wrote, straight from WebAssembly memory: 32-bit words, with every list preceded by
 * its length. Only the generated code reads one, and it does so before the next call into the engine.
 */
export class Reply {
  readonly #memory: WebAssembly.Memory;
  #words = new Int32Array(0);
  #position = 0;

  constructor(memory: WebAssembly.Memory) {
    this.#memory = memory;
  }

  at(position: number): this {
    // Growing the memory empties every view of it.
    if (this.#words.length === 0) this.#words = new Int32Array(this.#memory.buffer);
    this.#position = position;
    return this;
  }

  int(): number {
    const word = this.#words[this.#position++];
    return word === wideInt ? this.float() : word;
  }

  float(): number {
    floatWords[0] = this.#words[this.#position++];
    floatWords[1] = this.#words[this.#position++];
    return float[0];
  }

  bool(): boolean {
    return this.#words[this.#position++] !== 0;
  }

  string(): string {
    return String.fromCodePoint(...this.int32s());
  }

  list<T>(readItem: (reply: Reply) => T): T[] {
    const items: T[] = [];
    for (let left = this.int(); left > 0; left--) items.push(readItem(this));
    return items;
  }

  ints(): number[] {
    const items: number[] = new Array(this.int());
    for (let i = 0; i < items.length; i++) items[i] = this.int();
    return items;
  }

  int32s(): number[] {
    const items: number[] = new Array(this.int());
    for (let i = 0; i < items.length; i++) items[i] = this.#words[this.#position++];
    return items;
  }

  uint32Array(): Uint32Array {
    return new Uint32Array(this.#copy(this.int()));
  }

  float64Array(): Float64Array {
    return new Float64Array(this.#copy(2 * this.int()));
  }

  #copy(words: number): ArrayBuffer {
    this.#position += words;
    return this.#words.slice(this.#position - words, this.#position).buffer;
  }
}

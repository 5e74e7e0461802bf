/** A growing list of 32-bit integers. */
export class IntList {
  length = 0;
  #values: Int32Array;

  constructor(expectedLength = 0) {
    this.#values = new Int32Array(Math.max(expectedLength, 16));
  }

  push(value: number): void {
    if (this.length === this.#values.length) {
      const full = this.#values;
      this.#values = new Int32Array(2 * full.length);
      this.#values.set(full);
    }
    this.#values[this.length++] = value;
  }

  values(): Int32Array {
    return this.#values.subarray(0, this.length);
  }
}

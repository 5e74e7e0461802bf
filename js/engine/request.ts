import { IntList } from "../int-list.js";
import { float, floatWords, wideInt } from "./reply.js";

const bytesOf = (array: ArrayBufferView) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength);

/**
 * Writes what wasm/convert.go reads: words in the form of a reply's, and beside them the typed arrays and
 * callbacks. Only the generated code writes one.
 */
export class Request {
  /** Set if a progress callback has thrown. */
  stopped: { error: unknown } | undefined;
  readonly #words = new IntList();
  readonly #attachments: unknown[] = [];

  /** The arguments for Go's function. */
  values(): unknown[] {
    return [bytesOf(this.#words.values()), ...this.#attachments];
  }

  int(value: number): void {
    const fits = (value | 0) === value && value !== wideInt;
    this.#words.push(fits ? value : wideInt);
    if (!fits) this.float(value);
  }

  float(value: number): void {
    float[0] = value;
    this.#words.push(floatWords[0]);
    this.#words.push(floatWords[1]);
  }

  bool(value: boolean): void {
    this.#words.push(value ? 1 : 0);
  }

  string(value: string): void {
    this.list([...value], (letter) => this.int(letter.codePointAt(0) as number));
  }

  /** Writes whether an optional value is there. */
  present<T>(value: T | undefined): value is T {
    this.bool(value !== undefined);
    return value !== undefined;
  }

  list<T>(items: ArrayLike<T>, writeItem: (item: T) => void): void {
    this.int(items.length);
    for (let i = 0; i < items.length; i++) writeItem(items[i]);
  }

  int32Array(array: Int32Array | Uint32Array): void {
    this.#attachments.push(bytesOf(array));
  }

  intArray(array: Int32Array): void {
    this.int32Array(array);
  }

  floatArray(array: Float64Array): void {
    this.#attachments.push(bytesOf(array));
  }

  /** Go gets a callback that answers whether to go on, since nothing may be thrown through its frames. */
  progress(callback: (fraction: number) => void): void {
    this.#attachments.push((fraction: number) => {
      try {
        callback(fraction);
      } catch (error) {
        this.stopped = { error };
      }
      return !this.stopped;
    });
  }
}

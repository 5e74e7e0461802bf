import { limits } from "./limits.js";

const MAX_NUMBER = limits.vertices;

/**
 * Numbers names in order of first appearance. A name is looked up as a range of a longer text, and is kept as a number
 * or as characters in one array. So a large file makes no string for a name until someone asks for it.
 */
export class Names {
  size = 0;
  /** For each name, its value if it is a plain number, or else the complement of its offset in `#pool`. */
  #entries = new Int32Array(0);
  /** By value, the index + 1 of each name that is a plain number. Most large files use only such names. */
  #byNumber = new Int32Array(0);
  /** The other names, one after another: two units for the index, two for the length, and then the characters. */
  #pool = new Uint16Array(0);
  #pooled = 1;
  /** A hash table of those, with linear probing. Each slot is a hash and an offset in `#pool`, which is never 0. */
  #slots = new Int32Array(64);
  #hashed = 0;
  /** Random, so that no file can be made to fill one stretch of the table. */
  readonly #seed = (Math.random() * 2 ** 32) | 0;
  /** What `addAll` has read ahead. It is stored only so that the compiler keeps those reads. */
  readAhead = 0;

  at(index: number): string {
    const offset = ~this.#entries[index];
    if (offset < 0) return String(~offset);
    const end = offset + 4 + this.#wide(offset + 2);
    let name = "";
    // A call takes only so many arguments.
    for (let i = offset + 4; i < end; i += 4096)
      name += Reflect.apply(String.fromCharCode, null, this.#pool.subarray(i, Math.min(i + 4096, end)));
    return name;
  }

  all(): string[] {
    const names = new Array<string>(this.size);
    for (let index = 0; index < names.length; index++) names[index] = this.at(index);
    return names;
  }

  /** Calls `visit` with each name that is no plain number, as a range of `codes`. */
  eachWord(visit: (index: number, codes: Uint16Array, start: number, end: number) => void): void {
    for (let offset = 1; offset < this.#pooled; ) {
      const end = offset + 4 + this.#wide(offset + 2);
      visit(this.#wide(offset), this.#pool, offset + 4, end);
      offset = end;
    }
  }

  /** The index of `name`, or -1. */
  find(name: string): number {
    const key = this.#keyOf(name, 0, name.length);
    if (key >= 0) return (this.#byNumber[key] ?? 0) - 1;
    const offset = this.#slots[this.#slotOf(name, 0, name.length, key) + 1];
    return offset > 0 ? this.#wide(offset) : -1;
  }

  /** The index of the name from `start` to `end` in `text`, which is added if it is new. */
  add(text: string, start = 0, end = text.length): number {
    return this.#add(text, start, end, this.#keyOf(text, start, end));
  }

  /**
   * As `add` for `count` names, whose starts and ends alternate in `bounds`. Their indices go into `indices`.
   *
   * A look-up in a large table mostly waits for memory. So first read what each one will need, in short loops in
   * which the processor can wait for many at once.
   */
  addAll(text: string, bounds: Int32Array, count: number, indices: Int32Array): void {
    const [slots, pool, byNumber] = [this.#slots, this.#pool, this.#byNumber];
    const mask = slots.length - 2;
    const keys = indices;
    for (let i = 0; i < count; i++) keys[i] = this.#keyOf(text, bounds[2 * i], bounds[2 * i + 1]);
    let read = 0;
    for (let i = 0; i < count; i++)
      read ^= keys[i] < 0 ? slots[keys[i] & mask] : keys[i] < byNumber.length ? byNumber[keys[i]] : 0;
    for (let i = 0; i < count && pool.length > 0; i++) read ^= pool[slots[(keys[i] & mask) + 1]];
    this.readAhead = read;
    for (let i = 0; i < count; i++) indices[i] = this.#add(text, bounds[2 * i], bounds[2 * i + 1], keys[i]);
  }

  #add(text: string, start: number, end: number, key: number): number {
    if (key >= 0) {
      if (key >= this.#byNumber.length) this.#byNumber = withRoomFor(this.#byNumber, key);
      this.#byNumber[key] ||= this.#enter(key) + 1;
      return this.#byNumber[key] - 1;
    }
    const slot = this.#slotOf(text, start, end, key);
    if (this.#slots[slot + 1] > 0) return this.#wide(this.#slots[slot + 1]);

    const offset = this.#pooled;
    this.#pooled += 4 + end - start;
    if (this.#pooled > this.#pool.length) this.#pool = withRoomFor(this.#pool, this.#pooled);
    const pool = this.#pool;
    pool[offset] = this.size;
    pool[offset + 1] = this.size >>> 16;
    pool[offset + 2] = end - start;
    pool[offset + 3] = (end - start) >>> 16;
    for (let i = start; i < end; i++) pool[offset + 4 + i - start] = text.charCodeAt(i);
    this.#slots[slot] = key;
    this.#slots[slot + 1] = offset;
    if (4 * ++this.#hashed > this.#slots.length) this.#rehash();
    return this.#enter(~offset);
  }

  #enter(entry: number): number {
    if (this.size >= this.#entries.length) this.#entries = withRoomFor(this.#entries, this.size);
    this.#entries[this.size] = entry;
    return this.size++;
  }

  /** The number in two units of the pool. */
  #wide(offset: number): number {
    return this.#pool[offset] | (this.#pool[offset + 1] << 16);
  }

  /**
   * The value of a plain number: digits with no leading zero, and small enough for a table. Otherwise a negative hash.
   */
  #keyOf(text: string, start: number, end: number): number {
    let value = end - start > 1 && text.charCodeAt(start) === 48 ? -1 : 0;
    for (let i = start; i < end && value >= 0; i++) {
      const digit = text.charCodeAt(i) - 48;
      value = digit < 0 || digit > 9 || value > MAX_NUMBER ? -1 : 10 * value + digit;
    }
    if (value >= 0 && value <= MAX_NUMBER && end > start) return value;
    // FNV-1a, with its high bits mixed into the low ones that choose a slot.
    let hash = this.#seed;
    for (let i = start; i < end; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
    hash = Math.imul(hash ^ (hash >>> 16), 0x45d9f3b);
    return (hash ^ (hash >>> 16)) | (1 << 31);
  }

  /** The slot that holds a name, or else the free one where it belongs. */
  #slotOf(text: string, start: number, end: number, hash: number): number {
    const slots = this.#slots;
    const pool = this.#pool;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const offset = slots[slot + 1];
      if (offset === 0) return slot;
      if (slots[slot] !== hash || this.#wide(offset + 2) !== end - start) continue;
      let i = start;
      while (i < end && pool[offset + 4 + i - start] === text.charCodeAt(i)) i++;
      if (i === end) return slot;
    }
  }

  #rehash(): void {
    const old = this.#slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.#slots = slots;
  }
}

/** Pages that nothing is written to take no memory, so an array grows in large steps and is seldom copied. */
function withRoomFor<T extends Int32Array | Uint16Array>(old: T, index: number): T {
  const larger = new (old.constructor as new (length: number) => T)((index < 2 ** 22 ? 4 : 2) * index + 64);
  larger.set(old);
  return larger;
}

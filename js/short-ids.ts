/** The most characters that fit in three words, along with their count. */
const maxLength = 11;

/** A slot is the three words of an id and then its number plus one, or 0 if it is free. */
const slotWords = 4;

/**
 * Numbers short strings of Latin-1, which most vertex ids are. It is about twice as fast as a `Map` on a large graph:
 * the characters lie in the table itself, so a look-up reads one place in memory where a `Map` follows several pointers.
 */
export class ShortIds {
  size = 0;
  #slots = new Int32Array(4 * slotWords);
  /** Random, so that no input can be made to fill one stretch of the table. */
  readonly #seed = (Math.random() * 2 ** 32) | 0;

  /** The number of `id`. If it is new, it gets `next`. Returns −1 for an id that is not short. */
  numberOf(id: string, next: number): number {
    if (id.length > maxLength) return -1;
    let high = 0;
    let middle = 0;
    let low = id.length;
    for (let i = 0; i < id.length; i++) {
      const code = id.charCodeAt(i);
      if (code > 0xff) return -1;
      high = (high << 8) | (middle >>> 24);
      middle = (middle << 8) | (low >>> 24);
      low = (low << 8) | code;
    }
    const known = this.#slots[this.#slotOf(high, middle, low) + 3];
    if (known > 0) return known - 1;
    this.#put(high, middle, low, next + 1);
    if (2 * slotWords * ++this.size > this.#slots.length) this.#grow();
    return next;
  }

  /** Where the slot that holds an id starts, or else the free one where it belongs. */
  #slotOf(high: number, middle: number, low: number): number {
    const slots = this.#slots;
    // Ids that differ only in their last digit get neighbouring slots, since they tend to be looked up together.
    const hash = mix(mix(mix(this.#seed ^ high) ^ middle) ^ (low >>> 4));
    for (let probe = (hash + (low & 15)) | 0; ; probe = (probe + 17) | 0) {
      const slot = (probe << 2) & (slots.length - 1);
      if (slots[slot + 3] === 0) return slot;
      if (slots[slot + 2] === low && slots[slot + 1] === middle && slots[slot] === high) return slot;
    }
  }

  #put(high: number, middle: number, low: number, value: number): void {
    const slot = this.#slotOf(high, middle, low);
    this.#slots[slot] = high;
    this.#slots[slot + 1] = middle;
    this.#slots[slot + 2] = low;
    this.#slots[slot + 3] = value;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array((old.length < 2 ** 21 ? 4 : 2) * old.length);
    for (let slot = 0; slot < old.length; slot += slotWords) {
      if (old[slot + 3] > 0) this.#put(old[slot], old[slot + 1], old[slot + 2], old[slot + 3]);
    }
  }
}

function mix(word: number): number {
  const product = Math.imul(word, 0x2c1b3c6d);
  return product ^ (product >>> 15);
}

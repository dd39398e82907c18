const INITIAL_SLOTS = 64;

/**
 * A map from three UTF-16 code units in a row to a number. It is read several times for each glyph, so it is a hash
 * table in a typed array, which needs neither a string nor a boxed number for a key. The third code unit is never 0.
 */
export class TrigramMap {
  size = 0;
  /**
   * Two views of the same slots of 16 bytes: a word with the first two code units, a word with the third, and the value.
   * A slot whose second word is 0 is empty, and has the value NaN.
   */
  private values = emptySlots(INITIAL_SLOTS);
  private keys = new Int32Array(this.values.buffer);
  private mask = INITIAL_SLOTS - 1;

  /** The value of a trigram, or NaN if it has none. */
  get(first: number, second: number, third: number): number {
    return this.values[2 * this.find((first << 16) | second, third) + 1];
  }

  set(first: number, second: number, third: number, value: number): void {
    if (2 * this.size > this.mask) this.grow();
    this.put((first << 16) | second, third, value);
  }

  clear(): void {
    this.allocate(INITIAL_SLOTS);
  }

  /** The slot that holds a key, or else the empty one where it belongs. */
  private find(head: number, tail: number): number {
    const { keys, mask } = this;
    const hash = Math.imul(Math.imul(head, 0x2c1b3c6d) ^ (head >>> 15) ^ tail, 0x9e3779b1);
    let slot = (hash >>> 12) & mask;
    while ((keys[4 * slot + 1] !== tail || keys[4 * slot] !== head) && keys[4 * slot + 1]) slot = (slot + 1) & mask;
    return slot;
  }

  private put(head: number, tail: number, value: number): void {
    const slot = this.find(head, tail);
    if (!this.keys[4 * slot + 1]) this.size++;
    this.keys[4 * slot] = head;
    this.keys[4 * slot + 1] = tail;
    this.values[2 * slot + 1] = value;
  }

  private allocate(slots: number): void {
    this.values = emptySlots(slots);
    this.keys = new Int32Array(this.values.buffer);
    this.mask = slots - 1;
    this.size = 0;
  }

  private grow(): void {
    const { keys, values, mask } = this;
    this.allocate(2 * (mask + 1));
    for (let slot = 0; slot <= mask; slot++) {
      if (keys[4 * slot + 1]) this.put(keys[4 * slot], keys[4 * slot + 1], values[2 * slot + 1]);
    }
  }
}

function emptySlots(count: number): Float64Array {
  const values = new Float64Array(2 * count);
  for (let slot = 0; slot < count; slot++) values[2 * slot + 1] = Number.NaN;
  return values;
}

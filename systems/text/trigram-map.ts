/**
 * A map from three UTF-16 code units in a row to a number. It is read several times for each glyph, so it is a hash
 * table in typed arrays, which needs neither a string nor a boxed number for a key. The third code unit is never 0.
 */
export class TrigramMap {
  size = 0;
  /** Two words a slot: the first two code units, and the third. A slot whose second word is 0 is empty. */
  private keys = new Int32Array(2 * 64);
  private values = new Float64Array(64);

  /** The value of a trigram, or NaN if it has none. */
  get(first: number, second: number, third: number): number {
    const slot = this.find((first << 16) | second, third);
    return this.keys[2 * slot + 1] ? this.values[slot] : Number.NaN;
  }

  set(first: number, second: number, third: number, value: number): void {
    if (2 * this.size >= this.values.length) this.grow();
    this.put((first << 16) | second, third, value);
  }

  clear(): void {
    this.keys.fill(0);
    this.size = 0;
  }

  /** The slot that holds a key, or else the empty one where it belongs. */
  private find(head: number, tail: number): number {
    const { keys } = this;
    const mask = (keys.length >> 1) - 1;
    const hash = Math.imul(Math.imul(head, 0x2c1b3c6d) ^ (head >>> 15) ^ tail, 0x9e3779b1);
    let slot = (hash >>> 12) & mask;
    while (keys[2 * slot + 1] && (keys[2 * slot] !== head || keys[2 * slot + 1] !== tail)) slot = (slot + 1) & mask;
    return slot;
  }

  private put(head: number, tail: number, value: number): void {
    const slot = this.find(head, tail);
    if (!this.keys[2 * slot + 1]) this.size++;
    this.keys[2 * slot] = head;
    this.keys[2 * slot + 1] = tail;
    this.values[slot] = value;
  }

  private grow(): void {
    const { keys, values } = this;
    this.keys = new Int32Array(2 * keys.length);
    this.values = new Float64Array(2 * values.length);
    this.size = 0;
    for (let slot = 0; slot < values.length; slot++) {
      if (keys[2 * slot + 1]) this.put(keys[2 * slot], keys[2 * slot + 1], values[slot]);
    }
  }
}

/**
 * The heights of a list's rows, and the offsets that follow from them. A row that has not been measured has the
 * estimated height, and costs no memory. The differences from the estimate are summed in a Fenwick tree.
 */
export class RowSizes {
  /** The height of a row that has not been measured, with the gap after it. */
  estimate = 0;
  /** The measured rows' differences from the estimate. */
  #differences = new Map<number, number>();
  /** The nodes of the tree that are not 0. Node `n` sums the `n & -n` rows before row `n`. */
  readonly #sums = new Map<number, number>();

  /** The distance from the start of the first row to the start of a row. */
  offsetOf(row: number): number {
    let offset = row * this.estimate;
    for (let node = row; node > 0 && this.#sums.size; node -= node & -node) offset += this.#sums.get(node) ?? 0;
    return offset;
  }

  /** The row at an offset, among so many. */
  rowAt(offset: number, rows: number): number {
    let [low, high] = [0, Math.max(0, rows - 1)];
    if (!this.#sums.size && this.estimate) return Math.max(low, Math.min(high, Math.floor(offset / this.estimate)));
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.offsetOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Notes a row's height. Returns whether that is news. */
  set(row: number, size: number): boolean {
    const change = size - this.estimate - (this.#differences.get(row) ?? 0);
    if (Math.abs(change) < 1e-3) return false;
    this.#differences.set(row, size - this.estimate);
    for (let node = row + 1; node <= MAX_ROWS; node += node & -node) {
      this.#sums.set(node, (this.#sums.get(node) ?? 0) + change);
    }
    return true;
  }

  /** Takes `removed` rows out at a row, and puts `added` unmeasured ones in. */
  splice(row: number, removed: number, added: number): void {
    const before = this.#differences;
    this.#differences = new Map();
    this.#sums.clear();
    for (const [at, difference] of before) {
      if (at < row) this.set(at, this.estimate + difference);
      else if (at >= row + removed) this.set(at - removed + added, this.estimate + difference);
    }
  }

  /** Forgets all that was measured, and takes a new estimate. */
  reset(estimate: number): void {
    this.estimate = estimate;
    this.splice(0, Infinity, 0);
  }
}

/** The most rows that a list can have. The tree's node numbers must stay 32-bit integers. */
export const MAX_ROWS = 2 ** 30;

/** A rectangle of a texture. */
export interface Bin {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A free bin that is more than this many times too high is passed over, as long as there is room for a new shelf. */
const MAX_SPARE_HEIGHT = 1.5;

/** One number for a bin's size. Bins sort by it in the order of height, and then of width. */
const sizeKey = (width: number, height: number) => height * 2 ** 14 + width;

/**
 * Packs rectangles side by side on horizontal shelves. A freed bin is used again whole, and is never joined with its
 * neighbours.
 */
export class ShelfPacker {
  /** The freed bins and the unused end of each shelf, by `sizeKey`. No list is empty. */
  private readonly free = new Map<number, Bin[]>();
  /** Where the next shelf starts. */
  private top = 0;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {}

  /** A bin of at least this size, if there is room. */
  take(width: number, height: number): Bin | undefined {
    let bin = this.smallestFree(width, height);
    const shelfFits = width <= this.width && this.top + height <= this.height;
    if (shelfFits && (!bin || bin.height > MAX_SPARE_HEIGHT * height)) {
      bin = { x: 0, y: this.top, width: this.width, height };
      this.top += height;
    } else if (bin) {
      const key = sizeKey(bin.width, bin.height);
      const bins = this.free.get(key) as Bin[];
      bins.pop();
      if (!bins.length) this.free.delete(key);
    } else return undefined;
    // Only the end of a shelf is split.
    if (bin.x + bin.width < this.width || bin.width === width) return bin;
    this.release({ ...bin, x: bin.x + width, width: bin.width - width });
    return { ...bin, width };
  }

  /** Gives a bin back. */
  release(bin: Bin): void {
    const key = sizeKey(bin.width, bin.height);
    const bins = this.free.get(key);
    if (bins) bins.push(bin);
    else this.free.set(key, [bin]);
  }

  private smallestFree(width: number, height: number): Bin | undefined {
    let best: Bin | undefined;
    for (const bins of this.free.values()) {
      const bin = bins[bins.length - 1];
      if (bin.width < width || bin.height < height) continue;
      if (!best || sizeKey(bin.width, bin.height) < sizeKey(best.width, best.height)) best = bin;
    }
    return best;
  }
}

/** A part of a texture. */
export interface Bin {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Packs rectangles side by side on shelves. A freed bin is used again whole, and never joined with its neighbours. */
export function shelves(across: number, down: number) {
  /** The freed bins, and what is left of each shelf. */
  const free = new Set<Bin>();
  let top = 0;
  return {
    free,
    /** A bin of at least this size, if there is room. To give it back, add it to `free`. */
    take(width: number, height: number): Bin | undefined {
      let best: Bin | undefined;
      for (const bin of free) {
        if (bin.width < width || bin.height < height) continue;
        if (!best || (bin.height - best.height || bin.width - best.width) < 0) best = bin;
      }
      if (!best && width <= across && top + height <= down) {
        best = { x: 0, y: top, width: across, height };
        top += height;
      }
      if (!best) return undefined;
      free.delete(best);
      if (best.x + best.width < across || best.width === width) return best;
      free.add({ ...best, x: best.x + width, width: best.width - width });
      return { ...best, width };
    },
  };
}

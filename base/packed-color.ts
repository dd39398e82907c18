/** Four channels from 0 to 255, as a column stores them. */
export const packColor = (red: number, green: number, blue: number, alpha: number): number =>
  (red | (green << 8) | (blue << 16) | (alpha << 24)) >>> 0;

/** A stored colour's red, green, blue and alpha, from 0 to 1 and premultiplied. */
export function premultiply(packed: number): [number, number, number, number] {
  const alpha = (packed >>> 24) / 255;
  const channel = (shift: number) => (((packed >> shift) & 255) / 255) * alpha;
  return [channel(0), channel(8), channel(16), alpha];
}

/** A stored colour at half of its opacity. */
export const halveOpacity = (packed: number): number => ((packed & 0xffffff) | ((packed >>> 25) << 24)) >>> 0;

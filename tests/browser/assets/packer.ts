// Draws art and packs it as TexturePacker does, so that a sheet's frames can be compared with their originals.

/** Art that looks different under every turn and flip. `ink` is the rectangle outside which it is empty. */
export function drawArt(width, height, ink, hue = 0) {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  const [x, y, w, h] = ink;
  context.fillStyle = `hsl(${hue} 90% 50%)`;
  context.fillRect(x, y, w, h);
  context.fillStyle = '#024';
  context.fillRect(x, y, Math.ceil(w / 2), Math.ceil(h / 4));
  context.fillStyle = '#fe0';
  context.fillRect(x + w - 2, y + h - 3, 2, 3);
  return { canvas, ink };
}

/** Packs art side by side with no gap, trimmed to its ink. Those for which `rotates` holds are turned clockwise. */
export function pack(arts, rotates = (_index) => true, more = {}) {
  const image = new OffscreenCanvas(1024, 256);
  const context = image.getContext('2d');
  let left = 0;
  const frames = arts.map(({ canvas, ink: [x, y, w, h] }, index) => {
    const rotated = rotates(index);
    const frame = { x: left, y: 0, w, h };
    if (rotated) context.setTransform(0, 1, -1, 0, left + h, 0);
    else context.setTransform(1, 0, 0, 1, left, 0);
    if (w) context.drawImage(canvas, x, y, w, h, 0, 0, w, h);
    left += rotated ? h : w;
    const sourceSize = { w: canvas.width, h: canvas.height };
    return {
      filename: `art${index}`,
      frame,
      rotated,
      trimmed: true,
      spriteSourceSize: { x, y, w, h },
      sourceSize,
      ...more,
    };
  });
  return { json: { frames, meta: { scale: '1' } }, image };
}

/** The largest difference of a channel between two pictures, and how many pixels of the first are not white. */
export function compare(a, b) {
  let [largest, inked] = [0, 0];
  for (let at = 0; at < a.length; at++) {
    largest = Math.max(largest, Math.abs(a[at] - b[at]));
    if (at % 4 === 2 && a[at] < 255) inked++;
  }
  return { largest, inked };
}

import type { Page } from './page.ts';

/** Where the picture lies in the canvas's padding box, before CSS transforms: left, top, width and height. */
export function pictureBox({ canvas, window }: Pick<Page, 'canvas' | 'window'>): [number, number, number, number] {
  const style = window.getComputedStyle(canvas);
  const paddings = [style.paddingLeft, style.paddingRight, style.paddingTop, style.paddingBottom];
  const [left, right, top, bottom] = paddings.map(Number.parseFloat);
  const [roomX, roomY] = [canvas.clientWidth - left - right, canvas.clientHeight - top - bottom];
  const fit = { contain: Math.min, cover: Math.max }[style.objectFit];
  const scale = fit?.(roomX / canvas.width, roomY / canvas.height);
  const [width, height] = scale ? [scale * canvas.width, scale * canvas.height] : [roomX, roomY];
  return [left + (roomX - width) / 2, top + (roomY - height) / 2, width || 1, height || 1];
}

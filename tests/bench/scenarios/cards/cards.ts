// The scene that every contestant builds.
import { jewels, palette } from '../../../../demos/shell/palette.ts';

export const COUNT = 1000;
export const card = { width: 116, height: 36, radius: 8, color: palette.raised };
export const icon = { x: 6, y: 6, side: 24 };
export const label = { x: 36, y: 9, size: 13, family: 'Noto Sans', color: palette.text };
const COLUMNS = 8;
const GAP = 4;

/** The rectangle that the list is clipped to. */
export const view = { x: 32, y: 32, width: COLUMNS * (card.width + GAP), height: 704 };

/** The list moves up by `distance` and back, at 8 pixels a frame, so that whole pixels keep the pictures comparable. */
export const motion = { distance: 4000, duration: 8000 };

export const cards = () =>
  Array.from({ length: COUNT }, (_, index) => ({
    x: (index % COLUMNS) * (card.width + GAP),
    y: Math.floor(index / COLUMNS) * (card.height + GAP),
    icon: (index * 7) % 50,
    text: `Card ${index + 1}`,
  }));

/** Draws fifty stars, of ten shapes in five colours. */
export const drawIcons = () =>
  Array.from({ length: 50 }, (_, index) => {
    const canvas = new OffscreenCanvas(icon.side, icon.side);
    const context = canvas.getContext('2d');
    const corners = 2 * (3 + (index % 10));
    const centre = icon.side / 2;
    for (let corner = 0; corner < corners; corner++) {
      const [angle, radius] = [(2 * Math.PI * corner) / corners, corner % 2 ? centre / 2 : centre];
      context.lineTo(centre + radius * Math.sin(angle), centre - radius * Math.cos(angle));
    }
    context.fillStyle = jewels[Math.floor(index / 10)];
    context.fill();
    return canvas;
  });

import { expect, test } from 'vitest';
import { openPage, screenshot } from '../harness/index.ts';

test.each([1, 2])('bitmap text has exactly the pixels of its font, at a pixel ratio of %i', async (pixelRatio) => {
  const page = await openPage({ width: 200, height: 100, pixelRatio });
  const wrong = await page.evaluate(async () => {
    const { open, swatches } = await importModule('/tests/browser/content/scene.ts');
    const stage = await open({ backgroundColor: 'black' });
    // A is a white and red chequer of 2 × 2, and B a green bar of 1 × 2 that touches it on the page.
    const image = swatches(
      [
        ['#fff', '#f00', '#0f0'],
        ['#f00', '#fff', '#0f0'],
      ],
      1,
    );
    const file = `info size=4
      common lineHeight=4 base=3
      page id=0 file="a.png"
      char id=65 x=0 y=0 width=2 height=2 xoffset=0 yoffset=1 xadvance=4
      char id=66 x=2 y=0 width=1 height=2 xoffset=1 yoffset=0 xadvance=3
      char id=128512 x=2 y=0 width=1 height=2 xoffset=0 yoffset=0 xadvance=2
      kerning first=65 second=66 amount=-2`;
    // The page arrives after the first frame.
    const font = new troupe.BitmapFont(file, await image.convertToBlob());
    const label = new troupe.Text(stage, { text: 'AB', font });
    stage.tick(0);
    await font.pages[0].ready;

    const plain = ['...g', 'wr.g', 'rw..'];
    const large = `12px "${font.family}"`;
    const colors = { '.': [0, 0, 0], w: [255, 255, 255], r: [255, 0, 0], g: [0, 255, 0], y: [255, 255, 0] };
    const cases = [
      [{ text: 'ABA' }, 1, ['...g.....', 'wr.g.wr..', 'rw...rw..']],
      [{ text: 'AB', font: large }, 3, plain],
      [{ text: 'AB', scale: 5 }, 5, plain],
      [{ text: 'AB', color: 'yellow' }, 1, ['...g', 'yr.g', 'ry..']],
      [{ text: 'A😀A', font: large }, 3, ['....g...', 'wr..g.wr', 'rw....rw']],
      [{ text: 'B A', wrap: true, width: 5 }, 1, ['.g', '.g', '..', '..', '..', 'wr', 'rw']],
    ];
    return cases.flatMap(([props, zoom, rows]) => {
      label.set({ font, color: 'white', scale: 1, wrap: false, width: 'auto', ...props });
      const { data, width } = stage.readPixels();
      const side = zoom * devicePixelRatio;
      for (let y = 0; y < rows.length * side; y++) {
        for (let x = 0; x < rows[0].length * side; x++) {
          const found = `${data.slice(4 * (y * width + x), 4 * (y * width + x) + 3)}`;
          if (found !== `${colors[rows[Math.floor(y / side)][Math.floor(x / side)]]}`) return [{ props, x, y, found }];
        }
      }
      return [];
    });
  });
  await screenshot(page, `bitmap-text-${pixelRatio}`);
  expect(wrong).toEqual([]);
});

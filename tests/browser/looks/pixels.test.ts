import { expect, test } from 'vitest';
import { openPage } from '../harness/index.ts';

/** A page with a white `stage`, and `pixel(x, y)`, which draws a frame and reads one colour of it. */
async function openStage() {
  const page = await openPage({ width: 200, height: 100 });
  await page.evaluate(async () => {
    window.stage = await troupe.createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
    window.pixel = (x, y) => {
      const { data, width } = stage.readPixels();
      return [...data.slice(4 * (y * width + x), 4 * (y * width + x) + 3)];
    };
  });
  return page;
}

test("a tint multiplies one sprite's content, and lasts while its frames are swapped", async () => {
  const seen = await (await openStage()).evaluate(() => {
    const source = { width: 2, height: 1, data: Uint8Array.of(255, 255, 255, 255, 100, 200, 50, 255) };
    const frame = (x, tint = 'white') => new troupe.ImageContent({ source, frame: [x, 0, 1, 1], tint });
    const [white, green, red] = [frame(0), frame(1), frame(0, '#ff8000')];
    const hero = new troupe.Actor(stage, { width: 20, height: 20, content: white, tint: '#ff8000' });
    new troupe.Actor(stage, { x: 20, width: 20, height: 20, content: white });
    const shown = (content) => hero.set({ content }) && pixel(10, 10);
    return [pixel(30, 10), shown(white), shown(green), shown(red)];
  });
  expect(seen).toEqual([
    [255, 255, 255],
    [255, 128, 0],
    [100, 100, 0],
    [255, 64, 0],
  ]);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../../tools/entries.ts';
import { asepriteSheet } from '../../assets/samples.ts';
import { png, serve } from '../../assets/server.ts';
import { FACES } from '../../fonts/faces.ts';
import { openPage, screenshot } from '../harness/index.ts';

const monospace = readFileSync(join(root, FACES.find(({ family }) => family === 'Cousine').file));

test.each(['a page', 'a worker'])('images, sheets and web fonts load and show in %s', async (place) => {
  const { baseUrl } = await serve({
    logo: png(20, 20),
    'hero.json': asepriteSheet(),
    'hero.png': png(64, 16, [0, 0, 255, 255]),
    'code.woff2': monospace,
    'broken.png': png(20, 20).subarray(0, 30),
  });
  const page = await openPage();
  const result = await page.evaluate(
    async ([place, baseUrl]) => {
      if (place === 'a page') return (await importModule('/tests/browser/assets/scene.ts')).showAssets(canvas, baseUrl);
      const worker = new Worker('/tests/browser/assets/worker.ts', { type: 'module' });
      const offscreen = canvas.transferControlToOffscreen();
      worker.postMessage({ canvas: offscreen, baseUrl }, [offscreen]);
      return (await new Promise((onmessage, onerror) => Object.assign(worker, { onmessage, onerror }))).data;
    },
    [place, baseUrl],
  );
  const failure = expect.stringContaining('"broken.png" did not load: it is no image that can be decoded');
  // Each of Cousine's characters is 0.6 em wide.
  expect(result).toEqual({ width: expect.closeTo(60, -0.5), added: true, removed: true, failure });
  // A worker's picture reaches the screen apart from its messages.
  const colors = async () => {
    const { at } = await screenshot(page, `assets-in-${place.slice(2)}`);
    return [at(10, 10), at(115, 15), at(117, 15)];
  };
  await expect.poll(colors).toEqual([
    [255, 0, 0],
    [0, 0, 255],
    [255, 255, 255],
  ]);
});

test('SVG loads without its media type, and a corrupt web font is refused by name', async () => {
  const svg = '<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg" width="12" height="7"/>';
  const { baseUrl } = await serve({ 'icon.svg': svg, icon: svg, 'cut.woff2': monospace.subarray(0, 200) });
  const page = await openPage();
  const result = await page.evaluate(async (baseUrl) => {
    const icons = await troupe.loadAssets({ named: 'icon.svg', bare: 'icon' }, { baseUrl });
    const failure = await troupe.loadAssets({ cut: 'cut.woff2' }, { baseUrl }).catch(({ message }) => message);
    return [icons.named.width, icons.bare.height, failure];
  }, baseUrl);
  expect(result).toEqual([12, 7, expect.stringContaining('"cut.woff2" did not load: the browser refuses the font')]);
});

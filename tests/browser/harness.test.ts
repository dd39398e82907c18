import { expect, test } from 'vitest';
import { EVERY_SCRIPT, familyList } from '../fonts/faces.ts';
import { capture } from './harness/capture.ts';
import { expectError, openPage, screenshot } from './harness/index.ts';

test('a screenshot shows what WebGL 2 drew, in device pixels', async () => {
  const page = await openPage({ width: 60, height: 40, pixelRatio: 2 });
  await page.evaluate(() => {
    const gl = canvas.getContext('webgl2');
    gl.clearColor(1, 0, 1, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
  });
  const pixels = await screenshot(page, 'harness');
  expect([pixels.width, pixels.height, pixels.at(119, 79)]).toEqual([120, 80, [255, 0, 255]]);
});

test('a module loaded by a test sees the same engine as the page', async () => {
  const page = await openPage();
  const same = await page.evaluate(async () => {
    const before = troupe;
    await importModule('/tests/browser/harness/blank-page.ts?again');
    return troupe === before;
  });
  expect(same).toBe(true);
});

test('an announced error does not fail the test', async () => {
  const page = await openPage();
  expectError(page, /announced/);
  await page.evaluate(() => reportError(new Error('announced')));
});

test.fails('an error that nobody announced fails the test', async () => {
  const page = await openPage();
  await page.evaluate(() => console.error('a surprise'));
});

test('a bundled font is there only when a test asks for it, and its advances are not rounded', async () => {
  const measure = () =>
    Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { font: '16px Cousine' }).measureText('iiiii').width;
  expect(await (await openPage({ fonts: ['Cousine'] })).evaluate(measure)).toBeCloseTo(5 * 0.6 * 16, 1);
  if (process.platform === 'linux') expect(await (await openPage()).evaluate(measure)).toBeLessThan(40);
});

test.each([
  ['the bundled fonts', familyList(EVERY_SCRIPT)],
  ['a generic family and its fallbacks', 'sans-serif'],
])('%s draw each script, and no box for a missing glyph', async (_, families) => {
  const page = await openPage({ fonts: EVERY_SCRIPT });
  const letters = [...'abمرשלภษ猫名あい한국🎲🟥'];
  const pictures = await page.evaluate(
    ([letters, families]) =>
      letters.map((letter) => {
        const context = Object.assign(new OffscreenCanvas(32, 32).getContext('2d'), { font: `20px ${families}` });
        context.fillText(letter, 4, 24);
        return context.getImageData(0, 0, 32, 32).data.join();
      }),
    [letters, families],
  );
  expect(letters.filter((_, index) => pictures.indexOf(pictures[index]) !== index)).toEqual([]);
});

test('a screenshot is asked for again while Chromium has no frame, but not for ever, nor after another error', async () => {
  const noFrame = new Error('page.screenshot: Protocol error (Page.captureScreenshot): Unable to capture screenshot');
  const attempt = (...errors) => {
    const screenshot = async () => (errors.length > 0 ? Promise.reject(errors.shift()) : 'picture');
    return capture({ screenshot }, {}, [1, 1]);
  };
  expect(await attempt(noFrame, noFrame)).toBe('picture');
  await expect(attempt(noFrame, noFrame, noFrame)).rejects.toBe(noFrame);
  await expect(attempt(new Error('The page has closed'))).rejects.toThrow('The page has closed');
});

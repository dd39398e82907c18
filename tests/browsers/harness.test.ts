import { expect, test } from 'vitest';
import { engine, expectError, openPage, screenshot } from '../browser/harness/index.ts';

test('a page is in the engine that is named, at the size and the pixel ratio that were asked for', async () => {
  const page = await openPage({ width: 120, height: 80, pixelRatio: 2 });
  const [agent, ...size] = await page.evaluate(() => [navigator.userAgent, innerWidth, innerHeight, devicePixelRatio]);
  expect(agent).toMatch({ chromium: /Chrome\//, firefox: /Firefox\//, webkit: /Version\/[\d.]+ Safari/ }[engine()]);
  expect(size).toEqual([120, 80, 2]);
  await page.addStyleTag({ content: 'canvas { background: linear-gradient(to right, red 50%, blue 50%) }' });
  const { width, height, at } = await screenshot(page, 'harness');
  expect([width, height, `${at(119, 0)}`, `${at(120, 159)}`]).toEqual([240, 160, '255,0,0', '0,0,255']);
});

test('exceptions, console errors and WebGL errors are all heard', async () => {
  const page = await openPage();
  for (const pattern of [/thrown/, /rejected/, /logged/, /INVALID_ENUM|WebGL error 0x500/]) expectError(page, pattern);
  await expect(page.evaluate(() => Promise.reject(new Error('returned')))).rejects.toThrow(/returned/);
  await page.evaluate(async () => {
    const textContent = 'Promise.reject(new Error("rejected")); throw new Error("thrown")';
    document.body.append(Object.assign(document.createElement('script'), { textContent }));
    console.error('logged');
    canvas.getContext('webgl2').enable(1);
    await new Promise((done) => setTimeout(done, 50));
  });
});

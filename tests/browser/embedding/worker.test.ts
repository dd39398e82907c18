import { expect, test } from 'vitest';
import { openPage, screenshot } from '../harness/index.ts';

/** A scrolling page with a link after the canvas. Its first mount is aborted at once, as React's StrictMode does. */
async function openHosted() {
  const page = await openPage();
  const aborted = await page.evaluate(async () => {
    window.hostStage = (await importModule('/engine/addons/worker/page.ts')).hostStage;
    document.body.insertAdjacentHTML('beforeend', '<a href="#">After</a><div style="height: 900px"></div>');
    canvas.style.cssText = 'width: 380px; height: 200px';
    window.worker = new Worker('/tests/browser/embedding/scene-worker.ts', { type: 'module' });
    const mount = new AbortController();
    const first = hostStage(canvas, worker, { signal: mount.signal }).catch((error) => error.name);
    mount.abort();
    window.host = await hostStage(canvas, worker);
    return first;
  });
  expect(aborted).toBe('AbortError');
  const state = () =>
    page.evaluate(() => {
      const { port1, port2 } = new MessageChannel();
      worker.postMessage('state', [port2]);
      return new Promise((resolve) => Object.assign(port1, { onmessage: ({ data }) => resolve(data) }));
    });
  await page.getByRole('button', { name: 'Play' }).waitFor({ state: 'attached' });
  return { page, state };
}

test('a stage in a worker draws, takes the pointer, and sets the cursor, title, size and full screen', async () => {
  const { page, state } = await openHosted();
  expect(await page.title()).toBe('From the worker');
  await page.mouse.click(50, 30);
  await expect.poll(state).toMatchObject({ log: ['down 50 30 past'], width: 380, height: 200 });
  await expect.poll(() => page.evaluate(() => canvas.style.cursor)).toBe('pointer');
  await expect.poll(async () => (await screenshot(page, 'worker')).at(30, 50)).toEqual([0, 255, 0]);

  await page.evaluate(() => Object.assign(canvas.style, { width: '320px', height: '150px' }) && 0);
  await expect.poll(state).toMatchObject({ width: 320, height: 150 });
  await page.mouse.click(250, 30);
  await expect.poll(state).toMatchObject({ fullscreen: true });
});

test('keys, text and Tab reach a stage in a worker, and Tab leaves it after its last stop', async () => {
  const { page, state } = await openHosted();
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
  await page.keyboard.press('Tab');
  await expect.poll(focused).toBe('Play');
  await page.keyboard.press('Space');
  await expect.poll(state).toMatchObject({ log: ['activate'] });
  await page.keyboard.press('Tab');
  await expect.poll(focused).toBe('Name');
  await page.keyboard.type('a <b>!');
  await page.keyboard.press('Backspace');
  await page.keyboard.insertText('é');
  await expect.poll(state).toMatchObject({ text: 'a <b>é' });
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.keyboard.press('Tab');
  await expect.poll(focused).toBe('After');
});

test('Tab goes on from a list item that is scrolled far out of view, and leaves after the last that takes it', async () => {
  const page = await openPage();
  await page.evaluate(async () => {
    const { hostStage } = await importModule('/engine/addons/worker/page.ts');
    document.body.insertAdjacentHTML('beforeend', '<a href="#">After</a>');
    window.worker = new Worker('/tests/browser/embedding/list-worker.ts', { type: 'module' });
    await hostStage(canvas, worker);
    addEventListener('keydown', (event) => Object.assign(window, { lastKey: event }), true);
  });
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
  const scrollTo = (index) =>
    page.evaluate((index) => {
      const { port1, port2 } = new MessageChannel();
      worker.postMessage({ index }, [port2]);
      return new Promise((resolve) => Object.assign(port1, { onmessage: () => requestAnimationFrame(resolve) }));
    }, index);
  await page.getByRole('button', { name: 'Item 500' }).focus();
  for (const [index, key, name] of [
    [0, 'Tab', 'Item 501'],
    [900, 'Shift+Tab', 'Item 500'],
    [900, 'Tab', 'Item 501'],
    [0, 'Tab', 'Item 502'],
    [0, 'Tab', 'After'],
  ]) {
    await scrollTo(index);
    await page.keyboard.press(key);
    expect(await page.evaluate(() => lastKey.defaultPrevented), `${key} to ${name}`).toBe(name !== 'After');
    await expect.poll(focused).toBe(name);
  }
});

test('the wheel scrolls the page, except over an actor in the worker that uses it', async () => {
  const { page, state } = await openHosted();
  await page.mouse.move(250, 30);
  await state();
  await page.waitForTimeout(300);
  await page.mouse.wheel(0, 50);
  await expect.poll(state).toMatchObject({ log: ['wheel 50'] });
  await page.mouse.move(250, 150);
  await state();
  await page.waitForTimeout(700);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.mouse.wheel(0, 30);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(30);
});

test('destroying the host ends the stage and restores the page, and a spent canvas is refused', async () => {
  const { page, state } = await openHosted();
  await page.evaluate(() => host.destroy());
  await expect.poll(state).toEqual({ destroyed: true });
  expect([await page.title(), await page.getByRole('button').count()]).toEqual(['Troupe', 0]);
  const codes = await page.evaluate(async () => {
    const codeOf = (promise) => promise.catch((error) => error.code);
    const workerOf = (url) => new Worker(url, { type: 'module' });
    const { port1, port2 } = new MessageChannel();
    const fresh = () => document.createElement('canvas');
    return Promise.all([
      codeOf(hostStage(canvas, workerOf('/tests/browser/embedding/scene-worker.ts'))),
      codeOf(hostStage(fresh(), workerOf('data:text/javascript,import "data:text/plain,"'))),
      codeOf(hostStage(fresh(), port1)),
      codeOf(troupe.createWorkerStage({ port: port2, opcity: 1 })),
    ]);
  });
  expect(codes).toEqual(['in-use', 'load-failed', 'unknown-property', 'unknown-property']);
});

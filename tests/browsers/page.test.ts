// The page around the canvas: its CSS, its dialogs and its security policy.
import { expect, test } from 'vitest';
import { engine, expectError, openPage, screenshot } from '../browser/harness/index.ts';

const INSETS = 'padding: 7px 11px 3px 19px; border: solid black; border-width: 2px 4px 6px 8px';
const STYLES = [
  'canvas { zoom: 1.5 }',
  `body { zoom: 1.25 } canvas { zoom: 0.6; ${INSETS} }`,
  `html { zoom: 1.5 } canvas { ${INSETS}; rotate: 10deg }`,
  `canvas { ${INSETS}; transform: rotate(30deg) scale(0.8, 1.1) }`,
  'body { perspective: 500px } canvas { transform: rotateY(35deg) }',
  'canvas { object-fit: cover; object-position: 20% 0; zoom: 1.2 }',
];

test('a click finds what is painted under it, under CSS that zooms, turns or fits the canvas', async () => {
  const page = await openPage({ width: 600, height: 400 });
  await page.evaluate(async () => {
    window.stage = await troupe.createStage({ canvas, width: 200, height: 100, backgroundColor: 'white' });
    new troupe.Actor(stage, { x: 120, y: 54, width: 12, height: 12, backgroundColor: 'red' });
    stage.on('pointerdown', ({ stageX, stageY }) => (window.point = [stageX, stageY]));
    window.sheet = document.head.appendChild(document.createElement('style'));
  });
  for (const css of STYLES) {
    await page.evaluate(async (css) => {
      sheet.textContent = `canvas { width: 240px; height: 160px; margin: 30px } ${css}`;
      window.point = [0, 0];
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    }, css);
    const { width, height, data } = await screenshot(page, 'page-css');
    const red = [];
    for (let at = 0; at < width * height; at++) if (data[4 * at] > 200 && data[4 * at + 1] < 128) red.push(at);
    const mean = (of) => Math.round(red.reduce((sum, at) => sum + of(at) + 0.5, 0) / red.length);
    await page.mouse.click(
      mean((at) => at % width),
      mean((at) => Math.floor(at / width)),
    );
    const [x, y] = await page.evaluate(() => point);
    expect.soft(Math.hypot(x - 126, y - 60), `${css}: ${x}, ${y}`).toBeLessThan(2.5);
  }
});

test('a stage that is made in a closed dialog shows and takes typing once that is modal', async () => {
  const page = await openPage();
  const [x, y] = await page.evaluate(async () => {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    canvas.style.cssText = 'width: 200px; height: 100px';
    dialog.append(canvas);
    for (const type of ['keydown', 'pointerdown', 'pointerup'])
      dialog.addEventListener(type, (e) => e.stopPropagation());
    window.stage = await troupe.createStage({ canvas });
    window.field = new troupe.Text(stage, { width: 200, height: 100, editable: true, backgroundColor: 'red' });
    await new Promise(requestAnimationFrame);
    dialog.showModal();
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    const { left, top } = canvas.getBoundingClientRect();
    return [Math.round(left + 150), Math.round(top + 70)];
  });
  expect((await screenshot(page, 'page-dialog')).at(x, y)).toEqual([255, 0, 0]);
  await page.mouse.click(x, y);
  await page.keyboard.type('ok');
  await expect.poll(() => page.evaluate(() => field.text)).toBe('ok');
});

/** Runs in the page: the size of each source as it loads under a policy, or why it does not show red. */
async function showUnder([policy, sources]) {
  const { svg, painted } = await importModule('/tests/browsers/image-files.ts');
  const stage = await troupe.createStage({ canvas, clock: 'manual' });
  const red = await painted(4, 4, () => [255, 0, 0, 255]).convertToBlob();
  const icon = await svg(`viewBox='0 0 2 1' data-note="a > b"\n height = '10'`, '<circle r="9" fill="red"/>').text();
  const prolog = '<?xml version="1.0"?><!-- <svg> --><!DOCTYPE svg [ <!ENTITY tag "<g/>"> ]>';
  const known = {
    svg: `data:image/svg+xml,${encodeURIComponent(prolog + icon)}`,
    sized: `data:image/svg+xml,${encodeURIComponent(await svg('width="9" height="10"', '<circle r="9" fill="red"/>').text())}`,
    png: `data:image/png;base64,${btoa(String.fromCharCode(...new Uint8Array(await red.arrayBuffer())))}`,
    misnamed: URL.createObjectURL(new Blob([red], { type: 'application/octet-stream' })),
  };
  window.violations = 0;
  document.addEventListener('securitypolicyviolation', () => violations++);
  document.head.append(
    Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content: policy }),
  );
  const sizes = [];
  for (const name of sources) {
    const content = new troupe.ImageContent({ source: known[name] });
    const actor = new troupe.Actor(stage, { content });
    await content.ready;
    const { data } = stage.readPixels({ x: 1, y: 1, width: 1, height: 1 });
    sizes.push(`${data}` === '255,0,0,255' ? actor.height : `${data}`);
    actor.destroy();
  }
  return sizes;
}

test('images load under Trusted Types without a violation, and a bitmap whatever its stated type', async () => {
  const page = await openPage();
  const policy = "require-trusted-types-for 'script'";
  expect(await page.evaluate(showUnder, [policy, ['svg', 'png', 'misnamed']])).toEqual([10, 4, 4]);
  expect(await page.evaluate(() => violations)).toBe(0);
});

test.each(["connect-src 'self'; img-src data:", 'img-src data:'])(
  'what an img may show loads under %s',
  async (policy) => {
    const page = await openPage();
    // Only Chromium's harness hears the browser's own reports.
    if (engine() === 'chromium') expectError(page, /Content Security Policy/);
    expect(await page.evaluate(showUnder, [policy, ['sized', 'png']])).toEqual([10, 4]);
  },
);

test('a text that changes while its canvas is out of the page shows its new words when that returns', async () => {
  const page = await openPage({ fonts: ['Cousine'] });
  const [before, after, fresh] = await page.evaluate(async () => {
    const stage = await troupe.createStage({ canvas });
    const label = new troupe.Text(stage, { text: '20', font: '40px Cousine' });
    const copy = new OffscreenCanvas(100, 50).getContext('2d');
    const shown = async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      copy.clearRect(0, 0, 100, 50);
      copy.drawImage(canvas, 0, 0);
      return copy.getImageData(0, 0, 100, 50).data.reduce((sum, byte) => sum + byte);
    };
    const inks = [await shown()];
    canvas.remove();
    await shown();
    label.text = '888';
    await shown();
    document.body.append(canvas);
    inks.push(await shown());
    label.destroy();
    new troupe.Text(stage, { text: '888', font: '40px Cousine' });
    return [...inks, await shown()];
  });
  expect(after).toBe(fresh);
  expect(after).toBeGreaterThan(before);
});

// Input and the accessibility mirror under the page's CSS. The reference is where the browser paints the canvas's pixels.
import { expect, test } from 'vitest';
import { screenshot } from './harness/index.ts';
import { openScene } from './input-scene.ts';
import { fingers } from './touch.ts';

const BASE = `body { height: 2000px; background: white } #holder { margin: 60px 0 0 100px; width: 300px }
  canvas { width: 240px !important; height: 160px !important }`;
const INSETS = 'padding: 7px 11px 3px 19px; border: solid black; border-width: 2px 4px 6px 8px';

const STYLES = [
  'canvas { zoom: 1.5 }',
  `#holder { zoom: 1.25 } canvas { zoom: 0.8; ${INSETS}; box-sizing: border-box }`,
  `html { zoom: 1.5 } canvas { ${INSETS}; rotate: 10deg }`,
  'canvas { transform: rotate(30deg) scale(0.8, 1.1); transform-origin: 20% 90% }',
  'canvas { translate: 10% 20px; rotate: 180deg; scale: -1 1 }',
  '#holder { transform: rotate(-70deg) skewX(15deg); margin-top: 150px } canvas { rotate: 20deg }',
  '#holder { perspective: 500px } canvas { transform: rotateY(35deg) }',
  '#holder { transform: perspective(600px) rotateX(30deg) } canvas { margin: 30px }',
  'canvas { offset-path: path("M 100 80 L 200 140"); offset-distance: 50% }',
  'canvas { object-fit: contain; object-position: left top }',
  `canvas { object-fit: contain; object-position: right 10px bottom 20%; ${INSETS} }`,
  'canvas { object-fit: cover; object-position: 20% 0; zoom: 1.2 }',
  'canvas { object-fit: none; object-position: calc(50% + 12px) -8px }',
  'canvas { object-fit: scale-down }',
  'canvas { object-position: 30px 10px }',
  '#holder { direction: rtl; writing-mode: vertical-rl; height: 300px }',
  '#holder { overflow: hidden; height: 130px; padding-top: 20px }',
];

/** The box around the red pixels of the page. */
async function redBox(page) {
  const { width, height, data } = await screenshot(page, 'canvas-css');
  const [xs, ys] = [[], []];
  for (let at = 0; at < width * height; at++) {
    if (data[4 * at] < 200 || data[4 * at + 1] > 128) continue;
    xs.push(at % width);
    ys.push(Math.floor(at / width));
  }
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) + 1 - x, height: Math.max(...ys) + 1 - y };
}

const within = (tolerance, actual, expected) =>
  Object.keys(expected).every((key) => Math.abs(actual?.[key] - expected[key]) <= tolerance);

test.each(['the document', 'a shadow root'])(
  'in %s, pointers and the mirror find an actor under any CSS',
  async (where) => {
    const stage = { width: 200, height: 100, backgroundColor: 'white', focusRing: false };
    const { page, taken } = await openScene({ width: 700, height: 500, hasTouch: true, stage });
    await page.evaluate((inShadow) => {
      const holder = Object.assign(document.createElement('div'), { id: 'holder' });
      const host = document.body.appendChild(document.createElement('div'));
      holder.append(canvas);
      window.sheet = document.createElement('style');
      (inShadow ? host.attachShadow({ mode: 'open' }) : host).append(sheet, holder);
      box(stage, 'dot', [120, 54, 12, 12], { backgroundColor: 'red', role: 'button', accessibleName: 'Dot' });
      for (const type of ['pointerdown', 'wheel'])
        stage.on(type, ({ stageX, stageY }) => log.push({ x: stageX, y: stageY }));
      stage.on('wheel', (event) => event.preventDefault());
    }, where !== 'the document');
    const wrong = [];
    for (const css of where === 'the document' ? STYLES : STYLES.slice(3, 6)) {
      await page.evaluate((text) => sheet.replaceChildren(text), `${BASE} ${css}`);
      await taken();
      const painted = await redBox(page);
      // An element's box is exact, but the sharp corners of a turned square hardly colour a pixel.
      const mirrored = await page.getByRole('button').boundingBox();
      if (!within(2.5, mirrored, painted)) wrong.push({ css, mirrored, painted });
      const [x, y] = [painted.x + painted.width / 2, painted.y + painted.height / 2];
      await page.mouse.click(x, y);
      await page.mouse.wheel(0, 1);
      await page.touchscreen.tap(x, y);
      const points = await taken();
      if (points.length !== 3 || !points.every((point) => within(1.5, point, { x: 126, y: 60 })))
        wrong.push({ css, points });
      // Nothing tells of an edit within a style sheet that leaves the canvas's box alone, so the box is taken away.
      await page.evaluate(() => sheet.replaceChildren('canvas { display: none !important }'));
      await taken();
    }
    expect(wrong).toEqual([]);
  },
);

test('the mirror follows a canvas that is pushed down, hidden or removed, while the scene is still', async () => {
  const { page, taken } = await openScene({ css: 'canvas { height: 100px }' });
  await page.evaluate(() => void box(stage, 'a', [10, 10, 50, 50], { role: 'button', accessibleName: 'Play' }));
  const button = page.getByRole('button');
  const after = async (change) => {
    await page.evaluate(change);
    await taken();
    await taken();
    return (await button.count()) ? Math.round((await button.boundingBox()).y) : 'gone';
  };
  await taken();
  expect(
    await after("canvas.before(Object.assign(document.createElement('p'), { style: 'margin: 0; height: 30px' }))"),
  ).toBe(40);
  expect(await after("document.querySelector('p').style.height = '33px'")).toBe(43);
  expect(await after("canvas.style.display = 'none'")).toBe('gone');
  expect(await after("canvas.style.display = ''")).toBe(43);
  expect(await after("document.body.style.visibility = 'hidden'")).toBe('gone');
  expect(await after("document.body.style.visibility = ''; canvas.style.visibility = 'hidden'")).toBe('gone');
  expect(await after("canvas.style.visibility = ''")).toBe(43);
  await page.addStyleTag({ content: 'canvas { object-position: 0 5px } .lower canvas { object-position: 0 9px }' });
  expect(await after('0')).toBe(48);
  expect(await after("document.body.className = 'lower'")).toBe(52);
  expect(await after('canvas.remove()')).toBe('gone');
  await page.keyboard.press('Tab');
  expect(await after('document.body.prepend(canvas)')).toBe(19);
});

test('on a turned canvas, a finger scrolls a list along the list, and the page across it', async () => {
  const css = 'body { height: 2000px } canvas { width: 200px; height: 200px; rotate: 90deg }';
  const { page } = await openScene({ css, hasTouch: true, isMobile: true });
  await page.evaluate(() => {
    window.view = list(stage, 20);
  });
  const hand = await fingers(page);
  const offsets = () => page.evaluate(() => [Math.round(view.scrollY), scrollY > 0]);
  await hand.stroke([[40, 100]], [[160, 100]]);
  expect(await offsets()).toEqual([120, false]);
  await hand.stroke([[100, 180]], [[100, 60]]);
  expect(await offsets()).toEqual([120, true]);
});

test('without contain-intrinsic-size, as in Safari 16, a canvas has the size that it has with it', async () => {
  const { page } = await openScene({ width: 500, height: 400, pixelRatio: 2 });
  const { native, emulated } = await page.evaluate(async () => {
    const styles = ['', 'width: 100%', 'height: 60px', 'max-width: 100px', 'padding: 5px; box-sizing: border-box'];
    const frames = async () => {
      for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
    };
    const measure = async (override) => {
      const sizes = [];
      for (const style of styles) {
        const element = Object.assign(document.createElement('canvas'), { className: override });
        element.style = `display: block; ${style}`;
        document.body.append(element);
        const stage = await troupe.createStage({ canvas: element });
        const note = () => sizes.push([style, element.offsetWidth, element.offsetHeight]);
        for (const change of [
          () => {},
          () => stage.set({ width: 120, height: 80 }),
          () => element.style.setProperty('width', '90px'),
        ]) {
          change();
          await frames();
          note();
        }
        stage.destroy();
        element.style.width = '';
        note();
        element.remove();
      }
      return sizes;
    };
    stage.destroy();
    for (const sheet of document.querySelectorAll('style')) sheet.remove();
    document.body.innerHTML = '<style>.old { contain-intrinsic-size: none !important }</style>';
    return { native: await measure(''), emulated: await measure('old') };
  });
  expect(native[0]).toEqual(['', 300, 150]);
  expect(emulated).toEqual(native);
});

test('a double click on the canvas selects no text, and a drag works while the page is selected', async () => {
  const { page, taken } = await openScene({ css: 'canvas { width: 200px; height: 100px; display: inline }' });
  await page.evaluate(() => {
    canvas.before('Before');
    canvas.after('After');
    const drag = box(stage, 'card', [0, 0, 200, 100]).addAction(new troupe.DragAction());
    drag.on('drag-end', ({ cancelled }) => log.push(cancelled ? 'cancelled' : 'released'));
  });
  const selected = () => page.evaluate(() => `${getSelection()}`);
  await page.mouse.dblclick(200, 50);
  await page.mouse.click(200, 50, { clickCount: 3 });
  expect(await selected()).toBe('');
  await page.keyboard.press('Control+A');
  expect(await selected()).toContain('After');
  await page.mouse.move(100, 50);
  await page.mouse.down();
  await page.mouse.move(160, 60, { steps: 6 });
  await page.mouse.up();
  expect(await taken()).toEqual(['released']);
});

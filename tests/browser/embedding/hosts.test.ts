// The manual's recipes for a stage in the context of three.js and of PixiJS.
import { expect, test } from 'vitest';
import { screenshot } from '../harness/index.ts';
import { openRecipe } from './recipes.ts';

const RED = [255, 0, 0];
const LIME = [0, 255, 0];

async function shot(page, name: string) {
  await page.evaluate(() => frames());
  return screenshot(page, `host-${name}`);
}

function expectColor(actual: number[], expected: number[]) {
  expect(Math.max(...actual.map((channel, i) => Math.abs(channel - expected[i]))), `${actual}`).toBeLessThanOrEqual(2);
}

/** Runs in the page. */
async function loseAndRestore() {
  const extension = renderer.getContext().getExtension('WEBGL_lose_context');
  for (const [call, event] of [
    ['loseContext', 'webglcontextlost'],
    ['restoreContext', 'webglcontextrestored'],
  ]) {
    extension[call]();
    await new Promise((resolve) => canvas.addEventListener(event, resolve, { once: true }));
    await frames();
  }
}

test('over three.js, a stage follows the canvas, outlives a lost context, and leaves no trace', async () => {
  const page = await openRecipe('three', { pixelRatio: 2 });
  await page.evaluate(() => void new troupe.Text(hud, { x: 10, y: 250, text: 'Score', color: 'white' }));
  const first = await shot(page, 'three');
  expect([first.at(40, 40), first.at(39, 39), first.at(239, 119)]).toEqual([RED, [0, 0, 0], RED]);
  expectColor(first.at(400, 300), [128, 128, 255]);
  await page.evaluate(loseAndRestore);
  expect((await shot(page, 'three-restored')).data.equals(first.data)).toBe(true);
  const sizes = await page.evaluate(async () => {
    renderer.setDrawingBufferSize(301, 200, 1.5);
    Object.assign(canvas.style, { width: '301px', height: '200px' });
    await frames();
    return [hud.width, hud.height, hud.pixelRatio, canvas.width];
  });
  expect(sizes).toEqual([301, 200, 1.5, 451]);
  await page.evaluate(() => {
    renderer.setAnimationLoop(() => renderer.render(scene, camera));
    hud.destroy();
  });
  const last = await shot(page, 'three-destroyed');
  expect(last.at(60, 60)).toEqual([0, 0, 0]);
  expectColor(last.at(300, 200), [128, 128, 255]);
});

test('over PixiJS, both draw in every frame, and a click on the stage is not for PixiJS', async () => {
  const page = await openRecipe('pixi');
  await page.evaluate(() => {
    window.presses = 0;
    Object.assign(ball, { eventMode: 'static' }).on('pointerdown', () => presses++);
  });
  const first = await shot(page, 'pixi');
  expect([first.at(100, 40), first.at(100, 80), first.at(300, 80)]).toEqual([RED, LIME, [0, 0, 128]]);
  await page.mouse.click(100, 80);
  await page.mouse.click(100, 40);
  const second = await shot(page, 'pixi-moved');
  expect([second.at(100, 40), second.at(100, 80), second.at(300, 80)]).toEqual([RED, [0, 0, 128], LIME]);
  expect(await page.evaluate(() => presses)).toBe(1);
});

test('a screen in the world has its true colours, and takes clicks and a cursor from a ray', async () => {
  const page = await openRecipe('screen');
  const first = await shot(page, 'screen');
  expectColor(first.at(150, 125), RED);
  expectColor(first.at(150, 175), [0x33, 0x66, 0x99]);
  const cursorAt = async (x: number, y: number) => {
    await page.mouse.move(x, y);
    return page.evaluate(() => frames().then(() => canvas.style.cursor));
  };
  expect([await cursorAt(150, 125), await cursorAt(20, 20)]).toEqual(['pointer', '']);
  // The first is where the button would be on the canvas, and the second is on the screen beside it.
  for (const [x, y] of [
    [20, 20],
    [240, 125],
  ])
    await page.mouse.click(x, y);
  expectColor((await shot(page, 'screen')).at(150, 125), RED);
  await page.mouse.click(150, 125);
  expectColor((await shot(page, 'screen-clicked')).at(150, 125), LIME);
});

test("a minimap shows the host's texture upright, in its true colours, live, and after a lost context", async () => {
  const page = await openRecipe('minimap');
  const [orange, blue] = [
    [255, 128, 0],
    [0x33, 0x66, 0x99],
  ];
  expectColor((await shot(page, 'minimap')).at(74, 74), orange);
  // An offscreen image must not go on showing an old picture.
  await page.evaluate(async () => {
    hud.children[0].addEffect(new troupe.BlurEffect({ radius: 0.5 }));
    await frames();
    player.position.set(1, 0, -2);
  });
  for (const name of ['minimap-moved', 'minimap-restored']) {
    const picture = await shot(page, name);
    expectColor(picture.at(90, 42), orange);
    expectColor(picture.at(74, 74), blue);
    if (name === 'minimap-moved') await page.evaluate(loseAndRestore);
  }
});

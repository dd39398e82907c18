// A stage over three.js's OrbitControls, on a canvas of its own and in the same context. Its button is at 20, 20 to 120, 60.
import { expect, test } from 'vitest';
import { fingers } from '../touch.ts';
import { openRecipe } from './recipes.ts';

/** Opens a recipe. `after(act)` gives the kinds of event that each side has had during an act, and whether the camera moved. */
async function openGame(recipe: 'overlay' | 'three') {
  const page = await openRecipe(recipe, { hasTouch: true });
  await page.evaluate(() => {
    renderer.setAnimationLoop(() => hud.canvas === canvas && hud.tick(16));
    canvas.style.cursor = 'crosshair';
    controls.reset = () => {};
    window.isOverGame = canvas.matches(':hover');
    window.heard = { hud: new Set(), game: new Set() };
    const shared = ['pointerdown', 'pointermove', 'pointerup', 'wheel'];
    for (const type of shared) hud.on(type, () => void heard.hud.add(type));
    for (const type of [...shared, 'mousedown', 'click', 'touchstart'])
      canvas.addEventListener(type, () => heard.game.add(type));
    for (const type of ['pointerenter', 'pointerleave']) {
      button.on(type, () => (window.isOverButton = type === 'pointerenter'));
      canvas.addEventListener(type, ({ pointerType }) => {
        if (pointerType === 'mouse') window.isOverGame = type === 'pointerenter';
      });
    }
  });
  async function after(act: () => Promise<unknown>) {
    const before = await page.evaluate(() => {
      for (const side of Object.values(heard)) side.clear();
      return camera.position.toArray();
    });
    await act();
    return page.evaluate(async (before) => {
      await frames();
      const moved = camera.position.toArray().some((value, axis) => Math.abs(value - before[axis]) > 1e-6);
      return { hud: [...heard.hud].join(' '), game: [...heard.game].join(' '), moved };
    }, before);
  }
  const hover = (x: number, y: number) =>
    page.evaluate(
      async ([x, y]) => {
        await frames();
        return [getComputedStyle(document.elementFromPoint(x, y)).cursor, !!window.isOverButton, !!window.isOverGame];
      },
      [x, y],
    );
  return { page, after, hover };
}

test.each(['overlay', 'three'] as const)(
  '%s: each touch, click, drag and turn of the wheel goes to one side',
  async (recipe) => {
    const { page, after, hover } = await openGame(recipe);
    const { mouse } = page;
    const hand = await fingers(page);
    const check = async (name: string, act, expected) => expect.soft(await after(act), name).toMatchObject(expected);
    const toGame = { hud: '', moved: true };
    const toHud = (hud: string) => ({ hud, game: '', moved: false });
    const pressed = expect.stringMatching(/pointerdown.*pointerup/);

    await check('the first touch', () => page.touchscreen.tap(50, 40), toHud('pointerdown pointerup'));
    await check('a finger onto the button', () => hand.stroke([[200, 40]], [[50, 40]]), toGame);
    await check('a finger off the button', () => hand.stroke([[50, 40]], [[250, 200]]), toHud(pressed));
    const distance = () => page.evaluate(() => camera.position.length());
    const both = () =>
      hand.stroke(
        [
          [50, 40],
          [300, 200],
        ],
        [
          [30, 30],
          [350, 250],
        ],
      );
    await check('a finger on each', both, { hud: pressed, moved: true });
    expect.soft(await distance(), 'two fingers would have zoomed').toBeCloseTo(3);

    await check('hover over the game', () => mouse.move(200, 40), { hud: '', game: 'pointermove' });
    expect.soft(await hover(200, 40)).toEqual(['crosshair', false, true]);
    await check('onto the button', () => mouse.move(50, 40), toHud('pointermove'));
    await mouse.move(51, 40);
    expect.soft(await hover(51, 40)).toEqual(['pointer', true, false]);
    await check('the wheel on the button', () => mouse.wheel(0, 100), toHud('wheel'));
    await check('a click on the button', () => mouse.click(51, 40), toHud(pressed));
    await check('a finger beside the hovered button', () => hand.stroke([[200, 200]], [[260, 200]]), toGame);
    await check('off the button', () => mouse.move(200, 40), { hud: '', game: 'pointermove' });
    await mouse.move(201, 40);
    expect.soft(await hover(201, 40)).toEqual(['crosshair', false, true]);
    await check('the wheel on the game', () => mouse.wheel(0, 100), { ...toGame, game: 'wheel' });
    await check('a click on the game', () => mouse.click(201, 40), { hud: '', game: expect.stringContaining('click') });

    const drag = async (toX: number) => {
      await mouse.down();
      await mouse.move(toX, 40, { steps: 4 });
      await mouse.up();
    };
    await check('a drag onto the button', () => drag(50), toGame);
    await mouse.move(52, 40);
    await check('a drag off the button', () => drag(250), toHud(pressed));

    await mouse.move(251, 40);
    await page.evaluate(() => void button.set({ x: 200 }));
    expect.soft((await hover(251, 40)).slice(0, 2), 'a button under a still mouse').toEqual(['pointer', true]);
    await page.evaluate(() => void button.set({ visible: false }));
    expect.soft((await hover(251, 40)).slice(0, 2), 'and gone again').toEqual(['crosshair', false]);
    await check('a drag where it was', () => drag(300), toGame);

    await page.evaluate(() => {
      button.visible = true;
      window.cover = document.body.appendChild(document.createElement('div'));
      cover.style.cssText = 'position: fixed; inset: 0';
    });
    await check('under an element', () => mouse.click(251, 40), toHud(''));
    await page.evaluate(() => {
      cover.remove();
      window.release = button.grabPointer();
    });
    await check('during a grab', () => mouse.click(50, 200), toHud(pressed));
    await page.evaluate(() => {
      renderer.setAnimationLoop(null);
      hud.destroy();
      window.overlay?.remove();
    });
    await check('after destroy', () => drag(251), toGame);
    expect(await page.evaluate(() => canvas.style.cursor)).toBe('crosshair');
  },
);

test('of several stages the top one gets a press, and a field takes typing until a press elsewhere', async () => {
  const page = await openRecipe('three');
  await page.evaluate(async () => {
    const overlay = document.body.appendChild(document.createElement('canvas'));
    overlay.style.cssText = 'position: fixed; inset: 0; scale: -1 1';
    const over = await troupe.createStage({ canvas: overlay, passThrough: true });
    const under = await troupe.createStage({ gl: renderer.getContext() });
    renderer.setAnimationLoop(() => {
      for (const stage of [under, hud]) stage.tick(16);
    });
    window.log = [];
    new troupe.Actor(under, { width: 200, height: 100, reactive: true });
    new troupe.Actor(over, { x: 350, width: 50, height: 100, reactive: true });
    window.field = new troupe.Text(hud, { y: 200, width: 200, height: 40, editable: true });
    for (const [name, stage] of Object.entries({ over, under, hud })) {
      stage.on('pointerdown', ({ stageX }) => log.push(`${name} ${Math.round(stageX)}`));
    }
    await frames();
  });
  for (const x of [30, 80, 150, 300]) await page.mouse.click(x, 40);
  expect(await page.evaluate(() => log)).toEqual(['over 370', 'hud 80', 'under 150']);
  await page.mouse.click(100, 220);
  await page.keyboard.type('ok');
  await page.mouse.click(300, 220);
  await page.keyboard.type('wasd');
  expect(await page.evaluate(() => [field.text, hud.keyFocus === hud])).toEqual(['ok', true]);
});

test.each(['overlay', 'three'] as const)(
  '%s: a control can be clicked by its role, and hides nothing once it is not reactive',
  async (recipe) => {
    const { page, after } = await openGame(recipe);
    await page.evaluate(() => button.set({ role: 'button', accessibleName: 'Reset' }) && frames());
    const control = page.getByRole('button', { name: 'Reset' });
    expect(await after(() => control.click())).toMatchObject({
      hud: expect.stringMatching(/pointerdown.*pointerup/),
      game: '',
    });
    await page.evaluate(() => button.set({ reactive: false }) && frames());
    expect(await after(() => page.mouse.click(60, 40))).toMatchObject({
      hud: '',
      game: expect.stringMatching(/pointerdown.*pointerup/),
    });
  },
);

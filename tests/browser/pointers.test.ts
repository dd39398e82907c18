import { expect, test } from 'vitest';
import { openScene } from './input-scene.ts';
import { multiClick } from './multi-click.ts';
import { fingers } from './touch.ts';

const TALL = 'body { height: 2000px } canvas { height: 300px }';

test('pointers land on the right actor when the canvas is scaled, padded, turned or scrolled by CSS', async () => {
  const css = `body { height: 2000px } canvas { margin: 300px 0 0 20px; padding: 10px 30px; border: 5px solid;
    width: 100px !important; height: 50px !important; transform-origin: 0 0; transform: scale(2) }`;
  const { page } = await openScene({ css, stage: { width: 400, height: 200 } });
  await page.evaluate(() => {
    scrollTo(0, 250);
    box(stage, 'dot', [296, 96, 8, 8]);
    stage.on('pointerdown', ({ target, stageX, stageY }) =>
      log.push([target.name, Math.round(stageX), Math.round(stageY)]),
    );
  });
  // The stage's (300, 100) is the content box's (75, 25), and so the border box's (110, 40).
  await page.mouse.click(20 + 2 * 110, 50 + 2 * 40);
  await page.addStyleTag({ content: 'canvas { transform: translateX(200px) rotate(90deg) }' });
  await page.mouse.click(220 - 40, 50 + 110);
  await page.addStyleTag({ content: 'canvas { transform: none; height: 150px !important; object-fit: contain }' });
  await page.mouse.click(20 + 110, 50 + 40 + 50);
  expect(await page.evaluate(() => log)).toEqual(Array(3).fill(['dot', 300, 100]));
});

test('a child that is clipped out of a scroll view takes no clicks, and a drag through buttons clicks none', async () => {
  const { page, taken } = await openScene({ hasTouch: true });
  await page.evaluate(() => {
    window.view = list(stage, 20);
  });
  await page.mouse.click(100, 250);
  await page.mouse.click(100, 175);
  expect(await taken()).toEqual(['row 3 clicked']);
  await page.mouse.down();
  await page.mouse.move(100, 75, { steps: 4 });
  await page.waitForTimeout(150);
  await page.mouse.up();
  await (await fingers(page)).stroke([[100, 175]], [[100, 75]]);
  expect([await taken(), await page.evaluate(() => view.scrollY)]).toEqual([[], expect.closeTo(200, 0)]);
  await page.touchscreen.tap(100, 25);
  expect(await taken()).toEqual(['row 4 clicked']);
});

test('an actor that moves under a still pointer is entered and left, and its cursor shown', async () => {
  const { page, taken } = await openScene();
  await page.evaluate(() => {
    window.ship = box(stage, 'ship', [0, 80, 40, 40], { cursor: 'grab' });
    record(ship, 'pointerenter pointerleave');
  });
  await page.mouse.move(200, 100);
  const sail = (x) => page.evaluate((x) => ship.animate({ x }, { duration: 50 }).finished, x);
  const cursor = () => page.evaluate(() => getComputedStyle(canvas).cursor);
  await sail(180);
  expect([await taken(), await cursor()]).toEqual([['ship pointerenter'], 'grab']);
  await sail(300);
  expect([await taken(), await cursor()]).toEqual([['ship pointerleave'], 'auto']);
});

test('no press, drag or key sticks after a release outside, a cancelled touch or a blur of the window', async () => {
  const { page, taken } = await openScene({ hasTouch: true, css: 'canvas { width: 200px; height: 200px }' });
  await page.evaluate(() => {
    const card = box(stage, 'card', [0, 0, 200, 200]);
    window.click = card.addAction(new troupe.ClickAction({ name: 'click' }));
    window.drag = card.addAction(new troupe.DragAction({ area: { x: 0, y: 0, width: 0, height: 0 } }));
    drag.on('drag-end', ({ cancelled }) => log.push(cancelled ? 'cancelled' : 'released'));
    record(click, 'clicked');
    record(stage, 'keyup');
    document.body.append(Object.assign(document.createElement('iframe'), { style: 'height: 20px' }));
  });
  const busy = () => page.evaluate(() => [click.pressed, drag.active]);
  await page.mouse.move(50, 50);
  await page.mouse.down();
  expect(await busy()).toEqual([true, false]);
  await page.mouse.move(350, 100, { steps: 3 });
  await page.mouse.up();
  expect([await taken(), await busy()]).toEqual([['released'], [false, false]]);
  const hand = await fingers(page);
  await hand.slide([[50, 50]], [[120, 50]]);
  await hand.cancel();
  expect([await taken(), await busy()]).toEqual([['cancelled'], [false, false]]);
  await page.mouse.move(50, 50);
  await page.mouse.down();
  await page.mouse.move(90, 50);
  await page.keyboard.down('w');
  await page.evaluate(() => frames[0].focus());
  expect([(await taken()).sort(), await busy()]).toEqual([
    ['cancelled', 'stage keyup'],
    [false, false],
  ]);
});

test('touches enter and leave, double clicks are counted, and a prevented press opens no menu', async () => {
  const { page, taken } = await openScene({ hasTouch: true });
  await page.evaluate(() => {
    record([box(stage, 'a', [0, 0, 100, 100]), box(stage, 'b', [100, 0, 100, 100])], 'pointerenter pointerleave');
    stage.on('pointerdown', (event) => event.preventDefault());
    stage.on('pointerup', ({ clickCount, pointerType }) => pointerType === 'mouse' && log.push(clickCount));
    addEventListener('contextmenu', (event) => log.push(event.defaultPrevented));
  });
  await (await fingers(page)).stroke([[50, 50]], [[150, 50]]);
  expect(await taken()).toEqual(['a pointerenter', 'a pointerleave', 'b pointerenter', 'b pointerleave']);
  await multiClick(page, 300, 200, 2);
  await page.mouse.click(300, 200, { button: 'right' });
  expect(await taken()).toEqual([1, 2, true, 1]);
});

test('the wheel scrolls the page wherever the stage does not use it', async () => {
  const { page } = await openScene({ css: TALL });
  await page.evaluate(() => {
    window.view = list(stage, 6);
  });
  const offsets = () => page.evaluate(() => [view.scrollY, scrollY]);
  await page.mouse.move(100, 100);
  await page.mouse.wheel(0, 100);
  await expect.poll(offsets).toEqual([100, 0]);
  await page.mouse.wheel(0, 30);
  await expect.poll(offsets).toEqual([100, 30]);
  await page.mouse.move(300, 100);
  await page.mouse.wheel(0, -30);
  await expect.poll(offsets).toEqual([100, 0]);
});

test('a finger scrolls and zooms the page wherever the stage does not use the gesture', async () => {
  const { page } = await openScene({ css: TALL, hasTouch: true, isMobile: true });
  await page.evaluate(() => {
    window.view = list(stage, 6);
    window.slider = box(stage, 'slider', [200, 200, 100, 100], { actions: [new troupe.DragAction({ axis: 'x' })] });
    window.photo = box(stage, 'photo', [200, 0, 200, 100], { actions: [new troupe.ZoomAction()] });
  });
  const hand = await fingers(page);
  /** Whether the page was scrolled and zoomed by a stroke, and the stage's state after it. */
  const after = async (from, to) => {
    await hand.stroke(from, to);
    return page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      const seen = [scrollY > 0, visualViewport.scale > 1, ...[view.scrollY, slider.x, photo.scale].map(Math.round)];
      scrollTo(0, 0);
      await new Promise(requestAnimationFrame);
      return seen;
    });
  };
  expect(await after([[100, 180]], [[100, 60]])).toEqual([false, false, 100, 200, 1]);
  expect(await after([[100, 180]], [[100, 60]])).toEqual([true, false, 100, 200, 1]);
  expect(await after([[350, 190]], [[350, 70]])).toEqual([true, false, 100, 200, 1]);
  expect(await after([[220, 250]], [[280, 250]])).toEqual([false, false, 100, 260, 1]);
  expect(await after([[300, 280]], [[300, 160]])).toEqual([true, false, 100, 260, 1]);
  expect(
    await after(
      [
        [270, 50],
        [330, 50],
      ],
      [
        [240, 50],
        [360, 50],
      ],
    ),
  ).toEqual([false, false, 100, 260, 2]);
  expect(
    (
      await after(
        [
          [80, 250],
          [140, 250],
        ],
        [
          [10, 250],
          [210, 250],
        ],
      )
    )[1],
  ).toBe(true);
});

test('a pointer that moves over a still stage with no listener for motion asks for no frame', async () => {
  const { page, taken } = await openScene();
  await page.evaluate(() => record(box(stage, 'a', [0, 0, 400, 300]), 'pointerdown'));
  await page.evaluate(() => void troupe.addSystem(stage.world, 'input', () => log.push('frame')));
  await taken();
  await page.mouse.move(200, 200, { steps: 3 });
  expect(await taken()).toEqual([]);
});

test('the stage sets the title and fills the screen, and once destroyed leaves no listener or element', async () => {
  const { page, taken } = await openScene({ css: 'canvas { width: 200px; height: 100px }', hasTouch: true });
  const session = await page.context().newCDPSession(page);
  const traces = async () => {
    const listeners = [];
    for (const expression of ['window', 'document', 'canvas']) {
      const { objectId } = (await session.send('Runtime.evaluate', { expression })).result;
      const found = await session.send('DOMDebugger.getEventListeners', { objectId });
      listeners.push(found.listeners.map(({ type }) => type).sort());
    }
    const state = () => [document.title, document.querySelectorAll('*').length, canvas.tabIndex, canvas.style.cursor];
    return [listeners, await page.evaluate(state)];
  };
  await page.evaluate(() => stage.destroy());
  await page.mouse.move(1, 1);
  const before = await traces();
  await page.evaluate(async () => {
    window.stage = await troupe.createStage({ canvas, title: '<b>Game</b>', cursor: 'none' });
    const button = box(stage, 'a', [0, 0, 50, 50], { role: 'button', accessibleName: 'Screen' });
    button.addAction(new troupe.ClickAction()).on('clicked', () => stage.set({ fullscreen: !stage.fullscreen }));
    stage.on('notify:fullscreen', (on) => log.push(on));
  });
  expect(await page.evaluate(() => [document.title, stage.supports('fullscreen'), stage.supports('touch')])).toEqual([
    '<b>Game</b>',
    true,
    true,
  ]);
  await page.mouse.click(20, 20);
  await expect.poll(() => page.evaluate(() => [stage.fullscreen, stage.width === innerWidth])).toEqual([true, true]);
  expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('Screen');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.evaluate(() => [stage.fullscreen, stage.width])).toEqual([false, 200]);
  expect(await taken()).toEqual([true, false]);
  expect(await traces()).not.toEqual(before);
  await page.evaluate(() => stage.destroy());
  expect(await traces()).toEqual(before);
});

test.each([
  [
    [0, 1],
    ['Second', 'Troupe'],
  ],
  [
    [1, 0],
    ['First', 'Troupe'],
  ],
])('two stages with titles, destroyed in the order %j, leave the titles %j', async (order, expected) => {
  const { page } = await openScene();
  const titles = await page.evaluate(async (order) => {
    const stages = [];
    for (const title of ['First', 'Second']) {
      stages.push(await troupe.createStage({ canvas: document.createElement('canvas'), title }));
    }
    return order.map((index) => {
      stages[index].destroy();
      return document.title;
    });
  }, order);
  expect(titles).toEqual(expected);
});

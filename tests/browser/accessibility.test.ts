import { expect, test } from 'vitest';
import { openScene } from './input-scene.ts';

/** A stage of three buttons, between two buttons of the page. */
async function openButtons(options = {}) {
  const scene = await openScene({ css: 'canvas { height: 200px }', ...options });
  await scene.page.evaluate(() => {
    const outside = (id) => Object.assign(document.createElement('button'), { id, textContent: id });
    canvas.before(outside('before'));
    canvas.after(outside('after'));
    window.button = (parent, name, x, y = 20) => {
      const actor = box(parent, name, [x, y, 80, 40], { role: 'button', accessibleName: name });
      record(actor.addAction(new troupe.ClickAction({ name })), 'clicked');
      return actor;
    };
    [window.a, window.b, window.c] = ['a', 'b', 'c'].map((name, index) => button(stage, name, 20 + 100 * index));
  });
  await scene.taken();
  /** The page's focus and the stage's. */
  const focused = () =>
    scene.page.evaluate(() => {
      const { id, ariaLabel, localName } = document.activeElement;
      return `${id || ariaLabel || localName}/${stage.keyFocus.name}`;
    });
  const walk = async (keys) => {
    const seen = [];
    for (const key of keys.split(' ')) seen.push(await scene.page.keyboard.press(key).then(focused));
    return seen.join(' ');
  };
  return { ...scene, focused, walk };
}

test('Tab goes from the page through the stage and out again, both ways', async () => {
  const { page, walk, focused, taken } = await openButtons();
  await page.evaluate(() => b.set({ role: '', accessibleName: '', focusable: true }));
  expect(await walk('Tab Tab Tab Tab Tab')).toBe('before/stage a/a canvas/b c/c after/stage');
  expect(await walk('Shift+Tab Shift+Tab Shift+Tab Shift+Tab')).toBe('c/c canvas/b a/a before/stage');
  await page.mouse.click(240, 60);
  expect(await page.locator(':focus-visible').count()).toBe(0);
  expect([await focused(), await walk('ArrowLeft ArrowLeft Space')]).toEqual(['c/c', 'canvas/b a/a a/a']);
  await page.mouse.click(380, 150);
  expect([await focused(), await taken()]).toEqual(['canvas/stage', ['c clicked', 'a clicked']]);
});

test('a modal dialog keeps the focus inside and gives it back', async () => {
  const { page, walk } = await openButtons();
  await page.evaluate(() => {
    b.on('activate', () => {
      const dialog = box(stage, 'dialog', [50, 80, 300, 100], {
        role: 'dialog',
        accessibleName: 'Sure?',
        focusScope: true,
      });
      button(dialog, 'yes', 20);
      button(dialog, 'no', 120).on('activate', () => dialog.destroy());
    });
  });
  await walk('Tab Tab Tab Enter');
  await expect.poll(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe('yes');
  expect(await page.getByRole('dialog', { name: 'Sure?' }).getAttribute('aria-modal')).toBe('true');
  expect(await walk('Tab Tab Shift+Tab Enter')).toBe('no/no yes/yes no/no b/b');
});

test('roles, names and states are exposed in tree order, and follow the scene', async () => {
  const { page, taken, focused } = await openButtons();
  await page.evaluate(() => {
    const group = new troupe.Actor(stage, { role: 'group', accessibleName: 'Sound' });
    box(new troupe.Actor(group), 'mute', [0, 100, 20, 20], {
      role: 'checkbox',
      accessibleName: 'Mute',
      accessibleState: { checked: true },
    });
    new troupe.Actor(group, { accessibleName: '<i>Quiet</i>' });
    a.focus();
    a.raise();
    b.visible = false;
    c.accessibleState = { disabled: true };
  });
  await taken();
  expect((await page.locator('canvas + div').ariaSnapshot()).split('\n')).toEqual([
    '- button "c" [disabled]',
    '- group "Sound":',
    '  - checkbox "Mute" [checked]',
    '  - text: <i>Quiet</i>',
    '- button "a"',
  ]);
  expect(await focused()).toBe('a/a');
  await page.evaluate(() => {
    c.accessibleState = null;
    a.destroy();
    stage.findByName('mute').parent.parent.destroy();
  });
  await taken();
  expect([await page.locator('canvas + div').ariaSnapshot(), await focused()]).toEqual([
    '- button "c"',
    'canvas/stage',
  ]);
});

test('a node lies over its actor, and assistive technology can focus and press it', async () => {
  const css =
    'button { display: none } canvas { margin: 30px; padding: 10px; width: 200px !important; height: 100px !important }';
  const { page, taken, focused } = await openButtons({ css, stage: { width: 400, height: 200 } });
  const node = page.getByRole('button', { name: 'b', exact: true });
  const near = (x, y) => ({
    x: expect.closeTo(x, 0),
    y: expect.closeTo(y, 0),
    width: expect.closeTo(40, 0),
    height: expect.closeTo(20, 0),
  });
  expect(await node.boundingBox()).toEqual(near(100, 50));
  await page.evaluate(() => b.animate({ y: 120 }, { duration: 50 }).finished);
  await taken();
  expect(await node.boundingBox()).toEqual(near(100, 100));
  await node.focus();
  expect(await focused()).toBe('b/b');
  await node.evaluate((element) => element.click());
  expect(await taken()).toEqual(['b clicked']);
});

test('every node of a long list comes to its place after a scroll', async () => {
  const { page } = await openScene();
  await page.evaluate(() => {
    window.view = list(stage, 100);
    for (const row of view.children) row.set({ role: 'button', accessibleName: `Row ${row.name}` });
  });
  await page.getByRole('button', { name: 'Row 99' }).waitFor();
  await page.evaluate(() => view.set({ scrollY: 4000 }) && 0);
  const tops = () =>
    page
      .getByRole('button')
      .evaluateAll((nodes) => nodes.map((node) => Math.round(node.getBoundingClientRect().y) + 0));
  await expect.poll(tops).toEqual(Array.from({ length: 100 }, (_, row) => 50 * row - 4000));
});

test('actors without a role, name or state add nothing to the page', async () => {
  const { page, taken } = await openScene();
  await page.evaluate(() => record(box(stage, 'a', [0, 0, 50, 50]), 'pointerdown'));
  await taken();
  expect(await page.evaluate(() => [document.querySelectorAll('div').length, canvas.tabIndex])).toEqual([0, -1]);
});

test('a gamepad moves the focus by its pad or its stick, and presses with A', async () => {
  const { page, taken, focused } = await openButtons();
  // Chromium has no way to emulate a gamepad, so the page is given one.
  await page.evaluate(() => {
    window.pad = { buttons: Array.from({ length: 16 }, () => ({ pressed: false })), axes: [0, 0] };
    navigator.getGamepads = () => [null, pad];
    dispatchEvent(new Event('gamepadconnected'));
  });
  const push = (button, lean = 0) =>
    page.evaluate(
      async ([button, lean]) => {
        const nextEvent = (type) => new Promise((resolve) => stage.on(type, resolve, { once: true }));
        for (const type of ['keydown', 'keyup']) {
          if (lean) pad.axes[0] = type === 'keydown' ? lean : 0;
          else pad.buttons[button].pressed = type === 'keydown';
          await nextEvent(type);
        }
      },
      [button, lean],
    );
  await push(13);
  await push(15);
  await push(-1, 0.9);
  await push(0);
  expect([await focused(), await taken()]).toEqual(['c/c', ['c clicked']]);
});

test('without a focus ring, the canvas has no outline either when it takes over from a destroyed actor', async () => {
  const { page, walk, focused, taken } = await openButtons({ stage: { focusRing: false } });
  const outline = () => page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle);
  await walk('Tab Tab');
  await page.evaluate(() => a.destroy());
  await taken();
  expect([await focused(), await outline()]).toEqual(['canvas/stage', 'none']);
  await page.evaluate(() => void stage.set({ focusRing: true }));
  await taken();
  expect(await outline()).toBe('auto');
});

test('after random edits the mirror is nested and ordered as the actors are, and only edited nodes are written', async () => {
  const { page } = await openScene({ stage: { clock: 'manual' } });
  const { wrong, largest, writes } = await page.evaluate(() => {
    let seed = 1;
    const random = (count) => {
      seed = (seed * 48271) % 2147483647;
      return seed % count;
    };
    let made = 0;
    const actors = [];
    const label = (actor) => actor.set({ role: 'group', accessibleName: `${made++}` });
    const anyParent = () => (actors.length && random(4) ? actors[random(actors.length)] : stage);
    const edits = [
      (actor) => actor.set({ visible: !!random(5) }),
      (actor) => actor.raise(),
      (actor) => actor.lower(),
      (actor) => actor.parent?.sortChildren((a, b) => a.entity - b.entity),
      (actor) => (actor.role ? actor.set({ role: '', accessibleName: '' }) : label(actor)),
      (actor) => random(4) || actor.parent?.removeChild(actor),
      (actor) => random(4) || actor.destroy(),
      (actor, parent = anyParent()) => actor.contains(parent) || parent.addChild(actor),
      (actor, parent = anyParent()) => actor.contains(parent) || parent.addChild(actor, 0),
    ];
    const ofActors = ({ children }) =>
      children
        .filter(({ visible }) => visible)
        .flatMap((child) => (child.role ? [{ [child.accessibleName]: ofActors(child) }] : ofActors(child)));
    const ofElements = ({ children }) => [...children].map((child) => ({ [child.ariaLabel]: ofElements(child) }));
    label(new troupe.Actor(stage));
    const result = { wrong: [], largest: 0, writes: 0 };
    for (let frame = 0; frame < 400; frame++) {
      for (let count = random(8); count >= 0; count--) {
        actors.splice(0, Infinity, ...actors.filter(({ destroyed }) => !destroyed));
        if (actors.length < 40) actors.push(new troupe.Actor(anyParent()));
        edits[random(edits.length)](actors[random(actors.length)]);
        actors.splice(0, Infinity, ...actors.filter(({ destroyed }) => !destroyed));
      }
      stage.tick();
      const root = canvas.nextElementSibling.firstChild;
      if (JSON.stringify(ofElements(root)) !== JSON.stringify(ofActors(stage))) result.wrong.push(frame);
      result.largest = Math.max(result.largest, root.querySelectorAll('*').length);
    }

    const list = new troupe.Actor(stage);
    const rows = Array.from({ length: 500 }, () => label(new troupe.Actor(list, { width: 10, height: 10 })));
    for (let frame = 0; frame < 40; frame++) stage.tick();
    const observer = new MutationObserver(() => {});
    observer.observe(canvas.nextElementSibling, { subtree: true, childList: true });
    rows[0].raise();
    stage.tick();
    return { ...result, writes: observer.takeRecords().length };
  });
  // Moving one element is one removal and one insertion.
  expect([wrong, writes]).toEqual([[], 2]);
  expect(largest).toBeGreaterThan(10);
});

test('Playwright clicks, taps and hovers a control by its role, once each, and finds it disabled', async () => {
  const { page, taken, focused } = await openButtons({ hasTouch: true });
  const button = (name) => page.getByRole('button', { name, exact: true });
  await page.evaluate(() => record([stage, b], 'pointerenter pointerleave'));
  await button('b').click();
  expect([await taken(), await focused()]).toEqual([['stage pointerenter', 'b pointerenter', 'b clicked'], 'b/b']);
  await page.mouse.move(110, 150);
  await button('a').hover();
  expect([await taken(), await page.evaluate(() => a.hovered)]).toEqual([['b pointerleave'], true]);
  await button('c').tap();
  expect((await taken()).filter((entry) => entry.includes('clicked'))).toEqual(['c clicked']);
  await page.evaluate(() => box(stage, 'panel', [0, 0, 1, 1], { disabled: true }).addChild(a) && null);
  await taken();
  expect([await button('a').isDisabled(), await button('b').isDisabled()]).toEqual([true, false]);
});

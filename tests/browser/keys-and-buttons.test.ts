import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { openScene } from './input-scene.ts';

/** A scene with the global `field`, an editable text at the top left inside the actor `form`. */
async function openField(before = () => {}) {
  const scene = await openScene();
  await scene.page.evaluate(before);
  await scene.page.evaluate(() => {
    window.form = new troupe.Actor(stage);
    const props = { name: 'field', accessibleName: 'Name', width: 200, height: 30, editable: true };
    window.field = new troupe.Text(form, props);
    record(field, 'activate');
  });
  await scene.taken();
  return { ...scene, text: () => scene.page.evaluate(() => field.text) };
}

test('a drag and a selection end with the main button, and that button clicks while another is held', async () => {
  const { page, taken } = await openField();
  await page.evaluate(() => {
    field.text = 'one two three four five';
    window.card = box(stage, 'card', [0, 100, 100, 100]);
    record(card.addAction(new troupe.DragAction({ name: 'card' })), 'drag-end');
    record(card.addAction(new troupe.ClickAction({ name: 'card' })), 'clicked');
  });
  const { mouse } = page;
  const chord = async (y, read) => {
    await mouse.move(1, y);
    await mouse.down();
    await mouse.move(41, y);
    await mouse.down({ button: 'right' });
    await mouse.up();
    const atRelease = await page.evaluate(read);
    await mouse.move(91, y, { steps: 2 });
    return [await taken(), atRelease, await page.evaluate(read)];
  };
  expect(await chord(150, 'card.x')).toEqual([['card drag-end'], 40, 40]);
  await mouse.down();
  await mouse.up();
  await mouse.up({ button: 'right' });
  expect(await taken()).toEqual(['card clicked']);
  const [, atRelease, later] = await chord(10, 'field.selectedText');
  expect([atRelease.startsWith('one'), later]).toEqual([true, atRelease]);
});

test('a key is released when a context menu opens', async () => {
  const { page, taken } = await openScene();
  await page.evaluate(() => record(stage, 'keyup'));
  await page.mouse.click(50, 50);
  await page.keyboard.down('w');
  await page.mouse.click(50, 50, { button: 'right' });
  expect(await taken()).toEqual(['stage keyup']);
  await page.keyboard.up('w');
  expect(await taken()).toEqual([]);
});

test('a field that is disabled, in a disabled actor or read-only is not edited, even if it has the focus', async () => {
  const { page, text, taken } = await openField();
  const tryEditing = async () => {
    await page.keyboard.type('x');
    await page.keyboard.press('Backspace');
    await page.keyboard.press('Backspace');
    await page.keyboard.insertText('é');
    return text();
  };
  await page.evaluate(() => void field.set({ text: 'ab', accessibleState: { disabled: true } }));
  await page.mouse.click(150, 10);
  expect([await tryEditing(), await page.evaluate(() => stage.keyFocus.name)]).toEqual(['ab', 'stage']);
  await page.evaluate(() => field.focus());
  await page.keyboard.press('Enter');
  expect([await tryEditing(), await taken()]).toEqual(['ab', []]);
  await page.evaluate(() => {
    field.accessibleState = null;
    form.accessibleState = { disabled: true };
  });
  expect(await tryEditing()).toBe('ab');
  await page.evaluate(() => {
    form.accessibleState = null;
    field.accessibleState = { readOnly: true };
  });
  expect(await tryEditing()).toBe('ab');
  await page.keyboard.press('Shift+ArrowLeft');
  expect(await page.evaluate(() => field.selectedText)).toBe('b');
  await page.evaluate(() => void field.set({ accessibleState: null }));
  await taken();
  await page.keyboard.type('c');
  expect(await text()).toBe('ac');
});

test("the keys that end a composition in Safari's order do nothing else, and a field keeps its shortcuts and focus", async () => {
  const { page, text, taken } = await openField();
  await page.evaluate(() => {
    box(stage, 'next', [0, 50, 50, 50], { role: 'button' });
    const pool = new troupe.BindingPool(stage, 'game');
    for (const shortcut of ['Escape', 'Ctrl+Z', 'Ctrl+S']) pool.install(shortcut, shortcut, () => log.push(shortcut));
    pool.attach(stage);
    window.key = (init) =>
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...init }));
  });
  await page.mouse.click(150, 10);
  const session = await page.context().newCDPSession(page);
  for (const key of ['Enter', 'Escape', 'Tab']) {
    await session.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    await session.send('Input.insertText', { text: '二' });
    await page.evaluate((name) => window.key({ key: name, code: name, keyCode: 229 }), key);
  }
  await page.evaluate(() => {
    key({ key: 'Tab', code: 'Tab', altKey: true });
    key({ key: 'я', code: 'KeyZ', ctrlKey: true });
    key({ key: 'ы', code: 'KeyS', ctrlKey: true });
  });
  await page.keyboard.type('!');
  expect([await taken(), await text()]).toEqual([['Ctrl+S'], '二二二!']);
  await page.keyboard.press('Enter');
  expect(await taken()).toEqual(['field activate']);
});

test('where only -webkit-user-select is known, Select All takes no text from the mirror, and a field takes typing', async () => {
  const { page, text, taken } = await openField(() => {
    const { get } = Object.getOwnPropertyDescriptor(HTMLElement.prototype, 'style');
    const withoutUserSelect = {
      get: (style, name) => (typeof style[name] === 'function' ? style[name].bind(style) : style[name]),
      set: (style, name, value) => name === 'userSelect' || Reflect.set(style, name, value),
    };
    Object.defineProperty(HTMLElement.prototype, 'style', {
      get() {
        return new Proxy(get.call(this), withoutUserSelect);
      },
    });
  });
  await page.evaluate(() => {
    document.body.append('Page');
    new troupe.Actor(stage, { accessibleName: 'Hidden' });
    form.role = 'group';
  });
  await taken();
  await page.keyboard.press('Control+A');
  expect(await page.evaluate(() => `${getSelection()}`.trim())).toBe('Page');
  await page.mouse.click(150, 10);
  await page.keyboard.type('a');
  const userSelect = await page.evaluate(() => getComputedStyle(document.activeElement).userSelect);
  expect([await text(), userSelect]).toEqual(['a', 'text']);
});

test("a field keeps the focus and its caret when an ancestor's role changes", async () => {
  const { page, text, taken } = await openField();
  await page.mouse.click(150, 10);
  await page.keyboard.type('ad');
  await page.keyboard.press('ArrowLeft');
  for (const [role, letter] of [
    ['group', 'b'],
    ['', 'c'],
  ]) {
    await page.evaluate((role) => void form.set({ role }), role);
    await taken();
    await page.keyboard.type(letter);
  }
  expect(await text()).toBe('abcd');
});

test('a gamepad without the standard mapping gives directions only by an axis that was centred', async () => {
  const { page } = await openScene();
  const keys = await page.evaluate(async () => {
    const pad = { id: 'Wheel', index: 0, mapping: '', axes: [0, -1] };
    pad.buttons = Array.from({ length: 16 }, (_, index) => ({ pressed: index === 12 }));
    navigator.getGamepads = () => [pad];
    stage.on('keydown', ({ key, repeat }) => repeat || log.push(key));
    for (const axes of [pad.axes, [0, 0], [0, 1], [0, -1], [1, -1], [0, -1]]) {
      pad.axes = axes;
      // This has the pads read at once.
      dispatchEvent(new Event('gamepadconnected'));
    }
    return log;
  });
  expect(keys).toEqual(['ArrowRight']);
});

test("the mirror keeps to ARIA's rules for names, focus and states, and code can still focus a heading", async () => {
  const { page, taken } = await openScene();
  await page.evaluate(() => {
    const add = (parent, role, accessibleName, more) => new troupe.Actor(parent, { role, accessibleName, ...more });
    for (const role of ['code', 'emphasis', 'generic', 'none', 'strong', 'term', 'time']) add(stage, role, `A ${role}`);
    add(add(stage, 'button', 'Buy'), '', '3 coins');
    const grid = add(stage, 'table', 'Scores', { accessibleState: { rowCount: 900 } });
    const row = add(grid, 'row', '', { accessibleState: { rowIndex: 1 } });
    add(row, 'columnheader', 'Name', { accessibleState: { sort: 'ascending' } });
    window.toggle = add(stage, 'switch', 'Sound', { accessibleState: { checked: true } });
    window.heading = add(stage, 'heading', 'Shop', { accessibleState: { level: 1 } });
  });
  await taken();
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  const problems = await page.evaluate(async () => {
    const rules = ['aria-prohibited-attr', 'aria-allowed-attr', 'aria-valid-attr', 'presentation-role-conflict'];
    const { violations, incomplete } = await axe.run({ runOnly: [...rules, 'nested-interactive'] });
    return [...violations, ...incomplete].map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  });
  expect(problems).toEqual([]);
  const focused = await page.evaluate(() => [
    toggle.set({ role: 'Switch checkbox' }).focusable,
    heading.focus(),
    document.activeElement.textContent,
  ]);
  expect(focused).toEqual([true, true, 'Shop']);
});

import { expect, test } from 'vitest';
import { openPage, screenshot } from '../harness/index.ts';
import { multiClick } from '../multi-click.ts';

/** A page with the global `field` at (20, 20). Its characters are 12 pixels wide and its lines 30 high. */
async function openField(props = {}, options = {}) {
  const page = await openPage({
    width: 300,
    height: 160,
    fonts: ['Cousine', 'Cousine Hebrew'],
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  await page.evaluate(async (props) => {
    const { open } = await importModule('/tests/browser/text/scene.ts');
    await open({ clock: 'auto' });
    const look = {
      font: '20px Cousine, "Cousine Hebrew"',
      lineHeight: 1.5,
      backgroundColor: '#eee',
      caretColor: 'red',
    };
    window.field = new troupe.Text(stage, {
      x: 20,
      y: 20,
      width: 200,
      editable: true,
      caretBlink: false,
      ...look,
      ...props,
    });
    window.heard = [];
    for (const name of ['input', 'activate']) field.on(name, () => heard.push(`${name} ${field.text}`));
    stage.tick(0);
  }, props);
  const read = (name) => page.evaluate((name) => field[name], name);
  return {
    page,
    read,
    /** The browser tells of a new selection a moment later. */
    expectRead: (name) => expect.poll(() => read(name)),
    heard: () => page.evaluate(() => heard.splice(0)),
    click(column, row = 0, count = 1) {
      const [x, y] = [20 + 12 * column, 35 + 30 * row];
      return count > 1 ? multiClick(page, x, y, count) : page.mouse.click(x, y);
    },
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    async picture(name) {
      await page.evaluate(() => new Promise(requestAnimationFrame));
      return screenshot(page, name);
    },
  };
}

/** The columns of a row of pixels that have a colour. */
const columnsOf = (pixels, y, color) =>
  Array.from({ length: pixels.width }, (_, x) => x).filter((x) => `${pixels.at(x, y)}` === `${color}`);
const RED = [255, 0, 0];

test('keys type at the caret, move and delete by grapheme and word, undo, and activate', async () => {
  const { page, click, press, read, expectRead, heard, picture } = await openField({ text: 'one two' });
  await click(3.3);
  await page.keyboard.type(' & ');
  expect([await read('text'), await read('caret')]).toEqual(['one &  two', 6]);
  expect(columnsOf(await picture('field-typed'), 22, RED)).toEqual([20 + 6 * 12]);
  await page.keyboard.insertText('👩‍👩‍👧‍👦');
  await press('ArrowLeft');
  await expectRead('caret').toBe(6);
  await press('Delete', 'End', 'Control+Shift+ArrowLeft');
  await expectRead('selectedText').toBe('two');
  await heard();
  await press('Backspace', 'Control+z', 'Enter');
  expect(await heard()).toEqual(['input one &  ', 'input one &  two', 'activate one &  two']);
});

test('the pointer selects by dragging, by word, by paragraph and with Shift', async () => {
  const props = { text: 'one two three\nfour', multiline: true, selectionColor: 'blue', selectedTextColor: 'white' };
  const { page, click, read, picture } = await openField(props);
  await click(5, 0, 2);
  expect(await read('selectedText')).toBe('two');
  const selected = columnsOf(await picture('field-selected'), 21, [0, 0, 255]);
  expect([selected[0], selected.length]).toEqual([20 + 4 * 12, 3 * 12]);
  await click(10, 0, 3);
  expect(await read('selectedText')).toBe('one two three');
  await page.mouse.move(20 + 24, 65);
  await page.mouse.down();
  await page.mouse.move(20 + 96, 5);
  await page.mouse.up();
  expect([await read('selectedText'), await read('caret')]).toEqual(['three\nfo', 8]);
  await page.keyboard.down('Shift');
  await click(15, 1);
  await page.keyboard.up('Shift');
  await page.keyboard.type('x');
  expect(await read('text')).toBe('one two three\nfox');
});

test('the clipboard works both ways, and a paste stops at the maximum length', async () => {
  const { page, click, press, heard } = await openField({ text: 'abc', maxLength: 8 });
  await click(1);
  await press('Control+a', 'Control+x');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('abc');
  await page.evaluate(() => navigator.clipboard.writeText('two\nlines too many'));
  await press('Control+v', 'z');
  expect(await heard()).toEqual(['input ', 'input two line']);
});

test('a pre-edit is shown underlined at the caret, and committed once', async () => {
  const { page, click, read, heard, picture } = await openField({ text: 'ab' });
  const cdp = await page.context().newCDPSession(page);
  const compose = (text) =>
    cdp.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await click(1);
  for (const text of ['n', 'に', 'にほ']) await compose(text);
  await cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  expect(await Promise.all(['text', 'preedit', 'lines'].map(read))).toEqual(['ab', 'にほ', ['aにほb']]);
  const pixels = await picture('field-preedit');
  expect(columnsOf(pixels, 22, RED)).toEqual([20 + 12 + 2 * 20]);
  const rows = Array.from({ length: 12 }, (_, y) => columnsOf(pixels, 38 + y, [0, 0, 0]));
  expect(rows).toContainEqual(Array.from({ length: 40 }, (_, x) => 32 + x));
  expect(await heard()).toEqual([]);
  await cdp.send('Input.insertText', { text: '日本' });
  expect([await heard(), await read('preedit'), await read('caret')]).toEqual([['input a日本b'], '', 3]);

  await compose('x');
  await compose('');
  expect([await heard(), await read('lines')]).toEqual([[], ['a日本b']]);

  await compose('ご');
  await click(0.1);
  await page.keyboard.type('!');
  expect(await heard()).toEqual(['input a日本ごb', 'input !a日本ごb']);

  await compose('ね');
  await page.evaluate(() => stage.focus());
  expect([await heard(), await read('preedit')]).toEqual([['input !ねa日本ごb'], '']);
});

test('a tap opens the field, and a phone’s keyboard can take a word up again', async () => {
  const { page, read, heard } = await openField({ text: 'teh cat', inputMode: 'search' }, { hasTouch: true });
  const cdp = await page.context().newCDPSession(page);
  await page.touchscreen.tap(20 + 36, 35);
  expect(await page.evaluate(() => [document.activeElement.inputMode, field.caret])).toEqual(['search', 3]);
  const range = { selectionStart: 3, selectionEnd: 3, replacementStart: 0, replacementEnd: 3 };
  await cdp.send('Input.imeSetComposition', { text: 'teh', ...range });
  expect([await read('text'), await read('preedit')]).toEqual(['teh cat', 'teh']);
  await cdp.send('Input.insertText', { text: 'the' });
  expect(await heard()).toEqual(['input the cat']);
});

test('up, down, Home and End follow the lines as they are drawn', async () => {
  const props = { text: 'aaaa bbbb c dddddddddddd', multiline: true, wrap: true, width: 112 };
  const { page, click, press, read, heard } = await openField(props);
  expect(await read('lines')).toEqual(['aaaa bbbb', 'c', 'ddddddddd', 'ddd']);
  await click(6);
  const carets = [];
  for (const key of ['ArrowDown', 'ArrowDown', 'End', 'Home', 'ArrowUp', 'ArrowUp', 'ArrowUp']) {
    await press(key);
    carets.push(await read('caret'));
  }
  expect(carets).toEqual([11, 18, 21, 12, 10, 0, 0]);
  await press('Shift+ArrowDown', 'Enter', 'Control+Enter');
  expect(await heard()).toEqual(['input \nc dddddddddddd', 'activate \nc dddddddddddd']);
  await page.evaluate(() => field.set({ maxLines: 2 }).select(field.text.length));
  expect(await page.evaluate(() => [field.height, field.caretRect().y])).toEqual([60, 30]);
});

test('a one-line field scrolls to its caret, in either direction, and stays in its box', async () => {
  const { page, click, press, picture, expectRead } = await openField({ width: 100 });
  await click(1);
  await page.keyboard.type('████████████');
  const pixels = await picture('field-scrolled');
  expect(columnsOf(pixels, 21, RED)).toEqual([119]);
  expect([19, 22, 121].map((x) => pixels.at(x, 35)[0])).toEqual([255, 0, 255]);
  await press('Home');
  await expectRead('caret').toBe(0);
  expect(columnsOf(await picture('field-home'), 21, RED)).toEqual([20]);
  await press('Control+a');
  await page.keyboard.insertText('אבגדהוזחטיכלמנ');
  expect(columnsOf(await picture('field-rtl'), 21, RED)).toEqual([20]);
});

test('a password shows a dot for each grapheme and cannot be copied; an empty field shows its placeholder', async () => {
  const { page, click, press, read, expectRead, picture } = await openField({
    password: true,
    placeholder: 'Password',
  });
  expect(await page.getByPlaceholder('Password').getAttribute('type')).toBe('password');
  await click(5);
  expect([await read('caret'), columnsOf(await picture('field-placeholder'), 21, RED)]).toEqual([0, [20]]);
  await page.keyboard.insertText('a 👍🏽');
  await page.evaluate(() => navigator.clipboard.writeText('before'));
  expect(columnsOf(await picture('field-password'), 21, RED)).toEqual([20 + 3 * 12]);
  await press('b', 'ArrowLeft', 'ArrowLeft');
  await expectRead('caret').toBe(2);
  await press('Control+a', 'Control+c');
  await expectRead('selectedText').toBe('a 👍🏽b');
  expect([await read('text'), await read('lines')]).toEqual(['a 👍🏽b', ['••••']]);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('before');
});

test('selectable text can be copied but not changed, and plain text lets events through', async () => {
  const { page, click, press, read } = await openField({ editable: false, selectable: true, text: 'one two' });
  await click(1, 0, 2);
  await press('Control+c', 'x', 'Backspace');
  expect([await read('text'), await page.evaluate(() => navigator.clipboard.readText())]).toEqual(['one two', 'one']);
  await page.evaluate(() => {
    field.selectable = false;
    stage.on('pointerdown', ({ target }) => heard.push(target === stage));
    stage.tick(0);
  });
  await click(1);
  expect(await page.evaluate(() => [heard, document.querySelectorAll('textarea').length])).toEqual([[true], 0]);
});

test('a listener may rewrite the text or destroy the field, and Tab leads from field to field', async () => {
  const { page, press, read } = await openField({ accessibleName: 'Code' });
  await page.evaluate(() => {
    field.on('input', (text) => field.set({ text: text.toUpperCase() }));
    const other = new troupe.Text(stage, { y: 80, width: 100, editable: true, accessibleName: 'Other', text: 'kept' });
    other.on('input', () => other.destroy());
    stage.on('keydown', ({ key }) => heard.push(key));
    stage.tick(0);
  });
  expect(await page.getByRole('textbox', { name: 'Other' }).inputValue()).toBe('kept');
  await press('Tab', 'a', 'Space', 'b', 'ArrowLeft', 'Escape', 'Tab', 'c');
  expect([await read('text'), await page.getByRole('textbox', { name: 'Code' }).inputValue()]).toEqual(['A B', 'A B']);
  expect(await page.evaluate(() => heard.filter((entry) => !entry.startsWith('input')))).toEqual(['Escape', 'Tab']);
  await expect.poll(() => page.getByRole('textbox').count()).toBe(1);
});

test('highlighting on input keeps the caret and the undo history', async () => {
  const { page, click, press, read } = await openField({ text: 'ad' });
  await page.evaluate(() => field.on('input', (text) => field.set({ spans: [{ text, color: 'blue' }] })));
  await click(1);
  await page.keyboard.type('bc');
  expect(await read('spans')).toEqual([{ text: 'abcd', color: 'blue' }]);
  await press('Control+z');
  expect(await read('text')).toBe('ad');
});

test('messages may be cloned and come late, as across threads, and an assignment wins over what they carry', async () => {
  const { page, click, read, expectRead } = await openField();
  await page.evaluate(() => {
    const link = [...stage.$world.resources.values()].find((resource) => resource.listeners);
    const { send, execute } = link.page;
    window.mail = [];
    const post = (deliver) => (message) => !mail.push(deliver.bind(link.page, structuredClone(message)));
    window.delay = () => Object.assign(link.page, { send: post(send), execute: post(execute) });
    window.deliver = () => {
      while (mail.length) mail.shift()();
    };
  });
  await click(1);
  await page.evaluate(() => void delay());
  await page.keyboard.type('ab');
  await page.evaluate(() => {
    field.placeholder = 'A change that does not overrule the field';
    deliver();
  });
  await page.keyboard.type('c');
  await page.evaluate(() => deliver());
  expect(await read('text')).toBe('abc');
  await page.keyboard.type('d');
  await page.evaluate(() => {
    field.text = 'new';
    deliver();
  });
  await page.keyboard.type('s');
  await page.evaluate(() => deliver());
  await expectRead('text').toBe('news');
});

test('the caret blinks, and a destroyed stage leaves no element, listener or timer', async () => {
  const page = await openPage();
  const cdp = await page.context().newCDPSession(page);
  const count = async (expression) => {
    const { result } = await cdp.send('Runtime.evaluate', { expression });
    return (await cdp.send('DOMDebugger.getEventListeners', { objectId: result.objectId })).listeners.length;
  };
  const traces = async () => [
    await page.evaluate(() => [document.querySelectorAll('*').length, timers.size]),
    ...(await Promise.all(['window', 'document', 'document.fonts', 'canvas'].map(count))),
  ];
  await page.evaluate(() => {
    const { setInterval: set, clearInterval: clear } = window;
    window.timers = new Map();
    window.setInterval = (run, ms) => [...timers.set(set(run, ms), run).keys()].at(-1);
    window.clearInterval = (id) => timers.delete(id) && clear(id);
  });
  const before = await traces();
  await page.evaluate(async () => {
    window.stage = await troupe.createStage({ canvas });
    new troupe.Text(stage, { editable: true, width: 100 }).focus();
  });
  await page.keyboard.type('a');
  const frames = await page.evaluate(() => stage.stats.frames);
  await expect.poll(() => page.evaluate(() => stage.stats.frames), { timeout: 10_000 }).toBeGreaterThan(frames + 2);
  await page.evaluate(() => stage.destroy());
  expect(await traces()).toEqual(before);
});

test('a field keeps its line feeds when it becomes multiline after it became editable', async () => {
  const { page, read } = await openField({ text: 'one\ntwo', multiline: true });
  await page.evaluate(() => field.focus());
  await page.keyboard.type('!');
  expect(await read('text')).toBe('one\ntwo!');
});

test('a field of the most line feeds measures no line, and does not have the browser search them for a direction', async () => {
  const { page, click, press, expectRead } = await openField({ multiline: true, maxLines: 3, text: 'אבג' });
  // With a direction of the element's own, Chromium searches the value again for each line that it adds.
  expect(await page.getByRole('textbox').getAttribute('dir')).not.toBe('auto');
  await click(16);
  await page.evaluate(() => field.select(1));
  await press('ArrowLeft');
  await expectRead('caret').toBe(2);
  const work = await page.evaluate(() => {
    const { prototype } = OffscreenCanvasRenderingContext2D;
    const { measureText } = prototype;
    let measured = 0;
    prototype.measureText = function (text) {
      measured++;
      return measureText.call(this, text);
    };
    field.text = '\n'.repeat(100_000);
    stage.tick(0);
    return [measured, document.activeElement.value.length];
  });
  expect(work).toEqual([0, 100_000]);
});

import fc from 'fast-check';
import { Actor, Text } from 'troupe-engine';
import { expect, test } from 'vitest';
import { atlas } from '../../systems/render/atlas/atlas.ts';
import { expectRefusal } from '../headless.ts';
import { MONO, textStage } from './measuring.ts';

test('a selection keeps to graphemes and to the text, and an assignment puts the caret at the end', async () => {
  const text = new Text(await textStage(), { editable: true, text: 'a👍🏽b' });
  const carets = [];
  text.on('notify:caret', (caret) => carets.push(caret));
  text.select(99, 3);
  expect([text.selectionAnchor, text.caret, text.selectedText]).toEqual([6, 1, '👍🏽b']);
  text.text = 'xyz';
  expect([carets, text.selectedText]).toEqual([[1, 3], '']);
  expectRefusal(() => text.select(-1), 'invalid-value', 'offset');
});

test('a text takes input only while it is editable or selectable, and then is as it was', async () => {
  const text = new Text(await textStage(), { cursor: 'pointer' });
  const traits = () => [text.reactive, text.focusable, text.cursor];
  expect(traits()).toEqual([false, false, 'pointer']);
  text.set({ editable: true, selectable: true }).set({ editable: false });
  expect(traits()).toEqual([true, true, 'text']);
  text.selectable = false;
  expect(traits()).toEqual([false, false, 'pointer']);
});

test('where the direction changes, the caret stands on the side that was clicked', async () => {
  const stage = await textStage();
  const text = new Text(stage, { font: MONO, editable: true, text: 'ab אבגד cd' });
  const rightOfHebrew = text.caretRect(8).x - 6;
  for (const x of [18 - 1, rightOfHebrew - 1]) {
    for (const type of ['pointerdown', 'pointerup']) stage.inject({ type, stageX: x, stageY: 5 });
    expect(text.caret).toBe(3);
    expect(text.caretRect().x).toBeCloseTo(x + 1, 1);
  }
});

test('after any changes, frames run cleanly, the caret is in a field, and the atlas can drop all of a destroyed text', async () => {
  const stage = await textStage();
  const string = fc
    .array(
      fc.constantFrom(
        'ab',
        ' ',
        '\n',
        '\r\n',
        '\t',
        '\xad',
        '👍🏽',
        '\ud83d',
        '\u0301',
        'אב',
        'سلام',
        '\u2067',
        '日',
        '\0',
      ),
    )
    .map((parts) => parts.join(''));
  const change = fc.record(
    {
      text: string,
      spans: fc.array(fc.record({ text: string, underline: fc.boolean(), fontSize: fc.integer({ min: 5, max: 20 }) })),
      placeholder: string,
      width: fc.integer({ min: 2, max: 90 }),
      height: fc.integer({ min: 40, max: 90 }),
      textAlign: fc.constantFrom('start', 'center', 'end', 'justify'),
      textDirection: fc.constantFrom('inherit', 'ltr', 'rtl'),
      wrapMode: fc.constantFrom('word', 'char', 'word-char'),
      ellipsize: fc.constantFrom('none', 'start', 'middle', 'end'),
      maxLines: fc.constantFrom(1, 2, Infinity),
      caret: fc.nat(20),
      selectionAnchor: fc.nat(20),
      ...Object.fromEntries(
        ['wrap', 'editable', 'selectable', 'multiline', 'password'].map((name) => [name, fc.boolean()]),
      ),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(fc.array(change, { maxLength: 5 }), (changes) => {
      const text = new Text(stage, { font: MONO });
      for (const props of changes) {
        text.set(props);
        if (text.focusable) text.focus();
        stage.tick(16);
        expect(stage.errors).toEqual([]);
        expect(text.offsetAt(30, 15)).toBeLessThanOrEqual(text.text.length);
        const { x, width } = text.caretRect();
        if (text.editable) expect(Math.max(-x, x + width - text.width)).toBeLessThan(0.1);
      }
      text.destroy();
      stage.set({ textureBudget: 0 }).tick(0);
      expect(stage.$world.resource(atlas).pages.size).toBe(0);
      stage.textureBudget = 2 ** 28;
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('a keyboard’s arrow stays in a field, and a gamepad’s leads out of it', async () => {
  const stage = await textStage();
  const field = new Text(stage, { editable: true, text: 'abc', width: 100 });
  const button = new Actor(stage, { x: 120, width: 40, height: 20, role: 'button' });
  field.focus();
  stage.inject({ type: 'keydown', key: 'ArrowRight', code: 'ArrowRight' });
  expect(stage.keyFocus).toBe(field);
  stage.inject({ type: 'keydown', key: 'ArrowRight', code: 'GamepadRight' });
  expect(stage.keyFocus).toBe(button);
});

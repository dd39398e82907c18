import fc from 'fast-check';
import { Actor, BindingPool, loadScript, PathConstraint, Shape, Text, TroupeError } from 'troupe-engine';
import { expect, test } from 'vitest';
import { runs, timeout } from '../fuzzing.ts';
import { textStage } from '../text/measuring.ts';

const hostile = ['__proto__', 'constructor', '1e999', '1e30', '1e-40', 'NaN', '-', '.', '', '\n', '\0', '\ud800', '  '];
const numbers = ['0', '1', '2', '0.5', '-3', '50%', '100%', '1000000', '1e-40%'];

/** A valid text with up to three of its words replaced by, or followed by, others of the notation or hostile ones. */
function variations(valid, words) {
  const edit = fc.tuple(fc.nat(), fc.constantFrom(...words, ...numbers, ...hostile), fc.boolean());
  return fc.tuple(fc.constantFrom(...valid), fc.array(edit, { maxLength: 3 })).map(([text, edits]) => {
    const tokens = text.match(/[\w.%-]+|./g);
    for (const [at, word, keep] of edits) tokens.splice(at % tokens.length, Number(!keep), word);
    return tokens.join('');
  });
}

const label = (stage, keys) => loadScript(stage, { type: 'ClutterText', text: 'Ace', ...keys });

/** For each notation: its texts, a use of one on an actor, and the piece whose long repetition is its worst case. */
const notations = {
  easing: [
    variations(
      ['cubic-bezier(0.1, 2, 0.3, 1)', 'steps(3, jump-both)', 'linear(0, 0.5 25% 50%, 1)', 'easeOutCubic'],
      [...'(), ', 'jump-none', 'start', 'linear', 'ease'],
    ),
    (actor, easing) => actor.animate({ x: 100, width: 50 }, { duration: 40, easing }),
    ['linear(', '0 ', ')'],
  ],
  font: [
    variations(
      ['italic bold 16px "Exo 2", serif', 'small-caps 300 1.5em Liberation Mono'],
      [...'"\', /', '9pt', '2048em'],
    ),
    (actor, font) => new Text(actor, { text: 'Ace', font }),
    ['', 'a ', '!'],
  ],
  'text shadow': [
    variations(['1px -2px 3px red', 'rgb(0 0 0 / 50%) 0 0.1em, 2px 2px'], [...'(), ', 'inset', '1e7px', 'none']),
    (actor, textShadow) => new Text(actor, { text: 'Ace', textShadow }).animate({ textShadow: null }),
    ['', '0 0,', '0 0'],
  ],
  'font description': [
    variations(['Sans Bold 12', 'Mono, Serif Semi-Bold Italic 24px'], [...'"\\, ', 'Condensed', '9999']),
    (actor, name) => label(actor, { 'font-name': name }),
    ['', 'a ', '!'],
  ],
  markup: [
    variations(
      ['<b>A<sub>c</sub></b>&amp;&#65;&#x41;', '<span font="Sans 9" size="200%" weight="300" color="red">A</span>'],
      [...'<>/&;#="\' ', '<big>', '</b>', '&#99999999;', 'face', 'larger'],
    ),
    (actor, text) => label(actor, { 'use-markup': true, text }),
    ['<b', ' a="b"', ''],
  ],
  path: [
    variations(
      ['M 0 0 L 9 9 h 5 z', 'm 1,1 C 1 2 3 4 5 6 s 1 2 3 4', 'M 0 0 Q 1 2 3 4 T 5 6 A 5 5 0 0 1 9 9'],
      [...'MLAZqt, '],
    ),
    (actor, path) => actor.addConstraint(new PathConstraint({ path, offset: 0.7 })),
    ['M', ' ', '!'],
  ],
  gradient: [
    variations(
      [
        'linear-gradient(to top left, red 0 20%, 30%, rgb(0 0 0 / 50%) calc(100% - 2em))',
        'repeating-radial-gradient(circle 9px at left 2px top 5%, red, blue 4px)',
        'conic-gradient(from 1turn at center, red 90deg, blue)',
      ],
      [...'(), ', 'at', 'in', 'calc(', '+', 'closest-side', 'ellipse', '1e7px', 'red'],
    ),
    (actor, backgroundGradient) => actor.set({ backgroundGradient }).animate({ backgroundGradient: null }),
    ['linear-gradient(', 'red,', 'red)'],
  ],
  "shape's path": [
    variations(
      ['M 0 0 L 9 9 h 5 z', 'm 1,1 C 1 2 3 4 5 6 s 1 2 3 4 Z v 3', 'M 0 0 Q 1 2 3 4 T 5 6 A 5 5 0 0 1 9 9'],
      [...'MLAZRqt, ', '1e9', '1e-300', '99999'],
    ),
    (actor, path) => {
      const look = { fill: 'red', stroke: 'blue', dash: [2, 1], strokeStart: 0.1, strokeEnd: 0.9, lineCap: 'round' };
      new Shape(actor, { path, ...look });
      actor.stage.actorAt(4, 4, 'all');
    },
    ['M', ' ', '!'],
  ],
  'box shadow': [
    variations(
      ['inset 0 -2px 1em calc(1px + 1mm) rgb(0 0 0 / 50%), red 1px 1px'],
      [...'(), ', 'inset', '1e7px', '-1px'],
    ),
    (actor, boxShadow) => actor.set({ boxShadow }).animate({ boxShadow: null }),
    ['0 0', ' 0', ' red'],
  ],
  length: [
    variations(['2 em', '1.5cm', '10px'], ['mm', 'pt', 'e', '+', '1e18']),
    (actor, length) => actor.set({ x: length, width: length, maxHeight: length, margin: length }),
    ['', '1', '!'],
  ],
  "script's length": [
    variations(['2 em', '1,5cm', '10'], ['mm', ',', 'e', '+']),
    (actor, width) => loadScript(actor, { type: 'ClutterActor', width }),
    ['', '1', '!'],
  ],
  shortcut: [
    variations(['Ctrl+Shift+S', 'Alt++', 'Meta+ArrowLeft'], ['+', 'ctrl', '😀', ' ']),
    (actor, shortcut) => {
      const pool = BindingPool.forClass(actor, class extends Actor {}).install('go', shortcut, () => {});
      expect(pool.findAction(shortcut)).toBe('go');
      pool.remove(shortcut);
    },
    ['', 'ctrl+', '!!'],
  ],
};

/** Whether a text was taken. It must then give a scene with finite boxes, and otherwise a TroupeError. */
function isTaken(stage, use, text) {
  const actor = new Actor(stage, { width: 10, height: 10 });
  try {
    use(actor, text);
  } catch (error) {
    if (!(error instanceof TroupeError)) throw error;
    expect([actor.children, stage.stats.transitions]).toEqual([[], 0]);
    actor.destroy();
    return false;
  }
  stage.tick(16);
  const boxes = [actor, ...actor.children].flatMap((each) => Object.values(each.allocation));
  actor.destroy();
  expect([boxes.every(Number.isFinite), stage.errors.splice(0)]).toEqual([true, []]);
  return true;
}

test.each(Object.keys(notations))(
  '%s: any text gives a finite scene or a refusal',
  async (name) => {
    const [texts, use, [start, piece, end]] = notations[name];
    const stage = await textStage();
    const outcomes = new Set();
    fc.assert(
      fc.property(texts, (text) => void outcomes.add(isTaken(stage, use, text))),
      runs(name === 'shortcut' ? 20 : 300),
    );
    expect(outcomes.size).toBe(2);
    // A pattern that backtracks would take minutes over this.
    expect(isTaken(stage, use, start + piece.repeat(200_000) + end)).toBe(false);
  },
  timeout,
);

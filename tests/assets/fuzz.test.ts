import fc from 'fast-check';
import { Actor, BitmapFont, Flipbook, SpriteSheet, TroupeError } from 'troupe-engine';
import { expect, test } from 'vitest';
import { runs, timeout } from '../fuzzing.ts';
import { headless } from '../headless.ts';
import { asArray, asepriteSheet, blank, fontJson, fontText, fontXml, hashSheet, plainFrame } from './samples.ts';

const WORDS = [
  '0',
  '1',
  '-1',
  '0.5',
  '16384',
  '1e9',
  '1e999',
  'null',
  'true',
  '""',
  '"__proto__"',
  '[]',
  '{}',
  '[[]]',
  '"2"',
];
const DEBRIS = ['', '"', '=', '<', '>', '\n', '\0', '\ud800', ',', '}'];

/** A valid file with up to three of its values or signs replaced. */
function variations(files) {
  const edit = fc.tuple(
    fc.nat(),
    fc.oneof({ arbitrary: fc.constantFrom(...WORDS), weight: 5 }, { arbitrary: fc.constantFrom(...DEBRIS), weight: 1 }),
  );
  const texts = files.map((file) => (typeof file === 'string' ? file : JSON.stringify(file)));
  return fc.tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 3 })).map(([text, edits]) => {
    // The odd parts are the values, and whole innermost objects and lists.
    const parts = text.split(
      edits[0][0] % 4 ? /(-?[\d.]+(?=[,}\]" \n])|true|false|(?<=:)"[^"]*")/ : /(\{[^{}]*\}|\[[^[\]]*\]|\w+=)/,
    );
    for (const [at, word] of edits) parts[(2 * at + 1) % (parts.length - 1)] = word;
    return parts.join('');
  });
}

/** Runs `use` on many variations. Each must pass or give a TroupeError, and both must happen. */
function fuzz(files, use) {
  const outcomes = new Set();
  const attempt = (text) => {
    try {
      use(text);
      outcomes.add('taken');
    } catch (error) {
      if (!(error instanceof TroupeError)) throw error;
      outcomes.add('refused');
    }
  };
  fc.assert(fc.property(variations(files), attempt), runs(500));
  expect(outcomes.size).toBe(2);
}

test(
  'any sprite sheet gives frames of a finite size that play, or a refusal',
  async () => {
    const stage = await headless();
    const tags = [{ name: 'a', from: 0, to: 3, direction: 'pingpong', repeat: '2' }];
    const polygon = plainFrame(0, 0, 4, 4, {
      verticesUV: [
        [0, 0],
        [4, 0],
        [0, 4],
      ],
      triangles: [[0, 1, 2]],
    });
    const pages = { textures: [{ image: 'a.png', scale: 2, frames: [polygon] }] };
    fuzz([hashSheet(), asArray(hashSheet()), asepriteSheet(tags), pages], (text) => {
      const sheet = new SpriteSheet(text, blank(64, 64));
      // What has been read must be usable, so a refusal from here on fails.
      expect(() => {
        for (const name of sheet.names)
          new Actor(stage, { content: sheet.get(name), pivot: sheet.get(name).pivot ?? [0, 0] });
        for (const name of sheet.animationNames) new Flipbook(stage).play(sheet.animation(name));
        stage.tick(1000);
      }).not.toThrow();
      expect(stage.children.flatMap((actor) => Object.values(actor.allocation)).every(Number.isFinite)).toBe(true);
      for (const actor of stage.children) actor.destroy();
    });
  },
  timeout,
);

test(
  'any bitmap font gives finite metrics, or a refusal',
  () => {
    fuzz([fontText(), fontXml(), fontJson()], (text) => {
      const font = new BitmapFont(text, [blank(32, 8), blank(32, 8)]);
      const glyphs = [...'AV😀'].flatMap((character) => Object.values(font.glyph(character) ?? {}));
      expect([font.size, font.lineHeight, font.base, font.kerning('A', 'V'), ...glyphs].every(Number.isFinite)).toBe(
        true,
      );
    });
  },
  timeout,
);

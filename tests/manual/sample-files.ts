// The files that the manual's examples load: a small sheet and a small bitmap font, drawn here as pixel art.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';
import { root } from '../../tools/entries.ts';
import { FACES } from '../fonts/faces.ts';

const COLORS: Record<string, string> = {
  '#': '#fff',
  o: '#10131c',
  s: '#cdd6e6',
  r: '#ef5d5d',
  b: '#4f8cf0',
  g: '#f2c14e',
  p: '#2b3350',
};

/** Draws pictures side by side. Each is its rows with spaces between, and has a letter of `COLORS` or a dot for a pixel. */
function drawRow(pictures: Record<string, string>) {
  const canvas = createCanvas(128, 16);
  const context = canvas.getContext('2d');
  let left = 0;
  const rects = Object.entries(pictures).map(([name, picture]) => {
    const rows = picture.split(' ');
    for (const [y, row] of rows.entries()) {
      for (const [x, letter] of [...row].entries()) {
        context.fillStyle = COLORS[letter] ?? '#0000';
        context.fillRect(left + x, y, 1, 1);
      }
    }
    left += rows[0].length;
    return { name, x: left - rows[0].length, y: 0, w: rows[0].length, h: rows.length };
  });
  return { rects, png: canvas.encodeSync('png') };
}

const BODY = '..rrr... .rssss.. ..ssoo.s ..ssss.s .bbbbb.s .sbbbbsg ..gggg..';

const sheet = drawRow({
  walk_1: `${BODY} ..b..b.. .ss..ss.`,
  walk_2: `${BODY} ...bb... ...sss..`,
  walk_3: `${BODY} .b....b. ss....ss`,
  jump_1: `${BODY} .sb..bs.`,
  panel: '.ggggggg. ggooooogg gopppppog gopppppog gopppppog gopppppog gopppppog ggooooogg .ggggggg.',
});

const font = drawRow({
  ' ': '.',
  '0': '### #.# #.# #.# ###',
  '1': '.#. ##. .#. .#. ###',
  '2': '### ..# ### #.. ###',
  '5': '### #.. ### ..# ###',
  C: '.## #.. #.. #.. .##',
  E: '### #.. ##. #.. ###',
  O: '.#. #.# #.# #.# .#.',
  R: '##. #.# ##. #.# #.#',
  S: '.## #.. .#. ..# ##.',
});

/** Each file's content, by its name. */
export function sampleFiles(): Record<string, string | Buffer> {
  const frames = sheet.rects.map(({ name, ...frame }) => ({
    filename: name,
    frame,
    borders: name === 'panel' ? { left: 3, top: 3, right: 3, bottom: 3 } : undefined,
  }));
  const chars = font.rects.map(
    ({ name, x, w, h }) =>
      `char id=${name.charCodeAt(0)} x=${x} y=0 width=${w} height=${h} xoffset=0 yoffset=1 xadvance=4`,
  );
  return {
    'hero.json': JSON.stringify({ frames, meta: { image: 'hero.png' } }),
    'hero.png': sheet.png,
    'logo.png': sheet.png,
    'photo.jpg': readFileSync(join(root, 'docs/picture.jpg')),
    'level.json': '{}',
    'body.woff2': readFileSync(join(root, FACES[0].file)),
    'arcade.fnt': ['info size=8', 'common lineHeight=7 base=6', 'page id=0 file="arcade.png"', ...chars].join('\n'),
    'arcade.png': font.png,
  };
}

import { BitmapFont, loadAssets, loadScript, Text, unloadAssets } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal } from '../headless.ts';
import { sampleFiles } from '../manual/sample-files.ts';
import { textStage } from '../text/measuring.ts';
import { blank, fontJson } from './samples.ts';

// In this font, A advances by 6, V by 7, a full stop by 2 and a space by 3. The pair AV is 2 narrower. A line is 10 high.
const open = () => new BitmapFont(fontJson(), [blank(32, 8), blank(32, 8)]);
const sizeOf = ({ allocation }) => [allocation.width, allocation.height];

test('a text measures by the advances and the kerning of its bitmap font', async () => {
  const [stage, font] = [await textStage(), open()];
  const size = (props) => sizeOf(new Text(stage, { font, ...props }));
  expect(size({ text: 'AV' })).toEqual([11, 10]);
  expect(size({ text: 'VA' })).toEqual([13, 10]);
  expect(size({ text: 'A😀\nV' })).toEqual([14, 20]);
  expect(size({ text: 'AV', letterSpacing: 2 })).toEqual([15, 10]);
  expect(size({ text: 'AV', font: `24px "${font.family}"` })).toEqual([33, 30]);
  expect(size({ spans: ['A', { text: 'V', fontSize: '2em' }] })).toEqual([20, 20]);
  // An ellipsis is three full stops, a no-break space is a space, and a joiner is nothing.
  expect(size({ text: 'A\xa0\u200d…' })).toEqual([15, 10]);
});

test('it wraps, gives way to an ellipsis and places a caret', async () => {
  const [stage, font] = [await textStage(), open()];
  expect(
    new Text(stage, { font, text: 'AV VA AAAAAA', wrap: true, width: 27 }).lines.map((line) => line.trim()),
  ).toEqual(['AV VA', 'AAAA', 'AA']);
  expect(new Text(stage, { font, text: 'AAAAAA', ellipsize: 'end', width: 20 }).lines).toEqual(['AA…']);
  expect(new Text(stage, { font, text: 'AVA' }).caretRect(2).x).toBe(11);
});

test('what `font` reads as names the same font, also among fonts of one typeface', async () => {
  const stage = await textStage();
  const wide = fontJson();
  wide.chars[1].xadvance = 20;
  const fonts = [open(), new BitmapFont(wide, [blank(32, 8), blank(32, 8)])];
  const copies = fonts.map((font) => new Text(stage, { text: 'A', font: new Text(stage, { font }).font }));
  expect(copies.map(({ width }) => width)).toEqual([6, 20]);
  expectRefusal(() => Object.assign(fonts[0], { magFilter: 'sharp' }), 'invalid-value', 'magFilter');
});

test('a scene file names a font by its asset, which may load later', async () => {
  const stage = await textStage();
  const files = sampleFiles();
  const page = `data:image/png;base64,${files['arcade.png'].toString('base64')}`;
  const url = `data:,${encodeURIComponent(`${files['arcade.fnt']}`.replace('arcade.png', page))}`;
  const script = loadScript(stage, { type: 'ClutterText', id: 'score', text: '1250', font: '16px Arcade' });
  const score = script.get('score');
  const fallback = sizeOf(score);
  await loadAssets({ arcade: url });
  expect(sizeOf(score)).toEqual([32, 14]);
  unloadAssets({ arcade: url });
  expect(sizeOf(score)).toEqual(fallback);
});

import { ImageContent, loadScript, Text } from 'troupe-engine';
import { expect, test, vi } from 'vitest';
import { expectRefused } from '../script/refusal.ts';
import { MONO, textStage } from './measuring.ts';

const LINEAR = { duration: 100, easing: 'linear' } as const;

/** The packed tint and the box of each of a text's quads, after a frame. */
function quadsOf(text) {
  text.stage.tick(0);
  const { ContentQuadList, ContentQuads } = text.$world;
  return Array.from({ length: ContentQuadList.length[text.entity] }, (_, i) => {
    const row = ContentQuadList.first[text.entity] + i;
    return { tint: ContentQuads.tint[row], box: [...ContentQuads.box.subarray(4 * row, 4 * row + 4)] };
  });
}

const image = (width, height) =>
  new ImageContent({ source: { data: new Uint8Array(4 * width * height), width, height } });

test.each(['12', '1\n2'])('in %j, all shadows come first, then all outlines, then all fills', async (string) => {
  const looks = { outline: { width: 2, color: 'lime' }, textShadow: '1px 1px blue, 2px 2px white' };
  const text = new Text(await textStage(), { text: string, font: MONO, color: 'red', ...looks });
  const [white, blue, lime, red] = [0xffffffff, 0xffff0000, 0xff00ff00, 0xff0000ff];
  expect(quadsOf(text).map(({ tint }) => tint)).toEqual([white, white, blue, blue, lime, lime, red, red]);
  text.color = 'blue';
  expect(quadsOf(text).map(({ tint }) => tint)).toEqual([white, white, blue, blue, lime, lime, blue, blue]);
  text.set({ outline: null, textShadow: null });
  expect(quadsOf(text)).toHaveLength(2);
});

test('a list of shadows may mix CSS and objects', async () => {
  const text = new Text(await textStage(), { textShadow: ['1px 2px #ff0000, 3px 4px', { y: 5, blur: 6 }, 'none'] });
  expect(text.textShadow).toBe('1px 2px 0px #ff0000, 3px 4px 0px, 0px 5px 6px');
});

test('looks leave the size alone, and a shadow is painted when only it is in view', async () => {
  const text = new Text(await textStage(), { text: 'ab', font: MONO, x: -400 });
  const { allocation } = text;
  expect(quadsOf(text)).toEqual([]);
  text.set({ outline: { width: 3 }, textShadow: { x: 420 }, textGradient: 'linear-gradient(red, blue)' });
  expect([quadsOf(text).length, text.allocation]).toEqual([6, allocation]);
});

test('an em in a look is the font size of the text', async () => {
  const text = new Text(await textStage(), { text: 'a', font: MONO, textShadow: '2em 0' });
  const distance = () => quadsOf(text)[0].box[0] - quadsOf(text)[1].box[0];
  expect(distance()).toBe(20);
  text.fontSize = 25;
  expect(distance()).toBe(50);
});

test('looks read in one form, and animate from none', async () => {
  const text = new Text(await textStage(), { text: 'a', color: 'black' });
  expect(text).toMatchObject({ outline: null, textShadow: null, textGradient: null, reveal: Infinity });
  const textGradient = 'linear-gradient(#c80000, #0000c8)';
  text.animate(
    { outline: { width: 4, color: 'red' }, textShadow: [{ y: 8, blur: 2, color: 'blue' }], textGradient },
    LINEAR,
  );
  text.stage.tick(50);
  expect(text).toMatchObject({ outline: { width: 2, color: '#ff0000' }, textShadow: '0px 4px 1px #0000ff80' });
  expect(text.textGradient).toBe('linear-gradient(180deg, #640000, #000064)');
  text.stage.tick(50);
  text.animate({ outline: null, textShadow: 'none', textGradient: null }, LINEAR);
  text.stage.tick(75);
  expect(text.outline.width).toBe(1);
  text.stage.tick(25);
  expect(text).toMatchObject({ outline: null, textShadow: null, textGradient: null });
});

test.each([
  [{ outline: { width: -1 } }, 'Its width'],
  [{ outline: { colour: 'red' } }, 'Did you mean "color"'],
  [{ outline: 2 }, '{ width, color }'],
  [{ textShadow: '1px red' }, 'a length'],
  [{ textShadow: '1px 1px 2px 3px red' }, 'three lengths'],
  [{ textShadow: '1px 1px -2px' }, 'Its blur'],
  [{ textShadow: [{ color: 'reed' }] }, 'Its color'],
  [{ textShadow: Array(33).fill({}) }, 'at most 32'],
  [{ textShadow: Array(17).fill('0 0, 0 0') }, 'at most 32'],
  [{ textShadow: [3] }, 'CSS or an object'],
  [{ textGradient: 'red' }, 'gradient'],
  [{ reveal: -1 }, 'at least 0'],
  [{ spans: [{ image: 'coin.png' }] }, 'spans[0]: image'],
  [{ spans: ['a', { text: 'b', width: 3 }] }, 'spans[1]: width'],
])('%j is refused', async (props, part) => {
  const text = new Text(await textStage());
  for (const expected of [Object.keys(props)[0], part]) expect(() => text.set(props as never)).toThrow(expected);
});

test.each([
  ['plain', 'abcd', [0, 1, 2, 3, 4]],
  ['with a line feed', 'a\nbc', [0, 1, 1, 2, 3]],
  ['with an emoji of several code points', 'a👩‍🚀bc', [0, 1, 2, 3, 4]],
])('reveal counts graphemes: %s', async (_, string, counts) => {
  const text = new Text(await textStage(), { text: string, font: MONO });
  const all = quadsOf(text);
  for (const [reveal, count] of counts.entries()) {
    text.reveal = reveal + 0.9;
    expect(quadsOf(text)).toEqual(all.slice(0, count));
  }
});

test('reveal animates to the end of the text, and neither measures nor lays out', async () => {
  const text = new Text(await textStage(), { text: 'aaaa bbbb cccc ddddd', font: MONO, wrap: true, width: 60 });
  const { lines } = text;
  quadsOf(text);
  const measure = vi.spyOn(text.$textView, 'measure');
  const measureText = vi.spyOn(text.$textView.settings.rules.face.typesetter.context, 'measureText');
  text.animate({ reveal: [0, Infinity] }, LINEAR);
  text.stage.tick(60);
  expect([Math.round(text.reveal), text.lines]).toEqual([12, lines]);
  expect(quadsOf(text).length).toBeLessThanOrEqual(10);
  text.stage.tick(40);
  expect([text.reveal, quadsOf(text).length]).toEqual([Infinity, 17]);
  expect([measure.mock.calls, measureText.mock.calls]).toEqual([[], []]);
});

test('an image is one character, an em high unless it says otherwise, and wraps like a word', async () => {
  const coin = image(8, 4);
  const text = new Text(await textStage(), { font: MONO, spans: ['ab', { image: coin, alt: 'coins' }, 'c'] });
  expect([text.text, text.$mirrorAs()]).toEqual(['ab\ufffcc', { name: 'abcoinsc' }]);
  expect(Math.round(text.caretRect(3).x)).toBe(32);
  expect(quadsOf(text)[2].box.slice(2)).toEqual([20, 10]);
  text.spans = [...text.spans, { image: coin, height: 40 }];
  expect([Math.round(text.caretRect(5).x), text.height]).toEqual([118, 40]);
  text.set({ wrap: true, width: 90, reveal: 3 });
  expect([text.lines, quadsOf(text).length]).toEqual([['ab\ufffcc', '\ufffc'], 3]);
});

test('a text follows its image, and lets go of it', async () => {
  const coin = new ImageContent();
  const text = new Text(await textStage(), { font: MONO, spans: [{ image: coin }] });
  expect([text.width, quadsOf(text)]).toEqual([10, []]);
  coin.set({ source: image(6, 2), tint: 'red' });
  expect([text.width, quadsOf(text)[0].tint]).toEqual([30, 0xff0000ff]);
  const other = new Text(text.stage, { spans: text.spans });
  text.text = 'a';
  expect(coin.$bindings).toHaveLength(1);
  other.destroy();
  expect(coin.$bindings).toEqual([]);
});

test('scene files set the looks and name images', async () => {
  const looks = { outline: { width: 2, color: 'red' }, 'text-shadow': '0 1px red', reveal: 2 };
  const spans = ['a', { image: 'coin', height: '2em' }, { image: { type: 'ClutterImage' } }];
  const script = loadScript(await textStage(), [
    { id: 'coin', type: 'ClutterImage' },
    { id: 't', type: 'ClutterText', ...looks, 'text-gradient': 'linear-gradient(red, blue)', spans },
  ]);
  const text = script.get('t') as Text;
  expect(text).toMatchObject({ outline: { width: 2, color: '#ff0000' }, textShadow: '0px 1px 0px #ff0000', reveal: 2 });
  expect([text.text, text.textGradient]).toEqual(['a\ufffc\ufffc', 'linear-gradient(180deg, #ff0000, #0000ff)']);
  expect(text.spans[1]).toHaveProperty('image', script.get('coin'));
  expectRefused(await textStage(), { type: 'ClutterText', outline: { width: 'x' } }, ['at outline', 'Its width']);
});

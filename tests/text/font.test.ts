import { loadScript, Text } from 'troupe-engine';
import { expect, test } from 'vitest';
import { measure, textStage } from './measuring.ts';

const partsOf = ({ fontStyle, fontWeight, fontSize, fontFamily }) => [fontStyle, fontWeight, fontSize, fontFamily];

test('a font reads as its parts, and resets those that it leaves out', async () => {
  const text = new Text(await textStage());
  expect(partsOf(text)).toEqual(['normal', 'normal', 16, 'sans-serif']);
  text.font = 'italic 600 18pt "Exo 2", serif';
  expect(partsOf(text)).toEqual(['italic', 600, 24, '"Exo 2", serif']);
  text.font = '10px Cousine';
  expect(partsOf(text)).toEqual(['normal', 'normal', 10, 'Cousine']);
});

test('a part leaves the rest of the font, which can be assigned again as it reads', async () => {
  const text = new Text(await textStage(), { font: 'small-caps 10px Cousine', fontWeight: 'bold', fontSize: '2em' });
  expect(text.font).toBe('small-caps bold 2em Cousine');
  text.set({ fontStyle: 'italic', fontWeight: 450.5, fontFamily: 'Inter, serif' });
  const copy = new Text(text.stage, { font: ` ${text.font}` });
  expect(partsOf(copy)).toEqual(['italic', 450.5, 32, 'Inter, serif']);
  text.stage.fontSize = 10;
  expect(text.fontSize).toBe(20);
});

test('a text is measured in the font that its parts make', async () => {
  const parts = { fontSize: 31, fontFamily: '"DejaVu Sans"', fontWeight: 'bold' } as const;
  const text = new Text(await textStage(), { text: 'Ace of cups', ...parts });
  expect(text.width).toBe(Math.ceil(measure('bold 31px "DejaVu Sans"', 'Ace of cups').width));
});

test('the font and its parts notify each other', async () => {
  const text = new Text(await textStage(), { font: '10px Cousine' });
  const heard = [];
  for (const name of ['font', 'fontSize', 'fontWeight']) text.on(`notify:${name}`, (value) => heard.push(value));
  text.fontSize = 12;
  text.font = 'bold 12px Cousine';
  expect(heard).toEqual(['12px Cousine', 12, 'bold 12px Cousine', 'bold']);
});

test('the size and the weight animate together', async () => {
  const text = new Text(await textStage(), { text: 'abcde', font: '10px Cousine' });
  text.animate({ fontSize: 30, fontWeight: 800 }, { duration: 100, easing: 'linear' });
  text.stage.tick(50);
  expect([text.font, Math.round(text.caretRect(5).x)]).toEqual(['600 20px Cousine', 60]);
  text.font = '12px Cousine';
  text.stage.tick(10);
  expect(text.font).toBe('12px Cousine');
});

test.each([{ fontSize: 0 }, { fontFamily: 'a;b' }, { fontWeight: 'heavy' }, { fontStyle: 'slanted' }])(
  '%j is refused by name',
  async (props) => {
    const text = new Text(await textStage());
    expect(() => text.set(props as never)).toThrow(Object.keys(props)[0]);
    expect(text.font).toBe('1em sans-serif');
  },
);

test('scene files set the parts', async () => {
  const keys = { 'font-name': 'Serif 12', 'font-size': '20', 'font-weight': 'bold', fontStyle: 'italic' };
  const text = loadScript(await textStage(), { id: 't', type: 'ClutterText', ...keys }).get('t') as Text;
  expect(text.font).toBe('italic bold 20px serif');
});

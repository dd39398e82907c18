import fc from 'fast-check';
import { expect, test } from 'vitest';
import { colorType } from '../../engine/values/color.ts';
import { openPage } from './harness/index.ts';

const between = (min, max) =>
  fc.integer({ min: Math.round(100 * min), max: Math.round(100 * max) }).map((hundredths) => hundredths / 100);
const orNone = (values) => fc.oneof({ weight: 9, arbitrary: values }, { weight: 1, arbitrary: fc.constant('none') });
const percent = (min, max) => between(min, max).map((value) => `${value}%`);
const amount = (min, max) => orNone(fc.oneof(between(min, max), percent(min < 0 ? -100 : 0, 100)));
const hue = orNone(
  fc.oneof(
    between(-400, 400),
    fc.tuple(between(-7, 7), fc.constantFrom('deg', 'rad', 'grad', 'turn')).map((parts) => parts.join('')),
  ),
);
const alpha = fc.oneof(
  fc.constant(''),
  amount(-0.2, 1.2).map((value) => ` / ${value}`),
);
const call = (opening, ...channels) =>
  fc.tuple(...channels, alpha).map(([a, b, c, last]) => `${opening}${a} ${b} ${c}${last})`);
const unit = amount(-0.1, 1.1);
const SPACES = 'srgb srgb-linear display-p3 a98-rgb prophoto-rgb rec2020 xyz xyz-d50 xyz-d65'.split(' ');

const notations = [
  call('rgb(', amount(-20, 280), amount(0, 255), amount(0, 255)),
  call('hsl(', hue, amount(0, 100), amount(0, 100)),
  call('hwb(', hue, amount(0, 100), amount(0, 100)),
  call('lab(', amount(-10, 110), amount(-125, 125), amount(-125, 125)),
  call('lch(', amount(-10, 110), amount(-10, 150), hue),
  call('oklab(', unit, amount(-0.4, 0.4), amount(-0.4, 0.4)),
  call('OKLCH(', unit, amount(-0.05, 0.4), hue),
  ...SPACES.map((space) => call(`color(${space} `, unit, unit, unit)),
];

const oddities = [
  'rebeccapurple',
  'Transparent',
  'fff',
  'beef',
  '#12345',
  'rgb(1px 2 3)',
  'rgb(1 2 3 4)',
  'rgb(none, 2, 3)',
  'oklch(0.5, 0.1, 20)',
  'oklch(0.5 0.1 20%)',
  'oklab(0.5 0.1 20deg)',
  'lab(50 0)',
  'lch(50 20 1e2)',
  'hwb(0, 10%, 10%)',
  'color()',
  'color(srgb 1 0)',
  'color(srgb 1 0 0 0)',
  'color(--hsv 0 1 1)',
  'color( --hsv 0 1 1)',
  'color(p3 1 0 0)',
  'oklch(\n0.7\t0.1\r\n200/50%)',
];

test('every notation of CSS Color 4 gives what Chromium gives, and what Chromium refuses is refused', async () => {
  const texts = [...oddities, ...notations.flatMap((notation) => fc.sample(notation, { numRuns: 200, seed: 1 }))];
  const page = await openPage();
  const expected = await page.evaluate((texts) => {
    const probe = document.body.appendChild(document.createElement('div'));
    return texts.map((text) => {
      if (!CSS.supports('color', text)) return null;
      // A relative colour converts to sRGB without rounding. A missing channel is drawn as 0.
      const drawn = text.replaceAll('none', '0');
      probe.style.color = `color(from ${drawn} srgb clamp(0, r, 1) clamp(0, g, 1) clamp(0, b, 1) / alpha)`;
      const [r, g, b, a = 1] = getComputedStyle(probe)
        .color.match(/-?[\d.]+(e-?\d+)?/g)
        .map(Number);
      return [r, g, b, a].map((channel) => 255 * channel);
    });
  }, texts);
  const wrong = texts.flatMap((text, i) => {
    const packed = colorType.parse(text);
    const ours = packed === undefined ? null : [0, 8, 16, 24].map((shift) => (packed >>> shift) & 255);
    const theirs = expected[i];
    const agrees = ours && theirs ? ours.every((channel, at) => Math.abs(channel - theirs[at]) <= 1) : ours === theirs;
    return agrees ? [] : `${text}: ${ours} against ${theirs?.map(Math.round)}`;
  });
  expect(wrong).toEqual([]);
});

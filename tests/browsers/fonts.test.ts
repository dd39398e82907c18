// Text takes from its canvas's document what a span there would. The span is the reference.
import { expect, test } from 'vitest';
import { openPage } from '../browser/harness/index.ts';
import { EVERY_SCRIPT, FACES, familyList } from '../fonts/faces.ts';

const addressOf = (name: string) => `/${FACES.find(({ family }) => family === name).file}`;

test('a stage at rest takes up a late font, however it arrives, and lets go of one that leaves', async () => {
  const page = await openPage({ fonts: ['DejaVu Serif'] });
  await page.evaluate(async (address) => {
    window.stage = await troupe.createStage({ canvas });
    const face = (family) => new FontFace(family, `url(${address}?${family})`);
    const sheet = (family, rest = '') => {
      const textContent = `@font-face { font-family: ${family}; src: url(${address}?${family}); ${rest} }`;
      document.head.append(Object.assign(document.createElement('style'), { textContent }));
    };
    sheet('Declared');
    sheet('Subset', 'unicode-range: U+69');
    document.fonts.add(face('Unloaded'));
    const loaded = await face('Loaded').load();
    const arrivals = {
      Declared() {},
      Subset() {},
      Unloaded() {},
      Loading() {
        const loading = face('Loading');
        document.fonts.add(loading);
        loading.load();
      },
      Loaded: () => document.fonts.add(loaded),
      Sheet: () => sheet('Sheet'),
    };
    const text = 'i'.repeat(20);
    window.labels = Object.keys(arrivals).map(
      (family) => new troupe.Text(stage, { text, font: `20px ${family}, "DejaVu Serif"` }),
    );
    window.arrive = (index) => void Object.values(arrivals)[index]();
    window.leave = () => document.fonts.delete(loaded);
    // Reading a width would run layout, so the frames' own results are watched.
    window.widths = labels.map(({ width }) => width);
    for (const [index, label] of labels.entries()) label.on('notify:width', () => (widths[index] = label.width));
  }, addressOf('Cousine'));
  const fallback = await page.evaluate(() => widths[5]);
  expect(fallback).toBeLessThan(200);
  // Each character of Cousine is 0.6 em wide, which a text rounds up.
  const hasFont = (index) => page.evaluate((index) => Math.abs(widths[index] - 240) <= 1, index);
  for (let index = 0; index < 6; index++) {
    await page.waitForTimeout(100);
    await page.evaluate((index) => arrive(index), index);
    await expect.poll(() => hasFont(index), { message: `font ${index}` }).toBe(true);
  }
  await page.evaluate(() => leave());
  await expect.poll(() => page.evaluate(() => widths[4])).toBe(fallback);
  await page.evaluate(() => stage.destroy());
  expect(await page.evaluate(() => document.documentElement.lastElementChild.localName)).toBe('body');
});

test("a canvas in an iframe measures and draws with the iframe's fonts, not the script's", async () => {
  const page = await openPage();
  const { width, inks } = await page.evaluate(
    async ([inner, outer]) => {
      const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<!doctype html><canvas></canvas>' });
      await new Promise((onload) => document.body.prepend(Object.assign(frame, { onload })));
      for (const [view, address] of [
        [frame.contentWindow, inner],
        [window, outer],
      ]) {
        view.document.fonts.add(await new view.FontFace('Title', `url(${location.origin}${address})`).load());
      }
      const stage = await troupe.createStage({ canvas: frame.contentDocument.querySelector('canvas') });
      const [text, font] = ['i'.repeat(20), '20px Title'];
      const label = new troupe.Text(stage, { text, font });
      const draw = ({ context }) => Object.assign(context, { font }).fillText(text, 0, 17);
      new troupe.Actor(stage, { y: 50, width: 300, height: 30, content: new troupe.CanvasContent({ draw }) });
      const inkAt = (y) => stage.readPixels({ x: 0, y, width: 300, height: 30 }).data.reduce((sum, byte) => sum + byte);
      const inks = [inkAt(0), inkAt(50)];
      const context = frame.contentDocument.createElement('canvas').getContext('2d');
      draw({ context });
      inks.push(context.getImageData(0, 0, 300, 30).data.reduce((sum, byte) => sum + byte));
      return { width: label.width, inks };
    },
    [addressOf('Cousine'), addressOf('Noto Sans')],
  );
  expect(Math.abs(width - 240)).toBeLessThanOrEqual(1);
  for (const ink of inks) expect(ink / inks[2]).toBeCloseTo(1, 1);
});

test("where a 2D canvas has a language, text takes its element's, and follows it", async ({ skip }) => {
  const page = await openPage({ fonts: ['DejaVu Serif'] });
  skip(!(await page.evaluate(() => 'lang' in OffscreenCanvasRenderingContext2D.prototype)), 'Its canvas has no lang.');
  const widths = await page.evaluate(async () => {
    // Serbian has italic letters of its own.
    const [text, font] = ['бгдпт'.repeat(4), 'italic 30px "DejaVu Serif"'];
    const span = document.body.appendChild(Object.assign(document.createElement('span'), { textContent: text }));
    span.style.font = font;
    const stage = await troupe.createStage({ canvas });
    const label = new troupe.Text(stage, { text, font });
    const widths = [];
    for (const [element, lang] of [
      [document.documentElement, 'ru'],
      [document.body, 'sr'],
      [document.body, 'ru'],
    ]) {
      element.lang = lang;
      await new Promise(requestAnimationFrame);
      widths.push([label.width, span.getBoundingClientRect().width]);
    }
    return widths;
  });
  expect(Math.abs(widths[0][1] - widths[1][1])).toBeGreaterThan(3);
  for (const [ours, theirs] of widths) expect(Math.abs(ours - theirs)).toBeLessThanOrEqual(1);
});

test('a normal line makes room for its fallback fonts as in CSS, and a set line height does not', async () => {
  const page = await openPage({ fonts: ['Cousine', ...EVERY_SCRIPT] });
  const rows = await page.evaluate(
    async (families) => {
      const stage = await troupe.createStage({ canvas, clock: 'manual' });
      const texts = ['plain', 'น้ำที่ผู้ใหญ่', 'a\nน้ำที่\nb', '가나다', '吾輩は猫', 'go 😀', 'مرحبا'];
      const cases = [
        ...texts.map((text) => [text, '20px', 'normal']),
        [texts[1], '33px', 'normal'],
        [texts[2], '20px', 1],
      ];
      return cases.map(([text, size, lineHeight]) => {
        const font = `${size} ${families}`;
        const block = document.body.appendChild(Object.assign(document.createElement('div'), { textContent: text }));
        Object.assign(block.style, { font, lineHeight, whiteSpace: 'pre' });
        return [text, new troupe.Text(stage, { text, font, lineHeight }).height, block.getBoundingClientRect().height];
      });
    },
    familyList(['Cousine', ...EVERY_SCRIPT]),
  );
  expect(rows[1][2]).toBeGreaterThan(rows[0][2] + 4);
  // Browsers round a line's ascent and descent each in its own way.
  for (const [text, ours, theirs] of rows) {
    expect.soft(Math.abs(ours - theirs), `${text}: ${ours}, ${theirs}`).toBeLessThanOrEqual(text.split('\n').length);
  }
});

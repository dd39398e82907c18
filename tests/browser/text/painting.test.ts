import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../../tools/entries.ts';
import { EVERY_SCRIPT, FACES, familyList } from '../../fonts/faces.ts';
import { openPage, screenshot } from '../harness/index.ts';

/** A page with the globals `scene` and `stage`. */
async function openScene(options = {}, props = {}) {
  const page = await openPage(options);
  await page.evaluate(async (props) => {
    window.scene = await importModule('/tests/browser/text/scene.ts');
    await scene.open(props);
  }, props);
  return page;
}

/** Between two rows: how much of the right half is ink, and the largest difference of the left half from it. */
function compareHalves(pixels, top = 0, bottom = pixels.height) {
  const half = pixels.width / 2;
  const background = pixels.at(half, 0);
  let [ink, worst] = [0, 0];
  for (let y = top; y < bottom; y++) {
    for (let x = 0; x < half; x++) {
      const [ours, theirs] = [pixels.at(x, y), pixels.at(x + half, y)];
      ink += theirs.some((channel, i) => channel !== background[i]);
      worst = Math.max(worst, ...ours.map((channel, i) => Math.abs(channel - theirs[i])));
    }
  }
  return { ink, worst };
}

const samples = [
  { text: 'Hamburgefonstiv AVATAR 0123', font: '13px "Noto Sans"' },
  { text: 'jiffy waffle f', font: 'italic 30px "DejaVu Serif"', color: '#1c71d8' },
  { text: 'Z̷͚̀álgö Ǻ ỹ', font: 'bold 20px "DejaVu Sans"', color: '#c01c28' },
  { text: '日本語のテキスト、한국어', font: '18px Kosugi, "Gowun Dodum"' },
  { text: 'مرحبا بالعالم (123) abc!', font: '22px "DejaVu Sans"', direction: 'rtl' },
  { text: 'one (שלום 12 עולם) two', font: '18px "DejaVu Sans"' },
  { text: 'a 👩‍👩‍👧‍👦🇩🇪👍🏽 © ☺ b', font: '22px "DejaVu Sans", Twemoji', color: '#26a269' },
  { text: 'Tova offers AV fluffy 1,234.50 To.', font: '15px "DejaVu Serif"' },
  { text: 'WAVE (Type) fjord: 7.41%', font: '17px Inter', color: '#613583' },
  { text: 'home hom search', font: '20px "Material Icons"' },
  { text: 'คะแนน 1234 e\u0301 done', font: '18px "Noto Sans", "Noto Sans Thai"' },
  { text: 'بسملة', spans: ['بس', { text: 'م' }, 'لة'], font: '26px "DejaVu Sans"', direction: 'rtl' },
];

test.each([1, 1.5, 2])('at a pixel ratio of %d, text looks as the 2D canvas draws it', async (pixelRatio) => {
  const fonts = [...EVERY_SCRIPT, 'Noto Sans', 'DejaVu Serif', 'Inter', 'Material Icons'];
  const page = await openScene({ width: 640, height: 40 * samples.length, pixelRatio, fonts });
  const drawCalls = await page.evaluate((samples) => {
    const context = scene.reference();
    for (const [i, sample] of samples.entries())
      scene.showBoth(stage, context, { ...sample, x: 12.3, y: 40 * i + 3.4 });
    stage.tick(0);
    return stage.stats.drawCalls;
  }, samples);
  const pixels = await screenshot(page, `text-ratio-${pixelRatio}`);
  const rows = samples.map((_, i) => compareHalves(pixels, 40 * i * pixelRatio, 40 * (i + 1) * pixelRatio));
  for (const { ink, worst } of rows) {
    expect(ink).toBeGreaterThan(200);
    expect(worst).toBeLessThanOrEqual(8);
  }
  expect(drawCalls).toBe(1);
});

test('lines break where the browser breaks them', async () => {
  const page = await openScene({ fonts: EVERY_SCRIPT });
  const texts = [
    'The well-known fox (a quick one) jumps over 1,000.50 lazy dogs, doesn’t it? Supercalifragilistic!',
    '吾輩は猫である。名前はまだ無い。「どこで生れたか」とんと見当がつかぬ、何でも薄暗い所で泣いていた。',
    'مرحبا بالعالم، هذا نص عربي طويل فيه كلمة English وأرقام 123 أيضا.',
    '👩‍👩‍👧‍👦👩‍👩‍👧‍👦🇩🇪🇫🇷👍🏽👍🏽🏳️‍🌈 family👩‍👩‍👧‍👦🇩🇪🇫🇷👍🏽👍🏽',
    'ภาษาไทยเป็นภาษาที่ไม่มีการเว้นวรรคระหว่างคำ',
    '다람쥐 헌 쳇바퀴에 타고파, 키스의 고유조건은 입술끼리',
  ];
  // Every font is named, because a canvas may round the advances of a fallback font where the page does not.
  const font = `16px ${familyList(EVERY_SCRIPT)}`;
  const pairs = await page.evaluate(
    ([texts, font]) => {
      return texts.flatMap((text) =>
        [71, 103, 150, 222].map((width) => [
          new troupe.Text(stage.world, { text, font, width, wrap: true }).lines,
          scene.domLines(text, font, width),
        ]),
      );
    },
    [texts, font],
  );
  for (const [ours, theirs] of pairs) expect.soft(ours).toEqual(theirs);
});

test('only what is new and in view is rasterised', async () => {
  const page = await openScene();
  const steps = await page.evaluate(() => {
    const takeDrawn = scene.recordDrawing();
    const step = (change) => {
      change();
      stage.tick(16);
      return takeDrawn().sort();
    };
    const label = new troupe.Text(stage, { text: 'same', font: '40px sans-serif' });
    const far = new troupe.Text(stage, { text: 'far', y: 5000 });
    return [
      step(() => new troupe.Text(stage, { text: 'same', font: '40px sans-serif', y: 50, color: 'navy' })),
      step(() => label.animate({ color: 'maroon', x: 100.5 }, { duration: 32 })),
      step(() => {}),
      label.color,
      // Light ink has glyphs of its own, as it has on a 2D canvas.
      step(() => label.set({ color: 'white' })),
      step(() => label.set({ color: 'ivory' })),
      step(() => label.set({ text: '龘' })),
      step(() => far.set({ y: 100 })),
    ];
  });
  expect(steps).toEqual([[...'aems'], [], [], '#800000', [...'aems'], [], ['龘'], [...'afr']]);
});

test('a new colour reaches plain text, and spares spans and emoji that have their own', async () => {
  const page = await openScene({ width: 200, height: 150, fonts: ['DejaVu Sans Mono', 'Twemoji'] });
  await page.evaluate(() => {
    const contents = [{ text: '█' }, { spans: [{ text: '█', color: 'lime' }] }, { text: '🟥' }];
    const font = '40px "DejaVu Sans Mono", Twemoji';
    const texts = contents.map((props, i) => new troupe.Text(stage, { ...props, y: 50 * i, font }));
    stage.tick(0);
    for (const text of texts) text.color = 'blue';
    stage.tick(0);
  });
  const pixels = await screenshot(page, 'text-recolored');
  expect([`${pixels.at(12, 25)}`, `${pixels.at(12, 75)}`]).toEqual(['0,0,255', '0,255,0']);
  expect(pixels.at(20, 125)[0] - pixels.at(20, 125)[2]).toBeGreaterThan(100);
});

test('a very long text is painted a screenful at a time, down and across', async () => {
  const page = await openScene({ width: 400, height: 200, fonts: ['Cousine'] });
  const counts = await page.evaluate(() => {
    const takeDrawn = scene.recordDrawing();
    const font = '16px Cousine';
    const half = new troupe.Actor(stage, { width: 200, height: 200, clipToAllocation: true });
    const text = Array.from({ length: 5000 }, (_, i) => `line ${i}`).join('\n');
    const tall = new troupe.Text(half, { text, font, lineHeight: 1.25 });
    const wide = new troupe.Text(half, { text: '0123456789'.repeat(2000), font, y: 100, color: 'red' });
    stage.tick(0);
    const count = () => [takeDrawn().length, scene.quadCount(tall) + scene.quadCount(wide)];
    const first = count();
    tall.y = -20 * 4000;
    wide.x = -9950;
    stage.tick(0);
    const second = count();
    const context = scene.reference();
    Object.assign(context, { font, fillStyle: 'black' });
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText('x');
    for (let i = 0; i < 10; i++)
      context.fillText(`line ${4000 + i}`, 0, Math.round(20 * i + 10 + (ascent - descent) / 2));
    context.fillStyle = 'red';
    context.fillText(wide.text, -9950, 100 + ascent);
    return [first, second];
  });
  // At most four versions of 14 characters, and a screenful and its margins out of 59,000 glyphs.
  for (const [rasterised, quads] of counts) {
    expect(rasterised).toBeLessThanOrEqual(56);
    expect(quads).toBeLessThan(250);
  }
  const { ink, worst } = compareHalves(await screenshot(page, 'text-long'));
  expect(ink).toBeGreaterThan(1000);
  expect(worst).toBeLessThanOrEqual(8);
});

test('a web font that arrives late is measured and drawn again, and so is a new pixel ratio', async () => {
  const page = await openScene(
    { width: 400, height: 60, pixelRatio: 2, fonts: ['Noto Sans'] },
    { clock: 'auto', pixelRatio: 1 },
  );
  const body = readFileSync(join(root, FACES.find(({ family }) => family === 'Cousine').file));
  let arrive = () => {};
  const gate = new Promise((resolve) => {
    arrive = resolve;
  });
  await page.route('**/late.woff2', (route) => gate.then(() => route.fulfill({ body })));
  await page.addStyleTag({ content: '@font-face { font-family: Late; src: url(/late.woff2) }' });
  const before = await page.evaluate(() => {
    window.label = new troupe.Text(stage, { text: 'iiiiiiiiii', font: '20px Late, "Noto Sans"' });
    stage.tick(0);
    stage.pixelRatio = 2;
    return label.width;
  });
  expect(before).toBeLessThan(80);
  arrive();
  await page.waitForFunction(() => label.width >= 120);
  await page.evaluate(async () => {
    const context = Object.assign(scene.reference(), { font: '20px Late', fillStyle: 'black' });
    context.fillText(label.text, 0, context.measureText('x').fontBoundingBoxAscent);
    await new Promise(requestAnimationFrame);
  });
  const { ink, worst } = compareHalves(await screenshot(page, 'text-late-font'));
  expect(ink).toBeGreaterThan(500);
  expect(worst).toBeLessThanOrEqual(8);
  expect(await page.evaluate(() => stage.$world.awake)).toBe(false);

  const widths = await page.evaluate(async () => {
    const before = label.set({ font: '20px Loaded, "Noto Sans"' }).width;
    document.fonts.add(new FontFace('Loaded', await (await fetch('/late.woff2')).arrayBuffer()));
    stage.tick(0);
    return [before < 80, label.width >= 120];
  });
  expect(widths).toEqual([true, true]);
});

test('a clone shows any part of a long text, and so it does after a lost context', async () => {
  const page = await openScene({ width: 200, height: 100, fonts: ['DejaVu Sans Mono'] });
  await page.evaluate(async () => {
    const text = new troupe.Text(stage, {
      text: `${'\n'.repeat(199)}█`,
      font: '20px "DejaVu Sans Mono"',
      lineHeight: 1,
    });
    text.text += ' '.repeat(30);
    stage.tick(0);
    new troupe.Clone(stage, { source: text, y: -3950 });
    stage.tick(0);
    const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    const event = (name) => new Promise((done) => canvas.addEventListener(name, () => setTimeout(done)));
    extension.loseContext();
    await event('webglcontextlost');
    extension.restoreContext();
    await event('webglcontextrestored');
    stage.tick(0);
  });
  expect((await screenshot(page, 'text-clone')).at(5, 40)).toEqual([0, 0, 0]);
});

test('a stage in a worker measures and draws text', async () => {
  const page = await openPage({ width: 200, height: 60, fonts: ['DejaVu Sans Mono'] });
  const [width, expected] = await page.evaluate(async () => {
    const worker = new Worker('/tests/browser/text/worker.ts', { type: 'module' });
    const offscreen = canvas.transferControlToOffscreen();
    worker.postMessage(offscreen, [offscreen]);
    const { data } = await new Promise((done) => worker.addEventListener('message', done));
    const context = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { font: '40px "DejaVu Sans Mono"' });
    return [data, Math.ceil(context.measureText('██').width)];
  });
  expect(width).toBe(expected);
  await expect.poll(async () => (await screenshot(page, 'text-worker')).at(10, 20)).toEqual([255, 0, 0]);
});

test('spans have their own colours and lines, and text that does not fit stays in its box', async () => {
  const page = await openScene({ width: 420, height: 260, pixelRatio: 2, fonts: ['DejaVu Sans', 'DejaVu Serif'] });
  const boxes = await page.evaluate(() => {
    const font = '20px "DejaVu Sans"';
    const spans = [
      { text: '█', color: 'red' },
      { text: '   ', backgroundColor: 'lime' },
      { text: '    ', underline: true, color: 'blue' },
      { text: 'bold', fontWeight: 'bold' },
      { text: ' gone', strikethrough: true },
      ' x',
      { text: '2', fontSize: '0.7em', rise: 0.4 },
      { text: ' Big', font: 'italic 30px "DejaVu Serif"' },
    ];
    const text = new troupe.Text(stage, { font, spans });
    new troupe.Text(stage, { font, text: '████████', y: 50, width: 40, height: 10 });
    const prose = 'Justified lines reach both edges of the box, 日本語 and עברית with them, until the last.';
    const look = { font: '14px serif', wrap: true, width: 190, backgroundColor: '#eee' };
    new troupe.Text(stage, { ...look, y: 80, text: prose, textAlign: 'justify', lineHeight: 1.5 });
    new troupe.Text(stage, { ...look, x: 210, y: 80, text: prose, maxLines: 2, ellipsize: 'end', letterSpacing: 2 });
    new troupe.Text(stage, {
      ...look,
      y: 190,
      text: 'مرحبا بالعالم، هذا نص عربي '.repeat(5),
      maxLines: 2,
      ellipsize: 'end',
    });
    new troupe.Text(stage, { x: 230, y: 150, text: 'Turned 🎲', rotation: 20, scale: 2, rasterScale: 2 });
    stage.tick(0);
    return [0, 1, 4].map((offset) => text.caretRect(offset));
  });
  const pixels = await screenshot(page, 'text-spans');
  const column = (x) => Array.from({ length: 80 }, (_, y) => `${pixels.at(2 * x + 10, y)}`);
  for (const [i, color] of ['255,0,0', '0,255,0', '0,0,255'].entries()) expect(column(boxes[i].x)).toContain(color);
  expect([pixels.at(76, 116), pixels.at(82, 116), pixels.at(76, 122)].map(([red]) => red)).toEqual([0, 255, 255]);
});

test('a placeholder has its own colour, or else half the opacity of the text', async () => {
  const page = await openScene({ width: 150, height: 50, fonts: ['DejaVu Sans Mono'] });
  const read = await page.evaluate(() => {
    const props = { placeholder: '█', font: '40px "DejaVu Sans Mono"', color: 'black' };
    const [plain, colored, filled] = [0, 50, 100].map((x) => new troupe.Text(stage, { ...props, x }));
    stage.tick(0);
    colored.placeholderColor = 'red';
    filled.set({ placeholderColor: 'red', text: '█' });
    stage.tick(0);
    return [plain.placeholderColor, colored.placeholderColor];
  });
  const pixels = await screenshot(page, 'text-placeholder');
  expect(read).toEqual(['auto', '#ff0000']);
  expect([12, 62, 112].map((x) => `${pixels.at(x, 25)}`)).toEqual(['128,128,128', '255,0,0', '0,0,0']);
});

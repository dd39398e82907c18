import { expect, test } from 'vitest';
import { openPage, screenshot } from '../harness/index.ts';

async function openScene(options) {
  const page = await openPage({ fonts: ['DejaVu Sans', 'Noto Sans', 'Twemoji'], ...options });
  await page.evaluate(async () => {
    window.scene = await importModule('/tests/browser/text/scene.ts');
    await scene.open({ backgroundColor: '#8899aa' });
  });
  return page;
}

/** For each row of a screenshot: the mean difference between its halves, and between its right half and the background. */
function compareHalves(pixels, rows: number) {
  const [half, height] = [pixels.width / 2, pixels.height / rows];
  const background = pixels.at(0, 0);
  return Array.from({ length: rows }, (_, row) => {
    let [difference, ink] = [0, 0];
    for (let y = row * height; y < (row + 1) * height; y++) {
      for (let x = 0; x < half; x++) {
        const [ours, theirs] = [pixels.at(x, y), pixels.at(x + half, y)];
        for (const channel of [0, 1, 2]) {
          difference += Math.abs(ours[channel] - theirs[channel]);
          ink += Math.abs(background[channel] - theirs[channel]);
        }
      }
    }
    return { row, difference: difference / (3 * half * height), ink: ink / (3 * half * height) };
  });
}

test.each([1, 2])('at a pixel ratio of %d, outlines, shadows and gradients look as in CSS', async (pixelRatio) => {
  const samples = [
    { outline: { width: 1, color: 'black' } },
    // The outlines of these glyphs reach well into their neighbours.
    { outline: { width: 6, color: 'navy' }, letterSpacing: -2 },
    { textShadow: '3px 2px black' },
    { textShadow: '0 2px 4px #000c, -4px -3px 1px red' },
    { textShadow: '0 0 20px' },
    { textGradient: 'linear-gradient(gold 30%, orangered 70%)' },
    { textGradient: 'linear-gradient(to right, red 30%, blue 50%)', paddingLeft: 40 },
    {
      textGradient: 'linear-gradient(to right, red, blue)',
      text: 'WAVE NUMBER 9\nMOMENTS AWAY',
      font: 'bold 22px "DejaVu Sans"',
    },
  ];
  const page = await openScene({ width: 560, height: 80 * samples.length, pixelRatio });
  await page.evaluate((samples) => {
    scene.reference('#8899aa');
    for (const [i, sample] of samples.entries()) {
      const look = { text: 'Wave 1,470', font: '36px "Noto Sans"', color: 'white', x: 30, y: 80 * i + 15 };
      const text = new troupe.Text(stage, { ...look, ...sample });
      const twin = document.body.appendChild(document.createElement('div'));
      twin.textContent = text.text;
      // A layer of its own keeps the browser from antialiasing in colour.
      twin.style.cssText = `position:fixed;left:${280 + text.x}px;top:${text.y}px;width:${text.width}px;font:${text.font};
        box-sizing:border-box;padding-left:${text.paddingLeft}px;
        white-space:pre;will-change:transform;letter-spacing:${text.letterSpacing}px;text-shadow:${sample.textShadow};
        color:${sample.textGradient ? 'transparent' : 'white'};background:${sample.textGradient};background-clip:text`;
      if (!sample.outline) continue;
      // CSS has no round joins, so an outline is compared with the canvas's stroke.
      twin.remove();
      const context = document.querySelectorAll('canvas')[1].getContext('2d');
      const { width, color } = sample.outline;
      Object.assign(context, { font: text.font, letterSpacing: `${text.letterSpacing}px`, fillStyle: 'white' });
      Object.assign(context, { lineWidth: 2 * width, strokeStyle: color, lineJoin: 'round' });
      const baseline = text.y + context.measureText('x').fontBoundingBoxAscent;
      context.strokeText(text.text, text.x, baseline);
      context.fillText(text.text, text.x, baseline);
    }
    stage.tick(0);
  }, samples);
  const rows = compareHalves(await screenshot(page, `text-looks-${pixelRatio}`), samples.length);
  expect(rows.filter(({ difference, ink }) => difference >= 1 || ink < 4)).toEqual([]);
});

test('texts of every look are one draw call, and outlined counters ask nothing of a canvas', async () => {
  const page = await openScene({ width: 420, height: 330 });
  const { drawCalls, drawn } = await page.evaluate(() => {
    const coin = new OffscreenCanvas(64, 64).getContext('2d');
    coin.fillStyle = 'gold';
    coin.arc(32, 32, 32, 0, 7);
    coin.fill();
    const image = new troupe.ImageContent({ source: coin.canvas });
    const look = { x: 10, font: '32px "DejaVu Sans", Twemoji', color: 'white', outline: { width: 2 } };
    const samples = [
      { textShadow: '0 3px 4px black', textGradient: 'linear-gradient(white, orange)' },
      { spans: ['50', { image }, { text: ' red ', color: 'red', underline: true }, '🎲'], textShadow: '3px 3px navy' },
      { text: 'Hollow', color: 'transparent', fontWeight: 'bold', fontSize: 48, outline: { width: 2, color: '#fff' } },
      { text: 'Fading', opacity: 0.5 },
      { text: 'שלום עולם', reveal: 6 },
      { text: 'office', reveal: 3 },
    ];
    const [counter] = samples.map((sample, i) => new troupe.Text(stage, { ...look, y: 8 + 52 * i, ...sample }));
    const count = (from, to) => {
      for (let score = from; score < to; score++) {
        counter.text = `${(score * 7919) % 100000}`;
        stage.tick(16);
      }
    };
    count(0, 40);
    const takeDrawn = scene.recordDrawing();
    count(40, 45);
    stage.backgroundColor = '#8899ab';
    stage.tick(16);
    return { drawCalls: stage.stats.drawCalls, drawn: takeDrawn() };
  });
  const pixels = await screenshot(page, 'text-looks-mixed');
  expect([drawCalls, drawn]).toEqual([1, []]);
  // The middle of the coin, and the inside of the hollow H's stem.
  expect([pixels.at(67, 79), pixels.at(19, 130)]).toEqual([
    [255, 215, 0],
    [0x88, 0x99, 0xab],
  ]);
});

test('the outline of a bitmap font is a crisp ring of pixels, and its shadow has that shape', async () => {
  const page = await openScene({ width: 20, height: 20 });
  await page.evaluate(async () => {
    const file = `info size=4
      common lineHeight=4 base=3
      page id=0 file="a.png"
      char id=65 x=0 y=0 width=1 height=1 xoffset=0 yoffset=0 xadvance=2`;
    const font = new troupe.BitmapFont(file, { width: 1, height: 1, data: new Uint8Array([255, 255, 255, 255]) });
    const looks = { outline: { color: 'red' }, textShadow: '4px 0 blue' };
    new troupe.Text(stage, { text: 'A', font, x: 2, y: 2, color: 'white', ...looks });
    stage.tick(0);
  });
  const pixels = await screenshot(page, 'text-looks-bitmap');
  const letters = { '255,255,255': 'w', '255,0,0': 'r', '0,0,255': 'b', '136,153,170': '.' };
  const row = (y) => Array.from({ length: 9 }, (_, x) => letters[`${pixels.at(x, y)}`]).join('');
  expect([0, 1, 2, 3, 4].map(row)).toEqual(['.........', '.rrr.bbb.', '.rwr.bbb.', '.rrr.bbb.', '.........']);
});

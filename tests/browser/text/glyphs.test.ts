import { expect, test } from 'vitest';
import { openPage, screenshot } from '../harness/index.ts';

const FONTS = ['DejaVu Sans', 'DejaVu Serif', 'Noto Sans', 'Inter', 'Fira Code', 'Material Icons', 'Kosugi', 'Twemoji'];

async function openScene(options = {}) {
  const page = await openPage({ fonts: FONTS, ...options });
  await page.evaluate(async () => {
    window.scene = await importModule('/tests/browser/text/scene.ts');
    await scene.open();
    let seed = 1;
    /** A seeded whole number below `count`. */
    window.random = (count) => {
      seed = (seed * 48271) % 2147483647;
      return seed % count;
    };
  });
  return page;
}

test('whatever was measured before, a string is as wide as the canvas measures it', async () => {
  const page = await openScene();
  const wrong = await page.evaluate(() => {
    const parts = [...'AVTYafffiiljort.,:-1170   日の。(', 'ffi', '->', '!=', 'home', 'tv', '_'];
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    const families = ['"DejaVu Sans"', '"Noto Sans"', 'Inter', '"Fira Code"', '"Material Icons"'];
    const fonts = [...families.map((family) => `15px ${family}, Kosugi`), 'italic 13.3px "DejaVu Serif", Kosugi'];
    return fonts.flatMap((font) =>
      [0, 0.7].flatMap((letterSpacing) => {
        const label = new troupe.Text(stage, { font, letterSpacing });
        Object.assign(context, { font, letterSpacing: `${letterSpacing}px` });
        return Array.from({ length: 500 }, () => {
          label.text = Array.from({ length: 1 + random(10) }, () => parts[random(parts.length)]).join('');
          const error = label.caretRect(label.text.length).x - context.measureText(label.text).width;
          return Math.abs(error) > 0.002 ? [`${font}: "${label.text}" by ${error}`] : [];
        }).flat();
      }),
    );
  });
  expect(wrong).toEqual([]);
});

test.each([1, 1.5, 2])('at a pixel ratio of %d, contextual forms show as on the 2D canvas', async (pixelRatio) => {
  const samples = [
    { text: 'a->b != c www 0xFF <!-- x === y', font: '14px "Fira Code"' },
    { text: '12:30 9:41 +5 a->b (A-B) 3x4', font: '16px Inter' },
    { text: 'office affix fluff fi f i', font: 'italic 20px "DejaVu Serif"' },
  ];
  const page = await openScene({ width: 640, height: 120, pixelRatio });
  await page.evaluate((samples) => {
    // The same characters apart must not teach it that they are never joined.
    for (const { text, font } of samples) new troupe.Text(stage, { font, text: [...text].join(' ') });
    stage.tick(0);
    for (const child of stage.children) child.destroy();
    const context = scene.reference();
    for (const [i, sample] of samples.entries()) scene.showBoth(stage, context, { ...sample, x: 8, y: 40 * i + 4 });
    stage.tick(0);
  }, samples);
  const pixels = await screenshot(page, `text-contextual-${pixelRatio}`);
  const half = pixels.width / 2;
  let [worst, ink] = [0, 0];
  for (let y = 0; y < pixels.height; y++) {
    for (let x = 0; x < half; x++) {
      worst = Math.max(worst, Math.abs(pixels.at(x, y)[0] - pixels.at(x + half, y)[0]));
      ink += pixels.at(x + half, y)[0] < 128;
    }
  }
  expect(ink).toBeGreaterThan(1000);
  // The later glyphs of a cluster may lie a quarter of a pixel off, which changes an edge by a quarter of 255 and its
  // contrast. A wrong form differs by 190 or more.
  expect(worst).toBeLessThan(80);
});

test('new numbers and new sentences of known words ask nothing of a canvas, and upload no pixels', async () => {
  const page = await openScene();
  const { calls, quads } = await page.evaluate(() => {
    const words = ['Tova', 'offers', 'a', 'fine', 'waffle', 'to', 'you.'];
    const labels = Array.from({ length: 40 }, (_, i) => new troupe.Text(stage, { y: 7 * i, font: '14px "Noto Sans"' }));
    const frame = () => {
      for (const label of labels.slice(0, 20)) label.text = `${1000 + random(300)}`;
      for (const label of labels.slice(20)) label.text = [0, 1, 2].map(() => words[random(words.length)]).join(' ');
      stage.tick(16);
    };
    // Warming up draws nothing, so that it is quick.
    const gl = canvas.getContext('webgl2');
    gl.drawElements = () => {};
    for (let i = 0; i < 200; i++) frame();
    let calls = 0;
    const { prototype } = OffscreenCanvasRenderingContext2D;
    for (const name of ['measureText', 'fillText', 'getImageData']) {
      const original = prototype[name];
      prototype[name] = function (...values) {
        calls++;
        return original.apply(this, values);
      };
    }
    for (let i = 0; i < 5; i++) frame();
    return { calls, quads: scene.quadCount(labels[0]) };
  });
  expect([calls, quads]).toEqual([0, 4]);
});

test('scaled text keeps its glyphs evenly spaced', async () => {
  const page = await openScene({ width: 400, height: 40 });
  await page.evaluate(() => {
    // Each bar is 12 pixels from the last, and so 13.44 on the screen.
    new troupe.Text(stage, { text: '|'.repeat(25), font: '20px "Fira Code"', letterSpacing: 1e-6, x: 10, scale: 1.12 });
    stage.tick(0);
  });
  const pixels = await screenshot(page, 'text-scaled');
  const pitch = await page.evaluate(() => 1.12 * stage.firstChild.caretRect(1).x);
  const centres = Array.from({ length: 25 }, (_, i) => {
    let [mass, moment] = [0, 0];
    for (let x = Math.round(10 + pitch * i); x < 10 + pitch * (i + 1); x++) {
      mass += 255 - pixels.at(x, 14)[0];
      moment += x * (255 - pixels.at(x, 14)[0]);
    }
    return moment / mass - pitch * i;
  });
  // Quads that snapped to pixels one by one would stray by half a pixel each way.
  expect(Math.max(...centres) - Math.min(...centres)).toBeLessThan(0.4);
});

test('after any changes, and with the atlas short of room, texts look as they do on a fresh stage', async () => {
  const page = await openScene({ pixelRatio: 1.5 });
  const differing = await page.evaluate(async () => {
    const choose = (...options) => options[random(options.length)];
    const word = () => choose('office', 'AVA', 'To.', `${random(10_000)}`, 'שלום', '🎲', '日本', 'e\u0301', '\n', 'a');
    const changes = [
      () => ({ text: Array.from({ length: random(5) }, word).join(' ') }),
      () => ({ text: `${random(1e6)}` }),
      () => ({ font: `${choose(11, 16, 40)}px ${choose('"Noto Sans"', '"DejaVu Sans"')}, Kosugi, Twemoji` }),
      () => ({ color: choose('black', 'navy', '#400') }),
      () => ({ width: choose('auto', 40, 130), wrap: choose(true, false) }),
      () => ({ ellipsize: choose('none', 'end'), textAlign: choose('start', 'center', 'end') }),
      () => ({ y: choose(10, 100, 200, 5000), visible: choose(true, true, false) }),
      () => ({ textDirection: choose('inherit', 'inherit', 'rtl'), letterSpacing: choose(0, 0, 1.5) }),
    ];
    const all = Array.from({ length: 9 }, (_, i) => ({ x: 130 * (i % 3), y: 90 * Math.floor(i / 3) }));
    const texts = all.map((props) => new troupe.Text(stage, props));
    const differing = [];
    for (let round = 0; round < 5; round++) {
      for (let step = 0; step < 8; step++) {
        for (let edit = 0; edit < 8; edit++) {
          const [i, change] = [random(texts.length), choose(...changes)()];
          Object.assign(all[i], change);
          texts[i].set(change);
        }
        stage.textureBudget = choose(0, 2 ** 28);
        stage.tick(16);
      }
      const size = { width: 400, height: 300, pixelRatio: 1.5 };
      const fresh = await troupe.createStage({
        ...size,
        canvas: new OffscreenCanvas(1, 1),
        clock: 'manual',
        backgroundColor: 'white',
      });
      for (const props of all) new troupe.Text(fresh, props);
      const [expected, actual] = [fresh.readPixels().data, stage.readPixels().data];
      differing.push(
        expected.some((byte) => byte < 128) ? expected.filter((byte, i) => byte !== actual[i]).length : -1,
      );
      fresh.destroy();
    }
    return differing;
  });
  expect(differing).toEqual([0, 0, 0, 0, 0]);
});

test('a change of language lets go of the glyphs that were drawn for the last one', async () => {
  const page = await openPage({ width: 200, height: 60, fonts: ['Cousine'] });
  const counts = await page.evaluate(async () => {
    const stage = await troupe.createStage({ canvas, clock: 'manual' });
    new troupe.Text(stage, { text: 'abcde', font: '20px Cousine' });
    const counts = [];
    for (const language of ['en', 'de', 'ja', 'en']) {
      canvas.lang = language;
      await Promise.resolve();
      stage.tick(16);
      const { pages } = [...stage.$world.resources.values()].find((resource) => resource.pages);
      counts.push([...pages].reduce((sum, { regions }) => sum + regions.size, 0));
    }
    return counts;
  });
  expect(counts).toEqual([5, 5, 5, 5]);
});

test('text that rests at ever new scales keeps the glyphs of its latest ones, and another text keeps its own', async () => {
  const page = await openPage({ width: 200, height: 100, fonts: ['Cousine'] });
  const { counts, isSame } = await page.evaluate(async () => {
    const stage = await troupe.createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
    const label = (y) => new troupe.Text(stage, { y, text: 'abcde', font: '20px Cousine' });
    const zoomed = label(40);
    label(0);
    const restAt = (scale, pause = 16) => {
      zoomed.scale = scale;
      for (const ms of [pause, 16, 16]) stage.tick(ms);
      return canvas.toDataURL();
    };
    const first = restAt(1.01);
    const counts = [];
    for (let turn = 1; turn <= 20; turn++) {
      restAt(1.01 + turn / 100, 11_000);
      const { pages } = [...stage.$world.resources.values()].find((resource) => resource.pages);
      counts.push([...pages].reduce((sum, { regions }) => sum + regions.size, 0));
    }
    return { counts, isSame: restAt(1.01) === first };
  });
  // Five glyphs each: of the still text, of this scale, and of the one before.
  expect(counts.slice(2)).toEqual(Array(18).fill(15));
  expect(isSame).toBe(true);
});

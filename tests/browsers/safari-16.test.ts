import { expect, test } from 'vitest';
import { openPage, screenshot } from '../browser/harness/index.ts';

/** Takes away what Safari 16.4 lacks, by MDN's compatibility data. */
function becomeSafari16() {
  const remove = (owner, names) => {
    for (const name of names.split(' ')) delete owner?.[name];
  };
  for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
    remove(
      prototype,
      'reset isContextLost filter letterSpacing wordSpacing fontKerning fontStretch fontVariantCaps textRendering lang',
    );
  }
  remove(window, 'Iterator requestIdleCallback cancelIdleCallback scheduler ImageDecoder Float16Array');
  remove(
    Object.getPrototypeOf(Object.getPrototypeOf([].keys())),
    'map filter take drop flatMap reduce toArray forEach some every find',
  );
  remove(Set.prototype, 'union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom');
  for (const owner of [Map.prototype, WeakMap.prototype]) remove(owner, 'getOrInsert getOrInsertComputed');
  for (const owner of [Object, Map]) remove(owner, 'groupBy');
  remove(Promise, 'withResolvers try');
  remove(AbortSignal, 'any');
  remove(URL, 'canParse parse');
  remove(Uint8Array, 'fromBase64');
  remove(Blob.prototype, 'bytes');
  remove(Response.prototype, 'bytes');
  remove(ArrayBuffer.prototype, 'transfer');
  remove(Element.prototype, 'checkVisibility currentCSSZoom');
  remove(HTMLElement.prototype, 'popover showPopover hidePopover');
  remove(ResizeObserverEntry.prototype, 'devicePixelContentBoxSize');
  for (const name of ['texImage2D', 'texSubImage2D']) {
    const original = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...values) {
      if (values.at(-1) instanceof OffscreenCanvas) throw new TypeError('Type error');
      original.apply(this, values);
    };
  }
}

/** Shows a scene with every kind of upload, types in it, and changes it. */
async function showScene(page, name: string) {
  await page.evaluate(async () => {
    const { Actor, CanvasContent, ImageContent, Text } = troupe;
    const { grid, painted, svg } = await importModule('/tests/browsers/image-files.ts');
    window.stage?.destroy();
    window.stage = await troupe.createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
    const fading = painted(40, 40, (x, y) => [255, 6 * y, 0, 6 * x]);
    const sources = [
      fading,
      await fading.convertToBlob(),
      fading.getContext('2d').getImageData(0, 0, 40, 40),
      grid(700),
      svg('viewBox="0 0 24 24"'),
    ];
    const contents = sources.map((source) => new ImageContent({ source }));
    window.drawing = new CanvasContent({
      draw({ context }) {
        context.fillStyle = '#00f8';
        context.fillRect(0, 0, 20, 20);
        // The next drawing must not start from this.
        context.translate(10, 10);
        context.save();
      },
    });
    for (const [index, content] of [...contents, drawing].entries()) {
      new Actor(stage, { content, x: 10 + 60 * index, y: 10, width: 50, height: 50 });
    }
    const font = '20px "DejaVu Sans"';
    new Text(stage, { x: 10, y: 80, width: 200, wrap: true, font, text: 'Words in a paragraph, مرحبا' });
    window.field = new Text(stage, { x: 10, y: 200, width: 200, font, editable: true, caretBlink: false });
    await Promise.all(contents.map(({ ready }) => ready));
    stage.tick(0);
  });
  await page.mouse.click(50, 210);
  await page.keyboard.type('ok');
  await expect.poll(() => page.evaluate(() => field.text)).toBe('ok');
  await page.evaluate(() => {
    drawing.invalidate();
    stage.tick(0);
  });
  return screenshot(page, name);
}

test('without what Safari 16.4 lacks, a scene looks the same', async () => {
  const page = await openPage({ fonts: ['DejaVu Sans'] });
  const today = await showScene(page, 'safari-today');
  await page.evaluate(becomeSafari16);
  const older = await showScene(page, 'safari-16');
  expect(today.at(315, 15)).toEqual([119, 119, 255]);
  expect(today.data.filter((byte, at) => Math.abs(byte - older.data[at]) > 2).length).toBe(0);
});

test('the GPU is left to the browser, unless powerPreference asks for one', async () => {
  const page = await openPage();
  const asked = await page.evaluate(async () => {
    const asked = [];
    for (const powerPreference of [undefined, 'low-power', 'high-performance', 'fast']) {
      const canvas = document.createElement('canvas');
      canvas.getContext = (kind, options) => {
        asked.push(options.powerPreference);
        return HTMLCanvasElement.prototype.getContext.call(canvas, kind, options);
      };
      await troupe.createStage({ canvas, powerPreference }).catch(({ message }) => asked.push(message));
    }
    return asked;
  });
  expect(asked).toEqual([
    'default',
    'low-power',
    'high-performance',
    expect.stringMatching(/powerPreference.*low-power/),
  ]);
});

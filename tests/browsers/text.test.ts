import { expect, test } from 'vitest';
import { openPage } from '../browser/harness/index.ts';
import { EVERY_SCRIPT, familyList } from '../fonts/faces.ts';

test('text is as wide as a span, and wraps where a paragraph does', async () => {
  const page = await openPage({ fonts: EVERY_SCRIPT });
  const texts = [
    'The well-known fox jumps over the lazy dog',
    '吾輩は猫である。名前はまだ無い。',
    'مرحبا بالعالم هذا نص عربي طويل',
  ];
  const results = await page.evaluate(
    async ([texts, font]) => {
      const { open, domLines } = await importModule('/tests/browser/text/scene.ts');
      const stage = await open();
      return texts.map((text) => {
        const span = document.body.appendChild(Object.assign(document.createElement('span'), { textContent: text }));
        span.style.cssText = `font: ${font}; white-space: pre; position: absolute`;
        const widths = [new troupe.Text(stage, { text, font }).width, span.getBoundingClientRect().width];
        return {
          widths,
          lines: [new troupe.Text(stage, { text, font, width: 103, wrap: true }).lines, domLines(text, font, 103)],
        };
      });
    },
    [texts, `16px ${familyList(EVERY_SCRIPT)}`],
  );
  for (const { widths, lines } of results) {
    // A text's width is rounded up to a whole pixel.
    expect.soft(Math.abs(widths[0] - widths[1]), `${widths}`).toBeLessThanOrEqual(1);
    expect.soft(lines[0]).toEqual(lines[1]);
  }
});

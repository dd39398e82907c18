import { expect, test } from 'vitest';
import { openPage, screenshot } from '../harness/index.ts';

test('texts and images paint inside their padding, as they would in a box of that size', async () => {
  const page = await openPage({ width: 400, height: 300, fonts: ['DejaVu Sans'] });
  await page.evaluate(async () => {
    const { Actor, createStage, FlexLayout, ImageContent, Text } = troupe;
    const stage = await createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
    const source = { width: 2, height: 1, data: Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 255) };
    const font = '14px "DejaVu Sans"';
    const makers = [
      (parent, props) => new Text(parent, { text: 'One line', font, textAlign: 'center', ...props }),
      (parent, props) =>
        new Text(parent, { text: 'Words that wrap onto a second line of text', font, wrap: true, ...props }),
      (parent, props) => new Actor(parent, { content: new ImageContent({ source }), ...props }),
      (parent, props) => new Actor(parent, { content: new ImageContent({ source, gravity: 'contain' }), ...props }),
    ];
    const box = { width: 190, height: 54, backgroundColor: '#eee' };
    const padded = makers.map((make, row) => {
      make(new Actor(stage, { ...box, x: 200, y: 60 * row }), { x: 20, y: 6, width: 160, height: 44 });
      return make(stage, { ...box, y: 60 * row });
    });
    new Actor(stage, { ...box, x: 200, y: 240, content: new ImageContent({ source }) });
    padded.push(new Actor(stage, { ...box, y: 240, content: new ImageContent({ source }), layout: new FlexLayout() }));
    stage.tick(0);
    for (const actor of padded) actor.padding = [6, 10, 4, 20];
    stage.tick(0);
  });
  const pixels = await screenshot(page, 'padding');
  let differing = 0;
  for (let y = 0; y < 300; y++) {
    for (let x = 0; x < 200; x++)
      differing += +pixels.at(x, y).some((value, i) => Math.abs(value - pixels.at(x + 200, y)[i]) > 1);
  }
  expect(differing).toBe(0);
  // The image keeps out of its padding, except as a container's backdrop.
  expect([pixels.at(10, 150), pixels.at(22, 150), pixels.at(10, 270)]).toEqual([
    [238, 238, 238],
    [255, 0, 0],
    [255, 0, 0],
  ]);
});

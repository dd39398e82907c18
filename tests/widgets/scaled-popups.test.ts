import { Actor, Box, Rect } from 'troupe-engine';
import { Button, Dialog, Menu, Select, showToast, Toast, Tooltip } from 'troupe-engine/widgets';
import { expect, test } from 'vitest';
import { pointer } from '../input/devices.ts';
import { textStage } from '../text/measuring.ts';

const rectOf = (actor) => Box.toRect(Box.fromVertices(actor.stageVertices()));
const scaleOf = (actor) => rectOf(actor).width / actor.width;
const many = Array.from({ length: 30 }, (_, index) => `Option ${index}`);

/** Where each kind of popup is on a screen of 640 × 480 that is drawn at a scale, in the screen's own pixels. */
async function placesAt(scale, textDirection, props = { scale }) {
  const stage = await textStage({ width: 640 * scale, height: 480 * scale });
  const screen = new Actor(stage, { width: 640, height: 480, textDirection, ...props });
  const button = new Button(screen, { x: 560, y: 20, text: 'Go' });
  const dialog = new Dialog(screen, { title: 'Settings' });
  const menu = new Menu(screen, { items: ['a', 'b'] });
  const widgets = [
    new Select(screen, { x: 300, y: 400, options: many }),
    new Menu(button, { items: many }),
    new Tooltip(button, { text: 'Starts a new game' }),
    new Toast(screen, { text: 'Saved' }),
    menu,
    dialog,
    new Select(dialog, { options: many }),
  ];
  return widgets.map((widget) => {
    widget.show(widget === menu ? { x: 200 * scale, y: 100 * scale } : undefined);
    stage.tick(200);
    const rect = rectOf(widget instanceof Select ? widget.accessibleState.controls : widget);
    if (widget !== dialog) widget.close();
    return Object.values(rect).map((length) => length / scale);
  });
}

const double = [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

test.each([
  [2, 'ltr', undefined],
  [0.5, 'rtl', undefined],
  [2, 'rtl', { transform: double }],
  [2, 'ltr', { childTransform: double }],
])(
  'on a screen scaled by %d (%s, %j), popups are where and as large as on the plain one',
  async (scale, way, props) => {
    const plain = (await placesAt(1, way)).flat();
    const scaled = (await placesAt(scale, way, props)).flat();
    // A popup's corner is rounded to the stage's pixels, and a list in a dialog follows two such corners.
    for (const [at, length] of scaled.entries()) expect(Math.abs(length - plain[at]), `${at}`).toBeLessThanOrEqual(2);
  },
);

test('an open popup follows a change of scale, takes clicks there, and keeps its own scale', async () => {
  const stage = await textStage();
  const screen = new Actor(stage, { scale: 0 });
  const dialog = new Dialog(screen, { scale: 0.5, visible: true });
  new Button(dialog, { text: 'Yes' }).on('clicked', () => dialog.close());
  stage.tick(200);
  screen.scale = 1.5;
  stage.tick(16);
  expect([dialog.scale, scaleOf(dialog)]).toEqual([0.5, expect.closeTo(0.75)]);
  const { x, y } = Rect.center(rectOf(dialog.firstChild));
  pointer(stage).down(x, y).up();
  expect([dialog.open, dialog.parent, stage.children]).toEqual([false, screen, [screen]]);
});

test("a tooltip leaves out its target's own scale, is never mirrored, and can keep its size on a map", async () => {
  const stage = await textStage();
  const map = new Actor(stage, { x: 400, y: 200, scaleX: -2, scaleY: 2 });
  const tooltip = new Tooltip(new Actor(map, { width: 8, height: 8, scale: 4 }), { text: 'Inn', visible: true });
  stage.tick(200);
  const [left, right] = tooltip.stageVertices();
  expect(right.x - left.x).toBeCloseTo(2 * tooltip.width);
  tooltip.inheritScale = false;
  stage.tick(16);
  expect(scaleOf(tooltip)).toBeCloseTo(1);
});

test('toasts of different scales do not overlap', async () => {
  const stage = await textStage();
  const large = new Actor(stage, { scale: 2 });
  const toasts = [stage, large, stage].map((parent) => showToast(parent, 'Saved'));
  stage.tick(200);
  const [top, middle, bottom] = toasts.map(rectOf);
  expect(top.y + top.height).toBeLessThan(middle.y);
  expect(middle.y + middle.height).toBeLessThan(bottom.y);
});

import { Actor, ClickAction, DragAction, DropAction } from 'troupe-engine';
import { expect, test } from 'vitest';
import { headless } from '../headless.ts';
import { box, pointer, record } from './devices.ts';

async function scene(props = {}, parentProps = {}) {
  const stage = await headless();
  const table = new Actor(stage, parentProps);
  const card = box(table, 'card', [10, 10, 50, 50]);
  return { stage, card, drag: card.addAction(new DragAction(props)), mouse: pointer(stage) };
}

const placeOf = ({ x, y }) => [Math.round(x), Math.round(y)];

test('a dragged actor stays under the pointer in a scaled and turned parent, and does not click', async () => {
  const { card, mouse } = await scene({}, { x: 300, scale: 2, rotation: 90 });
  const log = record(card.addAction(new ClickAction()), 'clicked');
  mouse.down(260, 40).move(220, 140).up();
  expect([placeOf(card), log]).toEqual([[60, 30], []]);
});

test('a drag keeps to its axis and its area, and comes back with the pointer', async () => {
  const { card, drag, mouse } = await scene({ axis: 'x', area: { x: 0, y: 0, width: 100, height: 100 } });
  mouse.down(20, 20).move(50, 90);
  expect(placeOf(card)).toEqual([40, 10]);
  drag.axis = 'both';
  mouse.move(500, -40);
  expect(placeOf(card)).toEqual([100, 0]);
  mouse.move(60, 60);
  expect(placeOf(card)).toEqual([50, 50]);
});

test('a dragged actor does not lag behind by its transition', async () => {
  const { card, mouse } = await scene();
  card.transition = { duration: 500 };
  mouse.down(20, 20).move(60, 20);
  expect(placeOf(card)).toEqual([50, 10]);
});

test('each move may be refused', async () => {
  const { card, drag, mouse } = await scene();
  drag.on('drag-progress', ({ x }) => x < 100);
  const log = record(drag, 'drag-motion');
  mouse.down(20, 20).move(60, 20).move(200, 20).up();
  expect([placeOf(card), log]).toEqual([[50, 10], ['drag-motion']]);
});

test.each(['drag-begin', 'drag-progress', 'drag-motion', 'drag-end', 'between moves'])(
  'destroying the handle at %s ends the drag once, and the next drag works',
  async (when) => {
    const { stage, card, drag, mouse } = await scene();
    const handle = new Actor(stage, { x: 10, y: 10 });
    drag.handle = handle;
    const log = record(drag, 'drag-begin drag-end');
    if (when.startsWith('drag')) drag.on(when, () => handle.destroy());
    mouse.down(20, 20).move(40, 20);
    if (!when.startsWith('drag')) handle.destroy();
    mouse.move(60, 20).up();
    expect([log, placeOf(card), drag.handle]).toEqual([['drag-begin', 'drag-end'], [10, 10], null]);
    mouse.down(20, 20).move(40, 20).up();
    expect(placeOf(card)).toEqual([30, 10]);
  },
);

test('a handle made as the drag begins moves in place of the actor', async () => {
  const { stage, card, drag, mouse } = await scene();
  drag.on('drag-begin', () => drag.set({ handle: new Actor(stage, { x: 100, y: 100 }) }));
  mouse.down(20, 20).move(50, 60);
  expect([placeOf(card), placeOf(drag.handle)]).toEqual([
    [10, 10],
    [130, 140],
  ]);
});

test('drop targets are found through the dragged actor, and may refuse it', async () => {
  const { stage, card, drag, mouse } = await scene();
  box(card, 'face', [0, 0, 50, 50]);
  const [bin, wall] = ['bin', 'wall'].map((name, index) => {
    const target = box(stage, name, [100 + 200 * index, 0, 100, 100]);
    target.lower();
    return target.addAction(new DropAction({ name }));
  });
  wall.on('can-drop', ({ dragged }) => dragged !== card);
  const log = record([bin, wall], 'over-in over-out drop drop-cancel');
  drag.on('drag-end', ({ dropTarget, cancelled }) => log.push(`end ${dropTarget?.name} ${cancelled}`));
  mouse.down(20, 20).move(150, 20).move(350, 20).up();
  expect(log.splice(0)).toEqual(['bin over-in', 'bin over-out', 'wall drop-cancel', 'end undefined false']);
  mouse.down(350, 20).move(150, 20).up();
  expect(log.splice(0)).toEqual(['bin over-in', 'bin drop', 'bin over-out', 'end bin false']);
  mouse.down(150, 20).move(170, 20).cancel();
  expect(log).toEqual(['bin over-in', 'bin drop-cancel', 'bin over-out', 'end undefined true']);
  expect(card.reactive).toBe(true);
});

test('an actor with margins and no position of its own moves just as far as the pointer', async () => {
  const stage = await headless({ mergeMotion: false });
  const card = new Actor(stage, { width: 50, height: 50, margin: 10, reactive: true, actions: [new DragAction()] });
  stage.inject({ type: 'pointerdown', stageX: 20, stageY: 20 });
  stage.inject({ type: 'pointermove', stageX: 120, stageY: 50 });
  expect(placeOf(card.allocation)).toEqual([110, 40]);
});

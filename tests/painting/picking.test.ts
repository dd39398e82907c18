import fc from 'fast-check';
import { Actor, Clone } from 'troupe-engine';
import { expect, test } from 'vitest';
import { isLong, timeout } from '../fuzzing.ts';
import { headless } from '../headless.ts';

const square = (parent, props) => new Actor(parent, { width: 100, height: 100, reactive: true, ...props });

test('the last-painted reactive actor is picked, whatever its opacity, z or parent', async () => {
  const stage = await headless();
  const below = square(stage, { z: 1 });
  const inert = square(stage, { x: 50, reactive: false });
  const child = square(inert, { y: 50, opacity: 0 });
  square(stage, { visible: false });
  const points = [
    [60, 10],
    [60, 60],
    [120, 10],
    [149.9, 149.9],
    [150, 100],
    [-1, 0],
  ];
  expect(points.map(([x, y]) => stage.actorAt(x, y))).toEqual([below, child, stage, child, stage, stage]);
  expect(stage.actorAt(60, 10, 'all')).toBe(inert);
});

test('clips bind picking, with their corners and under a turn; what a clone shows is not picked', async () => {
  const stage = await headless();
  const round = square(stage, { clipToAllocation: true, cornerRadius: 50, reactive: false });
  const inRound = square(round, { width: 300 });
  const turned = square(stage, { x: 300, y: 100, rotation: 45, clip: [0, 0, 50, 50], reactive: false });
  const inTurned = square(turned);
  new Clone(stage, { source: round, y: 300 });
  const points = [
    [50, 50],
    [5, 5],
    [150, 50],
    [300, 135],
    [300, 180],
    [50, 350],
  ];
  expect(points.map(([x, y]) => stage.actorAt(x, y))).toEqual([inRound, stage, stage, inTurned, stage, stage]);
});

test('what lies behind the eye is not picked as a mirror image', async () => {
  const stage = await headless();
  square(stage, { x: 270, y: 190, z: 900 });
  expect(stage.actorAt(320, 240)).toBe(stage);
});

/** Picks by walking the whole tree, with no paint list and no culling. Undefined if the point is too near an edge. */
function walk(actor, x, y) {
  const local = actor.visible && actor.stageToLocal(x, y);
  if (!local) return null;
  const margin = Math.min(local.x, local.y, actor.width - local.x, actor.height - local.y);
  if (Math.abs(margin) < 0.05) return undefined;
  if (actor.clipToAllocation && margin < 0) return null;
  for (const child of actor.children.sort((a, b) => a.zIndex - b.zIndex).reverse()) {
    const found = walk(child, x, y);
    if (found !== null) return found;
  }
  return margin > 0 ? actor : null;
}

test('culling never hides an actor that has come into view, after any edits', { timeout }, async () => {
  const far = fc.integer({ min: -900, max: 900 });
  const shift = (x) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, 0, 0, 1];
  const change = fc.oneof(
    fc.record({ x: far, y: far }),
    fc.record({ translationY: far }),
    fc.record({ width: fc.integer({ min: 50, max: 1500 }) }),
    fc.record({ rotation: fc.integer({ min: 0, max: 360 }), scale: fc.constantFrom(0.5, 1, 3) }),
    fc.record({ visible: fc.boolean() }),
    fc.record({ clipToAllocation: fc.boolean() }),
    fc.record({ childTransform: fc.option(far.map(shift)) }),
    fc.record({ offscreenRedirect: fc.constantFrom('never', 'always') }),
    fc.constant({ x: 0, y: 0, translationY: 0 }),
    fc.record({ zIndex: fc.integer({ min: -2, max: 2 }) }),
    fc.constantFrom('add', 'add', 'move', 'destroy', 'crowd'),
  );
  const stage = await headless({ width: 300, height: 300 });
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(), fc.nat(), change, fc.boolean()), { minLength: 40, maxLength: 80 }),
      (edits) => {
        for (const child of stage.children) child.destroy();
        let actors = [];
        for (const [a, b, edit, look] of edits) {
          const [actor, other] = [actors[a % actors.length], actors[b % (actors.length + 1)] ?? stage];
          if (edit === 'add' || actors.length < 5)
            actors.push(square(other, { x: (a % 1400) - 600, y: (b % 400) - 100, width: 250, height: 250 }));
          else if (edit === 'crowd') {
            // So many children make their parent a transform root, and fill several chunks.
            const crowd = Array.from({ length: 40 + (a % 100) }, (_, i) =>
              square(actor, { x: 30 * i - 900, y: b % 200 }),
            );
            actors.push(crowd[0], crowd[33], crowd.at(-1));
          } else if (edit === 'destroy') actor.destroy();
          else if (edit !== 'move') actor.set(edit);
          else if (!actor.contains(other)) other.addChild(actor);
          actors = actors.filter((one) => !one.destroyed);
          for (let point = 0; look && point < 9; point++) {
            const [x, y] = [10.3 + 140 * (point % 3), 10.7 + 140 * Math.floor(point / 3)];
            const expected = walk(stage, x, y);
            if (expected) expect(stage.actorAt(x, y).entity).toBe(expected.entity);
          }
        }
      },
    ),
    { seed: Number(process.env.FUZZ_SEED ?? 5), numRuns: isLong ? 1500 : 100 },
  );
});

test('a map that moves, turns and zooms by small steps never hides a tile at the edge of the view', async () => {
  const stage = await headless({ width: 300, height: 300 });
  const map = square(stage, { width: 0, height: 0 });
  // Each column of tiles fills one chunk, so that chunks come into view one by one.
  for (let i = 0; i < 64 * 64; i++)
    square(map, { x: 20 * (i >> 6) - 640, y: 20 * (i & 63) - 640, width: 20, height: 20 });
  let rebuilt = 0;
  for (let step = 1; step <= 200; step++) {
    const before = stage.$world.Chunks.nearAt.reduce((a, b) => Math.max(a, b));
    map.set({ x: 150 + 250 * Math.sin(step / 30), y: 150, rotation: step / 10, scale: 1 + Math.sin(step / 20) / 4 });
    stage.tick(16);
    if (stage.$world.Chunks.nearAt.reduce((a, b) => Math.max(a, b)) !== before) rebuilt++;
    for (const [x, y] of [0.3, 299.7].flatMap((x) => [0.3, 299.7].map((y) => [x, y]))) {
      const tile = stage.actorAt(x, y);
      expect(tile.parent).toBe(map);
      expect(stage.$world.Chunks.drawn[stage.$world.Listing.chunk[tile.entity]]).toBe(1);
    }
  }
  expect(rebuilt).toBeLessThan(100);
});

test('scrolling a long list draws only the rows near the view', async () => {
  const stage = await headless();
  const list = new Actor(stage, { width: 100, height: 100, clipToAllocation: true });
  const rows = new Actor(list);
  const made = Array.from({ length: 5000 }, (_, i) => square(rows, { y: 10 * i, height: 10 }));
  for (const row of [0, 1, 3, 2500, 2490, 4990]) {
    rows.y = -10 * row;
    expect(stage.actorAt(5, 95)).toBe(made[row + 9]);
    // Culling works on chunks of 64 actors, and ten rows lie in at most two.
    expect(stage.$world.Commands.slabCount[0] * 16).toBeLessThanOrEqual(2 * 64);
  }
});

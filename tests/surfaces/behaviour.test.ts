import {
  Actor,
  Bounce,
  DeformEffect,
  DragAction,
  Glide,
  loadScript,
  MagicLamp,
  PageTurn,
  Wobbly,
  Zoom,
} from 'troupe-engine';
import { describe, expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';

const box = { x: 100, y: 50, width: 200, height: 100 };
const near = (x, y, z = 0) => ({ x: expect.closeTo(x, 2), y: expect.closeTo(y, 2), z: expect.closeTo(z, 2) });

async function scene(surface) {
  const stage = await headless();
  const actor = new Actor(stage, { ...box, name: 'window', reactive: true });
  return { stage, actor, surface: actor.addEffect(surface) };
}

class Custom extends DeformEffect {
  constructor(deform, props) {
    super(props);
    this.deform = deform;
  }
}

describe('opening and closing', () => {
  test.each([Zoom, Bounce, Glide, MagicLamp, PageTurn].map((Kind) => [Kind.name, Kind]))(
    'a %s closes, hides its actor, and opens again',
    async (_, Kind) => {
      const { stage, actor, surface } = await scene(new Kind());
      const closing = surface.close({ duration: 100, easing: 'linear' });
      stage.tick(25);
      expect([surface.progress, actor.visible]).toEqual([0.75, true]);
      stage.tick(75);
      expect([await closing.finished, surface.progress, actor.visible]).toEqual([true, 0, false]);
      const opening = surface.open();
      expect(actor.visible).toBe(true);
      stage.tick(1000);
      expect([await opening.finished, surface.progress]).toEqual([true, 1]);
    },
  );

  test('opening takes over from a close in flight, and the actor stays', async () => {
    const { stage, actor, surface } = await scene(new MagicLamp());
    const closing = surface.close({ duration: 100, easing: 'linear' });
    stage.tick(50);
    surface.open({ duration: 100, easing: 'linear' });
    stage.tick(50);
    expect([await closing.finished, surface.progress, actor.visible]).toEqual([false, 0.75, true]);
    surface.close({ duration: 100 }).seek(50).reverse();
    stage.tick(100);
    expect([surface.progress, actor.visible]).toEqual([0.75, true]);
  });

  test('a surface at rest opens from 0, and undoes the one that closed its actor', async () => {
    const { actor, surface } = await scene(new MagicLamp());
    surface.close({ duration: 0 });
    expect(actor.visible).toBe(false);
    const bounce = actor.addEffect(new Bounce());
    bounce.open();
    expect([bounce.progress, surface.progress, actor.visible]).toEqual([0, 1, true]);
  });

  test('destroying the actor ends the transition and frees the surface', async () => {
    const { stage, actor, surface } = await scene(new PageTurn());
    const closing = surface.close();
    stage.tick(100);
    actor.destroy();
    const heir = new Actor(stage, { ...box, reactive: true });
    stage.tick(100);
    expect([await closing.finished, surface.actor, stage.actorAt(295, 100)]).toEqual([false, null, heir]);
  });
});

describe('matrix surfaces', () => {
  test('they move the subtree at once, follow the allocation, and combine', async () => {
    const { stage, actor, surface } = await scene(new Zoom({ from: [0, 0, 20, 10] }));
    const corners = () => [0, 3].flatMap((corner) => Object.values(actor.stageVertices()[corner]).map(Math.round));
    surface.progress = 0.5;
    expect(corners()).toEqual([50, 25, 160, 80]);
    expect(surface.matrix).toEqual(
      [0.55, 0, 0, 0, 0, 0.55, 0, 0, 0, 0, 1, 0, -5, -2.5, 0, 1].map((value) => expect.closeTo(value)),
    );
    expect([stage.actorAt(60, 30), stage.actorAt(250, 100)]).toEqual([actor, stage]);
    actor.x = 300;
    stage.tick(0);
    expect(corners()).toEqual([150, 25, 260, 80]);
    actor.addEffect(new Bounce({ initialScale: 2, progress: 0 }));
    expect(corners()).toEqual([-100, -50, 120, 60]);
    surface.enabled = false;
    expect(corners()).toEqual([200, 0, 600, 200]);
    actor.effects = [];
    expect(corners()).toEqual([300, 50, 500, 150]);
  });

  test('an actor stands for the place where it is seen, until it is destroyed', async () => {
    const { stage, surface } = await scene(new Zoom());
    const icon = new Actor(new Actor(stage, { x: 400, y: 400, scale: 2 }), { x: 10, width: 20, height: 20 });
    surface.set({ from: icon, progress: 0 });
    expect(surface.extremes()).toEqual({ min: near(420, 400), max: near(460, 440) });
    icon.destroy();
    surface.queueRedraw();
    expect(surface.pointAt(1, 1)).toEqual(near(200, 100));
  });
});

describe('picking', () => {
  test('a button is hit where it is drawn, through two surfaces', async () => {
    const { stage, actor, surface } = await scene(new MagicLamp({ icon: [500, 400, 40, 40], progress: 0.7 }));
    const button = new Actor(actor, { x: 140, y: 40, width: 20, height: 20, reactive: true });
    const pick = (u, v, by = 0) => stage.actorAt(surface.pointAt(u, v).x + by, surface.pointAt(u, v).y);
    expect([pick(0.75, 0.5), pick(0.65, 0.5), pick(0.75, 0.65), stage.actorAt(250, 100)]).toEqual([
      button,
      actor,
      actor,
      stage,
    ]);
    actor.addEffect(new Custom((vertices) => vertices.set(vertices.map((value, i) => (i % 4 ? value : value - 90)))));
    expect([pick(0.75, 0.5, -90), pick(1, 0.5)]).toEqual([button, stage]);
  });

  test('a lifted page is hit in perspective, and its back hides the buttons unless it is clear', async () => {
    const { stage, actor, surface } = await scene(new PageTurn({ progress: 0.2, radius: 30 }));
    const button = new Actor(actor, { x: 180, y: 45, width: 6, height: 10, reactive: true });
    const { x, y, z } = surface.pointAt(183 / 200, 0.5);
    const seen = actor.localToStage(x - box.x, y - box.y, z);
    expect(Math.abs(seen.x - x)).toBeGreaterThan(20);
    expect(stage.actorAt(seen.x, seen.y)).toBe(actor);
    surface.backColor = 'transparent';
    expect(stage.actorAt(seen.x, seen.y)).toBe(button);
  });
});

describe('Wobbly', () => {
  test('the grabbed point keeps up with the actor, the rest trails, and letting go makes no jump', async () => {
    const { stage, actor, surface } = await scene(new Wobbly({ columns: 11, rows: 11 }));
    surface.grab(160, 60);
    for (let frame = 0; frame < 10; frame++) {
      actor.x += 10;
      stage.tick(11);
    }
    expect(surface.pointAt(0.3, 0.1)).toEqual(near(260, 60));
    const corner = surface.pointAt(1, 1);
    expect(corner.x).toBeLessThan(380);
    surface.release();
    stage.tick(0);
    expect(surface.pointAt(1, 1)).toEqual(near(corner.x, corner.y));
  });

  test('it swings the same way however time is cut into frames', async () => {
    const after = async (frames) => {
      const { stage, actor, surface } = await scene(new Wobbly());
      stage.tick(0);
      actor.set({ x: 200, width: 300 });
      for (let frame = 0; frame < frames; frame++) stage.tick(200 / frames);
      return surface.pointAt(1, 1);
    };
    const { x, y } = await after(1);
    expect(Math.abs(x - 500)).toBeGreaterThan(5);
    expect([await after(6), await after(50)]).toEqual([near(x, y), near(x, y)]);
  });

  test('a drag wobbles it, and once settled it asks for no frames', async () => {
    const { stage, actor, surface } = await scene(new Wobbly());
    const drag = actor.addAction(new DragAction());
    drag.on('drag-begin', ({ pressX, pressY }) => surface.grab(pressX, pressY));
    drag.on('drag-end', () => surface.release());
    for (const [type, x] of [
      ['pointerdown', 110],
      ['pointermove', 150],
      ['pointermove', 190],
      ['pointerup', 190],
    ]) {
      stage.inject({ type, stageX: x, stageY: 60 });
      stage.tick(16);
    }
    expect([actor.x, surface.moving, stage.$world.awake]).toEqual([180, true, true]);
    for (let frame = 0; frame < 150; frame++) stage.tick(16);
    expect([surface.moving, stage.$world.awake]).toEqual([false, false]);
  });

  test('a disabled one stops, and does not catch up when it is enabled again', async () => {
    const { stage, actor, surface } = await scene(new Wobbly());
    stage.tick(0);
    actor.x = 300;
    stage.tick(16);
    surface.enabled = false;
    actor.x = 0;
    surface.enabled = true;
    stage.tick(16);
    expect([surface.moving, surface.pointAt(0, 0)]).toEqual([false, near(0, 50)]);
  });
});

describe('DeformEffect', () => {
  test('it gets the flat grid at once, and again only after a change', async () => {
    const calls = [];
    const lift = (vertices, ...size) => {
      calls.push([[...vertices], size]);
      vertices[14] = 30;
    };
    const { stage, actor, surface } = await scene(new Custom(lift, { columns: 2, rows: 2 }));
    stage.tick(16);
    stage.tick(16);
    expect(calls).toEqual([
      [
        [0, 0, 0, 1, 200, 0, 0, 1, 0, 100, 0, 1, 200, 100, 0, 1],
        [200, 100],
      ],
    ]);
    expect(surface.pointAt(1, 0.5)).toEqual(near(300, 100, 15));
    actor.width = 50;
    expect(surface.extremes()).toEqual({ min: near(100, 50), max: near(150, 150, 30) });
  });

  test('NaN or an exception is reported once, and leaves the actor plain', async () => {
    const { stage, actor, surface } = await scene(new Custom((vertices) => vertices.fill(Number.NaN, 5, 6)));
    stage.tick(16);
    stage.tick(16);
    expect(stage.errors.splice(0).map(String)).toEqual([
      expect.stringContaining('y of vertex 1 must be a finite number from -1000000 to 1000000, not NaN'),
    ]);
    surface.deform = () => JSON.parse('');
    surface.queueRedraw();
    expect([stage.actorAt(150, 100), surface.pointAt(1, 1)]).toEqual([actor, near(300, 150)]);
    expect(stage.errors.splice(0)).toEqual([expect.any(SyntaxError)]);
  });

  test("deform() may ask for another surface's shape", async () => {
    const grid = { columns: 2, rows: 2 };
    const { stage, actor, surface } = await scene(new Custom(() => other.pointAt(1, 1), grid));
    const other = new Actor(stage, { width: 30, height: 10 }).addEffect(
      new Custom((vertices) => vertices.fill(7, 14, 15), grid),
    );
    expect([surface.pointAt(1, 1), other.pointAt(1, 1)]).toEqual([near(300, 150), near(30, 10, 7)]);
    expect(stage.actorAt(150, 100)).toBe(actor);
  });

  test('deform() may grow the memory, or destroy its actor', async () => {
    const { stage, actor, surface } = await scene(
      new Custom((vertices) => {
        for (let i = 0; i < 3000; i++) new Actor(stage.world);
        vertices[0] = -10;
      }),
    );
    expect(stage.actorAt(95, 50.1)).toBe(actor);
    surface.deform = () => actor.destroy();
    surface.queueRedraw();
    stage.tick(16);
    expect(stage.actorAt(150, 100)).toBe(stage);
  });
});

test('meshes keep their shapes while others come and go, and their room is used again', async () => {
  const { stage, surface } = await scene(new PageTurn({ progress: 0.9, rows: 200 }));
  stage.tick(0);
  const kept = new Actor(stage, box).addEffect(new PageTurn({ progress: 0.3, angle: 30, rows: 5 }));
  const shape = kept.extremes();
  const churn = () => {
    for (let columns = 100; columns < 200; columns++) surface.set({ columns }).extremes();
    return stage.stats.memoryBytes;
  };
  expect(churn()).toBe(churn());
  expect(kept.extremes()).toEqual(shape);
});

test('options without a meaning are refused by name', async () => {
  const { surface } = await scene(new MagicLamp());
  expectRefusal(() => surface.set({ rows: 1 }), 'invalid-value', 'window', 'rows', 'from 2 to 256');
  expectRefusal(() => surface.set({ stretch: 1 }), 'invalid-value', 'stretch', 'from 0 to 0.99');
  expectRefusal(() => surface.set({ icon: [0, 0, -1, 5] }), 'invalid-value', 'icon');
  expectRefusal(() => surface.pointAt(Number.NaN, 0), 'invalid-value', 'u must');
  expectRefusal(() => surface.close({ duraton: 5 }), 'unknown-property', 'duration');
  expectRefusal(() => new Wobbly({ stiffness: 100 }), 'invalid-value', 'stiffness');
  expectRefusal(() => new Zoom().open(), 'invalid-value', 'addEffect');
});

test("a script's page turn has Clutter's period and tiles", async () => {
  const stage = await headless();
  const effect = {
    id: 'turn',
    type: 'ClutterPageTurnEffect',
    period: 0.25,
    angle: 30,
    radius: 12,
    'x-tiles': 8,
    'y-tiles': 4,
  };
  const turn = loadScript(stage, { type: 'ClutterActor', effects: [effect] }).get('turn');
  expect([turn.progress, turn.angle, turn.radius, turn.columns, turn.rows]).toEqual([0.75, 30, 12, 9, 5]);
  class Ripple extends DeformEffect {}
  const own = loadScript(stage, { id: 'ripple', type: 'Ripple', 'x-tiles': 3 }, { types: { Ripple } });
  expect(own.get('ripple').columns).toBe(4);
  expectRefusal(() => loadScript(stage, { ...effect, period: 2 }), 'script-invalid', 'period');
});

test('a surface beyond the limit on vertices is reported and stays plain', async () => {
  const stage = await headless();
  // 90 grids of 258 × 258 are just under 6,000,000.
  const lifted = () => new Custom((vertices) => vertices.fill(48, -2, -1), { columns: 256, rows: 256 });
  const pages = Array.from({ length: 91 }, () => new Actor(stage, box).addEffect(lifted()));
  stage.tick(0);
  expect(stage.errors.splice(0).map(({ code }) => code)).toEqual(['limit']);
  expect(pages[89].pointAt(1, 1).z).toBeCloseTo(48);
  expect(pages[90].pointAt(1, 1)).toEqual(near(300, 150));
});

test('a flat surface follows a move or a resize of its actor at once', async () => {
  const { stage, actor } = await scene(new Zoom({ progress: 0.5 }));
  const child = new Actor(actor, { width: 200, height: 100 });
  stage.tick(0);
  // Half way to its centre, it has half its size about that centre.
  actor.x = 300;
  expect(child.stageVertices()[0]).toEqual({ x: expect.closeTo(350), y: expect.closeTo(75) });
  actor.y = 250;
  expect([stage.actorAt(400, 280), stage.actorAt(400, 270)]).toEqual([actor, stage]);
  actor.width = 400;
  expect([stage.actorAt(405, 300), stage.actorAt(395, 300)]).toEqual([actor, stage]);
  actor.height = 200;
  expect(actor.localToStage(0, 0)).toEqual({ x: expect.closeTo(400), y: expect.closeTo(300) });
});

test.each([
  ['a zoom', (from) => new Zoom({ from })],
  ['a magic lamp', (icon) => new MagicLamp({ icon })],
])('%s lands a scaled, turned and shifted actor on its icon, and leaves it as it was', async (_, make) => {
  const { stage, actor, surface } = await scene(make({ x: 400, y: 400, width: 40, height: 20 }));
  actor.set({ scale: 0.5, rotation: 30, translationX: 70, pivot: [0.5, 0.5] });
  const before = actor.stageVertices();
  surface.progress = 0;
  stage.tick();
  const hit = ([x, y]) => stage.actorAt(x, y) === actor;
  const [inside, outside] = [
    [
      [402, 402],
      [438, 418],
    ],
    [
      [398, 402],
      [442, 418],
      [420, 398],
      [420, 422],
    ],
  ];
  expect([inside.every(hit), outside.some(hit)]).toEqual([true, false]);
  actor.removeEffect(surface);
  expect(actor.stageVertices()).toEqual(before);
});

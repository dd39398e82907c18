import * as troupe from 'troupe-engine';
import { expect, test } from 'vitest';
import { headless } from '../headless.ts';

const { Actor } = troupe;
const codes = (stage) => stage.errors.splice(0).map((error) => error.code);

/** An actor that runs `action` the first time that it is measured. */
function measured(parent, action, props = {}) {
  let pending = action;
  class Measured extends Actor {
    measure() {
      const run = pending;
      pending = null;
      run?.(this);
      return { min: 10, natural: 10 };
    }
  }
  return new Measured(parent, props);
}

test('a listener that causes its own signal, even twice over, is stopped and reported once', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { x: 0 });
  const stop = actor.on('notify:x', () => actor.set({ x: actor.x + 1 }).set({ x: actor.x + 1 }));
  actor.x = 1;
  expect(stage.errors[0].message).toContain('notify:x');
  expect(codes(stage)).toEqual(['limit']);
  stop();
  const heard = [];
  actor.on('notify:x', (x) => heard.push(x));
  actor.x = -1;
  expect(heard).toEqual([-1]);
});

test('a loop of listeners through a thousand actors is stopped before the stack overflows', async () => {
  const stage = await headless();
  const ring = Array.from({ length: 1000 }, () => new Actor(stage, { x: 0 }));
  for (const [at, actor] of ring.entries()) actor.on('notify:x', (x) => ring[(at + 1) % 1000].set({ x: x + 1 }));
  ring[0].x = 1;
  expect(codes(stage)).toEqual(['limit']);
  expect([ring[100].x, ring[101].x]).toEqual([101, 0]);
});

test('a listener of a constraint that causes its own signal is stopped too', async () => {
  const stage = await headless();
  const bind = new Actor(stage).addConstraint(new troupe.BindConstraint());
  bind.on('notify:offset', () => bind.offset++);
  bind.offset = 1;
  expect(codes(stage)).toEqual(['limit']);
});

test('a child that respawns when it is destroyed lets its parent be destroyed', async () => {
  const stage = await headless();
  const parent = new Actor(stage);
  const spawn = () => new Actor(parent).on('destroy', spawn);
  spawn();
  parent.firstChild.destroy();
  expect(parent.children.length).toBe(1);
  parent.destroy();
  expect([stage.stats.actors, codes(stage)]).toEqual([0, ['destroyed']]);
});

test('an action that is added in a destroy listener stays free', async () => {
  const stage = await headless();
  const [actor, action] = [new Actor(stage), new troupe.TapAction()];
  actor.on('destroy', () => actor.addAction(action));
  actor.destroy();
  expect(new Actor(stage).addAction(action).actor.destroyed).toBe(false);
});

test('a surface is let go when the layout that it asks for destroys its actor', async () => {
  const stage = await headless();
  const actor = measured(stage, (self) => self.destroy());
  const surfaces = [new troupe.Zoom({ progress: 0.5 }), new troupe.Bounce({ progress: 0.5 })];
  actor.effects = surfaces;
  expect(surfaces.map((surface) => surface.actor)).toEqual([null, null]);
  expect(new Actor(stage, { width: 8, height: 8 }).stageVertices()[3]).toEqual({ x: 8, y: 8 });
});

test('a constraint does not adjust the request of an actor that measuring has destroyed', async () => {
  const stage = await headless();
  const asked = [];
  class Adjusting extends troupe.Constraint {
    adjustRequest(actor, _, request) {
      asked.push(actor);
      return request;
    }
  }
  measured(stage, (self) => self.destroy(), { constraints: [new Adjusting()] });
  stage.tick(16);
  expect([asked, stage.errors]).toEqual([[], []]);
});

test('an actor that takes the id of one destroyed by its own measuring does not get its size', async () => {
  const stage = await headless();
  let heir = null;
  const actor = measured(stage, (self) => {
    self.destroy();
    heir = new troupe.Clone(stage, { height: 5 });
  });
  const { entity } = actor;
  stage.tick(0);
  expect([heir.entity, heir.allocation.width]).toEqual([entity, 0]);
});

/** An actor that runs `action` the first time that it is deformed. */
function deformed(parent, action) {
  let pending = action;
  class Deformed extends troupe.DeformEffect {
    deform(vertices) {
      const run = pending;
      pending = null;
      run?.();
      vertices[0] += 1;
    }
  }
  return new Actor(parent, { width: 100, height: 100, reactive: true, effects: [new Deformed()] });
}

test('a pick does not find an actor outside the tree that a deformation gave the id of one that it destroyed', async () => {
  const stage = await headless();
  const props = { width: 100, height: 100, reactive: true };
  const bent = deformed(stage, () => {
    button.destroy();
    expect(new Actor(stage.world, props).entity).toBe(button.entity);
  });
  const button = new Actor(bent, props);
  expect(stage.actorAt(50, 50)).toBe(bent);
  expect([button.destroyed, codes(stage)]).toEqual([true, []]);
});

test.each(Object.entries({ deformed, measured }))(
  'a pick gives a stage that is destroyed while %s',
  async (_, make) => {
    const stage = await troupe.createStage({ width: 100, height: 100 });
    make(stage, () => stage.destroy());
    expect(stage.actorAt(5, 5)).toBe(stage);
    expect(stage.destroyed).toBe(true);
  },
);

test('a layout may animate a size while another animation of that size is reading its start', async () => {
  const stage = await headless();
  const parent = new Actor(stage);
  const child = new Actor(parent);
  let inner = null;
  let isArmed = true;
  class Meddling extends troupe.LayoutManager {
    measure() {
      return { min: 0, natural: 10 };
    }
    arrange() {
      if (isArmed) {
        isArmed = false;
        inner = child.animate({ width: '60%' }, { duration: 40 });
      }
      return [{ x: 0, y: 0, width: 20, height: 20 }];
    }
  }
  parent.layout = new Meddling();
  const outer = child.animate({ width: '30%' }, { duration: 40 });
  for (const ms of [16, 100]) stage.tick(ms);
  expect([stage.errors, await outer.finished, await inner.finished]).toEqual([[], false, true]);
});

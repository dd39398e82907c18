import { Actor, KeyframeTransition, PropertyTransition, States, TransitionGroup } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { record, sample, second } from './recording.ts';

const tenth = { duration: 100, easing: 'linear' };

async function scene(count = 1) {
  const stage = await headless();
  const actors = Array.from({ length: count }, () => new Actor(stage, { x: 0, y: 0 }));
  return { stage, actors, actor: actors[0], xs: () => actors.map(({ x }) => Math.round(x)) };
}

test.each([
  ['the kernel', 'linear'],
  ['JavaScript', (t) => t],
])('a sequence in %s starts each step from the last, and seeks and reverses as one', async (_, easing) => {
  const { stage, actor } = await scene();
  const step = { duration: 100, easing };
  const group = new TransitionGroup().to(actor, { x: 100 }, step).to(actor, { y: 40 }, step).to(actor, { x: 20 }, step);
  const read = () => [actor.x, actor.y].map(Math.round);
  expect([group.play().duration, stage.stats.transitions]).toEqual([300, 1]);
  expect(sample(stage, [50, 100, 100, 100], read)).toEqual([
    [50, 0],
    [100, 20],
    [60, 40],
    [20, 40],
  ]);
  expect([150, 50].map((ms) => group.seek(ms) && read())).toEqual([
    [100, 20],
    [50, 0],
  ]);
  group.seek(250).reverse();
  expect(sample(stage, [100, 500], read)).toEqual([
    [100, 20],
    [0, 0],
  ]);
  expect(await group.finished).toBe(true);
});

test('a step that overlaps takes over from where the earlier one is', async () => {
  const { stage, actor, xs } = await scene();
  new TransitionGroup()
    .to(actor, { x: 100 }, tenth)
    .to(actor, { x: 0 }, { ...tenth, at: 60 })
    .play();
  expect(sample(stage, [30, 80, 50], xs).flat()).toEqual([30, 30, 0]);
});

test('a stagger shows every start value at once, and outlives one of its actors', async () => {
  const { stage, actors, xs } = await scene(3);
  const group = new TransitionGroup().to(actors, { x: 0 }, { ...tenth, from: { x: 100 }, stagger: 40 }).play();
  expect([xs(), ...sample(stage, [50], xs)]).toEqual([
    [100, 100, 100],
    [50, 90, 100],
  ]);
  actors.shift().destroy();
  const heir = new Actor(stage, { x: 7 });
  expect(sample(stage, [50, 80], xs)).toEqual([
    [40, 80],
    [0, 0],
  ]);
  expect([await group.finished, heir.x]).toEqual([true, 7]);
  group.restart();
  for (const actor of actors) actor.destroy();
  expect(await group.finished).toBe(false);
});

test('members keep their laps, easing and offsets, nest, take the group’s target and send their signals', async () => {
  const { stage, actor } = await scene();
  const pulse = new PropertyTransition({
    propertyName: 'x',
    to: 100,
    duration: 100,
    easing: 'ease-in-quad',
    repeat: 2,
    autoReverse: true,
  });
  const hop = new KeyframeTransition({
    propertyName: 'y',
    keyframes: [{ at: 0.25, value: 60 }, { value: 0 }],
    duration: 200,
  });
  const group = new TransitionGroup()
    .add(pulse, 100)
    .append(new TransitionGroup({ direction: 'backward' }).to(actor, { z: [0, 10, 40] }, tenth))
    .add(hop);
  const log = record(hop, undefined, record(pulse, undefined, [], 'pulse '), 'hop ');
  actor.addTransition('dance', group);
  expect(sample(stage, [50, 80, 140, 60, 95], () => [actor.x, actor.y, actor.z].map(Math.round))).toEqual([
    [0, 60, 40],
    [9, 28, 40],
    [9, 0, 40],
    [9, 0, 40],
    [100, 0, 25],
  ]);
  expect(log.join()).toBe(
    'hop started,pulse started,hop completed 1,hop stopped true,pulse completed 3,pulse stopped true',
  );
});

test('a set duration stretches the members', async () => {
  const { stage, actors, xs } = await scene(2);
  new TransitionGroup({ duration: 2000 }).to(actors, { x: 100 }, { ...tenth, stagger: (index) => index * 100 }).play();
  expect(sample(stage, [500, 1000], xs)).toEqual([
    [50, 0],
    [100, 50],
  ]);
});

test('cycles, endless members and a twice-eased member are refused', async () => {
  const { stage, actor } = await scene();
  const [outer, inner] = [new TransitionGroup(), new TransitionGroup({ easing: 'ease' })];
  outer.add(inner.to(actor, { x: 1 }).to(actor, { x: 2 }));
  expectRefusal(() => inner.add(outer), 'cycle');
  expectRefusal(
    () => outer.to(actor, { x: 1 }, { repeat: Infinity }),
    'invalid-value',
    'repeat must be a finite number',
  );
  expectRefusal(() => outer.to(actor, { x: 1 }, { stagger: -1 }), 'invalid-value', 'stagger');
  expectRefusal(() => outer.play(), 'not-animatable', 'eased twice');
  expect(stage.stats.transitions).toBe(0);
  const nest = (group) => nest(group.add(new TransitionGroup()).members.at(-1));
  expectRefusal(() => nest(outer), 'limit', '16');
});

test('states have a transition for each pair, and interrupt from the current values', async () => {
  const { stage, actor } = await scene();
  const states = new States(second)
    .define('idle', actor, { x: 0, reactive: true })
    .define('open', actor, { x: 100, reactive: false })
    .define('gone', actor, { x: -100 })
    .setTransition('open', 'idle', { duration: 100 })
    .setTransition(null, 'idle', { duration: 500 });
  const log = record(states, ['notify:state', 'completed']);
  states.warp('idle');
  const opening = states.go('open');
  expect([actor.reactive, sample(stage, [600], () => actor.x)]).toEqual([false, [60]]);
  states.state = 'idle';
  expect([sample(stage, [50, 50], () => actor.x), await opening]).toEqual([[30, 0], false]);
  states.warp('gone').go('idle');
  expect(sample(stage, [250], () => actor.x)).toEqual([-50]);
  expect(log.slice(2, 5)).toEqual(['notify:state open', 'notify:state idle', 'completed idle']);
  expectRefusal(() => states.go('opne'), 'invalid-value', '"open"');
  expectRefusal(() => states.define('open', actor, { x: 'far' }), 'invalid-value', '"far"');
});

test('a group’s duration follows its members as they change, move and leave, also inside another group', () => {
  const [short, long] = [100, 300].map((duration) => new PropertyTransition({ duration }));
  const inner = new TransitionGroup().append(short).append(long);
  const outer = new TransitionGroup().add(inner, 1000);
  const changes = [
    () => {},
    () => long.set({ speed: 2 }),
    () => short.set({ repeat: 4 }),
    () => inner.remove(short),
    () => inner.add(long, 0),
  ];
  const durations = changes.map((change) => {
    change();
    return outer.duration;
  });
  expect(durations).toEqual([1400, 1250, 1500, 1250, 1150]);
});

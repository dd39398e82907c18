import fc from 'fast-check';
import { Actor } from 'troupe-engine';
import { expect, test } from 'vitest';
import { headless } from '../headless.ts';

const curves = {
  linear: (t) => t,
  'ease-in-quad': (t) => t * t,
  'ease-out-cubic': (t) => 1 - (1 - t) ** 3,
  'ease-in-out-sine': (t) => (1 - Math.cos(Math.PI * t)) / 2,
  'linear(0, 0.8, 1)': (t) => (t < 0.5 ? 1.6 * t : 0.6 + 0.4 * t),
};
const easings = Object.keys(curves);

/** Actors made in one loop: of one easing or of each in turn, with or without a keyframe, and what becomes of the first. */
const stretch = fc.record({
  count: fc.integer({ min: 1, max: 700 }),
  easing: fc.option(fc.constantFrom(...easings)),
  keyframed: fc.boolean(),
  first: fc.constantFrom('play', 'pause', 'stop', 'destroy'),
});

function build(stage, { count, easing, keyframed, first }) {
  const members = Array.from({ length: count }, (_, index) => {
    const [name, duration, end] = [easing ?? easings[index % easings.length], 400 + index, 100 + index];
    const actor = new Actor(stage, { x: 0, y: 0 });
    const goal = { x: end, y: -end };
    const transition = keyframed
      ? actor.animate(
          [
            { x: 50, y: -50, at: 0.25, easing: name },
            { ...goal, easing: name },
          ],
          { duration, easing: 'linear' },
        )
      : actor.animate(goal, { duration, easing: name });
    const curve = curves[name];
    const along = (t) => (t < 0.25 ? 50 * curve(4 * t) : 50 + (end - 50) * curve((t - 0.25) / 0.75));
    const at = (time) => (time >= duration ? end : keyframed ? along(time / duration) : end * curve(time / duration));
    return { actor, transition, at };
  });
  if (first === 'destroy') members.shift().actor.destroy();
  else if (first !== 'play') Object.assign(members[0], { at: () => 0 }).transition[first]();
  return members;
}

test('each actor of a crowd follows its own curve, whatever its neighbours do', async () => {
  const property = fc.asyncProperty(fc.array(stretch, { minLength: 1, maxLength: 6 }), async (stretches) => {
    const stage = await headless();
    const members = stretches.flatMap((one) => build(stage, one));
    for (let time = 90; time < 800; time += 90) {
      stage.tick(90);
      const strays = members.filter(({ actor, at }) => !(Math.hypot(actor.x - at(time), actor.y + at(time)) < 1e-3));
      expect(strays.map(({ actor }) => actor.entity)).toEqual([]);
    }
    stage.destroy();
  });
  await fc.assert(property, { seed: 5, numRuns: 15 });
});

/** What happens to a stretch of a crowd between two frames. */
const change = fc.record({
  kind: fc.constantFrom('x', 'x and y', 'x and colour', 'assign x', 'replace', 'nothing'),
  first: fc.nat(299),
  count: fc.integer({ min: 1, max: 300 }),
  duration: fc.constantFrom(100, 250, 1000),
});

/** A number that moves linearly, as the model of one property. */
const moving = (from, to, start, duration) => (time) => from + (to - from) * Math.min(1, (time - start) / duration);

test('a crowd that is retargeted, assigned to and replaced in stretches follows a model of each property', async () => {
  const property = fc.asyncProperty(fc.array(change, { minLength: 5, maxLength: 25 }), async (changes) => {
    const stage = await headless();
    const create = () => ({ actor: new Actor(stage, { x: 0, y: 0 }), x: () => 0, y: () => 0 });
    const members = Array.from({ length: 300 }, create);
    for (const [frame, { kind, first, count, duration }] of changes.entries()) {
      const time = 50 * frame;
      for (const [index, member] of members.slice(first, first + count).entries()) {
        const end = index + frame;
        if (kind === 'replace') {
          member.actor.destroy();
          Object.assign(member, create());
        } else if (kind === 'assign x') {
          member.actor.x = end;
          member.x = () => end;
        }
        if (!kind.startsWith('x')) continue;
        const more = { 'x and y': { y: -end }, 'x and colour': { backgroundColor: 'red' } }[kind];
        member.actor.animate({ x: end, ...more }, { duration, easing: 'linear' });
        member.x = moving(member.x(time), end, time, duration);
        if (kind === 'x and y') member.y = moving(member.y(time), -end, time, duration);
      }
      stage.tick(50);
      const errorOf = ({ actor, x, y }) => Math.hypot(actor.x - x(time + 50), actor.y - y(time + 50));
      expect(members.filter((member) => !(errorOf(member) < 1e-2)).length).toBe(0);
    }
    stage.tick(1000);
    expect(stage.stats.transitions).toBe(0);
    stage.destroy();
  });
  await fc.assert(property, { seed: 6, numRuns: 25 });
});

test('5,000 transitions that wait on one actor each take over in turn', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { x: 0 });
  const ends = [];
  actor.on('transition-stopped', ({ finished }) => ends.push(finished));
  for (let step = 1; step <= 5000; step++)
    actor.animate({ x: step }, { delay: 10 * step, duration: 10, easing: 'linear' });
  stage.tick(25_005);
  expect([actor.x, ends.length, ends.every(Boolean), stage.stats.transitions]).toEqual([2499.5, 2499, true, 2501]);
  actor.destroy();
  expect(stage.stats.transitions).toBe(0);
});

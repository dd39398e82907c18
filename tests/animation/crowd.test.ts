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
  keyed: fc.boolean(),
  first: fc.constantFrom('play', 'pause', 'stop', 'destroy'),
});

function build(stage, { count, easing, keyed, first }) {
  const members = Array.from({ length: count }, (_, index) => {
    const [name, duration, end] = [easing ?? easings[index % easings.length], 400 + index, 100 + index];
    const actor = new Actor(stage, { x: 0, y: 0 });
    const goal = { x: end, y: -end };
    const transition = keyed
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
    const at = (time) => (time >= duration ? end : keyed ? along(time / duration) : end * curve(time / duration));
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

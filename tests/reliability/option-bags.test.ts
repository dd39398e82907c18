import * as troupe from 'troupe-engine';
import { expect, test } from 'vitest';
import { textStage } from '../text/measuring.ts';

const { Actor } = troupe;

/** Each call that takes named values, given an actor and the bag. */
const calls = {
  createStage: (_, bag) => troupe.createStage(bag),
  Actor: (actor, bag) => new Actor(actor, bag),
  Text: (actor, bag) => new troupe.Text(actor, bag),
  Clone: (actor, bag) => new troupe.Clone(actor, bag),
  ScrollActor: (actor, bag) => new troupe.ScrollActor(actor, bag),
  set: (actor, bag) => actor.set(bag),
  placement: (actor, bag) => actor.set({ placement: bag }),
  transition: (actor, bag) => actor.set({ transition: bag }),
  accessibleState: (actor, bag) => actor.set({ accessibleState: bag }),
  saveEasingState: (actor, bag) => actor.saveEasingState(bag),
  "animate's values": (actor, bag) => actor.animate(bag),
  "animate's options": (actor, bag) => actor.animate({ x: 1 }, bag),
  "animate's from": (actor, bag) => actor.animate({ x: 1 }, { from: bag }),
  "animate's set": (actor, bag) => actor.animate({ x: 1 }, { set: bag }),
  keyframes: (actor, bag) => actor.animate([{ x: 1 }, bag]),
  'an end in flight': (actor, bag) => new troupe.PropertyTransition(actor, { to: { x: 1 } }).play().set({ to: bag }),
  'animating a plain object': (actor, bag) => troupe.animate(actor.stage, { volume: 0 }, bag),
  'setting a plain object': (actor, bag) => troupe.animate(actor.stage, { volume: 0 }, { volume: 1 }, { set: bag }),
  "a group's values": (actor, bag) => new troupe.TransitionGroup().to(actor, bag).play(),
  "a group's options": (actor, bag) => new troupe.TransitionGroup().to(actor, { x: 1 }, bag).play(),
  "a transition's end": (actor, bag) => new troupe.PropertyTransition(actor, { to: bag }).play(),
  "a state's values": (actor, bag) => new troupe.States().define('on', actor, bag).warp('on'),
  spring: (_, bag) => troupe.spring(bag),
  spans: (actor, bag) => new troupe.Text(actor, { spans: [{ text: 'a', ...bag }] }),
  inject: (actor, bag) => actor.stage.inject({ type: 'blur', ...bag }),
  addSystem: (actor, bag) => troupe.addSystem(actor.world, 'input', () => {}, bag),
  writeColumns: (actor, bag) => troupe.writeColumns(actor.world, [actor.entity], bag),
  loadScript: (actor, bag) => troupe.loadScript(actor, { type: 'ClutterActor' }, bag),
  open: (actor, bag) => actor.addEffect(new troupe.Bounce()).open(bag),
};
for (const [name, Class] of Object.entries(troupe)) {
  const takesBag = /.(Layout|Constraint|Effect|Action|Content|Transition)$|^(Timeline|States|Interval|Zoom|Wobbly)$/;
  if (takesBag.test(name)) calls[name] = (_, bag) => new Class(bag);
}

test.each(['__proto__', 'constructor', 'toString'])('a key %s is refused in every bag of options', async (key) => {
  const stage = await textStage({ layout: new troupe.GridLayout() });
  const taken = [];
  for (const [name, call] of Object.entries(calls)) {
    try {
      await call(new Actor(stage), JSON.parse(`{ "${key}": { "polluted": 1 } }`));
      taken.push(name);
    } catch (error) {
      if (!(error instanceof troupe.TroupeError)) taken.push(`${name}: ${error}`);
    }
    stage.tick(16);
  }
  expect(taken).toEqual([]);
  expect('polluted' in {}).toBe(false);
});

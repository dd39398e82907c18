import { clamp } from '../../../../base/clamp.ts';
import type { World } from '../../../../components/world/world.ts';
import { easeOnce, type KernelEasing } from '../../../../systems/animation/formulas.ts';
import {
  type Keyframe,
  KeyframeTransition,
  parseEasing,
  States,
  TransitionGroup,
} from '../../../features/animation/index.ts';
import { enumType } from '../../../values/value-type.ts';
import { findAnimated, readEasing, readKeys } from '../animated.ts';
import type { Field } from '../field.ts';
import { accepted, type Props, type ScriptTypes } from '../script-type.ts';
import { choose } from '../values.ts';
import { followTimeline, timed } from './timelines.ts';

type Keys = ReturnType<typeof readKeys>;

/** The straight pieces that stand for the curve between two keys. */
const PIECES = 16;

/** The keyframes that lead from one key to the next along a Catmull-Rom spline through them all. */
function curveTo(world: World, keys: Keys, index: number): Keyframe[] {
  const [before, from, to, after] = [-2, -1, 0, 1].map((step) => keys[clamp(index + step, 0, keys.length - 1)]);
  if (!Object.values({ ...from.value, ...to.value }).every((value) => typeof value === 'number')) return [to];
  const easing = parseEasing(to.easing, 'A key') as KernelEasing;
  return Array.from({ length: PIECES }, (_, piece) => {
    const share = (piece + 1) / PIECES;
    const t = easeOnce(world, easing, share);
    const value: Props = {};
    for (const name in to.value) {
      const [a, b, c, d] = [before, from, to, after].map((key) => key.value[name] as number);
      const curved = b + (t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)))) / 2;
      value[name] = share === 1 ? c : name === 'opacity' ? clamp(curved) : curved;
    }
    return { at: share === 1 ? to.at : from.at + share * (to.at - from.at), value };
  });
}

function addAnimated(group: TransitionGroup, field: Field): void {
  field.members('object name ease-in interpolation keys');
  const { target, read } = findAnimated(field.at('object'), field.at('name'));
  const given = readKeys(field.at('keys'), read);
  const skipped = field.says('ease-in') ? 1 : 0;
  const interpolation = field.find('interpolation');
  const curved = interpolation && choose(interpolation, 'interpolation: linear cubic') === 'cubic';
  // The member starts at its first key.
  const start = given[0].at;
  const keys = given.map((key) => ({ ...key, at: (key.at - start) / (1 - start) || 0 }));
  const keyframes = keys
    .flatMap((key, i): Keyframe[] => (curved && i > skipped ? curveTo(field.load.world, keys, i) : [key]))
    .slice(skipped);
  const duration = (1 - start) * group.duration;
  const member = new KeyframeTransition({ target, stage: group.stage, duration, keyframes, to: keys.at(-1)?.value });
  group.add(member, start * group.duration);
}

function addStateChange(states: States, field: Field): void {
  field.members('source target duration keys');
  // Clutter's manual writes any state as "*".
  const from = field.find('source')?.text ?? '*';
  const source = from === '*' ? null : from;
  const state = field.at('target').text;
  if (source !== null) states.define(source);
  states.define(state);
  const duration = field.find('duration');
  duration?.guard(() => states.setTransition(source, state, { duration: duration.number() }));
  for (const key of field.listed('keys')) {
    const [object, name, mode, value, before, after] = key.items(4, 6);
    const { target, read } = findAnimated(object, name);
    const options = { source, easing: readEasing(mode), preDelay: before?.number(), postDelay: after?.number() };
    key.guard(() => states.define(state, target, read(value), options));
  }
}

/** The animations of many properties. */
export const animationTypes: ScriptTypes = {
  ClutterAnimator: {
    class: TransitionGroup,
    create: timed(TransitionGroup, 2000),
    keys: accepted('properties timeline'),
    finish(definition, group: TransitionGroup) {
      followTimeline(group, definition.find('timeline'));
      for (const field of definition.listed('properties')) field.guard(() => addAnimated(group, field));
    },
  },
  ClutterState: {
    class: States,
    create: timed(States),
    keys: accepted('transitions state'),
    finish(definition, states: States) {
      const { commits, releases } = definition.load;
      for (const field of definition.listed('transitions')) addStateChange(states, field);
      const first = definition.find('state')?.as(enumType(states.names));
      if (first !== undefined) commits.push(() => states.go(first));
      releases.push(() => states.stop());
    },
  },
};

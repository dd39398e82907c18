import { clamp } from '../../../../base/clamp.ts';
import type { World } from '../../../../components/world/world.ts';
import { easeOnce, type KernelEasing } from '../../../../systems/animation/formulas.ts';
import { type Keyframe, KeyframeTransition, parseEasing, TransitionGroup } from '../../../features/animation/index.ts';
import { findAnimated, readKeys } from '../animated.ts';
import type { Field } from '../field.ts';
import { acceptKeys, type Props, type ScriptTypes } from '../script-type.ts';
import { readEnum } from '../values.ts';
import { createTimed, followTimeline } from './timelines.ts';

type Keys = ReturnType<typeof readKeys>;

/** The number of straight segments that approximate the curve between two keys. */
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
  if (!field.at('keys').items().length) return;
  const given = readKeys(field.at('keys'), read);
  const skipped = field.flag('ease-in') ? 1 : 0;
  const interpolation = field.find('interpolation');
  const curved = interpolation && readEnum(interpolation, 'interpolation: linear cubic') === 'cubic';
  // The group's member starts at its first key, so the keys are rescaled to the time that remains.
  const start = given[0].at;
  const keys = given.map((key) => ({ ...key, at: (key.at - start) / (1 - start) || 0 }));
  const keyframes = keys
    .flatMap((key, i): Keyframe[] => (curved && i > skipped ? curveTo(field.load.world, keys, i) : [key]))
    .slice(skipped);
  const duration = (1 - start) * group.duration;
  const member = new KeyframeTransition({ target, stage: group.stage, duration, keyframes, to: keys.at(-1)?.value });
  group.add(member, start * group.duration);
}

/** The types that animate many properties together. */
export const animationTypes: ScriptTypes = {
  ClutterAnimator: {
    class: TransitionGroup,
    create: createTimed(TransitionGroup, 2000),
    keys: acceptKeys('properties timeline'),
    finish(definition, group: TransitionGroup) {
      followTimeline(group, definition.find('timeline'));
      for (const field of definition.list('properties')) field.attempt(() => addAnimated(group, field));
    },
  },
  ClutterTransitionGroup: { create: createTimed(TransitionGroup) },
};

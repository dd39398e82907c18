// Animates objects that declare no properties, and lets users mix their own types.
import { quote, TroupeError, unknownName } from '../../../base/error.ts';
import type { Actor } from '../../core/handles.ts';
import { actorType, requireActor } from '../../core/tree.ts';
import { createProperty, type Property } from '../../objects/property.ts';
import { type Color, colorType } from '../../values/color.ts';
import { type Length, lengthType } from '../../values/length.ts';
import {
  functionType,
  numberType,
  parseValue,
  testedType,
  type ValueType,
  vectorType,
} from '../../values/value-type.ts';
import { type AnimateOptions, type AnimateProps, animateOn, hostOf } from './animate.ts';
import { isVector, type Mix, mixes, type SomeMix } from './mix.ts';
import { Observable } from './observable.ts';
import type { Subject } from './track.ts';
import type { Transition } from './transition.ts';

const isNumber = (value: unknown) => typeof value === 'number';

/** The type of a value that nobody has declared. Its `format` gives values of the same form. */
export function typeOf(value: unknown): ValueType {
  if (isNumber(value)) return numberType();
  if (colorType.parse(value) !== undefined) return colorType;
  const length = lengthType();
  if (length.parse(value) !== undefined) {
    return { ...length, format: (stored) => (isNumber(stored) ? `${stored}px` : length.format?.(stored as never)) };
  }
  if (isVector(value)) {
    return { ...vectorType('vector', value.length), format: (stored) => [...(stored as number[])] };
  }
  const keys = value?.constructor === Object ? Object.keys(value) : [];
  if (keys.length && isVector(Object.values(value as object))) {
    const format = (stored: unknown) => Object.fromEntries(keys.map((key, i) => [key, (stored as number[])[i]]));
    return { ...vectorType('vector', keys), format };
  }
  const name = (typeof value === 'object' && value?.constructor?.name) || typeof value;
  const same = (other: unknown) => typeof other === typeof value && other?.constructor === value?.constructor;
  return testedType(name, `of the type ${name}`, same);
}

/** Stands for an object that declares no properties: each takes the type of the value that it has. */
class PlainTarget extends Observable {
  constructor(private readonly object: Record<string, unknown>) {
    super();
  }

  override $property(name: string): Property {
    const { object } = this;
    // What every object inherits, such as `__proto__`, is not the user's data.
    const value = name in Object.prototype && !Object.hasOwn(object, name) ? undefined : object[name];
    if (value === undefined) {
      throw unknownName('unknown-property', this, 'property', name, Object.keys(object));
    }
    const type = typeOf(value);
    const set = (_: Observable, stored: unknown) => {
      object[name] = type.format ? type.format(stored) : stored;
    };
    return createProperty(name, { type, set, get: () => object[name] });
  }

  override toString(): string {
    return `The ${this.object.constructor?.name ?? 'Object'} to animate`;
  }
}

/** The stand-in of each plain object, so that two animations of one object find each other. */
const plainTargets = () => new WeakMap<object, Observable>();

/** What animating an object means: the target that has its properties, and its host. `stage` is for one that is on none. */
export function resolveTarget(object: unknown, stage: Actor | null | undefined): Subject {
  if (object instanceof Observable) {
    const host = hostOf(object, stage);
    if (stage) requireActor(stage, host);
    return { target: object, host };
  }
  if (typeof object !== 'object' || object === null || Object.isFrozen(object)) {
    throw new TroupeError('not-animatable', `A target must be an object that can change, not ${quote(object)}.`);
  }
  const targets = stage?.$world.resource(plainTargets);
  const target = targets?.get(object) ?? new PlainTarget(object as Record<string, unknown>);
  targets?.set(object, target);
  return { target, host: hostOf(target, stage) };
}

/** An object's properties, as an animation takes them. */
export type TargetProps<T> = {
  [Name in keyof T]?: T[Name] extends number ? Length : T[Name] extends string ? Color : T[Name];
};

/**
 * Animates any object by a stage's clock: a plain one, or a constraint or effect that is on no actor yet. With an actor
 * in place of the stage, the transition ends with that actor.
 *
 * @example
 * animate(stage, audio, { volume: 0 }, { duration: 2000 });
 */
export function animate<T extends object>(
  stage: Actor,
  target: T,
  props: AnimateProps<TargetProps<NoInfer<T>>>,
  options?: AnimateOptions<TargetProps<NoInfer<T>>>,
): Transition {
  const { target: observed, host } = resolveTarget(target, parseValue(actorType, stage, 'animate()', 'stage'));
  return animateOn(host, observed, props, options);
}

/**
 * Teaches a stage to animate values of a class, or of the `ValueType` with this name.
 *
 * @example
 * registerMix(stage, Date, (from, to, progress) => new Date(+from + (+to - +from) * progress));
 */
export function registerMix<T>(
  stage: Actor,
  type: string | (abstract new (...values: never[]) => T),
  mix: Mix<T>,
): void {
  parseValue(actorType, stage, 'registerMix()', 'stage').$liveEntity();
  if (typeof type !== 'string') parseValue(functionType, type, 'registerMix()', 'a class');
  stage.$world.resource(mixes).set(type, parseValue(functionType, mix, 'registerMix()', 'mix') as SomeMix);
}

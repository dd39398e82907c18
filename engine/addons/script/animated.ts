// What animations of every kind say: a property, its values, and easings.

import { easingNames } from '../../../components/easing.ts';
import { actorType } from '../../core/tree.ts';
import { Actor } from '../../facade/actor.ts';
import type { Easing, Observable } from '../../features/animation/index.ts';
import { shareType } from '../../values/value-type.ts';
import { type Definition, propertyOf } from './definition.ts';
import type { Field } from './field.ts';
import type { Props } from './script-type.ts';
import { kebabCase } from './spelling.ts';
import { choose } from './values.ts';

/** A property that an animation names, as Clutter spells it. */
interface Animated {
  target: Observable;
  /** Its name in the API, unless it stands for several. */
  property: string;
  /** The API's properties and values for one of its values. */
  read(value: Field): Props;
}

/** An easing, as one of Clutter's animation modes or as a CSS function. */
export function readEasing(field: Field): Easing {
  if (typeof field.value === 'string' && field.value.includes('(')) return field.value as Easing;
  // A file cannot give `steps` and `cubic-bezier` their parameters, so they have Clutter's defaults.
  const css = 'steps=step-end step-start step-end cubic-bezier=linear ease ease-in ease-out ease-in-out';
  return choose(field, `: custom-mode ${easingNames.join(' ')} ${css}`) as Easing;
}

/** The definition of the part of an actor that a path such as `effects.glow` leads to. */
function follow(object: Field, path: string, name: Field): Definition {
  const { layout, content, effects, constraints, actions } = object.as(actorType);
  const parts = new Map<string, unknown>(Object.entries({ layout, content }));
  for (const [list, members] of Object.entries({ effects, constraints, actions })) {
    for (const member of members) parts.set(`${list}.${member.name}`, member);
  }
  const owner = name.load.origins.get(parts.get(path));
  if (owner) return owner;
  throw name.unknown(
    'part',
    path,
    [...parts.keys()].filter((other) => other !== path),
  );
}

/** The property that `name` names on `object`. A path such as `@effects.glow.radius` leads on from an actor. */
export function findAnimated(object: Field, name: Field): Animated {
  const [, path, given = name.text] = /^@(.+)\.([^.]+)$/.exec(name.text) ?? [];
  const owner = path ? follow(object, path, name) : object.definition;
  const key = kebabCase(given);
  return {
    target: owner.object,
    property: propertyOf(owner.vocabulary, key),
    read: (value) => owner.translate(key, name, value),
  };
}

/** The same for a transition that code will add to an actor, whose class may have properties of its own. */
export function anyActorProperty(transition: Definition, name: Field): Partial<Animated> & Omit<Animated, 'target'> {
  const actor = Object.create(Actor.prototype);
  const vocabulary = name.load.vocabulary(actor);
  const key = kebabCase(name.text);
  const property = propertyOf(vocabulary, key);
  const { keys } = vocabulary;
  return {
    property,
    read: (value) => (keys[key] ? transition.translate(key, name, value, keys, actor) : { [property]: value.value }),
  };
}

/** Lists of a progress, an easing and a value, in the order of time. */
export const readKeys = (field: Field, read: Animated['read']) =>
  field
    .items(1)
    .map((key) => key.items(3, 3))
    .map(([at, easing, value]) => ({ at: at.as(shareType), easing: readEasing(easing), value: read(value) }))
    .sort((a, b) => a.at - b.at);

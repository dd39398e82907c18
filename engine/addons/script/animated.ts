// Reads what all kinds of animation in a scene file have in common: a property's name, its values, and easings.

import { easingNames } from '../../../components/easing.ts';
import { actorType } from '../../core/tree.ts';
import { Actor } from '../../facade/actor.ts';
import type { Easing, Observable } from '../../features/animation/index.ts';
import { shareType } from '../../values/value-type.ts';
import { type Definition, propertyOf } from './definition.ts';
import type { Field } from './field.ts';
import { kebabCase } from './names.ts';
import type { Props } from './script-type.ts';
import { readEnum } from './values.ts';

/** A property that an animation in the file refers to by its Clutter name. */
interface Animated {
  target: Observable;
  /** The property's name in the API. A key such as `position` sets other properties instead; see `read`. */
  property: string;
  /** Converts one of the file's values for the property to the API's properties and values. */
  read(value: Field): Props;
}

/** Reads an easing, written as one of Clutter's animation modes or as a CSS function. */
export function readEasing(field: Field): Easing {
  if (typeof field.value === 'string' && field.value.includes('(')) return field.value as Easing;
  // A file cannot give `steps` and `cubic-bezier` their parameters, so they have Clutter's defaults.
  const css = 'steps=step-end step-start step-end cubic-bezier=linear ease ease-in ease-out ease-in-out';
  return readEnum(field, `: custom-mode ${easingNames.join(' ')} ${css}`) as Easing;
}

/** Finds the definition of the part of an actor that a path such as `effects.glow` refers to. */
function follow(object: Field, path: string, name: Field): Definition {
  const { layout, content, effects, constraints, actions } = object.as(actorType);
  const parts = new Map<string, unknown>(Object.entries({ layout, content }));
  for (const [list, members] of Object.entries({ effects, constraints, actions })) {
    for (const member of members) parts.set(`${list}.${member.name}`, member);
  }
  const owner = name.load.definitionsByObject.get(parts.get(path));
  if (owner) return owner;
  throw name.unknown(
    'part',
    path,
    [...parts.keys()].filter((other) => other !== path),
  );
}

/** Finds the property `name` of `object`. A name such as `@effects.glow.radius` refers to a part of an actor. */
export function findAnimated(object: Field, name: Field): Animated {
  const [, path, given = name.text] = /^@(.+)\.([^.]+)$/.exec(name.text) ?? [];
  const owner = path ? follow(object, path, name) : object.definition;
  const key = kebabCase(given);
  return {
    target: owner.object,
    property: propertyOf(owner.schema, key),
    read: (value) => owner.translate(key, name, value),
  };
}

/**
 * The properties of `Actor` whose values are converted in a transition without a target. This list must not grow: a file
 * may use any other name for a property of its own actor class, and its values have to reach that class unchanged.
 */
const CONVERTED_PROPERTIES = new RegExp(
  `^(${`x y z backgroundColor cornerRadius borderWidth borderColor clipToAllocation clip pivot[XYZ]? scale[XYZ]? rotation[XY]?
  translation[XYZ] transform childTransform visible reactive name (min|natural)(Width|Height) margin(Left|Top|Right|Bottom)
  [xy]Expand ignoreLayout layout placement childProperties transition overlaps paintOverhang cursor focusable tabIndex
  focusScope role accessibleName accessibleState content`.replace(/\s+/g, '|')})$`,
);

/**
 * Like `findAnimated`, for a transition without a target, which code will add to an actor of a class that is not yet
 * known.
 */
export function anyActorProperty(transition: Definition, name: Field): Partial<Animated> & Omit<Animated, 'target'> {
  const actor = Object.create(Actor.prototype);
  const schema = name.load.schema(actor);
  const key = kebabCase(name.text);
  const property = propertyOf(schema, key);
  const { keys } = schema;
  const converts = keys[key] && (keys[key] !== property || CONVERTED_PROPERTIES.test(property));
  return {
    property,
    read: (value) => (converts ? transition.translate(key, name, value, keys, actor) : { [property]: value.value }),
  };
}

/** Reads keyframes, each written as `[progress, easing, value]`, and sorts them by progress. */
export const readKeys = (field: Field, read: Animated['read']) =>
  field
    .items(1)
    .map((key) => key.items(3, 3))
    .map(([at, easing, value]) => ({ at: at.as(shareType), easing: readEasing(easing), value: read(value) }))
    .sort((a, b) => a.at - b.at);

// What the renderer knows of each class that has a component.
import { Actor, Constraint, Effect, LayoutManager, listProperties, TroupeError } from '../../index.ts';
import type { Component, ComponentOptions, SceneClass } from './prop-types.ts';

/** The property of an actor that holds an object which is no actor. */
export type Slot = 'layout' | 'content' | 'effects' | 'actions' | 'constraints';

/** What a prop is to the renderer. */
export type Role =
  /** A declared property, which goes to the constructor and to `set`. */
  | 'property'
  /** A setter of the class's own, which is assigned. */
  | 'setter'
  /** A name that only the class's constructor may know. */
  | 'option'
  /** The listener of a signal. */
  | 'handler'
  /** It depends on the actor's children or its parent, and so waits for the end of the commit; see settle.ts. */
  | 'deferred'
  /** It is React's or the renderer's own. */
  | 'reserved';

const DEFERRED = ['layout', 'content', 'effects', 'actions', 'constraints', 'placement', 'childProperties', 'reactive'];

/** Properties that replace each other, although neither is declared as a shorthand. */
const REPLACING = [
  ['font', 'fontSize', 'fontFamily', 'fontWeight', 'fontStyle'],
  ['text', 'spans'],
  ['source', 'sources'],
];

function slotOf(prototype: object): Slot | undefined {
  if (prototype === Actor.prototype || prototype instanceof Actor) return undefined;
  const isA = (base: { prototype: object }) => base.prototype === prototype || prototype instanceof (base as never);
  if (isA(LayoutManager)) return 'layout';
  if (isA(Effect)) return 'effects';
  if (isA(Constraint)) return 'constraints';
  if ('gravity' in prototype) return 'content';
  if ('cancel' in prototype && 'actor' in prototype) return 'actions';
  const kinds = 'an actor, a layout manager, an effect, an action, a constraint or a content';
  throw new TroupeError('invalid-value', `component: the class must be that of ${kinds}.`);
}

function hasSetter(object: object | null, name: string): boolean {
  if (!object) return false;
  const own = Object.getOwnPropertyDescriptor(object, name);
  return own ? !!own.set : hasSetter(Object.getPrototypeOf(object), name);
}

/** A class, as the type of elements. */
export class ElementType {
  /** Where its parent holds it; undefined for an actor. */
  readonly slot: Slot | undefined;
  /** For each property that overlaps others, all of them with itself: a shorthand first, and then its parts. */
  readonly overlaps = new Map<string, readonly string[]>();
  /** Whether strings among its children are its `text`. */
  readonly takesText: boolean;
  /** The prop that gives an uncontrolled input its first value, such as `defaultValue`. */
  readonly initialProp: string | undefined;
  private readonly roles = new Map<string, Role>();

  constructor(
    readonly Class: SceneClass,
    readonly options: ComponentOptions,
  ) {
    this.slot = slotOf(Class.prototype ?? {});
    const { roles } = this;
    const properties = listProperties(Class);
    for (const { name } of properties) roles.set(name, !this.slot && DEFERRED.includes(name) ? 'deferred' : 'property');
    const shorthands = properties.flatMap(({ name, parts }) => (parts ? [[name, ...parts]] : []));
    for (const group of [...shorthands, ...REPLACING.filter((names) => names.every((name) => roles.has(name)))]) {
      for (const name of group) this.overlaps.set(name, group);
    }
    this.takesText = roles.has('text');
    this.initialProp = options.controlled?.replace(/^./, (letter) => `default${letter.toUpperCase()}`);
    for (const name of ['children', 'ref', ...(this.slot ? [] : ['enter', 'exit'])]) roles.set(name, 'reserved');
    if (this.initialProp) roles.set(this.initialProp, 'reserved');
  }

  roleOf(name: string): Role {
    let role = this.roles.get(name);
    if (role) return role;
    role = hasSetter(this.Class.prototype, name) ? 'setter' : /^on[A-Z]/.test(name) ? 'handler' : 'option';
    this.roles.set(name, role);
    return role;
  }
}

/** The types by the strings that React knows them by, and those strings by class. */
const types = new Map<string, ElementType>();
const tags = new WeakMap<object, string>();

/** The type of an element's tag. Throws for a tag that is not ours, such as `div`. */
export function typeOfTag(tag: string): ElementType {
  const type = types.get(tag);
  if (type) return type;
  throw new TroupeError('invalid-value', `<${tag}> cannot be inside a stage. Put it beside <Stage>, or use an actor.`);
}

/**
 * The component for a class of actors, layout managers, effects, actions, constraints or contents. Its props are the
 * class's properties and signals. Each call with one class and no options gives the same component.
 *
 * @example
 * class GaugeActor extends troupe.Actor {
 *   level = 1;
 * }
 * const Gauge = component(GaugeActor);
 * <Gauge level={0.5} width={200} />;
 */
export function component<Class extends SceneClass, const Options extends ComponentOptions = Record<never, never>>(
  Class: Class,
  options?: Options,
): Component<Class, Options> {
  if (typeof Class !== 'function') throw new TroupeError('invalid-value', `component: ${Class} is no class.`);
  let tag = options ? undefined : tags.get(Class);
  if (!tag) {
    const type = new ElementType(Class, options ?? {});
    const name = Class.name || 'Actor';
    tag = name;
    // A small letter first would be mistaken for an HTML element, and a minifier gives such names.
    for (let count = 2; types.has(tag) || !/^[A-Z]/.test(tag); count++) tag = `Troupe.${name}.${count}`;
    types.set(tag, type);
    if (!options) tags.set(Class, tag);
  }
  // To React it is a string, like 'div'. A function around that would double the fibers of every scene.
  return tag as never;
}

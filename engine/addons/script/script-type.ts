import type { Emitter, ListenerOptions } from '../../objects/emitter.ts';
import type { Definition } from './definition.ts';
import type { Field } from './field.ts';
import type { Enumeration } from './values.ts';

/** Properties under the API's names, with values as the API takes them. */
export type Props = Record<string, unknown>;

/** The properties that a key's value stands for. */
export type Translation = (field: Field, definition: Definition) => Props;

/**
 * What a key means: a property, a property from one of Clutter's enumerations, or any others. It changes nothing
 * itself, so animations can name the key too.
 */
export type Key = string | readonly [property: string, Enumeration] | Translation;

/** Keys by their names in kebab-case. */
export type Keys = Readonly<Record<string, Key>>;

/** A function that a signal calls. */
export type Listener = (payload: never) => unknown;

/** Subscribes to the signals that some words name, on the definition's object unless another is given. */
export type Subscribe = (names: string, listener: Listener, options?: ListenerOptions, sender?: Emitter) => void;

/** What one of Clutter's signals is here: another name, or a function that subscribes a handler. */
export type Signal<T> = string | ((on: Subscribe, handle: (payload: unknown) => unknown, object: T) => void);

/**
 * How definitions of one type become objects. A declared property needs no entry: its name and its `ValueType` make it
 * a key. An object has what its type says, and what the types of its class and that class's ancestors say.
 *
 * A load makes all objects, links the actors, applies the keys of the other objects, then of the actors, then the
 * `layout::` keys, calls each `finish`, and connects signals. Up to there anything may throw, and the load is undone;
 * so what would be seen from outside (playing, fetching, writing to the stage) waits for `load.commits`.
 */
export interface ScriptType<T = never> {
  /** The class that it describes. A type without one makes an object of another type's class, and adds to that type. */
  class?: abstract new (
    ...values: never[]
  ) => object;
  /** Makes the object; unless given, `new class(world)` for an actor and `new class()` for the rest. */
  create?(definition: Definition): object;
  keys?: Keys;
  /** For a layout manager: the `layout::` keys of the children that it lays out, which stand for their `placement`. */
  childKeys?: Keys;
  /** For a layout manager: runs after those, for a child that has any, to set what is the child's own here. */
  placeChild?(child: Definition, manager: T): void;
  signals?: Readonly<Record<string, Signal<T>>>;
  /** Runs once every object has its keys; an ancestor's first. */
  finish?(definition: Definition, object: T): void;
}

/** Types by the names that files give them. */
export type ScriptTypes = Readonly<Record<string, ScriptType>>;

/** Keys that are accepted, and no more. They have no meaning here, or `create` or `finish` reads them. */
export const accepted = (names: string): Keys =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, () => ({})]));

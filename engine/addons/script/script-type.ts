import type { Emitter, ListenerOptions } from '../../objects/emitter.ts';
import type { Definition } from './definition.ts';
import type { Field } from './field.ts';
import type { Enumeration } from './values.ts';

/** Property values under the API's names, in the forms that the API takes. */
export type Props = Record<string, unknown>;

/** Converts a key's value to the properties that it sets. */
export type Translation = (field: Field, definition: Definition) => Props;

/**
 * The meaning of a key: the name of a property, a property with one of Clutter's enumerations, or a translation. It has
 * no side effects, so that animations can use it to convert their values too.
 */
export type Key = string | readonly [property: string, Enumeration] | Translation;

/** Keys by their names in kebab-case. */
export type Keys = Readonly<Record<string, Key>>;

/** A function that listens to a signal. */
export type Listener = (payload: never) => unknown;

/** Listens to the signals in a list of names separated by spaces, on the definition's object or on `sender`. */
export type Subscribe = (names: string, listener: Listener, options?: ListenerOptions, sender?: Emitter) => void;

/** The equivalent of one of Clutter's signals: the API's name for it, or a function that connects a handler. */
export type Signal<T> = string | ((on: Subscribe, handle: (payload: unknown) => unknown, object: T) => void);

/**
 * Describes how definitions of one type become objects. A declared property needs no entry here, because its name and
 * its `ValueType` already make it a key. An object also gets the entries of the types that describe its ancestor
 * classes.
 *
 * A load creates all objects, links the actors into a tree, applies the keys of other objects, then those of actors,
 * then the `layout::` keys, calls each `finish`, and connects signals. Any of these steps may throw, which undoes the
 * load. Anything observable from outside (playing, fetching, changing the stage) must therefore wait in
 * `load.onCommit`.
 */
export interface ScriptType<T = never> {
  /** The class that the type describes. A type without one uses `create` to make an object of another type's class. */
  class?: abstract new (
    ...values: never[]
  ) => object;
  /** Creates the object. The default is `new class(world)` for an actor, and `new class()` for anything else. */
  create?(definition: Definition): object;
  keys?: Keys;
  /** For a layout manager: the `layout::` keys of its children, which set properties of their `placement`. */
  childKeys?: Keys;
  /**
   * For a layout manager: runs after a child's `layout::` keys, to apply those that here are properties of the child
   * itself.
   */
  placeChild?(child: Definition, manager: T): void;
  signals?: Readonly<Record<string, Signal<T>>>;
  /** Runs once every object has its keys. An ancestor class's `finish` runs first. */
  finish?(definition: Definition, object: T): void;
}

/** Types by the names that files give them. */
export type ScriptTypes = Readonly<Record<string, ScriptType>>;

/**
 * Declares keys, separated by spaces, that set nothing. Either they have no meaning here, or `create` or `finish` reads
 * them.
 */
export const acceptKeys = (names: string): Keys =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, () => ({})]));

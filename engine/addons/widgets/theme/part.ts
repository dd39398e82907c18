// Keeps an actor's properties as its theme says, except for those that its user has set.
import { Actor, type ActorProps, FlexLayout, type StateStyles } from '../../../index.ts';
import { refuse } from '../values.ts';
import { followTheme, shownTheme, type ThemeFollower } from './inheritance.ts';
import { resolvePart, type Values } from './resolve.ts';
import { CONDITIONS, type Condition, isCondition, isPlain, isState, merge } from './theme.ts';

/** The options of {@link stylePart}. */
export interface PartOptions {
  /**
   * The actor whose states count, such as the button that a label is in.
   * @default the part itself
   */
  source?: Actor;
  /**
   * The properties that the actor's user has given it. The theme leaves those alone.
   * @default {}
   */
  given?: object;
}

/** What the theme has done to one property. */
interface Write {
  /** The value to return to when the theme no longer gives one. */
  original: unknown;
  /** What the property read as afterwards. If it reads otherwise later, the user has set it. */
  readBack: unknown;
}

/** The properties that read as their laid-out value while they are unset or a percentage. */
const LAID_OUT = ['x', 'y', 'width', 'height'];

/** Whether setting one property overrules another, as `padding` does `paddingLeft`, and `width` does `minWidth`. */
const covers = (key: string, other: string) =>
  other.startsWith(key) || other.replace(/^(min|natural)/, '').toLowerCase() === key;

function isSameReading(a: unknown, b: unknown): boolean {
  const isData = (value: unknown): value is Values => Array.isArray(value) || isPlain(value);
  if (!isData(a) || !isData(b)) return Object.is(a, b);
  return Object.keys({ ...a, ...b }).every((key) => isSameReading(a[key], b[key]));
}

const conditionsBySource = new WeakMap<Actor, Set<Condition>>();
const partsBySource = new WeakMap<Actor, Set<Part>>();
/** The part of each actor whose user may give it properties, such as a widget. */
const givenParts = new WeakMap<Actor, Part>();

/** An actor that a theme styles. */
class Part implements ThemeFollower {
  /** The properties that the user has set, which the theme leaves alone. */
  readonly #userKeys: Set<string>;
  readonly #writes = new Map<string, Write>();
  readonly #given: Values;
  /** The user's own `styles`, which are laid over the theme's. */
  #userStyles: Readonly<StateStyles> | null;
  /** The theme's values as they were last applied. */
  #applied: Values | undefined;
  #isApplying = false;
  /** Is set during `changeGiven`, and says whether the theme must be applied after it. */
  #deferred: { isDue: boolean } | undefined;

  constructor(
    readonly actor: Actor,
    private readonly name: string,
    private readonly source: Actor,
    given: ActorProps,
  ) {
    this.#given = { ...given };
    this.#userKeys = new Set(Object.entries(given).flatMap(([key, value]) => (value === undefined ? [] : key)));
    this.#userStyles = actor.styles;
  }

  /** Applies the theme if it has changed. */
  update(): void {
    if (!this.actor.destroyed && resolvePart(shownTheme(this.actor), this.name) !== this.#applied) this.apply();
  }

  /** Notes the `styles` that the user has assigned, and puts the theme's back under them. */
  takeUserStyles(): void {
    if (this.#isApplying) return;
    this.#userStyles = this.actor.styles;
    this.apply();
  }

  /**
   * Has `write` set the properties that the user gives, and those that the user gives back to the theme, which are
   * undefined. The theme waits until then, since it would take a value that it finds in between for the user's.
   */
  changeGiven(given: Values, write: () => void): void {
    this.#deferred = { isDue: false };
    try {
      write();
      this.#noteGiven(given, this.#deferred);
    } finally {
      const { isDue } = this.#deferred;
      this.#deferred = undefined;
      if (isDue && !this.actor.destroyed) this.apply();
    }
  }

  #noteGiven(given: Values, deferred: { isDue: boolean }): void {
    for (const [name, value] of Object.entries(given)) {
      deferred.isDue ||= this.#userKeys.has(name) === (value === undefined);
      this.#userKeys[value === undefined ? 'delete' : 'add'](name);
      if (value === undefined) delete this.#given[name];
      else this.#given[name] = value;
      for (const [key, write] of this.#writes) {
        if (value !== undefined && covers(name, key)) this.#writes.delete(key);
        // One side of `padding` makes the whole read otherwise, but the other sides are still the theme's.
        else if (covers(name, key) || covers(key, name)) write.readBack = undefined;
      }
    }
  }

  /** Undoes all that the theme has set. */
  undo(): void {
    this.#isApplying = true;
    this.actor.set({ styles: this.#userStyles, transition: null });
    this.#write({});
    this.#isApplying = false;
  }

  /** Applies the theme at once, without a transition. */
  apply(): void {
    if (this.#deferred) {
      this.#deferred.isDue = true;
      return;
    }
    const { actor } = this;
    const values = resolvePart(shownTheme(actor), this.name);
    this.#applied = values;
    this.#isApplying = true;
    actor.saveEasingState({ duration: 0 });
    try {
      // Without styles and transitions, each property reads as it was last assigned.
      actor.styles = null;
      for (const name of actor.transition?.properties ?? []) actor.getTransition(name)?.finish();
      this.#findUserChanges();
      const entries = Object.entries(this.#withoutUserKeys(this.#withConditions(values)));
      this.#write(Object.fromEntries(entries.filter(([key]) => !isState(key))));
      const styles = merge<object>(Object.fromEntries(entries.filter(([key]) => isState(key))), this.#userStyles ?? {});
      if (Object.keys(styles).length)
        actor.styles = this.source === actor ? styles : { source: this.source, ...styles };
    } finally {
      this.#isApplying = false;
      if (!actor.destroyed) actor.restoreEasingState();
    }
  }

  /** A style with the values of the conditions that hold merged in, and without the others. */
  #withConditions(values: Values): Values {
    const conditions = conditionsBySource.get(this.source);
    let result = Object.fromEntries(Object.entries(values).filter(([key]) => !isCondition(key)));
    for (const name of Object.keys(result).filter(isState)) result[name] = this.#withConditions(result[name] as Values);
    for (const name of CONDITIONS) {
      if (conditions?.has(name) && values[name]) result = merge(result, this.#withConditions(values[name] as Values));
    }
    return result;
  }

  #withoutUserKeys(values: Values): Values {
    const isUsers = (key: string) => [...this.#userKeys].some((own) => covers(own, key === 'gap' ? 'layout' : key));
    return Object.fromEntries(
      Object.entries(values).flatMap(([key, value]) => {
        if (isState(key)) return [[key, this.#withoutUserKeys(value as Values)]];
        return isUsers(key) ? [] : [[key, value]];
      }),
    );
  }

  #findUserChanges(): void {
    for (const [key, { readBack }] of this.#writes) {
      if (readBack === undefined || isSameReading(readBack, Reflect.get(this.actor, key))) continue;
      this.#userKeys.add(key);
      this.#writes.delete(key);
    }
  }

  /** Sets some properties, and gives those that the theme set before, but no longer does, their original values. */
  #write({ gap, ...values }: Values): void {
    const { actor } = this;
    const writes = this.#writes;
    if (actor.layout instanceof FlexLayout && gap !== undefined) actor.layout.gap = gap as number;
    const dropped = [...writes].filter(([key]) => !(key in values));
    actor.set(Object.fromEntries(dropped.map(([key, { original }]) => [key, original])));
    for (const [key] of dropped) writes.delete(key);
    const keys = Object.keys(values);
    const originalOf = (key: string) => (LAID_OUT.includes(key) ? 'auto' : Reflect.get(actor, key));
    for (const key of keys) if (!writes.has(key)) writes.set(key, { original: originalOf(key), readBack: undefined });
    // The user may have given one side of the theme's `padding`, or the size of its `font`.
    const longhands = Object.entries(this.#given).filter(([own]) => keys.some((key) => own.startsWith(key)));
    actor.set({ ...values, ...Object.fromEntries(longhands) });
    for (const [key, write] of writes) {
      write.readBack = LAID_OUT.includes(key) && typeof values[key] !== 'number' ? undefined : Reflect.get(actor, key);
    }
  }
}

/**
 * Makes an actor a part that themes style, now and whenever its theme changes. Returns the actor.
 *
 * @example
 * setTheme(stage, { parts: { 'shop-card': { backgroundColor: '$surface', hovered: { scale: 1.05 } } } });
 * const card = stylePart(new Actor(stage, { width: 120, height: 160 }), 'shop-card');
 */
export function stylePart<Styled extends Actor>(actor: Styled, name: string, options: PartOptions = {}): Styled {
  if (!(actor instanceof Actor)) refuse('stylePart: the first argument', 'an actor', actor);
  if (typeof name !== 'string') refuse(`${actor}: the part's name`, 'a string', name);
  const { source = actor, given } = options;
  const part = new Part(actor, name, source, given ?? {});
  part.apply();
  followTheme(part);
  const siblings = partsBySource.get(source) ?? new Set<Part>();
  partsBySource.set(source, siblings.add(part));
  actor.on('destroy', () => void siblings.delete(part));
  if (given) {
    givenParts.set(actor, part);
    actor.on('notify:styles', () => part.takeUserStyles());
  }
  return actor;
}

/** Has `write` change the properties that a widget's user gives. Those that are undefined are the theme's again. */
export function changeGiven(widget: Actor, given: Values, write: () => void): void {
  const part = givenParts.get(widget);
  if (part) part.changeGiven(given, write);
  else write();
}

/** Gives a widget the values that it would have without a theme, until its theme next changes. */
export const undoTheme = (widget: Actor): void => givenParts.get(widget)?.undo();

/** Says whether a condition, such as `selected`, holds for the parts that follow an actor's states. */
export function setCondition(source: Actor, condition: Condition, holds: boolean): void {
  const conditions = conditionsBySource.get(source) ?? new Set<Condition>();
  if (holds === conditions.has(condition)) return;
  conditions[holds ? 'add' : 'delete'](condition);
  conditionsBySource.set(source, conditions);
  for (const part of partsBySource.get(source) ?? []) part.apply();
}

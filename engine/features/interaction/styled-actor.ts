import { Flag } from '../../../components/dirty.ts';
import type { Actor } from '../../core/handles.ts';
import type { Property } from '../../objects/property.ts';
import { eachAssignment, type PropertyObject } from '../../objects/property-object.ts';
import { assignNow, changeProperty, settledValue } from '../animation/index.ts';
import { statesOf } from './states.ts';
import type { Rule, StateStyles } from './styles.ts';

/** A property that a style holds. Both values are in their stored form. */
interface Override {
  /** What the property returns to. */
  base: unknown;
  styled: unknown;
}

/** Whether two stored values are numbers that differ by more than a column rounds them. */
const areDifferentNumbers = (a: unknown, b: unknown) =>
  typeof a === 'number' &&
  typeof b === 'number' &&
  a !== b &&
  (Number.isInteger(b) || Math.fround(a) !== Math.fround(b));

/** An actor's styles, and the properties that they hold now. */
export class StyledActor {
  given: StateStyles | null = null;
  /** The `State` bits that any rule depends on. */
  usedStates = 0;
  private rules: Rule[] = [];
  /** The `State` bits for which the rules were last applied, or −1 if they have changed since. */
  private appliedStates = -1;
  private readonly overrides = new Map<Property, Override>();

  constructor(readonly actor: Actor) {
    actor.$world.flag(actor.entity, Flag.interceptsWrites, true);
    actor.$isDirect = false;
  }

  /** The actor whose states count. */
  get source(): Actor {
    return this.given?.source ?? this.actor;
  }

  /** Replaces the styles. `update` applies them. */
  setStyles(given: StateStyles | null, rules: Rule[]): void {
    this.given = given;
    this.rules = rules;
    this.usedStates = rules.reduce((bits, { states }) => bits | states, 0);
    this.appliedStates = -1;
  }

  /** Gives the actor the values of its present states, and takes back those of the states that have ended. */
  update(animate = true): void {
    const { actor, source, overrides } = this;
    const states = source.destroyed ? 0 : statesOf(source, this.usedStates);
    if (states === this.appliedStates || actor.destroyed) return;
    this.appliedStates = states;
    const wanted = new Map<Property, unknown>();
    for (const rule of this.rules) {
      if ((rule.states & states) !== rule.states) continue;
      eachAssignment(rule.values, (property, value) => wanted.set(property, value));
    }
    for (const property of new Set([...overrides.keys(), ...wanted.keys()])) {
      // A listener for an earlier property may have destroyed the actor, or changed its states again.
      if (actor.destroyed || this.appliedStates !== states) return;
      const override = overrides.get(property);
      const styled = wanted.get(property);
      if (override && override.styled === styled) continue;
      const present = settledValue(actor, property);
      // A value that `animate()` has given the property meanwhile is the one to return to.
      const base = !override || areDifferentNumbers(present, override.styled) ? present : override.base;
      if (wanted.has(property)) overrides.set(property, { base, styled });
      else overrides.delete(property);
      (animate ? changeProperty : assignNow)(actor, property, wanted.has(property) ? styled : base);
    }
  }

  /** If a style holds a property, makes a value the one that it returns to. Returns whether a style does. */
  assignBase(property: Property, value: unknown): boolean {
    const override = this.overrides.get(property);
    if (override) override.base = value;
    return !!override;
  }
}

/** What an actor keeps for its styles, if it has ever had any. The key is not `styles`, which a subclass may declare. */
export const styledActorOf = (actor: PropertyObject) => actor.$values?.$styles as StyledActor | undefined;

/** Takes an assignment to a property that a style holds, for when the state ends. Returns whether it was one. */
export const assignUnderStyles = (actor: PropertyObject, property: Property, value: unknown): boolean =>
  styledActorOf(actor)?.assignBase(property, value) ?? false;

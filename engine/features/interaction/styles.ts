// Reads the value of an actor's `styles` into rules.
import { TroupeError, unknownName, wrongValue } from '../../../base/error.ts';
import type { Actor } from '../../core/handles.ts';
import { requireActor } from '../../core/tree.ts';
import type { Assignments } from '../../objects/property-object.ts';
import { isRecord } from '../../values/options.ts';
import { State, type StateName } from './states.ts';

/** The values of one state, and those of the states that it is combined with. */
type StateStyle<Props> = Props & { [Name in StateName]?: StateStyle<Props> };

/**
 * Property values for each state. If several states give a property, the last of `hovered`, `focusVisible`, `checked`,
 * `pressed` and `disabled` wins. A state inside another holds while both do.
 *
 * @example
 * card.styles = { hovered: { scale: 1.05 }, checked: { borderWidth: 2, hovered: { borderWidth: 3 } } };
 */
export type StateStyles<Props = Record<string, unknown>> = { [Name in StateName]?: StateStyle<Props> } & {
  /**
   * The actor whose states count, such as the button that a label is in.
   * @default the actor itself
   */
  source?: Actor;
};

/** The values that hold while all of some states do. */
export interface Rule {
  /** The `State` bits. */
  states: number;
  values: Assignments;
}

/** What a style may not set, since that would change the states or the styles themselves. */
const REFUSED = ['styles', 'accessibleState'];

/** Whether a key of `styles` names a state. */
export const isStateName = (name: string): name is StateName => Object.hasOwn(State, name);

/** Adds the rules of one state, which lies inside the states `outer`. Returns a frozen copy of its style. */
function parseState(actor: Actor, name: StateName, style: unknown, outer: number, rules: Rule[]): object {
  if (!isRecord(style)) throw wrongValue(actor, `the style of ${name}`, 'an object of property values', style);
  if (outer & State[name]) throw new TroupeError('invalid-value', `${actor}: styles has ${name} inside ${name}.`);
  const states = outer | State[name];
  const values: Record<string, unknown> = {};
  const inner: Record<string, object> = {};
  for (const [key, value] of Object.entries(style)) {
    if (REFUSED.includes(key)) throw new TroupeError('invalid-value', `${actor}: a style cannot set ${key}.`);
    if (!isStateName(key)) values[key] = value;
    else if (value !== undefined) inner[key] = parseState(actor, key, value, states, rules);
  }
  rules.push({ states, values: actor.$parseAll(values) });
  return Object.freeze({ ...values, ...inner });
}

/** Checks an actor's styles. Returns a frozen copy of them, and their rules, of which a later one wins. */
export function parseStyles(actor: Actor, styles: StateStyles): { given: StateStyles; rules: Rule[] } {
  const rules: Rule[] = [];
  const given: Record<string, unknown> = {};
  for (const [name, style] of Object.entries(styles)) {
    if (name !== 'source' && !isStateName(name)) {
      throw unknownName('unknown-property', actor, 'state', name, Object.keys(State));
    }
    if (style === undefined) continue;
    if (name === 'source') requireActor(actor, style);
    given[name] = name === 'source' ? style : parseState(actor, name, style, 0, rules);
  }
  return { given: Object.freeze(given), rules: rules.sort((a, b) => a.states - b.states) };
}

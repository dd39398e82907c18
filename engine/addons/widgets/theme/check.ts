import { Actor, TroupeError, type World } from '../../../index.ts';
import { refuse } from '../values.ts';
import { darkTheme } from './default-themes.ts';
import { resolvePart, type Values } from './resolve.ts';
import { isCondition, isPlain, isState, merge, type Theme } from './theme.ts';

/** How deep a theme's data may nest. This also refuses data that contains itself. */
const MAX_DEPTH = 16;

/** A frozen copy of plain data. Instances of classes, such as fonts and bitmaps, are kept as they are. */
export function frozenCopy<Data>(data: Data, depth = 0): Data {
  if (depth > MAX_DEPTH) throw new TroupeError('limit', `A theme can nest at most ${MAX_DEPTH} deep. Flatten it.`);
  if (Array.isArray(data)) return Object.freeze(data.map((item) => frozenCopy(item, depth + 1))) as Data;
  if (!isPlain(data)) return data;
  const entries = Object.entries(data).map(([key, value]) => [key, frozenCopy(value, depth + 1)]);
  return Object.freeze(Object.fromEntries(entries));
}

/** Throws unless a value has the form of a theme. */
export function checkForm(theme: unknown, place = 'theme'): asserts theme is Theme {
  if (!isPlain(theme)) refuse(place, 'an object with tokens, parts or variants', theme);
  for (const [key, value] of Object.entries(theme)) {
    if (value === undefined) continue;
    if (key === 'inherit') {
      if (typeof value !== 'boolean') refuse(`${place}.inherit`, 'true or false', value);
    } else if (!['tokens', 'parts', 'variants'].includes(key)) {
      throw new TroupeError('unknown-property', `${place} has no "${key}". Use tokens, parts, variants or inherit.`);
    } else if (!isPlain(value)) refuse(`${place}.${key}`, 'an object', value);
  }
  for (const [name, style] of Object.entries(theme.parts ?? {})) {
    if (!isPlain(style)) refuse(`${place}.parts.${name}`, 'an object of property values', style);
    if (name.includes('-') || Object.hasOwn(darkTheme.parts ?? {}, name)) continue;
    throw new TroupeError('unknown-property', `${place} has no part "${name}". Name a part of your own with a hyphen.`);
  }
  for (const [name, variant] of Object.entries(theme.variants ?? {})) checkForm(variant, `${place}.variants.${name}`);
}

/** The values that an actor has been seen to take. */
const tried = new WeakSet<Values>();

/** Gives a spare actor a part's values, since an actor refuses more than their types do, such as an unknown easing. */
function tryValues(spare: Actor, values: Values, place: string): void {
  for (const [key, value] of Object.entries(values)) {
    if (isState(key) || isCondition(key)) tryValues(spare, value as Values, `${place}.${key}`);
    else if (key in spare && key !== 'content') {
      // A transition may name the properties of a text or a shape, which have been checked already.
      const given = key === 'transition' && value ? { ...value, properties: [] } : value;
      try {
        spare.set({ [key]: given });
      } catch (error) {
        const { code, message } = error as TroupeError;
        throw new TroupeError(code, message.replace(`${spare}`, `${place}.${key}`));
      }
    }
  }
}

/** Throws if a whole theme, or one of its variants, gives a part a value that it cannot take. */
export function checkValues(whole: Theme, world: World): void {
  const spare = new Actor(world);
  try {
    for (const theme of [whole, ...Object.values(whole.variants ?? {}).map((variant) => merge(whole, variant))]) {
      for (const name of Object.keys(theme.parts ?? {})) {
        const values = resolvePart(theme, name);
        if (!tried.has(values)) tryValues(spare, values, `theme.parts.${name}`);
        tried.add(values);
      }
    }
  } finally {
    spare.destroy();
  }
}

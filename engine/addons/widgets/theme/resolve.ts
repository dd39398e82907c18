// Turns a part's style into values that an actor takes: it fills in the tokens, makes the images, and checks the result.
import {
  Actor,
  FlexLayout,
  ImageContent,
  type ImageContentProps,
  listProperties,
  Shape,
  Text,
  TroupeError,
  type ValueType,
} from '../../../index.ts';
import { refuse, typeOf } from '../values.ts';
import { darkTheme } from './default-themes.ts';
import { drawPixelArt } from './pixel-art.ts';
import { isCondition, isPlain, isState, type PixelArt, type Theme } from './theme.ts';

/** Property values by name, and more of them under the name of each state. */
export type Values = Record<string, unknown>;

type Tokens = NonNullable<Theme['tokens']>;

const TOKEN = /\$([a-zA-Z]\w*)/g;
/** The properties that are a widget's structure and not its look. */
const STRUCTURAL = ['styles', 'layout', 'placement', 'childProperties', 'actions', 'accessibleState'];

/** A value with each `$name` in its strings replaced. A string that is one token becomes that token, of whatever type. */
function withTokens(value: unknown, tokens: Tokens, place: string): unknown {
  const tokenOf = (name: string) => {
    if (Object.hasOwn(tokens, name)) return tokens[name];
    throw new TroupeError('invalid-value', `${place} uses $${name}, but the theme has no such token.`);
  };
  if (typeof value === 'string') {
    if (/^\$\w+$/.test(value)) return tokenOf(value.slice(1));
    return value.replace(TOKEN, (_, name) => `${tokenOf(name)}`);
  }
  if (Array.isArray(value)) return value.map((item) => withTokens(item, tokens, place));
  if (!isPlain(value)) return value;
  const isLiteral = (key: string) => key === 'source' || key === 'pixels';
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, isLiteral(key) ? item : withTokens(item, tokens, place)]),
  );
}

/** The content for the `image` of a style. */
function createImage(image: unknown, place: string): ImageContent | null {
  if (image === null) return null;
  if (!isPlain(image)) refuse(place, '{ source, slice }, { pixels, palette, slice } or null', image);
  const props = 'pixels' in image ? drawPixelArt(image as unknown as PixelArt, place) : (image as ImageContentProps);
  return new ImageContent(props);
}

const typesByClass = new Map<object, Map<string, ValueType>>();

/** The types of the properties that a part has. A built-in part with a font is a text, and one with a path is a shape. */
function typesOf(part: string): Map<string, ValueType> {
  const builtIn = darkTheme.parts?.[part];
  const isText = builtIn && 'font' in builtIn;
  const kind = isText ? Text : builtIn && 'path' in builtIn ? Shape : builtIn ? Actor : Object;
  let types = typesByClass.get(kind);
  if (!types) {
    // A user's part may be an actor of any of these classes.
    const properties = (builtIn ? [kind] : [Shape, Text]).flatMap(listProperties);
    types = new Map(properties.map(({ name, type }) => [name, type])).set('gap', typeOf('gap', FlexLayout));
    typesByClass.set(kind, types);
  }
  return types;
}

/** Throws if a transition names a property that its part does not have. */
function checkAnimated(transition: unknown, types: Map<string, ValueType>, place: string): void {
  const { properties = [] } = (transition ?? {}) as Values;
  const isKnown = (name: string) => name === 'allocation' || (name !== 'gap' && types.has(name));
  if (Array.isArray(properties) && properties.every(isKnown)) return;
  refuse(`${place}.properties`, "a list of that part's properties", properties);
}

function resolveStyle(style: unknown, tokens: Tokens, types: Map<string, ValueType>, place: string): Values {
  if (!isPlain(style)) refuse(place, 'an object of property values', style);
  const values: Values = {};
  for (const [key, given] of Object.entries(style)) {
    const at = `${place}.${key}`;
    if (given === undefined) continue;
    if (isState(key) || isCondition(key)) {
      if (place.split('.').slice(3).includes(key)) refuse(at, `outside ${key}`, given);
      if (given !== null) values[key] = resolveStyle(given, tokens, types, at);
    } else if (key === 'image') values.content = createImage(withTokens(given, tokens, at), at);
    else {
      const type = types.get(key);
      if (STRUCTURAL.includes(key)) {
        const rule = `A theme sets a widget's look, and none of ${STRUCTURAL.join(', ')}.`;
        throw new TroupeError('unknown-property', `${at} is not for a theme to set. ${rule}`);
      }
      if (!type) throw new TroupeError('unknown-property', `${at} is not a property of that part.`);
      values[key] = withTokens(given, tokens, at);
      if (type.parse(values[key]) === undefined) refuse(at, type.expects, values[key]);
      if (key === 'transition') checkAnimated(values[key], types, at);
    }
  }
  return values;
}

/** The styles that have been resolved, by their tokens and then by their data. Themes share both where they agree. */
const resolved = new WeakMap<Tokens, WeakMap<object, Values>>();

const NO_VALUES: Values = {};

/** The values of a part under a whole theme. The same data always gives the same object. It throws if they are wrong. */
export function resolvePart({ tokens = NO_VALUES, parts }: Theme, name: string): Values {
  if (!parts || !Object.hasOwn(parts, name)) return NO_VALUES;
  const style = parts[name];
  const known = resolved.get(tokens) ?? new WeakMap<object, Values>();
  const values = known.get(style) ?? resolveStyle(style, tokens, typesOf(name), `theme.parts.${name}`);
  resolved.set(tokens, known.set(style, values));
  return values;
}

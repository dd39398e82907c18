import { clamp } from '../../../base/clamp.ts';
import { quote, suggest } from '../../../base/error.ts';
import { lengthType, type StoredLength, toPixels } from '../../values/length.ts';
import { isRecord } from '../../values/options.ts';
import { numberType, type ValueType } from '../../values/value-type.ts';
import { cssColor } from './colors.ts';
import type { Field } from './field.ts';
import { kebabCase } from './names.ts';

/**
 * Describes one of Clutter's enumerations as `'prefix: nick nick=word …'`. The prefix is the part of the C names
 * between `CLUTTER_` and the nick. The nicks are in the order of their numbers, each followed by the API's word if that
 * differs. For example, in `'align: x-axis=x y-axis=y both'`, the values `CLUTTER_ALIGN_X_AXIS`, `x-axis` and 0 all
 * mean `'x'`.
 */
export type Enumeration = `${string}: ${string}`;

/** An enumeration's entries as `[nick, word?]`, and the pattern of the prefixes that its C names may have. */
const parsedEnumerations = new Map<Enumeration, { pairs: string[][]; prefixes: RegExp }>();

function parseEnumeration(enumeration: Enumeration) {
  const [prefix, ...entries] = enumeration.split(/:?\s+/);
  const pairs = entries.map((entry) => entry.split('='));
  const parsed = { pairs, prefixes: new RegExp(`^(clutter|pango)-(${prefix}-)?`) };
  parsedEnumerations.set(enumeration, parsed);
  return parsed;
}

/** Reads a nick, a C name, a number or the API's own word, and returns the API's word. */
export function readEnum(field: Field, enumeration: Enumeration, value = field.value): string {
  const { pairs, prefixes } = parsedEnumerations.get(enumeration) ?? parseEnumeration(enumeration);
  const word = typeof value === 'object' ? '' : kebabCase(`${value}`.trim()).replace(prefixes, '');
  const found = /^\d+$/.test(word) ? pairs[Number(word)] : pairs.find((pair) => pair.includes(word));
  if (found) return found[1] ?? found[0];
  const nicks = pairs.map(([nick]) => nick);
  throw field.unexpected(`one of ${nicks.map((nick) => quote(nick)).join(', ')}`, suggest(word, nicks));
}

/** Reads a length, and converts it to pixels with the stage's current font size and resolution. */
export function readPixels(field: Field): number {
  const type = lengthType();
  return toPixels(type.parse(field.as(type)) as StoredLength, field.load.world);
}

/**
 * Reads a value written either as an object or as a list, such as `{ x, y }` or `[x, y]`, and pairs each part with its
 * name. `names` are separated by spaces, and a list must have at least `min` items.
 */
export function namedParts(field: Field, names: string, min: number): [string, Field][] {
  const known = names.split(' ');
  const parts = isRecord(field.value) ? field.members(names) : field.items(min, known.length);
  return parts.map((part) => [known[part.key as number] ?? part.name, part]);
}

/** Converts a plain decimal to a number, and other text to the API's form of a length. A comma is a decimal point. */
function fromDigits(text: string): number | string {
  if (/^[+-]?\d+(\.\d+)?$/.test(text)) return Number(text);
  const length = text.replace(',', '.').replace(/\s+/, ' ');
  return length.replace(/[\d.]$/, '$&px');
}

function fromChannels(field: Field): string {
  const channels: Record<string, number> = { red: 0, green: 0, blue: 0, alpha: 255 };
  for (const [name, part] of namedParts(field, 'red green blue alpha', 3))
    channels[name] = part.number({ min: 0, max: 255 });
  const { red, green, blue, alpha } = channels;
  return `rgba(${[red, green, blue, alpha / 255]})`;
}

/** The members of an object with these names, and 0 for those that it leaves out. */
function withZeros(field: Field, names: string): object {
  field.members(names);
  return Object.fromEntries(names.split(' ').map((name) => [name, field.find(name)?.number() ?? 0]));
}

/** Reads a number, and clamps it to a range. It serves where Clutter accepts a wider range than the API. */
export const readClamped = (field: Field, min: number, max: number): number => clamp(field.number(), min, max);

/** Converts a value in the file to the form that the API takes for a type. It leaves validation to the type. */
export function convert(type: ValueType, field: Field): unknown {
  const { value, parts } = field;
  const holdsObjects =
    type.name === 'object' ? typeof value === 'object' : [field, ...parts].some((part) => part.resolved === part);
  if (value === undefined || (!holdsObjects && type.parse(value) !== undefined)) return value;
  // Clutter reads null as the empty string.
  if (value === null) return type.name === 'string' ? '' : value;
  const text = typeof value === 'string' ? value.trim().toLowerCase() : '';
  switch (type.name) {
    case 'length':
    case 'number':
    case 'integer':
      return text ? fromDigits(text) : value;
    case 'boolean':
      return value === 0 || value === 1 ? value === 1 : value;
    case 'color':
    case 'paint':
      return typeof value === 'object' ? fromChannels(field) : cssColor(text);
    case 'enum':
      return text ? kebabCase(value as string) : value;
    case 'object':
      return field.definition.object;
    case 'point':
    case 'rect':
      if (Array.isArray(value)) return parts.map((part) => convert(numberType(), part));
      // Clutter reads a missing member as 0.
      if (isRecord(value) && !field.resolved)
        return withZeros(field, type.name === 'point' ? 'x y' : 'x y width height');
  }
  if (Array.isArray(value)) return parts.map((part) => part.resolved?.object ?? part.value);
  if (!field.find('string')) return field.resolved?.object ?? value;
  field.members('translatable string context domain');
  return field.at('string').value;
}

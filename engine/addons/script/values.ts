import { quote, suggest } from '../../../base/error.ts';
import { lengthType, type StoredLength, toPixels } from '../../values/length.ts';
import { isRecord } from '../../values/options.ts';
import type { ValueType } from '../../values/value-type.ts';
import type { Field } from './field.ts';
import { kebabCase } from './spelling.ts';

/**
 * One of Clutter's enumerations: what its C names have before the nick, then its nicks in the order of their numbers,
 * each with the API's word if that differs. `CLUTTER_ALIGN_X_AXIS` is number 0 of `'align: x-axis=x y-axis=y both'`.
 */
export type Enumeration = `${string}: ${string}`;

/** The API's word for a nick, a C name or a number. That word itself is taken too. */
export function choose(field: Field, enumeration: Enumeration, value = field.value): string {
  const [prefix, ...entries] = enumeration.split(/:?\s+/);
  const pairs = entries.map((entry) => entry.split('='));
  const given = typeof value === 'object' ? '' : kebabCase(`${value}`.trim());
  const word = given.replace(new RegExp(`^(clutter|pango)-(${prefix}-)?`), '');
  const found = pairs.find((pair, number) => pair.includes(word) || word === `${number}`);
  if (found) return found[1] ?? found[0];
  const nicks = pairs.map(([nick]) => nick);
  throw field.unexpected(`one of ${nicks.map((nick) => quote(nick)).join(', ')}`, suggest(word, nicks));
}

/** A length in pixels, by the stage as it is now. */
export function pixels(field: Field): number {
  const type = lengthType();
  return toPixels(type.parse(field.as(type)) as StoredLength, field.load.world);
}

/** The members of an object with these names, or the items of a list that stand for them, by name. */
export function named(field: Field, names: string, min: number): [string, Field][] {
  const known = names.split(' ');
  const parts = isRecord(field.value) ? field.members(names) : field.items(min, known.length);
  return parts.map((part) => [known[part.key as number] ?? part.name, part]);
}

/** A plain decimal as a number, and anything else as the API writes a length. A comma is a decimal point. */
function fromDigits(text: string): number | string {
  if (/^[+-]?\d+(\.\d+)?$/.test(text)) return Number(text);
  const length = text.replace(',', '.').replace(/\s+/, ' ');
  return length.replace(/[\d.]$/, '$&px');
}

function fromChannels(field: Field): string {
  const channels: Record<string, number> = { red: 0, green: 0, blue: 0, alpha: 255 };
  for (const [name, part] of named(field, 'red green blue alpha', 3))
    channels[name] = part.number({ min: 0, max: 255 });
  const { red, green, blue, alpha } = channels;
  return `rgba(${[red, green, blue, alpha / 255]})`;
}

/** A value of the file in the form that the API takes for a type. Whether it is valid is for the type to say. */
export function convert(type: ValueType, field: Field): unknown {
  const { value, parts } = field;
  const holdsObjects =
    type.name === 'object' ? typeof value === 'object' : [field, ...parts].some((part) => part.referent === part);
  if (value === undefined || (!holdsObjects && type.parse(value) !== undefined)) return value;
  // Clutter takes null for no text.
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
      return typeof value === 'object' ? fromChannels(field) : text.replace(/(?<=[a-z])\s+/g, '');
    case 'enum':
      return text ? kebabCase(value as string) : value;
    case 'object':
      return field.definition.object;
  }
  if (Array.isArray(value)) return parts.map((part) => part.referent?.object ?? part.value);
  if (!field.find('string')) return field.referent?.object ?? value;
  field.members('translatable string context domain');
  return field.at('string').value;
}

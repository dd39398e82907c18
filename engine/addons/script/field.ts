import { type ErrorCode, quote, suggest, type TroupeError } from '../../../base/error.ts';
import { isRecord } from '../../values/options.ts';
import { booleanType, numberType, type Range, stringType, type ValueType } from '../../values/value-type.ts';
import type { Definition } from './definition.ts';
import type { Load } from './load.ts';
import { ScriptError } from './script-error.ts';
import { kebabCase } from './spelling.ts';
import { convert } from './values.ts';

const NO_PARTS: readonly Field[] = [];

/** A value of the file, which knows its place. Each reader gives the value, or throws the error that names the place. */
export class Field {
  /** Its key in kebab-case, however the file spells it. */
  readonly name: string;
  /** The items of a list, or the members of an object. */
  parts: readonly Field[] = NO_PARTS;

  constructor(
    readonly load: Load,
    /** Undefined for a member that the file leaves out. */
    readonly value: unknown,
    readonly parent?: Field,
    readonly key: string | number = '',
  ) {
    this.name = typeof key === 'string' ? kebabCase(key) : '';
  }

  /** Whether the file gives it, as something other than null. */
  get given(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  /** The definition that it is, or names as `"id"` or `{ "id": … }`, if any. */
  get referent(): Definition | undefined {
    return this.load.ids.get(this.reference);
  }

  /** The same, where there must be one. */
  get definition(): Definition {
    const { referent, reference, load } = this;
    if (referent) return referent;
    if (typeof reference === 'string') throw this.unknown('id', reference, load.ids.keys());
    throw this.undefinedType();
  }

  /** The value as text. */
  get text(): string {
    return this.as(stringType);
  }

  private get reference(): string {
    return ((this.parts.length === 1 && this.at('id').value) || this.value) as string;
  }

  private member(name: string): Field | undefined {
    return this.parts.findLast((part) => part.name === name);
  }

  /** A member by its name in kebab-case. */
  at(name: string): Field {
    return this.member(name) ?? new Field(this.load, undefined, this, name);
  }

  /** The member of that name, if the file gives it. */
  find(name: string): Field | undefined {
    const member = this.member(name);
    return member?.given ? member : undefined;
  }

  /** Whether the member of that name is true; undefined if the file does not say. */
  says(name: string): boolean | undefined {
    return this.find(name)?.as(booleanType);
  }

  /** The items of the member of that name; none if the file does not give it. */
  listed(name: string): readonly Field[] {
    return this.find(name)?.items() ?? [];
  }

  /** The items of a list, of which there must be from `min` to `max`. */
  items(min = 0, max = Infinity): readonly Field[] {
    const { value, parts } = this;
    if (Array.isArray(value) && parts.length >= min && parts.length <= max) return parts;
    throw this.unexpected(`a list${min ? ` of ${min}` : ''}${min && min < max ? ` to ${max}` : ''}`);
  }

  /** The items of a list, or else the value alone. */
  oneOrMore(min?: number, max?: number): readonly Field[] {
    return Array.isArray(this.value) ? this.items(min, max) : [this];
  }

  /** The members of an object, whose names must be among these words. */
  members(names: string): readonly Field[] {
    const known = names.split(' ');
    if (!isRecord(this.value)) throw this.unexpected(`{ ${known.join(', ')} }`);
    for (const part of this.parts) if (!known.includes(part.name)) throw part.unknown('key', part.name, known);
    return this.parts;
  }

  /** The value as the API takes it for a type, from any of the file's forms: `field.as(colorType)` is a CSS colour. */
  as<T>(type: ValueType<T>): T {
    const value = convert(type, this);
    if (type.parse(value) !== undefined) return value as T;
    throw this.unexpected(type.expects, type.choices && suggest(quote(this.value).slice(1, -1), type.choices));
  }

  /** The value as a number. */
  number(range?: Range): number {
    return this.as(numberType(range));
  }

  /** The error for a value that should have been a definition. */
  undefinedType(): ScriptError {
    return isRecord(this.value) ? this.at('type').unexpected('the name of a type') : this.unexpected('a definition');
  }

  /** The error for a name that is none of those known. */
  unknown(kind: string, name: string, known: Iterable<string>, way = ''): ScriptError {
    return this.error(`Unknown ${kind} ${quote(name)}.${suggest(name, known)}${way}`);
  }

  /** The error for a value of the wrong kind. */
  unexpected(expected: string, hint = ''): ScriptError {
    const found = this.value === undefined ? 'but it is missing' : `not ${this.referent ?? quote(this.value)}`;
    return this.error(`Expected ${expected}, ${found}.${hint}`);
  }

  /** An error at this place, to throw. */
  error(reason: string, code: ErrorCode = 'script-invalid', options?: ErrorOptions): ScriptError {
    const { text, offsets } = this.load.source;
    const path: (string | number)[] = [];
    let [owner, keys] = ['', ''];
    let offset: number | undefined;
    for (let at: Field | undefined = this; at; at = at.parent) {
      const { key, parent, id } = at as Definition;
      offset ??= offsets?.get(parent?.value)?.get(key);
      if (id) owner ||= ` in ${quote(id)}`;
      if (!parent) break;
      path.unshift(key);
      if (!owner) keys = (typeof key === 'number' ? `[${key}]` : `.${key}`) + keys;
    }
    const words = owner + (keys && ` at ${keys.replace(/^\./, '').slice(-200)}`);
    return new ScriptError(code, reason, { text, offset, path, words }, options);
  }

  /** Runs `work`, and gives this place to whatever it throws that has none. */
  guard<T>(work: () => T): T {
    try {
      return work();
    } catch (cause) {
      if (cause instanceof ScriptError) throw cause;
      const { message = quote(cause), code } = (cause ?? {}) as TroupeError;
      throw this.error(message, code === 'limit' ? code : undefined, { cause });
    }
  }
}

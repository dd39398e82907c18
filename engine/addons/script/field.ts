import { type ErrorCode, quote, suggest, type TroupeError } from '../../../base/error.ts';
import { isRecord } from '../../values/options.ts';
import { booleanType, numberType, type Range, stringType, type ValueType } from '../../values/value-type.ts';
import type { Definition } from './definition.ts';
import type { Load } from './load.ts';
import { kebabCase } from './names.ts';
import { ScriptError } from './script-error.ts';
import { convert } from './values.ts';

const NO_PARTS: readonly Field[] = [];

/**
 * A value in the file, which knows where it stands. Its methods read the value as some kind of thing, and throw a
 * `ScriptError` that names the place if it is not one.
 */
export class Field {
  /** The field's key in kebab-case, whichever case the file uses; empty for an item of a list. */
  readonly name: string;
  /** The items of a list, or the members of an object. */
  parts: readonly Field[] = NO_PARTS;

  constructor(
    readonly load: Load,
    /** The JSON value; undefined for a member that the file leaves out. */
    readonly value: unknown,
    readonly parent?: Field,
    readonly key: string | number = '',
  ) {
    this.name = typeof key === 'string' ? kebabCase(key) : '';
  }

  /** Whether the file has this value, and it is not null. */
  get given(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  /** The definition that this field is, or that it refers to as `"id"` or `{ "id": … }`; undefined if there is none. */
  get resolved(): Definition | undefined {
    return this.load.ids.get(this.reference);
  }

  /** Like `resolved`, but throws if there is no such definition. */
  get definition(): Definition {
    const { resolved, reference, load } = this;
    if (resolved?.failure) throw resolved.failure;
    if (resolved) return resolved;
    if (typeof reference === 'string') throw this.unknown('id', reference, load.ids.keys());
    throw this.notADefinition();
  }

  /** The value as a string. */
  get text(): string {
    return this.as(stringType);
  }

  private get reference(): string {
    return ((this.parts.length === 1 && this.at('id').value) || this.value) as string;
  }

  protected member(name: string): Field | undefined {
    return this.parts.findLast((part) => part.name === name);
  }

  /** The member with a name in kebab-case. If there is none, the result is a field whose value is undefined. */
  at(name: string): Field {
    return this.member(name) ?? new Field(this.load, undefined, this, name);
  }

  /** The member with a name, or undefined if it is missing or null. */
  find(name: string): Field | undefined {
    const member = this.member(name);
    return member?.given ? member : undefined;
  }

  /** The boolean value of a member, or undefined if it is missing or null. */
  flag(name: string): boolean | undefined {
    return this.find(name)?.as(booleanType);
  }

  /** The items of a member, which are none if it is missing or null. */
  list(name: string): readonly Field[] {
    return this.find(name)?.items() ?? [];
  }

  /** The items of a list, of which there must be from `min` to `max`. */
  items(min = 0, max = Infinity): readonly Field[] {
    const { value, parts } = this;
    if (Array.isArray(value) && parts.length >= min && parts.length <= max) return parts;
    throw this.unexpected(
      `a list${min ? ` of ${min}` : ''}${min && min < max ? (max < Infinity ? ` to ${max}` : ' or more') : ''}`,
    );
  }

  /** The items of a list, or a list of this field alone if it is not a list. */
  oneOrMore(min?: number, max?: number): readonly Field[] {
    return Array.isArray(this.value) ? this.items(min, max) : [this];
  }

  /**
   * The members of an object that have one of some names, separated by spaces. As in Clutter, other members are
   * ignored, but one that looks like a typo of a name is an error.
   */
  members(names: string): readonly Field[] {
    const known = names.split(' ');
    if (!isRecord(this.value)) throw this.unexpected(`{ ${known.join(', ')} }`);
    const isKnown = (part: Field) => known.includes(part.name);
    for (const part of this.parts) {
      if (!isKnown(part) && suggest(part.name, known)) this.load.report(part.unknown('key', part.name, known));
    }
    return this.parts.filter(isKnown);
  }

  /** Converts the value to the form that the API takes for a type. For example, `[255, 0, 0]` becomes a CSS colour. */
  as<T>(type: ValueType<T>): T {
    const value = convert(type, this);
    if (type.parse(value) !== undefined) return value as T;
    const hint = type.choices ? suggest(quote(this.value).slice(1, -1), type.choices) : type.explain?.(value);
    throw this.unexpected(type.expects, hint);
  }

  /** The value as a number. */
  number(range?: Range): number {
    return this.as(numberType(range));
  }

  /** The error for a value that should have been a definition. */
  notADefinition(): ScriptError {
    return isRecord(this.value) ? this.at('type').unexpected('the name of a type') : this.unexpected('a definition');
  }

  /** The error for a name that is not among the known ones. `way` is advice to append, with a leading space. */
  unknown(kind: string, name: string, known: Iterable<string>, way = ''): ScriptError {
    return this.error(`Unknown ${kind} ${quote(name)}.${suggest(name, known)}${way}`);
  }

  /** The error for a value of the wrong kind. */
  unexpected(expected: string, hint = ''): ScriptError {
    const found = this.value === undefined ? 'but it is missing' : `not ${this.resolved ?? quote(this.value)}`;
    return this.error(`Expected ${expected}, ${found}.${hint}`);
  }

  /** Creates an error that names this field's place. */
  error(reason: string, code: ErrorCode = 'script-invalid', options?: ErrorOptions): ScriptError {
    const path: (string | number)[] = [];
    let [owner, keys] = ['', ''];
    for (let at: Field | undefined = this; at; at = at.parent) {
      const { key, parent, id } = at as Definition;
      if (id) owner ||= ` in ${quote(id)}`;
      if (!parent) break;
      path.unshift(key);
      if (!owner) keys = (typeof key === 'number' ? `[${key}]` : `.${key}`) + keys;
    }
    const words = owner + (keys && ` at ${keys.replace(/^\./, '').slice(-200)}`);
    return new ScriptError(code, reason, { ...this.load.source.locate?.(path), path, words }, options);
  }

  /** Runs `work`. Anything that it throws, other than a `ScriptError`, is turned into one at this field's place. */
  guard<T>(work: () => T): T {
    try {
      return work();
    } catch (cause) {
      if (cause instanceof ScriptError) throw cause;
      const { message = quote(cause), code } = (cause ?? {}) as TroupeError;
      throw this.error(message, code === 'limit' ? code : undefined, { cause });
    }
  }

  /** Like `guard`, for a part of the file that a lenient load can do without: its error becomes a warning there. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return this.guard(work);
    } catch (error) {
      this.load.report(error as ScriptError);
      return undefined;
    }
  }

  /** Like `attempt`, for applying this field as a key. As in Clutter, null is ignored wherever it has no meaning. */
  attemptKey(apply: () => unknown): void {
    this.attempt(() => {
      try {
        apply();
      } catch (error) {
        if (this.value !== null) throw error;
      }
    });
  }
}

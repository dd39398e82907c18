import { quote, suggest } from '../../../base/error.ts';
import type { Actor } from '../../facade/actor.ts';
import type { Observable } from '../../features/animation/index.ts';
import { assignUnderStyles } from '../../features/interaction/index.ts';
import type { Property } from '../../objects/property.ts';
import { eachAssignment } from '../../objects/property-object.ts';
import { Field } from './field.ts';
import type { Schema } from './schema.ts';
import type { ScriptError } from './script-error.ts';
import type { Keys, Props } from './script-type.ts';
import { readEnum } from './values.ts';

/** An object in the file that has a `type`, together with the engine object that is created for it. */
export class Definition<T extends object = Observable> extends Field {
  declare readonly value: { type: string };
  declare id: string | undefined;
  declare object: T;
  declare schema: Schema;
  /** The actors that the definition lists under `children`. */
  children: Definition<Actor>[] = [];
  /** The item of a parent's `children` that refers to this definition. */
  childEntry: Field | undefined;

  /** In a lenient load, the reason why the object could not be created. */
  failure: ScriptError | undefined;

  /** A key that belongs to a property of the user's class is hidden from everything that reads Clutter's keys. */
  protected override member(name: string): Field | undefined {
    return this.schema?.userKeys.has(name) ? undefined : super.member(name);
  }

  override get resolved(): Definition {
    return this as Definition<object> as Definition;
  }

  /**
   * Whether the definition stands for the stage. The stage exists already, so changes to it wait until the load
   * succeeds.
   */
  get isStage(): boolean {
    return this.object === (this.load.stage as object);
  }

  /**
   * Converts one key and its value to the API's properties and values. An unknown key is reported at `name`. `keys` and
   * `owner` are those of the definition's own object, unless the key is for another, such as its placement.
   */
  translate(key: string, name: Field, value = name, keys: Keys = this.schema.keys, owner: object = this.object): Props {
    const meaning = keys[key];
    if (!meaning)
      throw name.error(`${this.value.type} has no property ${quote(key)}.${suggest(key, Object.keys(keys))}`);
    return value.guard(() => {
      if (typeof meaning === 'function') return meaning(value, this.resolved);
      if (typeof meaning === 'object') return { [meaning[0]]: readEnum(value, meaning[1]) };
      return { [meaning]: value.as((owner as Observable).$property(meaning).type) };
    });
  }

  /** Sets properties of the object at once, without any implicit transition. */
  set(props: Props): void {
    const object = this.object as Observable;
    // A user's class may have no declared properties, and then no key sets anything.
    const assignments = object.$parseAll?.(props) ?? [];
    const write = (property: Property, value: unknown) =>
      assignUnderStyles(object, property, value) || object.$write(property, value);
    if (this.isStage) Object.assign(this.load.stageProps, props);
    else eachAssignment(assignments, write);
  }

  override toString(): string {
    return this.id ? `the ${this.value.type} ${quote(this.id)}` : `a ${this.value.type}`;
  }
}

/** The API's name for the property that a key sets. It is a guess for a key whose meaning depends on its value. */
export function propertyOf({ keys }: Schema, key: string): string {
  const meaning = keys[key];
  if (typeof meaning === 'string') return meaning;
  return typeof meaning === 'object' ? meaning[0] : key.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
}

import { quote, suggest } from '../../../base/error.ts';
import type { Actor } from '../../facade/actor.ts';
import type { Observable } from '../../features/animation/index.ts';
import { eachAssignment } from '../../objects/property-object.ts';
import { Field } from './field.ts';
import type { Keys, Props } from './script-type.ts';
import { choose } from './values.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A value of the file that has a `type`, and the object that it stands for. */
export class Definition<T extends object = Observable> extends Field {
  declare readonly value: { type: string };
  declare id: string | undefined;
  declare object: T;
  declare vocabulary: Vocabulary;
  /** The actors that it lists under `children`. */
  children: Definition<Actor>[] = [];
  /** The item of `children` that lists it. */
  listing: Field | undefined;

  override get referent(): Definition {
    return this as Definition<object> as Definition;
  }

  /** Whether it stands for the stage, which is not the script's own: changes to it wait until the load is certain. */
  get isStage(): boolean {
    return this.object === (this.load.stage as object);
  }

  /**
   * The API's properties and values that a key with this value stands for. `name` is where the key is written. The
   * keys are its own object's, unless another's are given.
   */
  translate(
    key: string,
    name: Field,
    value = name,
    keys: Keys = this.vocabulary.keys,
    owner: object = this.object,
  ): Props {
    const meaning = keys[key];
    if (!meaning)
      throw name.error(`${this.value.type} has no property ${quote(key)}.${suggest(key, Object.keys(keys))}`);
    return value.guard(() => {
      if (typeof meaning === 'function') return meaning(value, this.referent);
      if (typeof meaning === 'object') return { [meaning[0]]: choose(value, meaning[1]) };
      return { [meaning]: value.as((owner as Observable).$property(meaning).type) };
    });
  }

  /** Sets properties at once, without any transition. */
  set(props: Props): void {
    const object = this.object as Observable;
    // A user's class need not be observable, and then has no key that sets anything.
    const assignments = object.$parseAll?.(props) ?? [];
    if (this.isStage) Object.assign(this.load.stageProps, props);
    else eachAssignment(assignments, (property, value) => object.$write(property, value));
  }

  override toString(): string {
    return this.id ? `the ${this.value.type} ${quote(this.id)}` : `a ${this.value.type}`;
  }
}

/** The property that a key stands for, as far as can be told without a value. */
export function propertyOf({ keys }: Vocabulary, key: string): string {
  const meaning = keys[key];
  if (typeof meaning === 'string') return meaning;
  return typeof meaning === 'object' ? meaning[0] : key.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
}

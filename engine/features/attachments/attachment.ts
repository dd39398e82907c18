import { quote, TroupeError } from '../../../base/error.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import { booleanType, stringType } from '../../values/value-type.ts';
import { Observable } from '../animation/index.ts';
import type { AttachmentList } from './lists.ts';

/** The properties of every constraint, effect and action. */
export interface AttachmentProps {
  /** A name for `getConstraint`, `getEffect` or `getAction`, and for error messages. */
  name: string;
  /** While it is disabled, it does nothing. */
  enabled: boolean;
}

export interface Attachment extends AttachmentProps {}

/** What an actor can be given, one actor at a time: a constraint, an effect or an action. */
export abstract class Attachment<Signals extends object = object> extends Observable<Signals> {
  static {
    defineProperties<Attachment>(Attachment, {
      name: { type: stringType, initial: '' },
      enabled: { type: booleanType, initial: true },
    });
  }

  /** @internal `actor`, for `attach` to write. */
  $owner: Actor | null = null;

  /** Makes one, with values for its declared properties. */
  constructor(props: object = {}) {
    super();
    this.set(props);
  }

  /** The actor that it is on. */
  get actor(): Actor | null {
    return this.$owner;
  }

  override toString(): string {
    return `${super.toString()}${this.name && ` ${quote(this.name)}`}${this.$owner ? ` of ${this.$owner}` : ''}`;
  }

  /** @internal The property of an actor that takes it. */
  abstract readonly $heldIn: AttachmentList;

  /** @internal Puts it on an actor, which may have it already, or with null takes it off. */
  abstract $attach(actor: Actor | null): void;

  /** @internal Throws unless it may be put on this actor, which does not have it yet. */
  $checkOwner(actor: Actor): void {
    if (this.$owner) throw new TroupeError('in-use', `${actor} cannot take ${this}. Remove it first, or make another.`);
  }

  /** @internal */
  override $animationHost(): Actor | undefined {
    return this.$owner ?? undefined;
  }
}

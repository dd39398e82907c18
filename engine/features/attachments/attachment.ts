import { quote, TroupeError } from '../../../base/error.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import { booleanType, stringType } from '../../values/value-type.ts';
import { Observable } from '../animation/index.ts';
import type { AttachmentList } from './lists.ts';

/** The properties of every constraint, effect and action. */
export interface AttachmentProps {
  /**
   * The name by which `getConstraint`, `getEffect` or `getAction` finds it. Error messages also use it.
   * @default ''
   */
  name: string;
  /**
   * Whether it acts. While this is false, the actor behaves as if it were not attached.
   * @default true
   */
  enabled: boolean;
}

export interface Attachment extends AttachmentProps {}

/** The base class of constraints, effects and actions. An attachment belongs to at most one actor at a time. */
export abstract class Attachment<Signals extends object = object> extends Observable<Signals> {
  static {
    defineProperties<Attachment>(Attachment, {
      name: { type: stringType, initial: '' },
      enabled: { type: booleanType, initial: true },
    });
  }

  /** @internal The storage behind `actor`, which `$attach` writes. */
  $owner: Actor | null = null;

  /** Creates an attachment, with values for its declared properties. */
  constructor(props: object = {}) {
    super();
    this.set(props);
  }

  /** The actor that it is attached to, or null. */
  get actor(): Actor | null {
    return this.$owner;
  }

  override toString(): string {
    return `${super.toString()}${this.name && ` ${quote(this.name)}`}${this.$owner ? ` of ${this.$owner}` : ''}`;
  }

  /** @internal The actor's property that lists this kind of attachment. */
  abstract readonly $heldIn: AttachmentList;

  /** @internal Attaches it to an actor, which may be its actor already, or detaches it if `actor` is null. */
  abstract $attach(actor: Actor | null): void;

  /** @internal Throws unless it may be attached to this actor, which does not have it yet. */
  $checkOwner(actor: Actor): void {
    if (this.$owner) throw new TroupeError('in-use', `${actor} cannot take ${this}. Remove it first, or make another.`);
  }

  /** @internal */
  override $animationHost(): Actor | undefined {
    return this.$owner ?? undefined;
  }
}

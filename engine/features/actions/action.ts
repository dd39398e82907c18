import type { Actor } from '../../core/handles.ts';
import { Life } from '../../core/life.ts';
import { defineProperties } from '../../objects/property.ts';
import { booleanType } from '../../values/value-type.ts';
import { Attachment, type AttachmentProps } from '../attachments/index.ts';

/** What every action has. */
export interface ActionProps extends AttachmentProps {
  /** A disabled action ignores input. Disabling it cancels what it is doing. */
  enabled: boolean;
}

export interface Action<Signals extends object = object> extends Attachment<Signals>, ActionProps {}

/** A way in which an actor answers input. Give it to one with `addAction`. */
export abstract class Action<Signals extends object = object> extends Attachment<Signals> {
  static {
    defineProperties<Action>(Action, {
      enabled: { type: booleanType, initial: true, changed: (action) => action.enabled || action.cancel() },
    });
  }

  /** @internal */
  readonly $heldIn = 'actions';
  private $subscribed: (() => void)[] = [];

  constructor(props: Partial<ActionProps> = {}) {
    super(props);
  }

  /** Gives up what it is doing. */
  cancel(): void {}

  /** @internal Starts serving an actor, or with null stops. */
  override $attach(actor: Actor | null): void {
    // An action lets go at `destroy`, which a dying actor has sent already.
    if (actor && (this.$owner || actor.$life !== Life.alive)) return;
    this.cancel();
    for (const unsubscribe of this.$subscribed) unsubscribe();
    this.$owner = actor;
    this.$subscribed = actor ? [...this.$subscribe(actor), actor.on('destroy', () => this.$attach(null))] : [];
    if (actor?.actions.includes(this)) actor.reactive = true;
  }

  /** @internal Listens to its actor, and returns the functions that stop that. */
  abstract $subscribe(actor: Actor): (() => void)[];
}

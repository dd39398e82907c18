import type { Actor } from '../../core/handles.ts';
import { Life } from '../../core/life.ts';
import { defineProperties } from '../../objects/property.ts';
import { booleanType } from '../../values/value-type.ts';
import { Attachment, type AttachmentProps } from '../attachments/index.ts';

/** The options that every action has. */
export interface ActionProps extends AttachmentProps {
  /**
   * Whether the action answers input. Disabling it cancels what it is doing.
   * @default true
   */
  enabled: boolean;
}

export interface Action<Signals extends object = object> extends Attachment<Signals>, ActionProps {}

/**
 * Turns an actor's input into something with a meaning, such as a click or a drag.
 * @example
 * const click = button.addAction(new ClickAction());
 * click.enabled = false;
 */
export abstract class Action<Signals extends object = object> extends Attachment<Signals> {
  static {
    defineProperties<Action>(Action, {
      enabled: { type: booleanType, initial: true, changed: (action) => action.enabled || action.cancel() },
    });
  }

  /** @internal */
  readonly $heldIn = 'actions';
  private $unsubscribers: (() => void)[] = [];

  constructor(props: Partial<ActionProps> = {}) {
    super(props);
  }

  /** Stops what the action is doing. */
  cancel(): void {}

  /** @internal Puts the action on an actor, or with null takes it off. */
  override $attach(actor: Actor | null): void {
    // An action takes itself off at its actor's `destroy` signal, which a dying actor has already sent.
    if (actor && (this.$owner || actor.$life !== Life.alive)) return;
    this.cancel();
    for (const unsubscribe of this.$unsubscribers) unsubscribe();
    this.$owner = actor;
    this.$unsubscribers = actor ? [...this.$subscribe(actor), actor.on('destroy', () => this.$attach(null))] : [];
    // A scroll actor's own pan is not among its `actions`, and leaves `reactive` as it was given.
    if (actor?.actions.includes(this)) actor.reactive = true;
  }

  /** @internal Adds the action's listeners to its actor, and returns the functions that remove them. */
  abstract $subscribe(actor: Actor): (() => void)[];
}

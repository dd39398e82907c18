import type { EffectPass } from '../../../systems/render/layer.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties, type Property } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import { Attachment, type AttachmentProps } from '../attachments/index.ts';
import { layerOf, overhangType, type Painter, refreshEffects, withPainter } from '../painting/index.ts';

/** The properties of every effect. */
export interface EffectProps extends AttachmentProps {
  /**
   * For your own effect: the pixels by which it paints beyond each side of what the actor paints.
   * @default 0
   */
  overhang: number | 'unknown';
}

export interface Effect<Props extends object = object> extends EffectProps {
  /** Sets several properties. If one of them is refused, none changes. */
  set(props: Partial<EffectProps & Props>): this;
}

/**
 * The base class of effects, which change how an actor and its children are painted, as one image. To write your own,
 * extend it with `paint`. `Props` are the subclass's declared properties; a change of one paints the effect again.
 *
 * @example
 * class Blink extends Effect {
 *   shown = true;
 *   override paint(painter: Painter, paintActor: () => void): void {
 *     if (this.shown) paintActor();
 *   }
 * }
 */
export class Effect<Props extends object = object> extends Attachment<
  Notifications<EffectProps> & Notifications<Props>
> {
  /** @internal */
  static override $className = 'Effect';

  static {
    defineProperties<Effect>(Effect, {
      overhang: { type: overhangType, initial: 0 },
    });
  }

  /** @internal */
  readonly $heldIn = 'effects';
  /** @internal How often it has asked to be painted again. */
  declare $redraws: number | undefined;
  /** What `inputOf` returned when it last painted. */
  private $lastInput = '';

  /** Makes an effect, with values for its declared properties. */
  constructor(props?: Partial<EffectProps & Props>) {
    super(props);
  }

  /** Paints before and after calling `paintActor`, or skips the actor by not calling it. */
  paint?(painter: Painter, paintActor: () => void): void;

  /**
   * Has the effect painted again, after a change that is not a declared property's. The actor's cached image is reused.
   */
  queueRedraw(): void {
    this.$redraws = (this.$redraws ?? 0) + 1;
    if (this.$owner) refreshEffects(this.$owner);
  }

  /** @internal `overhang` as a number, with Infinity for `'unknown'`. */
  get $overhangPixels(): number {
    return this.overhang === 'unknown' ? Infinity : this.overhang;
  }

  /**
   * @internal The render pass for the effect's current state, or null if it needs none. It is read again after
   * `queueRedraw`.
   */
  $pass(): EffectPass | null {
    const { $owner: owner } = this;
    if (!owner) return null;
    return {
      overhang: this.$overhangPixels,
      wrap: (pass, paintActor) => {
        const input = inputOf(this, owner);
        const actorChanged = input !== this.$lastInput;
        this.$lastInput = input;
        withPainter(owner, pass, (painter) =>
          this.paint ? this.paint({ ...painter, actorChanged }, paintActor) : paintActor(),
        );
      },
    };
  }

  /**
   * @internal Attaches the effect to an actor, or detaches it. The actor that it leaves may be in the middle of being
   * destroyed.
   */
  override $attach(actor: Actor | null): void {
    if (actor === this.$owner) return;
    if (this.$owner) this.$detached?.(this.$owner);
    this.$owner = actor;
    this.$lastInput = '';
    if (!actor) return;
    // Creating the layer now ensures that the effect is detached when the actor is destroyed.
    layerOf(actor);
    this.$attached?.(actor);
  }

  /** @internal Called after the effect is attached to an actor. */
  $attached?(actor: Actor): void;

  /** @internal Called before the effect is detached from its actor. */
  $detached?(actor: Actor): void;

  /** @internal */
  override $written(property: Property, before: unknown): void {
    this.queueRedraw();
    super.$written(property, before);
  }
}

/** A text that changes whenever an effect's input does: the actor's subtree, or one of the effects before it. */
function inputOf(effect: Effect, actor: Actor): string {
  const earlier = actor.effects.slice(0, actor.effects.indexOf(effect));
  return [layerOf(actor).contentChangedAt, ...earlier.map((other) => `${other} ${other.$redraws}`)].join();
}

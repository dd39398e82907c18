import type { EffectPass } from '../../../systems/render/layer.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties, type Property } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import { Attachment, type AttachmentProps } from '../attachments/index.ts';
import { layerOf, overhangType, type Painter, refreshEffects, withPainter } from '../painting/index.ts';

/** The properties of every effect. */
export interface EffectProps extends AttachmentProps {
  /** For an effect of your own: how far it paints beyond each side of what the actor paints. */
  overhang: number | 'unknown';
}

export interface Effect<Props extends object = object> extends EffectProps {
  /** Sets several properties. If one of them is refused, none changes. */
  set(props: Partial<EffectProps & Props>): this;
}

/**
 * Changes how an actor's flattened subtree is painted. To write your own, extend it with `paint`. `Props` are the
 * subclass's declared properties; a change of one paints the effect again.
 */
export class Effect<Props extends object = object> extends Attachment<
  Notifications<EffectProps> & Notifications<Props>
> {
  static {
    defineProperties<Effect>(Effect, {
      overhang: { type: overhangType, initial: 0 },
    });
  }

  /** @internal */
  readonly $heldIn = 'effects';

  /** Makes an effect, with values for its declared properties. */
  constructor(props?: Partial<EffectProps & Props>) {
    super(props);
  }

  /** Paints before and after calling `paintActor`, or skips the actor by not calling it. */
  paint?(painter: Painter, paintActor: () => void): void;

  /** Paints it again, after something other than a declared property has changed. The actor's image is kept. */
  queueRedraw(): void {
    if (this.$owner) refreshEffects(this.$owner);
  }

  /** @internal `overhang` as a number. */
  get $reach(): number {
    return this.overhang === 'unknown' ? Infinity : this.overhang;
  }

  /** @internal What it does to its actor now; null for nothing, at no cost. It is asked again after `queueRedraw`. */
  $pass(): EffectPass | null {
    const { $owner: owner } = this;
    if (!owner) return null;
    return {
      overhang: this.$reach,
      wrap: (pass, paintActor) =>
        withPainter(owner, pass, (painter) => (this.paint ? this.paint(painter, paintActor) : paintActor())),
    };
  }

  /** @internal Puts it on an actor, or takes it off. The actor that it leaves may be losing its id just now. */
  override $attach(actor: Actor | null): void {
    if (actor === this.$owner) return;
    if (this.$owner) this.$detached?.(this.$owner);
    this.$owner = actor;
    if (!actor) return;
    // An actor with a layer takes its effects off when it is destroyed.
    layerOf(actor);
    this.$attached?.(actor);
  }

  /** @internal It has been put on an actor. */
  $attached?(actor: Actor): void;

  /** @internal It is being taken off its actor. */
  $detached?(actor: Actor): void;

  /** @internal */
  override $written(property: Property, before: unknown): void {
    this.queueRedraw();
    super.$written(property, before);
  }
}

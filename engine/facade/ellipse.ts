import type { EntityWorld } from '../../components/world/entities.ts';
import { type ArcAccessors, type ArcProps, arcProperties, initEllipse } from '../features/shapes/index.ts';
import { defineProperties } from '../objects/property.ts';
import type { Notifications } from '../objects/property-object.ts';
import { Actor } from './actor.ts';
import type { ActorProps, ActorSignals, OwnProps } from './actor-props.ts';

/** What `new Ellipse` and `set` take. Each is also a property. */
export type EllipseProps = ActorProps & Partial<ArcProps>;

/** An ellipse's signals and their payloads. */
export interface EllipseSignals extends ActorSignals, Notifications<ArcAccessors> {}

export interface Ellipse<Signals extends EllipseSignals = EllipseSignals> extends Actor<Signals>, ArcAccessors {}

/**
 * An actor that fills its box with a disc, a ring, a pie slice or an arc. The shader computes it, so it is sharp at any
 * scale, and changing it costs no pixels. It is picked where it paints.
 *
 * @example
 * const cooldown = new Ellipse(stage, { width: 48, height: 48, stroke: 'gold', strokeWidth: 6, sweep: 0 });
 * cooldown.animate({ sweep: 360 }, { duration: 2000 });
 */
export class Ellipse<Signals extends EllipseSignals = EllipseSignals> extends Actor<Signals> {
  /** @internal */
  static override $className = 'Ellipse';

  static {
    defineProperties<Ellipse>(Ellipse, arcProperties());
  }

  /** Makes an ellipse as the last child of `parent`. With `stage.world` in its place, it is outside the tree. */
  constructor(parent: Actor | EntityWorld, props?: EllipseProps) {
    super(parent, props);
    if (!this.destroyed) initEllipse(this as Actor);
  }

  /** Sets several properties. If one of them is refused, none changes. */
  override set(props: EllipseProps | (EllipseProps & OwnProps<Signals, EllipseSignals>)): this {
    return super.set(props);
  }
}

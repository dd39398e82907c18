import type { EntityWorld } from '../../components/world/entities.ts';
import { type PathAccessors, type PathProps, pathProperties, viewOf } from '../features/shapes/index.ts';
import { defineProperties } from '../objects/property.ts';
import type { Notifications } from '../objects/property-object.ts';
import { Actor } from './actor.ts';
import type { ActorProps, ActorSignals, OwnProps } from './actor-props.ts';

/** What `new Shape` and `set` take. Each is also a property. */
export type ShapeProps = ActorProps & Partial<PathProps>;

/** A shape's signals and their payloads. */
export interface ShapeSignals extends ActorSignals, Notifications<PathAccessors> {}

export interface Shape<Signals extends ShapeSignals = ShapeSignals> extends Actor<Signals>, PathAccessors {}

/**
 * An actor that fills and strokes an SVG path. It is sharp at any scale, and is picked where it paints.
 *
 * @example
 * const tick = new Shape(stage, { path: 'M 4 13 l 5 5 l 11 -12', viewBox: '0 0 24 24', width: 48, stroke: 'green' });
 * tick.animate({ strokeEnd: [0, 1] });
 */
export class Shape<Signals extends ShapeSignals = ShapeSignals> extends Actor<Signals> {
  /** @internal */
  static override $className = 'Shape';

  static {
    defineProperties<Shape>(Shape, pathProperties());
  }

  /** Makes a shape as the last child of `parent`. With `stage.world` in its place, it is outside the tree. */
  constructor(parent: Actor | EntityWorld, props?: ShapeProps) {
    super(parent, props);
    if (!this.destroyed) viewOf(this as Actor);
  }

  /** Sets several properties. If one of them is refused, none changes. */
  override set(props: ShapeProps | (ShapeProps & OwnProps<Signals, ShapeSignals>)): this {
    return super.set(props);
  }
}

import { PercentLane } from '../../components/layout.ts';
import { positionOffset } from '../../systems/layout/padding.ts';
import type { AsGiven } from '../objects/as-given.ts';
import type { PropertyDeclarations } from '../objects/property.ts';
import type { Rect } from '../values/geometry/index.ts';
import type { Length } from '../values/length.ts';
import type { Percentage } from '../values/percentage.ts';
import { fromFloat32 } from './direct-writes.ts';
import type { Actor } from './handles.ts';
import { withPercentage } from './percentages.ts';

interface Given {
  x: Length | Percentage | 'auto';
  y: Length | Percentage | 'auto';
  width: Length | Percentage | 'auto';
  height: Length | Percentage | 'auto';
}

/** An actor's position and size, as they are given. */
export type GeometryProps = AsGiven<GeometryAccessors, Given>;

/** An actor's position and size. */
export interface GeometryAccessors {
  /**
   * Its left edge in its parent: in pixels, with a unit, or as a percentage of the parent's content box.
   * Assigning it asks layout for that position. As `'auto'` or a percentage, it reads as what layout gave it.
   * @default 'auto'
   */
  get x(): number;
  set x(value: Given['x']);
  /**
   * Its top edge in its parent: in pixels, with a unit, or as a percentage of the parent's content box.
   * Assigning it asks layout for that position. As `'auto'` or a percentage, it reads as what layout gave it.
   * @default 'auto'
   */
  get y(): number;
  set y(value: Given['y']);
  /**
   * Its width: in pixels, with a unit, or as a percentage of the parent's content box. A length is also its
   * minimum, so layout never shrinks it. As `'auto'` or a percentage, it reads as what layout gave it.
   * @default 'auto'
   * @example
   * const bar = new Actor(stage, { width: '100%', height: '2em' });
   */
  get width(): number;
  set width(value: Given['width']);
  /**
   * Its height: in pixels, with a unit, or as a percentage of the parent's content box. A length is also its
   * minimum, so layout never shrinks it. As `'auto'` or a percentage, it reads as what layout gave it.
   * @default 'auto'
   */
  get height(): number;
  set height(value: Given['height']);
}

/** An actor's box in its parent, as layout last left it. */
export function storedAllocation(actor: Actor): Rect {
  const read = (side: keyof Rect) => fromFloat32(actor.$world.Allocation[side][actor.$liveEntity()]);
  return { x: read('x'), y: read('y'), width: read('width'), height: read('height') };
}

/** An actor's box in its parent, brought up to date. */
export function allocationOf(actor: Actor): Rect {
  actor.$world.kernels.updateAllocation(actor.$liveEntity());
  return storedAllocation(actor);
}

/** The `x` or `y` to set, in pixels, for an actor to stay where it is. */
export function positionAsSet(actor: Actor, side: 'x' | 'y'): number {
  const { $world: world, entity } = actor;
  // A position that is set lies outside the margin and the parent's padding, and a laid-out one includes them.
  return (
    actor[side] - (Number.isNaN(world.Geometry[side][entity]) ? positionOffset(world, entity, +(side === 'y')) : 0)
  );
}

/** Lets x, y, width and height take percentages, and makes each read as the laid-out value unless it is set in pixels. */
export function geometryProperties(columns: PropertyDeclarations<Actor>): PropertyDeclarations<Actor> {
  const laidOut = (side: keyof Rect, lane: number) => {
    const isPosition = side === 'x' || side === 'y';
    return {
      ...withPercentage(columns[side], lane),
      get(actor: Actor) {
        const value = columns[side].get?.(actor);
        if (value !== 'auto') return value;
        // A position is known without the size, which may take a visit to every child.
        const { kernels, Allocation } = actor.$world;
        if (isPosition) kernels.updateLayout();
        else kernels.updateAllocation(actor.entity);
        return fromFloat32(Allocation[side][actor.$liveEntity()]);
      },
      start: (actor: Actor) => (isPosition ? positionAsSet(actor, side) : actor[side]),
    };
  };
  return {
    x: laidOut('x', PercentLane.position),
    y: laidOut('y', PercentLane.position + 1),
    width: laidOut('width', PercentLane.size),
    height: laidOut('height', PercentLane.size + 1),
  };
}

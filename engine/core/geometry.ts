import type { PropertyDeclarations } from '../objects/property.ts';
import type { Rect } from '../values/geometry/index.ts';
import type { Length } from '../values/length.ts';
import { fromFloat32 } from './direct-writes.ts';
import type { Actor } from './handles.ts';

/** An actor's position and size, as they are given. */
export interface GeometryProps {
  x: Length | 'auto';
  y: Length | 'auto';
  width: Length | 'auto';
  height: Length | 'auto';
}

/** An actor's position and size. Each takes `'auto'` to unset it, and then reads as the laid-out value. */
export interface GeometryAccessors {
  /** Its left edge in its parent. */
  get x(): number;
  set x(value: GeometryProps['x']);
  /** Its top edge in its parent. */
  get y(): number;
  set y(value: GeometryProps['y']);
  /** Its minimum and natural width. */
  get width(): number;
  set width(value: GeometryProps['width']);
  /** Its minimum and natural height. */
  get height(): number;
  set height(value: GeometryProps['height']);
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

/** Makes an unset x, y, width or height read as the laid-out value. */
export function geometryProperties(columns: PropertyDeclarations<Actor>): PropertyDeclarations<Actor> {
  const laidOut = (side: keyof Rect, margin?: 'marginLeft' | 'marginTop') => ({
    ...columns[side],
    get(actor: Actor) {
      const value = columns[side].get?.(actor);
      if (value !== 'auto') return value;
      // A position is known without the size, which may take a visit to every child.
      const { kernels, Allocation } = actor.$world;
      if (margin) kernels.updateLayout();
      else kernels.updateAllocation(actor.entity);
      return fromFloat32(Allocation[side][actor.$liveEntity()]);
    },
    // A position that is set lies outside the margin, and a laid-out one inside it.
    start: (actor: Actor) => actor[side] - (margin && columns[side].get?.(actor) === 'auto' ? actor[margin] : 0),
  });
  return {
    x: laidOut('x', 'marginLeft'),
    y: laidOut('y', 'marginTop'),
    width: laidOut('width'),
    height: laidOut('height'),
  };
}

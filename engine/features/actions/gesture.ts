import { TouchUse } from '../../../components/page.ts';
import type { World } from '../../../components/world/world.ts';
import type { Actor } from '../../core/handles.ts';
import { enableSystems } from '../../frame.ts';
import type { Property } from '../../objects/property.ts';
import type { Point } from '../../values/geometry/index.ts';
import { assignNow } from '../animation/index.ts';
import type { ActorPointerEvent } from '../events/index.ts';

/** A pointer of a gesture, or the centre of all of them, in stage coordinates. */
export interface GesturePoint {
  stageX: number;
  stageY: number;
  /** Where it was when the gesture's last pointer came down. */
  pressX: number;
  pressY: number;
  /** Pixels a millisecond, over the last 100 ms. */
  velocityX: number;
  velocityY: number;
}

/** A gesture at one moment: its pointers, and their centre. */
export interface Gesture extends GesturePoint {
  /** The action's actor. */
  actor: Actor;
  points: readonly GesturePoint[];
  /** How far the centre has moved since the last progress, or since the press. */
  deltaX: number;
  deltaY: number;
  /** The latest event of one of its pointers. */
  event: ActorPointerEvent;
}

/** The axes that a gesture moves along. */
export type GestureAxis = 'both' | 'x' | 'y';

/** The `TouchUse` bits of the directions along an axis. */
export const directionsOf = (axis: string): number =>
  (axis === 'y' ? 0 : TouchUse.left | TouchUse.right) | (axis === 'x' ? 0 : TouchUse.up | TouchUse.down);

/** How far a point has come from its press: along an axis, or along the one that it has gone further on. */
export const travelOf = (point: GesturePoint, axis = 'both'): number =>
  Math.max(
    axis === 'y' ? 0 : Math.abs(point.stageX - point.pressX),
    axis === 'x' ? 0 : Math.abs(point.stageY - point.pressY),
  );

/** A point of the stage in the coordinates that an actor's `x` and `y` are in; null if its parent is edge-on. */
export function inParentOf({ parent }: Actor, stageX: number, stageY: number): Point | null {
  const point = parent?.stageToLocal(stageX, stageY) ?? null;
  const m = parent?.childTransform;
  if (!point || !m) return point;
  const [x, y, determinant] = [point.x - m[12], point.y - m[13], m[0] * m[5] - m[1] * m[4]];
  return determinant ? { x: (x * m[5] - y * m[4]) / determinant, y: (y * m[0] - x * m[1]) / determinant } : null;
}

/** Sets properties at once, whatever the actor's `transition`: what a finger holds must not lag behind it. */
export function setNow(actor: Actor, props: object): void {
  const values = actor.$parseAll(props);
  for (let i = 0; i < values.length && !actor.destroyed; i += 2) assignNow(actor, values[i] as Property, values[i + 1]);
}

/** The gestures' functions that run in each frame, such as the coasting of a pan. */
function frameSteps(world: World): Set<(elapsed: number) => void> {
  enableSystems(world, { stepGestures });
  return new Set();
}

function stepGestures(world: World, elapsed: number): void {
  const steps = world.resource(frameSteps);
  for (const step of steps) {
    try {
      if (!world.closed) step(elapsed);
    } catch (error) {
      world.report(error);
    }
  }
  if (steps.size) world.wake();
}

/** Calls `step` in each frame, with the milliseconds since the last, until the returned function is called. */
export function everyFrame(world: World, step: (elapsed: number) => void): () => void {
  const steps = world.resource(frameSteps).add(step);
  world.wake();
  return () => steps.delete(step);
}

import { TroupeError } from '../../base/error.ts';
import { matrixToAncestor, matrixToScreen, project, unproject } from '../../systems/transform/camera.ts';
import type { Point, Vertex } from '../values/geometry/index.ts';
import { numberType, parseValue } from '../values/value-type.ts';
import { allocationOf } from './geometry.ts';
import type { Actor } from './handles.ts';

/** Throws unless every coordinate is a finite number. */
export function checkCoordinates(actor: Actor, ...coordinates: number[]): void {
  actor.$liveEntity();
  for (const [axis, value] of coordinates.entries()) parseValue(numberType(), value, actor, 'xyz'[axis]);
}

/** Throws unless `ancestor` is the actor or holds it. */
export function checkAncestor(actor: Actor, ancestor: Actor): void {
  if (ancestor?.contains?.(actor)) return;
  throw new TroupeError('not-a-child', `${actor} is not inside ${ancestor}. Pass one of its ancestors.`);
}

/** Where a point of an actor is seen on the stage. */
export function localToStage(actor: Actor, x: number, y: number, z: number): Point {
  checkCoordinates(actor, x, y, z);
  const seen = project(matrixToScreen(actor.$world, actor.entity), x, y, z);
  return { x: seen.x, y: seen.y };
}

/** The point of an actor's plane that is seen at a point of the stage. */
export function stageToLocal(actor: Actor, x: number, y: number): Point | null {
  checkCoordinates(actor, x, y);
  return unproject(matrixToScreen(actor.$world, actor.entity), x, y);
}

/** A point of an actor in an ancestor's coordinates, without the camera. */
export function localToAncestor(actor: Actor, ancestor: Actor, x: number, y: number, z: number): Vertex {
  checkCoordinates(actor, x, y, z);
  checkAncestor(actor, ancestor);
  return project(matrixToAncestor(actor.$world, actor.entity, ancestor.entity), x, y, z);
}

/** Where an actor's corners are seen: top left, top right, bottom left, bottom right. */
export function stageVertices(actor: Actor): [Point, Point, Point, Point] {
  const { width, height } = allocationOf(actor);
  const corner = (x: number, y: number) => localToStage(actor, x, y, 0);
  return [corner(0, 0), corner(width, 0), corner(0, height), corner(width, height)];
}

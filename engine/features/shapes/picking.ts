// Answers the kernel that picks, when it asks whether a point lies on a shape.
import { Flag } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';

type PointTest = (x: number, y: number) => boolean;

function pointTests(world: World): Map<number, PointTest> {
  const tests = new Map<number, PointTest>();
  world.host.shapeContains = (entity, x, y) => Number(tests.get(entity)?.(x, y) ?? false);
  world.hooks.destroying.add((entity) => tests.delete(entity));
  return tests;
}

/** Has an actor picked at the points of its own that pass a test. Those must lie within its box and its overhang. */
export function pickByShape(world: World, entity: number, contains: PointTest): void {
  world.resource(pointTests).set(entity, contains);
  world.flag(entity, Flag.pathShape, true);
}

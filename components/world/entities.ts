import { createWorld } from 'bitecs';
import type { World } from './world.ts';

// The bitecs world is an object of its own, apart from the engine's `World`. Users of bitecs keep their own data on
// their world under any name, so it must hold nothing of the engine's under a plain name.

declare const brand: unique symbol;

/** A stage's bitecs world. Pass it to bitecs's functions, and to `addSystem`, `readColumns` and `writeColumns`. */
export interface EntityWorld {
  readonly [brand]: true;
}

/** The bitecs component that every actor but the stage has. It holds no data. */
export const IsActor: object = {};

const OWNER = Symbol('troupe.world');

/** @internal Makes the bitecs world that belongs to a world. */
export function createEntityWorld(owner: World): EntityWorld {
  return Object.defineProperty(createWorld(), OWNER, { value: owner }) as EntityWorld;
}

/** @internal The world behind a value, if that is a stage's bitecs world. */
export const worldBehind = (value: unknown): World | undefined => (value as { [OWNER]?: World } | null)?.[OWNER];

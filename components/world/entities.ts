import { $internal, addComponent, addEntity, createWorld, removeEntity } from 'bitecs';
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

/**
 * @internal Gives out the ids of a world's actors. Telling bitecs of an entity takes a fifth of the time of making and
 * destroying an actor, and 200 bytes. So that waits until one of bitecs's functions is first called with the world.
 */
export class EntityIds {
  readonly bitecsWorld: EntityWorld;
  private isInUse = false;
  /** Until bitecs is in use: the highest id so far, and the free ones below it. The last one freed is used first. */
  private highest = 0;
  private readonly free: number[] = [];

  constructor(private readonly owner: World) {
    const world = Object.defineProperty(createWorld(), OWNER, { value: owner });
    // Each of bitecs's functions starts by reading this property.
    const original = Object.getOwnPropertyDescriptor(world, $internal) as PropertyDescriptor;
    Object.defineProperty(world, $internal, {
      get: () => {
        Object.defineProperty(world, $internal, original);
        this.handOver();
        return original.value;
      },
    });
    this.bitecsWorld = world as EntityWorld;
  }

  /** An id that no actor has. */
  take(): number {
    if (!this.isInUse) return this.free.pop() ?? ++this.highest;
    let entity = addEntity(this.bitecsWorld);
    // A user's `removeEntity` may have freed the id of a live actor, whose row must not be reset.
    while (this.owner.handles[entity]) entity = addEntity(this.bitecsWorld);
    return entity;
  }

  /** Gives an entity `IsActor`. This may call users' observers. */
  markAsActor(entity: number): void {
    if (this.isInUse) addComponent(this.bitecsWorld, entity, IsActor);
  }

  /** Frees an id. This may call users' observers. */
  release(entity: number): void {
    if (this.isInUse) removeEntity(this.bitecsWorld, entity);
    else this.free.push(entity);
  }

  /** Tells bitecs of every actor, and leaves the ids to it from now on. */
  private handOver(): void {
    this.isInUse = true;
    const free = new Set(this.free.splice(0));
    for (let entity = 1; entity <= this.highest; entity++) {
      addEntity(this.bitecsWorld);
      if (entity !== this.owner.stage && !free.has(entity)) this.markAsActor(entity);
    }
    for (const entity of free) this.release(entity);
  }
}

/** @internal The world behind a value, if that is a stage's bitecs world. */
export const worldBehind = (value: unknown): World | undefined => (value as { [OWNER]?: World } | null)?.[OWNER];

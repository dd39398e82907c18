import { overLimit } from '../../base/error.ts';
import { Dirty, Flag, PAGE_SHIFT } from '../dirty.ts';
import type { Host, Kernels } from '../generated/kernels.ts';
import { MAX_ACTORS } from '../tree.ts';
import { EntityIds, type EntityWorld } from './entities.ts';
import { Hooks } from './hooks.ts';
import { createKernels } from './kernels.ts';
import { type AllViews, createViews, Memory, tableNames } from './memory.ts';
import { releasePooledRows } from './pools.ts';

/** All of a stage's data: its columns in WebAssembly memory, its kernels, and what its features keep. */
export interface World extends AllViews, Core {}

class Core {
  private readonly ids = new EntityIds(this as unknown as World);
  /** The bitecs world of the actors, which users know as `stage.world`. */
  readonly entities: EntityWorld = this.ids.bitecsWorld;
  readonly hooks = new Hooks();
  readonly memory: Memory;
  private readonly resources = new Map<unknown, unknown>();
  /** Each actor's handle, by entity. Only the engine looks inside. */
  readonly handles: unknown[] = [undefined];
  /** The stage's own entity. */
  stage = 0;
  /** Its handle, which outlasts the entity: actors outside the tree are destroyed after it. */
  stageHandle: unknown;
  /** Live actors, the stage included. */
  actorCount = 0;
  /** Pixels in an em. */
  fontSize = 16;
  /** Pixels in an inch. */
  resolution = 96;
  /** Device pixels in a pixel. */
  pixelRatio = 1;
  /** The camera's vertical field of view, in degrees. */
  fieldOfView = 60;
  /** Rises whenever a world transform, a size, a clip or the paint list may have changed. */
  sceneVersion = 0;
  /** The draw commands are being run, so the paint list must stay as it is. */
  drawing = false;
  /** The bytes that images, canvases and labels may take on the GPU. */
  textureBudget = 256 * 2 ** 20;
  /** A frame has been asked for. */
  awake = false;
  /** The stage has been destroyed. */
  closed = false;
  /** Asks the stage's clock for a frame. */
  schedule: () => void = () => {};
  /** Reports an exception from user code that must not stop the frame. */
  report: (error: unknown) => void = (error) => console.error(error);

  constructor(
    readonly kernels: Kernels,
    /** What kernels call out to. A feature fills in its callback before it sets the flag that leads there. */
    readonly host: Partial<Host>,
  ) {
    const views = createViews();
    this.memory = new Memory(kernels.memory, kernels.columnsStart(), views);
    // Assigning so many keys would make V8 keep the world as a hash table, and slow every read of it.
    Object.defineProperties(this, Object.getOwnPropertyDescriptors(views));
    host.grow = (table, rows) => this.memory.reserve(tableNames[table], rows);
    kernels.resetActor(0);
  }

  /**
   * This world's one result of `create`, made on first use. This is where a feature keeps its state. One that only sets
   * something up returns true, since it would be called again if it returned nothing.
   */
  resource<T extends NonNullable<unknown>>(this: World, create: (world: World) => T): T {
    let resource = this.resources.get(create);
    if (resource === undefined) {
      resource = create(this);
      this.resources.set(create, resource);
    }
    return resource as T;
  }

  /** Like {@link resource}, but undefined if nothing has asked for it yet. */
  existing<T>(create: (world: World) => T): T | undefined {
    return this.resources.get(create) as T | undefined;
  }

  /** Asks for one more frame. A system that has more to do calls this in each frame. */
  wake(): void {
    if (this.awake) return;
    this.awake = true;
    this.schedule();
  }

  /** Sets `Dirty` bits on an actor and asks for a frame. */
  invalidate(this: World, entity: number, bits: number): void {
    const { dirty } = this.Status;
    const before = dirty[entity];
    // An actor's page has at least the bits that the actor has.
    if ((before & bits) !== bits) {
      dirty[entity] = before | bits;
      this.DirtyPages.dirty[entity >> PAGE_SHIFT] |= bits;
    }
    if (!this.awake) this.wake();
  }

  /** Sets or clears `Flag` bits on an actor. */
  flag(this: World, entity: number, bits: number, on: boolean): void {
    if (on) this.Status.flags[entity] |= bits;
    else this.Status.flags[entity] &= ~bits;
    if (on && this.Status.flags[entity] & Flag.sizeDeferred) this.invalidate(entity, Dirty.sizeNeeded);
  }

  /** Makes the entity of a new actor, with every column at its default. */
  addActor(this: World): number {
    const entity = this.ids.take();
    try {
      if (entity > MAX_ACTORS + 1) {
        throw overLimit('A stage', MAX_ACTORS, 'actors');
      }
      if (entity >= this.Status.dirty.length) this.memory.reserve('Status', entity + 1);
      if (entity >> PAGE_SHIFT >= this.DirtyPages.dirty.length)
        this.memory.reserve('DirtyPages', (entity >> PAGE_SHIFT) + 1);
    } catch (error) {
      this.ids.release(entity);
      throw error;
    }
    try {
      if (this.stage) this.ids.markAsActor(entity);
    } catch (error) {
      this.report(error);
    }
    this.kernels.resetActor(entity);
    this.actorCount++;
    this.invalidate(entity, Dirty.request | Dirty.arrange | Dirty.transform);
    return entity;
  }

  /** Frees the entity of an actor that has no parent and no children. */
  removeActor(this: World, entity: number): void {
    this.hooks.destroying.run(entity);
    this.hooks.destroyed.run(entity);
    releasePooledRows(this, entity);
    this.kernels.resetActor(entity);
    this.handles[entity] = undefined;
    this.actorCount--;
    try {
      // A listener may still make an actor while the stage ends, which must not be taken for the stage.
      if (entity !== this.stage) this.ids.release(entity);
    } catch (error) {
      this.report(error);
    }
  }
}

/** Whether a value is a world. */
export const isWorld = (value: unknown): value is World => value instanceof Core;

/** Makes an empty world. */
export async function openWorld(): Promise<World> {
  const host: Partial<Host> = {};
  return new Core(await createKernels(host), host) as World;
}

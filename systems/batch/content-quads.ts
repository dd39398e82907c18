import { Dirty, Flag } from '../../components/dirty.ts';
import type { World } from '../../components/world/world.ts';
import { updateScene } from '../transform/scene.ts';

/** A textured quad in an actor's own coordinates. */
export interface ContentQuad {
  x: number;
  y: number;
  width: number;
  height: number;
  u0: number;
  v0: number;
  u1: number;
  v1: number;
  /** A packed colour that multiplies the texture; 0xffffffff leaves it alone. */
  tint: number;
  /** The radius of its corners; -1 cuts it to its actor's box and `cornerRadius` instead. */
  radius: number;
  /** An id in the world's `textures`; 0 fills it with its tint. */
  texture: number;
}

/** Gives an actor's pieces at a size. They are copied at once, so the objects may be reused. */
export type ContentQuadSource = (width: number, height: number, entity: number) => readonly ContentQuad[];

function writeContentQuads(world: World, entity: number, pieces: readonly ContentQuad[]): void {
  const { ContentQuads, ContentQuadList, memory } = world;
  for (let row = ContentQuadList.firstQuad[entity]; row; row = ContentQuads.next[row])
    memory.release('ContentQuads', row);
  let next = 0;
  for (let i = pieces.length - 1; i >= 0; i--) {
    const piece = pieces[i];
    const row = memory.take('ContentQuads');
    const { box, uv } = ContentQuads;
    [box[4 * row], box[4 * row + 1], box[4 * row + 2], box[4 * row + 3]] = [
      piece.x,
      piece.y,
      piece.width,
      piece.height,
    ];
    [uv[4 * row], uv[4 * row + 1], uv[4 * row + 2], uv[4 * row + 3]] = [piece.u0, piece.v0, piece.u1, piece.v1];
    ContentQuads.tint[row] = piece.tint;
    ContentQuads.radius[row] = piece.radius;
    ContentQuads.texture[row] = piece.texture;
    ContentQuads.next[row] = next;
    next = row;
  }
  ContentQuadList.firstQuad[entity] = next;
  world.invalidate(entity, Dirty.style);
}

function contentQuadSources(world: World): Map<number, ContentQuadSource> {
  const sources = new Map<number, ContentQuadSource>();
  world.hooks.destroying.add((entity) => {
    if (sources.delete(entity)) writeContentQuads(world, entity, []);
  });
  return sources;
}

/** Sets what gives an actor its pieces. It is asked in a frame after `Dirty.content`, unless the actor is culled. */
export function setContentQuadSource(world: World, entity: number, source: ContentQuadSource | null): void {
  const sources = world.resource(contentQuadSources);
  world.flag(entity, Flag.content, source !== null);
  if (source) {
    sources.set(entity, source);
    world.invalidate(entity, Dirty.content);
  } else if (sources.delete(entity)) {
    world.flag(entity, Flag.staleContent, false);
    writeContentQuads(world, entity, []);
  }
}

/** Asks the listed actors whose content has changed for their pieces. Returns whether there were any. */
function paintContents(world: World): boolean {
  const count = world.memory.count('StaleContents');
  if (!count) return false;
  const sources = world.resource(contentQuadSources);
  // A source may run user code, which may rebuild the queue.
  const queued = world.StaleContents.entity.slice(0, count);
  world.memory.setCount('StaleContents', 0);
  for (const entity of queued) {
    const source = sources.get(entity);
    if (!source || !(world.Status.flags[entity] & Flag.staleContent)) continue;
    world.flag(entity, Flag.staleContent, false);
    try {
      const pieces = source(world.Allocation.width[entity], world.Allocation.height[entity], entity);
      if (sources.get(entity) === source) writeContentQuads(world, entity, pieces);
    } catch (error) {
      world.report(error);
    }
  }
  return true;
}

/** Takes in what has changed since the transform phase, and asks the contents that are seen what they show. */
export function batchContents(world: World): void {
  updateScene(world);
  if (paintContents(world)) updateScene(world);
}

/** Gives all of an actor's pieces one tint, without asking its source. */
export function tintContentQuads(world: World, entity: number, tint: number): void {
  const { ContentQuads, ContentQuadList } = world;
  for (let row = ContentQuadList.firstQuad[entity]; row; row = ContentQuads.next[row]) ContentQuads.tint[row] = tint;
  world.invalidate(entity, Dirty.style);
}

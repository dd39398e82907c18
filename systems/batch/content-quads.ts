import { Dirty, Flag } from '../../components/dirty.ts';
import type { World } from '../../components/world/world.ts';
import { contentPadding, insidePadding } from '../layout/padding.ts';
import { updateScene } from '../transform/scene.ts';
import { sizeClassOf } from './quad-extras.ts';

/** One row of `ContentQuads` as an object, for contents that have few quads. */
export interface ContentQuad {
  x: number;
  y: number;
  width: number;
  height: number;
  u0: number;
  v0: number;
  u1: number;
  v1: number;
  tint: number;
  radius: number;
  innerEdges?: number;
  texture: number;
}

/**
 * Gives an actor its content quads for the size inside its padding, counted from that box's corner. It
 * either returns them, or returns nothing after it has filled the rows
 * that `reserveContentQuads` gave it.
 */
export type ContentQuadSource = (width: number, height: number, entity: number) => readonly ContentQuad[] | undefined;

function contentQuadState(world: World) {
  const sources: (ContentQuadSource | undefined)[] = [];
  /** The sources of images and canvases, by their rows of `Contents`. They come before an actor's own. */
  const contentSources: (ContentQuadSource | undefined)[] = [];
  /** The first rows of the free runs, by size class. */
  const freeRuns: number[][] = Array.from({ length: 32 }, () => []);
  world.hooks.destroying.add((entity) => {
    if (entity < sources.length) sources[entity] = undefined;
    if (world.ContentQuadList.length[entity]) reserveContentQuads(world, entity, 0);
  });
  return { sources, contentSources, freeRuns };
}

/**
 * Gives an actor a run of `count` rows of `ContentQuads` in place of the one that it had, and returns the first row.
 * The caller fills every row. The memory may grow, so read the table's arrays afterwards.
 */
export function reserveContentQuads(world: World, entity: number, count: number): number {
  const { ContentQuadList, memory } = world;
  const before = ContentQuadList.length[entity];
  let first = ContentQuadList.first[entity];
  if (!before || !count || sizeClassOf(before) !== sizeClassOf(count)) {
    const { freeRuns } = world.resource(contentQuadState);
    const former = first;
    first = count && (freeRuns[sizeClassOf(count)].pop() ?? 0);
    if (count && !first) {
      first = Math.max(1, memory.count('ContentQuads'));
      memory.setCount('ContentQuads', first + 2 ** sizeClassOf(count));
    }
    if (before) freeRuns[sizeClassOf(before)].push(former);
    ContentQuadList.first[entity] = first;
  }
  ContentQuadList.length[entity] = count;
  world.invalidate(entity, Dirty.style);
  return first;
}

/** Writes one row of `ContentQuads`. */
function writeContentQuad({ ContentQuads }: World, row: number, quad: ContentQuad): void {
  const { box, uv } = ContentQuads;
  box[4 * row] = quad.x;
  box[4 * row + 1] = quad.y;
  box[4 * row + 2] = quad.width;
  box[4 * row + 3] = quad.height;
  uv[4 * row] = quad.u0;
  uv[4 * row + 1] = quad.v0;
  uv[4 * row + 2] = quad.u1;
  uv[4 * row + 3] = quad.v1;
  ContentQuads.tint[row] = quad.tint;
  ContentQuads.radius[row] = quad.radius;
  ContentQuads.innerEdges[row] = quad.innerEdges ?? 0;
  ContentQuads.texture[row] = quad.texture;
}

/** Sets what gives an actor its content quads. It is asked after `Dirty.content`, once the actor is near the view. */
export function setContentQuadSource(world: World, entity: number, source: ContentQuadSource | null): void {
  const { sources } = world.resource(contentQuadState);
  // Filling the gap keeps the array dense, and so fast.
  while (sources.length <= entity) sources.push(undefined);
  sources[entity] = source ?? undefined;
  updateContentFlag(world, entity);
}

/** Sets what gives content quads to the actors that show a row of `Contents`. */
export function setContentsSource(world: World, row: number, source: ContentQuadSource | undefined): void {
  world.resource(contentQuadState).contentSources[row] = source;
}

/** Brings an actor's `Flag.content` up to date, after it has gained or lost a source of content quads. */
export function updateContentFlag(world: World, entity: number): void {
  if (world.ContentUse.content[entity] || world.resource(contentQuadState).sources[entity]) {
    world.flag(entity, Flag.content, true);
    world.invalidate(entity, Dirty.content);
  } else if (world.Status.flags[entity] & Flag.content) {
    world.flag(entity, Flag.content | Flag.staleContent, false);
    reserveContentQuads(world, entity, 0);
  }
}

/** Asks the actors in `StaleContents` for their content quads. */
function refreshContents(world: World): void {
  const { sources, contentSources } = world.resource(contentQuadState);
  const sourceOf = (entity: number) => contentSources[world.ContentUse.content[entity]] ?? sources[entity];
  // A source may run users' code, which may fill the queue again.
  const queued = world.StaleContents.entity.slice(0, world.memory.count('StaleContents'));
  world.memory.setCount('StaleContents', 0);
  for (const entity of queued) {
    // An image that fills its actors has answered for all of them.
    if (world.Contents.texture[world.ContentUse.content[entity]]) continue;
    const source = sourceOf(entity);
    if (!source || !(world.Status.flags[entity] & Flag.staleContent)) continue;
    world.Status.flags[entity] &= ~Flag.staleContent;
    try {
      const padding = contentPadding(world, entity);
      const width = insidePadding(world.Allocation.width[entity], padding, 0);
      const quads = source(width, insidePadding(world.Allocation.height[entity], padding, 1), entity);
      if (!quads || sourceOf(entity) !== source) continue;
      const first = reserveContentQuads(world, entity, quads.length);
      for (let i = 0; i < quads.length; i++) writeContentQuad(world, first + i, quads[i]);
    } catch (error) {
      world.report(error);
    }
  }
}

/** Takes in what has changed since the transform phase, and asks the contents near the view what they show. */
export function batchContents(world: World): void {
  updateScene(world);
  if (!world.memory.count('StaleContents')) return;
  refreshContents(world);
  updateScene(world);
}

/** Gives all of an actor's content quads one tint, without asking its source. */
export function tintContentQuads(world: World, entity: number, tint: number): void {
  const first = world.ContentQuadList.first[entity];
  world.ContentQuads.tint.fill(tint, first, first + world.ContentQuadList.length[entity]);
  world.invalidate(entity, Dirty.style);
}

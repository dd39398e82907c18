// Measures how large an actor is shown: by itself, through clones, and as a mask.
import type { mat4 } from 'gl-matrix';
import type { Box } from '../../../base/box.ts';
import { clamp } from '../../../base/clamp.ts';
import { backToPlane } from '../../../base/plane.ts';
import { readRow } from '../../../components/world/table.ts';
import type { World } from '../../../components/world/world.ts';
import { everything, mapBox } from '../../../systems/render/boxes.ts';
import { layers, product } from '../../../systems/render/extent.ts';
import type { Layer } from '../../../systems/render/layer.ts';
import { coordinate } from '../../../systems/transform/camera.ts';
import { maskMatrix } from '../painting/index.ts';

/** How large an actor is shown. */
export interface Showing {
  /** The device pixels in one of its own, along its x and its y, where it is shown largest. */
  scale: readonly number[];
  /** Whether a clone shows it at less than half of that. */
  shrunk: boolean;
}

/** The least and the greatest of the scales at which something is shown. */
type ScaleRange = readonly [number, number];

/** The range of something that is not shown. */
const NOWHERE: ScaleRange = [Infinity, 0];

/** An actor at a scale of 0 still needs some grid to be drawn on. */
const MIN_SCALE = 2 ** -20;
const MAX_SCALE = 2 ** 30;

/** The matrix to an ancestor; with 0, through the root. The scene is up to date, so no hook needs to run. */
function matrixTo(world: World, entity: number, ancestor: number): mat4 {
  world.kernels.matrixToAncestor(entity, ancestor);
  return readRow(world.Matrices.values, 16);
}

/** How much a matrix stretches x and y. These are lengths in space, so that no turn changes them. */
const stretchOf = (matrix: mat4) => [0, 4].map((at) => Math.hypot(matrix[at], matrix[at + 1], matrix[at + 2]));

/** The stage's pixels in one of an actor's, at its own place. Perspective counts in powers of two, at its centre. */
function ownScale(world: World, entity: number): number[] {
  const matrix = matrixTo(world, entity, 0);
  const [x, y] = [world.Allocation.width[entity] / 2, world.Allocation.height[entity] / 2];
  const w = coordinate(matrix, 3, x, y) + world.Camera.projection[11] * coordinate(matrix, 2, x, y);
  const nearness = 2 ** -Math.round(Math.log2(clamp(w, 1 / 8, 1024)));
  return stretchOf(matrix).map((stretch) => stretch * nearness);
}

/** The layers of an actor and of its ancestors that clones show, or that are masks. */
function sourcesAround(world: World, entity: number): Layer[] {
  const found: Layer[] = [];
  for (let at = world.memory.count('Sources') && entity; at; at = world.Tree.parent[at]) {
    const layer = world.resource(layers).get(at);
    if (layer?.isSource) found.push(layer);
  }
  return found;
}

const scaled = ([least, greatest]: ScaleRange, by: number): ScaleRange => [least * by, greatest * by];

const widest = (ranges: ScaleRange[]): ScaleRange =>
  ranges.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])], NOWHERE);

/** What `sourceScales` has found for the scene as it was at `sceneVersion`. Many shapes may lie in one source. */
const knownSources = () => ({ sceneVersion: -1, ranges: new Map<Layer, ScaleRange>() });

/** The scales at which a source's clones, and the actors that it masks, show it. */
function sourceScales(source: Layer): ScaleRange {
  const { world, entity } = source;
  const known = world.resource(knownSources);
  if (known.sceneVersion !== world.sceneVersion) known.ranges.clear();
  known.sceneVersion = world.sceneVersion;
  const cached = known.ranges.get(source);
  if (cached) return cached;
  const { width, height } = world.Allocation;
  const through = (user: number, stretch: number[]) => {
    const [own, by] = [Math.max(...ownScale(world, user)), Math.max(...stretch)];
    return by > 0 && by < Infinity ? [scaled(widest([[own, own], indirectScales(world, user)]), by)] : [];
  };
  const range = widest([
    ...[...source.clones].flatMap(({ entity: clone }) =>
      through(clone, [width[clone] / width[entity], height[clone] / height[entity]]),
    ),
    ...[...source.masked].flatMap(({ entity: masked }) => {
      const matrix = maskMatrix(world, masked, entity);
      return matrix ? through(masked, stretchOf(matrix)) : [];
    }),
  ]);
  known.ranges.set(source, range);
  return range;
}

/** The scales at which an actor is shown away from its own place. */
const indirectScales = (world: World, entity: number): ScaleRange =>
  widest(
    sourcesAround(world, entity).map((source) =>
      scaled(sourceScales(source), Math.max(MIN_SCALE, ...stretchOf(matrixTo(world, entity, source.entity)))),
    ),
  );

/** How large an actor is shown, as of the last scene update. */
export function measureShowing(world: World, entity: number): Showing {
  const own = ownScale(world, entity);
  const [least, greatest] = world.memory.count('Sources') ? indirectScales(world, entity) : NOWHERE;
  // A larger clone counts in powers of two, so that it can grow without new pixels in each frame.
  const magnified = (scale: number) => scale * 2 ** Math.max(0, Math.ceil(Math.log2(greatest / scale) - 1e-3));
  const scale = own.map((along) => magnified(Math.max(MIN_SCALE, along || 0)));
  return {
    scale: scale.map((along) => Math.min(MAX_SCALE, along * world.pixelRatio) || 1),
    shrunk: greatest > 0 && Math.min(least, Math.max(...own)) < 0.499 * Math.max(...scale),
  };
}

/** The stage's box, grown by a share of itself on each side, in an actor's coordinates. A clone may show any part. */
export function visiblePart(world: World, entity: number, margin: number): Box {
  const { projection, width, height } = world.Camera;
  const toStage = product(projection.slice(0, 16), matrixTo(world, entity, 0));
  const back = !sourcesAround(world, entity).length && backToPlane(toStage);
  const view = [-margin * width[0], -margin * height[0], (1 + margin) * width[0], (1 + margin) * height[0]];
  return back ? mapBox(back, view) : everything();
}

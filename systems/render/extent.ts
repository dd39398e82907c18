import { mat4 } from 'gl-matrix';
import { type Box, intersect } from '../../base/box.ts';
import { backToPlane, shiftMatrix } from '../../base/plane.ts';
import { Flag } from '../../components/dirty.ts';
import { CommandKind } from '../../components/quads.ts';
import { readRow } from '../../components/world/table.ts';
import type { World } from '../../components/world/world.ts';
import { everything, isEmpty, mapBox, nothing, outset, union } from './boxes.ts';
import type { EffectPass, Layer, Presenter } from './layer.ts';

/** Each layer, by entity. */
export const layers = (_world: World) => new Map<number, Layer>();

/** The most layers and effects that may lie one inside another. Measuring and drawing recurse through them. */
export const MAX_LAYER_NESTING = 600;

/** Calls `visit` for each placeholder and painter of a render group that is in view, with its row of `Commands`. */
export function forEachLayer(world: World, group: number, visit: (layer: Layer, command: number) => void): void {
  const { RenderGroups, Commands } = world;
  if (!RenderGroups.inView[group]) return;
  const all = world.resource(layers);
  const end = RenderGroups.firstCommand[group] + RenderGroups.commandCount[group];
  for (let command = RenderGroups.firstCommand[group]; command < end; command++) {
    if (Commands.kind[command] === CommandKind.quads) continue;
    const layer = all.get(Commands.entity[command]);
    if (layer) visit(layer, command);
  }
}

/** Brings a listed layer's stamps and nesting up to date, by all that it shows. Returns the latest stamp. */
export function restamp(layer: Layer, frame: number, depth = 0): number {
  const { world, entity } = layer;
  if (layer.checked !== frame) {
    layer.checked = frame;
    let stamp = world.Status.flags[entity] & Flag.repainted ? frame : layer.contentStamp;
    let below = 0;
    world.flag(entity, Flag.repainted, false);
    const include = (inner: Layer) => {
      // A clone or a painter that has a render group is listed in that group.
      if (inner === layer) return;
      if (depth < MAX_LAYER_NESTING) stamp = Math.max(stamp, restamp(inner, frame, depth + 1));
      below = Math.max(below, depth < MAX_LAYER_NESTING ? inner.nesting : Infinity);
    };
    if (layer.source) include(layer.source);
    if (layer.isRenderGroup) forEachLayer(world, layer.group, include);
    layer.contentStamp = stamp;
    layer.nesting = below + 1 + layer.effects.length;
  }
  return Math.max(layer.contentStamp, layer.effectStamp, layer.shapeStamp);
}

/** The matrix and the opacity of a placeholder or a painter, given the matrix that shows its render group. */
export function commandTransform(world: World, matrix: mat4, command: number): [mat4, number] {
  const opacity = world.kernels.readWorldTransform(world.Commands.placedBy[command]);
  // A plain array is far cheaper to make than a typed one.
  return [mat4.multiply(new Array(16), matrix, world.Matrices.values), opacity];
}

/** A clone's matrix, scaled so that its source fills it; null if the source has no area. */
export function sourceMatrix({ world, entity }: Layer, source: Layer, matrix: mat4): mat4 | null {
  const { width, height } = world.Allocation;
  const scale = [width[entity] / width[source.entity], height[entity] / height[source.entity], 1, 1];
  return scale.every(Number.isFinite) ? Array.from(matrix, (value, at) => value * scale[at >> 2]) : null;
}

/** The matrix that flattens an actor's subtree onto its plane along the lines of sight of `matrix`. */
export function flattening(matrix: mat4): mat4 | null {
  const back = backToPlane(matrix);
  return back && mat4.multiply(back, back, matrix);
}

/** Where a layer's own painters may paint. */
export const paintedBox = ({ world: { Allocation }, entity, overhang }: Layer): Box => {
  const reach = Math.min(overhang, 1e30);
  return [-reach, -reach, Allocation.width[entity] + reach, Allocation.height[entity] + reach];
};

/** Collects whether anything that was measured leaves its plane, so that its extent depends on the view. */
export interface Depth {
  deep: boolean;
}

/** The box around a placeholder or a painter, clipped, as the matrix of its render group shows it. `margin` widens the clip. */
export function commandExtent(layer: Layer, command: number, groupMatrix: mat4, depth: Depth, margin = 0): Box {
  const { world, source } = layer;
  const [matrix] = commandTransform(world, groupMatrix, command);
  const isPlaceholder = world.Commands.kind[command] === CommandKind.placeholder;
  let box = isPlaceholder || !layer.paint ? nothing() : mapBox(matrix, paintedBox(layer));
  const shown = isPlaceholder ? layer : source;
  const shownBy = isPlaceholder || !source ? matrix : sourceMatrix(layer, source, matrix);
  if (shown && shownBy) box = union(box, layerExtent(shown, shownBy, depth));
  if (!world.Commands.clip[command]) return box;
  world.Matrices.values.set(groupMatrix);
  world.kernels.measureClip(world.Commands.clip[command]);
  return intersect(box, outset(readRow(world.Boxes.edges, 4), margin));
}

/** The box around a layer's subtree before its effects, flattened onto its plane as `matrix` sees it. */
export function contentExtent(layer: Layer, matrix: mat4, depth: Depth): Box {
  const { world, extent } = layer;
  if (extent?.stamp === layer.contentStamp) return extent.box;
  const flattened = flattening(matrix);
  const onto = flattened ?? shiftMatrix();
  world.Matrices.values.set(onto);
  const own: Depth = { deep: world.kernels.measureRenderGroup(layer.group) !== 0 };
  let box: Box = readRow(world.Boxes.edges, 4);
  if (layer.before || layer.after) box = union(box, paintedBox(layer));
  forEachLayer(world, layer.group, (inner, command) => {
    box = union(box, commandExtent(inner, command, onto, own));
  });
  layer.extent = own.deep ? undefined : { box, stamp: layer.contentStamp };
  depth.deep ||= own.deep;
  return own.deep && !flattened ? everything() : box;
}

/** The box around what an effect makes of `given`, as `matrix` shows it. It may paint on the actor's whole box. */
export function effectExtent(layer: Layer, effect: EffectPass, given: Box, matrix: mat4 | null, depth: Depth): Box {
  const box = union(given, paintedBox(layer));
  if (!matrix || isEmpty(box)) return nothing();
  if (!('present' in effect)) return mapBox(matrix, outset(box, effect.overhang));
  return presentedExtent(effect, box, matrix, depth);
}

const lift = (matrix: mat4, z: number) => mat4.multiply(new Array(16), matrix, shiftMatrix(0, 0, z));

/** The box around what a presenter draws of `content`, as `matrix` shows it. */
export function presentedExtent(presenter: Presenter, content: Box, matrix: mat4, depth: Depth): Box {
  const { box: drawn, nearest = 0, farthest = 0 } = presenter.extent(content);
  if (!nearest && !farthest) return mapBox(matrix, drawn);
  depth.deep = true;
  return union(mapBox(lift(matrix, nearest), drawn), mapBox(lift(matrix, farthest), drawn));
}

/** The box around all that a layer paints, with its effects, as `matrix` shows it. */
export function layerExtent(layer: Layer, matrix: mat4, depth: Depth): Box {
  const { effects } = layer;
  if (layer.nesting > MAX_LAYER_NESTING) return everything();
  let box = contentExtent(layer, matrix, depth);
  for (let index = 0; index < effects.length; index++) {
    box = effectExtent(layer, effects[index], box, index === effects.length - 1 ? matrix : flattening(matrix), depth);
  }
  return effects.length ? box : mapBox(matrix, box);
}

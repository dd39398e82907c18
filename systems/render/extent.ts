// Measures layers: the boxes around what they paint, with their effects, as some matrix shows them.
import { mat4 } from 'gl-matrix';
import { type Box, intersect } from '../../base/box.ts';
import { backToPlane, shiftMatrix } from '../../base/plane.ts';
import { CommandKind } from '../../components/quads.ts';
import { readRow } from '../../components/world/table.ts';
import type { World } from '../../components/world/world.ts';
import { everything, isEmpty, mapBox, nothing, outset, union } from './boxes.ts';
import type { ImageStep, Layer, Mask, Presenter } from './layer.ts';

/** A world's layers, by entity. */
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

/** The product of two matrices. It is a plain array, which is far cheaper to make than a typed one. */
export const product = (outer: mat4, inner: mat4): mat4 => mat4.multiply(new Array(16), outer, inner);

/** The matrix and the opacity of a placeholder or a painter, given the matrix that shows its render group. */
export function commandTransform(world: World, matrix: mat4, command: number): [mat4, number] {
  const opacity = world.kernels.readWorldTransform(world.Commands.placedBy[command]);
  return [product(matrix, world.Matrices.values), opacity];
}

/** A clone's matrix, scaled so that its source fills it; null if the source has no area. */
export function sourceMatrix({ world, entity }: Layer, source: Layer, matrix: mat4): mat4 | null {
  const { width, height } = world.Allocation;
  const scale = [width[entity] / width[source.entity], height[entity] / height[source.entity], 1, 1];
  return scale.every(Number.isFinite) ? Array.from(matrix, (value, at) => value * scale[at >> 2]) : null;
}

/**
 * The matrix that projects an actor's subtree onto the actor's own plane, along the lines of sight of `matrix`. It is
 * null if the plane is seen edge-on.
 */
export function projectionOntoPlane(matrix: mat4): mat4 | null {
  const back = backToPlane(matrix);
  return back && mat4.multiply(back, back, matrix);
}

/** The box in which a layer's own painters may paint. */
export const paintedBox = ({ world: { Allocation }, entity, overhang }: Layer): Box => {
  const reach = Math.min(overhang, 1e30);
  return [-reach, -reach, Allocation.width[entity] + reach, Allocation.height[entity] + reach];
};

/** What a measurement finds out besides a box. The functions below add to it. */
export interface Findings {
  /** Something that was measured leaves its plane, so the box depends on the view. */
  is3D: boolean;
}

/** The box around a placeholder or a painter, clipped, as the matrix of its render group shows it. `margin` widens the clip. */
export function commandExtent(layer: Layer, command: number, groupMatrix: mat4, found: Findings, margin = 0): Box {
  const { world, source } = layer;
  const [matrix] = commandTransform(world, groupMatrix, command);
  const isPlaceholder = world.Commands.kind[command] === CommandKind.placeholder;
  let box = isPlaceholder || !layer.paint ? nothing() : mapBox(matrix, paintedBox(layer));
  const shown = isPlaceholder ? layer : source;
  const shownBy = isPlaceholder || !source ? matrix : sourceMatrix(layer, source, matrix);
  if (shown && shownBy) box = union(box, layerExtent(shown, shownBy, found));
  if (!world.Commands.clip[command]) return box;
  world.Matrices.values.set(groupMatrix);
  world.kernels.measureClip(world.Commands.clip[command]);
  return intersect(box, outset(readRow(world.Boxes.edges, 4), margin));
}

/** The box around a layer's subtree before its effects, projected onto the layer's plane as `matrix` sees it. */
export function contentExtent(layer: Layer, matrix: mat4, found: Findings): Box {
  const { world, extent, contentChangedAt } = layer;
  if (extent?.contentChangedAt === contentChangedAt) return extent.box;
  const projection = projectionOntoPlane(matrix);
  const onto = projection ?? shiftMatrix();
  world.Matrices.values.set(onto);
  const own: Findings = { is3D: world.kernels.measureRenderGroup(layer.group) !== 0 };
  let box: Box = readRow(world.Boxes.edges, 4);
  if (layer.before || layer.after) box = union(box, paintedBox(layer));
  forEachLayer(world, layer.group, (inner, command) => {
    box = union(box, commandExtent(inner, command, onto, own));
  });
  layer.extent = own.is3D ? undefined : { box, contentChangedAt };
  found.is3D ||= own.is3D;
  return own.is3D && !projection ? everything() : box;
}

/** Whether a matrix takes points of the plane z = 0 out of that plane. */
const leavesPlane = (matrix: mat4) => Math.abs(matrix[2]) + Math.abs(matrix[6]) + Math.abs(matrix[14]) > 1e-5;

/** The box around a mask, as the matrix of the masked actor shows it. */
function maskExtent(mask: Mask, matrix: mat4, found: Findings): Box {
  if (!mask.matrix) return nothing();
  found.is3D ||= leavesPlane(mask.matrix);
  return layerExtent(mask.maskedBy, product(matrix, mask.matrix), found);
}

/** The box around what a step makes of `input`, as `matrix` shows it. An effect may also paint on the actor's whole box. */
export function stepExtent(layer: Layer, step: ImageStep, input: Box, matrix: mat4 | null, found: Findings): Box {
  if (!matrix) return nothing();
  if ('maskedBy' in step) return intersect(mapBox(matrix, input), maskExtent(step, matrix, found));
  const box = union(input, paintedBox(layer));
  if (isEmpty(box)) return nothing();
  return 'present' in step ? presentedExtent(step, box, matrix, found) : mapBox(matrix, outset(box, step.overhang));
}

/** The box around what a presenter draws of `content`, as `matrix` shows it. */
export function presentedExtent(presenter: Presenter, content: Box, matrix: mat4, found: Findings): Box {
  const { box, nearest = 0, farthest = 0 } = presenter.extent(content, found.is3D);
  if (!nearest && !farthest) return mapBox(matrix, box);
  found.is3D = true;
  return union(mapBox(matrix, box, nearest), mapBox(matrix, box, farthest));
}

/** The box around all that a layer paints, with its effects, as `matrix` shows it. */
export function layerExtent(layer: Layer, matrix: mat4, found: Findings): Box {
  const { steps } = layer;
  if (layer.nesting > MAX_LAYER_NESTING) return everything();
  let box = contentExtent(layer, matrix, found);
  for (let index = 0; index < steps.length; index++) {
    box = stepExtent(
      layer,
      steps[index],
      box,
      index === steps.length - 1 ? matrix : projectionOntoPlane(matrix),
      found,
    );
  }
  if (!steps.length) box = mapBox(matrix, box);
  return layer.backdropFilters.length ? union(box, mapBox(matrix, paintedBox(layer))) : box;
}

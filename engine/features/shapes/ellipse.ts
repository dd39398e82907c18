// An ellipse's properties, and how they reach its row of `Decorations`, from which the kernels write its quads.
import { LineCap } from '../../../components/decorations.ts';
import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import { ellipseFragmentGlsl, ellipseVertexGlsl } from '../../../systems/render/ellipse-shader.ts';
import { ellipseShader } from '../../../systems/render/quad-shader.ts';
import type { Actor } from '../../core/handles.ts';
import { setBox } from '../../core/style.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import { numberType } from '../../values/value-type.ts';
import { decorationsOf } from '../looks/index.ts';
import { ellipseContains } from './ellipse-picking.ts';
import {
  type FillStrokeAccessors,
  type FillStrokeProps,
  fillStrokeProperties,
  strokeWidthOf,
  tintOf,
} from './paint-props.ts';
import { pickByShape } from './picking.ts';

/** The properties of an {@link Ellipse}, as they are given. */
export interface ArcProps extends FillStrokeProps, Pick<ArcAccessors, 'startAngle' | 'sweep'> {}

/** The part of an ellipse that is drawn, and how. */
export interface ArcAccessors extends FillStrokeAccessors {
  /**
   * Where it starts, in degrees clockwise from the top.
   * @default 0
   */
  startAngle: number;
  /**
   * How far round it goes, in degrees clockwise. Less than a turn fills as a pie slice, and strokes as an open arc. A
   * negative sweep goes anticlockwise.
   * @default 360
   */
  sweep: number;
}

/** The half sweep that stands for a whole turn. It is well above π, so that rounding leaves no gap. */
const WHOLE = 4;

/** Writes its colours. A part that would paint nothing gets none, and so no quad. */
function writePaints(ellipse: Actor, own: number): void {
  const { arc, fillColor, strokeColor } = ellipse.$world.Decorations;
  const halfSweep = arc[4 * own + 1];
  fillColor[own] = halfSweep && tintOf(ellipse.$stored('fill'));
  strokeColor[own] = halfSweep && arc[4 * own + 2] && tintOf(ellipse.$stored('stroke'));
}

function writeArc(ellipse: Actor): void {
  const { $world: world, entity } = ellipse;
  const own = decorationsOf(world, entity);
  const { arc } = world.Decorations;
  const sweep = ellipse.$stored<number>('sweep');
  const wasEmpty = !arc[4 * own + 1];
  arc[4 * own] = (((ellipse.$stored<number>('startAngle') % 360) + sweep / 2) * Math.PI) / 180;
  arc[4 * own + 1] = Math.abs(sweep) >= 360 ? WHOLE : (Math.abs(sweep) * Math.PI) / 360;
  if (wasEmpty || !arc[4 * own + 1]) writePaints(ellipse, own);
  world.invalidate(entity, Dirty.style);
}

function writeStroke(ellipse: Actor): void {
  const { $world: world, entity } = ellipse;
  const own = decorationsOf(world, entity);
  const halfWidth = strokeWidthOf(ellipse) / 2;
  const cap = LineCap[ellipse.$stored<ArcAccessors['lineCap']>('lineCap')];
  world.Decorations.arc.set([halfWidth, cap], 4 * own + 2);
  // The corner of a square cap reaches furthest.
  const reach = cap === LineCap.square ? Math.SQRT2 * halfWidth : halfWidth;
  setBox(world, entity, 'overhang', ellipse.$stored('stroke') === null ? null : [reach, reach, reach, reach]);
  writeArc(ellipse);
  writePaints(ellipse, own);
}

/** A stage's ellipses by entity. A stroke's width may be in a unit, so they are written again when the stage rescales. */
function ellipses(world: World): Map<number, Actor> {
  const all = new Map<number, Actor>();
  Object.assign(world.resource(ellipseShader), { vertex: ellipseVertexGlsl, fragment: ellipseFragmentGlsl });
  world.hooks.destroying.add((entity) => all.delete(entity));
  world.hooks.rescaled.add(() => all.forEach(writeStroke));
  return all;
}

/** Makes a new actor an ellipse. */
export function initEllipse(ellipse: Actor): void {
  const { $world: world, entity } = ellipse;
  world.resource(ellipses).set(entity, ellipse);
  pickByShape(world, entity, (x, y) => ellipseContains(ellipse, x, y));
  writeStroke(ellipse);
  world.invalidate(entity, Dirty.sizeNeeded);
}

/** The declarations of the {@link ArcProps}. */
export const arcProperties = (): PropertyDeclarations<Actor> => ({
  ...fillStrokeProperties(writeStroke, writeStroke),
  startAngle: { type: numberType(), initial: 0, changed: writeArc },
  sweep: { type: numberType(), initial: 360, changed: writeArc },
});

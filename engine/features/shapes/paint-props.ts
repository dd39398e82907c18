// The properties that every kind of shape has.
import { clamp } from '../../../base/clamp.ts';
import type { Actor } from '../../core/handles.ts';
import type { AsGiven } from '../../objects/as-given.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import type { Color } from '../../values/color.ts';
import { type Length, lengthType, toPixels } from '../../values/length.ts';
import { fillType, gradientOf, type Paint, strokeType } from '../../values/paint.ts';
import { enumType } from '../../values/value-type.ts';
import { setGradient } from '../looks/index.ts';

/** A shape's fill and stroke, as they are given. */
export type FillStrokeProps = AsGiven<
  FillStrokeAccessors,
  { fill: Color | null; stroke: Color | null; strokeWidth: Length }
>;

/** How a shape is filled and stroked. */
export interface FillStrokeAccessors {
  /**
   * The colour of its inside, or a CSS gradient, which spans its whole box.
   * @default null
   */
  get fill(): string | null;
  set fill(value: Color | null);
  /**
   * The colour of the line that is centred on its outline, and painted over its fill.
   * @default null
   */
  get stroke(): string | null;
  set stroke(value: Color | null);
  /**
   * The width of the stroke, in pixels or with a unit.
   * @default 1
   */
  get strokeWidth(): number;
  set strokeWidth(value: Length);
  /**
   * How the stroke ends. `'round'` and `'square'` reach half its width further than `'butt'` does.
   * @default 'butt'
   */
  lineCap: 'butt' | 'round' | 'square';
}

const MAX_STROKE_WIDTH = 1e6;

/** A shape's `strokeWidth` in pixels. */
export const strokeWidthOf = (actor: Actor): number =>
  clamp(toPixels(actor.$stored('strokeWidth'), actor.$world), 0, MAX_STROKE_WIDTH);

/** The packed colour of a paint's quads. That of a gradient is white, since the shader multiplies the two. */
export const tintOf = (paint: Paint): number => (gradientOf(paint) ? 0xffffffff : ((paint as number | null) ?? 0));

/** Declares the {@link FillStrokeProps}. `recolored` follows a change of a paint, and `restroked` one of the stroke's shape. */
export const fillStrokeProperties = <Owner extends Actor>(
  recolored: (owner: Owner) => void,
  restroked: (owner: Owner) => void,
): PropertyDeclarations<Owner> => ({
  fill: {
    type: fillType(),
    initial: null,
    changed(owner) {
      setGradient(owner.$world, owner.entity, 'fillGradient', gradientOf(owner.$stored('fill')));
      recolored(owner);
    },
  },
  stroke: { type: strokeType(), initial: null, changed: recolored },
  strokeWidth: {
    type: lengthType({ min: 0, max: MAX_STROKE_WIDTH }),
    initial: 1,
    get: strokeWidthOf,
    changed: restroked,
  },
  lineCap: { type: enumType(['butt', 'round', 'square']), initial: 'butt', changed: restroked },
});

// What a shape is filled or stroked with.
import { colorType } from './color.ts';
import { type Gradient, gradientType, withColor } from './gradient/index.ts';
import type { ValueType } from './value-type.ts';

/** A packed colour, a gradient, or null for none. */
export type Paint = number | Gradient | null;

/** The type of a colour, or of null for none, which SVG writes as `'none'`. A colour fades in from none, and out to it. */
export const strokeType = (): ValueType<number | null> => ({
  name: 'paint',
  expects: 'a CSS colour, a number from 0x000000 to 0xffffff, or null',
  parse: (value) => (value === null || value === 'none' ? null : colorType.parse(value)),
  format: (color) => (color === null ? null : colorType.format?.(color)),
  createMix: (mixOf) => (from, to, progress) =>
    from === null && to === null ? null : mixOf<number>('color')(from ?? 0, to ?? 0, progress),
});

/** A paint's gradient, if it is one. */
export const gradientOf = (paint: Paint): Gradient | null => (typeof paint === 'object' ? paint : null);

/** Like `strokeType`, with gradients. A colour mixes with a gradient as if it were one whose stops all have that colour. */
export function fillType(): ValueType<Paint> {
  const solid = strokeType();
  const isGradient = (value: unknown) => typeof value === 'string' && /gradient/i.test(value);
  return {
    name: 'paint',
    expects: `a CSS gradient, ${solid.expects}`,
    parse: (value) => (isGradient(value) ? gradientType : solid).parse(value),
    explain: (value) => (isGradient(value) && gradientType.explain?.(value)) || '',
    format: (paint) => (typeof paint === 'number' ? solid.format?.(paint) : gradientType.format?.(paint)),
    createMix: (mixOf) => (from, to, progress) => {
      const given = gradientOf(from) ?? gradientOf(to);
      if (!given) return solid.createMix?.(mixOf)(from as number | null, to as number | null, progress) ?? null;
      const asGradient = (paint: Paint) => gradientOf(paint) ?? withColor(given, (paint as number | null) ?? 0);
      return gradientType.createMix?.(mixOf)(asGradient(from), asGradient(to), progress) ?? null;
    },
  };
}

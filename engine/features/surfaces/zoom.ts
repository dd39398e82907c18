import type { mat4 } from 'gl-matrix';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { MatrixSurface } from './matrix-surface.ts';
import { type Place, placeType, resolvePlace } from './options.ts';

/** The properties of a {@link Zoom}. */
export interface ZoomProps {
  /** What it covers when it is closed. Null, the default, is the centre of its box. */
  from: Place;
}

export interface Zoom extends ZoomProps {}

/** Grows an actor out of a rectangle, such as its icon. */
export class Zoom extends MatrixSurface<ZoomProps> {
  static {
    defineProperties<Zoom>(Zoom, { from: { type: placeType, initial: null } });
  }

  /** @internal */
  override get $landing(): number {
    return this.$stored('from') ? 1 - this.progress : 0;
  }

  /** @internal */
  override $transform(out: mat4, { x, y, width, height }: Rect, actor: Actor): void {
    const from = resolvePlace(this.$stored('from'), actor) ?? [x + width / 2, y + height / 2, 0, 0];
    const { progress } = this;
    const stretch = (axis: number, start: number, size: number) => {
      // A box without a size has none to scale.
      const scale = size > 1e-3 ? progress + ((1 - progress) * from[axis + 2]) / size : 1;
      out[5 * axis] = scale;
      out[12 + axis] = (progress - scale) * start + (1 - progress) * from[axis];
    };
    stretch(0, x, width);
    stretch(1, y, height);
  }
}

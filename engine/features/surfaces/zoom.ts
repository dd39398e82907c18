import { mat4 } from 'gl-matrix';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { MatrixSurface } from './matrix-surface.ts';
import { type Place, placeType, resolvePlace } from './options.ts';

/** The properties of a {@link Zoom}. */
export interface ZoomProps {
  /**
   * What the actor covers when it is closed. Null stands for the centre of its box.
   * @default null
   */
  from: Place;
}

export interface Zoom extends ZoomProps {}

/**
 * Grows an actor out of a rectangle, such as its icon.
 *
 * @example
 * panel.addEffect(new Zoom({ from: dockButton })).open();
 */
export class Zoom extends MatrixSurface<ZoomProps> {
  /** @internal */
  static override $className = 'Zoom';

  static {
    defineProperties<Zoom>(Zoom, { from: { type: placeType, initial: null } });
  }

  /** @internal */
  override get $transformUndone(): number {
    return this.$stored('from') ? 1 - this.progress : 0;
  }

  /** @internal */
  override $transform(out: mat4, { x, y, width, height }: Rect, actor: Actor): void {
    const from = resolvePlace(this.$stored('from'), actor) ?? [x + width / 2, y + height / 2, 0, 0];
    const { progress } = this;
    // An actor without a size on an axis cannot be scaled to another size there.
    const scaleFor = (size: number, fromSize: number) =>
      size > 1e-3 ? progress + ((1 - progress) * fromSize) / size : 1;
    const [scaleX, scaleY] = [scaleFor(width, from[2]), scaleFor(height, from[3])];
    const shiftFor = (start: number, fromStart: number, scale: number) =>
      (progress - scale) * start + (1 - progress) * fromStart;
    mat4.translate(out, out, [shiftFor(x, from[0], scaleX), shiftFor(y, from[1], scaleY), 0]);
    mat4.scale(out, out, [scaleX, scaleY, 1]);
  }
}

import { glMatrix, mat4 } from 'gl-matrix';
import { MAX_SURFACE_COORDINATE } from '../../../components/mesh.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Rect } from '../../values/geometry/index.ts';
import type { Length } from '../../values/length.ts';
import { effectLength } from '../effects/index.ts';
import { MatrixSurface } from './matrix-surface.ts';
import { numberProperties } from './options.ts';

/** The properties of a {@link Glide}. */
export interface GlideProps {
  /**
   * How far the actor has moved away from the viewer when it is closed, in pixels or with a unit.
   * @default 0
   */
  distance: Length;
  /**
   * The rotation about the x axis when it is closed, in degrees.
   * @default 0
   */
  rotateX: number;
  /**
   * The rotation about the y axis when it is closed, in degrees.
   * @default 0
   */
  rotateY: number;
  /**
   * The x of the point that it rotates about, as a fraction of the actor's width.
   * @default 0.2
   */
  originX: number;
  /**
   * The y of the point that it rotates about, as a fraction of the actor's height.
   * @default 0.5
   */
  originY: number;
}

export interface Glide extends GlideProps {
  get distance(): number;
  set distance(value: Length);
}

/**
 * Tilts an actor and moves it away in depth.
 *
 * @example
 * panel.addEffect(new Glide({ distance: 200, rotateX: 30 })).close();
 */
export class Glide extends MatrixSurface<GlideProps> {
  /** @internal */
  static override $className = 'Glide';

  static {
    const any = [0, -MAX_SURFACE_COORDINATE, MAX_SURFACE_COORDINATE] as const;
    defineProperties<Glide>(Glide, {
      distance: effectLength('distance', 0, -MAX_SURFACE_COORDINATE, MAX_SURFACE_COORDINATE),
      ...numberProperties({
        rotateX: any,
        rotateY: any,
        originX: [0.2, -100, 100],
        originY: [0.5, -100, 100],
      }),
    });
  }

  /** @internal */
  override $transform(out: mat4, box: Rect): void {
    const closed = 1 - this.progress;
    const x = box.x + this.originX * box.width;
    const y = box.y + this.originY * box.height;
    mat4.translate(out, out, [x, y, -closed * this.distance]);
    mat4.rotateX(out, out, glMatrix.toRadian(closed * this.rotateX));
    mat4.rotateY(out, out, glMatrix.toRadian(closed * this.rotateY));
    mat4.translate(out, out, [-x, -y, 0]);
  }
}

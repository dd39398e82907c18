import { mat4 } from 'gl-matrix';
import { shiftMatrix } from '../../../base/plane.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Rect } from '../../values/geometry/index.ts';
import type { Length } from '../../values/length.ts';
import { effectLength } from '../effects/index.ts';
import { MatrixSurface } from './matrix-surface.ts';
import { FAR, numberOptions } from './options.ts';

/** The properties of a {@link Glide}. All but the origin are 0 by default. */
export interface GlideProps {
  /** How far from the viewer it has gone when it is closed. */
  distance: Length;
  /** Its turn about x when it is closed. */
  rotateX: number;
  /** Its turn about y when it is closed. */
  rotateY: number;
  /** The point that it turns about, as a fraction of its width; 0.2 by default. */
  originX: number;
  /** That point as a fraction of its height; 0.5 by default. */
  originY: number;
}

export interface Glide extends GlideProps {
  get distance(): number;
  set distance(value: Length);
}

/** Tilts an actor and moves it away in depth. */
export class Glide extends MatrixSurface<GlideProps> {
  static {
    const any = [0, -FAR, FAR] as const;
    defineProperties<Glide>(Glide, {
      distance: effectLength('distance', 0, -FAR, FAR),
      ...numberOptions({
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
    const [a, b] = [this.rotateX, this.rotateY].map((degrees) => (closed * degrees * Math.PI) / 180);
    const [cosA, sinA, cosB, sinB] = [Math.cos(a), Math.sin(a), Math.cos(b), Math.sin(b)];
    // A turn about y, then one about x, then the way to its origin.
    const turn = [cosB, sinA * sinB, -cosA * sinB, 0, 0, cosA, sinA, 0, sinB, -sinA * cosB, cosA * cosB, 0];
    mat4.multiply(out, [...turn, x, y, -closed * this.distance, 1], shiftMatrix(-x, -y));
  }
}

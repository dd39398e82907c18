import type { mat4 } from 'gl-matrix';
import { defineProperties } from '../../objects/property.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { MatrixSurface } from './matrix-surface.ts';
import { numberOptions } from './options.ts';
import type { PlayOptions } from './playing.ts';

/** The properties of a {@link Bounce}. */
export interface BounceProps {
  /** Its scale when it is closed; 0.7 by default. */
  initialScale: number;
  /** The scale that its swings head for, before they fade; 1.2 by default. */
  maximumScale: number;
  /** The half swings on its way to rest; 1 by default. */
  bounces: number;
}

export interface Bounce extends BounceProps {}

/** Scales an actor about its centre, swinging past its size. */
export class Bounce extends MatrixSurface<BounceProps> {
  static {
    defineProperties<Bounce>(
      Bounce,
      numberOptions({ initialScale: [0.7, 0, 100], maximumScale: [1.2, 0, 100], bounces: [1, 0, 100] }),
    );
  }

  /** @internal The swing is its easing. */
  override get $timing(): PlayOptions {
    return { duration: 350, easing: 'linear' };
  }

  /** @internal */
  override $transform(out: mat4, { x, y, width, height }: Rect): void {
    const { progress, initialScale } = this;
    const swing = (this.maximumScale - initialScale) * (1 - progress) * Math.sin(Math.PI * this.bounces * progress);
    const scale = Math.max(0, initialScale + (1 - initialScale) * progress + swing);
    out[0] = out[5] = scale;
    out[12] = (1 - scale) * (x + width / 2);
    out[13] = (1 - scale) * (y + height / 2);
  }
}

import { mat4 } from 'gl-matrix';
import { defineProperties } from '../../objects/property.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { MatrixSurface } from './matrix-surface.ts';
import type { PlayOptions } from './open-close.ts';
import { numberProperties } from './options.ts';

/** The properties of a {@link Bounce}. */
export interface BounceProps {
  /**
   * The scale when it is closed.
   * @default 0.7
   */
  initialScale: number;
  /**
   * The scale that the swings would reach if they did not fade.
   * @default 1.2
   */
  maximumScale: number;
  /**
   * The number of half swings on the way to rest.
   * @default 1
   */
  bounces: number;
}

export interface Bounce extends BounceProps {}

/**
 * Scales an actor about its centre, swinging past its full size.
 *
 * @example
 * dialog.addEffect(new Bounce({ bounces: 2 })).open();
 */
export class Bounce extends MatrixSurface<BounceProps> {
  /** @internal */
  static override $className = 'Bounce';

  static {
    defineProperties<Bounce>(
      Bounce,
      numberProperties({ initialScale: [0.7, 0, 100], maximumScale: [1.2, 0, 100], bounces: [1, 0, 100] }),
    );
  }

  /** @internal The easing is linear, because the swing already shapes the motion. */
  override get $timing(): PlayOptions {
    return { duration: 350, easing: 'linear' };
  }

  /** @internal */
  override $transform(out: mat4, { x, y, width, height }: Rect): void {
    const { progress, initialScale } = this;
    const swing = (this.maximumScale - initialScale) * (1 - progress) * Math.sin(Math.PI * this.bounces * progress);
    const scale = Math.max(0, initialScale + (1 - initialScale) * progress + swing);
    mat4.translate(out, out, [(1 - scale) * (x + width / 2), (1 - scale) * (y + height / 2), 0]);
    mat4.scale(out, out, [scale, scale, 1]);
  }
}

import { boxOf } from '../../../base/box.ts';
import { TroupeError } from '../../../base/error.ts';
import type { Pass } from '../../../systems/render/pass.ts';
import { lendContext } from '../../../systems/render/raw-gl.ts';
import { drawQuad } from '../../../systems/render/single-quad.ts';
import type { Actor } from '../../core/handles.ts';
import { type Color, colorType } from '../../values/color.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { parseOptions } from '../../values/options.ts';
import { numberType, parseValue, rectType } from '../../values/value-type.ts';

/** How `fillRect` paints. */
export interface FillStyle {
  /** The colour of the rectangle. */
  color?: Color;
  /** The radius of its corners, in pixels. */
  cornerRadius?: number;
  /** The width in pixels of a border, which is drawn inside the rectangle. */
  borderWidth?: number;
  /** The colour of that border. */
  borderColor?: Color;
}

/** What custom painting draws with, in the actor's own coordinates. It is good only during the call that gives it. */
export interface Painter {
  /** The width of the actor's allocation. */
  readonly width: number;
  /** The height of the actor's allocation. */
  readonly height: number;
  /** The inherited opacity. `fillRect` applies it; `useGl` must do so itself. */
  readonly opacity: number;
  /** Whether the actor is being painted for a clone. */
  readonly forClone: boolean;
  /** For an effect: whether what `paintActor` paints may differ from the last time. For any other painter it is true. */
  readonly actorChanged: boolean;
  /** Paints a rectangle, in a draw call of its own. */
  fillRect(rect: Rect, style: FillStyle): void;
  /**
   * Draws with WebGL. `matrix` takes the actor's coordinates to clip space. The target, the scissor and premultiplied
   * blending are set; clips apply as the box around them.
   */
  useGl(draw: (gl: WebGL2RenderingContext, matrix: Float32Array) => void): void;
}

const BLACK = 0xff000000;
const extentType = numberType({ min: 0 });

/** Runs user code with a painter for a pass. An exception is reported, and the frame goes on. */
export function withPainter(actor: Actor, pass: Pass, paint: (painter: Painter) => void): void {
  const { Allocation } = pass.world;
  let open = true;
  // The painter may change the mesh of a draw that is held back.
  pass.gpu.flush();
  const current = () => {
    if (open && !pass.world.closed) return pass;
    throw new TroupeError('destroyed', `${actor}: its painting has ended. Call queueRedraw() instead.`);
  };
  try {
    paint({
      width: Allocation.width[actor.entity],
      height: Allocation.height[actor.entity],
      opacity: pass.opacity,
      forClone: pass.cloned,
      actorChanged: true,
      fillRect(rect, style) {
        const types = { color: colorType, cornerRadius: extentType, borderWidth: extentType, borderColor: colorType };
        const { color = 0, cornerRadius: radius, borderWidth, borderColor = BLACK } = parseOptions(types, style, actor);
        const box = boxOf(parseValue(rectType, rect, actor, 'rect'));
        drawQuad(current(), box, { color, radius, borderWidth, borderColor });
      },
      useGl: (draw) => lendContext(current(), draw),
    });
  } catch (error) {
    actor.$report(error);
  }
  open = false;
}

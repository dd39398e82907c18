// Draws with a blend mode. Between draws, WebGL is always set for normal blending of premultiplied colours.
import { BlendMode } from '../../components/style.ts';
import type { Pass } from './pass.ts';

/** Whether some of a pass's target may be less than opaque. */
const mayBeClear = ({ target, world }: Pass) =>
  target.framebuffer !== null || world.Style.backgroundColor[world.stage] >>> 24 < 255;

/** Makes a draw call with WebGL set for a `BlendMode`. */
export function drawBlended(pass: Pass, mode: number, draw: () => void): void {
  const { gl, counters } = pass.gpu;
  if (mode === BlendMode.add) gl.blendFuncSeparate(gl.ONE, gl.ONE, gl.ZERO, gl.ONE);
  else if (mode === BlendMode.screen) gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_COLOR);
  else if (mode === BlendMode.multiply) gl.blendFuncSeparate(gl.DST_COLOR, gl.ONE_MINUS_SRC_ALPHA, gl.ZERO, gl.ONE);
  draw();
  if (mode === BlendMode.multiply && mayBeClear(pass)) {
    // Where there is nothing to multiply by, the colour shows as it is. One blend function cannot do both.
    gl.blendFunc(gl.ONE_MINUS_DST_ALPHA, gl.ONE);
    draw();
    counters.drawCalls++;
  }
  if (mode > BlendMode.normal) gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
}

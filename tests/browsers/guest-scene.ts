// Runs in the page: a scene that uses every way of drawing, and a host that is as awkward as may be.
import * as troupe from 'troupe-engine';
import { painted } from './image-files.ts';

/** Fills a stage of 160 × 100. Returns an actor to move. */
export function fill(stage) {
  const { Actor, BackdropBlurEffect, BlurEffect, Clone, ImageContent, PageTurn, Text } = troupe;
  const source = painted(20, 20, (x, y) => [12 * x, 12 * y, 0, 255 - 6 * y]);
  const card = new Actor(stage, {
    x: 5,
    y: 5,
    width: 40,
    height: 40,
    backgroundColor: '#f008',
    cornerRadius: 9,
    clipToAllocation: true,
  });
  new Actor(card, { x: 15, y: 15, width: 40, height: 40, content: new ImageContent({ source }) });
  new Clone(stage, { source: card, x: 55, y: 5 }).addEffect(new BlurEffect({ radius: 2 }));
  new Actor(stage, { x: 105, y: 5, width: 40, height: 40, backgroundColor: 'teal' }).addEffect(
    new PageTurn({ progress: 0.9 }),
  );
  new Text(stage, { x: 5, y: 50, text: 'Score 12', font: '18px Cousine', color: 'navy' });
  new Actor(stage, { x: 60, y: 40, width: 60, height: 50 }).addEffect(new BackdropBlurEffect({ radius: 3 }));
  return new Actor(stage, { x: 5, y: 80, width: 10, height: 10, backgroundColor: '#00f6' });
}

/** Leaves every kind of state as it would hinder another renderer most. */
export function disturb(gl: WebGL2RenderingContext) {
  const on =
    'DEPTH_TEST STENCIL_TEST CULL_FACE SCISSOR_TEST RASTERIZER_DISCARD SAMPLE_COVERAGE SAMPLE_ALPHA_TO_COVERAGE';
  for (const name of on.split(' ')) gl.enable(gl[name]);
  gl.depthFunc(gl.NEVER);
  gl.stencilFunc(gl.NEVER, 0, 0);
  gl.cullFace(gl.FRONT_AND_BACK);
  gl.frontFace(gl.CW);
  gl.sampleCoverage(0, false);
  gl.scissor(0, 0, 1, 1);
  gl.viewport(3, 3, 2, 2);
  gl.colorMask(false, false, false, false);
  gl.clearColor(1, 0, 1, 1);
  gl.blendEquation(gl.MIN);
  gl.blendFunc(gl.ZERO, gl.ZERO);
  for (const name of ['UNPACK_FLIP_Y_WEBGL', 'UNPACK_PREMULTIPLY_ALPHA_WEBGL', 'UNPACK_SKIP_ROWS', 'PACK_SKIP_ROWS'])
    gl.pixelStorei(gl[name], 1);
  for (const name of ['UNPACK_ALIGNMENT', 'UNPACK_ROW_LENGTH', 'PACK_ALIGNMENT']) gl.pixelStorei(gl[name], 8);
  for (const name of ['PIXEL_UNPACK_BUFFER', 'PIXEL_PACK_BUFFER', 'ARRAY_BUFFER'])
    gl.bindBuffer(gl[name], gl.createBuffer());
  gl.bindVertexArray(null);
  gl.enableVertexAttribArray(0);
  gl.useProgram(null);
  const [texture, sampler] = [gl.createTexture(), gl.createSampler()];
  for (let unit = 0; unit < 32; unit++) {
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.bindSampler(unit, sampler);
  }
  const clip = gl.getExtension('EXT_clip_control');
  clip?.clipControlEXT(clip.LOWER_LEFT_EXT, clip.ZERO_TO_ONE_EXT);
}

/** Clears the bound framebuffer, whatever `disturb` has done. */
export function clear(gl: WebGL2RenderingContext, color: number[]) {
  for (const name of [gl.SCISSOR_TEST, gl.RASTERIZER_DISCARD]) gl.disable(name);
  gl.colorMask(true, true, true, true);
  gl.clearBufferfv(gl.COLOR, 0, color);
}

/** All that `getParameter` tells of the state that a stage touches. */
export function stateOf(gl: WebGL2RenderingContext) {
  const pattern =
    /^(BLEND|COLOR_(CL|W)|CULL_FACE$|CURRENT_PROGRAM|DEPTH_TEST|FRONT_FACE|(UN)?PACK_|SCISSOR|VIEWPORT|ACTIVE_TEXTURE)|_BINDING(_2D)?$/;
  const names = Object.keys(WebGL2RenderingContext.prototype).filter(
    (name) => pattern.test(name) && !/^(VERTEX_ATTRIB|UNIFORM_BLOCK)/.test(name),
  );
  return names.map((name) => gl.getParameter(gl[name])).map((value) => (value?.length ? `${value}` : value));
}

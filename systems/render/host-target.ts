// The framebuffer that another renderer has bound for a stage to draw over.
//
// Mostly the stage draws straight on it. That cannot work where the framebuffer holds its colours in another way than the
// engine blends them, or where it is multisampled and an effect must read it. Then the stage takes a detour: it copies the
// framebuffer, converts the copy, draws on that, and converts back the pixels that have changed.
import { convert, type Encoding } from './conversion.ts';
import type { Gpu } from './gpu.ts';

/** How a framebuffer holds its pixels. */
interface Storage extends Encoding {
  multisampled: boolean;
  /** The internal format for a copy of it. */
  format: number;
}

/** A texture of the target's size, and the framebuffer that draws into it. */
interface Surface {
  texture: WebGLTexture;
  framebuffer: WebGLFramebuffer;
}

/** What has been found out about the canvas and about each colour attachment. Asking again would wait for the GPU. */
const storages = () => new WeakMap<object, Storage>();

function canvasStorage(gl: WebGL2RenderingContext): Storage {
  const { alpha, antialias, premultipliedAlpha } = gl.getContextAttributes() ?? {};
  const format = alpha ? gl.RGBA8 : gl.RGB8;
  return { linear: false, premultiplied: !alpha || !!premultipliedAlpha, multisampled: !!antialias, format };
}

const attachmentParameter = (gl: WebGL2RenderingContext, name: number) =>
  gl.getFramebufferAttachmentParameter(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, name);

function attachmentStorage(gl: WebGL2RenderingContext, attachment: object): Storage {
  const linear = attachmentParameter(gl, gl.FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) === gl.SRGB;
  const storage: Storage = { linear, premultiplied: true, multisampled: false, format: gl.SRGB8_ALPHA8 };
  if (attachmentParameter(gl, gl.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) !== gl.RENDERBUFFER) return storage;
  const bound = gl.getParameter(gl.RENDERBUFFER_BINDING);
  gl.bindRenderbuffer(gl.RENDERBUFFER, attachment);
  storage.multisampled = gl.getRenderbufferParameter(gl.RENDERBUFFER, gl.RENDERBUFFER_SAMPLES) > 0;
  storage.format = gl.getRenderbufferParameter(gl.RENDERBUFFER, gl.RENDERBUFFER_INTERNAL_FORMAT);
  gl.bindRenderbuffer(gl.RENDERBUFFER, bound);
  return storage;
}

/** How the bound framebuffer holds its pixels. */
function boundStorage(gpu: Gpu, framebuffer: WebGLFramebuffer | null): Storage {
  const { gl } = gpu;
  const known = gpu.resource(storages);
  const attachment = framebuffer && attachmentParameter(gl, gl.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME);
  const storage = known.get(attachment ?? gl) ?? (attachment ? attachmentStorage(gl, attachment) : canvasStorage(gl));
  known.set(attachment ?? gl, storage);
  return storage;
}

/** The copy of the host's pixels and the surface that is drawn on, for the size and the format in `key`. */
const detourSurfaces = () => ({ key: '', surfaces: [] as Surface[] });

function surfacesFor(gpu: Gpu, width: number, height: number, format: number): Surface[] {
  const kept = gpu.resource(detourSurfaces);
  const key = `${width} ${height} ${format}`;
  if (kept.key === key) return kept.surfaces;
  for (const { texture, framebuffer } of kept.surfaces) for (const object of [framebuffer, texture]) gpu.delete(object);
  kept.key = key;
  kept.surfaces = [format, gpu.gl.RGBA8].map((each) => {
    const texture = gpu.createTexture(width, height, 1, each);
    return { texture, framebuffer: gpu.createFramebuffer(texture) };
  });
  return kept.surfaces;
}

/** The host's framebuffer during one frame. Make it while that is still bound. */
export class HostTarget {
  /** Null for the canvas. */
  readonly framebuffer: WebGLFramebuffer | null;
  private readonly readFramebuffer: WebGLFramebuffer | null;
  private readonly storage: Storage;

  constructor(private readonly gpu: Gpu) {
    const { gl } = gpu;
    this.framebuffer = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
    this.readFramebuffer = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
    this.storage = boundStorage(gpu, this.framebuffer);
  }

  /** Runs `draw` with a `gpu.screen` that shows what the framebuffer holds. `isRead` says that an effect will read it. */
  drawOver(width: number, height: number, isRead: boolean, draw: () => void): void {
    const { gpu, storage, framebuffer } = this;
    const { gl } = gpu;
    gpu.screen = framebuffer;
    if (!storage.linear && storage.premultiplied && !(isRead && storage.multisampled)) {
      draw();
      return;
    }
    const [copy, work] = surfacesFor(gpu, width, height, storage.format);
    gl.disable(gl.SCISSOR_TEST);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, copy.framebuffer);
    gl.bindTexture(gl.TEXTURE_2D, copy.texture);
    // A blit from a multisampled framebuffer needs its exact format, which a canvas does not tell.
    if (framebuffer) gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    else gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 0, 0, width, height);
    convert(gpu, work.framebuffer, width, height, { ...storage, foreign: copy.texture });
    gpu.screen = work.framebuffer;
    draw();
    gpu.flush();
    convert(gpu, framebuffer, width, height, { ...storage, foreign: copy.texture, own: work.texture });
  }

  /** Binds the host's framebuffers again, and unbinds what a careless host could change or trip over. */
  giveBack(): void {
    const { gl } = this.gpu;
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, this.framebuffer);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.readFramebuffer);
    gl.disable(gl.SCISSOR_TEST);
    gl.bindVertexArray(null);
    gl.useProgram(null);
  }
}

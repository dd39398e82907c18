import * as twgl from 'twgl.js';
import { TroupeError } from '../../base/error.ts';

/** What the last frame sent to the GPU. */
export interface Counters {
  drawCalls: number;
  uploadedBytes: number;
}

/** A linked program, and the means to set its uniforms. */
export type Program = Pick<twgl.ProgramInfo, 'program' | 'uniformSetters'>;

type Kind = 'Buffer' | 'Framebuffer' | 'Program' | 'Sampler' | 'Texture' | 'VertexArray';

/** One life of a WebGL context. A restored context gets a new `Gpu`, so whatever is kept by `resource` is made anew. */
export class Gpu {
  /** The largest side of a texture. */
  readonly maxTextureSize: number;
  /** The GL objects that are yet to be deleted. It is emptied when the context is lost, since those cannot be deleted. */
  readonly objects = new Map<object, Kind>();
  /** The framebuffer that stands for the canvas in this frame: the host's, or a snapshot's. Its rows run upward too. */
  screen: WebGLFramebuffer | null = null;
  /** A draw call that is held back, so that similar ones can join it. */
  held: (() => void) | undefined;
  /**
   * What the last draw on the canvas has left set in the context. In a small scene, setting all of that again would be
   * most of a frame's cost. Code that sets any of it in another way calls `forgetState`.
   */
  readonly state = { canvasWidth: 0, canvasHeight: 0, clearColor: -1, quadProgram: null as WebGLProgram | null };
  private readonly resources = new Map<unknown, unknown>();

  constructor(
    readonly gl: WebGL2RenderingContext,
    readonly counters: Counters,
    /** Whether another renderer owns the context. */
    readonly isBorrowed = false,
  ) {
    this.maxTextureSize = gl.getParameter(gl.MAX_TEXTURE_SIZE);
    // Metal and Direct3D can only emulate flat values from a triangle's last vertex. Ours are the same at all three.
    // A host's may not be, so its context stays as it is.
    const provoking = isBorrowed ? null : gl.getExtension('WEBGL_provoking_vertex');
    provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
  }

  /** This context's one result of `create`. */
  resource<T extends NonNullable<unknown>>(create: (gpu: Gpu) => T): T {
    let resource = this.resources.get(create);
    if (resource === undefined) {
      resource = create(this);
      this.resources.set(create, resource);
    }
    return resource as T;
  }

  /** Makes the held draw call. Code that draws, binds a target or frees an image calls this first. */
  flush(): void {
    const { held } = this;
    this.held = undefined;
    held?.();
  }

  /** Says that the target, the blending, the clear colour, the program or the vertex array may have changed. */
  forgetState(): void {
    const { state } = this;
    state.canvasWidth = 0;
    state.clearColor = -1;
    state.quadProgram = null;
  }

  /** Makes a GL object that lasts until it is deleted, or the stage is destroyed. */
  create(kind: Kind): object {
    const made = this.gl[`create${kind}`]();
    this.objects.set(made, kind);
    return made;
  }

  /** Deletes a GL object, if it is still there. */
  delete(object: object): void {
    const kind = this.objects.get(object);
    this.objects.delete(object);
    if (kind) this.gl[`delete${kind}`](object);
  }

  /** Makes a clear texture, and leaves it bound. It is filtered linearly, and clamped at its edges. */
  createTexture(width: number, height: number, levels = 1, format: number = this.gl.RGBA8): WebGLTexture {
    const { gl } = this;
    const texture = this.create('Texture');
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, levels, format, width, height);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    return texture;
  }

  /** Makes a framebuffer that draws into a texture, and leaves it bound. */
  createFramebuffer(texture: WebGLTexture): WebGLFramebuffer {
    const { gl } = this;
    // twgl's way to do these three calls would bring all of its texture loading into every bundle.
    const framebuffer = this.create('Framebuffer');
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    this.forgetState();
    return framebuffer;
  }

  /** Compiles a program from GLSL ES 3.00 without its version line. Throws the compiler's log. */
  createProgram(vertex: string, fragment: string): Program {
    const { gl } = this;
    let log = '';
    const sources = [vertex, fragment].map((source) => `#version 300 es\n${source}`);
    const program = twgl.createProgram(gl, sources, (message) => {
      // twgl puts a listing of the whole source before the log. Most of that source is not the user's.
      log = message.replace(/^.*Error compiling \w+: /s, '');
    });
    if (!program) throw new TroupeError('shader', `A shader did not compile: ${log}`);
    // The shaders last until their program is deleted.
    for (const shader of gl.getAttachedShaders(program) ?? []) gl.deleteShader(shader);
    this.objects.set(program, 'Program');
    return { program, uniformSetters: twgl.createUniformSetters(gl, program) };
  }

  /** Puts a program to use for one draw call, which is counted. */
  use(program: Program, uniforms: Record<string, unknown>): void {
    this.forgetState();
    this.gl.useProgram(program.program);
    twgl.setUniforms(program.uniformSetters, uniforms);
    this.counters.drawCalls++;
  }

  /** Deletes every GL object, and leaves the context fit for a new stage. */
  release(): void {
    if (!this.isBorrowed) this.gl.useProgram(null);
    for (const [object] of this.objects) this.delete(object);
  }
}

import * as twgl from 'twgl.js';
import { TroupeError } from '../../components/world/error.ts';

/** What the last frame sent to the GPU. */
export interface Counters {
  drawCalls: number;
  uploadedBytes: number;
}

/** One life of a WebGL context. A restored context gets a new `Gpu`, so whatever is kept by `resource` is made anew. */
export class Gpu {
  /** The largest side of a texture. */
  readonly maxTextureSize: number;
  /** Each deletes GL objects, when the stage is destroyed. */
  readonly cleanUps = new Set<() => void>();
  /** How often user code has had the context. Its draws are not counted, and it may leave anything bound. */
  loans = 0;
  /** This life is over. Its objects are gone, and the restored context refuses even to delete them. */
  lost = false;
  private readonly resources = new Map<unknown, unknown>();

  constructor(
    readonly gl: WebGL2RenderingContext,
    readonly counters: Counters,
  ) {
    this.maxTextureSize = gl.getParameter(gl.MAX_TEXTURE_SIZE);
    // Metal and Direct3D can only emulate flat values from a triangle's last vertex. Ours are the same at all three.
    const provoking = gl.getExtension('WEBGL_provoking_vertex');
    provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
  }

  /** This context's one result of `create`. */
  resource<T>(create: (gpu: Gpu) => T): T {
    if (!this.resources.has(create)) this.resources.set(create, create(this));
    return this.resources.get(create) as T;
  }

  /** Compiles a program that lasts as long as the context. Throws the compiler's log. */
  createProgram(vertex: string, fragment: string): twgl.ProgramInfo {
    let log = '';
    const errorCallback = (message: string) => {
      log += message;
    };
    const program: WebGLProgram | null = twgl.createProgram(this.gl, [vertex, fragment], { errorCallback });
    if (!program) throw new TroupeError('shader', `A shader did not compile: ${log}`);
    // Only uniforms are set through twgl: `createProgramInfo` would bundle its attributes and uniform blocks too.
    const info = { program, uniformSetters: twgl.createUniformSetters(this.gl, program) } as twgl.ProgramInfo;
    this.cleanUps.add(() => this.deleteProgram(info));
    return info;
  }

  /** Deletes a program and its shaders. */
  deleteProgram({ program }: twgl.ProgramInfo): void {
    const { gl } = this;
    if (!gl.isProgram(program)) return;
    for (const shader of gl.getAttachedShaders(program) ?? []) gl.deleteShader(shader);
    gl.deleteProgram(program);
  }

  /** Deletes every GL object, and leaves the context fit for a new stage. */
  release(): void {
    this.gl.useProgram(null);
    for (const cleanUp of this.cleanUps) cleanUp();
    this.cleanUps.clear();
  }
}

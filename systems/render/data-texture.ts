import type { Gpu } from './gpu.ts';

/** A data texture's width is 2 to this power: the most that WebGL 2 guarantees. */
const WIDTH_SHIFT = 11;

/** Texels in a row of a data texture. */
export const DATA_WIDTH = 1 << WIDTH_SHIFT;

/** GLSL that reads texel `index` of a data texture, as words or as floats. */
export const dataGlsl = `
precision highp float;
precision highp int;
precision highp usampler2D;
uvec4 words(usampler2D data, int index) {
  return texelFetch(data, ivec2(index & ${DATA_WIDTH - 1}, index >> ${WIDTH_SHIFT}), 0);
}
vec4 floats(usampler2D data, int index) { return uintBitsToFloat(words(data, index)); }`;

type Column = Float32Array | Uint32Array;

/** The GPU's copy of a column, as a texture of four words a texel. It has a texture unit to itself. */
export class DataTexture {
  readonly texture: WebGLTexture;
  /** The rows of texels that it has room for. */
  height = 0;
  /** The column that was last uploaded from, and its bytes as words. */
  private column: Column | undefined;
  private words: Uint32Array = new Uint32Array();

  constructor(
    private readonly gpu: Gpu,
    private readonly unit: number,
    private readonly texelsPerRow: number,
  ) {
    const { gl } = gpu;
    this.texture = gpu.create('Texture');
    this.bind();
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    gl.activeTexture(gl.TEXTURE0);
  }

  /** Makes its unit the active one. The caller goes back to unit 0, which all other code expects to be active. */
  activate(): void {
    this.gpu.gl.activeTexture(this.gpu.gl.TEXTURE0 + this.unit);
  }

  /** Binds it to its unit, and leaves that unit active. */
  bind(): void {
    const { gl } = this.gpu;
    this.activate();
    gl.bindTexture(gl.TEXTURE_2D, this.texture);
  }

  /** Whether it has room for all of a column. */
  fits(column: Column): boolean {
    return column.length <= 4 * DATA_WIDTH * this.height;
  }

  /** Grows to fit a column, and uploads all of it. It leaves its unit active. */
  replace(column: Column): void {
    const { gl } = this.gpu;
    this.height = Math.ceil(column.length / 4 / DATA_WIDTH);
    this.bind();
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32UI, DATA_WIDTH, this.height, 0, gl.RGBA_INTEGER, gl.UNSIGNED_INT, null);
    this.update(column, 0, column.length / 4 / this.texelsPerRow);
  }

  /** Uploads the rows from `start` up to `end` of a column that fits. Its unit must be the active one. */
  update(column: Column, start: number, end: number): void {
    const { gl, counters } = this.gpu;
    if (column !== this.column) this.words = new Uint32Array(column.buffer, column.byteOffset, column.length);
    this.column = column;
    let texel = Math.floor(start * this.texelsPerRow);
    const last = Math.ceil(end * this.texelsPerRow);
    // A call costs more than the texels that make a long range start with a whole row.
    if (last - texel > 4 * DATA_WIDTH) texel -= texel % DATA_WIDTH;
    // This takes at most three rectangles: the rest of the first row, the whole rows, and the start of the last.
    while (texel < last) {
      const x = texel % DATA_WIDTH;
      const y = texel >> WIDTH_SHIFT;
      const width = Math.min(DATA_WIDTH - x, last - texel);
      const height = width === DATA_WIDTH ? (last - texel) >> WIDTH_SHIFT : 1;
      gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, width, height, gl.RGBA_INTEGER, gl.UNSIGNED_INT, this.words, 4 * texel);
      counters.uploadedBytes += 16 * width * height;
      texel += width * height;
    }
  }
}

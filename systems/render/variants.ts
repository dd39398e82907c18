import { TEXTURE_SLOTS } from '../../components/quads.ts';
import { dataGlsl } from './data-texture.ts';
import type { Gpu, Program } from './gpu.ts';
import { TABLE_SAMPLERS } from './gpu-tables.ts';

/** A shader that is compiled once for each set of features, so that a draw pays only for those that it has. */
export interface VariedShader {
  /** The bits of a variant that each macro tests. */
  switches: Record<string, number>;
  vertex(variant: number): string;
  fragment(variant: number): string;
}

/** The sampler on each texture unit. Unit 0 is for anyone to use, and the others keep their textures from draw to draw. */
export const SAMPLERS = [
  'image',
  ...Array.from({ length: TEXTURE_SLOTS }, (_, slot) => `texture${slot}`),
  ...TABLE_SAMPLERS,
];

/** Compiles one variant of a shader. Its samplers are tied to their texture units for good. */
export function compileVariant(gpu: Gpu, { switches, vertex, fragment }: VariedShader, variant: number): Program {
  const { gl } = gpu;
  const macros = Object.entries(switches).map(([name, bits]) => `#define ${name} ${variant & bits}\n`);
  const head = macros.join('') + dataGlsl;
  const compiled = gpu.createProgram(head + vertex(variant), head + fragment(variant));
  gpu.forgetState();
  gl.useProgram(compiled.program);
  for (const [unit, name] of SAMPLERS.entries()) gl.uniform1i(gl.getUniformLocation(compiled.program, name), unit);
  return compiled;
}

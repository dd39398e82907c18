import { TEXTURE_SLOTS } from '../../components/quads.ts';
import { dataGlsl } from './data-texture.ts';
import type { Gpu, Program } from './gpu.ts';
import { DATA_SAMPLERS } from './gpu-tables.ts';

/** A shader that is compiled for each set of features, so that a draw pays only for those that it has. */
export interface VariedShader {
  /** The bits of a variant that each macro tests. */
  switches: Record<string, number>;
  vertex: string;
  fragment(variant: number): string;
}

/** A function that gives the program of each variant. Its samplers are tied to their units for good. */
export function variantsOf(gpu: Gpu, { switches, vertex, fragment }: VariedShader): (variant: number) => Program {
  const { gl } = gpu;
  const programs: Program[] = [];
  const samplers = [...Array.from({ length: TEXTURE_SLOTS }, (_, slot) => `texture${slot}`), ...DATA_SAMPLERS];
  return (variant) => {
    if (programs[variant]) return programs[variant];
    const macros = Object.entries(switches).map(([name, bits]) => `#define ${name} ${variant & bits}\n`);
    const head = macros.join('') + dataGlsl;
    programs[variant] = gpu.createProgram(head + vertex, head + fragment(variant));
    const { program } = programs[variant];
    gl.useProgram(program);
    for (const [unit, name] of samplers.entries()) gl.uniform1i(gl.getUniformLocation(program, name), unit);
    return programs[variant];
  };
}

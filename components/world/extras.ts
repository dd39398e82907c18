import { words } from '../generated/binary.ts';
import { extraBinary } from '../generated/extra-binary.ts';
import { type ExtraKernels, nameExtraKernels } from '../generated/kernels.ts';
import { readSpelling } from './spelling.ts';
import type { World } from './world.ts';

let compiled: WebAssembly.Module | undefined;

function instantiate(world: World): ExtraKernels {
  compiled ??= new WebAssembly.Module(readSpelling(extraBinary, words));
  return nameExtraKernels(new WebAssembly.Instance(compiled, { '': world.kernels.exports }).exports);
}

/** The kernels of wasm/extras.ts. The first call joins them to the world's others, which may call them from then on. */
export function extraKernels(world: World): ExtraKernels {
  return world.resource(instantiate);
}

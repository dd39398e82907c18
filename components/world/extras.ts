import { words } from '../generated/binary.ts';
import { extraBinary } from '../generated/extra-binary.ts';
import { type ExtraKernels, nameExtraKernels } from '../generated/kernels.ts';
import { TroupeError } from './error.ts';
import { readSpelling } from './spelling.ts';
import type { World } from './world.ts';

let compiled: WebAssembly.Module | undefined;

/** Compiles the extra kernels, once. A class that needs them calls this as it is made, so that a refusal changes no scene. */
export function compileExtras(): WebAssembly.Module {
  try {
    compiled ??= new WebAssembly.Module(readSpelling(extraBinary, words));
    return compiled;
  } catch (cause) {
    throw new TroupeError('unsupported', 'Troupe needs to compile WebAssembly at once. Update the browser.', { cause });
  }
}

function instantiate(world: World): ExtraKernels {
  return nameExtraKernels(new WebAssembly.Instance(compileExtras(), { '': world.kernels }).exports);
}

/** The kernels of wasm/extras.ts. The first call joins them to the world's others, which may call them from then on. */
export function extraKernels(world: World): ExtraKernels {
  return world.resource(instantiate);
}

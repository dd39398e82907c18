import { binary, words } from '../generated/binary.ts';
import { callOuts, type Host, type Kernels, nameKernels } from '../generated/kernels.ts';
import { TroupeError } from './error.ts';
import { readSpelling } from './spelling.ts';

/** The smallest module with a vector type, to tell a missing SIMD from other failures. */
const SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123];

/** Stages share this, and nothing else. */
let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  if (typeof WebAssembly !== 'object' || !WebAssembly.validate(new Uint8Array(SIMD_PROBE))) {
    throw new TroupeError(
      'unsupported',
      'Troupe needs WebAssembly with SIMD, which is missing here. Update the browser.',
    );
  }
  try {
    return await WebAssembly.compile(readSpelling(binary, words));
  } catch (cause) {
    const way = "If the page has a content security policy, add 'wasm-unsafe-eval' to its script-src.";
    throw new TroupeError('unsupported', `Troupe's WebAssembly was refused. ${way}`, { cause });
  }
}

/** Makes an instance of the kernels, with its own memory. They call out to whatever `host` holds at that moment. */
export async function createKernels(host: Partial<Host>): Promise<Kernels> {
  compiled ??= compile();
  const module = await compiled;
  try {
    return nameKernels((await WebAssembly.instantiate(module, { '': callOuts(host as Host) })).exports);
  } catch (cause) {
    throw new TroupeError('limit', 'There is no memory for another stage. Destroy some, and let go of them.', {
      cause,
    });
  }
}

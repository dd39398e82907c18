import { binary, words } from '../generated/binary.ts';
import { callOuts, type Host, type Kernels, nameKernels } from '../generated/kernels.ts';
import { TroupeError } from './error.ts';
import { readSpelling } from './spelling.ts';

/** Stages share this, and nothing else. */
let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile(readSpelling(binary, words));
  } catch (cause) {
    const way = "Update the browser, or add 'wasm-unsafe-eval' to the page's script-src.";
    throw new TroupeError('unsupported', `Troupe needs WebAssembly with SIMD. ${way}`, { cause });
  }
}

/** Makes an instance of the kernels, with its own memory. They call out to whatever `host` holds at that moment. */
export async function createKernels(host: Partial<Host>): Promise<Kernels> {
  compiled ??= compile();
  const module = await compiled;
  try {
    return nameKernels((await WebAssembly.instantiate(module, { '': callOuts(host as Host) })).exports);
  } catch (cause) {
    throw new TroupeError('limit', 'There is no memory for another stage. Use fewer.', {
      cause,
    });
  }
}

import { TroupeError } from '../../base/error.ts';
import { binary } from '../generated/binary.ts';
import type { Host, Kernels } from '../generated/kernels.ts';

/** The compiled kernels. Stages share this, and nothing else. */
let compiled: Promise<WebAssembly.Module> | undefined;

function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

async function compile(): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile(decodeBase64(binary));
  } catch (cause) {
    const way = "Update the browser, or add 'wasm-unsafe-eval' to the page's script-src.";
    throw new TroupeError('unsupported', `Troupe needs WebAssembly with SIMD. ${way}`, { cause });
  }
}

/** AssemblyScript calls this when an assertion fails. Only a checked build has assertions. */
function abort(_message: number, _file: number, line: number): never {
  throw new Error(`A kernel assertion failed at line ${line}.`);
}

/** The module's imports. Each looks its function up in `host` when it is called, since features add theirs later. */
function importsOf(module: WebAssembly.Module, host: Partial<Host>): WebAssembly.Imports {
  const callbacks = host as Record<string, (...values: number[]) => unknown>;
  const imports: WebAssembly.Imports = {};
  for (const { module: file, name } of WebAssembly.Module.imports(module)) {
    imports[file] ??= {};
    imports[file][name] = name === 'abort' ? abort : (...values: number[]) => callbacks[name](...values);
  }
  return imports;
}

/** Makes an instance of the kernels, with its own memory. */
export async function createKernels(host: Partial<Host>): Promise<Kernels> {
  compiled ??= compile();
  const module = await compiled;
  try {
    return (await WebAssembly.instantiate(module, importsOf(module, host))).exports as unknown as Kernels;
  } catch (cause) {
    throw new TroupeError('limit', 'There is no memory for another stage. Use fewer.', { cause });
  }
}

// Finds and fetches the bytes of a file, on a page, in a worker or in Node.
import { quote } from '../../../base/error.ts';

/** A file that has arrived. */
export interface Download {
  /** Its address after any redirect. The files that it names are relative to this. */
  url: string;
  blob: Blob;
  /** Its first bytes, which tell its type. */
  head: Uint8Array;
}

const HEAD_BYTES = 4096;

/** What is used of Node. Its modules are asked for at run time, so that a bundler for the browser sees no import. */
interface NodeProcess {
  getBuiltinModule?(name: 'fs/promises'): { readFile(url: URL, options: object): Promise<Uint8Array<ArrayBuffer>> };
  getBuiltinModule?(name: 'url'): { pathToFileURL(path: string): URL };
}

const node = () => (globalThis as { process?: NodeProcess }).process;

/** What addresses are relative to by default: the page, the worker's script, or Node's working folder. */
export const defaultBase = () =>
  globalThis.document?.baseURI ??
  globalThis.location?.href ??
  node()?.getBuiltinModule?.('url').pathToFileURL('./').href;

/** An address in full, without its fragment, so that two spellings of it are equal. Throws if it is no address. */
export function resolveUrl(address: string | URL, base: string | URL = ''): string {
  try {
    const url = new URL(address, base ? new URL(base, defaultBase()) : defaultBase());
    url.hash = '';
    return url.href;
  } catch {
    throw new Error(`${quote(`${address}`)} is no address${base ? ` relative to ${quote(`${base}`)}` : ''}.`);
  }
}

/** The address of a file that another file names. Exporters write a file's name or its path there, and not a URL. */
export function siblingUrl(name: string, from: string): string {
  const path = name.startsWith('data:') ? name : name.replaceAll('\\', '/').replaceAll('#', '%23');
  // A path from the root of the artist's disk means nothing here, so the file is looked for beside the other.
  const isDiskPath = /^([a-z]:\/|\/(Users|home)\/)/i.test(path);
  const url = resolveUrl(isDiskPath ? `./${path.slice(path.lastIndexOf('/') + 1)}` : path, from);
  if (!url.startsWith('file:') || from.startsWith('file:')) return url;
  throw new Error(`it names the local file ${quote(name)}, which only another local file may do.`);
}

async function fetchBlob(url: string, signal: AbortSignal): Promise<{ url: string; blob: Blob }> {
  const files = url.startsWith('file:') && node()?.getBuiltinModule?.('fs/promises');
  if (files) return { url, blob: new Blob([await files.readFile(new URL(url), { signal })]) };
  const response = await fetch(url, { signal }).catch((cause) => {
    throw new Error(`the request failed (${cause}). Check the network, the address and its CORS headers.`, { cause });
  });
  if (!response.ok) throw new Error(`the server answered with status ${response.status}.`);
  return { url: response.url || url, blob: await response.blob() };
}

/** Fetches a file. An error's message gives the cause, in words that follow "did not load:". */
export async function download(url: string, signal: AbortSignal): Promise<Download> {
  const file = await fetchBlob(url, signal);
  if (!file.blob.size) throw new Error('the file is empty.');
  return { ...file, head: new Uint8Array(await file.blob.slice(0, HEAD_BYTES).arrayBuffer()) };
}

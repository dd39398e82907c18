// Makes sure that whatever is asked for twice is loaded once. Assets belong to no stage, so all stages share this.

/** A load that is under way or has succeeded. A failed one is forgotten, so that it can be tried again. */
interface Entry {
  /** The file that it is for. */
  url: string;
  result: Promise<unknown>;
  controller: AbortController;
  /** How many callers wait for it. When the last of them aborts, it stops. */
  waiting: number;
  done: boolean;
  /** The other files that it has asked for, such as a sheet's images. */
  parts: Set<string>;
  /** Undoes what it has done outside the cache. */
  undo?: () => void;
}

/** Whoever asks for a load: a call of `loadAssets`, or another load. */
export interface Requester {
  signal: AbortSignal;
  entry?: Entry;
}

/** The entries of each address, by what was asked of it. */
const cache = new Map<string, Map<string, Entry>>();

function forget(entry: Entry, key: string): void {
  const entries = cache.get(entry.url);
  if (entries?.get(key) === entry && entries.delete(key) && !entries.size) cache.delete(entry.url);
}

function start(url: string, key: string, load: (requester: Required<Requester>) => Promise<unknown>): Entry {
  const controller = new AbortController();
  const result = Promise.resolve().then(() => load({ signal: controller.signal, entry }));
  const entry: Entry = { url, result, controller, waiting: 0, done: false, parts: new Set() };
  cache.set(url, (cache.get(url) ?? new Map()).set(key, entry));
  result.then(
    () => {
      entry.done = true;
    },
    () => {
      forget(entry, key);
      // Its other parts are of no use now, and the files that it has read may be mended before the next try.
      controller.abort();
      for (const part of [url, ...entry.parts]) forgetUnusedFile(part);
    },
  );
  return entry;
}

/** Forgets a file's bytes, if they have arrived and nothing has been made of them. */
function forgetUnusedFile(url: string): void {
  const done = [...(cache.get(url) ?? [])].filter(([, entry]) => entry.done);
  if (done.length === 1) forget(done[0][1], BYTES);
}

/** The key of a file's bytes. */
export const BYTES = 'bytes';

/** The result of `load`, which runs only if nobody has asked for this key of this address yet. */
export function loadOnce<Result>(
  url: string,
  key: string,
  { signal, entry: asker }: Requester,
  load: (requester: Required<Requester>) => Promise<Result>,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    asker?.parts.add(url);
    const entry = cache.get(url)?.get(key) ?? start(url, key, load);
    const leave = () => {
      reject(signal.reason);
      if (--entry.waiting || entry.done) return;
      forget(entry, key);
      entry.controller.abort();
    };
    entry.waiting++;
    signal.addEventListener('abort', leave);
    (entry.result as Promise<Result>).finally(() => signal.removeEventListener('abort', leave)).then(resolve, reject);
  });
}

/** Forgets what has been loaded from an address, and from the files that it names. */
export function unload(url: string): void {
  const entries = cache.get(url);
  cache.delete(url);
  for (const { parts, undo } of entries?.values() ?? []) {
    undo?.();
    for (const part of parts) unload(part);
  }
}

import { wrongValue } from '../../../base/error.ts';
import { isRecord, kindOf, parseOptions, requireRecord } from '../../values/options.ts';
import { enumType, functionType, stringType, testedType } from '../../values/value-type.ts';
import type { AssetAt, AssetType, AssetTypes } from './asset-types.ts';
import { unload } from './cache.ts';
import { resolveUrl } from './download.ts';
import { type AssetRequest, loadAsset, loadError } from './loaders.ts';

/** A file to load, with more to say than its address. */
export interface AssetOptions {
  /** The file's address, which may be relative to `baseUrl`. */
  url: string | URL;
  /**
   * What to load it as.
   * @default what its extension says, or else its content
   */
  type?: AssetType;
  /**
   * The family of a web font or a bitmap font.
   * @default the asset's name
   */
  family?: string;
  /**
   * A web font's weight, as in `@font-face`: `700`, or `'100 900'` for a variable font.
   * @default 'normal'
   */
  weight?: string | number;
  /**
   * A web font's style, as in `@font-face`.
   * @default 'normal'
   */
  style?: string;
}

/** The files to load, by the names that their assets get. */
export type AssetManifest = Readonly<Record<string, string | URL | AssetOptions>>;

/** What a manifest loads as. */
export type Assets<Manifest> = {
  -readonly [Name in keyof Manifest]: Manifest[Name] extends { type: infer Type extends AssetType }
    ? AssetTypes[Type]
    : AssetAt<Manifest[Name] extends { url: infer Url } ? Url : Manifest[Name]>;
};

/** What `loadAssets` takes besides the files. */
export interface LoadAssetsOptions {
  /** Called after each asset, with the share of them that have loaded, which ends at 1, and with that asset's name. */
  onProgress?: (progress: number, name: string) => void;
  /** Stops the loading, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /**
   * What the addresses are relative to.
   * @default the page, the worker's script, or Node's working folder
   */
  baseUrl?: string | URL;
}

/** Browsers fail requests when thousands are open, so one call loads this many assets at a time. */
const MAX_AT_ONCE = 64;

const isAddress = (value: unknown): value is string | URL => !!value && /^(String|URL)$/.test(kindOf(value));
const addressType = () => testedType<string | URL>('string', 'an address', isAddress);

interface Item {
  name: string;
  /** The address as the manifest has it, which errors show. */
  given: string;
  request: AssetRequest;
}

/** Checks a whole manifest, before anything is fetched. */
function readManifest(manifest: unknown, baseUrl: string | URL | undefined, owner: string): Item[] {
  requireRecord(manifest, owner);
  const types = {
    url: addressType(),
    type: enumType<AssetType>(['image', 'sprite-sheet', 'font', 'bitmap-font', 'json']),
    family: stringType,
    weight: testedType<string | number>('string', 'a CSS font weight', (value) =>
      /^(String|Number)$/.test(kindOf(value)),
    ),
    style: stringType,
  };
  return Object.entries(manifest).map(([name, value]) => {
    const options = isAddress(value) ? { url: value } : value;
    if (!isRecord(options) || !options.url) throw wrongValue(owner, name, 'an address, or { url, type }', value);
    const {
      url,
      type,
      family = name,
      weight = 'normal',
      style = 'normal',
    } = parseOptions(types, options, `${owner}: ${name}`);
    const given = `${url}`;
    const font = { family, descriptors: { weight: `${weight}`, style } };
    try {
      return { name, given, request: { url: resolveUrl(given, baseUrl), type, font } };
    } catch (cause) {
      throw loadError(given, cause);
    }
  });
}

/**
 * Loads images, sprite sheets, web fonts, bitmap fonts and JSON, and resolves to them under the same names. An address
 * is loaded once, however often it is asked for. The first failure rejects with a `TroupeError` that names the file.
 *
 * @example
 *  const { hero, logo } = await loadAssets(
 *    { hero: 'hero.json', logo: 'logo.png', body: 'body.woff2' },
 *    { onProgress: (progress) => console.log(progress) },
 *  );
 *  new Actor(stage, { content: logo });
 *  new Actor(stage, { content: hero.get('portrait.png') });
 *  new Text(stage, { text: 'Ready', font: '16px body' });
 */
export async function loadAssets<const Manifest extends AssetManifest>(
  manifest: Manifest,
  options: LoadAssetsOptions = {},
): Promise<Assets<Manifest>> {
  const signalType = testedType<AbortSignal>('object', 'an AbortSignal', (value) => kindOf(value) === 'AbortSignal');
  parseOptions({ onProgress: functionType, signal: signalType, baseUrl: addressType() }, options, 'loadAssets');
  const { onProgress, signal, baseUrl } = options;
  const items = readManifest(manifest, baseUrl, 'loadAssets');
  signal?.throwIfAborted();

  const results: unknown[] = [];
  const waiting = items.entries();
  let loaded = 0;
  // Each lane loads one asset after another, and has a signal of its own, since Node warns of many listeners on one.
  const lanes = Array.from({ length: Math.min(MAX_AT_ONCE, items.length) }, () => new AbortController());
  const stop = () => {
    for (const lane of lanes) lane.abort();
  };
  async function runLane(lane: AbortController): Promise<void> {
    for (const [index, { name, given, request }] of waiting) {
      results[index] = await loadAsset(request, { signal: lane.signal }).catch((cause) => {
        throw loadError(given, cause);
      });
      lane.signal.throwIfAborted();
      onProgress?.(++loaded / items.length, name);
    }
  }

  signal?.addEventListener('abort', stop);
  try {
    await Promise.all(lanes.map(runLane));
  } catch (error) {
    stop();
    throw signal?.aborted ? signal.reason : error;
  } finally {
    signal?.removeEventListener('abort', stop);
  }
  return Object.fromEntries(items.map(({ name }, index) => [name, results[index]])) as Assets<Manifest>;
}

/**
 * Forgets the assets of a manifest, so that their memory is freed once nothing shows them, and the next `loadAssets`
 * fetches them again. A font leaves the page at once.
 *
 * @example
 *  const level = { tiles: 'level-2/tiles.json', sky: 'level-2/sky.webp' };
 *  await loadAssets(level);
 *  unloadAssets(level);
 */
export function unloadAssets(manifest: AssetManifest, options: Pick<LoadAssetsOptions, 'baseUrl'> = {}): void {
  const { baseUrl } = parseOptions({ baseUrl: addressType() }, options, 'unloadAssets');
  for (const { request } of readManifest(manifest, baseUrl, 'unloadAssets')) unload(request.url);
}

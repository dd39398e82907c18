import { Actor } from '../../../facade/actor.ts';
import type { FittedContent } from '../../../features/content/index.ts';
import { CanvasContent, ImageContent } from '../../../features/content/index.ts';
import type { Definition } from '../definition.ts';
import type { Field } from '../field.ts';
import { accepted, type ScriptType, type ScriptTypes } from '../script-type.ts';
import { choose } from '../values.ts';

/** A canvas's side, which Clutter leaves unset as 0 or less. */
const side = (field: Field): number | 'auto' =>
  (field.given && field.value !== 'auto' && Math.max(0, field.number())) || 'auto';

/** A file name as an address, relative to `baseUrl` if there is one. */
function addressOf(file: Field): string {
  const { text, load } = file;
  const { baseUrl } = load.options;
  if (baseUrl === undefined) return text;
  try {
    return new URL(text, new URL(baseUrl, globalThis.document?.baseURI ?? globalThis.location?.href)).href;
  } catch {
    throw file.unexpected(`an address relative to the baseUrl ${baseUrl}`);
  }
}

/** An image that starts to load its file once the script has loaded. */
function createImage(definition: Definition): ImageContent {
  const { commits, awaited } = definition.load;
  const image = new ImageContent();
  const file = definition.find('source') ?? definition.find('filename');
  if (!file) return image;
  const source = addressOf(file);
  commits.push(() => awaited.push(image.set({ source }).ready.then(() => image.error && Promise.reject(image.error))));
  return image;
}

/** One of Clutter's older texture actors, whose keys say how its content is fitted. */
function createTexture(definition: Definition, content: FittedContent): Actor {
  const quality = definition.find('filter-quality');
  const minFilter = quality && choose(quality, 'texture-quality: low=nearest medium=linear high=trilinear');
  const [x, y] = [definition.says('repeat-x'), definition.says('repeat-y')];
  content.set({
    keepAspectRatio: definition.says('keep-aspect-ratio'),
    repeat: x && y ? 'both' : x ? 'x' : y ? 'y' : 'none',
    minFilter,
    magFilter: minFilter === 'trilinear' ? 'linear' : minFilter,
  } as object);
  const unsized = definition.says('sync-size') === false && { naturalWidth: 0, naturalHeight: 0 };
  return new Actor(definition.load.world.entities, { content, ...unsized });
}

const textureKeys = accepted(
  'disable-slicing filter-quality keep-aspect-ratio load-async load-data-async pick-with-alpha pixel-format repeat-x repeat-y sync-size tile-waste',
);

const textureSignals: ScriptType<{ content: FittedContent }>['signals'] = {
  draw: (on, handle, { content }) => on('draw', handle, {}, content),
  'size-change': (on, handle, { content }) => on('loaded', handle, {}, content),
  'load-finished'(on, handle, { content }) {
    on('loaded', () => handle(null), {}, content);
    on('error', handle, {}, content);
  },
};

/** Images and canvases, and the older actors that have one built in. */
export const contentTypes: ScriptTypes = {
  ClutterImage: { class: ImageContent, create: createImage, keys: accepted('filename source') },
  ClutterCanvas: {
    class: CanvasContent,
    keys: {
      ...accepted('scale-factor scale-factor-set'),
      width: (field) => ({ width: side(field) }),
      height: (field) => ({ height: side(field) }),
    },
  },
  ClutterTexture: {
    create: (definition) => createTexture(definition, createImage(definition)),
    keys: { ...textureKeys, ...accepted('filename') },
    signals: textureSignals,
  },
  ClutterCairoTexture: {
    create(definition) {
      const [width, height] = [side(definition.at('surface-width')), side(definition.at('surface-height'))];
      if (!definition.says('auto-resize')) return createTexture(definition, new CanvasContent({ width, height }));
      return createTexture(definition, new CanvasContent()).set({ naturalWidth: width, naturalHeight: height });
    },
    keys: { ...textureKeys, ...accepted('auto-resize surface-height surface-width') },
    signals: textureSignals,
  },
};

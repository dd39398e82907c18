import { Actor } from '../../../facade/actor.ts';
import { defaultBase } from '../../../features/assets/index.ts';
import type { FittedContent } from '../../../features/content/index.ts';
import { CanvasContent, ImageContent } from '../../../features/content/index.ts';
import type { Definition } from '../definition.ts';
import type { Field } from '../field.ts';
import { acceptKeys, type ScriptType, type ScriptTypes } from '../script-type.ts';
import { readEnum } from '../values.ts';

/** Reads a canvas's width or height. In Clutter, 0 or less means that it is unset. */
const side = (field: Field): number | 'auto' =>
  (field.given && field.value !== 'auto' && Math.max(0, field.number())) || 'auto';

/** Converts a file name to an address, relative to `baseUrl` if there is one. */
export function addressOf(file: Field): string {
  const { text, load } = file;
  const { baseUrl } = load.options;
  if (baseUrl === undefined) return text;
  try {
    return new URL(text, new URL(baseUrl, defaultBase())).href;
  } catch {
    throw file.unexpected(`an address relative to the baseUrl ${baseUrl}`);
  }
}

/** Creates an image that starts to load its file once the script has loaded. */
function createImage(definition: Definition): ImageContent {
  const { onCommit, pendingImages } = definition.load;
  const image = new ImageContent();
  const file = definition.find('source') ?? definition.find('filename');
  if (!file) return image;
  const source = addressOf(file);
  onCommit.push(() =>
    pendingImages.push(image.set({ source }).ready.then(() => image.error && Promise.reject(image.error))),
  );
  return image;
}

/** Creates the actor for one of Clutter's deprecated texture types, whose keys configure its content. */
function createTexture(definition: Definition, content: FittedContent): Actor {
  const quality = definition.find('filter-quality');
  const minFilter = quality && readEnum(quality, 'texture-quality: low=nearest medium=linear high=trilinear');
  const [x, y] = [definition.flag('repeat-x'), definition.flag('repeat-y')];
  content.set({
    keepAspectRatio: definition.flag('keep-aspect-ratio'),
    repeat: x && y ? 'both' : x ? 'x' : y ? 'y' : 'none',
    minFilter,
    magFilter: minFilter === 'trilinear' ? 'linear' : minFilter,
  } as object);
  const unsized = definition.flag('sync-size') === false && { naturalWidth: 0, naturalHeight: 0 };
  return new Actor(definition.load.world.entities, { content, ...unsized });
}

const textureKeys = acceptKeys(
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

/** The types of images and canvases, and the deprecated actors that have one built in. */
export const contentTypes: ScriptTypes = {
  ClutterImage: { class: ImageContent, create: createImage, keys: acceptKeys('filename source') },
  ClutterCanvas: {
    class: CanvasContent,
    keys: {
      ...acceptKeys('scale-factor scale-factor-set'),
      width: (field) => ({ width: side(field) }),
      height: (field) => ({ height: side(field) }),
    },
  },
  ClutterTexture: {
    create: (definition) => createTexture(definition, createImage(definition)),
    keys: { ...textureKeys, ...acceptKeys('filename') },
    signals: textureSignals,
  },
  ClutterCairoTexture: {
    create(definition) {
      const [width, height] = [side(definition.at('surface-width')), side(definition.at('surface-height'))];
      if (!definition.flag('auto-resize')) return createTexture(definition, new CanvasContent({ width, height }));
      return createTexture(definition, new CanvasContent()).set({ naturalWidth: width, naturalHeight: height });
    },
    keys: { ...textureKeys, ...acceptKeys('auto-resize surface-height surface-width') },
    signals: textureSignals,
  },
};

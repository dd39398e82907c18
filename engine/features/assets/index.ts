export { BitmapFont } from './bitmap-font.ts';
export { defaultBase } from './download.ts';
export type { BitmapGlyph } from './font-file.ts';
export {
  type AssetManifest,
  type AssetOptions,
  type Assets,
  type LoadAssetsOptions,
  loadAssets,
  unloadAssets,
} from './load-assets.ts';
export { SpriteFrame } from './sprite-frame.ts';
export { type SpriteAnimation, type SpriteProps, SpriteSheet } from './sprite-sheet.ts';

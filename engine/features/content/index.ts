export type { Binding } from './binding.ts';
export {
  CanvasContent,
  type CanvasContentProps,
  type CanvasContentSignals,
  type CanvasDrawing,
} from './canvas-content.ts';
export { Content, type ContentProps, contentProperties, setContent } from './content.ts';
export { type Gravity, SETTLING_TIME } from './fit.ts';
export { FittedContent } from './fitted-content.ts';
export { ImageContent, type ImageContentProps, type ImageContentSignals, type ImageSource } from './image-content.ts';
export type { PackedArt } from './packed-art.ts';
export type { RawPixels } from './raw-pixels.ts';
export { TextureContent, type TextureContentProps } from './texture-content.ts';

export { checkShowing } from './cycles.ts';
export { type PaintOverlay, setPaintOverlay } from './debug.ts';
export { editLayer, layerOf, presentAgain } from './layers.ts';
export { maskMatrix } from './masks.ts';
export { type FillStyle, type Painter, withPainter } from './painter.ts';
export {
  followPaintMethod,
  followPaintSignal,
  overhangType,
  type PaintingProps,
  type PaintingSignals,
  paintingProperties,
  queueRedraw,
  refreshEffects,
} from './props.ts';
export { paintVolume } from './volume.ts';

export { Point, Size, Vertex } from './point.ts';
export { Box, Rect } from './rect.ts';
export { Volume } from './volume.ts';

export { type ArcAccessors, type ArcProps, arcProperties, initEllipse } from './ellipse.ts';
export { type PathAccessors, type PathProps, pathProperties } from './props.ts';
export { viewOf } from './view.ts';

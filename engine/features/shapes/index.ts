export { type PathAccessors, type PathProps, pathProperties } from './props.ts';
export { viewOf } from './view.ts';

export { explainSize } from './explain/index.ts';
export { type Inspector, type InspectorOptions, inspect } from './inspector.ts';

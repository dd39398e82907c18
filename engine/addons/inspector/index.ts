export { type Inspector, type InspectorOptions, inspect } from './inspector.ts';

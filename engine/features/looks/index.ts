export { decorationsOf } from './decorations.ts';
export { getGradient, setGradient } from './gradients.ts';
export { type LookAccessors, type LookProps, lookProperties } from './props.ts';

export { type LookAccessors, type LookProps, lookProperties } from './props.ts';

// The topics, in layers. A bundle has its modules in the order of tools/order.ts.
export { type ErrorCode, TroupeError } from '../components/world/error.ts';
export * from './actors/index.ts';
export * from './objects/index.ts';
export * from './stage/index.ts';
export * from './values/index.ts';

// The page and its input

export * from './accessibility/index.ts';
export * from './focus/index.ts';
export * from './input/index.ts';
export * from './worker/index.ts';

// Gestures

export * from './actions/index.ts';
export * from './scroll/index.ts';

// Time and place

export * from './animation/index.ts';
export * from './constraints/index.ts';
export * from './ecs/index.ts';
export * from './geometry/index.ts';
export * from './layout/index.ts';

// How actors are painted

export * from './effects/index.ts';
export * from './painting/index.ts';
export * from './surfaces/index.ts';

// What they show

export * from './content/index.ts';
export * from './text/index.ts';

// Scene files, which reach all of the above

export * from './script/index.ts';

// What JavaScript may call in any stage; see also extras.ts. Each folder's index lists its own entry points.
export * from './animation/index';
export * from './layout/index';
export * from './paint/index';
export * from './transform/index';
export * from './world/index';

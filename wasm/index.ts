// The kernels that JavaScript may call. Each folder's index lists its own.
export * from './animation/index';
export * from './deform/index';
export * from './layout/index';
export * from './paint/index';
export * from './transform/index';
export * from './world/index';

// The kernels that only optional classes need. With all that only they call, they are cut into a second binary, which
// `extraKernels` loads. The core may call one only for an actor whose class has done that.
export * from './deform/index';
export { arrangeBin } from './layout/bin';
export { arrangeBox, measureBox } from './layout/box';
export { solveConstraints } from './layout/constraints';
export { arrangeFlow, measureFlow } from './layout/flow';
export { arrangeGrid, measureGrid } from './layout/grid';

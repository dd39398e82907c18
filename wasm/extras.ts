// The kernels that only optional classes need. With all that only they call, they are cut into a second binary, which
// `extraKernels` loads. The core may call one only for an actor whose class has done that. The box layout stays in the
// core: it is the commonest, and a call between the binaries for each child would slow it.
export * from './deform/index';
export { arrangeBin } from './layout/bin';
export { solveConstraints } from './layout/constraints';
export { arrangeFlow, measureFlow } from './layout/flow';
export { arrangeGrid, measureGrid } from './layout/grid';

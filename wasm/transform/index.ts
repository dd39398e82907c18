export { matrixToAncestor } from './local';
export { readWorldTransform } from './world';

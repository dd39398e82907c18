export { matrixToAncestor } from './local';
export { readWorldTransform } from './roots';

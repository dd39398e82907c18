export { matrixToAncestor } from './local';
export { isInMotion } from './motion';
export { entryMotion, readWorldTransform } from './roots';

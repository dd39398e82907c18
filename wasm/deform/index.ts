export { bendMagicLamp } from './magic-lamp';
export { measureMesh, selectMesh, writeSkirt } from './mesh';
export { bendPageTurn } from './page-turn';
export { findOnMesh } from './unbend';
export { bendWobbly, releaseSprings, stepSprings } from './wobbly';

export { finishMesh, measureMesh, sampleMesh } from './corners';
export { packGrid, scanGrid, writeFlatGrid } from './custom';
export { measureTilt, sortCells } from './depth-order';
export { bendMagicLamp } from './magic-lamp';
export { selectMesh } from './mesh';
export { bendPageTurn } from './page-turn';
export { findOnMesh } from './unbend';
export { bendWobbly, releaseSprings, stepSprings } from './wobbly';

export { resetClips, resolveClips } from './clips';
export { measureClip, measureRenderGroup } from './extent';
export { pick } from './pick';
export { updateScene } from './scene';
export { packPatches } from './uploads';
export { measureVolume } from './volume';

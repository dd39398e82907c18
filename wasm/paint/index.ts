export { resetClips, resolveClips } from './clips';
export { invalidateContentUsers, useContent } from './contents';
export { isNearView } from './cull';
export { measureClip, measureRenderGroup } from './extent';
export { pick } from './pick';
export { updateScene } from './scene';
export { addUploadRange, packPatches } from './uploads';
export { measureVolume } from './volume';

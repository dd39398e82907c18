export { hasUnevenClips, resetClips, resolveClips } from './clips';
export { invalidateContentUsers, useContent } from './contents';
export { isNearView } from './cull';
export { measureClip, measureRenderGroup } from './extent';
export { pick } from './pick';
export { updateScene } from './scene';
export { checkShownScales, hasUncheckedScales, shownScale } from './shown-scale';
export { addUploadRange, packPatches } from './uploads';
export { measureVolume } from './volume';

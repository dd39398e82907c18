export { playbackOf } from './playback.ts';
export { checkFrame, type FlipbookAccessors, flipbookProperties } from './props.ts';

/** What errors call a sprite sheet. */
export const SHEET = 'SpriteSheet';

/** The most frames, animations, slices or keys of slices in one file of a sheet. */
export const MAX_FRAMES = 100_000;

/** The most frames in one file's animations together, once directions and repeats are spelled out. */
export const MAX_ANIMATION_FRAMES = 1_000_000;

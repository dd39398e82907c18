import { column, table } from './world/table.ts';

// An actor at rest snaps to device pixels, and one in motion is drawn at its exact place. Each transform record has a
// *motion*, which tells the two apart. It is either a `ForcedMotion`, or a stamp: the `Motion.now` of the frame in which
// the actor last changed, plus a `Change`. A stamp expires by itself, so an actor that comes to rest uploads nothing.

/** What a stamp says of its frame. Where two hold, the greater one counts. */
export const Change = {
  /** The actor is new, so it snaps wherever it is put in that frame. */
  appeared: 1,
  /** Its size or its clip has changed by a fraction. Its glyphs and its descendants are still at rest. */
  resized: 2,
  /** Its world transform has changed. */
  moved: 3,
} as const;

/** How much `Motion.now` grows in a frame, which leaves room for a `Change`. */
export const STAMPS_PER_FRAME = 4;

/** The motions that `pixelSnap` forces. They are above every stamp, and descendants inherit them. */
export const ForcedMotion = { snapped: 2 ** 24, exact: 2 ** 25 } as const;

/** An edge this near to the edge of a device pixel counts as lying on it. */
export const ON_GRID = 1 / 512;

/** The stage's count of frames, in row 0. */
export const Motion = table('list', {
  /** What the changes are stamped with that the next picture will be the first to show. */
  now: column('f32'),
  /** The stamps from this one up are in motion. It is behind `now` in a picture that is drawn between two frames. */
  since: column('f32'),
  /** The stamps from this one up to `since` have just come to rest. */
  settlingSince: column('f32'),
  /** What the shader takes for `since`. It catches up only when a record's stamp expires, which spares most frames a call. */
  shaderSince: column('f32'),
});

/** Each actor's `pixelSnap`: a `ForcedMotion`, or 0 for `'auto'`. */
export const PixelSnap = table('actor', { forced: column('f32') });

/** What is kept of each actor to notice the changes that its transform record does not show. */
export const LastSeen = table('actor-output', {
  /** Its width and height, as of the last scene update. */
  size: column('f32', { lanes: 2 }),
  /** The stamp of the last change to its child transform. */
  childrenMotion: column('f32'),
  /** For an actor with a `ContentScale.enlargement`: the scale that it is shown at, and the stamp of that scale's last change. */
  scale: column('f32'),
  scaleMotion: column('f32'),
});

/** For each page of actors, a bit for each block of four in which a record may have a stamp that has yet to expire. */
export const StampedBlocks = table('list', { bits: column('u32', { lanes: 2 }) });

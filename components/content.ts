import { column, table } from './world/table.ts';

/** The `radius` of a quad that is cut to its actor's box and `cornerRadius`. */
export const CUT_TO_ACTOR = -1;

/**
 * The `radius` of a glyph's quad. Other quads snap their edges to pixels one by one, which would space the glyphs of
 * scaled text unevenly. A glyph keeps its exact offset from its actor's origin, and only that origin snaps.
 */
export const GLYPH = -2;

/** The `radius` of a quad with square corners that is multiplied by its actor's `Decorations.fillGradient`, if it has one. */
export const FILLED = -3;

/** The `radius` of a glyph's quad that is multiplied in the same way. */
export const FILLED_GLYPH = -4;

/** The `radius` of a quad with a shape's coverage. It does not snap to pixels. Its outermost texels are clear, except at `innerEdges`. */
export const COVERAGE = -5;

/** The `radius` of such a quad that is multiplied by the fill gradient. */
export const FILLED_COVERAGE = -6;

/** The textured quads that contents show, in their actors' coordinates. Each actor's quads are one run of rows. */
export const ContentQuads = table('list', {
  /** x, y, width and height. */
  box: column('f32', { lanes: 4 }),
  /** The texture coordinates of the top left and the bottom right corner. */
  uv: column('f32', { lanes: 4 }),
  /** A packed colour that multiplies the texture. 0xffffffff leaves the texture as it is. */
  tint: column('u32'),
  /** The radius of the quad's corners. It may also be one of the negative constants above. */
  radius: column('f32'),
  /** For a quad that is `CUT_TO_ACTOR` or has coverage: the edges at which it meets another, as bits for left, top, right and bottom. */
  innerEdges: column('u8'),
  /** An id in the world's `textures`. With 0, the quad is filled with its tint. */
  texture: column('i32'),
});

/** Each actor's run of `ContentQuads`. */
export const ContentQuadList = table('actor', { first: column('i32'), length: column('i32') });

/** The actors near the view whose content quads are out of date, so that JavaScript must ask their contents. */
export const StaleContents = table('list', { entity: column('i32') });

/**
 * A pool with a row for each image or canvas that actors show. Layout measures a content from its row. An image that
 * simply fills its actors is also drawn from its row, so giving an actor another image runs no JavaScript in the frame.
 */
export const Contents = table('list', {
  /** The texture of the one quad that fills each of its actors. With 0, each actor has content quads of its own. */
  texture: column('i32'),
  /** That quad's x, y, width and height, as fractions of its actor's size. Only a trimmed sprite covers less than all. */
  box: column('f32', { lanes: 4 }),
  /** That quad's texture coordinates and tint. */
  uv: column('f32', { lanes: 4 }),
  tint: column('u32'),
  /** Its natural width and height. */
  size: column('f32', { lanes: 2 }),
  /** Whether, asked for one side given the other, it answers in proportion. */
  keepsAspectRatio: column('u8'),
  /** For an image that should get mipmaps once an actor shrinks it: its pixels in one pixel of `size`. Otherwise 0. */
  watchedDensity: column('f32'),
  /** Whether an actor has shown it at less than half its pixels. */
  shrunk: column('u8'),
  /** The first actor that shows it. */
  firstUser: column('i32'),
});

/** Each actor's row of `Contents`, or 0, and its neighbours in the list of that content's users. */
export const ContentUse = table('actor', { content: column('i32'), previous: column('i32'), next: column('i32') });

/** Why an actor's content must be compared with the scale that it is shown at. Every `TransformRoots.scaleId` is above these. */
export const ScaleCheck = {
  /** It never has been, which cannot wait. */
  first: 0,
  /** The actor's scale, size or content has changed since. */
  again: 1,
} as const;

/** How the size at which an actor is shown bears on its content. */
export const ContentScale = table('actor', {
  /** The `scaleId` that its transform root had when its content was last compared with its scale, or a `ScaleCheck`. */
  checkedFor: column('i32'),
  /** For a content that is drawn to size: the device pixels in one of the actor's that it was drawn for. Otherwise 0. */
  drawnFor: column('f32'),
  /** The same along x and along y, for a content that has pixels for each axis. */
  axesDrawnFor: column('f32', { lanes: 2 }),
  /** For a text or a canvas: how many times as finely as the pixel ratio it is drawn, for its scale. Otherwise 0. */
  enlargement: column('f32'),
  /** For an image that does not simply fill the actor: its size in the actor over its own size, along x and y. */
  zoom: column('f32', { lanes: 2 }),
});

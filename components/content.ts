import { column, table } from './world/table.ts';

/** The `radius` of a quad that is cut to its actor's box and `cornerRadius`. */
export const CUT_TO_ACTOR = -1;

/**
 * The `radius` of a glyph's quad. Other quads snap their edges to pixels one by one, which would space the glyphs of
 * scaled text unevenly. A glyph keeps its exact offset from its actor's origin, and only that origin snaps.
 */
export const GLYPH = -2;

/** The textured quads that contents show, in their actors' coordinates. Each actor's quads are one run of rows. */
export const ContentQuads = table('list', {
  /** x, y, width and height. */
  box: column('f32', { lanes: 4 }),
  /** The texture coordinates of the top left and the bottom right corner. */
  uv: column('f32', { lanes: 4 }),
  /** A packed colour that multiplies the texture. 0xffffffff leaves the texture as it is. */
  tint: column('u32'),
  /** The radius of the quad's corners. It may also be `CUT_TO_ACTOR` or `GLYPH`. */
  radius: column('f32'),
  /** An id in the world's `textures`. With 0, the quad is filled with its tint. */
  texture: column('i32'),
});

/** Each actor's run of `ContentQuads`. */
export const ContentQuadList = table('actor', { first: column('i32'), length: column('i32') });

/** The actors near the view whose content quads are out of date, so that JavaScript must ask their contents. */
export const StaleContents = table('list', { entity: column('i32') });

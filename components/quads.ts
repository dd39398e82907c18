import { column, table } from './world/table.ts';

/** What a quad needs of the shader. A quad with none of these has no `QuadAttributes`. */
export const Feature = { shaped: 1, textured: 2, clipped: 4 } as const;

/** A quad's first word holds its pose's row, and its features from this bit up. */
export const FEATURE_SHIFT = 24;

/** The textures that one draw can sample. */
export const TEXTURE_SLOTS = 8;

/** Added to an edge before it is rounded down to a pixel. Above a half, so that errors do not move one that lies on it. */
export const SNAP = 0.501;

/** The quads in paint order, as the GPU reads them: pose and features, colour, and the bits of width and height. */
export const Quads = table('list', { words: column('u32', { lanes: 4 }) });

/**
 * The rest of a quad, by the same row: x, y, corner radius and border width; u0, v0, u1 and v1; and then, as integers,
 * the border's colour, its clip within its sheet, its texture's slot and its texture. A piece that is cut to its actor's
 * rounded box has no border, and holds that box's negated width and its height in the border's two words. A glyph has
 * no border either, and holds 1 in place of the border's colour.
 */
export const QuadAttributes = table('list', { words: column('u32', { lanes: 12 }) });

/** What a draw command does. */
export const CommandKind = { quads: 0, placeholder: 1, painter: 2 } as const;

/** What the renderer runs, sheet by sheet. */
export const Commands = table('list', {
  kind: column('u8'),
  /** The first quad; for a portal or a painter, its entry in the paint list. */
  first: column('i32'),
  quadCount: column('i32'),
  features: column('u8'),
  textureCount: column('u8'),
  textures: column('i32', { lanes: TEXTURE_SLOTS }),
});

/**
 * The clips of this frame in their target's pixels, as the GPU reads them; row 0 clips nothing. A row is the box that
 * it and the clips around it leave; the three columns of the matrix from pixels to its own plane, whose fourth lanes
 * are its corner radius, the first row in its chain that is more than a box, and the next such row; and its own box.
 */
export const Clips = table('list', { values: column('f32', { lanes: 20 }) });

/** The tables that the GPU mirrors. */
export const Stream = {
  transforms: 0,
  transforms3D: 1,
  quads: 2,
  attributes: 3,
  positions: 4,
  reliefs: 5,
  clips: 6,
} as const;

/** For each stream, the rows that have changed since the last upload; none when `end` is 0. */
export const Uploads = table('list', { start: column('i32'), end: column('i32') });

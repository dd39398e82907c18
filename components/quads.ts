import { column, table } from './world/table.ts';

/** What a quad needs of the shader, as bits. A quad with none of these has no `QuadAttributes`. */
export const Feature = {
  shaped: 1,
  textured: 2,
  clipped: 4,
  /** It has a radius for each corner. */
  corners: 8,
  gradient: 16,
  /** Its texture is a shape's coverage. */
  coverage: 32,
  /** Another tile lies against it; see wasm/paint/seams.ts. */
  seams: 128,
  shadow: 256,
  ellipse: 512,
  /** It adds its colour to what lies below it, which it does by having no alpha. */
  additive: 64,
} as const;

/** A quad's first word holds its actor's entity, and its features from this bit up. */
export const FEATURE_SHIFT = 21;

/** The textures that one draw can sample. */
export const TEXTURE_SLOTS = 8;

/** Added to an edge before it is rounded down to a pixel. It is above a half, so that errors do not move an edge that lies on one. */
export const SNAP = 0.501;

/**
 * The quads. Each actor's are one run of rows, which stays where it is when the paint order changes. Row 0 has no area.
 */
export const Quads = table('list', {
  /** What the GPU reads: the entity and features, the colour, and the bits of the width and the height. */
  words: column('u32', { lanes: 4 }),
  /**
   * What its slab must offer: its texture's id, and its features from `FEATURE_SHIFT` up. In the first row of a free run,
   * this is the next free run of that size.
   */
  needs: column('i32'),
});

/** For each power of two, the first free run of so many rows of `Quads`, in row 0. */
export const FreeQuadRuns = table('list', { first: column('i32', { lanes: 32 }) });

/** The texels of a quad's attributes, four words each. To give quads more attributes, add a texel here. */
export const Attribute = {
  /** x and y in its actor; then as integers, its clip's index in the render group, and its texture's id. */
  placement: 0,
  /**
   * The corner radius, or minus the row of `QuadExtras` with four radii. Then the border's width and packed colour. Last,
   * a `QuadKind`, and from `GRADIENT_SHIFT` up the first row in `QuadExtras` of its gradient, or 0.
   */
  shape: 1,
} as const;

/** The bits below this one hold a `QuadKind`. */
export const GRADIENT_SHIFT = 4;

/**
 * The ways in which the shader treats a quad. Only a `box` has a border, and has its gradient painted over its colour. Any
 * other holds its actor's size in the border's two words, and is multiplied by a gradient that spans the actor's box.
 */
export const QuadKind = {
  /** A background, or another quad whose corners are its own. */
  box: 0,
  /** It is cut to its actor's rounded box. */
  cutToActor: 1,
  /** It keeps its exact offset from its actor's origin; see `GLYPH`. */
  glyph: 2,
  /** A box shadow, of which nothing shows under its actor's box. */
  shadow: 3,
  /** The same below an opaque background. It runs on under the antialiased edge, so that nothing shows between the two. */
  coveredShadow: 4,
  /** An inset shadow. Its quad is the box inside the border. */
  insetShadow: 5,
  /** The inside of an `Ellipse`, and its line. */
  ellipseFill: 6,
  ellipseStroke: 7,
  /** It shows a shape's coverage, exactly where its transform puts it; see `COVERAGE`. */
  coverage: 8,
} as const;

/** The word with a quad's `QuadKind` holds its `ContentQuads.innerEdges` from this bit up. */
export const INNER_EDGES_SHIFT = 28;

/** The word with a quad's clip holds its sides that have seams from this bit up. */
export const SEAMS_SHIFT = 28;

/** The texels in a row of `QuadAttributes`. */
export const ATTRIBUTE_TEXELS = Object.keys(Attribute).length;

/** The rest of each quad that has a feature, in the same row as in `Quads`. */
export const QuadAttributes = table('list', {
  words: column('u32', { lanes: 4 * ATTRIBUTE_TEXELS }),
  /**
   * The texture coordinates of its top left and its bottom right corner, which are all that a sprite's next frame uploads.
   * A shadow has its `Shadows.geometry` here, and an ellipse its `Decorations.arc`.
   */
  mapping: column('f32', { lanes: 4 }),
});

/** A slab has room for 2 to this power of quads. */
export const SLAB_SHIFT = 4;

/** A pool of slabs. A slab names some of one chunk's quads, which one draw call can draw. */
export const QuadSlabs = table('list', {
  /** Their rows of `Quads` in paint order, as the GPU reads them. An unused place holds 0. */
  quads: column('u32', { lanes: 2 ** SLAB_SHIFT }),
  /** The quads in use. */
  length: column('u8'),
  /** The union of their features. */
  features: column('u16'),
  /** The `BlendMode` for which WebGL must be set to draw them. */
  blendMode: column('u8'),
  textureCount: column('u8'),
  textures: column('i32', { lanes: TEXTURE_SLOTS }),
  /** The chunk's next slab, or 0. */
  next: column('i32'),
  nextFree: column('i32'),
});

/** The slabs to draw, in paint order, as the GPU reads them: the row of `QuadSlabs`, and the transform root. */
export const DrawList = table('list', { words: column('u32', { lanes: 2 }) });

/** What a draw command does. */
export const CommandKind = { quads: 0, placeholder: 1, painter: 2 } as const;

/** What the renderer runs, group by group. */
export const Commands = table('list', {
  kind: column('u8'),
  /** The `BlendMode` of all that it draws. With `inherit`, that of the pass applies. */
  blendMode: column('u8'),
  /** For quads: a run of `DrawList`, and what its quads need. */
  first: column('i32'),
  slabCount: column('i32'),
  features: column('u16'),
  /** Whether a slab in the run has a transform root that is not the identity. */
  usesRoots: column('u8'),
  textureCount: column('u8'),
  textures: column('i32', { lanes: TEXTURE_SLOTS }),
  /** For a placeholder or a painter: its actor, the actor whose world transform places it (or 0), and its clip. */
  entity: column('i32'),
  placedBy: column('i32'),
  clip: column('i32'),
});

/** The texels in a row of `Clips`. */
export const CLIP_TEXELS = 6;

/**
 * The clips of this frame in their target's pixels, as the GPU reads them. Row 0 clips nothing.
 * - Texel 0 is the box that the clip and the clips around it leave.
 * - Texels 1 to 3 are the columns of the matrix from pixels to the clip's own plane. Their fourth lanes hold the corner
 *   radius (−1 if the corners differ), the first row of its chain that is more than a box, and the next such row.
 * - Texel 4 is the clip's own box in that plane, and texel 5 holds the radius of each corner.
 */
export const Clips = table('list', { values: column('f32', { lanes: 4 * CLIP_TEXELS }) });

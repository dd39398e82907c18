// Finds the set of glyphs that a text is painted from, and decides how long glyphs are kept.
import type { World } from '../../../components/world/world.ts';
import { checkShownScales } from '../../../systems/batch/shown-scale.ts';
import { atlas } from '../../../systems/render/atlas/atlas.ts';
import type { Face } from '../../../systems/text/face.ts';
import { clockTime } from '../../core/ticked-time.ts';
import { enableSystems } from '../../frame.ts';
import { fonts } from './fonts.ts';
import { type Glyph, GlyphSet, shadeOf, WHITE } from './glyph-set.ts';
import type { Underlay } from './looks.ts';

/** A wider blur is drawn on coarser texels, which looks the same. */
const MAX_BLUR_TEXELS = 16;
/** Spreads and blurs are rounded to so many steps a texel, so that one which pulses finds its glyphs again. */
const STEPS = 4;

/** A set that no text shows is kept for at least so many milliseconds, since a pulse or a hover soon needs it again. */
const SET_LIFETIME = 10_000;

function markRecent(set: GlyphSet): GlyphSet {
  set.isRecent = true;
  return set;
}

/**
 * A stage's glyphs. Counting the users of each would slow every change of text, so they stay until the atlas is crowded,
 * and then those that are not on the screen are collected. Text that rests at ever new scales makes ever new sets, so
 * the old ones of those are swept now and then.
 */
class GlyphCache {
  private readonly sets = new Map<Face, GlyphSet[]>();
  private collections = 0;
  private hasNewSet = false;
  private lastSweep: number;
  /** Whether every text that has lost a glyph since the last painting is due to be painted again. */
  private repainting = false;

  constructor(readonly world: World) {
    this.lastSweep = clockTime(world);
    enableSystems(world, { checkShownScales, collectGlyphs });
  }

  /** The set to paint text of a packed colour from. */
  setFor(face: Face, scale: number, color: number): GlyphSet {
    const shade = face.images ? WHITE : shadeOf(color);
    const sets = this.setsOf(face);
    for (const set of sets) if (set.scale === scale && set.shade === shade && !set.silhouette) return markRecent(set);
    return this.addSet(sets, new GlyphSet(this, face, scale, shade, undefined));
  }

  /** The set to paint an outline or a shadow of a packed colour from. */
  setForUnderlay(face: Face, textScale: number, color: number, underlay: Underlay): GlyphSet {
    const halvings = Math.ceil(Math.log2(Math.max(1, (underlay.blur * textScale) / MAX_BLUR_TEXELS)));
    const scale = textScale / 2 ** halvings;
    const spread = Math.ceil(underlay.spread * scale * STEPS) / STEPS;
    const blur = Math.round(underlay.blur * scale * STEPS) / STEPS;
    const shade = blur ? WHITE : shadeOf(color);
    const { hollow } = underlay;
    const sets = this.setsOf(face);
    for (const set of sets) {
      const { silhouette: own } = set;
      const sameShape = own?.spread === spread && own.blur === blur && own.hollow === hollow;
      if (sameShape && set.scale === scale && set.shade === shade) return markRecent(set);
    }
    return this.addSet(sets, new GlyphSet(this, face, scale, shade, { spread, blur, hollow }));
  }

  /** A glyph has been evicted. When the atlas moves a whole page, that may be one that a text shows. */
  lose(): void {
    if (this.repainting) return;
    this.repainting = true;
    for (const view of this.world.resource(fonts).views) view?.repaint();
  }

  /** Evicts the glyphs that are not on the screen. */
  collect(): void {
    const now = ++this.collections;
    const { world } = this;
    for (const view of world.resource(fonts).views) {
      if (!view?.glyphs.length) continue;
      if (world.kernels.isNearView(view.actor.entity)) for (const glyph of view.glyphs) glyph.lastShown = now;
      else {
        view.glyphs.length = 0;
        view.repaint();
      }
    }
    this.evict((glyph) => glyph.lastShown !== now);
  }

  /** If a set has been made, and the last sweep was long ago, evicts the sets that no text has or has asked for since. */
  sweep(): void {
    if (!this.hasNewSet || clockTime(this.world) - this.lastSweep < SET_LIFETIME) return;
    this.hasNewSet = false;
    this.lastSweep = clockTime(this.world);
    for (const view of this.world.resource(fonts).views) for (const { set } of view?.glyphs ?? []) markRecent(set);
    this.evict(({ set }) => !set.isRecent);
    for (const sets of this.sets.values()) for (const set of sets) set.isRecent = false;
  }

  /** Evicts some glyphs that no text shows, and forgets the sets that are left empty. */
  private evict(isUnused: (glyph: Glyph) => boolean): void {
    const { repainting } = this;
    this.repainting = true;
    for (const [face, sets] of this.sets) {
      for (const { regions } of sets) {
        for (const region of regions.values()) if (isUnused(region.source)) region.evict();
      }
      const inUse = sets.filter(({ regions }) => regions.size);
      if (inUse.length) this.sets.set(face, inUse);
      else this.sets.delete(face);
    }
    this.repainting = repainting;
  }

  private addSet(sets: GlyphSet[], set: GlyphSet): GlyphSet {
    this.hasNewSet = true;
    sets.push(set);
    return set;
  }

  /** A face's sets, for a text that is about to be painted. */
  private setsOf(face: Face): GlyphSet[] {
    this.repainting = false;
    let sets = this.sets.get(face);
    if (!sets) {
      sets = [];
      this.sets.set(face, sets);
    }
    return sets;
  }
}

/** A stage's glyph cache. */
export const glyphCache = (world: World): GlyphCache => new GlyphCache(world);

/** Evicts all glyphs that are not on the screen if the atlas is short of room or the fonts have changed, and else old sets. */
function collectGlyphs(world: World): void {
  const cache = world.resource(glyphCache);
  const stageFonts = world.resource(fonts);
  if (stageFonts.hasStaleGlyphs || world.existing(atlas)?.crowded) cache.collect();
  else cache.sweep();
  stageFonts.hasStaleGlyphs = false;
}

// What a text shows besides its plain glyphs. None of it takes part in layout.

import { clamp } from '../../../base/clamp.ts';
import { graphemeBoundaries } from '../../../systems/text/boundaries.ts';
import { setBox } from '../../core/style.ts';
import { pixelsOf } from '../../values/css-distance.ts';
import { toPixels } from '../../values/length.ts';
import type { Font } from './font.ts';
import { fonts } from './fonts.ts';
import type { Outline } from './outline.ts';
import type { TextShadowList } from './shadow.ts';
import { BLUR_REACH } from './silhouette.ts';
import type { TextView } from './view.ts';

/** Wider outlines and blurs are drawn at these many pixels. */
const MAX_OUTLINE = 200;
const MAX_BLUR = 1000;

/** A tinted copy of a text's glyphs that is painted under them: its outline, or a shadow. Lengths are in pixels. */
export interface Underlay {
  x: number;
  y: number;
  spread: number;
  blur: number;
  /** Whether the insides of the glyphs are left out. */
  hollow: boolean;
  /** A packed colour. Without one, it has that of the glyphs. */
  color: number | undefined;
}

/** A text's outline, shadows, gradient and `reveal`. A text gets this when one of them is first set. */
export class TextLooks {
  outline: Outline | null = null;
  shadows: TextShadowList = [];
  /** Whether its glyphs are filled with a gradient. */
  filled = false;
  reveal = Infinity;
  /** Its shadows and its outline, in the order of painting. */
  underlays: Underlay[] = [];
  /** The most pixels by which those pass the glyphs. */
  reach = 0;
  /** Where the text's graphemes start, and its length; undefined until needed after a change of the text. */
  knownGraphemes: number[] | undefined;

  constructor(private readonly view: TextView) {}

  /** The number of graphemes in the text. */
  get graphemeCount(): number {
    return this.graphemes.length - 1;
  }

  /** The offset at which painting stops, or Infinity if all of the text is shown. */
  get revealedEnd(): number {
    if (this.reveal >= this.view.shown.length) return Infinity;
    return this.reveal < this.graphemeCount ? this.graphemes[Math.floor(this.reveal)] : Infinity;
  }

  /** Works out its underlays again, after a change of them or of the size of an em. */
  update(): void {
    const { view, outline } = this;
    const { $world: world, entity } = view.actor;
    const scale = {
      fontSize: toPixels(view.actor.$stored<Font>('font').fontSize, world),
      resolution: world.resolution,
    };
    const spread = outline ? clamp(pixelsOf(outline.width, scale), 0, MAX_OUTLINE) : 0;
    // As in CSS, the first shadow is on top.
    this.underlays = this.shadows.toReversed().map(({ x, y, blur, color }) => ({
      x: pixelsOf(x, scale),
      y: pixelsOf(y, scale),
      spread,
      blur: clamp(pixelsOf(blur, scale), 0, MAX_BLUR),
      hollow: false,
      color,
    }));
    if (spread) this.underlays.push({ x: 0, y: 0, spread, blur: 0, hollow: true, color: outline?.color });
    const reaches = this.underlays.map(({ x, y, blur }) => Math.max(x, -x, y, -y) + spread + BLUR_REACH * blur);
    this.reach = Math.max(0, ...reaches);
    if (this.reach) {
      // A text is painted only once it is near the view, and a shadow may be there before it.
      setBox(world, entity, 'overhang', [this.reach, this.reach, this.reach, this.reach]);
      view.overhangs = true;
    }
    view.repaint();
  }

  private get graphemes(): number[] {
    const { shown, actor } = this.view;
    this.knownGraphemes ??= graphemeBoundaries(shown, actor.$world.resource(fonts).graphemes);
    return this.knownGraphemes;
  }
}

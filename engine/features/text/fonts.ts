import { clamp } from '../../../base/clamp.ts';
import { TroupeError } from '../../../base/error.ts';
import type { World } from '../../../components/world/world.ts';
import { FontEnvironment } from '../../../systems/page/font-environment.ts';
import { tidyAtlas } from '../../../systems/render/atlas/atlas.ts';
import { softContext, staging } from '../../../systems/render/atlas/staging.ts';
import { display } from '../../../systems/render/renderer.ts';
import { Face } from '../../../systems/text/face.ts';
import { TrigramMap } from '../../../systems/text/trigram-map.ts';
import type { Context2D, LineExtent, Typesetter } from '../../../systems/text/typesetter.ts';
import { enableSystems } from '../../frame.ts';
import { toPixels } from '../../values/length.ts';
import { type Font, MAX_FONT_SIZE } from './font.ts';
import { findImageFont, imageFontListeners } from './image-fonts.ts';
import type { Settings } from './settings.ts';
import type { TextView } from './view.ts';

/** Any canvas with a 2D context: the browser's, or one from a package such as @napi-rs/canvas. */
export interface TextCanvas {
  /** Gives the 2D context that texts are measured with. */
  getContext(kind: '2d'): unknown;
}

/** Faces are forgotten beyond this many, so that ever-changing ones do not pile up. */
const MAX_FACES = 1000;

/** One stage's faces. It has the stage's texts measured again whenever the platform's fonts may have changed. */
class Fonts implements Typesetter {
  /** Each text's view, by entity. */
  readonly views: (TextView | undefined)[] = [];
  /** The settings that a text last worked out. Texts that are made in a row mostly have the same, and then share them. */
  lastSettings: Settings | undefined;
  /** The settings of the texts that have only a font. They are forgotten with `lastFaces`. */
  readonly defaultSettings = new Map<Font, Settings>();
  private knownGraphemes: Intl.Segmenter | undefined;
  private knownWords: Intl.Segmenter | undefined;
  private knownContext: Context2D | undefined;
  private knownScratch: Context2D | undefined;
  /** Faces by their letter spacing and CSS font. */
  private readonly faces = new Map<string, Face>();
  /** The face that each font last had, which spares most texts the building of a key. */
  private readonly lastFaces = new Map<Font, Face>();
  /** The tables of `Face.joins`, by font without its size. */
  private readonly joins = new Map<string, TrigramMap>();
  readonly environment: FontEnvironment;
  /** Whether faces have been forgotten whose glyphs may still be in the atlas. */
  hasStaleGlyphs = false;

  constructor(private readonly world: World) {
    enableSystems(world, { tidyAtlas });
    const { views } = this;
    const { canvas } = world.resource(display);
    const refresh = () => this.refresh();
    world.hooks.rescaled.add(refresh);
    imageFontListeners.add(refresh);
    world.hooks.closing.add(() => imageFontListeners.delete(refresh));
    world.hooks.destroying.add((entity) => {
      if (entity >= views.length) return;
      views[entity]?.release();
      views[entity] = undefined;
    });
    this.environment = new FontEnvironment(canvas && 'ownerDocument' in canvas ? canvas : undefined, refresh);
    world.hooks.closing.add(() => this.environment.stop());
    enableSystems(world, { noticeAddedFonts });
  }

  /** The first segmenter of a page takes milliseconds to make, and simple labels need none. */
  get graphemes(): Intl.Segmenter {
    this.knownGraphemes ??= new Intl.Segmenter();
    return this.knownGraphemes;
  }

  get words(): Intl.Segmenter {
    this.knownWords ??= new Intl.Segmenter(undefined, { granularity: 'word' });
    return this.knownWords;
  }

  /** The context to measure with. Throws where there is none. */
  get context(): Context2D {
    this.knownContext ??= this.scratch && this.createContext();
    if (this.knownContext) return this.knownContext;
    const advice = 'Call Text.useCanvas(stage, canvas) first.';
    throw new TroupeError('unsupported', `Text needs a canvas to measure with. ${advice}`);
  }

  get scratch(): Context2D | undefined {
    if (!this.knownScratch && globalThis.OffscreenCanvas) this.knownScratch = this.createContext();
    return this.knownScratch;
  }

  get language(): string {
    return this.environment.language;
  }

  measureLines(font: string, samples: readonly string[]): LineExtent[] | undefined {
    return this.environment.measureLines(font, samples);
  }

  /** The face of a font on this stage. */
  faceOf(font: Font, letterSpacing: number): Face {
    let face = this.lastFaces.get(font);
    if (face?.letterSpacing === letterSpacing) return face;
    face = this.faceAtSize(font, toPixels(font.fontSize, this.world), letterSpacing);
    if (this.lastFaces.size > MAX_FACES) this.forgetFonts();
    this.lastFaces.set(font, face);
    return face;
  }

  /** The face of a font at a size in pixels, whatever its own. */
  faceAtSize({ fontStyle, variants, fontWeight, fontFamily }: Font, pixels: number, letterSpacing: number): Face {
    const size = clamp(pixels, 0.01, MAX_FONT_SIZE);
    const style = [fontStyle, variants, fontWeight].filter((word) => word !== 'normal').join(' ');
    const css = `${style} ${size}px ${fontFamily}`.trim();
    const key = `${letterSpacing} ${css}`;
    let face = this.faces.get(key);
    if (face) return face;
    if (this.faces.size > MAX_FACES) this.forgetFaces();
    // Letter spacing turns ligatures off.
    const typeface = `${letterSpacing !== 0} ${style} ${fontFamily}`;
    if (!this.joins.has(typeface)) this.environment.use(style, fontFamily);
    const joins = this.joins.get(typeface) ?? new TrigramMap();
    face = findImageFont(fontFamily)?.$createFace(this, size, letterSpacing);
    face ??= new Face(this, css, size, letterSpacing, joins);
    this.joins.set(typeface, joins);
    this.faces.set(key, face);
    return face;
  }

  /** Forgets every measurement. The platform's contexts are renewed too, as they keep the fonts that they have found. */
  refresh(context = globalThis.OffscreenCanvas ? undefined : this.knownContext): void {
    this.knownContext = context;
    this.knownScratch = undefined;
    this.world.resource(display).gpu?.resource(staging).renew();
    this.forgetFaces();
    for (const view of this.views) view?.reshape();
  }

  private createContext(): Context2D {
    return softContext(1, 1, this.world.resource(display).canvas);
  }

  private forgetFaces(): void {
    this.hasStaleGlyphs ||= this.faces.size > 0;
    this.faces.clear();
    this.joins.clear();
    this.forgetFonts();
  }

  private forgetFonts(): void {
    this.lastFaces.clear();
    this.defaultSettings.clear();
  }
}

function noticeAddedFonts(world: World): void {
  world.resource(fonts).environment.poll();
}

/** A stage's fonts. */
export const fonts = (world: World): Fonts => new Fonts(world);

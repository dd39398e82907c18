import { TroupeError } from '../../../base/error.ts';
import type { World } from '../../../components/world/world.ts';
import { tidyAtlas } from '../../../systems/render/atlas/atlas.ts';
import { type Context2D, type Face, measure, type Typesetter } from '../../../systems/text/typesetter.ts';
import { enableSystems } from '../../frame.ts';
import type { TextView } from './view.ts';

/** Any canvas with a 2D context: the browser's, or one from a package such as @napi-rs/canvas. */
export interface TextCanvas {
  getContext(kind: '2d'): unknown;
}

/** Faces are forgotten beyond this many, so that ever-changing ones do not pile up. */
const REMEMBERED = 1000;

/** One stage's way to the platform's fonts. It has its texts set again whenever measurements may have changed. */
class Fonts implements Typesetter {
  readonly graphemes = new Intl.Segmenter();
  readonly words = new Intl.Segmenter(undefined, { granularity: 'word' });
  /** Every live text's view, by entity. */
  readonly views = new Map<number, TextView>();
  private knownContext: Context2D | undefined;
  private readonly faces = new Map<string, Face>();
  private serial = 0;
  private readonly available: FontFaceSet | undefined = (globalThis.document ?? globalThis).fonts;
  private count = this.available?.size;

  constructor(world: World) {
    enableSystems(world, { tidyAtlas });
    const { available, views } = this;
    const refresh = () => this.refresh();
    world.hooks.rescaled.add(refresh);
    world.hooks.destroying.add((entity) => {
      views.get(entity)?.release();
      views.delete(entity);
    });
    if (!available) return;
    available.addEventListener('loadingdone', refresh);
    world.hooks.closing.add(() => available.removeEventListener('loadingdone', refresh));
    enableSystems(world, { noticeAddedFonts });
  }

  /** Measures again if the number of fonts has changed. A font that is added when it has already loaded sends no event. */
  checkCount(): void {
    const count = this.available?.size;
    if (count !== this.count) this.refresh();
    this.count = count;
  }

  /** The context to measure with. Throws where there is none. */
  get context(): Context2D {
    this.knownContext ??= (globalThis.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext('2d')) as
      | Context2D
      | undefined;
    if (this.knownContext) return this.knownContext;
    const advice = 'Call Text.useCanvas(stage, canvas) first.';
    throw new TroupeError('unsupported', `Text needs a canvas to measure with. ${advice}`);
  }

  /** The face of a CSS font whose size is `size` pixels. */
  face(css: string, size: number, letterSpacing: number): Face {
    const { faces } = this;
    const key = `${letterSpacing} ${css}`;
    let face = faces.get(key);
    if (face) return face;
    if (faces.size > REMEMBERED) faces.clear();
    // Not every browser fetches a font of a style sheet for a canvas alone. One that fails leaves the fallback.
    this.available?.load(css).catch(() => {});
    const metrics = measure(this.context, { css, letterSpacing }, 'x');
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = metrics;
    face = { css, size, letterSpacing, ascent, descent, id: this.serial++ };
    faces.set(key, face);
    return face;
  }

  /** Forgets every measurement. The platform's context is renewed too, as it keeps the fonts that it has found. */
  refresh(context = globalThis.OffscreenCanvas ? undefined : this.knownContext): void {
    this.knownContext = context;
    this.faces.clear();
    for (const view of this.views.values()) view.reshape();
  }
}

function noticeAddedFonts(world: World): void {
  world.resource(fonts).checkCount();
}

/** A stage's fonts. */
export const fonts = (world: World): Fonts => new Fonts(world);

// Asks the page's own text layout what a 2D canvas cannot tell: how high a line is in whichever fallback font has its
// characters, and when a font has come or gone while the stage is at rest.
import type { LineExtent } from '../text/typesetter.ts';

/** The side of the probe's box in CSS pixels. Its size on the screen shows the zoom. */
const SIDE = 1024;
/** The most fonts that are watched. */
const MAX_WATCHED = 64;

/** A hidden element, out of the page's flow, whose children no style sheet reaches. */
export class FontProbe {
  private readonly host: HTMLElement;
  private readonly box: HTMLElement;
  private readonly watched = new Set<string>();
  private readonly resizes: ResizeObserver;

  /** `onResize` is called when text in a watched font has a new size. */
  constructor(
    private readonly document: Document,
    onResize: () => void,
  ) {
    this.host = document.createElement('troupe-fonts');
    this.host.style.cssText = 'all: initial; position: fixed; top: 0; left: 0; contain: strict; visibility: hidden';
    this.box = this.host.attachShadow({ mode: 'closed' }).appendChild(document.createElement('div'));
    this.box.style.cssText = `width: ${SIDE}px; height: ${SIDE}px; white-space: pre; -webkit-text-size-adjust: none`;
    this.resizes = new (document.defaultView ?? window).ResizeObserver(onResize);
  }

  /** Keeps a sample of a CSS font laid out. */
  watch(font: string): void {
    if (this.watched.has(font) || this.watched.size >= MAX_WATCHED) return;
    this.watched.add(font);
    this.resizes.observe(this.addLine(font, 'Wim 0123, fig.'));
  }

  /** The extent of a line of each sample, at a normal line height. Undefined if the document is not rendered. */
  measure(font: string, language: string, samples: readonly string[]): LineExtent[] | undefined {
    const lines = samples.map((sample) => {
      const line = Object.assign(this.addLine(font, sample), { lang: language });
      // An empty inline block lies on the baseline.
      line.appendChild(this.document.createElement('span')).style.display = 'inline-block';
      return line;
    });
    const zoom = this.box.getBoundingClientRect().height / SIDE;
    // Browsers lay out in sixtieths of a pixel or so. Rounding removes what the division by the zoom has added.
    const pixels = (length: number) => Math.round((16 * length) / zoom) / 16;
    const extents = lines.map((line) => {
      const { top, bottom } = line.getBoundingClientRect();
      const baseline = (line.lastChild as Element).getBoundingClientRect().bottom;
      return { ascent: pixels(baseline - top), descent: pixels(bottom - baseline) };
    });
    for (const line of lines) line.remove();
    return zoom ? extents : undefined;
  }

  remove(): void {
    this.resizes.disconnect();
    this.host.remove();
  }

  private addLine(font: string, text: string): HTMLElement {
    // It follows the body, so that it is not among the children that the page's code and style sheets expect there.
    if (!this.host.isConnected) this.document.documentElement?.append(this.host);
    const line = this.box.appendChild(this.document.createElement('div'));
    Object.assign(line.style, { position: 'absolute', font });
    line.textContent = text;
    return line;
  }
}

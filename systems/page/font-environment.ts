import type { LineExtent } from '../text/typesetter.ts';
import { FontProbe } from './font-probe.ts';
import { FontWatch } from './font-watch.ts';

/** A family list that no web font can change. */
const GENERIC_FAMILY = /^(serif|sans-serif|monospace|system-ui)$/;

/** The language of an element: the nearest `lang` attribute at or above it, also beyond a shadow root. */
function languageOf(element: Element): string {
  const { host } = element.getRootNode() as ShadowRoot;
  // An element outside the document is taken to be on its way there.
  const nearest = element.closest('[lang]') ?? (host?.nodeType ? undefined : element.ownerDocument.documentElement);
  return nearest ? (nearest.getAttribute('lang') ?? '') : host ? languageOf(host) : '';
}

/** What text takes from around its canvas, as a `span` there would: the document's fonts and the element's language. */
export class FontEnvironment {
  /** A language tag, or `''` if none is known. */
  language = '';
  private document: Document | undefined;
  private fonts: FontWatch | undefined;
  private knownProbe: FontProbe | undefined;
  private languages: MutationObserver | undefined;
  /** The canvas's parent when the language was last read. */
  private parent: Node | null | undefined;

  /** `onChange` is called whenever text may look different. Without an element, the fonts are the global scope's. */
  constructor(
    private readonly element: HTMLCanvasElement | undefined,
    private readonly onChange: () => void,
  ) {
    this.start();
  }

  /** Looks for the changes that send no event. It runs in every frame. */
  poll(): void {
    const { element } = this;
    if (element && element.ownerDocument !== this.document) {
      this.stop();
      this.start();
      this.onChange();
    } else if (element && element.parentNode !== this.parent) this.compareLanguage();
    this.fonts?.compareSize();
  }

  /** Fetches a font's faces, and watches for those that the page may add later. `style` is all that precedes the size. */
  use(style: string, family: string): void {
    if (GENERIC_FAMILY.test(family)) return;
    const font = `${style} 100px ${family}`;
    this.fonts?.load(font);
    this.probe?.watch(font);
  }

  /** The extent of a line of each sample, as the page would lay it out. Undefined where there is no page to ask. */
  measureLines(font: string, samples: readonly string[]): LineExtent[] | undefined {
    return this.probe?.measure(font, this.language, samples);
  }

  /** Stops watching, and leaves the document as it was. */
  stop(): void {
    this.fonts?.stop();
    this.knownProbe?.remove();
    this.languages?.disconnect();
    this.knownProbe = this.document = undefined;
  }

  private get probe(): FontProbe | undefined {
    // A test's imitation of a document has no layout.
    if (!this.document?.fonts) return undefined;
    this.knownProbe ??= new FontProbe(this.document, () => this.fonts?.compare());
    return this.knownProbe;
  }

  private start(): void {
    const { element } = this;
    this.document = element?.ownerDocument ?? globalThis.document;
    const fonts: FontFaceSet | undefined = (this.document ?? globalThis).fonts;
    this.fonts = fonts && new FontWatch(fonts, this.onChange);
    if (!element) return;
    this.language = languageOf(element);
    this.languages = new MutationObserver(() => this.compareLanguage());
    for (const root of [this.document, element.getRootNode()]) {
      this.languages.observe(root, { attributeFilter: ['lang'], subtree: true });
    }
  }

  private compareLanguage(): void {
    const element = this.element as HTMLCanvasElement;
    const before = this.language;
    this.parent = element.parentNode;
    this.language = languageOf(element);
    if (this.language !== before) this.onChange();
  }
}

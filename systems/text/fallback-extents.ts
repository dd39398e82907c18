// In CSS, a line of normal height makes room for every font that its characters fall back to. A canvas tells only the
// first font's ascent and descent, so the page is asked about each new character.
import type { Face } from './face.ts';
import type { LineExtent } from './typesetter.ts';

/** The Latin letters end here. They are taken to be in the first font, so that most text needs no question. */
const LATIN_END = 0x250;
/** The characters of each of these large groups are taken to share a font, and one of them stands for all. */
const GROUPS = [
  [/\p{sc=Hani}/u, '一'],
  [/\p{sc=Hang}/u, '가'],
  [/[\u{1f000}-\u{1faff}]|\ufe0f/u, '😀'],
  // A mark or a control takes the font of its neighbour.
  [/[\p{M}\p{C}\p{Zl}\p{Zp}]/u, ''],
] as const;
/** The scripts that stack their letters and marks far beyond a Latin line. */
const TALL_SCRIPT = /[\u0900-\u109f\u1780-\u17ff]/;
/** The table is emptied when it holds more characters than this. */
const MAX_CHARACTERS = 2 ** 14;

const sampleFor = (character: string) => GROUPS.find(([pattern]) => pattern.test(character))?.[1] ?? character;

function isLatin(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) >= LATIN_END) return false;
  return true;
}

/** The least extent that holds both. It is `a` itself if that does. */
function enclose(a: LineExtent, b: LineExtent): LineExtent {
  if (b.ascent <= a.ascent && b.descent <= a.descent) return a;
  return { ascent: Math.max(a.ascent, b.ascent), descent: Math.max(a.descent, b.descent) };
}

/** The extents of lines in one face, by character. */
export class FallbackExtents {
  private readonly known = new Map<string, LineExtent>();

  constructor(private readonly face: Face) {}

  /** The extent of a line that has a string. It is the face itself unless a fallback font needs more room. */
  of(text: string): LineExtent {
    let extent: LineExtent = this.face;
    if (isLatin(text) || this.face.images) return extent;
    if (this.known.size > MAX_CHARACTERS) this.known.clear();
    for (const character of text) {
      if (character.charCodeAt(0) < LATIN_END) continue;
      if (!this.known.has(character) && !this.learn(text)) return this.byInk(text);
      extent = enclose(extent, this.known.get(character) as LineExtent);
    }
    return extent;
  }

  /** Asks the page about all the new characters of a string at once. Returns false if there is no page. */
  private learn(text: string): boolean {
    const { face, known } = this;
    // Asking about nothing is cheap, and spares a worker the rest.
    if (!known.size && !face.typesetter.measureLines(face.css, [])) return false;
    const fresh = [...new Set(text)].filter((each) => each.charCodeAt(0) >= LATIN_END && !known.has(each));
    const samples = [...new Set(fresh.map(sampleFor))].filter((sample) => !known.has(sample));
    const extents = samples.length ? face.typesetter.measureLines(face.css, ['', ...samples]) : [];
    if (!extents) return false;
    const [plain, ...measured] = extents;
    // The page's plain line may exceed the face by the font's line gap, which is no reason to grow.
    for (const [i, extent] of measured.entries())
      known.set(samples[i], enclose(plain, extent) === plain ? face : extent);
    for (const character of fresh) known.set(character, known.get(sampleFor(character)) as LineExtent);
    return true;
  }

  /** Without a page, a line of a tall script at least holds its ink, up to two ems on either side of the baseline. */
  private byInk(text: string): LineExtent {
    const { face } = this;
    if (!TALL_SCRIPT.test(text)) return face;
    const { ascent, descent } = face.metrics(text);
    const bounded = (length: number) => Math.ceil(Math.min(length, 2 * face.size));
    return enclose(face, { ascent: bounded(ascent), descent: bounded(descent) });
  }
}

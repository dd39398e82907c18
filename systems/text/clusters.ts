// A run is drawn as clusters: strings that look the same drawn alone as they do among their neighbours. Most are one
// character. A ligature, or a character whose form depends on its neighbours, makes a longer one.
//
// A canvas does not say where a font joins characters, and in a monospaced font not even the widths show it. So the
// first word that has a new trigram is drawn twice, whole and in parts, and the pixels are compared. What that finds is
// kept for the word's trigrams. The words of other scripts are never taken apart.
import { SPACE, Trait, traitsOf } from './characters.ts';
import { type Face, sameWidth } from './face.ts';
import { type Context2D, selectFont } from './typesetter.ts';

/** A run's clusters in logical order. The arrays are reused from run to run, so only `count` entries are valid. */
export class ClusterList {
  count = 0;
  /** Where each starts in the run's string. One more entry holds the string's length. */
  readonly starts: number[] = [];
  /** The pixels from the run's left end to each cluster's. */
  readonly xs: number[] = [];
  /** Whether each is whole words that the canvas has to shape, as opposed to a character or a ligature. */
  readonly shaped: boolean[] = [];
  /** Room for the x of each character. */
  readonly positions: number[] = [];

  add(start: number, x: number, shaped: boolean): void {
    this.starts[this.count] = start;
    this.xs[this.count] = x;
    this.shaped[this.count++] = shaped;
  }
}

/** The values in `Face.joins`: whether a trigram's middle character is joined to the one before it, and after it. */
const Join = { before: 1, after: 2 } as const;

/** A longer word is compared in parts, which reach this many characters to either side of a new trigram. */
const MAX_REACH = 16;
/** The table of joins is emptied when it holds more than this. */
const MAX_TRIGRAMS = 2 ** 15;
/** Words are compared at this font size, in two rows of this size, in pixels. */
const TEST_SIZE = 20;
const ROW_WIDTH = 1024;
const ROW_HEIGHT = 48;
/** Where a row's baseline starts. The fraction keeps glyphs off the places where rounding could go either way. */
const ORIGIN_X = 16.03;
const ORIGIN_Y = 32;
/** Alphas that differ by less than this are the same. Some browsers add noise to what a canvas gives back. */
const NOISE = 48;
/** The character that stands for every ideograph in the table of joins. */
const ANY_IDEOGRAPH = 0x4e00;

/** The key of the character at an index in the table of joins. Beyond the string's ends, it is a space. */
function keyAt(text: string, index: number): number {
  if (index < 0 || index >= text.length) return SPACE;
  const code = text.charCodeAt(index);
  return code >= 0x3400 && traitsOf(code) & Trait.ideograph ? ANY_IDEOGRAPH : code;
}

/** Whether a word looks the same drawn whole as drawn in parts that start at `cuts`. */
function looksTheSame(context: Context2D, face: Face, word: string, cuts: readonly number[]): boolean {
  const scale = TEST_SIZE / face.size;
  const width = Math.min(ROW_WIDTH, Math.ceil(Math.max(0, face.width(word)) * scale + 2 * ORIGIN_X));
  context.resetTransform();
  context.clearRect(0, 0, width, 2 * ROW_HEIGHT);
  context.setTransform(scale, 0, 0, scale, ORIGIN_X, ORIGIN_Y);
  context.fillText(word, 0, 0);
  context.setTransform(scale, 0, 0, scale, ORIGIN_X, ORIGIN_Y + ROW_HEIGHT);
  for (const [i, start] of cuts.entries()) {
    const end = cuts[i + 1] ?? word.length;
    const part = word.slice(start, end);
    context.fillText(part, face.width(word.slice(0, end)) - face.width(part), 0);
  }
  const { data } = context.getImageData(0, 0, width, 2 * ROW_HEIGHT);
  const row = data.length / 2;
  // A browser that hides a canvas's pixels gives an opaque corner. Then nothing is known, and the word stays whole.
  if (data[3] > NOISE) return false;
  for (let alpha = 3; alpha < row; alpha += 4) if (Math.abs(data[alpha] - data[row + alpha]) > NOISE) return false;
  return true;
}

/** For each offset of a word, whether the characters on its two sides must be drawn together. */
function findJoins(face: Face, word: string): boolean[] {
  const context = face.typesetter.scratch;
  if (!context || word.length < 2) return [];
  const { canvas } = context;
  if (canvas.width !== ROW_WIDTH) [canvas.width, canvas.height] = [ROW_WIDTH, 2 * ROW_HEIGHT];
  selectFont(context, face, word);
  const offsets = Array.from(word, (_, offset) => offset);
  if (looksTheSame(context, face, word, offsets)) return [];
  // Cuts are tried on top of each other. A colon that a digit on either side raises can be cut from one, but not from both.
  const cuts = [0];
  for (const offset of offsets.slice(1)) if (looksTheSame(context, face, word, [...cuts, offset])) cuts.push(offset);
  return offsets.map((offset) => !cuts.includes(offset));
}

/** Finds the joins in the word around an index, and returns the `Join` bits of the character there. */
function learnJoins(face: Face, text: string, at: number): number {
  const { joins } = face;
  let start = at;
  let end = at + 1;
  while (at - start < MAX_REACH && keyAt(text, start - 1) !== SPACE) start--;
  while (end - at < MAX_REACH && keyAt(text, end) !== SPACE) end++;
  const word = text.slice(start, end);
  const joined = findJoins(face, word);
  if (joins.size > MAX_TRIGRAMS) joins.clear();
  for (let i = 0; i < word.length; i++) {
    const [before, middle, after] = [keyAt(word, i - 1), keyAt(word, i), keyAt(word, i + 1)];
    const found = (joined[i] ? Join.before : 0) | (joined[i + 1] ? Join.after : 0);
    // A join that another word has shown stays, since a cluster that is longer than it need be still looks right.
    joins.set(before, middle, after, found | joins.get(before, middle, after));
  }
  return joins.get(keyAt(text, at - 1), keyAt(text, at), keyAt(text, at + 1));
}

/** Adds the clusters of a part of a run, which starts at `offset` and `x`. Returns false if it has to be shaped. */
function addCharacters(list: ClusterList, face: Face, text: string, offset: number, x: number): boolean {
  const { positions } = list;
  if (!face.place(text, positions)) return false;
  const { joins } = face;
  let start = 0;
  let joinedOn = false;
  for (let i = 0, before = SPACE, middle = keyAt(text, 0); i < text.length; i++) {
    const after = keyAt(text, i + 1);
    let bits = middle === SPACE ? 0 : joins.get(before, middle, after);
    if (Number.isNaN(bits)) bits = learnJoins(face, text, i);
    if (joinedOn || bits & Join.before) {
      // The cluster ends where its last character does.
      const end = positions[i] + face.width(text[i]);
      list.xs[list.count - 1] = x + end - face.width(text.slice(start, i + 1));
    } else {
      start = i;
      list.add(offset + i, x + positions[i], false);
    }
    joinedOn = (bits & Join.after) !== 0;
    before = middle;
    middle = after;
  }
  return true;
}

/** Adds a run in which some words have to be shaped. Returns false if the widths of its parts do not add up. */
function addWords(list: ClusterList, face: Face, text: string): boolean {
  // Each word comes with the spaces before it, and shaped words that follow one another stay together.
  const parts: { start: number; end: number; shaped: boolean }[] = [];
  for (const { 0: word, index } of text.matchAll(/ *[^ ]+| +/g)) {
    const shaped = !face.place(word, list.positions);
    const last = parts.at(-1);
    if (shaped && last?.shaped) last.end += word.length;
    else parts.push({ start: index, end: index + word.length, shaped });
  }
  let x = 0;
  for (const { start, end, shaped } of parts) {
    const part = text.slice(start, end);
    if (shaped || !addCharacters(list, face, part, start, x)) list.add(start, x, true);
    x += face.width(part);
  }
  return sameWidth(x, face.width(text));
}

/** Fills a list with the clusters of a run's string. */
export function splitClusters(list: ClusterList, face: Face, text: string): void {
  list.count = 0;
  // A run that ends in U+202C is within a directional override, which must stay around all of it.
  if (!addCharacters(list, face, text, 0, 0) && (text.endsWith('\u202c') || !addWords(list, face, text))) {
    list.count = 0;
    list.add(0, 0, true);
  }
  list.starts[list.count] = text.length;
}

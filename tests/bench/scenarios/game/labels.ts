// The data of the text scenes, which every engine reads.
import { palette } from '../../../../demos/shell/palette.ts';
import { createRandom, times } from '../../sequences.ts';
import { canvas } from './sprites.ts';

/** At this size a digit is 8 pixels wide, so a bitmap font's whole-pixel glyphs lie where the platform puts them. */
export const font = { family: 'Noto Sans', size: 14, lineHeight: 19, color: palette.text };

/** The top left corners of `count` cells that fill the stage in `columns` columns. */
export function grid(count: number, columns: number) {
  const width = Math.floor(canvas.width / columns);
  const height = Math.floor(canvas.height / Math.ceil(count / columns));
  return times(count, (index) => ({ x: (index % columns) * width, y: Math.floor(index / columns) * height }));
}

const random = createRandom();

/** A new random number of `count` digits. */
export const digits = (count: number) => String(10 ** (count - 1) + random(9 * 10 ** (count - 1)));

const NAMES = ['Ada', 'The troll', 'A wyvern', 'Your pet', 'Tova', 'The king', 'Wolf'];
const VERBS = ['hits', 'heals', 'burns', 'robs', 'freezes', 'bites', 'pays', 'stuns'];
const NOUNS = ['the bat', 'a guard', 'you', 'an elf', 'the ogre', 'a thief', 'the crew'];
const choose = (words: string[]) => words[random(words.length)];

/** A new line of a combat log: familiar words in an order that has hardly ever been seen. */
export const sentence = () => `${choose(NAMES)} ${choose(VERBS)} ${choose(NOUNS)} for ${digits(4)}.`;

/** A card of the screen that is opened. With their gaps, eight of them fill a line of the stage. */
export const card = { width: 96, height: 20, color: palette.line };
export const CARD_GAP = 4;
export const CARD_COLUMNS = 8;
export const cardIcon = { x: 4, y: 6 };
export const cardLabel = { x: 16, y: 0 };
export const cardText = () => `Item ${digits(5)}`;

/** The three labels of a table's row. */
export const rowCells = (row: number) => [
  { x: 8, text: String(row + 1) },
  { x: 80, text: `${choose(NAMES)} ${digits(4)}` },
  { x: 240, text: `${digits(6)} points` },
];

/** The pixels that the table scrolls by in a frame. */
export const SCROLL_STEP = 8;

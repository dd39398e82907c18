// CSS's words for alignment in a flex container.
import { FlexAlign } from '../../../components/flex.ts';

const POSITIONS = ['flex-start', 'flex-end', 'center', 'start', 'end', 'stretch', 'normal'] as const;

/** The words of {@link ItemAlignment}. */
export const ITEM_ALIGNMENTS = [...POSITIONS, 'baseline'] as const;

/** The words of {@link ContentAlignment}. */
export const CONTENT_ALIGNMENTS = [...POSITIONS, 'space-between', 'space-around', 'space-evenly'] as const;

/** Where a child sits across its line. */
export type ItemAlignment = (typeof ITEM_ALIGNMENTS)[number];

/** How children are spread along a line, or lines across their container. */
export type ContentAlignment = (typeof CONTENT_ALIGNMENTS)[number];

const CODES = {
  auto: FlexAlign.auto,
  normal: FlexAlign.stretch,
  stretch: FlexAlign.stretch,
  'flex-start': FlexAlign.flexStart,
  'flex-end': FlexAlign.flexEnd,
  start: FlexAlign.start,
  end: FlexAlign.end,
  center: FlexAlign.center,
  baseline: FlexAlign.baseline,
  'space-between': FlexAlign.spaceBetween,
  'space-around': FlexAlign.spaceAround,
  'space-evenly': FlexAlign.spaceEvenly,
};

/** The `FlexAlign` of a word. */
export const flexAlignOf = (word: keyof typeof CODES): number => CODES[word];

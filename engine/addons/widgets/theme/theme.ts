// What a theme is, and how one is laid over another.
import type { ImageContentProps, ShapeProps, TextProps } from '../../../index.ts';

/** A picture that is written as text, one character a pixel. */
export interface PixelArt extends Omit<ImageContentProps, 'source'> {
  /** The rows, from the top. All have one length. */
  pixels: readonly string[];
  /** The colour of each character. Any other is transparent. */
  palette: Readonly<Record<string, string>>;
}

/** The states that a widget decides for itself, besides those of an actor's `styles`. */
export const CONDITIONS = ['horizontal', 'selected', 'active', 'invalid'] as const;

/** One of {@link CONDITIONS}. */
export type Condition = (typeof CONDITIONS)[number];

/** The states of an actor's `styles`. */
const STATES = ['hovered', 'focusVisible', 'checked', 'pressed', 'disabled'] as const;

/** Whether a key of a style is the name of an actor's state. */
export const isState = (key: string): boolean => (STATES as readonly string[]).includes(key);

/** Whether a key of a style is the name of a condition. */
export const isCondition = (key: string): boolean => (CONDITIONS as readonly string[]).includes(key);

type StateName = (typeof STATES)[number] | Condition;

/**
 * How one part of a widget looks: any properties of its actor, and those for each state. In a string, `$name` stands for
 * a token.
 *
 * @example
 * const button: PartStyle = { backgroundColor: '$accent', cornerRadius: 20, hovered: { scale: 1.05 } };
 */
export type PartStyle = { [Name in Exclude<keyof (TextProps & ShapeProps), StateName>]?: unknown } & {
  [Name in StateName]?: PartStyle | null;
} & {
  /** The picture behind it, such as nine-slice art: the properties of an `ImageContent`, or pixel art. */
  image?: ImageContentProps | PixelArt | null;
  /** The room between its children, in pixels or with a unit. */
  gap?: number | string;
};

/**
 * The look of widgets, as plain data. It needs to give only what differs from the theme around it.
 *
 * @example
 * setTheme(stage, { tokens: { accent: 'crimson' }, parts: { button: { cornerRadius: 0 } } });
 */
export interface Theme {
  /**
   * Whether it is laid over the theme of the actor's ancestors. If not, it is laid over `darkTheme`.
   * @default true
   */
  inherit?: boolean;
  /** The named values that parts share, such as `accent` and `font`. */
  tokens?: Readonly<Record<string, unknown>>;
  /** The style of each part. A part of your own has a hyphen in its name. */
  parts?: Readonly<Record<string, PartStyle>>;
  /** Further themes, of which a widget picks one by its `variant`. */
  variants?: Readonly<Record<string, Theme>>;
}

/** Whether a value is an object literal, and not an array or an instance of a class. */
export const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** The keys under which one object is merged into another. Under any other, such as `image`, it replaces the other. */
const MERGED_KEYS: readonly string[] = ['tokens', 'parts', 'variants', ...STATES, ...CONDITIONS];

/** Lays one theme or style over another. What `over` leaves alone is shared with `under`, and neither is changed. */
export function merge<Data extends object>(under: Data, over: Data, mergesAll = false): Data {
  const merged = new Map<string, unknown>(Object.entries(under));
  for (const [key, value] of Object.entries(over)) {
    const before = merged.get(key);
    if (isPlain(value) && isPlain(before) && (mergesAll || MERGED_KEYS.includes(key))) {
      merged.set(key, merge(before, value, key === 'parts' || key === 'variants'));
    } else if (value !== undefined) merged.set(key, value);
  }
  return Object.fromEntries(merged) as Data;
}

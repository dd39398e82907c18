import { Actor, type ActorProps, type ImageContent, Text } from 'troupe-engine';
import { fonts, palette } from '../shell/index.ts';

/** The size of the figure that an exhibit fills. */
export const FIGURE = { width: 192, height: 120 };

/** Builds one feature's figure. `dusk` is the picture that they all share. */
export type Exhibit = (figure: Actor, dusk: ImageContent) => void;

/** Exhibits by their captions. */
export type Exhibits = Record<string, Exhibit>;

/** The timing of an animation that goes back and forth for ever. */
export const sway = (duration = 2000) =>
  ({ duration, easing: 'ease-in-out-sine', repeat: Infinity, autoReverse: true }) as const;

/** The timing of an animation that goes round for ever. */
export const spin = (duration = 8000) => ({ duration, easing: 'linear', repeat: Infinity }) as const;

/** The look of a line of small print. */
export const smallPrint = { font: `12px ${fonts.body}`, color: palette.muted };

/** Divides a figure into named columns, and gives each an actor of 56 × 88. */
export function columns(figure: Actor, variants: Record<string, ActorProps>): Actor[] {
  const pitch = FIGURE.width / Object.keys(variants).length;
  return Object.entries(variants).map(([text, props], index) => {
    new Text(figure, {
      ...smallPrint,
      fontSize: 11,
      text,
      x: index * pitch,
      y: 102,
      width: pitch,
      textAlign: 'center',
    });
    return new Actor(figure, { x: (index + 0.5) * pitch - 28, y: 6, width: 56, height: 88, ...props });
  });
}

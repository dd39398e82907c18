// Props that the parts of the HUD share. Lengths in ems follow the stage's font size, and so the size of the screen.
import type { Theme } from 'troupe-engine/widgets';
import { fonts, palette } from '../../shell/palette.ts';

/** Text that can be read over any part of the game. */
export const lettering = {
  fontFamily: fonts.body,
  fontWeight: 700,
  color: palette.text,
  outline: { width: 2, color: palette.ink },
} as const;

export const GLASS = `${palette.surface}e0`;
export const RIM = '#565c8c';

/** The widgets' dark theme, in the game's colours. */
export const theme: Theme = {
  inherit: false,
  tokens: {
    font: `1em ${fonts.body}`,
    strongFont: `600 1em ${fonts.body}`,
    text: palette.text,
    accent: palette.amber,
    accentHovered: '#ffc978',
    onAccent: palette.ink,
    control: palette.raised,
    controlHovered: palette.line,
    focus: palette.text,
  },
};

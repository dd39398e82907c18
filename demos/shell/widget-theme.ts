import type { Theme } from 'troupe-engine/widgets';
import { fonts, palette } from './palette.ts';

/** Gives widgets the demos' colours. */
export const widgetTheme: Theme = {
  inherit: false,
  tokens: {
    strongFont: `600 15px ${fonts.body}`,
    radius: 10,
    surface: palette.surface,
    control: palette.raised,
    border: palette.line,
    text: palette.text,
    focus: palette.text,
    accent: palette.amber,
    accentHovered: '#ffc873',
    onAccent: palette.ink,
  },
};

// The built-in themes, each with the parts that this game adds.
import { darkTheme, lightTheme, pixelTheme, type Theme } from 'troupe-engine/widgets';

const parts: Theme['parts'] = {
  'game-sky': { backgroundGradient: 'linear-gradient($background, $horizon)' },
  'game-hill': { fill: '$hill' },
  'game-logo': { font: '$titleFont', fontSize: 56, color: '$text', textShadow: '0 4px 0 $hill' },
  'game-heading': { font: '$titleFont', color: '$text' },
  'game-note': { font: '$smallFont', color: '$mutedText' },
  'game-gold': { font: '$strongFont', color: '$gold' },
  'game-card': { backgroundColor: '$well', cornerRadius: '$radius', padding: 12 },
  'game-row': { backgroundColor: '$well', cornerRadius: '$radius', padding: [0, 14] },
};

/** A built-in theme with those parts. The game's panels look like the theme's dialogs. */
const extend = (base: Theme, tokens: Theme['tokens']): Theme => ({
  ...base,
  tokens: { ...base.tokens, ...tokens },
  parts: {
    ...base.parts,
    ...parts,
    'game-panel': { ...darkTheme.parts?.dialog, ...base.parts?.dialog, naturalWidth: '100%', padding: 18 },
  },
});

export const themes = {
  Dark: extend(darkTheme, { horizon: '#2c2f5e', hill: '#0c0e1aa0', gold: '#f2c14e' }),
  Light: extend(lightTheme, { background: '#bfe0ff', horizon: '#fff3dc', hill: '#5aa47a80', gold: '#8a5a00' }),
  Pixel: extend(pixelTheme, { horizon: '#6b3a6e', hill: '#140f2bb0', gold: '#f2c14e' }),
};

export type ThemeName = keyof typeof themes;

export const themeNames = Object.keys(themes) as ThemeName[];

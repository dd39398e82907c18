// A theme of nine-slice pixel art. Its pictures are written as text, and take their colours from the tokens.
import type { PartStyle, PixelArt, Theme } from './theme.ts';

/** How many CSS pixels one pixel of the art covers. */
const ZOOM = 3;

/** A raised block. `o` is its outline, `l` its lit edge, `s` its shaded edge and `f` its face. */
const RAISED = [' ooo ', 'olllo', 'offfo', 'ossso', ' ooo '];
/** The same block pressed in, or a hollow. */
const SUNKEN = [' ooo ', 'ossso', 'offfo', 'offfo', ' ooo '];
/** A panel with a double frame. */
const FRAMED = [' ooooo ', 'olllllo', 'olssslo', 'olffflo', 'olffflo', 'olllllo', ' ooooo '];
/** A bar without an outline. */
const BAR = ['lll', 'fff', 'sss'];

/** Nine-slice art whose middle pixel stretches. `color` names three tokens, such as `accent`, `accentLit` and `accentShade`. */
const art = (pixels: string[], color: string, face = color): PixelArt => ({
  pixels,
  palette: { o: '$ink', l: `$${color}Lit`, s: `$${color}Shade`, f: `$${face}` },
  slice: (pixels.length - 1) / 2,
  density: 1 / ZOOM,
});

/** Turns off the box that the dark theme paints, in every state. */
const bare: PartStyle = {
  backgroundColor: 'transparent',
  borderWidth: 0,
  cornerRadius: 0,
  boxShadow: 'none',
  hovered: null,
  pressed: null,
  checked: null,
};

const focusVisible = { boxShadow: `0 0 0 ${ZOOM}px $focus` };

/** A block of a colour that lights up and presses in. */
const key = (color: string): PartStyle => ({
  backgroundColor: 'transparent',
  image: art(RAISED, color),
  hovered: { backgroundColor: 'transparent', image: art(RAISED, color, `${color}Hovered`) },
  pressed: { backgroundColor: 'transparent', image: art(SUNKEN, color) },
});

const hollow: PartStyle = { ...bare, image: art(SUNKEN, 'field') };
const panel: PartStyle = { ...bare, image: art(FRAMED, 'surface'), boxShadow: '6px 6px 0 $shadow' };
const indicator: PartStyle = {
  ...bare,
  image: art(SUNKEN, 'control', 'controlShade'),
  width: 24,
  height: 24,
  focusVisible,
};
const blocky: PartStyle = { viewBox: [0, 0, 6, 6], width: 18, height: 18, stroke: 'transparent' };
const TICK = 'M0 3h1v-1h1v1h1v-1h1v-1h2v1h-1v1h-1v1h-1v1h-2v-1h-1z';
const FONT_FAMILY = 'ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace';

/**
 * A look for pixel-art games, made of nine-slice pictures. For pixel letters too, set its font tokens to a `BitmapFont`.
 *
 * @example
 * setTheme(stage, pixelTheme);
 */
export const pixelTheme: Theme = {
  inherit: false,
  tokens: {
    font: `bold 15px ${FONT_FAMILY}`,
    strongFont: `bold 15px ${FONT_FAMILY}`,
    titleFont: `bold 21px ${FONT_FAMILY}`,
    smallFont: `bold 13px ${FONT_FAMILY}`,
    radius: 0,
    panelRadius: 0,
    duration: 0,
    ink: '#0d0b1a',
    background: '#221d3b',
    surface: '#332b55',
    surfaceLit: '#c9a45c',
    surfaceShade: '#251f42',
    well: '#1b1731',
    field: '#1b1731',
    fieldLit: '#1b1731',
    fieldShade: '#131024',
    control: '#55508f',
    controlHovered: '#6660a8',
    controlLit: '#8a85c9',
    controlShade: '#3b3668',
    border: '#55508f',
    text: '#fff4d6',
    mutedText: '#bdb4dc',
    accent: '#26803f',
    accentHovered: '#2c8745',
    accentLit: '#7bd66a',
    accentShade: '#175a33',
    onAccent: '#ffffff',
    danger: '#b13246',
    dangerHovered: '#c53d50',
    dangerLit: '#f0737a',
    dangerShade: '#7a2140',
    thumb: '#f2c14e',
    thumbLit: '#fff0a8',
    thumbShade: '#b9802f',
    focus: '#ffe066',
    selection: '#8a85c988',
    shadow: '#0d0b1a80',
    backdrop: '#0d0b1ab0',
  },
  parts: {
    button: { ...bare, ...key('control'), padding: [12, 18], focusVisible },
    toggleTrack: { ...hollow, width: 48, height: 24, padding: 0, focusVisible, checked: key('accent').pressed },
    toggleThumb: { ...bare, image: art(RAISED, 'thumb'), width: 24, height: 24 },
    checkboxBox: indicator,
    checkboxMark: { ...blocky, path: TICK, fill: '$accentLit' },
    radioBox: indicator,
    radioMark: { ...bare, image: art(BAR, 'thumb'), width: 12, height: 12, checked: { opacity: 1 } },
    slider: { padding: [9, 9] },
    sliderTrack: { ...hollow, height: 15, padding: ZOOM },
    sliderFill: { ...bare, image: art(BAR, 'accent'), height: 9 },
    sliderThumb: { ...bare, image: art(RAISED, 'thumb'), width: 18, height: 27, focusVisible },
    scrollView: { focusVisible },
    scrollBar: { minWidth: 15, minHeight: 15, padding: 0 },
    scrollThumb: { ...bare, image: art(RAISED, 'control') },
    progressTrack: { ...hollow, naturalHeight: 18, padding: ZOOM },
    progressFill: { ...bare, image: art(BAR, 'accent') },
    textField: { ...hollow, focusVisible, invalid: { borderWidth: 0, image: art(SUNKEN, 'danger', 'field') } },
    textFieldInput: { padding: 12, caretWidth: ZOOM },
    select: { ...bare, ...key('control'), padding: 12, focusVisible },
    selectArrow: { ...blocky, path: 'M0 2h6v1h-1v1h-1v1h-2v-1h-1v-1h-1z', fill: '$text' },
    selectList: { ...panel, padding: 9 },
    menu: { ...panel, padding: 9 },
    option: { cornerRadius: 0, active: { backgroundColor: '$control' } },
    optionMark: { ...blocky, path: TICK, fill: '$focus' },
    separator: { height: ZOOM },
    tabList: { ...bare, padding: ZOOM, gap: ZOOM },
    tab: {
      ...hollow,
      padding: [12, 15],
      focusVisible,
      selected: { backgroundColor: 'transparent', boxShadow: 'none', image: art(RAISED, 'control') },
    },
    dialog: { ...panel, padding: 27 },
    dialogTitle: { color: '$focus' },
    tooltip: { ...panel, padding: [12, 15] },
    tooltipLabel: { color: '$text' },
    toast: { ...panel, padding: [15, 21] },
    toastLabel: { color: '$text' },
  },
  variants: { primary: { parts: { button: key('accent') } }, danger: { parts: { button: key('danger') } } },
};

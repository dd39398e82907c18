// The dark theme has every token and every part. The light theme is the same parts with other tokens.
import type { PartStyle, Theme } from './theme.ts';

const FONT_FAMILY = 'system-ui, "Segoe UI", Roboto, sans-serif';

const fades = { duration: '$duration', properties: ['backgroundColor', 'borderColor'] };
const dimmed = { disabled: { opacity: 0.45 } };
const focusRing = { boxShadow: '0 0 0 2px $surface, 0 0 0 4px $focus' };
const label: PartStyle = { font: '$font', color: '$text' };
const row: PartStyle = { gap: 10, padding: [6, 0], ...dimmed };
const icon: PartStyle = {
  viewBox: [0, 0, 16, 16],
  width: 16,
  height: 16,
  strokeWidth: 2,
  lineCap: 'round',
  lineJoin: 'round',
};
const TICK = 'M3.5 8.5l3 3l6-7';

const box: PartStyle = {
  backgroundColor: '$control',
  borderWidth: 1,
  borderColor: '$border',
  cornerRadius: '$radius',
  transition: fades,
  focusVisible: focusRing,
  ...dimmed,
};

const pressableBox: PartStyle = {
  ...box,
  hovered: { backgroundColor: '$controlHovered' },
  pressed: { backgroundColor: '$controlPressed' },
};

/** The square of a checkbox, and the circle of a radio button. */
const indicator: PartStyle = {
  width: 20,
  height: 20,
  backgroundColor: '$field',
  borderWidth: 2,
  borderColor: '$outline',
  transition: fades,
  hovered: { borderColor: '$text' },
  focusVisible: focusRing,
  checked: { backgroundColor: '$accent', borderColor: '$accent', hovered: { backgroundColor: '$accentHovered' } },
};

const panel: PartStyle = {
  backgroundColor: '$surface',
  borderWidth: 1,
  borderColor: '$border',
  cornerRadius: '$panelRadius',
  boxShadow: '0 8px 28px $shadow',
};

const popupList: PartStyle = { ...panel, cornerRadius: '$radius', padding: 4 };
const inverse: PartStyle = { backgroundColor: '$text', cornerRadius: '$radius', boxShadow: '0 4px 14px $shadow' };

const parts: Record<string, PartStyle> = {
  label: { ...label, ...dimmed },
  formField: { gap: 16 },
  formFieldLabel: { ...label, ...dimmed, naturalWidth: 110 },

  button: { ...pressableBox, padding: [10, 18], gap: 8 },
  buttonLabel: { ...label, font: '$strongFont' },
  buttonIcon: { width: 18, height: 18 },

  toggle: row,
  toggleLabel: label,
  toggleTrack: {
    width: 42,
    height: 24,
    padding: 3,
    cornerRadius: 12,
    backgroundColor: '$outline',
    transition: fades,
    focusVisible: focusRing,
    checked: { backgroundColor: '$accent', hovered: { backgroundColor: '$accentHovered' } },
  },
  toggleThumb: { width: 18, height: 18, cornerRadius: 9, backgroundColor: '$thumb', boxShadow: '0 1px 2px $shadow' },

  checkbox: row,
  checkboxLabel: label,
  checkboxBox: { ...indicator, cornerRadius: 5 },
  checkboxMark: { ...icon, path: TICK, stroke: '$onAccent', opacity: 0, checked: { opacity: 1 } },

  radioGroup: {},
  radioList: { gap: 2, horizontal: { gap: 18 } },
  radio: row,
  radioLabel: label,
  radioBox: { ...indicator, cornerRadius: 10 },
  radioMark: {
    width: 8,
    height: 8,
    cornerRadius: 4,
    backgroundColor: '$onAccent',
    opacity: 0,
    checked: { opacity: 1 },
  },

  slider: { padding: [14, 10], ...dimmed },
  sliderTrack: { naturalWidth: 180, minWidth: 24, height: 6, cornerRadius: 3, backgroundColor: '$track' },
  sliderFill: { height: 6, cornerRadius: 3, backgroundColor: '$accent' },
  sliderThumb: {
    width: 20,
    height: 20,
    cornerRadius: 10,
    backgroundColor: '$thumb',
    borderWidth: 2,
    borderColor: '$accent',
    pivot: [0.5, 0.5],
    boxShadow: '0 1px 3px $shadow',
    transition: { duration: '$duration', properties: ['scale'] },
    hovered: { scale: 1.1 },
    pressed: { scale: 1.2 },
    focusVisible: focusRing,
  },

  progressBar: dimmed,
  progressTrack: { naturalWidth: 200, minWidth: 24, naturalHeight: 8, cornerRadius: 4, backgroundColor: '$track' },
  progressFill: { cornerRadius: 4, backgroundColor: '$accent' },

  textField: {
    ...box,
    backgroundColor: '$field',
    borderColor: '$outline',
    hovered: { borderColor: '$mutedText' },
    invalid: { borderColor: '$danger', borderWidth: 2, hovered: { borderColor: '$danger' } },
  },
  textFieldInput: {
    ...label,
    naturalWidth: 200,
    padding: [10, 12],
    placeholderColor: '$mutedText',
    selectionColor: '$selection',
  },

  select: { ...pressableBox, padding: [10, 12], gap: 10 },
  selectLabel: { ...label, color: '$mutedText', selected: { color: '$text' } },
  selectArrow: { ...icon, path: 'M4 6l4 4l4-4', stroke: '$mutedText' },
  selectList: popupList,
  menu: { ...popupList, minWidth: 140 },
  option: { padding: [9, 10], gap: 20, cornerRadius: 5, active: { backgroundColor: '$controlHovered' }, ...dimmed },
  optionLabel: label,
  optionMark: { ...icon, path: TICK, stroke: '$focus', opacity: 0, selected: { opacity: 1 } },
  separator: { height: 1, margin: [4, 0], backgroundColor: '$border' },

  tabs: { gap: 16 },
  tabList: { gap: 4, padding: 4, cornerRadius: '$radius', backgroundColor: '$well' },
  tab: {
    padding: [8, 14],
    cornerRadius: 6,
    focusVisible: { boxShadow: '0 0 0 2px $focus' },
    selected: { backgroundColor: '$control', boxShadow: '0 1px 2px $shadow' },
    ...dimmed,
  },
  tabLabel: { font: '$strongFont', color: '$mutedText', hovered: { color: '$text' }, selected: { color: '$text' } },
  tabPage: { gap: 10 },

  scrollView: { focusVisible: { boxShadow: '0 0 0 2px $focus' } },
  // A bar is as thick as its minimum size.
  scrollBar: { minWidth: 12, minHeight: 12, padding: 3 },
  scrollThumb: {
    cornerRadius: 3,
    backgroundColor: '$outline',
    hovered: { backgroundColor: '$mutedText' },
    pressed: { backgroundColor: '$text' },
  },

  dialog: { ...panel, naturalWidth: 440, padding: 24, gap: 18 },
  dialogTitle: { ...label, font: '$titleFont' },
  dialogBackdrop: { backgroundColor: '$backdrop' },

  tooltip: { ...inverse, padding: [6, 10] },
  tooltipLabel: { font: '$smallFont', color: '$surface', maxWidth: 260 },
  toast: { ...inverse, padding: [12, 18] },
  toastLabel: { ...label, color: '$surface', maxWidth: 420 },
};

/** A button that is filled with one of the tokens. */
const filledButton = (token: string): Theme => ({
  parts: {
    button: {
      backgroundColor: `$${token}`,
      borderWidth: 0,
      hovered: { backgroundColor: `$${token}Hovered` },
      pressed: { backgroundColor: `$${token}` },
    },
    buttonLabel: { color: '$onAccent' },
  },
});

/** Light text on dark surfaces. It is the default on a dark stage, and the theme that all others build on. */
export const darkTheme: Theme = {
  inherit: false,
  tokens: {
    font: `15px ${FONT_FAMILY}`,
    strongFont: `600 15px ${FONT_FAMILY}`,
    titleFont: `600 20px ${FONT_FAMILY}`,
    smallFont: `13px ${FONT_FAMILY}`,
    radius: 8,
    panelRadius: 14,
    duration: 120,
    background: '#14161c',
    surface: '#1f222b',
    well: '#0e1015',
    field: '#15171e',
    control: '#323745',
    controlHovered: '#3f4556',
    controlPressed: '#292d39',
    border: '#424859',
    outline: '#6f788e',
    track: '#4a5163',
    thumb: '#ffffff',
    text: '#eef0f6',
    mutedText: '#a3abbd',
    accent: '#4666e5',
    accentHovered: '#506eea',
    onAccent: '#ffffff',
    danger: '#cf3741',
    dangerHovered: '#d6404a',
    focus: '#9db2ff',
    selection: '#4666e588',
    shadow: '#00000066',
    backdrop: '#000000a0',
  },
  parts,
  variants: { primary: filledButton('accent'), danger: filledButton('danger') },
};

/** Dark text on light surfaces. It is the default on a light or a transparent stage. */
export const lightTheme: Theme = {
  ...darkTheme,
  tokens: {
    ...darkTheme.tokens,
    background: '#f1f3f7',
    surface: '#ffffff',
    well: '#e6e9f0',
    field: '#ffffff',
    control: '#ffffff',
    controlHovered: '#eceff5',
    controlPressed: '#dfe3ec',
    border: '#c9cedb',
    outline: '#838b9e',
    track: '#ccd1dd',
    text: '#1b1e27',
    mutedText: '#5a6275',
    accent: '#3b5bdb',
    accentHovered: '#2f4cc4',
    danger: '#c92a35',
    dangerHovered: '#b0212b',
    focus: '#2f4cc4',
    selection: '#3b5bdb44',
    shadow: '#141a2e30',
    backdrop: '#141a2e66',
  },
};

/**
 * The fonts that tests may name. They come from npm packages, so text measures the same on every machine. Which font a
 * generic family such as `serif` stands for differs by platform, so a test that depends on glyphs names one of these.
 */

/** One font file, by its path from the repository's folder. */
export interface Face {
  family: string;
  file: string;
  weight?: 'bold';
  style?: 'italic';
}

const dejaVu = (name: string) => `node_modules/dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`;
const fontsource = (name: string, subset: string) =>
  `node_modules/@fontsource/${name}/files/${name}-${subset}-400-normal.woff2`;

export const FACES: Face[] = [
  // DejaVu Sans also has Arabic and Hebrew, and all three have block elements such as █.
  { family: 'DejaVu Sans', file: dejaVu('Sans') },
  { family: 'DejaVu Sans', file: dejaVu('Sans-Bold'), weight: 'bold' },
  { family: 'DejaVu Serif', file: dejaVu('Serif') },
  { family: 'DejaVu Serif', file: dejaVu('Serif-Bold'), weight: 'bold' },
  { family: 'DejaVu Serif', file: dejaVu('Serif-Italic'), style: 'italic' },
  { family: 'DejaVu Serif', file: dejaVu('Serif-BoldItalic'), weight: 'bold', style: 'italic' },
  { family: 'DejaVu Sans Mono', file: dejaVu('SansMono') },
  // Each character of Cousine is 0.6 em wide.
  { family: 'Cousine', file: fontsource('cousine', 'latin') },
  { family: 'Cousine Hebrew', file: fontsource('cousine', 'hebrew') },
  { family: 'Noto Sans', file: fontsource('noto-sans', 'latin') },
  { family: 'Noto Sans Thai', file: fontsource('noto-sans-thai', 'thai') },
  { family: 'Kosugi', file: fontsource('kosugi', 'japanese') },
  { family: 'Gowun Dodum', file: fontsource('gowun-dodum', 'korean') },
  // These have ligatures and contextual forms: Inter raises the colon of a time, Fira Code joins operators without
  // changing their width, and Material Icons turns a word such as "home" into a picture.
  { family: 'Inter', file: fontsource('inter', 'latin') },
  { family: 'Fira Code', file: fontsource('fira-code', 'latin') },
  { family: 'Material Icons', file: fontsource('material-icons', 'latin') },
  { family: 'Twemoji', file: 'node_modules/twemoji-colr-font/twemoji.woff2' },
];

/** Families that together have Latin, Arabic, Hebrew, Thai, Japanese, Korean and colour emoji. */
export const EVERY_SCRIPT = ['DejaVu Sans', 'Noto Sans Thai', 'Kosugi', 'Gowun Dodum', 'Twemoji'];

/** Families as the list that ends a CSS font. */
export const familyList = (families: string[]) => families.map((family) => `"${family}"`).join(', ');

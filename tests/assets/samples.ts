// Small files in the forms that TexturePacker, Aseprite and BMFont write. They work in Node and in a browser.

/** An image that has a size and no colour. */
export const blank = (width, height) => ({ data: new Uint8Array(4 * width * height), width, height });

/** A frame that is neither trimmed nor turned. */
export const plainFrame = (x, y, w, h, more = {}) => ({
  frame: { x, y, w, h },
  rotated: false,
  trimmed: false,
  spriteSourceSize: { x: 0, y: 0, w, h },
  sourceSize: { w, h },
  ...more,
});

/** TexturePacker's hash form, for an image of 64 × 64. */
export const hashSheet = () => ({
  frames: {
    'coin_10.png': plainFrame(0, 0, 8, 8),
    'coin_2.png': plainFrame(8, 0, 8, 8),
    'épée.png': {
      frame: { x: 16, y: 0, w: 10, h: 40 },
      rotated: true,
      trimmed: true,
      spriteSourceSize: { x: 3, y: 5, w: 10, h: 40 },
      sourceSize: { w: 20, h: 50 },
      pivot: { x: 0.5, y: 0.9 },
    },
    'panel.png': plainFrame(0, 16, 30, 20, { borders: { left: 4, top: 1, right: 2, bottom: 3 } }),
  },
  animations: { spin: ['coin_2.png', 'coin_10.png', 'coin_2.png'] },
  meta: { image: 'items.png', size: { w: 64, h: 64 }, scale: '1' },
});

/** A sheet's array form. */
export const asArray = (sheet) => ({
  ...sheet,
  frames: Object.entries(sheet.frames).map(([filename, frame]) => ({ filename, ...(frame as object) })),
});

/** Aseprite's export of four frames of 16 × 16, in a row. */
export const asepriteSheet = (frameTags = []) => ({
  frames: Object.fromEntries(
    [100, 50, 200, 25].map((duration, i) => [`hero ${i}.aseprite`, plainFrame(16 * i, 0, 16, 16, { duration })]),
  ),
  meta: {
    image: 'hero.png',
    scale: '1',
    frameTags,
    slices: [
      {
        name: 'hit',
        keys: [
          {
            frame: 1,
            bounds: { x: 2, y: 4, w: 12, h: 8 },
            center: { x: 3, y: 1, w: 5, h: 5 },
            pivot: { x: 6, y: 2 },
          },
          { frame: 3, bounds: { x: 0, y: 0, w: 0, h: 0 } },
        ],
      },
    ],
  },
});

const glyph = (character, page, x, width, xoffset, yoffset, xadvance) => {
  const height = width ? 6 : 0;
  return { id: character.codePointAt(0), x, y: 1, width, height, xoffset, yoffset, xadvance, page, chnl: 15 };
};

/** The JSON form of a font of two pages, each 32 × 8. */
export const fontJson = () => ({
  pages: ['pixel 0.png', 'pixel & 1.png'],
  info: { face: 'Pixel Café', size: -8 },
  common: { lineHeight: 10, base: 8, packed: 0 },
  chars: [
    glyph(' ', 0, 0, 0, 0, 0, 3),
    glyph('A', 0, 0, 5, 0, 2, 6),
    glyph('V', 0, 5, 5, 1, 2, 7),
    glyph('"', 0, 10, 3, 0, 0, 4),
    glyph('.', 0, 13, 1, 0, 2, 2),
    glyph('<', 0, 14, 3, 0, 2, 4),
    glyph('😀', 1, 2, 7, -1, 1, 8),
  ],
  kernings: [{ first: 65, second: 86, amount: -2 }],
});

/** A font's records. Like many exporters, it adds each character itself without escaping it. */
function fontRecords(font): [string, object][] {
  return [
    ['info', font.info],
    ['common', font.common],
    ...font.pages.map((file, id) => ['page', { id, file }]),
    ['chars', { count: font.chars.length }],
    ...font.chars.map((char) => ['char', { letter: String.fromCodePoint(char.id), ...char }]),
    ...font.kernings.map((kerning) => ['kerning', kerning]),
  ];
}

/** A font's text form. */
export const fontText = (font = fontJson()) =>
  fontRecords(font)
    .map(([kind, values]) => {
      const pairs = Object.entries(values).map(
        ([name, value]) => `${name}=${typeof value === 'string' ? `"${value}"` : value}`,
      );
      return `${kind} ${pairs.join('  ')}\n`;
    })
    .join('');

/** A font's XML form. */
export function fontXml(font = fontJson()) {
  const elements = fontRecords(font).map(([kind, values]) => {
    const pairs = Object.entries(values).map(([name, value]) => `${name}="${`${value}`.replace('&', '&amp;')}"`);
    return `  <${kind} ${pairs.join(' ')}/>\n`;
  });
  return `<?xml version="1.0"?>\n<!-- <char id="66" x="0"/> -->\n<font>\n${elements.join('')}</font>\n`;
}

/** A text as editors save it, by the name of each way. */
export function savedForms(text) {
  const windows = `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const units = Uint16Array.from({ length: windows.length }, (_, i) => windows.charCodeAt(i));
  return {
    'text with a byte-order mark and CRLF': windows,
    'text with CR': text.replaceAll('\n', '\r'),
    'UTF-8': new TextEncoder().encode(text),
    'UTF-8 with a byte-order mark and CRLF': new TextEncoder().encode(windows).buffer,
    'UTF-16LE': units,
    'UTF-16BE': units.map((unit) => (unit << 8) | (unit >> 8)),
  };
}

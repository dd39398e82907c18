import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { root } from '../../../tools/entries.ts';
import { FACES } from '../../fonts/faces.ts';
import { writeSharedFile } from './shared-file.ts';

/** Adds families of tests/fonts/faces.ts to a page as web fonts, and waits until they have loaded. */
export async function loadFonts(page: Page, families: string[]): Promise<void> {
  const unknown = families.find((family) => !FACES.some((face) => face.family === family));
  if (unknown) throw new Error(`tests/fonts/faces.ts has no family "${unknown}".`);
  await page.evaluate(
    async (faces) => {
      const loads = faces.map(({ family, file, ...rest }) => new FontFace(family, `url("/${file}")`, rest).load());
      for (const face of await Promise.all(loads)) document.fonts.add(face);
    },
    FACES.filter(({ family }) => families.includes(family)),
  );
}

/** The names under which Chromium asks the system for each generic family, and the family that answers. */
const GENERIC = {
  'DejaVu Sans': ['sans-serif', 'sans', 'system-ui', 'Arial'],
  'DejaVu Serif': ['serif', 'Times New Roman'],
  'DejaVu Sans Mono': ['monospace', 'Courier New'],
};

/**
 * Fontconfig's rules for a folder of fonts. Each family is renamed, so a test that names one without loading it gets a
 * fallback, as it would on macOS and Windows.
 */
function fontconfigRules(folder: string): string {
  const rename = (file: string, family: string) => `<match target="scan">
    <test name="file"><string>${file}</string></test>
    <edit name="family" mode="assign_replace"><string>System ${family}</string></edit></match>`;
  const alias = (name: string, family: string) =>
    `<alias binding="same"><family>${name}</family><prefer><family>System ${family}</family></prefer></alias>`;
  return `<fontconfig>
    <dir>${folder}</dir><cachedir>${folder}-cache</cachedir>
    ${FACES.map(({ family }, index) => rename(join(folder, `${index}.ttf`), family)).join('\n')}
    ${Object.entries(GENERIC)
      .flatMap(([family, names]) => names.map((name) => alias(name, family)))
      .join('\n')}
    <match><edit name="family" mode="append_last"><string>System DejaVu Sans</string></edit></match>
  </fontconfig>`;
}

/**
 * The environment to start Chromium in. A Linux machine may have no fonts at all, so there the tests' fonts stand in for
 * the system's. macOS and Windows always have fonts for the generic families.
 */
export async function fontEnvironment(): Promise<NodeJS.ProcessEnv> {
  if (process.platform !== 'linux') return process.env;
  const { default: decompress } = await import('wawoff2/decompress.js');
  const folder = join(root, '.cache/fonts');
  for (const [index, { file }] of FACES.entries()) {
    const bytes = readFileSync(join(root, file));
    // Chromium reads WOFF2 only as a web font.
    writeSharedFile(join(folder, `${index}.ttf`), file.endsWith('.woff2') ? await decompress(bytes) : bytes);
  }
  const rules = `${folder}.conf`;
  writeSharedFile(rules, Buffer.from(fontconfigRules(folder)));
  return { ...process.env, FONTCONFIG_FILE: rules };
}

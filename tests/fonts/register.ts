// Gives @napi-rs/canvas the tests' fonts before each Node test file. vitest.config.ts keeps the system's fonts from it.
import { join } from 'node:path';
import { GlobalFonts } from '@napi-rs/canvas';
import { root } from '../../tools/entries.ts';
import { FACES } from './faces.ts';

const GENERIC = { 'sans-serif': 'DejaVu Sans', serif: 'DejaVu Serif', monospace: 'DejaVu Sans Mono' };

// Test files share a process, and so its fonts.
if (!GlobalFonts.has('Cousine')) {
  for (const { family, file, weight = 'normal', style = 'normal' } of FACES) {
    const generic = Object.keys(GENERIC).filter((name) => GENERIC[name] === family);
    for (const name of [family, ...generic]) {
      if (!GlobalFonts.registerFromPath(join(root, file), name, { weight, style }))
        throw new Error(`Cannot read ${file}`);
    }
  }
}

/** Takes the comments and spare blanks out of the engine's GLSL, which a minifier sees only as strings. */
import MagicString from 'magic-string';
import { parseSync, Visitor } from 'vite';
import type { Edit } from './constants.ts';

/** The modules in which every template literal of several lines is GLSL. */
export const SHADER_MODULES = /[\\/](systems[\\/]render|engine[\\/]effects)[\\/][\w-]+\.[jt]s$/;

/** A blank between two characters is needed only within words, and between signs that would join as `--` or `++`. */
const SPARE_BLANK = /(?<=[^\s\w+-]) (?=\S)|(?<=\S) (?=[^\s\w+-])|(?<=\w) (?=[+-])|(?<=[+-]) (?=\w)/g;

/** Line breaks stay wherever a directive may need them, so `#line` still counts the lines of a user's shader. */
function compactGlsl(text: string): string {
  if (/\/\/.*$/.test(text)) throw new Error(`A GLSL comment must end its line, with nothing inserted: ${text}`);
  const lines = text
    .replaceAll(/\/\/.*/g, '')
    .split(/\s*\n\s*/)
    .map((line) => (line.startsWith('#') ? line : line.replaceAll(SPARE_BLANK, '')));
  return lines.join('\n').replaceAll(/(?<=^[^#\n].*[;{}])\n(?=[\w}])/gm, '');
}

/** The edits that compact a module's shaders. */
export function shaderEdits(code: string): Edit[] {
  const edits: Edit[] = [];
  new Visitor({
    TemplateLiteral({ quasis }) {
      if (!quasis.some(({ value }) => value.raw.includes('\n'))) return;
      // In TypeScript's tree, a text's span includes the mark before it.
      for (const { start, value } of quasis) {
        if (value.raw) edits.push([start + 1, start + 1 + value.raw.length, compactGlsl(value.raw)]);
      }
    },
  }).visit(parseSync('module.ts', code).program);
  return edits;
}

/** A module with its shaders compacted. */
export function compactShaders(code: string): string {
  const text = new MagicString(code);
  for (const edit of shaderEdits(code)) text.update(...edit);
  return text.toString();
}

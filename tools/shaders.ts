/** Takes the comments, spare blanks and long local names out of the engine's GLSL, which a minifier sees only as strings. */
import MagicString from 'magic-string';
import { parseSync, Visitor } from 'vite';
import type { Edit } from './constants.ts';
import { shortName } from './short-name.ts';

/** The modules in which every template literal of several lines is GLSL. */
export const SHADER_MODULES = /[\\/](systems[\\/]render|engine[\\/]effects)[\\/][\w-]+\.[jt]s$/;

/** Those of them in which every template literal is GLSL, and no function has a line from another module. */
const WHOLE_SHADERS = /[\\/]systems[\\/]render[\\/]\w+-shader\.ts$/;

/** A variable's name where it is declared: after its type, or after a comma and before its value. */
const LOCAL = /(?<=\b(?:[biu]?vec\d|mat\d|float|u?int|bool) )\w+|(?<=, )\w+(?= = )/g;

/** A blank between two characters is needed only within words, and between signs that would join as `--` or `++`. */
const SPARE_BLANK = /(?<=[^\s\w+-]) (?=\S)|(?<=\S) (?=[^\s\w+-])|(?<=\w) (?=[+-])|(?<=[+-]) (?=\w)/g;

/** The zeros of `1.0` and `0.5`. */
const SPARE_ZERO = /(?<=\d\.)0\b|\b0(?=\.0*[1-9])/g;

/** Line breaks stay wherever a directive may need them, so `#line` still counts the lines of a user's shader. */
function compactGlsl(text: string): string {
  if (/\/\/.*$/.test(text)) throw new Error(`A GLSL comment must end its line, with nothing inserted: ${text}`);
  const lines = text
    .replaceAll(/\/\/.*/g, '')
    .split(/\s*\n\s*/)
    .map((line) => (line.startsWith('#') ? line : line.replaceAll(SPARE_BLANK, '').replaceAll(SPARE_ZERO, '')));
  return lines.join('\n').replaceAll(/(?<=^[^#\n].*[;{}])\n(?=[\w}])/gm, '');
}

/**
 * Short names for the parameters and local variables in some GLSL. It relies on the formatting: what is global starts in
 * the first column. A word that is also global, or is called, stays.
 * A local must not have the name of a global that is declared elsewhere, or the shader will not compile.
 */
function shortenLocals(glsl: string): Map<string, string> {
  const wordsOf = (pattern: RegExp): string[] => glsl.match(pattern)?.join().match(/\w+/g) ?? [];
  const kept = new Set([...wordsOf(/^\S[^(\n]*/gm), ...wordsOf(/\w+\(/g), ...wordsOf(/^#.*/gm)]);
  const locals = new Set(wordsOf(LOCAL).filter((name) => name.length > 1 && !kept.has(name)));
  const taken = new Set([...wordsOf(/\w+/g), 'do', 'if', 'in']);
  let count = 0;
  const unused = (): string => {
    const name = shortName(count++);
    return taken.has(name) ? unused() : name;
  };
  return new Map(Array.from(locals, (name) => [name, unused()]));
}

/** The edits that compact the shaders of the module at a path. */
export function shaderEdits(code: string, path = ''): Edit[] {
  const texts: { start: number; raw: string; lines: boolean }[] = [];
  new Visitor({
    TemplateLiteral({ quasis }) {
      const lines = quasis.some(({ value }) => value.raw.includes('\n'));
      // In TypeScript's tree, a text's span includes the mark before it.
      for (const { start, value } of quasis) if (value.raw) texts.push({ start: start + 1, raw: value.raw, lines });
    },
  }).visit(parseSync('module.ts', code).program);
  texts.sort((a, b) => a.start - b.start);
  const glsl = texts.map(({ raw }) => raw.replaceAll(/\/\/.*/g, '')).join('…');
  const names = WHOLE_SHADERS.test(path) ? shortenLocals(glsl) : new Map<string, string>();
  return texts.map(({ start, raw, lines }) => {
    const text = (lines ? compactGlsl(raw) : raw).replace(/(?<![.\w\\])\w+/g, (word) => names.get(word) ?? word);
    return [start, start + raw.length, text];
  });
}

/** A module with its shaders compacted. */
export function compactShaders(code: string, path = ''): string {
  const text = new MagicString(code);
  for (const edit of shaderEdits(code, path)) text.update(...edit);
  return text.toString();
}

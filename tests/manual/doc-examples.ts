// An @example is a few lines without imports. Here each becomes a module that the compiler can check.
import type { Export } from '../../website/reference/exports.ts';

/** The variables that an example may use without declaring them, by their types. */
const GIVEN = {
  'troupe.Stage': 'stage',
  HTMLCanvasElement: 'canvas',
  'troupe.Actor': `back background backdrop bin board body button caption card closeButton coin dialog dockButton front header hero
    knob level lockedItem map menu missile pad page panel photo picture pile portrait shadow ship shop sparks tab`,
  'troupe.Actor[]': 'rows',
  'troupe.Text': 'label line price score title',
  'troupe.ScrollActor': 'list',
  'troupe.SpriteSheet': 'sheet',
  'troupe.ImageContent': 'coinImage',
  'troupe.Transition': 'spin',
  HTMLAudioElement: 'audio siren',
  WebGLTexture: 'texture',
  File: 'file',
  string: 'text',
  'number[]': 'scores',
  '() => void': 'play start',
  '{ x: Float32Array; y: Float32Array }': 'Position',
  object: 'Expired',
};

const PRELUDE = [
  "import * as troupe from 'troupe-engine';",
  "import { query } from 'bitecs';",
  "import { useRef, useState } from 'react';",
  ...Object.entries(GIVEN).flatMap(([type, names]) =>
    names.split(/\s+/).map((name) => `declare const ${name}: ${type};`),
  ),
].join(' ');

/** Imports all that the package exports. Where React has a component with the name of a class, `react` says which wins. */
function importsOf(exported: Export[], react: boolean): string {
  const usable = exported.filter(({ entry }) => react || !entry.endsWith('/react'));
  const ranked = usable.toSorted((a, b) => Number(a.entry.endsWith('/react')) - Number(b.entry.endsWith('/react')));
  const byName = new Map(ranked.map((one) => [one.name, one]));
  return Array.from(
    byName.values(),
    (one) => `import ${one.isValue ? '' : 'type '}{ ${one.name} } from '${one.entry}';`,
  ).join(' ');
}

/** The code of a module for each example, by a file name that says where the example is. */
export function modulesOfExamples(exported: Export[]): Map<string, string> {
  const [plain, react] = [importsOf(exported, false), importsOf(exported, true)];
  const declared = new Map(
    exported.flatMap((one) => [one, ...one.members, ...one.statics]).map((one) => [one.place, one]),
  );
  return new Map(
    [...declared.values()].flatMap(({ file, name, doc }) =>
      doc.examples.map((code, index) => {
        const isReact = file.includes('/react/');
        // In a block, the example's own variables hide the given ones.
        const module = `${isReact ? react : plain} ${PRELUDE} {\n${code}\n}`;
        return [`${file.replaceAll('/', '.')}-${name}-${index}.${isReact ? 'tsx' : 'ts'}`, module] as const;
      }),
    ),
  );
}

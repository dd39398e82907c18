import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entryModules, root } from '../../tools/entries.ts';

/** Runs the compiler in a folder, and returns its errors. */
function tsc(cwd: string, ...options: string[]): string[] {
  const compiler = join(root, 'node_modules/typescript/bin/tsc');
  const { status, stdout, stderr } = spawnSync(process.execPath, [compiler, ...options], { cwd, encoding: 'utf8' });
  const errors = stdout.split(/\r?\n(?=\S|$)/).filter(Boolean);
  if (status !== 0 && errors.length === 0) throw new Error(`The compiler failed: ${stderr}`);
  return errors;
}

/**
 * Compiles a scratch folder's TypeScript strictly against the package's declarations, which lack what is internal.
 * Returns the errors, each as `file(line,column): message`.
 */
export function compileAsUser(folder: string): string[] {
  const types = join(folder, 'package');
  const errors = tsc(
    root,
    '-p',
    'tsconfig.package.json',
    '--emitDeclarationOnly',
    '--noCheck',
    '--declarationDir',
    types,
  );
  const paths = Object.entries(entryModules()).map(([name, module]) => [name, [join(types, `${module}.d.ts`)]]);
  const compilerOptions = { types: [], noUnusedLocals: false, paths: Object.fromEntries(paths) };
  const config = { extends: join(root, 'tsconfig.json'), compilerOptions, include: ['*.ts', '*.tsx'] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  return [...errors, ...tsc(folder, '-p', '.')];
}

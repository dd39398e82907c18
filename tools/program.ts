import { join } from 'node:path';
import type { Node } from 'typescript/ast';
import { API, type Checker } from 'typescript/sync';
import { root } from './entries.ts';

/** The nodes of each of some files, by the file's path. */
export type Files = Map<string, Node[]>;

/** The package as the type checker sees it. */
export interface Program {
  checker: Checker;
  /** The engine's own source. */
  sources: Files;
  /** The declarations of the language, the platform and the dependencies. */
  foreign: Files;
  /** The declarations that users get. */
  published: Files;
}

/** Whether a path is of a declaration file, which the engine's own source has only for what is not its own. */
export const isForeign = (path: string) => /\.d\.[cm]?ts$/.test(path);

function descendants(node: Node | undefined, into: Node[] = []): Node[] {
  node?.forEachChild((child) => void descendants(child, into).push(child));
  return into;
}

/** Runs the type checker for as long as `examine` takes. */
export function withProgram<T>(declarationFiles: string[], examine: (program: Program) => T): T {
  const api = new API({ cwd: root });
  try {
    const openProjects = [join(root, 'tsconfig.package.json')];
    const [{ program, checker }] = api.createSnapshot({ openProjects }).getProjects();
    const read = (paths: string[]) => new Map(paths.map((path) => [path, descendants(program.getSourceFile(path))]));
    const paths = program.getSourceFileNames();
    return examine({
      checker,
      sources: read(paths.filter((path) => !isForeign(path))),
      foreign: read(paths.filter(isForeign)),
      published: new Map(
        declarationFiles.map((path) => [path, descendants(api.createSourceFileFromFile(path).sourceFile)]),
      ),
    });
  } finally {
    api.close();
  }
}

import { join } from 'node:path';
import type { Node } from 'typescript/ast';
import * as is from 'typescript/ast/is';
import { API, type Checker, type Symbol as Declared, SymbolFlags } from 'typescript/sync';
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

type Named = Partial<Record<'name' | 'propertyName', { text?: string }>>;

/** The name that a node declares or reads. */
export const nameOf = (node: Node) => ((node as Named).propertyName ?? (node as Named).name)?.text ?? '';

/** Whether a node declares a member of a class. */
export const inClass = (node: Node) => is.isClassElement(node) || (is.isParameterDeclaration(node) && !!node.modifiers);
/** Whether a node declares a member of an interface or a type. */
export const inType = (node: Node) => is.isPropertySignatureDeclaration(node) || is.isMethodSignatureDeclaration(node);
/** Whether a node is a member of an object literal. */
export const inLiteral = (node: Node) => is.isObjectLiteralExpression(node.parent);
/** The class of a member, or the call or variable around a literal's. */
export const holderOf = (node: Node) => (is.isClassElement(node) ? node : node.parent).parent;
/** Whether a node declares a member of a class or a type. */
export const isMember = (node: Node) => inClass(node) || inType(node);

/** Whether a node declares a column of a table, or a table in the list of all. */
export function inTable(node: Node): boolean {
  const holder = inLiteral(node) && node.parent.parent;
  if (holder && is.isCallExpression(holder)) return holder.expression.getText() === 'table';
  return holder && nameOf(holder) === 'tables' && holder.getSourceFile().fileName.includes('/generated/');
}

/** Where a symbol is declared, past any imports. */
export function declarationOf(symbol: Declared | undefined, checker: Checker): Node | undefined {
  const original = symbol && symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return (original?.valueDeclaration ?? original?.declarations[0])?.resolve();
}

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

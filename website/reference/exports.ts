// Asks the compiler what the package exports. The site prints this as the reference, and the tests check it.
import { join, relative } from 'node:path';
import { type Node, SyntaxKind } from 'typescript/ast';
import {
  API,
  type Checker,
  type InterfaceType,
  SymbolFlags,
  type Type,
  type Symbol as TypeSymbol,
} from 'typescript/sync';
import { entrySources, root } from '../../tools/entries.ts';
import { commentOf, type DocComment, documentationOf, nodesOf } from './doc-comment.ts';
import { parametersOf, signaturesOf } from './signatures.ts';
import { type Scope, withoutAlias } from './type-text.ts';

/** What exports and members have in common. */
export interface Declared {
  name: string;
  /** The source file, from the repository's folder. */
  file: string;
  /** The file and the offset of the declaration. A member has the same place in every type that inherits it. */
  place: string;
  doc: DocComment;
  /** Its declaration as TypeScript, one for each overload. */
  signatures(): string[];
}

export interface Member extends Declared {
  isMethod: boolean;
}

export interface Export extends Declared {
  /** The name that it is imported from, such as `troupe-engine/widgets`. */
  entry: string;
  kind: 'class' | 'function' | 'constant' | 'type';
  /** Whether it exists at run time. `Stage` is a class that users get only as a type. */
  isValue: boolean;
  /** The classes that a class extends, the nearest first. */
  bases: string[];
  /** Its public members, with the inherited ones. */
  members: Member[];
  /** The members of its value: a class's static ones, or the functions of `Rect`. */
  statics: Member[];
  /** The constructor of a class that users can make. */
  construct?: { doc?: DocComment; signatures(): string[] };
}

/** The state of one reading of the package. */
interface Reading extends Scope {
  /** The members that have been described, by their symbols' ids. Many types share one. */
  members: Map<number, Member>;
}

function describe(name: string, nodes: Node[], checker: Checker, signatures: () => string[]): Declared {
  const file = relative(root, nodes[0].getSourceFile().fileName).replaceAll('\\', '/');
  const doc = documentationOf(nodes, name, checker) ?? { summary: '', examples: [], internal: false };
  return { name, file, place: `${file}:${nodes[0].pos}`, doc, signatures };
}

/** Whether a member is ours, and not private. Those of `Error` or of React are for others to describe. */
function isOurs({ name, declarations }: TypeSymbol): boolean {
  if (/#|^\$|^__@|^prototype$/.test(name)) return false;
  return declarations.length > 0 && !declarations.some(({ path }) => path.includes('/node_modules/'));
}

function membersOf(type: Type, reading: Reading): Member[] {
  const { checker, members: known } = reading;
  const describeMember = (symbol: TypeSymbol): Member => {
    const nodes = nodesOf(symbol);
    const member = describe(symbol.name, nodes, checker, () => signaturesOf(symbol.name, symbol, nodes, reading));
    if (nodes[0].getModifiers()?.some(({ kind }) => kind === SyntaxKind.PrivateKeyword)) member.doc.internal = true;
    return { ...member, isMethod: Boolean(symbol.flags & SymbolFlags.Method) };
  };
  return checker
    .getPropertiesOfType(type)
    .filter(isOurs)
    .map((symbol) => {
      const member = known.get(symbol.id) ?? describeMember(symbol);
      known.set(symbol.id, member);
      return member;
    })
    .filter(({ doc }) => !doc.internal);
}

function basesOf(symbol: TypeSymbol, checker: Checker): TypeSymbol[] {
  const base = checker
    .getBaseTypes(checker.getDeclaredTypeOfSymbol(symbol) as InterfaceType)
    .flatMap((type) => type.getSymbol() ?? [])
    .find(({ flags }) => flags & SymbolFlags.Class);
  return base ? [base, ...basesOf(base, checker)] : [];
}

function kindOf(symbol: TypeSymbol, checker: Checker): Export['kind'] {
  const { flags } = symbol;
  if (flags & SymbolFlags.Class) return 'class';
  if (!(flags & SymbolFlags.Value)) return 'type';
  return checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0 ? 'function' : 'constant';
}

function constructorOf(symbol: TypeSymbol, scope: Scope): Export['construct'] {
  const overloads = scope.checker.getTypeOfSymbol(symbol).getConstructSignatures();
  const node = overloads[0].declaration?.resolve();
  const doc = node && commentOf(node);
  const signatures = () => overloads.map((overload) => `new ${symbol.name}${parametersOf(overload, scope)}`);
  return doc?.internal ? undefined : { doc, signatures };
}

function describeExport(entry: string, exported: TypeSymbol, reading: Reading): Export {
  const { checker } = reading;
  const { name } = exported;
  const symbol = withoutAlias(exported, checker);
  const kind = kindOf(symbol, checker);
  const nodes = nodesOf(symbol);
  const isValue = Boolean(checker.getSymbolFlags(exported, true) & SymbolFlags.Value);
  const isType = symbol.flags & SymbolFlags.Type;
  const bases = kind === 'class' ? basesOf(symbol, checker) : [];
  return {
    ...describe(name, nodes, checker, () => signaturesOf(name, symbol, nodes, reading)),
    entry,
    kind,
    isValue,
    bases: bases.map((base) => base.name),
    members: isType ? membersOf(checker.getDeclaredTypeOfSymbol(symbol), reading) : [],
    statics: isType && kind !== 'type' ? membersOf(checker.getTypeOfSymbol(symbol), reading) : [],
    construct: kind === 'class' && isValue ? constructorOf(symbol, reading) : undefined,
  };
}

/** Gives every export to a function. `signatures()` works only until that returns, since the compiler then closes. */
export function withExports<Result>(use: (exports: Export[]) => Result): Result {
  const api = new API({ cwd: root });
  try {
    const [{ checker }] = api.createSnapshot({ openProjects: [join(root, 'tsconfig.package.json')] }).getProjects();
    const exported = Object.entries(entrySources()).flatMap(([entry, file]) =>
      checker
        .getExportsOfModule(checker.getSymbolOfSourceFile(file) as TypeSymbol)
        .map((symbol) => ({ entry, symbol })),
    );
    const exportedNames = new Map(exported.map(({ symbol }) => [withoutAlias(symbol, checker).id, symbol.name]));
    const reading = { checker, exportedNames, members: new Map() };
    return use(exported.map(({ entry, symbol }) => describeExport(entry, symbol, reading)));
  } finally {
    api.close();
  }
}

/** Every export of every entry point, types included, for those who need no signatures. */
export const readExports = () => withExports((exports) => exports);

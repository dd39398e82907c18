import { join } from 'node:path';
import { API, type Checker, ModifierFlags, SymbolFlags, type Type, type Symbol as TypeSymbol } from 'typescript/sync';
import { entrySources, root } from '../../tools/entries.ts';

/** An export. A class has members, inherited and static ones too, and so has a shape's object of functions. */
export interface Export {
  entry: string;
  name: string;
  members: string[];
}

/** Whether users see a member, and it is ours: `Error`'s are the platform's to describe. */
function isPublic(member: TypeSymbol, checker: Checker): boolean {
  const { declarations } = member;
  if (member.name.includes('#')) return false;
  if (member.name === 'prototype' || member.name === '$signals') return false;
  if (declarations.some(({ path }) => path.includes('/node_modules/'))) return false;
  const modifiers = (declarations[0]?.resolve() as { modifierFlags?: number })?.modifierFlags ?? 0;
  return !(modifiers & ModifierFlags.Private) && !member.getJsDocTags(checker).some((tag) => tag.name === 'internal');
}

function describe(entry: string, exported: TypeSymbol, checker: Checker): Export {
  const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const isClass = symbol.flags & SymbolFlags.Class;
  const isShape = symbol.flags & SymbolFlags.Variable && symbol.flags & SymbolFlags.Interface;
  const types: Type[] = isClass || isShape ? [checker.getTypeOfSymbol(symbol)] : [];
  if (isClass) types.push(checker.getDeclaredTypeOfSymbol(symbol));
  const members = types.flatMap((type) => checker.getPropertiesOfType(type)).filter((one) => isPublic(one, checker));
  return { entry, name: exported.name, members: members.map(({ name }) => name) };
}

/** What the compiler finds exported from each entry point, types included. */
export function readExports(): Export[] {
  const api = new API({ cwd: root });
  try {
    const [{ checker }] = api.createSnapshot({ openProjects: [join(root, 'tsconfig.package.json')] }).getProjects();
    return Object.entries(entrySources()).flatMap(([entry, file]) =>
      checker.getExportsOfModule(checker.getSymbolOfSourceFile(file)).map((symbol) => describe(entry, symbol, checker)),
    );
  } finally {
    api.close();
  }
}

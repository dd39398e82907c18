/** Reads the record of the released declarations, in declarations/, and prepares it for a comparison with today's. */
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { API, ModifierFlags, SymbolFlags } from 'typescript/sync';
import { parseSync, Visitor } from 'vite';
import { onTestFinished } from 'vitest';
import { root } from '../../tools/entries.ts';

const RECORD = join(root, 'tests/release/declarations');

/** The texts of declaration files, by their paths. Those outside types/ are the entry points. */
export type Declarations = Record<string, string>;

export interface Member {
  name: string;
  isProtected: boolean;
  /** Whether a user may assign to it. */
  writable: boolean;
  /** Whether it has a setter, whose type the rebound record keeps in the member `set name`. */
  hasSetter: boolean;
}

export interface ReleasedExport {
  /** The name of its entry point's file, such as `index` or `page`. */
  entry: string;
  name: string;
  /** Whether it exists at run time. */
  isValue: boolean;
  isType: boolean;
  isClass: boolean;
  /** How many type arguments it needs. */
  arity: number;
  /** The members of its type, inherited ones too. A union has none. */
  members: Member[];
  /** The members of its value: a class's static ones, or the functions of `Rect`. */
  statics: Member[];
}

/** A folder that is removed when the test ends. */
export function scratchFolder(): string {
  mkdirSync(join(root, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(root, '.cache/release-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function readRecord(): Declarations {
  const paths = readdirSync(RECORD, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.d.ts'));
  const textOf = (path: string) => readFileSync(join(RECORD, path), 'utf8').replaceAll('\r\n', '\n');
  return Object.fromEntries(paths.map((path) => [path.replaceAll('\\', '/'), textOf(path)]));
}

export function writeRecord(record: Declarations, folder: string): void {
  for (const [path, code] of Object.entries(record)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), code);
  }
}

/** The name by which users import an entry point. */
export const specifierOf = (entry: string) => (entry === 'index' ? 'troupe-engine' : `troupe-engine/${entry}`);

/** Every export of every entry point, with the name that it has inside the record. */
function listExports(record: Declarations) {
  return Object.keys(record)
    .filter((path) => !path.includes('/'))
    .flatMap((path) =>
      parseSync(path, record[path])
        .program.body.flatMap((statement) => (statement.type === 'ExportNamedDeclaration' ? statement.specifiers : []))
        .map(({ local, exported, exportKind }) => ({
          entry: path.replace('.d.ts', ''),
          name: exported.name,
          local: local.name,
          isValue: exportKind !== 'type',
        })),
    );
}

/** The members of a type that users see, without the platform's own, such as those of `Error`. */
function membersOf(type, checker): Member[] {
  return checker.getPropertiesOfType(type).flatMap((symbol) => {
    const { name, flags, declarations } = symbol;
    const modifiers = declarations[0]?.resolve()?.modifierFlags ?? 0;
    const isPlatforms = declarations.length > 0 && declarations.every(({ path }) => /[\\/]lib\.[\w.]+\.ts$/.test(path));
    if (isPlatforms || modifiers & ModifierFlags.Private || name === 'prototype' || name.startsWith('__@')) return [];
    const hasSetter = Boolean(flags & SymbolFlags.SetAccessor);
    const writable = hasSetter || Boolean(flags & SymbolFlags.Property && !(modifiers & ModifierFlags.Readonly));
    return { name, isProtected: Boolean(modifiers & ModifierFlags.Protected), writable, hasSetter };
  });
}

/** What the compiler finds in a record. */
export function describeRecord(record = readRecord()): ReleasedExport[] {
  const folder = scratchFolder();
  const compilerOptions = { strict: true, types: [], target: 'es2022', module: 'preserve' };
  writeRecord({ ...record, 'tsconfig.json': JSON.stringify({ compilerOptions }) }, folder);
  const api = new API({ cwd: folder });
  try {
    const [{ checker }] = api.createSnapshot({ openProjects: [join(folder, 'tsconfig.json')] }).getProjects();
    return listExports(record).map(({ entry, name, isValue }) => {
      const module = checker.getSymbolOfSourceFile(join(folder, `${entry}.d.ts`));
      const symbol = checker.getAliasedSymbol(checker.getExportsOfModule(module).find((one) => one.name === name));
      const isType = Boolean(symbol.flags & SymbolFlags.Type);
      const type = isType && checker.getDeclaredTypeOfSymbol(symbol);
      const parameters = isType ? (symbol.declarations[0].resolve().typeParameters ?? []) : [];
      return {
        entry,
        name,
        isValue,
        isType,
        isClass: Boolean(symbol.flags & SymbolFlags.Class),
        arity: parameters.filter((parameter) => !parameter.defaultType).length,
        members: type && !type.isUnionType() ? membersOf(type, checker) : [],
        statics: isValue ? membersOf(checker.getTypeOfSymbol(symbol), checker) : [],
      };
    });
  } finally {
    api.close();
  }
}

/**
 * Rewrites a record so that the compiler can compare it with today's declarations one member at a time.
 *
 * - A mention of an exported type means today's type. Otherwise a new member of `Actor` would narrow every parameter
 *   that takes one. Each exported type is compared on its own.
 * - Private members go, because they would make a class differ from every other.
 * - Methods become properties, because the compiler compares only a property's parameters strictly.
 * - A setter's type is repeated in a member of its own, because no type operator gives it.
 */
export function rebind(record: Declarations): Declarations {
  const exports = new Map(listExports(record).map((exported) => [exported.local, exported]));
  const rebindFile = (path: string, code: string) => {
    const edits: [start: number, end: number, text: string][] = [];
    const insert = (at: number, text: string) => edits.push([at, at, text]);
    const dropIfPrivate = (node) => node.accessibility === 'private' && edits.push([node.start, node.end, '']);
    const rewriteMethod = (node, signature) => {
      if (node.kind === 'set') {
        insert(node.start, `'set ${node.key.name}'?(value`);
        edits.push([node.start, signature.params[0].typeAnnotation.start, '']);
      } else if (node.kind === 'method') {
        insert(node.key.end + (node.optional ? 1 : 0), ': ');
        edits.push([signature.returnType.start, signature.returnType.start + 1, ' =>']);
      }
    };
    new Visitor({
      TSTypeReference({ typeName }) {
        const { entry, name } = exports.get(typeName.name) ?? {};
        if (name) edits.push([typeName.start, typeName.end, `import('${specifierOf(entry)}').${name}`]);
      },
      TSThisType: ({ start, end }) => edits.push([start, end, 'object']),
      TSMethodSignature: (node) => rewriteMethod(node, node),
      MethodDefinition: (node) => dropIfPrivate(node) || rewriteMethod(node, node.value),
      PropertyDefinition: dropIfPrivate,
    }).visit(parseSync(path, code).program);
    return edits
      .toSorted((a, b) => a[0] - b[0] || a[1] - b[1])
      .reduceRight((text, [start, end, replacement]) => text.slice(0, start) + replacement + text.slice(end), code);
  };
  return Object.fromEntries(Object.entries(record).map(([path, code]) => [path, rebindFile(path, code)]));
}

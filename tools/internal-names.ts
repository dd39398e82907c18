/**
 * Shortens the property names that nothing outside the engine's own code can know. A name is renamed everywhere or
 * nowhere, so one doubtful use keeps it. It is internal if
 * - a class, a type or a table declares it, the engine reads it by name, and every use of it is of such a member;
 * - it is no member in the public declarations, no whole string, no uniform, and no key that is computed or listed;
 * - no type declares it that may describe a foreign object: the platform's, a message, or a part of a scene file.
 */
import { type Node, SyntaxKind } from 'typescript/ast';
import * as is from 'typescript/ast/is';
import type { Checker, Symbol as Member, Type } from 'typescript/sync';
import type { Edit } from './constants.ts';
import { mayMeet, ownersOf, WORLD } from './owners.ts';
import {
  type Files,
  holderOf,
  inClass,
  inLiteral,
  inTable,
  inType,
  isForeign,
  isMember,
  nameOf,
  type Program,
} from './program.ts';
import { SHADER_MODULES } from './shaders.ts';
import { shortName } from './short-name.ts';

/** Files whose types describe data that enters or leaves the program. */
const BOUNDARY = /\/(components\/page\.ts|engine\/(worker|script)\/[\w/-]+\.ts)$/;
/** Files that go through the tables and their columns by key, and show the keys to nobody. */
const TABLE_KEEPERS = /\/components\/world\/(memory|table)\.ts$/;
/** The language and the platform look for these on any object. */
const PROTOCOLS = 'constructor toString toJSON valueOf then next done value return length handleEvent'.split(' ');

const namesOf = (nodes: Node[], test: (node: Node) => boolean) => nodes.filter(test).map(nameOf);
const allOf = (files: Files) => [...files.values()].flat();
const alternatives = (type?: Type): readonly Type[] => (type?.isUnionType() ? type.getTypes() : type ? [type] : []);

/** Whether a node is the string in a call such as `memory.take('Rules')`. */
const namesTable = (node: Node) =>
  is.isStringLiteral(node) &&
  is.isCallExpression(node.parent) &&
  /\bmemory\.\w+$/.test(node.parent.expression.getText());

const membersOf = (checker: Checker, type?: Type) =>
  alternatives(type).flatMap((each) => checker.getPropertiesOfType(each));

const declares = (member: Member, test: (node: Node) => boolean) =>
  member.declarations.every((declaration) => test(declaration.resolve() as Node));

const isOwn = (member: Member) => !member.declarations.some(({ path }) => isForeign(path));

/** Names that are read or written other than as a member that the engine declares. */
function undeclaredUses(nodes: Node[], checker: Checker): string[] {
  const read = nodes.filter(is.isPropertyAccessExpression).map(({ name }) => name);
  const names: string[] = [];
  const expect = (name: string, members: Member[]) => {
    const found = members.filter((member) => member.name === name);
    if (!found.length || !found.every(isOwn)) names.push(name);
  };
  for (const [index, member] of checker.getSymbolAtLocation(read).entries())
    expect(read[index].text, member ? [member] : []);
  for (const pattern of nodes.filter(is.isObjectBindingPattern)) {
    const members = membersOf(checker, checker.getTypeAtLocation(pattern));
    for (const element of pattern.elements) expect(nameOf(element), members);
  }
  // A key that no class or type expects may be looked up by a user's word, or end as the name of an attribute.
  for (const literal of nodes.filter(is.isObjectLiteralExpression)) {
    const expected = membersOf(checker, checker.getContextualType(literal)).filter((member) =>
      declares(member, isMember),
    );
    for (const key of literal.properties) if (!inTable(key)) expect(nameOf(key), expected);
  }
  return names;
}

/** The keys that brackets may hold, and those of the objects whose keys are listed. */
function dynamicKeys(nodes: Node[], checker: Checker): string[] {
  const lookups = nodes.filter(is.isElementAccessExpression);
  const keyTypes = checker.getTypeAtLocation(lookups.map(({ argumentExpression }) => argumentExpression));
  const listed = nodes.flatMap((node) => {
    if (is.isForInStatement(node)) return node.expression;
    const lists =
      is.isCallExpression(node) && /^(Object\.(keys|entries)|JSON\.stringify)$/.test(node.expression.getText());
    return lists ? node.arguments[0] : [];
  });
  // A cast may turn an object into a dictionary.
  const cast = nodes.filter(is.isAsExpression).filter(({ type }) => /\bRecord</.test(type.getText()));
  const objects = checker.getTypeAtLocation([...listed, ...cast.map(({ expression }) => expression)]);
  return [
    ...keyTypes.flatMap(alternatives).flatMap((type) => (type.isStringLiteralType() ? type.value : [])),
    ...objects
      .flatMap((type) => membersOf(checker, type))
      .filter((member) => declares(member, (node) => !inClass(node)))
      .map(({ name }) => name),
  ];
}

/** Whole strings, and in a module of shaders the names of uniforms. */
function quotedWords(nodes: Node[], shaders: boolean): string[] {
  return nodes.flatMap((node) => {
    const template = node.kind >= SyntaxKind.FirstTemplateToken && node.kind <= SyntaxKind.LastTemplateToken;
    if (!(template || is.isStringLiteral(node)) || is.isLiteralTypeNode(node.parent) || namesTable(node)) return [];
    const { text } = node as Node & { text: string };
    return shaders && text.includes(';')
      ? (text
          .match(/\buniform [^;]+/g)
          ?.join()
          .match(/\w+/g) ?? [])
      : text;
  });
}

/** Every name that something other than the engine's own code may know. */
function knownNames({ checker, sources, foreign, published }: Program): Set<string> {
  const platform = new Set(namesOf(allOf(foreign), isMember));
  return new Set([
    ...PROTOCOLS,
    ...namesOf(allOf(published), (node) => isMember(node) && !node.getText().startsWith('private ')),
    ...[...sources].flatMap(([path, nodes]) => [
      ...namesOf(nodes, inType).filter((name) => platform.has(name) || BOUNDARY.test(path)),
      ...(TABLE_KEEPERS.test(path) ? [] : dynamicKeys(nodes, checker)),
      ...undeclaredUses(nodes, checker),
      ...quotedWords(nodes, SHADER_MODULES.test(path)),
    ]),
  ]);
}

/** The members of what users add their own to: the public classes, and the world. */
function exposedNames({ sources, published }: Program): Set<string> {
  const holders = new Set([...WORLD, ...namesOf(allOf(published), is.isClassDeclaration)]);
  return new Set(
    namesOf(allOf(sources), (node) => (inClass(node) || inTable(node)) && holders.has(nameOf(holderOf(node)))),
  );
}

/** The short name of each internal name. It starts with `$` where it could meet a user's own. */
export function shortenNames(program: Program): Record<string, string> {
  const nodes = allOf(program.sources);
  const [known, exposed] = [knownNames(program), exposedNames(program)];
  const declared = new Set(namesOf(nodes, (node) => isMember(node) || inTable(node)));
  const reads = new Map<string, number>();
  const isRead = (node: Node) => is.isPropertyAccessExpression(node) || is.isBindingElement(node) || inTable(node);
  for (const name of namesOf(nodes, isRead)) reads.set(name, (reads.get(name) ?? 0) + 1);

  // Most letters are also a string, or an export of a binary. Only a member could meet a short name on one object.
  const written = [...program.sources].flatMap(([path, nodes]) => (path.includes('/generated/') ? [] : nodes));
  const keys = new Set(namesOf(written, inLiteral));
  const isFree = (short: string) => !declared.has(short) && !(short[1] ? known : keys).has(short);
  const owners = ownersOf(nodes, program.checker);
  const taken = new Map<string, string[]>();
  const shorten = (name: string, index = 0): string => {
    const short = (exposed.has(name) ? '$' : '') + shortName(index);
    const [mine, theirs] = [owners.get(name) ?? [], taken.get(short) ?? []];
    if (mayMeet(mine, theirs) || !isFree(short)) return shorten(name, index + 1);
    taken.set(short, [...theirs, ...mine]);
    return short;
  };
  const internal = [...reads].filter(([name]) => name.length > 1 && declared.has(name) && !known.has(name));
  internal.sort(([, a], [, b]) => b - a);
  return Object.fromEntries(internal.map(([name]) => [name, shorten(name)]));
}

/** Renames the tables that a file names in strings. */
export function renameTables(nodes: Node[], names: Record<string, string>): Edit[] {
  return nodes
    .filter(is.isStringLiteral)
    .filter((node) => namesTable(node) && Object.hasOwn(names, node.text))
    .map((node) => [node.getStart(), node.end, `'${names[node.text]}'`]);
}

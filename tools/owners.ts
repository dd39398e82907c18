/** Finds the kinds of object that may have each member, so that members which never meet can share a short name. */
import type { Node } from 'typescript/ast';
import * as is from 'typescript/ast/is';
import { type Checker, SymbolFlags } from 'typescript/sync';
import { declarationOf, holderOf, inClass, inLiteral, inTable, isMember, nameOf } from './program.ts';

/** The declarations that make up a world. */
export const WORLD = ['Core', 'tables'];

/** A kind of object is a path, which starts with that of its base class. So this one stands for any object. */
const ANY = '';

/** Whether one object may be of a kind from each list. */
export const mayMeet = (some: string[], others: string[]) =>
  some.some((kind) => others.some((other) => kind.startsWith(other) || other.startsWith(kind)));

/** The kind of a table, or of a class's instances. */
function kindOf(holder: Node | undefined, checker: Checker): string {
  const own = `${holder?.getSourceFile().fileName}:${holder?.pos};`;
  if (holder && is.isCallExpression(holder)) return own;
  if (!holder || !is.isClassDeclaration(holder)) return ANY;
  const base = holder.heritageClauses?.find((clause) => clause.getText().startsWith('extends'))?.types[0];
  if (!base || !is.isExpressionWithTypeArguments(base)) return base ? ANY : own;
  const inherited = kindOf(declarationOf(checker.getSymbolAtLocation(base.expression), checker), checker);
  return inherited && inherited + own;
}

/** The reads that may ask another kind of object for a member: after a cast, or through a type such as `Partial<Actor>`. */
function doubtfulReads(nodes: Node[], checker: Checker): Node[] {
  const reads = nodes.filter(is.isPropertyAccessExpression);
  const members = checker.getSymbolAtLocation(reads.map(({ name }) => name));
  return reads.filter(({ expression, name }, index) => {
    const optional = (members[index]?.flags ?? 0) & SymbolFlags.Optional;
    const madeOptional = optional && !declarationOf(members[index], checker)?.getText().includes(`${name.text}?`);
    return madeOptional || /\sas [^()]+\)$/.test(expression.getText());
  });
}

/** The kinds of object that may have each name. Any may fit an interface, take a literal's keys, or be asked. */
export function ownersOf(nodes: Node[], checker: Checker): Map<string, string[]> {
  const ownerOf = (node: Node): string => {
    if (!inClass(node) && !inTable(node)) return ANY;
    return WORLD.includes(nameOf(holderOf(node))) ? 'world;' : kindOf(holderOf(node), checker);
  };
  const owners = new Map<string, string[]>();
  for (const node of [...nodes.filter((node) => isMember(node) || inLiteral(node)), ...doubtfulReads(nodes, checker)]) {
    owners.set(nameOf(node), [...(owners.get(nameOf(node)) ?? []), ownerOf(node)]);
  }
  return owners;
}

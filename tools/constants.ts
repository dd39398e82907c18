import { type Node, SyntaxKind } from 'typescript/ast';
import * as is from 'typescript/ast/is';
import type { Checker } from 'typescript/sync';
import { declarationOf } from './program.ts';

/** A stretch of a source file, and the text to put there. */
export type Edit = [start: number, end: number, text: string];

const ARITHMETIC = /^(0x[\da-f]+|\de|[\d\s_.()<|*/+-])+$/i;
const NAME_CHAIN = /^\w+(\.\w+)*$/;

/** The source of a member's number, if it is fixed: in an object that is `as const`, or like `gl.RGBA` by its type. */
function fixedNumber(member: Node | undefined): string | undefined {
  if (member && is.isPropertyAssignment(member) && member.parent.parent.getText().endsWith('} as const')) {
    return member.initializer.getText().match(ARITHMETIC)?.[0];
  }
  if (member && is.isPropertySignatureDeclaration(member) && member.type?.kind === SyntaxKind.LiteralType) {
    return member.getText().match(/^readonly [A-Z\d_]+: (0x[\dA-F]+|\d+);$/)?.[1];
  }
  return undefined;
}

/** The source of a variable's number, if it is a constant with nothing but numbers in it. */
function constantNumber(node: Node | undefined): string | undefined {
  const constant = node && is.isVariableDeclaration(node) && node.parent.getText().startsWith('const ');
  return constant ? node.initializer?.getText().match(ARITHMETIC)?.[0] : undefined;
}

/** Puts numbers in place of `Dirty.pose` and its like, which bundlers leave as lookups in an object. */
export function inlineMembers(nodes: Node[], checker: Checker): Edit[] {
  const reads = nodes.filter(is.isPropertyAccessExpression).filter((read) => NAME_CHAIN.test(read.getText()));
  return checker.getSymbolAtLocation(reads.map(({ name }) => name)).flatMap((member, index): Edit[] => {
    const number = member?.declarations.length === 1 && fixedNumber(member.declarations[0].resolve());
    return number ? [[reads[index].getStart(), reads[index].end, `(${number})`]] : [];
  });
}

/** Puts numbers in place of `MAX_DEPTH` and its like. A number gzips smaller than a name and its declaration. */
export function inlineConstants(nodes: Node[], checker: Checker): Edit[] {
  const isRead = (node: Node) => (node.parent as { name?: Node }).name !== node && !is.isTypeQueryNode(node.parent);
  const reads = nodes.filter(is.isIdentifier).filter((node) => /^[A-Z][A-Z\d_]*$/.test(node.text) && isRead(node));
  return checker.getSymbolAtLocation(reads).flatMap((symbol, index): Edit[] => {
    const number = constantNumber(declarationOf(symbol, checker));
    return number ? [[reads[index].getStart(), reads[index].end, `(${number})`]] : [];
  });
}

import { type Node, SyntaxKind } from 'typescript/ast';
import * as is from 'typescript/ast/is';
import type { Checker } from 'typescript/sync';

/** A stretch of a source file, and the text to put there. */
export type Edit = [start: number, end: number, text: string];

const ARITHMETIC = /^(0x[\da-f]+|[\d\s_.()<|*+-])+$/i;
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

/** Puts numbers in place of `Dirty.pose` and its like, which bundlers leave as lookups in an object. */
export function inlineConstants(nodes: Node[], checker: Checker): Edit[] {
  const reads = nodes.filter(is.isPropertyAccessExpression).filter((read) => NAME_CHAIN.test(read.getText()));
  return checker.getSymbolAtLocation(reads.map(({ name }) => name)).flatMap((member, index): Edit[] => {
    const number = member?.declarations.length === 1 && fixedNumber(member.declarations[0].resolve());
    return number ? [[reads[index].getStart(), reads[index].end, `(${number})`]] : [];
  });
}

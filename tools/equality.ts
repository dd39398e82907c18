import { type Node, SyntaxKind } from 'typescript/ast';
import * as is from 'typescript/ast/is';
import { type Checker, type Type, TypeFlags } from 'typescript/sync';
import type { Edit } from './constants.ts';

const STRICT = [SyntaxKind.EqualsEqualsEqualsToken, SyntaxKind.ExclamationEqualsEqualsToken];
const KINDS = [TypeFlags.NumberLike, TypeFlags.StringLike, TypeFlags.BooleanLike, TypeFlags.Object];

const flagsOf = (type?: Type): number[] =>
  type?.isUnionType() ? type.getTypes().flatMap(flagsOf) : [type?.flags ?? 0];

/** Whether `==` converts neither side: both are of one kind, and null cannot meet undefined. */
function needsNoConversion(left: number[], right: number[]): boolean {
  const meets = (one: number, other: number) => left.includes(one) && right.includes(other);
  if (meets(TypeFlags.Null, TypeFlags.Undefined) || meets(TypeFlags.Undefined, TypeFlags.Null)) return false;
  const allowed = (kind: number) => kind | TypeFlags.Null | TypeFlags.Undefined;
  return KINDS.some((kind) => [...left, ...right].every((flags) => flags & allowed(kind)));
}

/** Writes `==` for `===`, and `!=` for `!==`, where the types make them the same. */
export function shortenEqualities(nodes: Node[], checker: Checker): Edit[] {
  const tests = nodes.filter(is.isBinaryExpression).filter(({ operatorToken }) => STRICT.includes(operatorToken.kind));
  const [lefts, rights] = (['left', 'right'] as const).map((side) =>
    checker.getTypeAtLocation(tests.map((test) => test[side])),
  );
  return tests
    .filter((_, index) => needsNoConversion(flagsOf(lefts[index]), flagsOf(rights[index])))
    .map(({ operatorToken: { end } }) => [end - 1, end, ' ']);
}

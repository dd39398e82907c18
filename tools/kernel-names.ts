/** Has the built engine call each kernel by its short name in the binary, which spares the table of long ones. */
import type { Node } from 'typescript/ast';
import * as is from 'typescript/ast/is';
import type { Checker } from 'typescript/sync';
import type { Edit } from './constants.ts';

/** A member of the table that tools/compile.ts writes. */
const ENTRY = /^\w+: exports\.(\w+) as /;

/** Puts `kernels['e']` in place of `kernels.updateLayout`, and the exports in place of a table of them. */
export function callKernelsDirectly(nodes: Node[], checker: Checker): Edit[] {
  const shortNameIn = (node: Node | undefined) =>
    node?.getSourceFile().fileName.endsWith('/generated/kernels.ts') && ENTRY.exec(node.getText())?.[1];
  const tables = nodes.filter(is.isObjectLiteralExpression).filter(({ properties }) => properties.some(shortNameIn));
  const reads = nodes.filter(is.isPropertyAccessExpression);
  const calls = checker.getSymbolAtLocation(reads.map(({ name }) => name)).flatMap((member, index): Edit[] => {
    const { expression, questionDotToken, end } = reads[index];
    const [declaration] = member?.declarations ?? [];
    const short = declaration?.path.endsWith('/generated/kernels.ts') && shortNameIn(declaration.resolve());
    return short ? [[questionDotToken?.end ?? expression.end, end, `['${short}']`]] : [];
  });
  return [...calls, ...tables.map((table): Edit => [table.getStart(), table.end, 'exports'])];
}

// Finds a declaration's doc comment, as an editor does, and takes it apart.
import { type Node, SyntaxKind } from 'typescript/ast';
import type { Checker, InterfaceType, Symbol as TypeSymbol } from 'typescript/sync';

/** A doc comment, in its parts. */
export interface DocComment {
  /** Its Markdown before the first tag. */
  summary: string;
  /** The text of its `@default`. */
  initial?: string;
  /** The code of each `@example`. */
  examples: string[];
  internal: boolean;
}

function withoutIndent(code: string): string {
  const lines = code
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n');
  const indent = Math.min(...lines.filter(Boolean).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent)).join('\n');
}

/** Takes apart the text of a doc comment, with its slashes and stars. */
function parseDocComment(source: string): DocComment {
  const text = source.replace(/^\/\*\*|\*\/$/g, '').replace(/\r?\n *\* ?/g, '\n');
  const [summary, ...tags] = text.split(/(?<=\s)@(?=(?:default|example|internal)\b)/);
  const tagged = (name: string) => tags.filter((tag) => tag.startsWith(name)).map((tag) => tag.slice(name.length));
  return {
    summary: summary.trim(),
    initial: tagged('default')[0]?.trim(),
    examples: tagged('example').map(withoutIndent),
    internal: tagged('internal').length > 0,
  };
}

/** A symbol's declarations. */
export const nodesOf = (symbol: TypeSymbol) => symbol.declarations.flatMap((handle) => handle.resolve() ?? []);

/** The comment that stands on a declaration itself. */
export function commentOf(node: Node): DocComment | undefined {
  const { jsDoc } = node.kind === SyntaxKind.VariableDeclaration ? node.parent.parent : node;
  const comment = jsDoc?.at(-1);
  if (!comment) return undefined;
  // A comment's range starts where the code before it ends.
  const text = node.getSourceFile().text.slice(comment.pos, comment.end);
  return parseDocComment(text.slice(text.indexOf('/**')));
}

/** The comment of the member that a declaration overrides. */
function inheritedComment(node: Node, name: string, checker: Checker): DocComment | undefined {
  const { kind } = node.parent;
  if (kind !== SyntaxKind.ClassDeclaration && kind !== SyntaxKind.InterfaceDeclaration) return undefined;
  const overridden = checker
    .getBaseTypes(checker.getTypeAtLocation(node.parent) as InterfaceType)
    .flatMap((base) => checker.getPropertyOfType(base, name) ?? []);
  return overridden.map((symbol) => documentationOf(nodesOf(symbol), name, checker)).find(Boolean);
}

/** The comment of a name that has these declarations. If none of them has one, it is inherited. */
export function documentationOf(nodes: Node[], name: string, checker: Checker): DocComment | undefined {
  const [first, ...others] = nodes.flatMap((node) => commentOf(node) ?? []);
  if (!first) return nodes.map((node) => inheritedComment(node, name, checker)).find(Boolean);
  // `Rect` is a type and a constant, and has a comment as each.
  const parts = [first, ...others.filter(({ examples }) => examples.length > 0)];
  const summary = parts.map((part) => part.summary).join('\n\n');
  return { ...first, summary, examples: parts.flatMap((part) => part.examples) };
}

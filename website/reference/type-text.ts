// Writes a type as its author did, except that a name which users cannot look up gives way to what it stands for.
import {
  isIndexedAccessTypeNode,
  isInterfaceDeclaration,
  isTypeAliasDeclaration,
  isTypeReferenceNode,
  type Node,
  SyntaxKind,
  type TypeReferenceNode,
} from 'typescript/ast';
import { type Checker, SymbolFlags, type Type, TypeFormatFlags, type Symbol as TypeSymbol } from 'typescript/sync';

/** The compiler, and the name under which each symbol is exported, by its id. */
export interface Scope {
  checker: Checker;
  exportedNames: Map<number, string>;
}

/** An interface with no more members than this is written out in its name's place. */
const MAX_INLINE_MEMBERS = 3;

const FORMAT =
  TypeFormatFlags.NoTruncation |
  TypeFormatFlags.UseSingleQuotesForStringLiteralType |
  TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

export const withoutAlias = (symbol: TypeSymbol, checker: Checker) =>
  symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** The compiler's own words for a type that has no source. */
export const inferredText = (type: Type, { checker }: Scope) => checker.typeToString(type, undefined, FORMAT);

function referenceText(node: TypeReferenceNode, scope: Scope): string | undefined {
  const found = !node.typeArguments && scope.checker.getSymbolAtLocation(node.typeName);
  if (!found) return undefined;
  const symbol = withoutAlias(found, scope.checker);
  const [handle] = symbol.declarations;
  if (scope.exportedNames.has(symbol.id) || !handle || handle.path.includes('/node_modules/'))
    return scope.exportedNames.get(symbol.id);
  const declaration = handle.resolve() as Node;
  if (isTypeAliasDeclaration(declaration) && !declaration.typeParameters) {
    const text = typeText(declaration.type, scope);
    const isWhole = !text.includes('|') || node.parent.kind !== SyntaxKind.ArrayType;
    return isWhole && declaration.type.kind !== SyntaxKind.FunctionType ? text : `(${text})`;
  }
  // The members of properties' interfaces are listed with their comments.
  if (!isInterfaceDeclaration(declaration) || declaration.heritageClauses || symbol.name.endsWith('Props'))
    return undefined;
  if (declaration.members.length > MAX_INLINE_MEMBERS) return undefined;
  return `{ ${declaration.members.map((member) => typeText(member, scope)).join(' ')} }`;
}

/** What stands for `Props['name']`, or for a type that is made from a constant's. */
function indexedText(node: Node, scope: Scope): string | undefined {
  if (!isIndexedAccessTypeNode(node)) return undefined;
  const { checker } = scope;
  const name = node.indexType.getText().match(/^'(\w+)'$/)?.[1];
  const member = name && checker.getPropertyOfType(checker.getTypeFromTypeNode(node.objectType), name);
  const written = member && (member.declarations[0].resolve() as { type?: Node }).type;
  if (written) return typeText(written, scope);
  if (!node.getText().includes('typeof ')) return undefined;
  return checker.typeToString(checker.getTypeFromTypeNode(node), undefined, FORMAT | TypeFormatFlags.InTypeAlias);
}

/** The text of a type, or of a declaration that holds types, on one line and without comments. */
export function typeText(node: Node, scope: Scope): string {
  const replaced = isTypeReferenceNode(node) ? referenceText(node, scope) : indexedText(node, scope);
  if (replaced) return replaced;
  const source = node.getSourceFile().text;
  let text = '';
  let done = node.getStart();
  node.forEachChild((child) => {
    text += source.slice(done, child.getStart()) + typeText(child, scope);
    done = child.end;
  });
  return (text + source.slice(done, node.end))
    .replace(/\/\*[\s\S]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/^\| /, '');
}

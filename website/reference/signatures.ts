// Writes declarations as a reader wants them: with the names that their author gave the types, and without bodies.
import { type Node, SyntaxKind } from 'typescript/ast';
import { type Checker, type Signature, SymbolFlags, TypeFormatFlags, type Symbol as TypeSymbol } from 'typescript/sync';

const FORMAT =
  TypeFormatFlags.NoTruncation |
  TypeFormatFlags.UseSingleQuotesForStringLiteralType |
  TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** The parts of a declaration that are read here. */
type Typed = Node & {
  name?: Node;
  type?: Node;
  questionToken?: Node;
  dotDotDotToken?: Node;
  initializer?: Node;
  typeParameters?: readonly Node[];
  parameters?: readonly Typed[];
};

const withoutComments = (code: string) => code.replace(/\/\*[\s\S]*?\*\/\s*/g, '');
const oneLine = (code: string) => withoutComments(code).replace(/\s+/g, ' ').replace(/^\| /, '');

/** The type in a declaration's source. The compiler spells out one that is missing, or is a reference to another member. */
function typeOf(node: Typed, checker: Checker, symbol?: TypeSymbol): string {
  const written = node.type?.getText();
  if (written && !/\['|typeof /.test(written)) return oneLine(written);
  const type = symbol ? checker.getNonMissingTypeOfSymbol(symbol) : checker.getTypeAtLocation(node);
  return checker.typeToString(type, undefined, FORMAT).replace(/ \| undefined$/, '');
}

function parameterText(parameter: Typed, checker: Checker): string {
  const name = parameter.name?.kind === SyntaxKind.Identifier ? parameter.name.getText() : 'options';
  const optional = parameter.questionToken || parameter.initializer;
  return `${parameter.dotDotDotToken ? '...' : ''}${name}${optional ? '?' : ''}: ${typeOf(parameter, checker)}`;
}

/** A signature's type parameters and its parameters, in their brackets. */
export function parametersOf(signature: Signature, checker: Checker): string {
  const node: Typed | undefined = signature.declaration?.resolve();
  const generics = node?.typeParameters?.map((parameter) => parameter.getText()).join(', ');
  const parameters = node?.parameters?.map((parameter) => parameterText(parameter, checker)) ?? [];
  return `${generics ? `<${generics}>` : ''}(${parameters.join(', ')})`;
}

function signatureText(signature: Signature, checker: Checker): string {
  const node: Typed | undefined = signature.declaration?.resolve();
  const result = node?.type?.getText() ?? checker.typeToString(signature.getReturnType(), undefined, FORMAT);
  return `${parametersOf(signature, checker)}: ${oneLine(result)}`;
}

/** The declaration of an export or a member: one line for each overload, or for reading and for assigning. */
export function signaturesOf(name: string, symbol: TypeSymbol, nodes: Typed[], checker: Checker): string[] {
  const find = (kind: SyntaxKind) => nodes.find((node) => node.kind === kind);
  const alias = find(SyntaxKind.TypeAliasDeclaration);
  if (alias) return [withoutComments(alias.getText()).replace(/^export /, '')];
  if (symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface)) return [];

  const modifiers = (nodes[0].getModifiers() ?? []).map((modifier) => modifier.getText());
  const prefix = modifiers
    .filter((word) => /protected|static|readonly/.test(word))
    .map((word) => `${word} `)
    .join('');
  const label = `${prefix}${/^\w+$/.test(name) ? name : `'${name}'`}${symbol.flags & SymbolFlags.Optional ? '?' : ''}`;
  // A React component's call would show the workings of its props' type, which its example shows better.
  if (symbol.flags & SymbolFlags.Variable && /^[A-Z]/.test(name)) return [];
  if (symbol.flags & (SymbolFlags.Method | SymbolFlags.Function | SymbolFlags.Variable)) {
    const overloads = checker.getNonNullableType(checker.getTypeOfSymbol(symbol)).getCallSignatures();
    if (overloads.length > 0) return overloads.map((overload) => label + signatureText(overload, checker));
  }

  const [getter, setter] = [find(SyntaxKind.GetAccessor), find(SyntaxKind.SetAccessor)?.parameters?.[0]];
  const read = typeOf(getter ?? nodes[0], checker, symbol);
  const written = setter ? typeOf(setter, checker) : read;
  if (written !== read) return [`${label}: ${written} // Reads as ${read}`];
  return [`${getter && !setter ? 'readonly ' : ''}${label}: ${read}`];
}

// Writes declarations as a reader wants them: without bodies, and with a getter and its setter as one property.
import { type Node, SyntaxKind } from 'typescript/ast';
import { type Signature, SymbolFlags, type Symbol as TypeSymbol } from 'typescript/sync';
import { inferredText, type Scope, typeText } from './type-text.ts';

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

/** The type of a parameter or a property. */
function typeOf(node: Typed, scope: Scope, symbol?: TypeSymbol): string {
  if (node.type) return typeText(node.type, scope);
  return inferredText(symbol ? scope.checker.getTypeOfSymbol(symbol) : scope.checker.getTypeAtLocation(node), scope);
}

function parameterText(parameter: Typed, scope: Scope): string {
  const name = parameter.name?.kind === SyntaxKind.Identifier ? parameter.name.getText() : 'options';
  const optional = parameter.questionToken || parameter.initializer;
  return `${parameter.dotDotDotToken ? '...' : ''}${name}${optional ? '?' : ''}: ${typeOf(parameter, scope)}`;
}

/** A signature's type parameters and its parameters, in their brackets. */
export function parametersOf(signature: Signature, scope: Scope): string {
  const node: Typed | undefined = signature.declaration?.resolve();
  const generics = node?.typeParameters?.map((parameter) => typeText(parameter, scope)).join(', ');
  const parameters = node?.parameters?.map((parameter) => parameterText(parameter, scope)) ?? [];
  return `${generics ? `<${generics}>` : ''}(${parameters.join(', ')})`;
}

function signatureText(signature: Signature, scope: Scope): string {
  const node: Typed | undefined = signature.declaration?.resolve();
  const result = node?.type ? typeText(node.type, scope) : inferredText(signature.getReturnType(), scope);
  return `${parametersOf(signature, scope)}: ${result}`;
}

/** The declaration of an export or a member: one line for each overload, or for reading and for assigning. */
export function signaturesOf(name: string, symbol: TypeSymbol, nodes: Typed[], scope: Scope): string[] {
  const { checker } = scope;
  const find = (kind: SyntaxKind) => nodes.find((node) => node.kind === kind);
  const alias = find(SyntaxKind.TypeAliasDeclaration);
  if (alias) return [typeText(alias, scope).replace(/^export /, '')];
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
    if (overloads.length > 0) return overloads.map((overload) => label + signatureText(overload, scope));
  }

  const [getter, setter] = [find(SyntaxKind.GetAccessor), find(SyntaxKind.SetAccessor)?.parameters?.[0]];
  const read = typeOf(getter ?? nodes[0], scope, symbol);
  const written = setter ? typeOf(setter, scope) : read;
  if (written !== read) return [`${label}: ${written}\n// Reads as ${read}`];
  return [`${getter && !setter ? 'readonly ' : ''}${label}: ${read}`];
}

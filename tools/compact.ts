/** Rewrites compiled modules in ways that a user's minifier cannot know to be safe. */
import type MagicString from 'magic-string';
import { type ESTree, Visitor } from 'vite';

/**
 * Turns a module's functions into arrows, which are shorter, and moves them to its start, since those are not hoisted.
 * Not for a module in a cycle of imports, whose functions may be called before it has run.
 */
export function functionsToArrows(text: MagicString, { body }: ESTree.Program): void {
  let top: number | undefined;
  for (const node of body.filter(({ type }) => type !== 'ImportDeclaration')) {
    const plain = node.type === 'FunctionDeclaration' && !node.generator;
    if (plain && node.id && node.body && !/\b(this|arguments)\b/.test(text.original.slice(node.start, node.end))) {
      text.update(node.start, node.id.end, `const ${node.id.name} = ${node.async ? 'async ' : ''}`);
      text.appendLeft(node.body.start, '=> ').appendLeft(node.end, ';\n');
      if (top !== undefined) text.move(node.start, node.end, top);
    } else top ??= node.start;
  }
}

/** A constructor or a method that passes its arguments to its base class's, and is only there for its types. */
const PASS_THROUGH = /^(?:constructor\(([\w, ]*)\) \{\s*super\(\1|(\w+)\((\w+)\) \{\s*return super\.\2\(\3)\);\s*\}$/;

/** Drops the members that change nothing: those that pass through, and fields that their constructor always assigns. */
export function dropIdleMembers(text: MagicString, program: ESTree.Program): void {
  const source = ({ start, end }: ESTree.Span) => text.original.slice(start, end);
  new Visitor({
    ClassBody({ body }) {
      const made = body.find((member) => member.type === 'MethodDefinition' && member.kind === 'constructor');
      const statements = (made?.type === 'MethodDefinition' && made.value.body?.body.map(source)) || [];
      for (const field of body) {
        if (PASS_THROUGH.test(source(field))) text.remove(field.start, field.end);
        if (field.type !== 'PropertyDefinition' || field.value || field.static || field.key.type !== 'Identifier')
          continue;
        const assignment = `this.${field.key.name} = `;
        if (statements.some((statement) => statement.startsWith(assignment))) text.remove(field.start, field.end);
      }
    },
  }).visit(program);
}

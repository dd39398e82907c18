import { expect, test } from 'vitest';
import { compactShaders } from '../../tools/shaders.ts';

const evaluate = (code: string) => new Function('inserted', `return ${compactShaders(code)}`)('X');

test('GLSL loses its comments and spare blanks, and keeps its directives and signs apart', () => {
  const source = `/* é */ \`#version 300 es
    #define A (1)
    // A comment.
    float f(float a) {
      a = a - -1.0; // Another.
    #if A
      return a + \${inserted};
    #endif
    }
    #line 1
    \${inserted}\``;
  expect(evaluate(source)).toBe(
    '#version 300 es\n#define A (1)\nfloat f(float a){a=a- -1.;\n#if A\nreturn a+ X;\n#endif\n}\n#line 1\nX',
  );
});

test('a number loses only the zeros that do not count', () => {
  expect(evaluate('`\nf(0.0, 10.0, 0.05, 10.5, 1.05, 0, v0.x);`')).toBe('\nf(0.,10.,.05,10.5,1.05,0,v0.x);');
});

test('a literal of one line is not taken for GLSL', () => {
  expect(evaluate(`\`a, b // \${inserted}\``)).toBe('a, b // X');
});

test('a comment that holds an insertion is refused', () => {
  expect(() => compactShaders(`\`\n// \${inserted}\n\``)).toThrow(/comment/);
});

test('a whole shader has short local names, and keeps those that other code may know', () => {
  const source = `\`
uniform vec2 size;
float area(vec2 scale) {
  vec2 scaled = size * scale, e = scaled.yx;
  \${\`float size = scaled.x;\`}
  return e.x * size;
}\``;
  expect(new Function(`return ${compactShaders(source, '/systems/render/any-shader.ts')}`)()).toBe(
    '\nuniform vec2 size;float area(vec2 t){vec2 n=size*t,e=n.yx;\nfloat size = n.x;\nreturn e.x*size;}',
  );
});

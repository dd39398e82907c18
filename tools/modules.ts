/** Builds one module for each source file, with its source map, in the form that bundles and gzips smallest. */
import { join } from 'node:path';
import MagicString from 'magic-string';
import type { Node } from 'typescript/ast';
import { build, minifySync, type Plugin, parseSync } from 'vite';
import * as builtins from './builtins.ts';
import { dropIdleMembers, functionsToArrows } from './compact.ts';
import { type Edit, inlineConstants, inlineMembers } from './constants.ts';
import { entrySources, root } from './entries.ts';
import { shortenEqualities } from './equality.ts';
import { renameTables, shortenNames } from './internal-names.ts';
import { callKernelsDirectly } from './kernel-names.ts';
import { type Module, orderModules } from './order.ts';
import { withProgram } from './program.ts';
import { SHADER_MODULES, shaderEdits } from './shaders.ts';

const BUILTINS = join(root, 'tools/builtins.ts');

/** The imports and exports of a minified module, which a bundle does not have. */
const LINKS = /\b(import|export)\{.*?\}(from".+?")?;/g;

/** Where to import `Math.max` and its like from. */
function builtinImports(): Record<string, [string, string]> {
  const ownerOf = (name: string) => (name in Math ? 'Math' : name in Object ? 'Object' : 'Array');
  return Object.fromEntries(Object.keys(builtins).map((name) => [`${ownerOf(name)}.${name}`, [BUILTINS, name]]));
}

const result = (text: MagicString) => ({ code: text.toString(), map: text.generateMap({ hires: 'boundary' }) });

/** The files and packages that some imports lead to. */
function reachedFrom(imports: string[], chunks: Record<string, { imports: string[] }>): Set<string> {
  const reached = new Set(imports);
  for (const name of reached) for (const next of chunks[name]?.imports ?? []) reached.add(next);
  return reached;
}

const editSources = (edits: Map<string, Edit[]>): Plugin => ({
  name: 'edit-sources',
  enforce: 'pre',
  transform(code, id) {
    if (id.endsWith('.ts') && !id.endsWith('/builtins.ts') && !edits.has(id))
      throw new Error(`The type checker has not seen ${id}`);
    const text = new MagicString(code);
    for (const edit of edits.get(id) ?? []) text.update(...edit);
    if (SHADER_MODULES.test(id)) for (const edit of shaderEdits(code, id)) text.update(...edit);
    return result(text);
  },
});

const compactModules: Plugin = {
  name: 'compact-modules',
  renderChunk(code, { fileName, imports }, _options, { chunks }) {
    const [text, { program }] = [new MagicString(code), parseSync(fileName, code)];
    dropIdleMembers(text, program);
    if (!reachedFrom(imports, chunks).has(fileName)) functionsToArrows(text, program);
    return result(text);
  },
};

function renameProperties(names: Record<string, string>): Plugin {
  const mangleProps = { include: new RegExp(`^(${Object.keys(names).join('|')})$`), cache: names };
  const options = {
    compress: false,
    mangle: false,
    mangleProps,
    codegen: { removeWhitespace: false },
    sourcemap: true,
  };
  return {
    name: 'rename-properties',
    renderChunk(code, { fileName }) {
      const { errors, ...renamed } = minifySync(fileName, code, options);
      if (errors.length) throw new Error(`${fileName}: ${errors[0].message}`);
      return renamed;
    },
  };
}

/** Each cycle of imports as one module, entered by its first name, so that no order can change how it runs. */
function joinCycles(names: string[], chunks: Record<string, { code: string; imports: string[] }>): Module[] {
  const reached = new Map(names.map((name) => [name, reachedFrom([name], chunks)]));
  const cycleOf = (name: string) =>
    names.filter((other) => reached.get(name)?.has(other) && reached.get(other)?.has(name));
  const textOf = (name: string) => minifySync(name, chunks[name].code, { module: true }).code.replaceAll(LINKS, '');
  return names
    .map(cycleOf)
    .filter(([name], index) => name === names[index])
    .map((cycle) => ({
      name: cycle[0],
      text: cycle.map(textOf).join(''),
      imports: cycle.flatMap((name) => chunks[name].imports).map((name) => cycleOf(name)[0] ?? name),
    }));
}

/** Starts the main entry point with bare imports of the binaries, the dependencies and then the engine's modules. */
const orderImports: Plugin = {
  name: 'order-imports',
  generateBundle(_options, files) {
    const built = Object.values(files).filter((file) => file.type === 'chunk');
    const chunks = Object.fromEntries(built.map((chunk) => [chunk.fileName, chunk]));
    const entry = chunks['engine/index.js'];
    const reached = [...reachedFrom(entry.imports, chunks)].sort();
    const first = [...reached.filter((name) => name.endsWith('binary.js')), ...reached.filter((name) => !chunks[name])];
    const modules = joinCycles(
      reached.filter((name) => !first.includes(name)),
      chunks,
    );
    const lines = [...first, ...orderModules(modules)].map((name) => `import '${chunks[name] ? '../' : ''}${name}';\n`);
    entry.code = lines.join('') + entry.code;
  },
};

/** Writes the modules to a folder, given the public declarations. Returns the short name of each internal name. */
export async function buildModules(outDir: string, declarationFiles: string[]): Promise<Record<string, string>> {
  const { names, edits } = withProgram(declarationFiles, (program) => {
    const names = shortenNames(program);
    const editsOf = (nodes: Node[]) => [
      ...inlineMembers(nodes, program.checker),
      ...inlineConstants(nodes, program.checker),
      ...shortenEqualities(nodes, program.checker),
      ...callKernelsDirectly(nodes, program.checker),
      ...renameTables(nodes, names),
    ];
    return { names, edits: new Map(Array.from(program.sources, ([path, nodes]) => [path, editsOf(nodes)])) };
  });
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [editSources(edits), compactModules, renameProperties(names), orderImports],
    build: {
      outDir,
      target: 'es2022',
      emptyOutDir: false,
      minify: false,
      sourcemap: true,
      reportCompressedSize: false,
      lib: { entry: Object.values(entrySources()), formats: ['es'] },
      rolldownOptions: {
        checks: { bundlerTimings: false },
        transform: { inject: builtinImports() },
        external: /^[@a-z][^:]+$/,
        output: { preserveModules: true, preserveModulesRoot: root, entryFileNames: '[name].js' },
      },
    },
  });
  return names;
}

/** Builds one module for each source file, with its source map, in the form that bundles and gzips smallest. */
import MagicString from 'magic-string';
import type { Node } from 'typescript/ast';
import { build, minifySync, type Plugin, parseSync } from 'vite';
import { dropAssignedFields, functionsToArrows } from './compact.ts';
import { type Edit, inlineConstants, inlineMembers } from './constants.ts';
import { entrySources, root } from './entries.ts';
import { renameTables, shortenNames } from './internal-names.ts';
import { orderingImports } from './order.ts';
import { withProgram } from './program.ts';
import { SHADER_MODULES, shaderEdits } from './shaders.ts';

const result = (text: MagicString) => ({ code: text.toString(), map: text.generateMap({ hires: 'boundary' }) });

const editSources = (edits: Map<string, Edit[]>): Plugin => ({
  name: 'edit-sources',
  enforce: 'pre',
  transform(code, id) {
    if (id.endsWith('.ts') && !edits.has(id)) throw new Error(`The type checker has not seen ${id}`);
    const text = new MagicString(code);
    for (const edit of edits.get(id) ?? []) text.update(...edit);
    if (SHADER_MODULES.test(id)) for (const edit of shaderEdits(code, id)) text.update(...edit);
    return result(text);
  },
});

const compactModules: Plugin = {
  name: 'compact-modules',
  renderChunk(code, { fileName, imports }, _options, { chunks }) {
    const reached = new Set(imports);
    for (const file of reached) for (const next of chunks[file]?.imports ?? []) reached.add(next);
    const [text, { program }] = [new MagicString(code), parseSync(fileName, code)];
    dropAssignedFields(text, program);
    if (!reached.has(fileName)) functionsToArrows(text, program);
    if (fileName === 'engine/index.js') text.prepend(orderingImports([...reached]));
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

/** Writes the modules to a folder, given the public declarations. Returns the short name of each internal name. */
export async function buildModules(outDir: string, declarationFiles: string[]): Promise<Record<string, string>> {
  const { names, edits } = withProgram(declarationFiles, (program) => {
    const names = shortenNames(program);
    const editsOf = (nodes: Node[]) => [
      ...inlineMembers(nodes, program.checker),
      ...inlineConstants(nodes, program.checker),
      ...renameTables(nodes, names),
    ];
    return { names, edits: new Map(Array.from(program.sources, ([path, nodes]) => [path, editsOf(nodes)])) };
  });
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [editSources(edits), compactModules, renameProperties(names)],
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
        external: /^[@a-z][^:]+$/,
        output: { preserveModules: true, preserveModulesRoot: root, entryFileNames: '[name].js' },
      },
    },
  });
  return names;
}

/**
 * Cuts the compiled kernels into a core and its extras, with no function in both. The extras import the core's memory,
 * functions and globals. The core calls them through a table, which they fill when they are instantiated.
 */
import binaryen from 'binaryen';
import { placeAmongNeighbours } from './neighbours.ts';
import { shortName } from './short-name.ts';

type Module = binaryen.Module;

/** One binary. Its imports all come from a module named ''. */
export interface Part {
  bytes: Uint8Array;
  /** The short name of each export that JavaScript uses, by its name in the source. */
  exports: Record<string, string>;
}

const TABLE = 'extras';
const MEMORY = '0';
const { Features } = binaryen;
const FEATURES =
  Features.SIMD128 |
  Features.MutableGlobals |
  Features.SignExt |
  Features.NontrappingFPToInt |
  Features.BulkMemory |
  Features.BulkMemoryOpt;

const list = <T>(length: number, item: (index: number) => T) => Array.from({ length }, (_, index) => item(index));
const functionsOf = (module: Module) =>
  list(module.getNumFunctions(), (index) => binaryen.getFunctionInfo(module.getFunctionByIndex(index)));
const globalsOf = (module: Module) =>
  list(module.getNumGlobals(), (index) => binaryen.getGlobalInfo(module.getGlobalByIndex(index)));
const exportsOf = (module: Module) =>
  list(module.getNumExports(), (index) => binaryen.getExportInfo(module.getExportByIndex(index)));

/** Removes what nothing leads to, and returns the names of the functions and globals that are left. */
function shake(module: Module): { functions: string[]; globals: string[] } {
  module.runPasses(['remove-unused-module-elements']);
  return { functions: functionsOf(module).map(({ name }) => name), globals: globalsOf(module).map(({ name }) => name) };
}

/** Replaces each of these functions with a call to the table's slot of the same index. */
function callThroughTable(module: Module, slots: string[]): void {
  module.addTable(TABLE, slots.length, slots.length);
  for (const [slot, name] of slots.entries()) {
    const { params, results } = binaryen.getFunctionInfo(module.getFunction(name));
    const values = binaryen.expandType(params).map((type, index) => module.local.get(index, type));
    module.removeFunction(name);
    module.addFunction(
      name,
      params,
      results,
      [],
      module.call_indirect(TABLE, module.i32.const(slot), values, params, results),
    );
  }
}

function emit(module: Module, debug: boolean): Uint8Array {
  shake(module);
  if (!debug) {
    // This folds the calls through the table into their callers. Later rounds still find a little.
    for (let round = 0; round < 4; round++) module.optimize();
    const defined = functionsOf(module).filter(({ base }) => !base);
    placeAmongNeighbours(module, defined);
  }
  if (!module.validate()) throw new Error('A binary of the kernels is not valid');
  return module.emitBinary();
}

/**
 * Moves the exports named in `optional`, with all that only they lead to, out of the core. `host` has the short name of
 * each of the core's imports.
 */
export function split(whole: Uint8Array, optional: string[], debug: boolean) {
  // The compiler leaves this on, under which a function that only another binary calls counts as dead.
  binaryen.setClosedWorld(false);
  binaryen.setDebugInfo(debug);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(2);
  binaryen.setTrapsNeverHappen(!debug);
  const read = () => binaryen.readBinaryWithFeatures(whole, FEATURES);
  const [probe, core, extras] = [read(), read(), read()];
  const entries = exportsOf(probe).filter(({ kind }) => kind === binaryen.ExternalFunction);
  const moved = entries.filter(({ name }) => optional.includes(name));
  const calledOut = functionsOf(probe).filter(({ base }) => base);
  for (const { name } of moved) probe.removeExport(name);
  callThroughTable(probe, [...new Set(moved.map(({ value }) => value))]);
  const staying = shake(probe);
  const slots = staying.functions.filter((name) => moved.some(({ value }) => value === name));

  const names = new Map<string, string>();
  const short = (name: string) => {
    if (!names.has(name)) names.set(name, shortName(names.size));
    return names.get(name) as string;
  };
  const exportAll = (module: Module, kernels: typeof entries) => {
    for (const { name } of exportsOf(module)) module.removeExport(name);
    for (const { value } of kernels) module.addFunctionExport(value, short(value));
    return Object.fromEntries(kernels.map(({ name, value }) => [name, short(value)]));
  };
  const coreExports = exportAll(
    core,
    entries.filter((entry) => !moved.includes(entry)),
  );
  const extraExports = exportAll(
    extras,
    moved.filter(({ value }) => !slots.includes(value)),
  );

  for (const { name, base, params, results } of functionsOf(extras)) {
    if (!base && (slots.includes(name) || !staying.functions.includes(name))) continue;
    extras.removeFunction(name);
    extras.addFunctionImport(name, '', name, params, results);
  }
  for (const { name, type, mutable } of globalsOf(extras)) {
    if (!mutable || !staying.globals.includes(name)) continue;
    extras.removeGlobal(name);
    extras.addGlobalImport(name, '', name, type, true);
  }
  // This drops the static data and its initialiser, which the core has.
  extras.setMemory(0, -1, null, [], false, false, MEMORY);
  extras.setStart(0);
  extras.addMemoryImport(MEMORY, '', short('memory'));
  extras.addTable(TABLE, slots.length, slots.length);
  extras.addTableImport(TABLE, '', short(TABLE));
  extras.addActiveElementSegment(TABLE, TABLE, slots, extras.i32.const(0));
  shake(extras);

  core.addMemoryExport(MEMORY, short('memory'));
  callThroughTable(core, slots);
  core.addTableExport(TABLE, short(TABLE));
  for (const { name, params, results } of functionsOf(extras).filter(({ base }) => base)) {
    if (!names.has(name)) core.addFunctionExport(name, short(name));
    extras.addFunctionImport(name, '', short(name), params, results);
  }
  for (const { name, type } of globalsOf(extras).filter(({ base }) => base)) {
    core.addGlobalExport(name, short(`global ${name}`));
    extras.addGlobalImport(name, '', short(`global ${name}`), type, true);
  }
  for (const { name, params, results } of calledOut) core.addFunctionImport(name, '', short(name), params, results);

  return {
    host: Object.fromEntries(calledOut.map(({ base, name }) => [base as string, short(name)])),
    core: { bytes: emit(core, debug), exports: { memory: short('memory'), ...coreExports } } satisfies Part,
    extras: { bytes: emit(extras, debug), exports: extraExports } satisfies Part,
  };
}

import binaryen from 'binaryen';

/** Functions are compared by their runs of this many instructions. */
const RUN = 6;
/** The next function is the one most like this many before it. */
const RECENT = 3;

function runsOf(body: binaryen.ExpressionRef): string[] {
  const instructions = binaryen.emitText(body).match(/(?<=\()[\w.]+/g) ?? [];
  return [...new Set(instructions.map((_, at) => instructions.slice(at, at + RUN).join()))];
}

/** Puts a module's functions beside those that are like them, since gzip spends fewer bits on a near repeat. */
export function placeAmongNeighbours(module: binaryen.Module, functions: binaryen.FunctionInfo[]): void {
  const left = functions.map((info) => ({ ...info, runs: runsOf(info.body) }));
  const placed: typeof left = [];
  while (left.length) {
    const recent = new Set(placed.slice(-RECENT).flatMap(({ runs }) => runs));
    const likeness = left.map(({ runs }) => runs.filter((run) => recent.has(run)).length / runs.length);
    placed.push(...left.splice(likeness.indexOf(Math.max(...likeness)), 1));
  }
  for (const { name, params, results, vars, body } of placed) {
    module.removeFunction(name);
    module.addFunction(name, params, results, vars, body);
  }
}

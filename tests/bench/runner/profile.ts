import type { CpuProfile } from './probes.ts';

type CallFrame = CpuProfile['nodes'][number]['callFrame'];

/** The time that a profile's samples spent in one function's own code. */
export interface SelfTime {
  name: string;
  /** The source file and line, or nothing for WebAssembly and the browser's own functions. */
  location: string;
  ms: number;
}

/** The runner's wait for the GPU, and the time in which no script runs, are no contestant's work. */
const EXCLUDED = new Set(['drain', '(idle)', '(program)']);

/** Sums a profile's samples by function, whoever called it, and sorts the functions from the slowest down. */
export function selfTimes(profile: CpuProfile, locate: (frame: CallFrame) => string): SelfTime[] {
  const { nodes, samples, timeDeltas } = profile;
  const nodesById = new Map(nodes.map((node) => [node.id, node]));
  const functions = new Map<string, SelfTime>();
  const functionsByNode = new Map<number, SelfTime>();
  function visit(id: number): void {
    const { callFrame, children = [] } = nodesById.get(id);
    if (EXCLUDED.has(callFrame.functionName)) return;
    const [name, location] = [callFrame.functionName || '(anonymous)', locate(callFrame)];
    const key = `${name} ${location}`;
    if (!functions.has(key)) functions.set(key, { name, location, ms: 0 });
    functionsByNode.set(id, functions.get(key));
    children.forEach(visit);
  }
  visit(nodes[0].id);
  for (const [index, id] of samples.entries()) {
    // A sample lasts until the next one, and the deltas are microseconds.
    if (functionsByNode.has(id)) functionsByNode.get(id).ms += (timeDeltas[index + 1] ?? 0) / 1000;
  }
  return [...functions.values()].filter(({ ms }) => ms > 0).sort((a, b) => b.ms - a.ms);
}

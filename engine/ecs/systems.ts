import { type Phase, phases, type World } from '../../components/world/world.ts';
import { requireWorld } from '../actors/tree.ts';
import { checkKeys, enumType, functionType, parseValue } from '../values/value-type.ts';

/** Your own work in a frame, given the milliseconds since the last. Return true to have another frame. */
export type FrameSystem = (world: World, elapsed: number) => unknown;

/** Users' systems by phase. A list is replaced, never changed, so one that is added during its phase waits a frame. */
const rosters = (): Partial<Record<Phase, readonly FrameSystem[]>> => ({});

/** Runs a system in every frame, after the engine's own work in a phase. Returns the function that removes it. */
export function addSystem(
  world: World,
  phase: Phase,
  system: FrameSystem,
  options: { signal?: AbortSignal } = {},
): () => void {
  requireWorld(world, 'addSystem');
  parseValue(enumType(phases), phase, 'addSystem', 'the phase');
  parseValue(functionType, system, 'addSystem', 'the system');
  checkKeys(options, ['signal'], 'addSystem');
  const { signal } = options;
  const all = world.resource(rosters);
  let active = true;
  const run: FrameSystem = (_, elapsed) => {
    try {
      if (active && !world.closed && system(world, elapsed) === true) world.wake();
    } catch (error) {
      world.report(error);
    }
  };
  const remove = () => {
    active = false;
    all[phase] = all[phase]?.filter((other) => other !== run);
    signal?.removeEventListener('abort', remove);
  };
  if (signal?.aborted) return remove;
  signal?.addEventListener('abort', remove);
  if (!all[phase]) {
    world.systems[phase].add((_, elapsed) => {
      for (const each of all[phase] ?? []) each(world, elapsed);
    });
  }
  all[phase] = [...(all[phase] ?? []), run];
  world.wake();
  return remove;
}

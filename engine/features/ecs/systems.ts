import { type Phase, phases } from '../../../components/phases.ts';
import type { EntityWorld } from '../../../components/world/entities.ts';
import type { World } from '../../../components/world/world.ts';
import { requireWorld } from '../../core/tree.ts';
import { enableSystems } from '../../frame.ts';
import { checkKeys } from '../../values/options.ts';
import { enumType, functionType, parseValue } from '../../values/value-type.ts';

/** Your own work in a frame, given the world and the milliseconds since the last. Return true to have another frame. */
export type FrameSystem = (world: EntityWorld, elapsed: number) => unknown;

interface Registration {
  system: FrameSystem;
  active: boolean;
}

/** Users' systems by phase. A list is replaced, never changed, so one that is added during its phase waits a frame. */
const userSystems = (): Partial<Record<Phase, readonly Registration[]>> => ({});

function runUserSystems(world: World, elapsed: number, phase: Phase): void {
  for (const registration of world.resource(userSystems)[phase] ?? []) {
    const { system, active } = registration;
    try {
      if (active && !world.closed && system(world.entities, elapsed) === true) world.wake();
    } catch (error) {
      world.report(error);
    }
  }
}

/**
 * Runs a system in every frame, after the engine's own work in a phase. Returns the function that removes it.
 * Aborting `options.signal` removes it too.
 *
 * @example
 * addSystem(stage.world, 'animate', (world, elapsed) => {
 *   coin.rotation += 0.1 * elapsed;
 *   return true;
 * });
 */
export function addSystem(
  stageWorld: EntityWorld,
  phase: Phase,
  system: FrameSystem,
  options: { signal?: AbortSignal } = {},
): () => void {
  const world = requireWorld(stageWorld, 'addSystem');
  parseValue(enumType(phases), phase, 'addSystem', 'the phase');
  parseValue(functionType, system, 'addSystem', 'the system');
  checkKeys(options, ['signal'], 'addSystem');
  const { signal } = options;
  const all = world.resource(userSystems);
  const registration = { system, active: true };
  const remove = () => {
    registration.active = false;
    all[phase] = all[phase]?.filter((other) => other !== registration);
    signal?.removeEventListener('abort', remove);
  };
  if (signal?.aborted) return remove;
  signal?.addEventListener('abort', remove);
  enableSystems(world, { runUserSystems });
  all[phase] = [...(all[phase] ?? []), registration];
  world.wake();
  return remove;
}

import { type Context, createContext, use, useInsertionEffect, useLayoutEffect, useRef } from 'react';
import { addSystem, type Phase, type Stage, TroupeError } from '../../index.ts';
import { callUrgently } from './priority.ts';

/** The stage that a component is rendered on. */
export const StageContext: Context<Stage | null> = /* @__PURE__ */ createContext<Stage | null>(null);

/**
 * The stage that the component is on. It must be rendered inside `<Stage>` or by `createRoot`.
 *
 * @example
 * const stage = useStage();
 * const pause = () => stage.set({ paused: true });
 */
export function useStage(): Stage {
  const stage = use(StageContext);
  if (stage) return stage;
  throw new TroupeError('invalid-value', 'useStage and useFrame need a stage. Call them in a child of <Stage>.');
}

/**
 * Calls a function in every frame, with the milliseconds since the last. The stage does not sleep meanwhile, so pass null
 * while there is nothing to do. It runs after the engine's own work in a phase, by default after the animations.
 *
 * @example
 * const coin = useRef<troupe.Actor>(null);
 * useFrame((elapsed) => coin.current?.set({ rotation: coin.current.rotation + 0.1 * elapsed }));
 */
export function useFrame(callback: ((elapsed: number) => unknown) | null, phase: Phase = 'animate'): void {
  const stage = useStage();
  const latest = useRef(callback);
  useInsertionEffect(() => {
    latest.current = callback;
  });
  const running = !!callback;
  useLayoutEffect(() => {
    if (!running || stage.destroyed) return undefined;
    return addSystem(stage.world, phase, (_, elapsed) => {
      if (latest.current) callUrgently(latest.current, elapsed);
      return true;
    });
  }, [stage, phase, running]);
}

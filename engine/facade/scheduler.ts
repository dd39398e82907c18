/** A source of frames that is silent until one is asked for. */
export interface Scheduler {
  /** Asks for one frame; asking again before it comes changes nothing. */
  request(): void;
  /** Withdraws the request. */
  cancel(): void;
}

/** The time between frames where there is no display to follow. */
const FALLBACK_INTERVAL = 16;

/** Runs `frame` on animation frames, with the time since the last one or, after a rest, since the request. */
export function createScheduler(frame: (elapsed: number) => void): Scheduler {
  const display = typeof requestAnimationFrame === 'function';
  let cancel: (() => void) | undefined;
  let inFrame = false;
  let last = 0;
  const run = (time = performance.now()) => {
    const elapsed = Math.max(0, time - last);
    last = Math.max(last, time);
    cancel = undefined;
    inFrame = true;
    try {
      frame(elapsed);
    } finally {
      inFrame = false;
    }
  };
  return {
    request() {
      if (cancel) return;
      if (!inFrame) last = performance.now();
      const id = display ? requestAnimationFrame(run) : setTimeout(run, FALLBACK_INTERVAL);
      cancel = () => (display ? cancelAnimationFrame(id as number) : clearTimeout(id));
    },
    cancel() {
      cancel?.();
      cancel = undefined;
    },
  };
}

// A checkpoint is a place on a timeline that sends a signal when it is passed: a marker, or an end of a group's member.
import { lastPassing } from '../../../../base/search.ts';
import type { Transition } from '../transition.ts';

/** A place on a timeline, and what happens when it is passed. */
export interface Checkpoint {
  /** The place, as a share of the iteration. */
  at: number;
  /** Runs when it has been passed so many `times` since the last frame, the last time in this direction. */
  onPassed(times: number, backward: boolean): void;
}

/** A place counts as reached this share of an iteration early, since a sum of frames' lengths is rarely exact. */
const TOLERANCE = 1e-9;

/** How many iterations a transition has played, including the share of the current one. */
export const iterationsPlayed = (run: Transition): number =>
  run.lap + (run.$backward ? 1 - run.$position : run.$position);

/** Those of some sorted checkpoints that may have been passed since a transition had played `before` iterations. */
function candidates(run: Transition, before: number, checkpoints: readonly Checkpoint[]): readonly Checkpoint[] {
  if (before < run.lap) return checkpoints;
  const positionBefore = run.$backward ? 1 - (before - run.lap) : before - run.lap;
  const countBelow = (limit: number) =>
    lastPassing(0, checkpoints.length - 1, (index) => checkpoints[index].at < limit) + 1;
  const [low, high] = [Math.min(positionBefore, run.$position), Math.max(positionBefore, run.$position)];
  return checkpoints.slice(countBelow(low - 2 * TOLERANCE), countBelow(high + 2 * TOLERANCE));
}

/** How often a transition has passed a checkpoint since `before`, and when and in which direction it last did. */
function countPasses(checkpoint: Checkpoint, run: Transition, before: number, autoReverse: boolean) {
  const { lap: current } = run;
  const now = iterationsPlayed(run);
  const passes = { checkpoint, times: 0, latest: -1, backward: false };
  // With `autoReverse` the directions alternate, so iterations at an even and an odd distance from this one count apart.
  for (let parity = 0; parity < 2; parity++) {
    const backward = run.$backward !== (autoReverse && parity === 1);
    const share = backward ? 1 - checkpoint.at : checkpoint.at;
    const first = Math.max(0, Math.floor(before - share + TOLERANCE) + 1);
    // Where it turns round, the end of one iteration and the start of the next are the same moment, which counts once.
    let last = Math.min(autoReverse && !share ? 0 : current, Math.floor(now - share + TOLERANCE));
    if ((current - last + parity) % 2) last--;
    if (last < first) continue;
    passes.times += Math.floor((last - first) / 2) + 1;
    if (last + share > passes.latest) Object.assign(passes, { latest: last + share, backward });
  }
  return passes;
}

/**
 * Reports the checkpoints that a transition has passed since it had played `before` iterations. Each is reported once,
 * in the order of time. The checkpoints must be sorted by their places.
 */
export function passCheckpoints(
  run: Transition,
  before: number,
  autoReverse: boolean,
  checkpoints: readonly Checkpoint[],
): void {
  const passed = candidates(run, before, checkpoints)
    .map((checkpoint) => countPasses(checkpoint, run, before, autoReverse))
    .filter(({ times }) => times > 0);
  if (run.$backward) passed.reverse();
  passed.sort((a, b) => a.latest - b.latest);
  for (const { checkpoint, times, backward } of passed) checkpoint.onPassed(times, backward);
}

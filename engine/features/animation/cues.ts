import { ClockState } from '../../../components/clock.ts';
import type { Transition } from './transition.ts';

/** Something that happens as a timeline passes a place. */
export interface Cue {
  /** The place, as a share of the lap. */
  at: number;
  /** It was passed this many times since the last frame, the last time in this direction. */
  fire(times: number, backward: boolean): void;
}

/** Laps forgiven, since a sum of ticks is rarely exact. */
const TOLERANCE = 1e-9;

const isBackward = (run: Transition) => run.$last?.backward ?? run.$is(ClockState.backward);

/** How many laps a transition has played, with the share of the current one. */
export const lapsPlayed = (run: Transition): number => run.lap + (isBackward(run) ? 1 - run.$position : run.$position);

/** Fires the cues that a transition has passed since it had played `before` laps, each once, in the order of time. */
export function passCues(run: Transition, before: number, autoReverse: boolean, cues: readonly Cue[]): void {
  const { lap } = run;
  const now = lapsPlayed(run);
  const passed = [];
  for (const cue of cues) {
    let [times, latest, backward] = [0, -1, false];
    // Every other lap may run the other way, so the laps like this one and the others are counted apart.
    for (let other = 0; other < 2; other++) {
      const reversed = isBackward(run) !== (autoReverse && other === 1);
      const share = reversed ? 1 - cue.at : cue.at;
      const first = Math.max(0, Math.floor(before - share + TOLERANCE) + 1);
      // Where it turns round, the end of one lap and the start of the next are one moment.
      let last = Math.min(autoReverse && !share ? 0 : lap, Math.floor(now - share + TOLERANCE));
      if ((lap - last + other) % 2) last--;
      if (last < first) continue;
      times += Math.floor((last - first) / 2) + 1;
      if (last + share > latest) [latest, backward] = [last + share, reversed];
    }
    if (times) passed.push({ cue, times, latest, backward });
  }
  if (isBackward(run)) passed.reverse();
  for (const { cue, times, backward } of passed.sort((a, b) => a.latest - b.latest)) cue.fire(times, backward);
}

import { lapsPlayed, passCues } from './cues.ts';
import type { Timeline } from './timeline.ts';
import type { Transition } from './transition.ts';

/** Passes the signals of a playing on to its timeline, with the cues that it passes between them. */
export function relaySignals(timeline: Timeline, run: Transition): void {
  let started = false;
  const cue = () => {
    if (!started || run !== timeline.$run) return;
    const { $cued: cued } = timeline;
    timeline.$cued = lapsPlayed(run);
    timeline.$cues ??= timeline.$listCues();
    passCues(run, cued, timeline.autoReverse, timeline.$cues);
  };
  run.on('started', () => {
    started = true;
    timeline.$deliver('started', undefined);
  });
  run.on('completed', (laps) => timeline.$deliver('completed', laps));
  run.on('new-frame', (elapsed) => {
    timeline.$deliver('new-frame', elapsed);
    cue();
  });
  run.on('stopped', (finished) => {
    // One that is overridden between two frames has passed markers since the first.
    cue();
    const named = run.$host.$animationState?.named;
    const leaves = finished && timeline.removeOnComplete && run === timeline.$run;
    if (leaves && named?.get(run.name) === timeline) named.delete(run.name);
    timeline.$deliver('stopped', finished);
  });
}

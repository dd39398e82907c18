import type { Transition } from '../transition.ts';
import { iterationsPlayed, passCheckpoints } from './checkpoints.ts';
import type { Timeline } from './timeline.ts';

/** Makes a timeline send the signals of one of its playings, and between them those of the checkpoints that it passes. */
export function forwardSignals(timeline: Timeline, run: Transition): void {
  let started = false;
  const reportCheckpoints = () => {
    if (!started || run !== timeline.$run) return;
    const before = timeline.$checkedUpTo;
    timeline.$checkedUpTo = iterationsPlayed(run);
    timeline.$checkpoints ??= timeline.$listCheckpoints().sort((a, b) => a.at - b.at);
    passCheckpoints(run, before, timeline.autoReverse, timeline.$checkpoints);
  };
  run.on('started', () => {
    started = true;
    timeline.$deliver('started', undefined);
  });
  run.on('completed', (laps) => timeline.$deliver('completed', laps));
  run.on('new-frame', (elapsed) => {
    timeline.$deliver('new-frame', elapsed);
    reportCheckpoints();
  });
  run.on('stopped', (finished) => {
    // A playing that is overridden between two frames may have passed checkpoints since the first of them.
    reportCheckpoints();
    const named = run.$host.$animationState?.named;
    const leaves = finished && timeline.removeOnComplete && run === timeline.$run;
    if (leaves && named?.get(run.name) === timeline) named.delete(run.name);
    timeline.$deliver('stopped', finished);
  });
}

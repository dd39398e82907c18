/** Where a pointer was, and when. */
export interface PointerSample {
  stageX: number;
  stageY: number;
  timeStamp: number;
}

/** A velocity is averaged over this many milliseconds: enough to smooth it, and few enough to forget a pause. */
const AVERAGING_TIME = 100;
/** Injected samples may all have the same time stamp, so their number needs a limit of its own. */
const MAX_SAMPLES = 100;

/** Adds a sample to a pointer's recent ones, and returns its velocity along x and y in pixels a millisecond. */
export function trackVelocity(samples: PointerSample[], latest: PointerSample): [number, number] {
  samples.push(latest);
  const oldestIsStale = () => latest.timeStamp - samples[0].timeStamp > AVERAGING_TIME || samples.length > MAX_SAMPLES;
  while (samples.length > 2 && oldestIsStale()) samples.shift();
  const [oldest] = samples;
  const time = latest.timeStamp - oldest.timeStamp;
  return time > 0 ? [(latest.stageX - oldest.stageX) / time, (latest.stageY - oldest.stageY) / time] : [0, 0];
}

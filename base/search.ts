/**
 * The last index from `low` to `high` that passes a test which holds up to some point, or `low - 1`.
 * It searches outwards from `guess`, so a good guess costs two tests.
 */
export function lastPassing(low: number, high: number, passes: (index: number) => boolean, guess = low): number {
  let [good, bad] = [low - 1, high + 1];
  for (let step = 1, probe = Math.max(low, Math.min(guess, high)); good + 1 < bad; step *= 2) {
    if (passes(probe)) [good, probe] = [probe, probe + step];
    else [bad, probe] = [probe, probe - step];
    if (probe <= good || probe >= bad) probe = (good + bad) >> 1;
  }
  return good;
}

/** FUZZ=long runs up to a hundred times as many cases, and FUZZ_SEED chooses other ones. */
const long = process.env.FUZZ === 'long';

/** fast-check's parameters for a fuzzer whose quick mode runs `count` cases, and whose long mode ends after `seconds`. */
export const runs = (count, seconds = 10) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  ...(long ? { numRuns: 100 * count, interruptAfterTimeLimit: 1000 * seconds } : { numRuns: count }),
});

/** A fuzzer's time-out. */
export const timeout = long ? 600_000 : 120_000;

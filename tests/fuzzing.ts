import fc from 'fast-check';

/** FUZZ=long runs up to a hundred times as many cases, and FUZZ_SEED chooses other ones. */
export const isLong = process.env.FUZZ === 'long';

/** fast-check's parameters for a fuzzer whose quick mode runs `count` cases, and whose long mode ends after `seconds`. */
export const runs = (count, seconds = 10) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  ...(isLong ? { numRuns: 100 * count, interruptAfterTimeLimit: 1000 * seconds } : { numRuns: count }),
});

/** How many operations each random-operation test must play, if FUZZ_OPERATIONS says. */
const operations = Number(process.env.FUZZ_OPERATIONS ?? 0);

/**
 * Has `play` play random cases, of which the quick mode has `count`. It returns the number of operations in each. For a
 * stated number of operations, the cases come in batches with consecutive seeds.
 */
export async function playOperations(name, cases, count, play) {
  let played = 0;
  const property = fc.asyncProperty(cases, async (each) => {
    played += await play(each);
  });
  const parameters = runs(count, 100);
  let { seed } = parameters;
  if (!operations) await fc.assert(property, parameters);
  while (played < operations) await fc.assert(property, { seed: seed++, numRuns: count });
  if (isLong) console.info(`Played ${played} operations on ${name}.`);
}

/** A fuzzer's time-out. A stated number of operations may take any time. */
export const timeout = operations ? 0 : isLong ? 600_000 : 120_000;

import type { Figures, Goal, Scenario, Summary } from '../scenario.ts';
import { type Check, checkAnswer, checkPicture } from './checks.ts';
import type { Measurement } from './measure.ts';
import type { SelfTime } from './profile.ts';

/** A scenario's results, as they are printed and saved. Records are keyed by the entries' names. */
export interface Outcome extends Pick<Scenario, 'name' | 'frames' | 'headline'> {
  figures: Record<string, Figures>;
  /** The entries that could not run. A baseline may lack what a scene needs, which is no fault of this checkout. */
  errors: { entry: string; message: string; onBaseline: boolean }[];
  checks: (Check & { entry: string })[];
  goals: (Omit<Goal, 'value'> & { value: number; met: boolean })[];
  /** Each entry's functions from the slowest down, if it was profiled. */
  selfTimes?: Record<string, SelfTime[]>;
}

/** Gives an empty list for a goal that needs an entry which did not run. */
function judgeGoal(goal: Goal, figures: Outcome['figures']): Outcome['goals'] {
  let complete = true;
  const value = goal.value((entry) => {
    complete &&= entry in figures;
    return figures[entry] ?? ({ phases: {} } as Figures);
  });
  const met = value >= (goal.atLeast ?? -Infinity) && value <= (goal.atMost ?? Infinity);
  return complete ? [{ ...goal, value, met }] : [];
}

/** Applies a scenario's checks and goals to the results, which are in the order of its entries. */
export function judge(scenario: Scenario, results: (Measurement | Error)[]): Outcome {
  const { name, frames, headline = 'median', entries, pictureTolerance, answerTolerance } = scenario;
  const outcome: Outcome = { name, frames, headline, figures: {}, errors: [], checks: [], goals: [] };
  let reference: Measurement | undefined;
  for (const [index, result] of results.entries()) {
    const { name: entry, checkout } = entries[index];
    if (result instanceof Error) {
      outcome.errors.push({ entry, message: result.message, onBaseline: checkout !== undefined });
      continue;
    }
    outcome.figures[entry] = result.figures;
    reference ??= result;
    if (result === reference) continue;
    const { pictures, answer } = result;
    if (pictures) outcome.checks.push({ entry, ...checkPicture(reference.pictures, pictures.last, pictureTolerance) });
    if (answer) outcome.checks.push({ entry, ...checkAnswer(reference.answer, answer, answerTolerance) });
  }
  outcome.goals = scenario.goals.flatMap((goal) => judgeGoal(goal, outcome.figures));
  return outcome;
}

/** Whether the figures can be trusted. A missed goal does not count against that, since a busy machine can cause one. */
export const isSound = ({ checks, errors }: Outcome) =>
  checks.every((check) => check.passed) && errors.every((error) => error.onBaseline);

/** The geometric mean of the first goals of a summary's scenarios, and the number of those that have a sound result. */
export function summarize({ scenarios }: Summary, outcomes: Outcome[]) {
  const ratios = outcomes
    .filter((outcome) => scenarios.includes(outcome.name) && isSound(outcome))
    .flatMap(({ goals }) => goals.filter(({ atLeast }) => atLeast !== undefined).slice(0, 1))
    .map(({ value }) => value);
  return { value: ratios.reduce((product, ratio) => product * ratio, 1) ** (1 / ratios.length), count: ratios.length };
}

// Comparing this checkout's engine with that of another checkout, the baseline.
import { basename } from 'node:path';
import type { Scenario } from '../scenario.ts';

/** The name of an entry's counterpart that runs on the baseline. */
export const baselineName = (name: string) => `${name} (baseline)`;

/** Adds a counterpart of each Troupe entry, which is built against the engine in the folder `checkout`. */
export function withBaseline(scenario: Scenario, checkout: string): Scenario {
  const counterparts = scenario.entries
    .filter(({ module }) => basename(module.pathname).startsWith('troupe'))
    .map((entry) => ({ ...entry, name: baselineName(entry.name), checkout }));
  return { ...scenario, entries: [...scenario.entries, ...counterparts] };
}

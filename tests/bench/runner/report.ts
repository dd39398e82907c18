import { FIGURE_NAMES, type Figures, type Summary } from '../scenario.ts';
import { baselineName } from './baseline.ts';
import { type Outcome, summarize } from './outcome.ts';

/** The number of functions that are printed of a profile. */
const PROFILE_LINES = 25;

const rounded = (value: number) => value.toLocaleString('en', { maximumSignificantDigits: 3 });
const milliseconds = (ms: number) => `${rounded(ms)} ms`;
const verdict = (met: boolean) => (met ? 'met   ' : 'MISSED');

const COLUMNS: [figure: keyof Figures, format: (value: number) => string][] = [
  ['median', milliseconds],
  ['mean', milliseconds],
  ['worst', milliseconds],
  ['wholeFrame', milliseconds],
  ['drawCalls', String],
  ['setUp', milliseconds],
  ['memory', (bytes) => `${rounded(bytes / 1e6)} MB`],
  ['allocated', (bytes) => `${rounded(bytes)} B`],
];

function printTable({ figures, headline }: Outcome): void {
  const [first] = Object.values(figures);
  if (!first) return;
  const columns = COLUMNS.filter(([figure]) => first[figure] !== undefined);
  const rows = [
    ['', ...columns.map(([figure]) => FIGURE_NAMES[figure]), `${FIGURE_NAMES[headline]} ÷ first`, 'whole ÷ first'],
    ...Object.entries(figures).map(([name, own]) => [
      name,
      ...columns.map(([figure, format]) => format(own[figure] as number)),
      rounded(own[headline] / first[headline]),
      rounded(own.wholeFrame / first.wholeFrame),
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  for (const [name, ...cells] of rows) {
    console.log(
      `  ${name.padEnd(widths[0])}${cells.map((cell, index) => cell.padStart(widths[index + 1] + 2)).join('')}`,
    );
  }
}

function printPhases({ figures }: Outcome): void {
  for (const [name, { phases }] of Object.entries(figures)) {
    const times = Object.entries(phases ?? {}).map(([phase, ms]) => `${phase} ${ms.toFixed(2)}`);
    if (times.length > 0) console.log(`  phases  ${name}: ${times.join(', ')}`);
  }
}

function printProfiles({ selfTimes = {}, headline, frames }: Outcome): void {
  const [divisor, unit] = headline === 'setUp' ? [1, 'of the set-up'] : [frames.timed, 'a frame'];
  for (const [entry, functions] of Object.entries(selfTimes)) {
    const total = functions.reduce((sum, { ms }) => sum + ms, 0);
    console.log(`  profile ${entry}: self time in ms ${unit}, of ${rounded(total / divisor)} in all`);
    for (const { name, location, ms } of functions.slice(0, PROFILE_LINES)) {
      const share = `${((100 * ms) / total).toFixed(1)}%`;
      console.log(`  ${(ms / divisor).toFixed(3).padStart(10)} ${share.padStart(6)}  ${name}  ${location}`.trimEnd());
    }
  }
}

function printBaselineRatios({ figures }: Outcome): void {
  for (const [name, own] of Object.entries(figures)) {
    const baseline = figures[baselineName(name)];
    if (!baseline) continue;
    const ratios = (['median', 'mean', 'worst', 'setUp'] as const).map(
      (figure) => `${FIGURE_NAMES[figure]} ${rounded(baseline[figure] / own[figure])}`,
    );
    console.log(`  ratio   ${name}, times as fast as the baseline: ${ratios.join(', ')}`);
  }
}

/** Prints a scenario's figures, profiles, checks and goals. */
export function printOutcome(outcome: Outcome): void {
  printTable(outcome);
  printPhases(outcome);
  printProfiles(outcome);
  printBaselineRatios(outcome);
  for (const { entry, message, onBaseline } of outcome.errors) {
    if (onBaseline) console.log(`  absent  ${entry} cannot run this scene: ${message.split('\n')[0]}`);
    else console.log(`  FAILED  ${entry} cannot run this scene: ${message}`);
  }
  for (const { passed, entry, finding } of outcome.checks) {
    console.log(`  ${passed ? 'agrees' : 'FAILED'}  ${entry}: ${finding}`);
  }
  for (const { met, claim, value, atLeast, atMost } of outcome.goals) {
    const bound = atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`;
    console.log(`  ${verdict(met)}  ${claim}: ${rounded(value)} (${bound})`);
  }
}

/** Prints a summary's geometric mean. It is held against its goal only if all of its scenarios have a result. */
export function printSummary(summary: Summary, outcomes: Outcome[]): void {
  const { name, scenarios, atLeast } = summary;
  const { value, count } = summarize(summary, outcomes);
  if (count === scenarios.length) {
    console.log(
      `\n${verdict(value >= atLeast)}  geometric mean of the ${name}: ${rounded(value)} (at least ${atLeast})`,
    );
  } else if (count > 1) {
    console.log(`\nGeometric mean of ${count} of the ${scenarios.length} ${name}: ${rounded(value)}`);
  }
}

// npm run bench -- [part of a name ...] [--list] [--only ENTRY] [--against FOLDER] [--profile] [--gpu]
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { root } from '../../tools/entries.ts';
import { openArena } from './runner/arena.ts';
import { withBaseline } from './runner/baseline.ts';
import { isSound } from './runner/outcome.ts';
import { printOutcome, printSummary } from './runner/report.ts';
import type { Scenario, Summary } from './scenario.ts';

function importScenarioFiles(): Promise<{ default: Scenario[]; summary?: Summary }[]> {
  const folder = join(root, 'tests/bench/scenarios');
  const files = readdirSync(folder)
    .map((name) => join(folder, name.endsWith('.ts') ? name : `${name}/index.ts`))
    .filter(existsSync);
  return Promise.all(files.map((file) => import(pathToFileURL(file).href)));
}

const { values: flags, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    list: { type: 'boolean' },
    only: { type: 'string' },
    against: { type: 'string' },
    profile: { type: 'boolean' },
    gpu: { type: 'boolean' },
  },
});

// npm runs a script in the package's folder, and keeps the folder that the command was typed in as INIT_CWD.
const baseline = flags.against && resolve(process.env.INIT_CWD ?? '.', flags.against);
if (baseline && !existsSync(join(baseline, 'engine/index.ts'))) {
  console.error(`--against takes a checkout of Troupe, but ${baseline} has no engine/index.ts.`);
  process.exit(1);
}

const scenarioFiles = await importScenarioFiles();
const known = scenarioFiles.flatMap((file) => file.default);
const isWanted = (entry: { name: string }) => entry.name.toLowerCase().includes(flags.only?.toLowerCase() ?? '');
const chosen = known
  .filter(({ name }) => filters.length === 0 || filters.some((filter) => name.includes(filter)))
  .map((scenario) => ({ ...scenario, entries: scenario.entries.filter(isWanted) }))
  .filter(({ entries }) => entries.length > 0)
  .map((scenario) => (baseline ? withBaseline(scenario, baseline) : scenario));

if (flags.list || chosen.length === 0) {
  if (!flags.list) console.error('No scenario has such a name or entry. These exist:');
  for (const { name, description } of known) console.log(`${name.padEnd(22)}${description}`);
  process.exit(flags.list ? 0 : 1);
}

const arena = await openArena(chosen, flags);
try {
  const machine = { processor: cpus()[0]?.model, cores: cpus().length, ...arena.browser };
  const run = { date: new Date().toISOString(), machine, baseline, scenarios: [] };
  const file = join('.cache/bench', `${run.date.replaceAll(':', '-')}.json`);
  mkdirSync(join(root, '.cache/bench'), { recursive: true });
  console.log(`${machine.cores} × ${machine.processor}, Chromium ${machine.version}\n${machine.renderer}`);
  for (const scenario of chosen) {
    console.log(`\n${scenario.name}: ${scenario.description}`);
    const outcome = await arena.play(scenario);
    printOutcome(outcome);
    run.scenarios.push(outcome);
    writeFileSync(join(root, file), JSON.stringify(run, null, 2));
    if (!isSound(outcome)) process.exitCode = 1;
  }
  for (const { summary } of scenarioFiles) if (summary) printSummary(summary, run.scenarios);
  console.log(`\nSaved as ${file}`);
} finally {
  await arena.close();
}

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';
import { root } from '../../../tools/entries.ts';
import { chromiumPath, OFFLINE, SOFTWARE_RENDERING } from '../../browser/harness/chromium.ts';
import { fontEnvironment } from '../../browser/harness/fonts.ts';
import type { Entry, Scenario } from '../scenario.ts';
import { type Measurement, measure } from './measure.ts';
import { judge, type Outcome } from './outcome.ts';
import { selfTimes } from './profile.ts';
import { serveSite } from './site.ts';

/** Runs `work` on pages that have a process each. It also gets the errors that each page has reported so far. */
async function onFreshPages<Result>(
  browser: Browser,
  url: string,
  count: number,
  work: (pages: Page[], errors: string[][]) => Promise<Result>,
) {
  const pages = await Promise.all(Array.from({ length: count }, () => browser.newPage()));
  const errors = pages.map((): string[] => []);
  try {
    for (const [index, page] of pages.entries()) {
      page.on('pageerror', (error) => errors[index].push(error.stack));
      page.on('console', (message) => message.type() === 'error' && errors[index].push(message.text()));
      await page.goto(url);
    }
    // A call over the debugging protocol is never answered once the page has crashed.
    const crashed = new Promise<never>((_, reject) => {
      for (const page of pages) page.on('crash', () => reject(new Error('A page crashed.')));
    });
    return await Promise.race([work(pages, errors), crashed]);
  } finally {
    await Promise.all(pages.map((page) => page.close()));
  }
}

/** Saves an entry's last picture and its profile in the scenario's folder. */
function saveFiles(scenario: Scenario, entry: Entry, { pictures, profile }: Measurement): void {
  const folder = join(root, '.cache/bench', scenario.name);
  const file = join(folder, entry.name.toLowerCase().match(/\w+/g).join('-'));
  mkdirSync(folder, { recursive: true });
  if (pictures) writeFileSync(`${file}.png`, pictures.last);
  if (profile) writeFileSync(`${file}.cpuprofile`, JSON.stringify(profile));
}

/** Builds the scenarios' contestants and starts the one browser in which they all run. */
export async function openArena(scenarios: Scenario[], { gpu = false, profile = false } = {}) {
  const executablePath = chromiumPath();
  const site = await serveSite(
    scenarios.flatMap(({ entries }) => entries),
    { sourcemap: profile },
  );
  const browser = await chromium.launch({
    executablePath,
    env: await fontEnvironment(),
    args: [...OFFLINE, ...(gpu ? ['--enable-gpu'] : SOFTWARE_RENDERING)],
  });
  const renderer = await onFreshPages(browser, site.url, 1, ([page]) => page.evaluate('bench.rendererName()'));
  // Scenarios that ask different questions of the same work share one measurement.
  const cache = new Map<string, Measurement | Error>();

  /** Measures each entry on a page of its own. An error that a page reports takes the place of its measurement. */
  const measureEntries = (scenario: Scenario) =>
    onFreshPages(browser, site.url, scenario.entries.length, async (pages, errors) => {
      const entryPages = scenario.entries.map((entry, index) => ({
        page: pages[index],
        path: site.pathOf(entry),
        options: entry.options,
      }));
      const results = await measure(entryPages, scenario, profile);
      return results.map((result, index) => (errors[index].length > 0 ? new Error(errors[index][0]) : result));
    });

  async function play(scenario: Scenario): Promise<Outcome> {
    const { name, description, entries, goals, ...conditions } = scenario;
    const keys = entries.map((entry) => JSON.stringify([site.pathOf(entry), entry.options, conditions]));
    const results = keys.every((key) => cache.has(key))
      ? keys.map((key) => cache.get(key))
      : await measureEntries(scenario);
    const outcome = judge(scenario, results);
    for (const [index, result] of results.entries()) {
      cache.set(keys[index], result);
      if (result instanceof Error) continue;
      saveFiles(scenario, entries[index], result);
      if (!result.profile) continue;
      outcome.selfTimes = { ...outcome.selfTimes, [entries[index].name]: selfTimes(result.profile, site.locate) };
    }
    return outcome;
  }

  return { browser: { version: browser.version(), renderer }, play, close: () => browser.close().then(site.close) };
}

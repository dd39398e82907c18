import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';
import { root } from '../../../tools/entries.ts';
import { chromiumPath, OFFLINE, SOFTWARE_RENDERING } from '../../browser/harness/chromium.ts';
import { fontEnvironment } from '../../browser/harness/fonts.ts';
import type { Entry, Scenario } from '../scenario.ts';
import { type Measurement, measure } from './measure.ts';
import { judge } from './outcome.ts';
import { serveSite } from './site.ts';

/** Runs `work` on pages that have a process each, and fails if one reports an error. */
async function onFreshPages<Result>(
  browser: Browser,
  url: string,
  count: number,
  work: (pages: Page[]) => Promise<Result>,
) {
  const pages = await Promise.all(Array.from({ length: count }, () => browser.newPage()));
  const errors: string[] = [];
  try {
    for (const page of pages) {
      page.on('pageerror', (error) => errors.push(error.stack));
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      await page.goto(url);
    }
    // A call over the debugging protocol is never answered once the page has crashed.
    const crashed = new Promise<never>((_, reject) => {
      for (const page of pages) page.on('crash', () => reject(new Error('A page crashed.')));
    });
    const result = await Promise.race([work(pages), crashed]);
    if (errors.length > 0) throw new Error(`A page reported errors:\n${errors.join('\n')}`);
    return result;
  } finally {
    await Promise.all(pages.map((page) => page.close()));
  }
}

function saveEvidence(scenario: Scenario, entry: Entry, { pictures, profile }: Measurement): void {
  const folder = join(root, '.cache/bench', scenario.name);
  const file = join(folder, entry.name.toLowerCase().replace(/\W+/g, '-'));
  mkdirSync(folder, { recursive: true });
  if (pictures) writeFileSync(`${file}.png`, pictures.last);
  if (profile) writeFileSync(`${file}.cpuprofile`, JSON.stringify(profile));
}

/** Builds the scenarios' contestants and starts the one browser in which they all run. */
export async function openArena(scenarios: Scenario[], { gpu = false, profile = false } = {}) {
  const executablePath = chromiumPath();
  const site = await serveSite(scenarios.flatMap(({ entries }) => entries.map(({ module }) => module)));
  const browser = await chromium.launch({
    executablePath,
    env: await fontEnvironment(),
    args: [...OFFLINE, ...(gpu ? ['--enable-gpu'] : SOFTWARE_RENDERING)],
  });
  const renderer = await onFreshPages(browser, site.url, 1, ([page]) => page.evaluate('bench.rendererName()'));
  // Scenarios that ask different questions of the same work share one measurement.
  const measured = new Map<string, Measurement>();

  async function play(scenario: Scenario) {
    const { name, description, entries, goals, ...conditions } = scenario;
    const keys = entries.map((entry) => JSON.stringify([entry.module, entry.options, conditions]));
    if (!keys.every((key) => measured.has(key))) {
      const seat = (page: Page, at: number) => ({
        page,
        path: site.pathOf(entries[at].module),
        options: entries[at].options,
      });
      const work = (pages: Page[]) => measure(pages.map(seat), scenario, profile);
      const fresh = await onFreshPages(browser, site.url, entries.length, work);
      for (const [at, key] of keys.entries()) measured.set(key, fresh[at]);
    }
    const measurements = keys.map((key) => measured.get(key));
    for (const [at, entry] of entries.entries()) saveEvidence(scenario, entry, measurements[at]);
    return judge(scenario, measurements);
  }

  return { browser: { version: browser.version(), renderer }, play, close: () => browser.close().then(site.close) };
}

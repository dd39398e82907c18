import { chromium } from 'playwright-core';
import type { TestProject } from 'vitest/node';
import { chromiumPath, OFFLINE, SOFTWARE_RENDERING } from './chromium.ts';
import { fontEnvironment } from './fonts.ts';
import { serveRepository } from './server.ts';

declare module 'vitest' {
  interface ProvidedContext {
    engine?: 'chromium' | 'firefox' | 'webkit';
    serverUrl: string;
    browserEndpoint: string;
  }
}

const ARGS = [
  ...SOFTWARE_RENDERING,
  ...OFFLINE,
  // Pages open sooner when the compositor does not go through the software GPU too.
  '--disable-gpu-compositing',
  // Glyphs then have fractional advances on Linux, as they have on macOS.
  '--font-render-hinting=none',
];

/** Starts the one server and the one browser that all browser tests share. */
export default async function startBrowser(project: TestProject) {
  const executablePath = chromiumPath();
  const env = await fontEnvironment();
  const server = await serveRepository();
  const browser = await chromium
    .launchServer({ executablePath, host: '127.0.0.1', args: ARGS, env })
    .catch(async (error) => {
      await server.close();
      throw error;
    });
  project.provide('serverUrl', server.url);
  project.provide('browserEndpoint', browser.wsEndpoint());
  return async () => {
    await browser.close();
    await server.close();
  };
}

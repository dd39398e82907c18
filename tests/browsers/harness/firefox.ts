import { once } from 'node:events';
import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import type { TestProject } from 'vitest/node';
import { withDesktop } from './desktop.ts';

/** Starts Debian's Firefox, which Puppeteer drives through WebDriver BiDi. */
export default (project: TestProject) =>
  withDesktop(['firefox-esr'], async ({ url, env, onClose }) => {
    const browser = await launch({
      browser: 'firefox',
      executablePath: '/usr/bin/firefox-esr',
      headless: false,
      timeout: 120_000,
      userDataDir: join(env.HOME, 'profile'),
      env,
      // Firefox would refuse WebGL on a software rasteriser.
      extraPrefsFirefox: { 'webgl.force-enabled': true },
    });
    const child = browser.process();
    onClose(() => child.kill() && once(child, 'exit'));
    project.provide('serverUrl', url);
    project.provide('browserEndpoint', `${browser.wsEndpoint()}`);
    // Firefox takes one session at a time, and the tests open theirs from another process.
    await browser.disconnect();
  });

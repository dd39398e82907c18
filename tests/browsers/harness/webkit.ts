import { execFileSync } from 'node:child_process';
import { Builder } from 'selenium-webdriver';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import type { TestProject } from 'vitest/node';
import { type Desktop, withDesktop } from './desktop.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** A WebDriver session for each pixel ratio, since GTK fixes the ratio when it starts. */
    webkitSessions: Record<number, { server: string; id: string }>;
  }
}

/** The browser's folder depends on the processor and on WebKit's version, so the driver's package is asked. */
function miniBrowser(): string {
  const files = execFileSync('dpkg-query', ['--search', '*/MiniBrowser'], { encoding: 'utf8' });
  return files.match(/\/\S+/)[0];
}

async function startSession({ start, onClose }: Desktop, pixelRatio: number) {
  const port = await findFreePort('127.0.0.1');
  const server = `http://127.0.0.1:${port}`;
  start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { GDK_SCALE: `${pixelRatio}` });
  await waitForServer(server, 60_000);
  const driver = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(server)
    .withCapabilities({
      browserName: 'MiniBrowser',
      timeouts: { script: 60_000 },
      'webkitgtk:browserOptions': { binary: miniBrowser(), args: ['--automation', '--geometry=1100x800'] },
    })
    .build();
  // The browser may have crashed, and its processes are ended next in any case.
  onClose(() => driver.quit().catch(() => {}));
  return { server, id: (await driver.getSession()).getId() };
}

/** Starts Debian's WebKitGTK, which Selenium drives through WebDriver. GStreamer's plugins play its video. */
export default (project: TestProject) =>
  withDesktop(['webkit2gtk-driver', 'gstreamer1.0-plugins-good'], async (desktop) => {
    project.provide('serverUrl', desktop.url);
    project.provide('webkitSessions', { 1: await startSession(desktop, 1), 2: await startSession(desktop, 2) });
  });

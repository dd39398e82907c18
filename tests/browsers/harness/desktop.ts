import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { root } from '../../../tools/entries.ts';
import { aptInstall, hasApt } from '../../browser/harness/apt.ts';
import { fontEnvironment } from '../../browser/harness/fonts.ts';
import { serveRepository } from '../../browser/harness/server.ts';

/** A virtual screen, and OpenGL in software. */
const PACKAGES = ['xvfb', 'xauth', 'dbus-x11', 'libgl1-mesa-dri', 'libegl1', 'libegl-mesa0', 'libgles2', 'libgl1'];

/** What a browser with a window needs around it. */
export interface Desktop {
  /** The address of the server for the repository. */
  url: string;
  /** The environment to start a browser in. It names the screen, the fonts and an empty home folder. */
  env: NodeJS.ProcessEnv;
  /** Starts a program in that environment. It ends with the desktop, and so do its children. */
  start(program: string, args: string[], env?: NodeJS.ProcessEnv): ChildProcess;
  /** Adds work for `close`, which does the last added first. */
  onClose(work: () => unknown): void;
  close(): Promise<void>;
}

function isInstalled(name: string): boolean {
  return /^Status: .* installed$/m.test(spawnSync('dpkg-query', ['--status', name], { encoding: 'utf8' }).stdout);
}

function install(names: string[]): void {
  if (!hasApt()) throw new Error('Firefox and WebKit are tested on Debian. Elsewhere, add `-- --project chromium`.');
  const missing = names.filter((name) => !isInstalled(name));
  if (missing.length > 0 && !aptInstall(missing)) throw new Error(`Could not install ${missing.join(', ')}.`);
}

/**
 * Installs the Debian packages that are missing, starts a screen and a server, and lets `launch` start a browser there.
 * It resolves to the function that ends them all.
 */
export async function withDesktop(packages: string[], launch: (desktop: Desktop) => Promise<void>) {
  install([...PACKAGES, ...packages]);
  mkdirSync(join(root, '.cache'), { recursive: true });
  const home = mkdtempSync(join(root, '.cache/home-'));
  const closing: (() => unknown)[] = [() => rmSync(home, { recursive: true, force: true, maxRetries: 5 })];
  const server = await serveRepository();
  const desktop: Desktop = {
    url: server.url,
    env: {
      ...(await fontEnvironment()),
      HOME: home,
      GDK_BACKEND: 'x11',
      LIBGL_ALWAYS_SOFTWARE: '1',
      NO_AT_BRIDGE: '1',
    },
    start(program, args, env) {
      const child = spawn(program, args, {
        env: { ...desktop.env, ...env },
        detached: true,
        stdio: ['ignore', 'pipe', 'ignore'],
      });
      const stop = () => child.pid && child.exitCode === null && !child.signalCode && process.kill(-child.pid);
      process.once('exit', stop);
      closing.push(() => {
        process.off('exit', stop);
        stop();
      });
      return child;
    },
    onClose: (work) => void closing.push(work),
    async close() {
      for (const work of closing.splice(0).reverse()) await work();
    },
  };
  desktop.onClose(server.close);
  try {
    // Without -noreset, the screen restarts whenever its last client leaves, and refuses one that comes just then.
    const screen = ['-displayfd', '1', '-screen', '0', '2560x1800x24', '-nolisten', 'tcp', '-noreset'];
    desktop.env.DISPLAY = `:${await firstLine(desktop.start('Xvfb', screen))}`;
    desktop.env.DBUS_SESSION_BUS_ADDRESS = await firstLine(
      desktop.start('dbus-daemon', ['--session', '--print-address']),
    );
    await launch(desktop);
  } catch (error) {
    await desktop.close();
    throw error;
  }
  return desktop.close;
}

/** What a program prints once it is ready. */
async function firstLine(child: ChildProcess): Promise<string> {
  const lines = createInterface(child.stdout);
  const [line] = await Promise.race([once(lines, 'line'), once(child, 'close')]);
  if (typeof line !== 'string') throw new Error(`${child.spawnfile} ended before it was ready.`);
  return line;
}

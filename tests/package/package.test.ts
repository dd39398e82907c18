import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { publint } from 'publint';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import webpack from 'webpack';
import { root } from '../../tools/entries.ts';
import { copySources, createApp, run } from './consumer.ts';
import { openSite } from './site.ts';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'troupe-package-')));
const [packed, app] = [join(folder, 'packed'), join(folder, 'app')];
const DRAWN = { result: { x: 50, here: [255, 0, 0, 255], before: [255, 255, 255, 255] }, errors: [] };
const SCRIPT_TAGS =
  '<script src="/node_modules/troupe-engine/dist/troupe.min.js"></script><script type="module" src="/plain.js"></script>';
let tarball = '';
let site = null;

/** Bundles a module of the application with Vite's defaults. */
async function bundle(name: string, source?: string) {
  const input = join(app, `${name}.js`);
  if (source) writeFileSync(input, source);
  const options = { write: false, rolldownOptions: { input } };
  const [{ code, modules }] = (await build({ root: app, configFile: false, logLevel: 'warn', build: options })).output;
  const used = Object.keys(modules).filter((id) => modules[id].renderedLength > 0);
  return { code, used, kilobytes: gzipSync(code, { level: 9 }).length / 1000 };
}

beforeAll(async () => {
  await copySources(packed);
  symlinkSync(join(root, 'node_modules'), join(packed, 'node_modules'), 'junction');
  // With the kernels' stamp, packing need not compile them again. The git install does.
  cpSync(join(root, 'components/generated'), join(packed, 'components/generated'), { recursive: true });
  tarball = join(packed, (await run(packed, 'npm', 'pack', '--silent')).trim().split('\n').at(-1));
  await createApp(app, tarball);
  site = await openSite(app);
}, 300_000);

afterAll(async () => {
  await site?.close();
  rmSync(folder, { recursive: true, force: true });
});

describe('the packed tarball', () => {
  test('is clean by publint', async () => {
    const { messages } = await publint({ pack: { tarball: Uint8Array.from(readFileSync(tarball)).buffer } });
    expect(messages).toEqual([]);
  });

  test('is imported by a server without reading a browser global, and runs a scene in Node', async () => {
    expect(JSON.parse(await run(app, process.execPath, 'server.js'))).toEqual({ read: [], x: 50 });
  });

  test('has no top-level await, so Node can require it', async () => {
    const script = "typeof require('troupe-engine').createStage";
    expect(await run(app, process.execPath, '--input-type=commonjs', '-p', script)).toBe('function\n');
  });

  test('passes the tests of scene files, conformance, actors and surfaces with its internal names shortened', async () => {
    vi.stubEnv('ENGINE', 'dist');
    onTestFinished(() => void vi.unstubAllEnvs());
    const vitest = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--project=node', '--maxWorkers=1'];
    const tests = ['tests/script', 'tests/conformance', 'tests/actors', 'tests/surfaces', '--no-color'];
    expect(await run(packed, process.execPath, ...vitest, ...tests)).toMatch(/Tests +\d{3,} passed/);
  }, 180_000);

  test("keeps its own members out of the way of a subclass's, and names classes in errors", async () => {
    const { members, message, frame } = JSON.parse(
      await run(app, process.execPath, '--enable-source-maps', 'subclass.js'),
    );
    expect(members.filter((name) => /^[a-z]{1,2}$/i.test(name)).sort()).toEqual(['on', 'x', 'y', 'z']);
    const likely = 'assign change life live motion parse prepare read values view'.split(' ');
    expect(members.filter((name) => likely.includes(name))).toEqual([]);
    expect(message).toContain('BoxLayout');
    expect(frame).toMatch(/engine\/.+\.ts:\d+/);
  });

  test('has declarations that a strict compiler accepts, and that hide the insides', async () => {
    const compilerOptions = { strict: true, skipLibCheck: false, noEmit: true, target: 'es2022', module: 'nodenext' };
    writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['typed.ts'] }));
    expect(await run(app, process.execPath, join(root, 'node_modules/typescript/bin/tsc'))).toBe('');
  });

  test('draws under a strict content security policy when Vite bundles it', async () => {
    writeFileSync(join(app, 'vite.js'), (await bundle('bundled')).code);
    expect(await site.visit('<script type="module" src="/vite.js"></script>')).toEqual(DRAWN);
  });

  test('draws under a strict content security policy when webpack bundles it', async () => {
    const stats = await promisify(webpack)({
      mode: 'production',
      context: app,
      entry: './bundled.js',
      output: { path: app, filename: 'webpack.js' },
      optimization: { minimize: false },
      performance: false,
    });
    expect([...stats.compilation.errors, ...stats.compilation.warnings]).toEqual([]);
    expect(await site.visit('<script src="/webpack.js"></script>')).toEqual(DRAWN);
  });

  test('draws under a strict content security policy from a plain script tag', async () => {
    expect(await site.visit(SCRIPT_TAGS)).toEqual(DRAWN);
  });

  test("names 'wasm-unsafe-eval' when the policy lacks it", async () => {
    const { result } = await site.visit(SCRIPT_TAGS, "default-src 'none'; script-src 'self'");
    expect(result).toEqual({ code: 'unsupported', message: expect.stringContaining("add 'wasm-unsafe-eval'") });
  });
});

describe('gzipped, with WebAssembly and dependencies', () => {
  let core = null;
  let everything = null;
  beforeAll(async () => {
    core = await bundle('bundled');
    everything = await bundle('everything', "import * as troupe from 'troupe-engine'; window.troupe = troupe;");
  });

  test('a stage with animated actors is at most 70 kB', () => {
    console.info(`A stage with animated actors: ${core.kilobytes} kB. Everything: ${everything.kilobytes} kB.`);
    expect(core.kilobytes).toBeLessThanOrEqual(70);
  });

  test('everything together is at most 130 kB', () => {
    expect(everything.kilobytes).toBeLessThanOrEqual(130);
  });

  test('unused features shake out', () => {
    const topics = ['script', 'text', 'content', 'surfaces', 'effects', 'scroll', 'ecs', 'worker'];
    const within = ({ used }) => topics.filter((topic) => used.some((id) => id.includes(`/dist/engine/${topic}/`)));
    expect(within(everything)).toEqual(topics);
    expect(within(core)).toEqual([]);
    expect(core.used.filter((id) => /json5|svg-path-properties|extra-binary|layout\/custom/.test(id))).toEqual([]);
  });

  test("the page's helper is under 8 kB, without the engine", async () => {
    const helper = await bundle('helper', "import { hostStage } from 'troupe-engine/page'; window.host = hostStage;");
    expect(helper.kilobytes).toBeLessThan(8);
    expect(helper.used.filter((id) => /binary|bitecs|twgl|engine\/actors/.test(id))).toEqual([]);
  });
});

test('a git URL installs, builds itself and runs a scene in Node', async () => {
  const [repository, gitApp] = [join(folder, 'repository'), join(folder, 'git-app')];
  await copySources(repository);
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  for (const command of [['init'], ['add', '.'], ['commit', '-m', 'Sources']]) {
    await run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...command);
  }
  await createApp(gitApp, `git+${pathToFileURL(repository)}`);
  expect(JSON.parse(await run(gitApp, process.execPath, 'server.js'))).toEqual({ read: [], x: 50 });
}, 300_000);

import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { PNG } from 'pngjs';
import { publint } from 'publint';
import { build, createServer } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { entryModules, root } from '../../tools/entries.ts';
import { screenshot } from '../browser/harness/screenshot.ts';
import { isLong } from '../fuzzing.ts';
import { examples } from '../manual/pages.ts';
import { copySources, createApp, keepOnlyBuildTools, run } from './consumer.ts';
import { openSite, STRICT } from './site.ts';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'troupe-package-')));
const [packed, app] = [join(folder, 'packed'), join(folder, 'app')];
const DRAWN = { result: { x: 50, here: [255, 0, 0, 255], before: [255, 255, 255, 255] }, errors: [] };
const SCRIPT_TAGS =
  '<script src="/node_modules/troupe-engine/dist/troupe.min.js"></script><script type="module" src="/plain.js"></script>';

/** The modules of each feature that a stage with animated actors does not need, by their paths in the application. */
const OPTIONAL = {
  text: /\/text\//,
  'bidirectional text': /bidi/,
  'line breaking': /linebreak|\/boundaries\.js/,
  'scene files': /\/script\//,
  'images and canvases': /\/features\/content\/(?!content\.js)/,
  'assets and flipbooks': /\/assets\/|\/features\/flipbook\/|image-dimensions/,
  surfaces: /\/features\/surfaces\//,
  'shapes and ellipses': /\/features\/shapes\/|ellipse-shader/,
  effects: /\/features\/effects\//,
  scrolling: /\/scroll-actor\.js|\/features\/scroll\//,
  "users' systems": /\/ecs\//,
  "users' layouts": /\/layout\/custom/,
  'the worker': /\/worker\//,
};

let tarball = '';
let site = null;

/** Bundles a module of the application with Vite's defaults. */
async function bundle(file: string, source?: string, project = app) {
  const input = join(project, file);
  if (source) writeFileSync(input, source);
  const options = { write: false, rolldownOptions: { input } };
  const [{ code, modules }] = (await build({ root: project, configFile: false, logLevel: 'warn', build: options }))
    .output;
  const used = Object.keys(modules)
    .filter((id) => modules[id].renderedLength > 0)
    .map((id) => id.slice(project.length));
  return { code, used, kilobytes: gzipSync(code, { level: 9 }).length / 1000 };
}

beforeAll(async () => {
  await copySources(packed);
  symlinkSync(join(root, 'node_modules'), join(packed, 'node_modules'), 'junction');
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

  test('holds every page that its README links to', () => {
    const installed = join(app, 'node_modules/troupe-engine');
    const links = readFileSync(join(installed, 'README.md'), 'utf8').matchAll(/\]\((?!https?:)([^)#]+)/g);
    const paths = Array.from(links, ([, path]) => path);
    expect(paths).toContain('docs/api.md');
    expect(paths.filter((path) => !existsSync(join(installed, path)))).toEqual([]);
  });

  test('is imported by a server without reading a browser global, and runs a scene in Node', async () => {
    expect(JSON.parse(await run(app, process.execPath, 'server.js'))).toEqual({ read: [], x: 50 });
  });

  test('has no top-level await, so Node can require it', async () => {
    const script = "typeof require('troupe-engine').createStage";
    expect(await run(app, process.execPath, '--input-type=commonjs', '-p', script)).toBe('function\n');
  });

  test('names classes in errors, and maps their stacks to the sources', async () => {
    const { message, frame } = JSON.parse(await run(app, process.execPath, '--enable-source-maps', 'refusal.js'));
    expect(message).toContain('BoxLayout');
    expect(frame).toMatch(/troupe-engine\/.+\.ts:\d+/);
  });

  test('has declarations that a strict compiler accepts, and that hide the insides', async () => {
    const compilerOptions = { strict: true, skipLibCheck: false, noEmit: true, target: 'es2022', module: 'nodenext' };
    const imports = Object.keys(entryModules())
      .filter((name) => name !== 'troupe-engine/react')
      .map((name, index) => `export * as entry${index} from '${name}';`);
    writeFileSync(join(app, 'entries.ts'), imports.join('\n'));
    writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['typed.ts', 'entries.ts'] }));
    expect(await run(app, process.execPath, join(root, 'node_modules/typescript/bin/tsc'))).toBe('');
  });

  test("runs the README's example, which deals three cards and destroys one that is clicked", async () => {
    const { code } = examples.find(({ page }) => page === 'README.md');
    writeFileSync(join(app, 'dealt.js'), (await bundle('readme.ts', code)).code);
    const style = '<style>body { margin: 0 } canvas { display: block; width: 600px; height: 300px }</style>';
    const script = '<script type="module" src="/dealt.js"></script>';
    const { page, errors } = await site.open(style + script, `${STRICT}; style-src 'unsafe-inline'`);
    /** The widths of the ivory stretches across the middle of the page. */
    const cardWidths = async () => {
      const picture = await screenshot(page, 'readme');
      const row = Array.from({ length: 600 }, (_, x) => (`${picture.at(x, 150)}` === '255,255,240' ? '#' : ' '));
      return Array.from(row.join('').matchAll(/#+/g), ([stretch]) => stretch.length);
    };
    await expect.poll(cardWidths, { timeout: 30_000 }).toEqual([120, 120, 120]);
    await page.mouse.click(300, 150);
    await page.mouse.move(0, 0);
    await expect.poll(cardWidths, { timeout: 30_000 }).toEqual([120, 120]);
    await page.close();
    expect(errors).toEqual([]);
  });

  test('draws under a strict content security policy when Vite bundles it', async () => {
    writeFileSync(join(app, 'vite.js'), (await bundle('bundled.js')).code);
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

  test('names classes in errors from a plain script tag too', async () => {
    const script = readFileSync(join(app, 'node_modules/troupe-engine/dist/troupe.min.js'), 'utf8');
    const { BoxLayout } = new Function(`${script}\nreturn Troupe;`)();
    expect(() => new BoxLayout({ spacing: 'wide' })).toThrow(/BoxLayout/);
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
    core = await bundle('bundled.js');
    everything = await bundle('everything.js', "import * as troupe from 'troupe-engine'; window.troupe = troupe;");
    // The sizes are for docs/benchmarks.md.
    console.info(
      `A stage with animated actors: ${core.kilobytes} kB. The whole main entry: ${everything.kilobytes} kB.`,
    );
  });

  test.each(Object.entries(OPTIONAL))('a bundler drops %s when it is not used', (_, modules) => {
    expect(everything.used.filter((id) => modules.test(id))).not.toEqual([]);
    expect(core.used.filter((id) => modules.test(id))).toEqual([]);
  });

  test("the page's helper comes without the engine", async () => {
    const helper = await bundle(
      'helper.js',
      "import { hostStage } from 'troupe-engine/page'; window.host = hostStage;",
    );
    console.info(`The page's helper: ${helper.kilobytes} kB`);
    const engine = /binary|bitecs|twgl|\/actor\.js/;
    expect(core.used.filter((id) => engine.test(id))).not.toEqual([]);
    expect(helper.used.filter((id) => engine.test(id))).toEqual([]);
  });
});

describe('React', () => {
  const project = join(folder, 'react-app');
  const packages = ['react', 'react-dom', 'react-reconciler', '@types/react', '@types/react-dom', 'three'];
  beforeAll(() => createApp(project, tarball, 'react-app', packages));

  test('is not installed for an application that does not use it', () => {
    const ofReact = (at: string) =>
      readdirSync(join(at, 'node_modules')).filter((name) => /react|scheduler/.test(name));
    expect(ofReact(project)).toContain('react-reconciler');
    expect(ofReact(app)).toEqual([]);
  });

  test('renders the canvas on a server', async () => {
    expect(await run(project, process.execPath, 'server.js')).toBe('<canvas class="hud"></canvas>\n');
  });

  test('has props that a strict compiler checks', async () => {
    const options = [
      '--strict',
      '--noEmit',
      '--allowImportingTsExtensions',
      '--jsx',
      'react-jsx',
      '--module',
      'nodenext',
    ];
    const compiler = join(root, 'node_modules/typescript/bin/tsc');
    expect(await run(project, process.execPath, compiler, ...options, 'main.tsx', 'typed.tsx')).toBe('');
  });

  test('lets a bundler drop the components that are not used', async () => {
    const { used } = await bundle('main.tsx', undefined, project);
    expect(used).toContainEqual(expect.stringMatching(/facade\/text\.js/));
    const unused =
      /\/engine\/.*(widgets|surfaces|shape|ellipse|flipbook|scroll-actor|blur-effect|drag-action|flex-layout|script\/)/;
    expect(used.filter((id) => unused.test(id))).toEqual([]);
  });

  test("runs under Vite's server, where a hot reload keeps the state and leaks no actor", async () => {
    const config = { root: project, configFile: false, logLevel: 'warn', plugins: [react()] } as const;
    const server = await (await createServer({ ...config, server: { host: '127.0.0.1', port: 0 } })).listen();
    onTestFinished(() => server.close());
    const { page, errors } = await site.open('');
    await page.goto(server.resolvedUrls.local[0]);
    /** The number of actors, and the colour in the middle of the first three places for a card. */
    const look = async () => {
      const picture = await screenshot(page, 'react-app');
      const actors = await page.evaluate(() => window.stage?.stats.actors);
      return [actors, ...[60, 180, 300].map((x) => `${picture.at(x, 150)}`)];
    };
    const [red, blue, white] = ['255,0,0', '0,0,255', '255,255,255'];
    await expect.poll(look, { timeout: 30_000 }).toEqual([6, red, red, red]);
    await page.mouse.click(60, 150);
    await expect.poll(look, { timeout: 30_000 }).toEqual([4, red, red, white]);
    const hand = join(project, 'hand.tsx');
    writeFileSync(hand, readFileSync(hand, 'utf8').replace('"red"', '"blue"'));
    await expect.poll(look, { timeout: 30_000 }).toEqual([4, blue, blue, white]);
    // Another hook makes Fast Refresh mount the component anew.
    writeFileSync(hand, readFileSync(hand, 'utf8').replace('  return cards', '  useState(0);\n$&'));
    await expect.poll(look, { timeout: 30_000 }).toEqual([6, blue, blue, blue]);
    await page.close();
    expect(errors).toEqual([]);
  });

  test('makes HUDs over three.js, on a canvas of their own and in its context, and takes snapshots', async () => {
    writeFileSync(join(app, 'game.js'), (await bundle('game.tsx', undefined, project)).code);
    const { page, errors } = await site.open('<script type="module" src="/game.js"></script>');
    const [sharedButton, overlaidButton, world] = [50, 150, 300];
    const look = async () => {
      const picture = await screenshot(page, 'game-app');
      return [sharedButton, overlaidButton, world].map((x) => `${picture.at(x, 50)}`);
    };
    const [red, lime, blue, yellow] = ['255,0,0', '0,255,0', '0,0,255', '255,255,0'];
    await expect.poll(look, { timeout: 30_000 }).toEqual([red, red, blue]);
    await page.mouse.click(overlaidButton, 50);
    await expect.poll(look, { timeout: 30_000 }).toEqual([red, lime, blue]);
    await page.mouse.click(sharedButton, 50);
    await expect.poll(look, { timeout: 30_000 }).toEqual([lime, lime, blue]);
    await page.mouse.click(world, 50);
    await expect.poll(look, { timeout: 30_000 }).toEqual([lime, lime, yellow]);
    // The snapshot has the stage's button, and nothing of the game beside it.
    const { width, data } = PNG.sync.read(Buffer.from(await page.evaluate(() => window.snapshot())));
    const at = (x) => `${[...data.subarray(4 * (50 * width + x))].slice(0, 4)}`;
    expect([width, at(sharedButton), at(world)]).toEqual([600, `${lime},255`, '0,0,0,0']);
    await page.close();
    expect(errors).toEqual([]);
  });
});

test('a git URL installs, builds itself and runs a scene in Node', async () => {
  const [repository, gitApp] = [join(folder, 'repository'), join(folder, 'git-app')];
  await copySources(repository);
  if (!isLong) keepOnlyBuildTools(repository);
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  for (const command of [['init'], ['add', '--force', '.'], ['commit', '-m', 'Sources']]) {
    await run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...command);
  }
  await createApp(gitApp, `git+${pathToFileURL(repository)}`);
  expect(JSON.parse(await run(gitApp, process.execPath, 'server.js'))).toEqual({ read: [], x: 50 });
}, 300_000);

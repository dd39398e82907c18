import type { KnipConfig } from 'knip';
import { entryModules } from './tools/entries.ts';

/** Where knip starts to look for unused files, exports and dependencies, besides the scripts and the tests. */
export default {
  project: [
    '{base,components,wasm,systems,engine,demos,tools,tests,website}/**/*.{ts,tsx,js}',
    '!tests/release/declarations/**',
    // It has packages of its own.
    '!website/vitepress/**',
  ],
  entry: [
    ...Object.values(entryModules()).map((module) => `${module}.ts`),
    // The kernels' build reads every table and constant that a component exports.
    'components/*.ts',
    'wasm/index.ts',
    'tools/compile-kernels.ts',
    'demos/{vite.config,*/main,gallery/source}.{ts,tsx}',
    'website/examples/main.ts',
    // These are loaded by their paths: in a page, by the benchmark's runner, or as a user's application.
    'tests/{browser,browsers,bench/scenarios,package/app,package/react-app}/**/*.{ts,tsx,js}',
  ],
  // A type that a signature of its own file names may be exported with it.
  ignoreExportsUsedInFile: { interface: true, type: true },
  // `npm run kernels` writes these, and a fresh clone has none.
  ignoreUnresolved: [/\/generated\//],
  ignoreIssues: {
    // Pages import the tests' modules where knip cannot see it.
    'tests/**': ['exports', 'types'],
  },
  // Tests name these packages' files by their paths.
  ignoreDependencies: [/^@fontsource\//, 'dejavu-fonts-ttf', 'twemoji-colr-font', 'axe-core'],
  // The tests ask Debian's package manager whether the browsers are installed.
  ignoreBinaries: ['dpkg-query'],
} satisfies KnipConfig;

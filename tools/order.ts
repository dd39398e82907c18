const PACKAGE = /^(?!(components|systems|engine|_virtual)\/)/;

/**
 * A bundle has its modules in the order of their imports, and gzip finds repeats only within 32 kB. So the binaries come
 * first, then the dependencies, and then the engine with related topics side by side. The order changes only the size.
 */
const ORDER = [
  /binary\.js$/,
  PACKAGE,
  /^systems\/page\//,
  /^systems\/render\//,
  /^components\//,
  /^systems\/(transform|deform|batch)\//,
  ...`values objects animation layout input focus accessibility actors stage painting effects surfaces constraints
  actions scroll content text script`
    .split(/\s+/)
    .map((topic) => new RegExp(`/${topic}/`)),
];

/** The bare imports that put these modules and packages in order, for the start of engine/index.js. */
export function orderingImports(modules: string[]): string {
  const sorted = modules.toSorted();
  const ordered = new Set(ORDER.flatMap((pattern) => sorted.filter((name) => pattern.test(name))));
  return Array.from(ordered, (name) => `import '${PACKAGE.test(name) ? name : `../${name}`}';\n`).join('');
}

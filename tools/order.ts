/**
 * A bundle has its modules in the order of their imports, and gzip finds repeats only within 32 kB, the nearer the
 * cheaper. So this searches for an order in which modules that are alike lie close. The order changes only the size.
 */

/** A built module, with its code minified. */
export interface Module {
  name: string;
  text: string;
  imports: string[];
}

/** The search starts from this order of folders. */
const TOPICS =
  `systems/page systems/render components transform deform batch values objects animation layout input focus
  accessibility actors stage painting effects surfaces constraints actions scroll content text script`.split(/\s+/);

/** Texts are compared by stretches of this many characters, and only so many of the most alike pairs count. */
const [STRETCH, PAIRS] = [6, 8000];

/** The moves that are tried, the most modules in one, and the loss that the first may bring as a way to better ones. */
const [MOVES, LONGEST_RUN, FIRST_LOSS] = [60_000, 24, 10];

/** Distances are in steps of 256 characters, so gzip's window ends at 128. */
const STEP = 256;

/** What a repeat is worth at a distance. It fades out around the window's end, since modules are not points. */
const worthAt = (steps: number) => (1 - 0.06 * Math.log2(steps + 2)) / (1 + Math.exp((steps - 120) / 6));

/** The pairs of texts with the most in common. A stretch counts for less the more texts have it. */
function alikePairs(texts: string[]): { first: number; second: number; weight: number }[] {
  const holders = new Map<string, number[]>();
  for (const [index, text] of texts.entries()) {
    for (const stretch of new Set(Array.from(text, (_, at) => text.slice(at, at + STRETCH)))) {
      if (!holders.get(stretch)?.push(index)) holders.set(stretch, [index]);
    }
  }
  const pairs = texts.map((_, first) => texts.map((_, second) => ({ first, second, weight: 0 })));
  for (const list of holders.values()) {
    const weight = (list.length - 1) ** -1.3;
    for (const first of list) for (const second of list) if (first < second) pairs[first][second].weight += weight;
  }
  return pairs
    .flat()
    .sort((a, b) => b.weight - a.weight)
    .slice(0, PAIRS);
}

/** Makes a function that estimates how much gzip saves when the texts are in an order. */
function savingsOf(texts: string[]): (order: number[]) => number {
  const pairs = alikePairs(texts);
  const [firsts, seconds] = [
    Int32Array.from(pairs, (pair) => pair.first),
    Int32Array.from(pairs, (pair) => pair.second),
  ];
  const weights = Float64Array.from(pairs, (pair) => pair.weight);
  const worth = Float64Array.from({ length: texts.join('').length / STEP + 1 }, (_, steps) => worthAt(steps));
  const middles = new Int32Array(texts.length);
  return (order) => {
    let [saved, at] = [0, 0];
    for (const index of order) {
      middles[index] = (at + texts[index].length / 2) / STEP;
      at += texts[index].length;
    }
    for (let pair = 0; pair < weights.length; pair++) {
      saved += weights[pair] * worth[Math.abs(middles[firsts[pair]] - middles[seconds[pair]])];
    }
    return saved;
  };
}

/** The modules as they run when they are imported in an order: each after those that it imports. */
function afterImports(order: number[], imports: number[][]): number[] {
  const [listed, seen] = [[] as number[], new Uint8Array(order.length)];
  const visit = (index: number) => {
    if (seen[index]) return;
    seen[index] = 1;
    for (const next of imports[index]) visit(next);
    listed.push(index);
  };
  for (const index of order) visit(index);
  return listed;
}

/** The modules' names in a good order, which is always the same for the same modules. */
export function orderModules(unsorted: Module[]): string[] {
  const topicOf = ({ name }: Module) => [...TOPICS, ''].findIndex((topic) => name.includes(`${topic}/`));
  const modules = unsorted.toSorted((a, b) => topicOf(a) - topicOf(b) || (a.name < b.name ? -1 : 1));
  const names = modules.map(({ name }) => name);
  const imports = modules.map((module) => module.imports.map((name) => names.indexOf(name)).filter((at) => at >= 0));
  const savings = savingsOf(modules.map(({ text }) => text));
  let seed = 1;
  const random = (below: number) => {
    seed = (seed * 48271) % 0x7fffffff;
    return seed % below;
  };
  let order = afterImports([...names.keys()], imports);
  let saved = savings(order);
  for (let left = MOVES; left > 0; left--) {
    const moved = [...order];
    const run = moved.splice(random(moved.length), 1 + random(1 + random(1 + random(LONGEST_RUN))));
    moved.splice(random(moved.length + 1), 0, ...run);
    const next = afterImports(moved, imports);
    const nextSaved = savings(next);
    if (nextSaved > saved - (FIRST_LOSS * left) / MOVES) [order, saved] = [next, nextSaved];
  }
  return order.map((index) => names[index]);
}

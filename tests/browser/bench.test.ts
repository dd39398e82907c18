import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { entrySources } from '../../tools/entries.ts';
import { openArena } from '../bench/runner/arena.ts';
import { withBaseline } from '../bench/runner/baseline.ts';
import { summarizeFrames } from '../bench/runner/measure.ts';
import { isSound, summarize } from '../bench/runner/outcome.ts';
import { selfTimes } from '../bench/runner/profile.ts';
import gameScenarios from '../bench/scenarios/game/index.ts';
import { entry } from '../bench/scenarios/swarm/index.ts';

const brief = { description: '', goals: [], frames: { warmUp: 30, timed: 10 } };
const canvas = { width: 400, height: 300 };
// Squares this large show a wrong rotation, pivot or opacity, which the benchmark's small ones could hide.
const flat = { ...canvas, count: 100, side: 32 };
const families = { ...flat, families: true, moving: 50 };
const pictures = { ...brief, canvas, samePicture: true };

const flatSwarm = {
  ...pictures,
  name: 'test-flat',
  entries: [
    entry('Troupe', flat),
    entry('PixiJS + GSAP', flat),
    entry('ParticleContainer', flat),
    entry('Troupe', { ...flat, count: 90, moving: 90 }, 'a tenth missing'),
  ],
};
const familySwarm = {
  ...pictures,
  name: 'test-families',
  entries: [entry('Troupe', families), entry('PixiJS + anime.js', families)],
};

const module = new URL('../bench/ballast.ts', import.meta.url);
const ballast = {
  ...brief,
  name: 'test-ballast',
  allocation: true,
  answerTolerance: 0,
  entries: [
    { name: 'light', module, options: { wasmPages: 0, bufferBytes: 0, garbageDoubles: 0 } },
    { name: 'heavy', module, options: { wasmPages: 320, bufferBytes: 10e6, garbageDoubles: 10_000 } },
  ],
  goals: [{ claim: 'heavy is light', value: (of) => of('heavy').memory, atMost: 1e6 }],
};

/** A game scenario with fewer objects and frames. */
function shortened(name, count) {
  const scenario = gameScenarios.find((scenario) => scenario.name === name);
  const entries = scenario.entries.map((entry) => ({ ...entry, options: { ...entry.options, count } }));
  return { ...scenario, name: `test-${name}`, entries, frames: { warmUp: 0, timed: 5 } };
}

// The older checkout has this engine's sprites, but no text.
const olderCheckout = mkdtempSync(join(tmpdir(), 'troupe-baseline-'));
mkdirSync(join(olderCheckout, 'engine'));
writeFileSync(
  join(olderCheckout, 'engine/index.ts'),
  `export { Actor, createStage, ImageContent } from ${JSON.stringify(entrySources()['troupe-engine'])};`,
);

const blink = withBaseline(shortened('game-blink', 2000), olderCheckout);
const oneFrameAhead = new URL('../bench/one-frame-ahead.ts', import.meta.url);
blink.entries.push({ ...blink.entries[0], name: 'one sprite wrong', module: oneFrameAhead });
const counters = withBaseline(shortened('game-counters', 24), olderCheckout);

let arena: Awaited<ReturnType<typeof openArena>>;
beforeAll(async () => {
  arena = await openArena([flatSwarm, familySwarm, ballast, blink, counters]);
});
afterAll(async () => {
  await arena?.close();
  rmSync(olderCheckout, { recursive: true });
});

const verdicts = ({ checks }) => Object.fromEntries(checks.map(({ entry, passed }) => [entry, passed]));

test('the peers draw the swarm that Troupe draws, and an incomplete swarm is caught', async () => {
  const outcome = await arena.play(flatSwarm);
  expect(verdicts(outcome)).toEqual({ 'PixiJS + GSAP': true, ParticleContainer: true, 'a tenth missing': false });
  expect(outcome.figures.Troupe.drawCalls).toBe(1);
  expect(verdicts(await arena.play(familySwarm))).toEqual({ 'PixiJS + anime.js': true });
});

test('memory and garbage of known size are each counted once', async () => {
  const outcome = await arena.play(ballast);
  const { light, heavy } = outcome.figures;
  expect((heavy.memory - light.memory) / 1e6).toBeCloseTo((320 * 65_536 + 10e6) / 1e6, 0);
  expect(light.allocated).toBeLessThan(1000);
  // Eight bytes a double, and four a slot for the empty array that is converted to hold them.
  expect(heavy.allocated).toBeGreaterThan(79_000);
  expect(heavy.allocated).toBeLessThan(125_000);
  expect(verdicts(outcome)).toEqual({ heavy: false });
  expect(outcome.goals).toMatchObject([{ met: false }]);
});

test('the peers blink the sprite that Troupe blinks, and one wrong sprite is caught', async () => {
  const outcome = await arena.play(blink);
  expect(verdicts(outcome)).toEqual({
    PixiJS: true,
    'PixiJS, 20 render groups': true,
    'Troupe (baseline)': true,
    'one sprite wrong': false,
  });
  expect(isSound(outcome)).toBe(false);
});

test('a scene that the baseline cannot run is reported, and the other entries are still compared', async () => {
  const outcome = await arena.play(counters);
  expect(outcome.errors).toMatchObject([{ entry: 'Troupe (baseline)', onBaseline: true }]);
  expect(verdicts(outcome)).toEqual({ PixiJS: true });
  expect(isSound(outcome)).toBe(true);
});

test('a hitch shows in the mean and the worst frame, but not in the median', () => {
  const frames = [2, 2, 32, 2, 2].map((ms) => ({ mainThread: ms, wholeFrame: 50, phases: { render: ms - 0.5 } }));
  expect(summarizeFrames(frames, 'mean')).toEqual({
    median: 2,
    mean: 8,
    worst: 32,
    wholeFrame: 50,
    phases: { application: 0.5, render: 7.5 },
  });
});

test('the geometric mean covers the named scenarios whose contestants agreed', () => {
  const outcome = (name, value, passed) => ({ name, errors: [], checks: [{ passed }], goals: [{ value, atLeast: 1 }] });
  const outcomes = [outcome('a', 2, true), outcome('b', 8, true), outcome('c', 99, false), outcome('d', 99, true)];
  expect(summarize({ scenarios: ['a', 'b', 'c'] }, outcomes)).toEqual({ value: 4, count: 2 });
});

test("a function's self time is summed over its callers, and leaves out the wait for the GPU", () => {
  const node = (id, functionName, children = []) => ({ id, callFrame: { functionName }, children });
  const profile = {
    nodes: [
      node(1, '(root)', [2, 4, 5]),
      node(2, 'tick', [3]),
      node(3, 'write'),
      node(4, 'write'),
      node(5, 'drain', [6]),
      node(6, 'readPixels'),
    ],
    samples: [2, 3, 4, 6, 1],
    timeDeltas: [0, 1000, 2000, 3000, 9000],
  };
  expect(selfTimes(profile, () => '')).toMatchObject([
    { name: 'write', ms: 5 },
    { name: 'tick', ms: 1 },
  ]);
});

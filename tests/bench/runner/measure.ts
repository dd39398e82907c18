import type { Page } from 'playwright-core';
import type { Figures, Scenario } from '../scenario.ts';
import type { FrameTimes } from './page.ts';
import { allocatedBytes, type CpuProfile, heldBytes, startProfile } from './probes.ts';

/** Everything that is recorded of one entry. */
export interface Measurement {
  figures: Figures;
  /** PNG files of two frames in a row. */
  pictures?: { before: Buffer; last: Buffer };
  answer?: number[];
  profile?: CpuProfile;
}

/** An entry's page, and the module that it loads there. */
export interface EntryPage {
  page: Page;
  path: string;
  options: unknown;
}

/** The machine's speed drifts within a minute, so contestants take this many turns at their timed frames. */
const TURNS = 5;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const mean = (values: number[]) => sum(values) / values.length;
const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Reduces the timed frames to figures. The phases are averaged in the same way as the scenario's headline figure. */
export function summarizeFrames(frames: FrameTimes[], headline: Scenario['headline']) {
  const mainThread = frames.map((frame) => frame.mainThread);
  const average = headline === 'mean' ? mean : median;
  const phases = frames[0].phases && {
    application: average(frames.map((frame) => frame.mainThread - sum(Object.values(frame.phases)))),
    ...Object.fromEntries(
      Object.keys(frames[0].phases).map((phase) => [phase, average(frames.map((frame) => frame.phases[phase]))]),
    ),
  };
  return {
    median: median(mainThread),
    mean: mean(mainThread),
    worst: Math.max(...mainThread),
    wholeFrame: median(frames.map((frame) => frame.wholeFrame)),
    phases,
  };
}

/** Takes one contestant through a scenario. It yields wherever the others should have their turn. */
async function* runEntry({ page, path, options }: EntryPage, scenario: Scenario, profiling: boolean) {
  const { warmUp, timed } = scenario.frames;
  const call = (name: string, ...values: unknown[]) =>
    page.evaluate(([name, values]) => window.bench[name](...values), [name, values] as const);
  const takePicture = async () => Buffer.from(await call('takePicture'), 'base64');
  const session = await page.context().newCDPSession(page);
  const emptyPageBytes = await heldBytes(session);

  const stopSetUpProfile = profiling && scenario.headline === 'setUp' ? await startProfile(session) : undefined;
  const setUp = await call('setUp', path, options, scenario.canvas);
  let profile = await stopSetUpProfile?.();
  await call('timeFrames', warmUp);
  yield;

  const frames: FrameTimes[] = [];
  for (let turnsLeft = TURNS; turnsLeft > 0; turnsLeft--) {
    const count = Math.ceil((timed - frames.length) / turnsLeft);
    // A turn's first frame finds another contestant's data in the processor's caches, so it does not count.
    frames.push(...(await call('timeFrames', 1 + count)).slice(1));
    yield;
  }

  // The probes disturb timing, so they run after every contestant's timed frames.
  const figures: Figures = {
    ...summarizeFrames(frames, scenario.headline),
    setUp,
    memory: (await heldBytes(session)) - emptyPageBytes,
    drawCalls: await call('countDrawCalls'),
  };
  if (scenario.allocation) figures.allocated = (await allocatedBytes(session, () => call('runFrames', timed))) / timed;
  if (profiling && !profile) {
    const stopProfile = await startProfile(session);
    await call('runFrames', timed);
    profile = await stopProfile();
  }
  const measurement: Measurement = { figures, profile };
  if (scenario.samePicture) measurement.pictures = { before: await takePicture(), last: await takePicture() };
  if (scenario.answerTolerance !== undefined) measurement.answer = await call('answer');
  return measurement;
}

/** Measures the contestants in turns, one at a time. One that throws drops out, and its result is the error. */
export async function measure(pages: EntryPage[], scenario: Scenario, profiling: boolean) {
  const results: (Measurement | Error)[] = [];
  const running = new Map(pages.map((page, index) => [index, runEntry(page, scenario, profiling)]));
  while (running.size > 0) {
    for (const [index, run] of running) {
      const { done, value } = await run.next().catch((error: Error) => ({ done: true, value: error }));
      if (!done) continue;
      results[index] = value;
      running.delete(index);
    }
  }
  return results;
}

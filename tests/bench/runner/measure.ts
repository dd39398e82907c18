import type { Page } from 'playwright-core';
import type { Figures, Scenario } from '../scenario.ts';
import { allocatedBytes, cpuProfile, heldBytes } from './probes.ts';

/** All that one entry leaves behind. */
export interface Measurement {
  figures: Figures;
  /** PNG files of two frames in a row. */
  pictures?: { before: Buffer; last: Buffer };
  answer?: number[];
  profile?: Awaited<ReturnType<typeof cpuProfile>>;
}

/** A contestant's page, and what it loads there. */
export interface Seat {
  page: Page;
  path: string;
  options: unknown;
}

/** The machine's speed drifts within a minute, so contestants take this many turns at their timed frames. */
const TURNS = 5;

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Builds a contestant's scene and warms it up. */
async function prepare({ page, path, options }: Seat, scenario: Scenario, profile: boolean) {
  const { warmUp, timed } = scenario.frames;
  const call = (name: string, ...values: unknown[]) =>
    page.evaluate(([name, values]) => window.bench[name](...values), [name, values] as const);
  const picture = async () => Buffer.from(await call('takePicture'), 'base64');
  const session = await page.context().newCDPSession(page);
  const emptyPage = await heldBytes(session);
  const setUp = await call('setUp', path, options, scenario.canvas);
  await call('timeFrames', warmUp);
  const frames = [];

  /** The first frame of a turn finds another contestant in the processor's caches, so it does not count. */
  async function takeTurn(turnsLeft: number): Promise<void> {
    const count = Math.ceil((timed - frames.length) / turnsLeft);
    frames.push(...(await call('timeFrames', 1 + count)).slice(1));
  }

  /** Whatever disturbs timing is here. */
  async function finish(): Promise<Measurement> {
    const { phases } = frames[0];
    const phaseMedian = (phase: string) => [phase, median(frames.map((frame) => frame.phases[phase]))];
    const figures: Figures = {
      mainThread: median(frames.map((frame) => frame.mainThread)),
      wholeFrame: median(frames.map((frame) => frame.wholeFrame)),
      phases: phases && Object.fromEntries(Object.keys(phases).map(phaseMedian)),
      setUp,
      memory: (await heldBytes(session)) - emptyPage,
      drawCalls: await call('countDrawCalls'),
    };
    const result: Measurement = { figures };
    if (scenario.allocation)
      figures.allocated = (await allocatedBytes(session, () => call('runFrames', timed))) / timed;
    if (profile) result.profile = await cpuProfile(session, () => call('runFrames', timed));
    if (scenario.samePicture) result.pictures = { before: await picture(), last: await picture() };
    if (scenario.answerTolerance !== undefined) result.answer = await call('answer');
    return result;
  }

  return { takeTurn, finish };
}

/** Takes contestants through a scenario. Only one of them works at a time. */
export async function measure(seats: Seat[], scenario: Scenario, profile: boolean): Promise<Measurement[]> {
  const contestants = [];
  for (const seat of seats) contestants.push(await prepare(seat, scenario, profile));
  for (let left = TURNS; left > 0; left--) for (const { takeTurn } of contestants) await takeTurn(left);
  const measurements = [];
  for (const { finish } of contestants) measurements.push(await finish());
  return measurements;
}

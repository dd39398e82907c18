import { createStage, type Stage } from 'troupe-engine';
import { createShell, element, palette } from '../shell/index.ts';
import { buildSwarm } from './build-swarm.ts';
import { addMeters } from './meters.ts';
import { nextFrame, type Sample, takeSample } from './sample.ts';
import { findMost } from './search.ts';
import { type SceneName, scenes } from './swarm.ts';

/** From 100 to 1,000,000, each about a quarter more than the last. */
const COUNTS = [1, 10, 100, 1000]
  .flatMap((scale) => [100, 125, 160, 200, 250, 320, 400, 500, 640, 800].map((count) => count * scale))
  .concat(1_000_000);
/** A 60 Hz display that drops one frame in twenty still counts as holding its rate. */
const HOLDING_RATE = 57;
const SEARCH_LABEL = 'Find the most at 60 fps';

const { canvas, panel } = createShell();
const inWords = (count: number) => count.toLocaleString('en');
const labels = Object.fromEntries(Object.entries(scenes).map(([name, { label }]) => [name, label]));
const wanted = Number(new URLSearchParams(location.search).get('count')) || 10_000;

let stage: Stage | undefined;
let building = Promise.resolve();
let latest: Sample | undefined;
let searching: AbortController | undefined;
const searches: { scene: SceneName; most: number; trials: Sample[] }[] = [];

const scene = panel.select('Scene', labels as Record<SceneName, string>, rebuild);
const size = panel.slider(
  'Squares',
  {
    min: 0,
    max: COUNTS.length - 1,
    value: COUNTS.findLastIndex((count, index) => index === 0 || count <= wanted),
    format: (index) => inWords(COUNTS[index]),
    onRelease: true,
  },
  rebuild,
);
const searchButton = panel.button(SEARCH_LABEL, () => (searching ? searching.abort() : search()), { primary: true });
const status = panel.note();
const showSample = addMeters(panel);
panel.button('Save results as JSON', save);

async function build(): Promise<void> {
  const count = COUNTS[size.value];
  if (!searching) status.textContent = `Building ${inWords(count)} squares…`;
  // The second frame starts once the message is on the screen.
  await nextFrame();
  await nextFrame();
  // A new stage, so that the memory shown is this scene's and not the largest so far.
  stage?.destroy();
  latest = undefined;
  stage = await createStage({ canvas, backgroundColor: palette.ink });
  buildSwarm(stage, { count, width: stage.width, height: stage.height, ...scenes[scene.value].swarm });
  if (!searching) status.textContent = '';
  watch(stage);
}

/** Builds what the controls ask for, after any build that is under way. */
function rebuild(): Promise<void> {
  building = building.then(build).catch((error) => {
    searching?.abort();
    status.textContent = String(error);
    reportError(error);
  });
  return building;
}

async function watch(watched: Stage): Promise<void> {
  for (let sample = await takeSample(watched, 150); sample; sample = await takeSample(watched, 150)) {
    latest = sample;
    showSample(sample);
  }
}

/** Shows `count` squares and measures them, once they have settled. */
async function tryCount(count: number): Promise<Sample | undefined> {
  status.textContent = `Trying ${inWords(count)} squares…`;
  size.value = COUNTS.indexOf(count);
  await rebuild();
  return stage && (await takeSample(stage, 300)) && takeSample(stage, 700);
}

async function search(): Promise<void> {
  searching = new AbortController();
  const { signal } = searching;
  const trials: Sample[] = [];
  scene.disabled = size.disabled = true;
  searchButton.textContent = 'Stop the search';
  const most = await findMost(COUNTS, async (count) => {
    const sample = signal.aborted ? undefined : await tryCount(count);
    if (sample) trials.push(sample);
    return sample !== undefined && sample.framesPerSecond >= HOLDING_RATE;
  });
  if (signal.aborted) status.textContent = 'The search was stopped.';
  else {
    searches.push({ scene: scene.value, most, trials });
    size.value = Math.max(0, COUNTS.indexOf(most));
    await rebuild();
    status.textContent = `${most ? inWords(most) : `Not even ${COUNTS[0]}`} squares hold 60 frames a second here.`;
  }
  searching = undefined;
  scene.disabled = size.disabled = false;
  searchButton.textContent = SEARCH_LABEL;
}

function save(): void {
  const results = {
    date: new Date().toISOString(),
    browser: navigator.userAgent,
    canvas: { width: canvas.width, height: canvas.height, pixelRatio: devicePixelRatio },
    current: { scene: scene.value, ...latest },
    searches,
  };
  const href = `data:application/json,${encodeURIComponent(JSON.stringify(results, null, 2))}`;
  element('a', { href, download: 'troupe-stress.json' }).click();
}

rebuild();

import { type Actor, createStage } from 'troupe-engine';
import { createShell, palette } from '../shell/index.ts';
import { curves } from './curves.ts';
import { entrance } from './entrance.ts';
import { createRoot } from './scene.ts';
import { sorting } from './sorting.ts';

const scenes = { Easings: curves, 'Re-sort': sorting, Entrance: entrance };
type SceneName = keyof typeof scenes;

const { canvas, panel } = createShell();
const stage = await createStage({ canvas, backgroundColor: palette.ink, reducedMotion: 'auto' });
let root: Actor | undefined;

function show(name: SceneName): void {
  root?.destroy();
  options.root.replaceChildren();
  root = createRoot(stage);
  scenes[name](root, options);
}

panel.select('Scene', Object.keys(scenes) as SceneName[], show);
const options = panel.group();
panel.heading('Stage');
const speeds = { min: 0.1, max: 2, step: 0.1, value: 1, format: (scale: number) => `${scale.toFixed(1)} ×` };
panel.slider('Speed', speeds, (timeScale) => stage.set({ timeScale }));
panel.toggle('Pause', false, (paused) => stage.set({ paused }));
show('Easings');

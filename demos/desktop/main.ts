import { Actor, createStage } from 'troupe-engine';
import { createShell, palette } from '../shell/index.ts';
import { clock } from './apps/clock.ts';
import { lanterns } from './apps/lanterns.ts';
import { notes } from './apps/notes.ts';
import { orrery } from './apps/orrery.ts';
import { player } from './apps/player.ts';
import { addDusk } from './art/scenery.ts';
import { addDock, DOCK_HEIGHT } from './view/dock.ts';
import { Switcher } from './view/switcher.ts';
import { addViewBar, BAR_HEIGHT } from './view/view-bar.ts';
import { AppWindow } from './view/window.ts';

const { canvas, panel } = createShell();
const stage = await createStage({ canvas, backgroundColor: palette.ink });
stage.reducedMotion = 'auto';
const freeArea = () => ({
  x: 8,
  y: BAR_HEIGHT,
  width: stage.width - 16,
  height: stage.height - BAR_HEIGHT - DOCK_HEIGHT,
});

const wallpaper = new Actor(stage);
const desk = new Actor(stage);
const windows = [clock, notes, orrery, player, lanterns].map((app) => new AppWindow(desk, app));
const switcher = new Switcher(desk, windows, freeArea);
addViewBar(stage, switcher);
addDock(stage, windows, (window) => {
  const front = (desk.children as AppWindow[]).findLast(({ minimised }) => !minimised);
  if (switcher.view !== 'Desktop') switcher.pick(window);
  else if (window === front) window.minimise();
  else window.present();
});

function fitToStage(): void {
  wallpaper.firstChild?.destroy();
  addDusk(wallpaper, stage);
  for (const window of windows) window.confine(freeArea());
  if (switcher.visible) switcher.arrange();
}
stage.on('allocation-changed', fitToStage);
fitToStage();
// A phone has room for two windows, or on its side for one, so the others start in the dock.
const isNarrow = stage.width < 600;
const fitting = stage.height < (isNarrow ? 640 : 440) ? [player] : isNarrow ? [orrery, player] : undefined;
for (const window of windows) if (fitting && !fitting.includes(window.app)) window.minimise(0);

/** A control's listener that changes every window. */
const forEachWindow =
  <Value>(change: (window: AppWindow, value: Value) => void) =>
  (value: Value) => {
    for (const window of windows) change(window, value);
  };

const toggleAll = () => {
  const anyOpen = windows.some(({ minimised }) => !minimised);
  for (const window of desk.children as AppWindow[]) window[anyOpen ? 'minimise' : 'present']();
  if (switcher.visible) switcher.arrange();
};
panel.button('Minimise or restore all', toggleAll, { primary: true });
panel.heading('Wobble');
panel.slider(
  'Stiffness',
  { min: 1, max: 15, value: 8 },
  forEachWindow(({ wobbly }, stiffness) => wobbly.set({ stiffness })),
);
panel.slider(
  'Friction',
  { min: 1, max: 10, value: 3 },
  forEachWindow(({ wobbly }, friction) => wobbly.set({ friction })),
);
panel.heading('Magic lamp');
const durations = { min: 200, max: 4000, step: 100, value: 600, format: (ms: number) => `${ms} ms` };
panel.slider(
  'Duration',
  durations,
  forEachWindow((window, pourDuration) => Object.assign(window, { pourDuration })),
);
panel.toggle(
  'Show the meshes',
  false,
  forEachWindow(({ wobbly, lamp }, wireframe) => {
    wobbly.wireframe = lamp.wireframe = wireframe;
  }),
);
panel.heading('Overview and cover flow');
panel.note('Every picture and reflection is a live clone. Browse by swipe, wheel or arrow keys; Esc goes back.');

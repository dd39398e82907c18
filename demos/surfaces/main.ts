import { createStage, type ProgressProps, type Surface, Wobbly } from 'troupe-engine';
import { createShell, type Panel, palette } from '../shell/index.ts';
import { catalogue, type Exhibit } from './catalogue.ts';
import { createIcon, createWindow } from './window.ts';

const { canvas, panel } = createShell();
const stage = await createStage({ canvas, backgroundColor: palette.ink });
const { icon, drag: iconDrag, click } = createIcon(stage);
const { window, drag } = createWindow(stage);
const exhibits = catalogue(icon);
const names = Object.keys(exhibits);
const groups = new Map<string, Panel>();
let { surface } = exhibits[names[0]];
let closed = false;
let duration = 900;

/** `bendOffset` reads as "Bend offset". */
const labelOf = (name: string) => name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, ' $&').toLowerCase();

/** Holds the window by its top left, and moves it there and back. */
async function shake(wobbly: Wobbly): Promise<void> {
  const { x, y } = window;
  wobbly.grab(x + 30, y + 20);
  const path = { x: [x, x + 110, x - 70, x], y: [y, y + 30, y + 50, y] };
  if (await window.animate(path, { duration, easing: 'linear' }).finished) wobbly.release();
}

function play(): void {
  if (surface instanceof Wobbly) void shake(surface);
  else {
    closed = !closed;
    surface[closed ? 'close' : 'open']({ duration });
  }
}

function addControls(group: Panel, { surface, sliders }: Exhibit): void {
  if (!(surface instanceof Wobbly)) {
    const format = (value: number) => value.toFixed(2);
    const slider = group.slider('Progress', { min: 0, max: 1, step: 0.01, value: 1, format }, (progress) => {
      window.visible = true;
      closed = progress === 0;
      surface.progress = progress;
    });
    (surface as Surface<ProgressProps>).on('notify:progress', (progress) => {
      slider.value = progress;
    });
  }
  for (const [name, [min, max, step]] of Object.entries(sliders)) {
    const value: number = Reflect.get(surface, name);
    group.slider(labelOf(name), { min, max, step, value }, (next) => Reflect.set(surface, name, next));
  }
  if ('wireframe' in surface) group.toggle('Wireframe', false, (wireframe) => Object.assign(surface, { wireframe }));
}

function choose(name: string): void {
  if (!(surface instanceof Wobbly)) surface.progress = 1;
  surface = exhibits[name].surface;
  closed = false;
  window.set({ effects: [surface], visible: true });
  button.textContent = surface instanceof Wobbly ? 'Shake' : 'Close or open';
  for (const [title, group] of groups) group.root.hidden = title !== name;
}

panel.select('Surface', names, choose);
const button = panel.button('', play, { primary: true });
panel.slider('Duration', { min: 100, max: 4000, step: 50, value: duration, format: (ms) => `${ms} ms` }, (ms) => {
  duration = ms;
});
for (const name of names) {
  const group = panel.group();
  groups.set(name, group);
  addControls(group, exhibits[name]);
}
choose(names[0]);

click.on('clicked', play);
iconDrag.on('drag-motion', () => surface.queueRedraw());
drag.on('drag-begin', ({ pressX, pressY }) => void (surface instanceof Wobbly && surface.grab(pressX, pressY)));
drag.on('drag-end', () => void (surface instanceof Wobbly && surface.release()));

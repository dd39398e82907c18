import { Actor, AlignConstraint, BinLayout, createStage, DragAction, Text } from 'troupe-engine';
import { createShell, fonts, jewels, palette } from '../shell/index.ts';
import { addOptions, type Showing, showings } from './managers.ts';

const MARGIN = 24;
const SMALLEST = 120;
const GRIP = 28;

const { canvas, panel } = createShell();
const stage = await createStage({ canvas, backgroundColor: palette.ink });
const frame = new Actor(stage, {
  x: MARGIN,
  y: MARGIN,
  layout: new BinLayout({ xAlign: 'fill', yAlign: 'fill' }),
  backgroundColor: palette.surface,
  borderColor: palette.line,
  borderWidth: 1,
  cornerRadius: 12,
});
const container = new Actor(frame, { margin: 12 });
const centered = new BinLayout();
let showing: Showing = showings.Flow;

function addTile(index: number): void {
  const tile = new Actor(container, {
    minWidth: 20,
    minHeight: 20,
    naturalWidth: 56 + ((index * 29) % 48),
    naturalHeight: 44 + ((index * 17) % 36),
    backgroundColor: jewels[index % jewels.length],
    borderColor: palette.surface,
    borderWidth: 1,
    cornerRadius: 8,
    layout: centered,
  });
  new Text(tile, { text: `${index + 1}`, font: `600 16px ${fonts.body}`, color: palette.ink });
  showing.place?.(tile, index);
  // A child with a transition glides to wherever layout puts it.
  tile.transition = { duration: 250 };
}

function setCount(count: number): void {
  for (const tile of container.children.slice(count)) tile.destroy();
  for (let index = container.children.length; index < count; index++) addTile(index);
}

function show(name: keyof typeof showings): void {
  showing = showings[name];
  container.layout = showing.layout;
  for (const [index, tile] of container.children.entries()) {
    tile.set({ x: 'auto', y: 'auto' });
    showing.place?.(tile, index);
  }
  summary.textContent = showing.summary;
  options.root.replaceChildren();
  addOptions(options, showing);
}

/** The container's size is kept as a share of the room on the stage, so it follows the window too. */
const room = (side: 'width' | 'height') => Math.max(1, stage[side] - 2 * MARGIN - SMALLEST);

function resize(): void {
  frame.width = Math.round(SMALLEST + (room('width') * width.value) / 100);
  frame.height = Math.round(SMALLEST + (room('height') * height.value) / 100);
  size.textContent = `${frame.width} × ${frame.height}`;
}

function addGrip(): void {
  const grip = new Actor(stage, {
    width: GRIP,
    height: GRIP,
    translationX: GRIP / 2,
    translationY: GRIP / 2,
    backgroundColor: palette.text,
    cornerRadius: GRIP / 2,
    reactive: true,
    cursor: 'nwse-resize',
    constraints: [new AlignConstraint({ source: frame, axis: 'both', factor: 1 })],
  });
  grip.addAction(new DragAction()).on('drag-progress', ({ x, y }) => {
    width.value = (100 * (x + GRIP - MARGIN - SMALLEST)) / room('width');
    height.value = (100 * (y + GRIP - MARGIN - SMALLEST)) / room('height');
    resize();
    // The constraint moves the grip, so the drag must not.
    return false;
  });
}

panel.select('Manager', Object.keys(showings) as (keyof typeof showings)[], show);
const summary = panel.note();
const options = panel.group();

panel.heading('Container');
const share = {
  min: 0,
  max: 100,
  step: 0.1,
  format: (value: number) => `${Math.round(Math.min(100, Math.max(0, value)))}%`,
};
const width = panel.slider('Width', { ...share, value: 80 }, resize);
const height = panel.slider('Height', { ...share, value: 70 }, resize);
const size = panel.readout('Size');
panel.toggle('Right to left', false, (on) => container.set({ textDirection: on ? 'rtl' : 'ltr' }));

panel.heading('Children');
const count = panel.slider('Count', { min: 1, max: 24, value: 9 }, setCount);
panel.toggle('The first expands', false, (on) => container.firstChild?.set({ xExpand: on, yExpand: on }));

stage.on('allocation-changed', resize);
resize();
show('Flow');
setCount(count.value);
addGrip();

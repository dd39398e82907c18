import { loadScript } from 'troupe-engine';
import { expect, test } from 'vitest';
import { headless } from '../headless.ts';
import { pointer, press } from './devices.ts';

test('a script gives actors actions, with their keys and signals', async () => {
  const stage = await headless();
  const log = [];
  const note = (word) => () => void log.push(word);
  const actions = [
    { type: 'ClutterClickAction', 'long-press-duration': -1, signals: [{ name: 'clicked', handler: 'click' }] },
    {
      type: 'ClutterDragAction',
      'drag-axis': 'CLUTTER_DRAG_X_AXIS',
      'x-drag-threshold': 2,
      'drag-area': [0, 0, 30, 30],
    },
  ];
  const signals = [
    { name: 'button-press-event', handler: 'down' },
    { name: 'key-press-event', handler: 'key' },
  ];
  const handlers = { click: note('click'), down: note('down'), key: note('key') };
  const card = loadScript(
    stage,
    { type: 'ClutterActor', id: 'card', size: [50, 50], actions, signals },
    { handlers },
  ).get('card');
  pointer(stage).down(5, 5).up().down(5, 5).move(100, 20).up();
  card.focus();
  press(stage, 'a');
  expect([log, card.x, card.y]).toEqual([['down', 'click', 'down', 'key'], 30, 0]);
});

test('every action type and the scroll actor load, in Clutter’s spellings', async () => {
  const script = loadScript(await headless(), [
    { type: 'ClutterPanAction', id: 'pan', 'pan-axis': 3, interpolate: true, 'acceleration-factor': 2 },
    { type: 'ClutterZoomAction', id: 'zoom', 'zoom-axis': 'y-axis' },
    { type: 'ClutterGestureAction', id: 'gesture', 'n-touch-points': 3, 'threshold-trigger-edge': 'after' },
    { type: 'ClutterScrollActor', id: 'list', 'scroll-mode': 'CLUTTER_SCROLL_VERTICALLY' },
    { type: 'ClutterScrollActor', id: 'map', 'scroll-mode': 'horizontally | vertically' },
    ...['Tap', 'Swipe', 'Rotate', 'Drop'].map((name) => ({ type: `Clutter${name}Action` })),
  ]);
  const [pan, zoom, gesture, list, map] = ['pan', 'zoom', 'gesture', 'list', 'map'].map((id) => script.get(id));
  expect([pan.axis, pan.inertia, pan.accelerationFactor, zoom.axis, gesture.points]).toEqual(['auto', true, 2, 'y', 3]);
  expect([list.scrollMode, map.scrollMode]).toEqual(['vertical', 'both']);
});

test('a script sets the stage’s title, cursor and focus, and a handler that returns true stops its event', async () => {
  const stage = await headless();
  const field = { type: 'ClutterActor', id: 'field', signals: [{ name: 'key-press-event', handler: 'eat' }] };
  const definition = {
    type: 'ClutterStage',
    title: 'Hello',
    'cursor-visible': false,
    'key-focus': 'field',
    children: [field],
  };
  const script = loadScript(stage, definition, { handlers: { eat: ({ key }) => key === 'a' } });
  const seen = [];
  stage.on('keydown', ({ key }) => seen.push(key));
  press(stage, 'a');
  press(stage, 'b');
  expect([stage.title, stage.cursor, stage.keyFocus, seen]).toEqual(['Hello', 'none', script.get('field'), ['b']]);
});

test('styles and accessible states refer to other objects by their ids', async () => {
  const stage = await headless();
  const styles = { source: 'card', hovered: { opacity: 0.5, pressed: { content: 'lit' } } };
  const script = loadScript(stage, [
    { type: 'ClutterActor', id: 'label', role: 'heading', styles },
    { type: 'ClutterActor', id: 'card', size: [50, 50], reactive: true, 'accessible-state': { labelledBy: 'label' } },
    { type: 'ClutterImage', id: 'lit' },
  ]);
  const label = script.get('label');
  expect(script.get('card').accessibleState.labelledBy).toBe(label);
  expect([label.opacity, label.content]).toEqual([1, null]);
  pointer(stage).down(5, 5);
  stage.tick(16);
  expect(label.opacity).toBe(0.5);
  expect(label.content).toBe(script.get('lit'));

  const misspelt = { type: 'ClutterActor', id: 'card', styles: { source: 'crad' } };
  expect(() => loadScript(stage, misspelt)).toThrow('at styles.source: Unknown id "crad". Did you mean "card"?');
});

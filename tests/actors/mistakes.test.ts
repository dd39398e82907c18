import * as troupe from 'troupe-engine';
import * as widgets from 'troupe-engine/widgets';
import { expect, onTestFinished, test, vi } from 'vitest';
import { headless } from '../headless.ts';

const { Actor, BlurEffect, ImageContent } = troupe;

function watchWarnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return () => warn.mock.calls.map(([text]) => text);
}

test('a signal name from another library gets one warning with the right name, and still works', async () => {
  const stage = await headless();
  const warnings = watchWarnings();
  const actor = new Actor(stage, { name: 'a' });
  const heard = vi.fn();
  for (const name of ['click', 'click', 'pointerover', 'onPointerDown', 'pointerdwn']) actor.on(name, heard);
  stage.on('resize', heard);
  actor.animate({ x: 1 }).on('complete', heard);
  new ImageContent().on('load', heard);
  expect(warnings()[0]).toBe('Actor "a" sends no "click". Did you mean "clicked" of a ClickAction?');
  expect(warnings().map((text) => /mean "(.*)"/.exec(text)[1])).toEqual([
    'clicked',
    'pointerenter',
    'pointerdown',
    'pointerdown',
    'allocation-changed',
    'completed',
    'loaded',
  ]);
  actor.emit('click', null);
  expect(heard).toHaveBeenCalledTimes(2);
});

test('real signals, and a subclass’s own, get no warning', async () => {
  const actor = new Actor(await headless());
  const warnings = watchWarnings();
  for (const name of ['pointerup', 'keyup', 'notify:x', 'destroy', 'dealt', 'score-changed', 'constructor', '']) {
    actor.on(name, () => {});
  }
  expect(warnings()).toEqual([]);
});

test('every class keeps its name for messages, whatever a minifier calls it', () => {
  const classes = Object.entries({ ...troupe, ...widgets }).filter(([, value]) => value.prototype?.emit);
  expect(classes.length).toBeGreaterThan(35);
  // A new class needs `static override $className`.
  expect(classes.map(([, Class]) => Class.$className)).toEqual(classes.map(([name]) => name));
});

test('messages name a subclass, or the class that it extends once it is minified', async () => {
  const stage = await headless();
  class Gauge extends Actor {}
  class al extends Actor {}
  const ownName = Object.getOwnPropertyDescriptor(BlurEffect, 'name');
  Object.defineProperty(BlurEffect, 'name', { value: 'Qe$1' });
  onTestFinished(() => void Object.defineProperty(BlurEffect, 'name', ownName));
  expect([new Gauge(stage), new al(stage), new BlurEffect()].map(String)).toEqual([
    'Gauge #2',
    'Actor #3',
    'BlurEffect',
  ]);
});

import { readdirSync, readFileSync } from 'node:fs';
import { Actor, FlexLayout, loadScript, ScrollActor } from 'troupe-engine';
import * as widgets from 'troupe-engine/widgets';
import { expect, test, vi } from 'vitest';
import { everyWidget } from '../browser/widgets/scenes.ts';
import { expectRefusal } from '../headless.ts';
import { pointer, press } from '../input/devices.ts';
import { textStage } from '../text/measuring.ts';

const { Button, FormField, ProgressBar, RadioGroup, Select, Slider, Tabs, TextField, Toggle } = widgets;

async function scene(options = {}) {
  const stage = await textStage({ height: 700, ...options });
  const log = [];
  const click = (actor) => {
    const { x, y } = actor.localToStage(actor.width / 2, actor.height / 2);
    pointer(stage).down(x, y).up();
  };
  return { stage, log, click, ...everyWidget(stage, log) };
}

test('an assignment sends notify: but no change, and no signal gets a warning', async () => {
  const warn = vi.spyOn(console, 'warn');
  const all = await scene();
  const values = { toggle: ['checked', true], radios: ['value', 'Hard'], slider: ['value', 5], tabs: ['selected', 2] };
  Object.assign(values, { select: ['value', 'Cherry'], field: ['value', 'Al'], checkbox: ['checked', true] });
  for (const [widget, [name, value]] of Object.entries(values)) {
    const heard = [];
    all[widget].on(`notify:${name}`, (now) => heard.push(now));
    all[widget][name] = value;
    expect(heard, widget).toEqual([value]);
  }
  expect([all.log, warn.mock.calls]).toEqual([[], []]);
  warn.mockRestore();
});

test('every control takes the focus itself, and none takes any input inside a disabled actor', async () => {
  const all = await scene();
  const controls = 'button toggle checkbox radios slider select field tabs menuButton'
    .split(' ')
    .map((name) => all[name]);
  for (const widget of controls) {
    expect([widget.focus(), widget.contains(all.stage.keyFocus)], `${widget}`).toEqual([true, true]);
  }
  all.column.disabled = true;
  for (const widget of controls) {
    all.click(widget);
    expect(widget.focus()).toBe(false);
    for (const key of ['Tab', ' ', 'ArrowRight']) press(all.stage, key);
  }
  expect([all.log, all.select.open, all.menu.open, all.stage.keyFocus]).toEqual([[], false, false, all.stage]);
});

test('right to left, the arrows and the tracks run the other way', async () => {
  const { stage, log, slider, tabs, radios } = await scene({ textDirection: 'rtl' });
  for (const widget of [slider, tabs, radios]) {
    widget.focus();
    press(stage, 'ArrowLeft');
  }
  const { x, y } = slider.localToStage(2, 10);
  pointer(stage).down(x, y).up();
  expect(log).toEqual(['slider 55', 'tabs 1', 'radios Hard', 'slider 100']);
});

test('a value is held to its range and its step, in whatever order they are set', async () => {
  const stage = await textStage();
  const slider = new Slider(stage, { value: 250.04, step: 0.1, max: 300, min: 200 });
  const heard = [];
  slider.on('notify:value', (value) => heard.push(value));
  slider.max = 220.35;
  expect([heard, slider.accessibleState]).toEqual([[220.3], { valueMin: 200, valueMax: 220.35, valueNow: 220.3 }]);
  const short = new Slider(stage, { max: 1, value: 0.29 });
  short.focus();
  press(stage, 'ArrowUp');
  const bar = new ProgressBar(stage, { max: 1 });
  bar.animate({ value: 1 }, { duration: 100, easing: 'linear' });
  for (const ms of [0, 25]) stage.tick(ms);
  expect([short.value, bar.accessibleState.valueNow]).toEqual([0.3, 0.25]);
  expect(new Slider(stage, { min: 5, max: 1 }).value).toBe(5);
});

test('a slider and a field shrink and grow with their row, and a select keeps its width whatever is chosen', async () => {
  const stage = await textStage();
  const row = new Actor(stage, { layout: new FlexLayout() });
  for (const Class of [Slider, ProgressBar, TextField]) {
    const widget = new Class(row, { placement: { grow: 1 } });
    expect([500, 80].map((width) => row.set({ width }) && widget.width)).toEqual([500, 80]);
    widget.destroy();
  }
  const select = new Select(stage, { options: ['A', 'A long label'], value: 'A' });
  const { width } = select;
  expect([select.set({ value: 'A long label' }).width, width > 100]).toEqual([width, true]);
});

test('options may be any values, and may change while the widget has the focus', async () => {
  const stage = await textStage();
  const options = [0, false, null].map((value) => ({ value, label: `${value}` }));
  const radios = new RadioGroup(stage, { options, value: 0 });
  radios.focus();
  press(stage, 'ArrowDown');
  expect(radios.value).toBe(false);
  radios.options = ['a', 'b'];
  expect([stage.keyFocus.accessibleName, stage.keyFocus.accessibleState]).toEqual(['a', { checked: false }]);
  expectRefusal(() => radios.set({ options: [{ value: 1 }] }), 'invalid-value', 'options');
});

test('tabs show one page, take pages of the user, and keep the focus when its page goes', async () => {
  const stage = await textStage();
  const own = new Actor(stage);
  const tabs = new Tabs(stage, { selected: 1, pages: [own], labels: ['A', 'B', 'C'] });
  const [, second, third] = tabs.pages;
  new Button(second, { text: 'In' }).focus();
  expect([tabs.pages.map((page) => page.visible), own.parent]).toEqual([[false, true, false], tabs]);
  tabs.selected = 2;
  expect(stage.keyFocus.accessibleName).toBe('C');
  tabs.labels = ['A', 'B'];
  expect([tabs.selected, second.visible, third.destroyed]).toEqual([1, true, true]);
  expectRefusal(() => tabs.set({ pages: [stage] }), 'invalid-value', 'pages');
});

test('a name follows the text or the form field until the user gives another, and states are kept', async () => {
  const stage = await textStage();
  const toggle = new Toggle(stage, { text: 'A', checked: true }).set({ text: 'B' });
  expect(toggle.accessibleName).toBe('B');
  toggle.set({ accessibleName: 'Mine', text: 'C', accessibleState: { required: true } });
  expect([toggle.accessibleName, toggle.accessibleState]).toEqual(['Mine', { required: true, checked: true }]);
  const field = new TextField(new FormField(stage, { text: 'Name' }), { password: true, maxLength: 4 });
  expect([field.input.accessibleName, field.input.password, field.input.maxLength]).toEqual(['Name', true, 4]);
  pointer(stage)
    .down(5, field.height / 2)
    .up();
  expect([stage.keyFocus, stage.actorAt(200, field.height / 2)]).toEqual([field.input, field.input]);
  expectRefusal(() => field.set({ placeholder: 'x', value: 'x'.repeat(200_000) }), 'limit');
  expect([field.value, field.placeholder]).toEqual(['', '']);
});

test('a press on a slider in a list that scrolls moves the slider alone', async () => {
  const stage = await textStage();
  const view = new ScrollActor(stage, { width: 220, height: 100 });
  const slider = new Slider(view, { y: 50, width: 220 });
  new Actor(view, { width: 10, height: 900 });
  pointer(stage).down(10, 65).move(20, 20).move(110, 0).up();
  expect([slider.value, view.scrollY]).toEqual([50, 0]);
});

test('a listener may destroy the widget that it listens to, and nothing is left behind', async () => {
  const all = await scene();
  const { stage } = all;
  const keys = { toggle: ' ', radios: 'ArrowDown', slider: 'End', tabs: 'End', select: 'c Enter', button: 'Enter' };
  for (const [name, typed] of Object.entries(keys)) {
    all[name].on(name === 'button' ? 'clicked' : 'change', () => all[name].destroy());
    all[name].focus();
    for (const key of typed === ' ' ? [' '] : typed.split(' ')) press(stage, key);
    expect(all[name].destroyed, name).toBe(true);
  }
  all.dialog.show();
  all.menu.show();
  all.column.destroy();
  stage.tick(1000);
  expect(stage.stats.actors).toBe(0);
});

test('scene files make widgets', async () => {
  const stage = await textStage();
  const file = [
    { id: 'a', type: 'Slider', value: 300, max: 400 },
    { id: 'b', type: 'Select', options: ['x', 'y'], value: 'y' },
    { id: 'c', type: 'Button', text: 'Go', variant: 'primary', theme: { tokens: { accent: 'teal' } } },
  ];
  const script = loadScript(stage, JSON.stringify(file), { types: { Slider, Select, Button } });
  expect([script.get('a').value, script.get('b').value, script.get('c').backgroundColor]).toEqual([
    300,
    'y',
    '#008080',
  ]);
});

test("the widgets use no member that is the engine's own", () => {
  const folder = new URL('../../engine/addons/widgets/', import.meta.url);
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
  expect(files).toContain('button.ts');
  expect(files.filter((name) => /\w\.\$\w/.test(readFileSync(new URL(name, folder), 'utf8')))).toEqual([]);
});

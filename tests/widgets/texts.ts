/** Texts that must stay text, and each place where a widget shows one. It runs in Node and in a page. */
import { Actor } from 'troupe-engine';
import * as widgets from 'troupe-engine/widgets';

export const CLASSES = { ...widgets };

/** They look like HTML, a scene file's markup, a theme's token or a pattern, or they turn the direction. */
export const TEXTS = [
  '<img src=x onerror="window.wasRun=1"><script>window.wasRun=1</script>',
  '<b>bold</b> <span color="red">&amp;&#65;</i>',
  `"'\`\\ \${a} $& %s {0} ]]> --> (*`,
  '$accent',
  '__proto__',
  'a\u202eevil\u2066 שלום \u200f(1)',
  'W'.repeat(3000),
];

/** For each place: the widget's class, and its properties with a text in that place. */
export const PLACES = {
  ...Object.fromEntries(
    ['Button', 'Checkbox', 'Toggle', 'Label', 'FormField', 'Toast', 'Tooltip'].map((name) => [
      `${name}'s text`,
      [name, (text) => ({ text })],
    ]),
  ),
  "Dialog's title": ['Dialog', (title) => ({ title })],
  "Menu's item": ['Menu', (text) => ({ items: [text] })],
  "RadioGroup's option": ['RadioGroup', (label) => ({ options: [{ value: 1, label }] })],
  "Select's option": ['Select', (text) => ({ options: [text], value: text })],
  "Select's placeholder": ['Select', (placeholder) => ({ placeholder })],
  "Tabs' label": ['Tabs', (text) => ({ labels: [text] })],
  "TextField's value": ['TextField', (value) => ({ value })],
  "TextField's placeholder": ['TextField', (placeholder) => ({ placeholder })],
};

/** A widget with a text in a place, in a box of its own. A popup is opened. */
export function showAt(stage, place, text) {
  const [name, propsWith] = PLACES[place];
  const box = new Actor(stage, { width: 200, height: 40, role: 'group' });
  const widget = new CLASSES[name](box, propsWith(text));
  if (name === 'FormField') new widgets.Slider(widget);
  stage.tick(0);
  widget.show?.();
  stage.tick(200);
  return { box, widget };
}

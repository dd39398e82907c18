/** The sweeps of widgets. */
import { Actor } from 'troupe-engine';
import * as widgets from 'troupe-engine/widgets';
import { CHOICES, FLAGS, fill, image } from './scenes.ts';

const { Button, Checkbox, FormField, Label, ListView, ProgressBar, RadioGroup, ScrollView, Select, Slider } = widgets;
const { Tabs, TextField, Toggle, darkTheme, pixelTheme } = widgets;

/** At half its size, a widget fits on the stage. */
const make = (Widget, base) => (parent, props) => new Widget(parent, { scale: 0.5, ...base, ...props });
const sweep = (Widget, base, values) => ({ scenes: [make(Widget, base)], values });

/** The scene of a popup, which is open. */
const shown = (Popup, base) => (parent, props) => {
  const popup = new Popup(new Button(parent, { x: 30, y: 25, width: 20, height: 20 }), { ...base, ...props });
  popup.show();
  return popup;
};

const text = ['On', 'Music', ''];
const disabled = FLAGS;
const theme = [null, darkTheme, pixelTheme];
const tinted = { variants: { primary: { parts: { scrollView: { backgroundColor: 'red' } } } } };
const options = [['a', 'b'], ['b', 'a', 'c'], ['a']];
const range = { min: [0, 20], max: [100, 60], value: [0, 30, 100], disabled, width: [160, 90] };
const label = (props) => (parent) => new Label(parent, props);
const numbering = (first) => (item, index) => item.set({ text: `${first + index}` });

export const widgetSweeps = [
  sweep(Button, { text: 'Play' }, { text, theme, disabled, variant: ['', 'primary'], icon: [null, () => image()] }),
  sweep(Checkbox, { text: 'On' }, { text, disabled, checked: FLAGS }),
  sweep(Toggle, { text: 'On' }, { text, theme, disabled, checked: FLAGS }),
  sweep(Label, { text: 'On' }, { text }),
  sweep(FormField, {}, { text }),
  sweep(ProgressBar, { value: 30, width: 160 }, range),
  sweep(Slider, { value: 30, width: 160 }, { ...range, step: [0, 25] }),
  sweep(
    RadioGroup,
    { options: options[0], value: 'a' },
    { options, disabled, value: [null, 'a', 'b'], orientation: CHOICES },
  ),
  sweep(Select, { options: options[0], value: 'a' }, { options, disabled, value: [null, 'a', 'b'] }),
  sweep(Select, { options: options[0] }, { placeholder: text }),
  sweep(Tabs, { labels: options[0] }, { labels: options, disabled, selected: [0, 1], accessibleName: text }),
  sweep(
    TextField,
    { value: 'Ace', width: 160 },
    {
      value: text,
      disabled,
      password: FLAGS,
      textAlign: CHOICES,
      accessibleName: text,
      accessibleState: [null, { invalid: true }],
    },
  ),
  sweep(TextField, { value: 'The ace of cups', width: 90 }, { multiline: FLAGS }),
  sweep(TextField, {}, { placeholder: text }),
  sweep(TextField, { value: 'Ace', password: true }, { passwordChar: ['*', '#'] }),
  {
    scenes: [
      (parent, props) => {
        const view = make(ScrollView, { width: 120, height: 90 })(parent, props);
        fill(new Actor(view, { width: 60, height: 200 }), 1);
        return view;
      },
    ],
    values: { theme, scrollBars: CHOICES, scrollY: [0, 9] },
  },
  sweep(ScrollView, { width: 120, height: 90 }, { virtualWidth: [null, 300, 600], virtualHeight: [null, 300, 600] }),
  sweep(ScrollView, { width: 120, height: 90, virtualWidth: 300, virtualHeight: 300 }, { scrollMode: CHOICES }),
  sweep(
    ListView,
    { width: 120, height: 90, count: 9, itemSize: 30, create: label({}), bind: numbering(0) },
    {
      count: [9, 2, 0],
      create: [() => label({}), () => label({ color: 'red' })],
      bind: [() => numbering(0), () => numbering(5)],
      itemSize: [30, 50, null],
      columns: [1, 2],
      gap: [0, 9],
    },
  ),
  sweep(ScrollView, { width: 120, height: 90, theme: tinted }, { variant: ['', 'primary'] }),
  { scenes: [shown(widgets.Toast, { duration: 0 })], values: { text } },
  { scenes: [shown(widgets.Dialog, {})], values: { title: text } },
  { scenes: [shown(widgets.Tooltip, { text: 'a' })], values: { text: ['a', 'Music'] } },
  { scenes: [shown(widgets.Tooltip, { text: 'a', width: 9, height: 9, padding: 0 })], values: { side: CHOICES } },
  {
    scenes: [(parent, props) => shown(widgets.Tooltip, { text: 'a' })(new Actor(parent, { scale: 0.5 }), props)],
    values: { inheritScale: FLAGS },
  },
];

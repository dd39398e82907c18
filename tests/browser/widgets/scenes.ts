/** Scenes of widgets, for a page and for Node. */
import { Actor, FlexLayout, ImageContent } from 'troupe-engine';
import * as widgets from 'troupe-engine/widgets';

export * from 'troupe-engine/widgets';

const { Button, Checkbox, Dialog, FormField, Label, Menu, ProgressBar, RadioGroup, Select, Slider } = widgets;
const { Tabs, TextField, Toggle, Tooltip } = widgets;

/** One of each widget, in a column. `log` gets "name value" at each of the user's changes. */
export function everyWidget(parent, log = [], props = {}) {
  const layout = new FlexLayout({ direction: 'column', gap: 10 });
  const column = new Actor(parent, { width: 340, padding: 20, layout, ...props });
  const all = {
    button: new Button(column, { text: 'Play' }),
    toggle: new Toggle(column, { text: 'Music' }),
    checkbox: new Checkbox(column, { text: 'Hints' }),
    radios: new RadioGroup(column, {
      accessibleName: 'Level',
      options: ['Easy', { value: 'no', label: 'Locked', disabled: true }, 'Hard'],
      value: 'Easy',
    }),
    slider: new Slider(column, { accessibleName: 'Volume', step: 5, value: 50 }),
    progress: new ProgressBar(column, { accessibleName: 'Loading', value: 30 }),
    select: new Select(column, { accessibleName: 'Fruit', options: ['Apple', 'Banana', 'Cherry'], value: 'Apple' }),
    field: new TextField(column, { accessibleName: 'Name', placeholder: 'Your name' }),
    tabs: new Tabs(column, { labels: ['One', 'Two', 'Three'] }),
    menuButton: new Button(column, { text: 'Game' }),
    quit: new Button(column, { text: 'Quit', variant: 'danger' }),
  };
  for (const page of all.tabs.pages) new Label(page, { text: `Page ${page.accessibleName}` });
  const menu = new Menu(all.menuButton, { items: ['Save', 'Load', null, 'Erase'] });
  const tooltip = new Tooltip(all.button, { text: 'Starts a game' });
  const dialog = new Dialog(column, { title: 'Leave?' });
  new Button(dialog, { text: 'Yes', variant: 'primary' }).on('clicked', () => dialog.close('yes'));
  all.quit.on('clicked', () => dialog.destroyed || dialog.show());
  for (const name of ['toggle', 'checkbox', 'radios', 'slider', 'select', 'field', 'tabs']) {
    all[name].on('change', (value) => log.push(`${name} ${value}`));
  }
  all.button.on('clicked', () => log.push('button'));
  menu.on('selected', (value) => log.push(`menu ${value}`));
  dialog.on('closed', (result) => log.push(`dialog ${result}`));
  return { ...all, column, menu, tooltip, dialog };
}

/** The manual's settings dialog. */
export function settings(parent) {
  const dialog = new Dialog(parent, { title: 'Settings' });
  const [sound] = new Tabs(dialog, { labels: ['Sound', 'Player'] }).pages;
  new Slider(new FormField(sound, { text: 'Volume' }), { value: 80 });
  new Toggle(sound, { text: 'Music', checked: true });
  new Select(new FormField(sound, { text: 'Level' }), { options: ['Easy', 'Hard'], value: 'Easy' });
  new TextField(new FormField(sound, { text: 'Name' }), { placeholder: 'Your name' });
  const buttons = new Actor(dialog, { layout: new FlexLayout({ gap: 10, justifyContent: 'flex-end' }) });
  new Button(buttons, { text: 'Cancel' });
  new Button(buttons, { text: 'Save', variant: 'primary' });
  return dialog;
}

/** A gold square. */
export const coin = () =>
  new ImageContent({ source: { data: new Uint8Array([255, 200, 0, 255]), width: 1, height: 1 } });

import type { Actor } from 'troupe-engine';
import { Checkbox, FormField, RadioGroup, Select, Slider, Tabs, TextField, Toggle } from 'troupe-engine/widgets';
import type { FrontEnd } from '../front-end.ts';
import { themeNames } from '../themes.ts';

/** Three pages of controls. Each change goes to the profile at once. */
export function buildSettings(body: Actor, frontEnd: FrontEnd): void {
  const { profile } = frontEnd;
  const save = (name: keyof typeof profile) => (value: unknown) => Object.assign(profile, { [name]: value });
  const [game, sound, display] = new Tabs(body, { labels: ['Game', 'Sound', 'Display'] }).pages;

  new TextField(new FormField(game, { text: 'Name' }), { value: profile.name, maxLength: 16 }).on(
    'change',
    save('name'),
  );
  const difficulty = { options: ['Story', 'Normal', 'Merciless'], value: profile.difficulty };
  new RadioGroup(new FormField(game, { text: 'Difficulty' }), difficulty).on('change', save('difficulty'));

  new Slider(new FormField(sound, { text: 'Volume' }), { value: profile.volume }).on('change', save('volume'));
  new Slider(new FormField(sound, { text: 'Effects' }), { value: profile.effects }).on('change', save('effects'));
  new Toggle(sound, { text: 'Music', checked: profile.music }).on('change', save('music'));

  const theme = new Select(new FormField(display, { text: 'Theme' }), { options: themeNames, value: frontEnd.theme });
  theme.on('change', (name) => frontEnd.setTheme(name));
  new Checkbox(display, { text: 'Subtitles', checked: profile.subtitles }).on('change', save('subtitles'));
}

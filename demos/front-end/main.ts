import { createStage } from 'troupe-engine';
import { createShell } from '../shell/index.ts';
import { FrontEnd } from './front-end.ts';
import { themeNames } from './themes.ts';

const { canvas, panel } = createShell();
const stage = await createStage({ canvas, reducedMotion: 'auto' });
const frontEnd = new FrontEnd(stage);

const theme = panel.select('Theme', themeNames, (name) => frontEnd.setTheme(name));
frontEnd.onThemeChanged = (name) => Object.assign(theme, { value: name });
panel.toggle('Right to left', false, (on) => stage.set({ textDirection: on ? 'rtl' : 'ltr' }));
panel.note('Use a mouse, a finger, the keyboard or a gamepad. Escape, or B on a gamepad, goes back.');

import { BindingPool, createStage } from 'troupe-engine';
import { createShell, palette } from '../shell/index.ts';
import { FIRST_DEAL } from './rules/advice.ts';
import { LAST_DEAL } from './rules/cards.ts';
import { Solitaire } from './view/solitaire.ts';

const { canvas, panel } = createShell();
const stage = await createStage({ canvas, backgroundColor: palette.ink });
stage.reducedMotion = 'auto';

const asked = Number(new URLSearchParams(location.search).get('deal'));
const first = Number.isInteger(asked) && asked >= 1 && asked <= LAST_DEAL ? asked : FIRST_DEAL;
const solitaire = new Solitaire(stage, first, (deal) => history.replaceState(null, '', `?deal=${deal}`));

const keys = new BindingPool(stage, 'solitaire');
keys.install('undo', 'u', () => solitaire.undo());
keys.install('hint', 'h', () => solitaire.hint());
keys.attach(stage);

panel.button('Play it for me', () => solitaire.playByItself(), { primary: true });
panel.button('Start this deal again', () => solitaire.start());
panel.heading('How to play');
panel.note('Build each suit up from its ace. In the columns, build down in alternating colours; a king fills a gap.');
panel.note('Every new deal can be won, and its number is in the address, to share.');
panel.legend('Keyboard', { 'Choose a card': 'Tab, arrows', 'Move it': 'Enter', Undo: 'U', Hint: 'H' });

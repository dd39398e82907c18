import { Actor, BindConstraint, BinLayout, BoxLayout, FlowLayout, TapAction } from 'troupe-engine';
import { palette } from '../../shell/index.ts';
import type { Context } from './context.ts';
import { button, column, glass, wide } from './parts.ts';

/** Letters to search with, for a gamepad. The bag stays sharp behind them, to show what they find. */
export function openLetterPad(context: Context): void {
  const { game, words, overlay } = context;
  const close = () => veil.destroy();
  // A `Dialog` would lie in the middle, over the search field.
  const constraints = [new BindConstraint({ source: overlay, coordinate: 'size' })];
  const veil = new Actor(overlay, { constraints, layout: new BinLayout() });
  veil.addAction(new TapAction()).on('tap', ({ event }) => event.target === veil && close());
  veil.on('keydown', ({ key }) => key === 'Escape' && close());
  const look = { ...glass, backgroundColor: palette.surface, borderColor: palette.muted };
  const pad = column(veil, 0, { ...look, width: 348, xExpand: false, yAlign: 'end', marginBottom: 40, reactive: true });
  pad.set({ role: 'dialog', accessibleName: words.search, focusScope: true });
  pad.animate({ translationY: 0, opacity: 1 }, { from: { translationY: 40, opacity: 0 } });

  const type = (letter: string) => game.refine({ query: game.filter.query + letter });
  const keys = new Actor(pad, { ...wide, margin: 12, layout: new FlowLayout({ columnSpacing: 4, rowSpacing: 4 }) });
  for (const letter of words.letters) button(keys, letter, () => type(letter), { width: 37 });
  const layout = new BoxLayout({ spacing: 4, homogeneous: true });
  const commands = new Actor(pad, { ...wide, margin: [0, 12, 12], layout });
  button(commands, words.actions.space, () => type(' '), wide);
  button(commands, words.actions.erase, () => game.refine({ query: game.filter.query.slice(0, -1) }), wide);
  button(commands, words.actions.close, close, wide).variant = 'primary';
}

import { Actor, BinLayout, BoxLayout, Text } from 'troupe-engine';
import { Button } from 'troupe-engine/widgets';
import { fonts, palette } from '../../shell/palette.ts';
import type { Game } from '../rules/game.ts';
import { PLAQUE } from './metrics.ts';

function button(parent: Actor, text: string, onClick: () => void, variant = ''): Actor {
  const made = new Button(parent, { text, variant, height: 44 });
  made.on('clicked', onClick);
  return made;
}

/** The line above the table and the buttons below it. */
export class Hud {
  private readonly score: Text;
  private readonly status: Text;
  private readonly footer: Actor;
  private readonly undo: Actor;

  constructor(parent: Actor, actions: { undo(): void; hint(): void; newDeal(): void }) {
    const header = new Actor(parent, {
      xExpand: true,
      yAlign: 'start',
      height: 52,
      margin: [0, 14],
      layout: new BoxLayout({ spacing: 16 }),
    });
    const line = { yAlign: 'center', color: palette.text } as const;
    this.score = new Text(header, { ...line, font: `17px ${fonts.display}`, role: 'paragraph' });
    this.status = new Text(header, {
      ...line,
      font: `13px ${fonts.body}`,
      color: '#bfe3d8',
      role: 'status',
      xExpand: true,
      textAlign: 'end',
      wrap: true,
      maxLines: 2,
    });
    this.footer = new Actor(parent, { yAlign: 'end', marginBottom: 16, layout: new BoxLayout({ spacing: 10 }) });
    this.undo = button(this.footer, 'Undo', actions.undo);
    button(this.footer, 'Hint', actions.hint);
    button(this.footer, 'New deal', actions.newDeal);
  }

  /** Shows how a game stands, and says what has just happened. */
  show({ deal, moves, decided, won }: Game, news: string): void {
    this.score.text = `Deal ${deal}  ·  ${moves} ${moves === 1 ? 'move' : 'moves'}`;
    this.status.text = news;
    this.footer.visible = !won;
    const disabled = moves === 0 || decided;
    this.undo.set({ opacity: disabled ? 0.45 : 1, accessibleState: { disabled } });
  }
}

/** The dialog of a won game. It covers its parent, so that only its own button can be pressed. */
export function createPlaque(parent: Actor, { deal, moves }: Game, onAgain: () => void): Actor {
  const cover = new Actor(parent, { xExpand: true, yExpand: true, reactive: true, layout: new BinLayout() });
  const plaque = new Actor(cover, {
    layout: new BoxLayout({ orientation: 'vertical', spacing: 2 }),
    width: PLAQUE,
    height: PLAQUE,
    pivot: [0.5, 0.5],
    cornerRadius: PLAQUE / 2,
    backgroundColor: palette.surface,
    borderWidth: 2,
    borderColor: palette.amber,
    role: 'dialog',
    accessibleName: 'You won',
    focusScope: true,
  });
  new Text(plaque, { text: 'You won', font: `38px ${fonts.display}`, color: palette.text, marginTop: 40 });
  new Text(plaque, {
    text: `Deal ${deal} in ${moves} moves`,
    font: `15px ${fonts.body}`,
    color: palette.muted,
    role: 'paragraph',
  });
  button(plaque, 'Play again', onAgain, 'primary').set({ marginTop: 14 }).focus();
  plaque.animate({}, { from: { scale: 0.6, opacity: 0 }, duration: 600, easing: 'ease-out-back' });
  return cover;
}

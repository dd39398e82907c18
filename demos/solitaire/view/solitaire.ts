import { Actor, BinLayout, type Stage, Timeline } from 'troupe-engine';
import { setTheme } from 'troupe-engine/widgets';
import { widgetTheme } from '../../shell/widget-theme.ts';
import { DeckArt } from '../art/cards.ts';
import { BAIZE } from '../art/table.ts';
import { hint, nextWinnable } from '../rules/advice.ts';
import { nameOf } from '../rules/cards.ts';
import { Game, type Move } from '../rules/game.ts';
import { CASCADE_SIZE, createCascade, RIBBON_STAGGER } from './cascade.ts';
import { createPlaque, Hud } from './hud.ts';
import { pileName, Table } from './table.ts';

const STUCK = 'No hint left: undo, or deal again';

const describe = (move: Move) => (move === 'draw' ? 'Turn the stock' : `${nameOf(move.card)} to ${pileName(move.to)}`);

/** Joins the rules to the table: deals, moves, the finish and the victory. */
export class Solitaire {
  private readonly art = new DeckArt();
  private readonly room: Actor;
  private readonly hud: Hud;
  /** Paces the moves that the player does not make. */
  private readonly metronome: Timeline;
  private table!: Table;
  private victory: Actor[] = [];

  constructor(
    private readonly stage: Stage,
    deal: number,
    private readonly onDeal: (deal: number) => void,
  ) {
    stage.layout = new BinLayout();
    setTheme(stage, widgetTheme);
    const fill = { xExpand: true, yExpand: true };
    new Actor(stage, { ...fill, backgroundGradient: BAIZE, offscreenRedirect: 'always' });
    this.room = new Actor(stage, { ...fill, minWidth: 0, minHeight: 0 });
    this.hud = new Hud(stage, { undo: () => this.undo(), hint: () => this.hint(), newDeal: () => this.newDeal() });
    this.metronome = new Timeline(stage, { repeat: Infinity });
    this.metronome.on('completed', () => this.playOne());
    this.room.on('allocation-changed', () => this.table.fit());
    this.start(deal);
  }

  private get game(): Game {
    return this.table.game;
  }

  /** Lays out a deal: by default the same one again. */
  start(deal = this.game.deal): void {
    this.metronome.stop();
    for (const actor of this.victory.splice(0)) actor.destroy();
    this.table?.destroy();
    this.table = new Table(this.room, new Game(deal), this.art, (move) => {
      if (!this.game.decided) this.metronome.stop();
      this.play(move);
    });
    this.hud.show(this.game, 'Tap a card, or drag it');
    this.onDeal(deal);
  }

  newDeal(): void {
    this.start(nextWinnable(this.game.deal));
  }

  undo(): void {
    if (this.game.decided || !this.game.undo()) return;
    this.metronome.stop();
    this.show('Move taken back');
  }

  hint(): void {
    if (this.game.decided) return;
    const move = hint(this.game);
    if (move) this.table.point(move);
    this.hud.show(this.game, move ? `Hint: ${describe(move)}` : STUCK);
  }

  /** Follows the hints until the player makes a move. */
  playByItself(): void {
    if (this.game.won) this.start();
    this.metronome.duration = this.game.decided ? 70 : 240;
    this.metronome.play();
  }

  private play(move: Move): void {
    if (this.game.decided || !this.game.play(move)) return;
    const drawn = this.game.waste.cards.at(-1);
    if (move !== 'draw') this.show(describe(move));
    else this.show(drawn ? `Drew the ${nameOf(drawn)}` : 'Turned the waste over');
    if (this.game.decided) this.playByItself();
  }

  private playOne(): void {
    const move = hint(this.game);
    if (this.game.won) this.celebrate();
    else if (this.game.finishOne()) this.show('Finishing');
    else if (move) this.play(move);
    else {
      this.metronome.stop();
      this.show(STUCK);
    }
  }

  private show(news: string): void {
    this.table.update();
    this.hud.show(this.game, news);
  }

  private celebrate(): void {
    const { stage, table, art } = this;
    this.metronome.stop();
    table.formWreath(RIBBON_STAGGER);
    this.victory = [createCascade(stage, table, art), createPlaque(stage, this.game, () => this.newDeal())];
    this.hud.show(this.game, `A cascade of ${CASCADE_SIZE.toLocaleString('en')} cards`);
  }
}
